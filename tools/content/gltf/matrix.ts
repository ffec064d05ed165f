// The few operations on glTF's column-major 4 × 4 matrices that posing a model needs.

import { MathUtils, type mat4, type vec3, type vec4 } from "@gltf-transform/core";
import { type Point, point } from "../../../src/math/shapes.ts";

export function compose(translation: vec3, rotation: vec4, scale: vec3): mat4 {
  return MathUtils.compose(translation, rotation, scale, new Array(16) as mat4);
}

export function multiply(a: mat4, b: ArrayLike<number>): mat4 {
  return a.map((_, index) => {
    const [row, column] = [index % 4, index - (index % 4)];
    return [0, 1, 2, 3].reduce((sum, k) => sum + (a[row + 4 * k] ?? 0) * (b[column + k] ?? 0), 0);
  }) as mat4;
}

/** Transforms a point, and converts it from glTF's right-handed space to the game's left-handed one. */
export function toGameSpace(m: mat4, x: number, y: number, z: number): Point {
  return point(
    0 - (m[0] * x + m[4] * y + m[8] * z + m[12]),
    m[1] * x + m[5] * y + m[9] * z + m[13],
    m[2] * x + m[6] * y + m[10] * z + m[14],
  );
}

/** Negative if the matrix mirrors. */
export function determinant(m: mat4): number {
  return (
    m[0] * (m[5] * m[10] - m[6] * m[9]) -
    m[4] * (m[1] * m[10] - m[2] * m[9]) +
    m[8] * (m[1] * m[6] - m[2] * m[5])
  );
}
