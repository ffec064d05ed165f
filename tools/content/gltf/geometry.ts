// Reads a glTF primitive's geometry in the pose that a viewer shows before any animation plays: default
// morph weights first, then the skin's rest pose or the node's transform, once for each GPU instance.

import { type Accessor, type mat4, type Node, Primitive, type vec3, type vec4 } from "@gltf-transform/core";
import type { InstancedMesh } from "@gltf-transform/extensions";
import type { Point } from "../../../src/math/shapes.ts";
import { fail } from "../../lib/command.ts";
import { EXPORT_AGAIN } from "./container.ts";
import { compose, determinant, multiply, toGameSpace } from "./matrix.ts";

export interface PosedVertices {
  positions: Point[];
  /** The transform mirrors the mesh, so its triangles' winding is reversed. */
  isMirrored: boolean;
}

function element<Vector extends number[]>(
  accessor: Accessor | null,
  index: number,
  fallback: Vector,
): Vector {
  return accessor && index < accessor.getCount() ? accessor.getElement(index, fallback) : fallback;
}

/** Three vertex indices for each triangle, whatever the primitive's mode. Points and lines give none. */
export function triangleIndices(primitive: Primitive): number[] {
  const { TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN } = Primitive.Mode;
  const mode = primitive.getMode();
  const vertices = primitive.getAttribute("POSITION")?.getCount() ?? 0;
  if (vertices === 0 || (mode !== TRIANGLES && mode !== TRIANGLE_STRIP && mode !== TRIANGLE_FAN)) return [];
  const listed =
    primitive.getIndices()?.getArray() ?? Uint32Array.from({ length: vertices }, (_, index) => index);
  const restart = 2 ** (8 * listed.BYTES_PER_ELEMENT) - 1;
  const indices: number[] = [];
  let run: number[] = [];
  for (const index of listed) {
    if (index === restart && (mode !== TRIANGLES || index >= vertices)) {
      run = [];
      continue;
    }
    if (!(index >= 0 && index < vertices))
      fail(`is damaged: a triangle uses vertex ${index} of a mesh that has ${vertices}; ${EXPORT_AGAIN}`);
    const count = run.push(index);
    if (count < 3 || (mode === TRIANGLES && count % 3 !== 0)) continue;
    const [first = 0, a = 0, b = 0] = [run[0], run[count - 3], run[count - 2]];
    if (mode === TRIANGLE_FAN) indices.push(first, b, index);
    else if (mode === TRIANGLE_STRIP && count % 2 === 0) indices.push(a, index, b);
    else indices.push(a, b, index);
  }
  return indices;
}

/** A vertex attribute with the default morph weights applied. */
export function morphedAttribute(
  node: Node,
  primitive: Primitive,
  name: string,
): ((vertex: number) => vec4) | null {
  const base = primitive.getAttribute(name);
  if (!base) return null;
  const weights = node.getWeights().length > 0 ? node.getWeights() : (node.getMesh()?.getWeights() ?? []);
  const targets = primitive
    .listTargets()
    .map((target, index) => ({ deltas: target.getAttribute(name), weight: weights[index] ?? 0 }))
    .filter(({ weight }) => weight !== 0);
  return (vertex) => {
    let value = element<vec4>(base, vertex, [0, 0, 0, 1]);
    for (const { deltas, weight } of targets) {
      const delta = element(deltas, vertex, [0, 0, 0, 0]);
      value = value.map((component, axis) => component + weight * (delta[axis] ?? 0)) as vec4;
    }
    return value;
  };
}

function instanceAttributes(node: Node): InstancedMesh | null {
  return node.getExtension<InstancedMesh>("EXT_mesh_gpu_instancing");
}

export function instanceCount(node: Node): number {
  return instanceAttributes(node)?.listAttributes()[0]?.getCount() ?? 1;
}

/** The world matrix of each copy of a node's mesh. */
export function instanceMatrices(node: Node): mat4[] {
  const world = node.getWorldMatrix();
  const instances = instanceAttributes(node);
  if (!instances) return [world];
  return Array.from({ length: instanceCount(node) }, (_, index) => {
    const translation = element<vec3>(instances.getAttribute("TRANSLATION"), index, [0, 0, 0]);
    const rotation = element<vec4>(instances.getAttribute("ROTATION"), index, [0, 0, 0, 1]);
    const scale = element<vec3>(instances.getAttribute("SCALE"), index, [1, 1, 1]);
    return multiply(world, compose(translation, rotation, scale));
  });
}

/** Linear blend skinning. By the specification, the joints replace the mesh node's own transform. */
function skinMatrices(node: Node, primitive: Primitive): ((vertex: number) => mat4 | null) | null {
  const skin = node.getSkin();
  if (!skin || !primitive.getAttribute("JOINTS_0")) return null;
  const joints = skin.listJoints().map((joint, index) => {
    const identity = compose([0, 0, 0], [0, 0, 0, 1], [1, 1, 1]);
    return multiply(joint.getWorldMatrix(), element(skin.getInverseBindMatrices(), index, identity));
  });
  return (vertex) => {
    const sum = new Array<number>(16).fill(0);
    let total = 0;
    for (let set = 0; primitive.getAttribute(`JOINTS_${set}`); set++) {
      const indices = element(primitive.getAttribute(`JOINTS_${set}`), vertex, [0, 0, 0, 0]);
      element(primitive.getAttribute(`WEIGHTS_${set}`), vertex, [0, 0, 0, 0]).forEach((weight, slot) => {
        const joint = joints[indices[slot] ?? -1];
        if (!joint) return;
        total += weight;
        for (let index = 0; index < 16; index++)
          sum[index] = (sum[index] ?? 0) + weight * (joint[index] ?? 0);
      });
    }
    // Weights should add up to 1, but often do not. Viewers normalise them.
    return total > 0 ? (sum.map((value) => value / total) as mat4) : null;
  };
}

export function poseVertices(node: Node, primitive: Primitive, world: mat4): PosedVertices {
  const positionOf = morphedAttribute(node, primitive, "POSITION");
  const skinMatrixOf = skinMatrices(node, primitive);
  const matrixOf = (vertex: number): mat4 => skinMatrixOf?.(vertex) ?? world;
  const length = primitive.getAttribute("POSITION")?.getCount() ?? 0;
  const positions = Array.from({ length }, (_, vertex) => {
    const [x, y, z] = positionOf?.(vertex) ?? [0, 0, 0];
    return toGameSpace(matrixOf(vertex), x, y, z);
  });
  return { positions, isMirrored: determinant(matrixOf(0)) < 0 };
}
