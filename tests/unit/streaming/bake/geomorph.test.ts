import { expect, it } from "vitest";
import { LAP_ROWS } from "../../../../src/city/route/lap.ts";
import { Random } from "../../../../src/math/random.ts";
import { point } from "../../../../src/math/shapes.ts";
import { bakeCell } from "../../../../src/streaming/bake/bake-cell.ts";
import { MORPH_CODES, ROLE_CODES, VERTEX_BYTES } from "../../../../src/streaming/bake/cell-writer.ts";
import { MORPH_METRES, packOffset } from "../../../../src/streaming/bake/geomorph.ts";
import { childrenOf, ROOT_LOTS, rootAt } from "../../../../src/streaming/quadtree.ts";
import { cityOf, models } from "../fixture.ts";

/** As `cell.vert` does it. */
function unpack(packed) {
  return [32, 1024, 32768].map((unit) => {
    const steps = ((packed / unit) % 1) * 32 - 16;
    return steps * Math.abs(steps) * MORPH_METRES;
  });
}

it("packs an offset to within half a step, which is finer for small ones", () => {
  const random = new Random(1);
  for (let trial = 0; trial < 2000; trial++) {
    const offset = [0, 1, 2].map(() => random.spread(trial % 2 ? 10 : 0.5));
    const packed = packOffset(point(), point(...offset));
    expect(packed).toBeLessThan(2 ** 15);
    unpack(packed).forEach((metres, axis) => {
      const halfStep = Math.sqrt(Math.abs(offset[axis]) * MORPH_METRES) + MORPH_METRES / 4;
      expect(Math.abs(metres - offset[axis])).toBeLessThanOrEqual(halfStep + 1e-9);
    });
  }
});

/** Each face of the scenery that shows far off, as text: its corners in the city, colours, print and fold lines. */
function farScenery(city, cell) {
  const { vertices } = bakeCell(city, models, cell);
  const [shorts, codes] = [new Int16Array(vertices.buffer), new Int8Array(vertices.buffer)];
  const faces = [];
  for (let face = 0; face < vertices.length; face += 4 * VERTEX_BYTES) {
    if (![ROLE_CODES.scenery, MORPH_CODES.coarse].includes(codes[face + 19])) continue;
    const corners = [0, 1, 2, 3].map((corner) => {
      const at = face + corner * VERTEX_BYTES;
      const [x, y, z] = shorts.subarray(at / 2);
      const rest = [...vertices.subarray(at + 12, at + 19), ...vertices.subarray(at + 20, at + 24)];
      return [x + cell.column * 48 * 64, y, z + cell.row * 48 * 64, rest];
    });
    faces.push(String(corners));
  }
  return faces.sort();
}

it("gives the finest LOD exactly the root's scenery where the two meet, beside the route in every district", () => {
  const city = cityOf("geomorph");
  for (let row = 0; row < LAP_ROWS; row += 3 * ROOT_LOTS) {
    const root = rootAt(row, city.route.column(row) + ROOT_LOTS);
    const lots = childrenOf(root).flatMap(childrenOf);
    const fine = lots.flatMap((cell) => farScenery(city, cell)).sort();
    expect(fine.length).toBeGreaterThan(0);
    expect(fine, `row ${row}`).toEqual(farScenery(city, root));
  }
});
