import { expect, test } from "vitest";
import { PAPER } from "../../../../src/city/palette.ts";
import { PRINT_SIZES, PRINTS } from "../../../../src/city/prints.ts";
import { point } from "../../../../src/math/shapes.ts";
import { addPaperTrim } from "../../../../src/streaming/bake/paper-trim.ts";
import { projectPrint, texturedFace } from "../../../../src/streaming/bake/quads.ts";
import { cityOf } from "../fixture.ts";

const { route } = cityOf("trim");

function sign(x, width, height) {
  const at = (across, up) => point(x + across, 10 + up, 20);
  return texturedFace([at(0, 0), at(width, 0), at(width, height), at(0, height)], PAPER.red, "jazz");
}

function trimOf(face) {
  const faces = [];
  addPaperTrim({ add: (added) => faces.push(added) }, face, route, 20);
  return faces;
}

test.each([-14, 2])("a sign at x = %d gets tabs and tape, all within its outline", (x) => {
  const faces = trimOf(sign(x, 12, 9));
  expect(new Set(faces.map(({ textureLayer }) => PRINTS[textureLayer]))).toEqual(new Set(["plain", "tape"]));
  for (const corner of faces.flatMap(({ corners }) => corners)) {
    expect(Math.abs(corner.x - x - 6)).toBeLessThanOrEqual(6);
    expect(Math.abs(corner.y - 14.5)).toBeLessThanOrEqual(4.5);
    expect(corner.z).toBeCloseTo(19.88);
  }
});

test("a panel that is small, or far from the corridor, gets no trim", () => {
  expect(trimOf(sign(0, 2, 9))).toEqual([]);
  expect(trimOf(sign(60, 12, 9))).toEqual([]);
});

test("a projected print is upright, and keeps its size on a face of any size", () => {
  const { corners } = sign(0, 30, 3);
  projectPrint(corners, "foliage");
  expect(corners[2].u).toBeCloseTo(30 / PRINT_SIZES.foliage[0]);
  expect(corners[2].v).toBeCloseTo(-3 / PRINT_SIZES.foliage[1]);
});
