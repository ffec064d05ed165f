// Writes a recipe's faces and colliders as binary glTF, with the naming conventions that a model from
// Blender follows (see `docs/content.md`).

import { Document, NodeIO, type Primitive } from "@gltf-transform/core";
import { channel } from "../../src/city/palette.ts";
import { srgbByteToLinear } from "../content/srgb.ts";
import type { Kit, KitFace } from "./kit.ts";

/** Steps in a metre, and in a repeat of a print. Colliders and small models keep the finest that the game stores. */
const FINE = { position: 1024, uv: 1024 };

/** Round numbers compress well, so a model that reaches this far from its origin, in metres, is stored coarsely. */
const GRIDS = [
  { reach: 20, position: 16, uv: 8 },
  { reach: 5, position: 32, uv: 16 },
];

function snap(value: number, steps = FINE.position): number {
  return Math.round(value * steps) / steps + 0;
}

function groupBy<T>(items: T[], key: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(key(item), [...(groups.get(key(item)) ?? []), item]);
  return groups;
}

export async function writeGlb(name: string, kit: Kit): Promise<Uint8Array> {
  const document = new Document();
  const buffer = document.createBuffer();
  const scene = document.createScene(name);
  document.getRoot().setDefaultScene(scene);

  const reach = Math.max(...kit.faces.flatMap(({ corners }) => corners.flat().map(Math.abs)));
  const grid = kit.grid ?? GRIDS.find((each) => reach >= each.reach) ?? FINE;

  const toPrimitive = (material: string, faces: KitFace[]): Primitive => {
    const indices: number[] = [];
    let first = 0;
    for (const { corners } of faces) {
      indices.push(first, first + 1, first + 2);
      if (corners.length === 4) indices.push(first, first + 2, first + 3);
      first += corners.length;
    }
    // glTF is right-handed and the game is left-handed, so x changes sign.
    const positions = faces.flatMap(({ corners }) =>
      corners.flatMap(([x, y, z]) => [-x, y, z].map((value) => snap(value, grid.position))),
    );
    const colours = faces.flatMap(({ corners, colour }) =>
      corners.flatMap(() => [
        ...[0, 1, 2].map((index) => Math.round(srgbByteToLinear(channel(colour, index)) * 0xffff)),
        0xffff,
      ]),
    );
    const uvs = faces.flatMap((face) => face.uvs.flat().map((value) => snap(value, grid.uv)));
    const accessor = (
      type: "SCALAR" | "VEC2" | "VEC3" | "VEC4",
      array: Float32Array<ArrayBuffer> | Uint16Array<ArrayBuffer>,
    ) => document.createAccessor().setBuffer(buffer).setType(type).setArray(array);
    return document
      .createPrimitive()
      .setMaterial(document.createMaterial(material).setMetallicFactor(0))
      .setIndices(accessor("SCALAR", new Uint16Array(indices)))
      .setAttribute("POSITION", accessor("VEC3", new Float32Array(positions)))
      .setAttribute("TEXCOORD_0", accessor("VEC2", new Float32Array(uvs)))
      .setAttribute("COLOR_0", accessor("VEC4", new Uint16Array(colours)).setNormalized(true));
  };

  for (const [detail, faces] of groupBy(kit.faces, (face) => face.detail)) {
    const mesh = document.createMesh();
    const materials = groupBy(faces, ({ print, tinted }) => (tinted ? `${print} tint` : print));
    for (const [material, group] of materials) mesh.addPrimitive(toPrimitive(material, group));
    scene.addChild(document.createNode(detail === "all" ? name : `${name}_${detail}`).setMesh(mesh));
  }
  for (const { round, x, y, z, half } of kit.solids) {
    const node = document.createNode(round ? "hit_ball" : "hit_box");
    node.setTranslation([snap(-x), snap(y), snap(z)]).setScale([snap(half.x), snap(half.y), snap(half.z)]);
    scene.addChild(node);
  }
  return new NodeIO().writeBinary(document);
}
