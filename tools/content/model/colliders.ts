// Reads a model's colliders from its nodes named `hit_box` and `hit_ball`. The game's colliders are
// axis-aligned, so a node that is turned off the axes becomes several boxes that follow its shape.

import type { mat4, Node, vec3 } from "@gltf-transform/core";
import type { Solid } from "../../../src/city/plan.ts";
import { type Point, point } from "../../../src/math/shapes.ts";
import { excerpt } from "../../../src/platform/excerpt.ts";
import { fail } from "../../lib/command.ts";
import { EXPORT_AGAIN } from "../gltf/container.ts";
import { instanceCount, instanceMatrices, poseVertices } from "../gltf/geometry.ts";
import { compose, determinant, multiply, toGameSpace } from "../gltf/matrix.ts";
import { fitBoxes } from "./fit-boxes.ts";
import { boundsOf, sizeOf } from "./triangle.ts";

const MAX_COLLIDER_NODES = 256;

/** A turned collider is split if one axis-aligned shape around it would have this many times its volume. */
const MAX_EXCESS_VOLUME = 1.2;

/** Nodes with this prefix are never drawn. */
export function isColliderNode(node: Node): boolean {
  return /^hit_/i.test(node.getName());
}

/** An Empty spans ±1 on each axis. A mesh spans its own bounds, which this matrix maps ±1 to. */
function shapeMatrix(node: Node): mat4 | null {
  const identity = compose([0, 0, 0], [0, 0, 0, 1], [1, 1, 1]);
  const primitives = node.getMesh()?.listPrimitives() ?? [];
  const points = primitives.flatMap((primitive) => poseVertices(node, primitive, identity).positions);
  if (points.length === 0) return null;
  const box = boundsOf(points);
  // The points are in the game's space, so x changes sign on the way back.
  const centre: vec3 = [-(box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2, (box.z0 + box.z1) / 2];
  return compose(centre, [0, 0, 0, 1], sizeOf(box).map((size) => size / 2) as vec3);
}

/** The surface of the cube from -1 to 1, or of the sphere inside it, as quads in the game's space. */
function surfaceOf(matrix: mat4, round: boolean): Point[][] {
  const divisions = round ? 6 : 1;
  const quads: Point[][] = [];
  for (let side = 0; side < 6; side++) {
    const cornerAt = (column: number, row: number): Point => {
      const onCube = [side < 3 ? -1 : 1, (2 * column) / divisions - 1, (2 * row) / divisions - 1];
      const length = round ? Math.hypot(...onCube) : 1;
      const along = (axis: number): number => (onCube[(side + axis) % 3] ?? 0) / length;
      return toGameSpace(matrix, along(0), along(1), along(2));
    };
    for (let cell = 0; cell < divisions ** 2; cell++) {
      const [s, t] = [cell % divisions, Math.floor(cell / divisions)];
      quads.push([cornerAt(s, t), cornerAt(s + 1, t), cornerAt(s + 1, t + 1), cornerAt(s, t + 1)]);
    }
  }
  return quads;
}

function toSolids(name: string, matrix: mat4, warn: (message: string) => void): Solid[] {
  if (!matrix.every((value) => Number.isFinite(Math.fround(value))))
    fail(`is damaged: "${name}" is not at a finite position; ${EXPORT_AGAIN}`);
  const round = /^hit_ball/i.test(name);
  // Along one axis, a box extends by the sum of its three half-axes, and an ellipsoid by their 2-norm.
  const extent = (axis: number): number => {
    const [a = 0, b = 0, c = 0] = [0, 4, 8].map((column) => Math.abs(matrix[column + axis] ?? 0));
    return round ? Math.hypot(a, b, c) : a + b + c;
  };
  const half = point(extent(0), extent(1), extent(2));
  const alignedVolume = half.x * half.y * half.z;
  if (round && alignedVolume === 0) {
    warn(`"${name}" has a scale of 0, so it is left out`);
    return [];
  }
  if (alignedVolume <= MAX_EXCESS_VOLUME * Math.abs(determinant(matrix)))
    return [{ round, ...toGameSpace(matrix, 0, 0, 0), half }];
  const boxes = fitBoxes(surfaceOf(matrix, round));
  warn(`"${name}" is turned, and colliders are axis-aligned, so it becomes ${boxes.length} fitted boxes`);
  return boxes;
}

export function readColliders(nodes: readonly Node[], warn: (message: string) => void): Solid[] {
  const colliders = nodes.filter((node) => {
    const isCollider = /^hit_(box|ball)/i.test(node.getName());
    if (!isCollider && /^hit(_|[ .-]?(box|ball|cube|sphere))/i.test(node.getName()))
      warn(`"${excerpt(node.getName())}" is not a collider; to make it one, name it hit_box or hit_ball`);
    return isCollider;
  });
  const count = colliders.reduce((sum, node) => sum + instanceCount(node), 0);
  if (count > MAX_COLLIDER_NODES)
    fail(`has ${count} colliders, and the limit is ${MAX_COLLIDER_NODES}; use fewer, larger ones`);
  return colliders.flatMap((node) => {
    const shape = shapeMatrix(node);
    return instanceMatrices(node).flatMap((world) =>
      toSolids(excerpt(node.getName()), shape ? multiply(world, shape) : world, warn),
    );
  });
}
