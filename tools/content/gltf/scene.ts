// Chooses the nodes of a glTF document that a viewer would show.

import type { Document, Node } from "@gltf-transform/core";
import type { Visibility } from "@gltf-transform/extensions";

export interface SceneNodes {
  /** Depth first, without those that `KHR_node_visibility` hides. */
  visible: Node[];
  /** In the file's order, hidden or not: all nodes but those that belong only to other scenes. */
  all: Node[];
}

function descendants(nodes: Node[], include: (node: Node) => boolean = () => true): Node[] {
  return nodes.filter(include).flatMap((node) => [node, ...descendants(node.listChildren(), include)]);
}

export function readScene(document: Document, warn: (message: string) => void): SceneNodes {
  const root = document.getRoot();
  const scenes = root.listScenes();
  const scene = root.getDefaultScene() ?? scenes[0];
  if (!scene) warn("has no scene, so all of its nodes are used");
  else if (scenes.length > 1)
    warn(
      `has ${scenes.length} scenes, and only scene ${scenes.indexOf(scene)} is used; to use another, export it alone`,
    );

  const roots = scene?.listChildren() ?? root.listNodes().filter((node) => !node.getParentNode());
  const inScene = new Set(descendants(roots));
  const inAnyScene = new Set(descendants(scenes.flatMap((each) => each.listChildren())));
  return {
    visible: descendants(
      roots,
      (node) => node.getExtension<Visibility>("KHR_node_visibility")?.getVisible() ?? true,
    ),
    all: root.listNodes().filter((node) => inScene.has(node) || !inAnyScene.has(node)),
  };
}
