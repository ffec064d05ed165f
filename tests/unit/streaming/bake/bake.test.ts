import { describe, expect, it } from "vitest";
import { CHUNK, columnLeft } from "../../../../src/city/grid.ts";
import { LAP_ROWS } from "../../../../src/city/route/lap.ts";
import { Random } from "../../../../src/math/random.ts";
import { point, sweepBox } from "../../../../src/math/shapes.ts";
import { bakeCell } from "../../../../src/streaming/bake/bake-cell.ts";
import {
  bakeLightMap,
  SHADOW_HEIGHT_ENCODING,
  SUNLIGHT,
} from "../../../../src/streaming/bake/bake-light-map.ts";
import { bakePvs } from "../../../../src/streaming/bake/bake-pvs.ts";
import { MAX_CELL_FACES, VERTEX_BYTES } from "../../../../src/streaming/bake/cell-writer.ts";
import { hasPvs, isOccluded, viewCellAt } from "../../../../src/streaming/culling/pvs.ts";
import { tileTexels } from "../../../../src/streaming/light-tiles.ts";
import { childrenOf, ROOT_LEVEL, ROOT_LOTS, rootAt } from "../../../../src/streaming/quadtree.ts";
import { buildRecipe, cityOf, models } from "../fixture.ts";

const city = cityOf("bake");

const TILE_TEXELS = tileTexels(ROOT_LEVEL);

/** Whether the line segment from `from` to `to` hits any of `blocks`. */
function isBlocked(from, to, blocks) {
  const step = point(to.x - from.x, to.y - from.y, to.z - from.z);
  return blocks.some(({ x0, x1, y0, y1, z0, z1 }) => {
    // The ground stops a ray that passes beneath a building.
    const bottom = y0 === 0 ? -100 : y0;
    const start = point(from.x - (x0 + x1) / 2, from.y - (bottom + y1) / 2, from.z - (z0 + z1) / 2);
    return sweepBox(start, step, point((x1 - x0) / 2, (y1 - bottom) / 2, (z1 - z0) / 2));
  });
}

function buildings(firstRow, rows, columns) {
  const found = [];
  for (let row = firstRow; row < firstRow + rows; row++) {
    for (let column = -columns; column <= columns; column++) found.push(...city.lot(row, column).blocks);
  }
  return found.filter(({ grounded }) => grounded);
}

/** The meshes of the root cell that holds the flight corridor at `row`, for each LOD, finest first. */
function bakeEachLod(source, row) {
  const root = rootAt(row, source.route.column(row));
  return [childrenOf(root).flatMap(childrenOf), childrenOf(root), [root]].map((cells) =>
    cells.map((cell) => bakeCell(source, models, cell)),
  );
}

function countFaces(meshes) {
  return meshes.reduce((sum, { vertices }) => sum + vertices.length / (4 * VERTEX_BYTES), 0);
}

describe("a cell", () => {
  it("has fewer faces at each coarser LOD, no decoration, and the same skyline, in every district", () => {
    for (let row = 4; row < LAP_ROWS; row += 12) {
      const levels = bakeEachLod(city, row);
      const [fine, middle, coarse] = levels.map(countFaces);
      expect(middle).toBeLessThan(fine);
      expect(coarse).toBeLessThanOrEqual(middle);
      expect(levels.flat().every((mesh) => countFaces([mesh]) < MAX_CELL_FACES)).toBe(true);
      expect(
        levels
          .slice(1)
          .flat()
          .every(({ parts }) => parts.every(({ ends, largeEnd }) => ends.at(-1) === largeEnd)),
      ).toBe(true);
      const [top, , coarseTop] = levels.map((meshes) =>
        Math.max(...meshes.flatMap(({ parts }) => parts.map(({ bounds }) => bounds.y1))),
      );
      expect(Math.abs(top - coarseTop)).toBeLessThan(2);
    }
  });

  // These laps keep 26%, over a third of it in obstacles, which keep their shape. The bound is on a whole lap because
  // a single root cell with little detail to drop keeps up to 99%.
  it.each(["bake", "lod 1", "lod 2"])(
    "keeps under 28% of the finest LOD's faces at each coarser LOD, over a lap of city %j",
    (seed) => {
      const source = cityOf(seed);
      const roots = Array.from({ length: LAP_ROWS / ROOT_LOTS }, (_, index) =>
        bakeEachLod(source, index * ROOT_LOTS),
      );
      const [fine, middle, coarse] = [0, 1, 2].map((lod) => countFaces(roots.flatMap((lods) => lods[lod])));
      expect(middle / fine, "LOD 1").toBeLessThan(0.28);
      expect(coarse / fine, "LOD 2").toBeLessThan(0.28);
    },
  );

  it("bakes the same bytes whatever was baked before", () => {
    const cell = { level: 0, row: 4170, column: 1 };
    const first = bakeCell(city, models, cell).vertices;
    bakeCell(city, models, { level: 2, row: 8, column: 2 });
    expect(bakeCell(cityOf("bake"), models, cell).vertices).toEqual(first);
  });
});

describe("a model", () => {
  it("gets a fold line where it bends, and none across a flat face", () => {
    const box = buildRecipe((kit) => kit.box([0, 0, 0], [1, 1, 1], "red"));
    expect(box.faces.map(({ folds }) => folds)).toEqual([15, 15, 15, 15, 15]);
  });
});

describe("the light map", () => {
  it("is in shadow wherever a building hides the sun, on both sides of a tile's edge", () => {
    const blocks = buildings(12, 12, 9);
    let shaded = 0;
    for (const [row, column] of [
      [16, -2],
      [16, 2],
      [20, -2],
    ]) {
      const texels = bakeLightMap(city, { level: 2, row, column });
      for (let along = 0; along < TILE_TEXELS; along += 3) {
        for (const [i, j] of [
          [0, along],
          [TILE_TEXELS - 1, along],
          [along, 0],
          [along, TILE_TEXELS - 1],
        ]) {
          const [x, z] = [columnLeft(column) + i + 0.5, row * CHUNK + j + 0.5];
          const isDark = ([dx, dz]) =>
            isBlocked(
              point(x + dx, 3, z + dz),
              point(x + dx - 100 * SUNLIGHT.across, 100 * SUNLIGHT.drop, z + dz - 100),
              blocks,
            );
          if (
            ![
              [-1, -1],
              [1, -1],
              [-1, 1],
              [1, 1],
            ].every(isDark)
          )
            continue;
          shaded++;
          const height =
            texels[(j * TILE_TEXELS + i) * 2] / SHADOW_HEIGHT_ENCODING.stepsPerMetre +
            SHADOW_HEIGHT_ENCODING.lowest;
          expect(height).toBeGreaterThan(0);
        }
      }
    }
    expect(shaded).toBeGreaterThan(200);
  });

  it("leaves open water in the sun", () => {
    const row = Array.from({ length: 7 }, (_, index) => index * 12 + 4).find(
      (each) => city.district(each).name === "harbour",
    );
    const texels = bakeLightMap(city, { level: 2, row, column: 6 });
    expect(texels.filter((value, index) => index % 2 === 0 && value === 0).length).toBeGreaterThan(
      0.8 * TILE_TEXELS ** 2,
    );
  });
});

describe("the PVS", () => {
  const { route } = city;
  const rowsWhere = (test) => Array.from({ length: LAP_ROWS }, (_, row) => row).filter(test);
  const phaseOf = (row) => route.row(row).phase;

  it.each([
    [
      "a straight street",
      rowsWhere((row) => phaseOf(row) === "street" && !route.bends(row) && row % 7 === 0),
    ],
    ["a bend", rowsWhere((row) => phaseOf(row) === "street" && route.bends(row) && row % 4 === 0)],
    ["a slope", rowsWhere((row) => route.slopes(row) && hasPvs(route, row))],
  ])("in %s, marks a lot as occluded only if every ray to it meets a building", (_, rows) => {
    const random = new Random(5);
    let hidden = 0;
    for (const row of rows) {
      const bits = bakePvs(city, models, row);
      const blocks = buildings(row, 11, 10);
      for (let trial = 0; trial < 500; trial++) {
        const z = (row + random.next()) * CHUNK;
        const eye = route.toWorld(random.spread(24), random.range(1, 52), z);
        const ahead = random.int(1, 20);
        const cell = { level: 0, row: row + ahead, column: route.column(row) + random.int(-ahead, ahead) };
        const viewCell = viewCellAt(eye, route, row);
        if (viewCell < 0 || !isOccluded(bits, route, row, viewCell, cell)) continue;
        hidden++;
        const { x0, x1, y1, z0, z1 } = bakeCell(city, models, cell).parts[0].bounds;
        for (const x of [x0, random.range(x0, x1), x1]) {
          for (const z of [z0, z1]) expect(isBlocked(eye, point(x, y1, z), blocks)).toBe(true);
        }
      }
    }
    expect(hidden).toBeGreaterThan(500);
  });
});
