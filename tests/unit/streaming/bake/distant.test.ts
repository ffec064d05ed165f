// The distant LOD and its light map, against the level below.

import { describe, expect, it } from "vitest";
import { CHUNK, columnLeft } from "../../../../src/city/grid.ts";
import { LAP_ROWS } from "../../../../src/city/route/lap.ts";
import { createPose, View } from "../../../../src/render/view.ts";
import { bakeCell } from "../../../../src/streaming/bake/bake-cell.ts";
import { bakeLightMap, SHADOW_HEIGHT_ENCODING } from "../../../../src/streaming/bake/bake-light-map.ts";
import {
  MAX_CELL_FACES,
  meshOriginX,
  STEPS_PER_METRE,
  VERTEX_BYTES,
} from "../../../../src/streaming/bake/cell-writer.ts";
import { metresPerTexel, tileMetres, tileTexels } from "../../../../src/streaming/light-tiles.ts";
import { childrenOf, DISTANT_LEVEL, ROOT_LEVEL, rootAt } from "../../../../src/streaming/quadtree.ts";
import { Picture, SKY } from "../culling/rasteriser.ts";
import { cityOf, models } from "../fixture.ts";

const LOTS = 1 << DISTANT_LEVEL;
const SIZE = tileMetres(DISTANT_LEVEL);

/** For each row of distant cells in a lap, those that are these numbers of cells beside the corridor. */
function distantCells({ route }, offsets) {
  return Array.from({ length: Math.ceil(LAP_ROWS / LOTS) }, (_, index) => index * LOTS).flatMap((row) =>
    offsets.map((offset) => rootAt(row, route.column(row) + offset * LOTS, DISTANT_LEVEL)),
  );
}

const facesOf = ({ vertices }) => vertices.length / (4 * VERTEX_BYTES);

describe("a distant cell", () => {
  const city = cityOf("distant");

  function drawOf(cell) {
    const mesh = bakeCell(city, models, cell);
    return {
      bytes: mesh.vertices.buffer,
      x: meshOriginX(cell),
      z: cell.row * CHUNK,
      first: 0,
      faces: facesOf(mesh),
    };
  }

  /** From 480 m before the cell, where its layer begins, at about the resolution of that layer. */
  function pictureOf(cell, draws, y) {
    const view = new View();
    const pose = { x: columnLeft(cell.column) + SIZE / 3, y, z: cell.row * CHUNK - 480, pitch: y / 1000 };
    view.aim({ ...createPose(), ...pose }, 55, 1);
    return new Picture(view, 320, 320).drawLayers([{ near: 1, far: Infinity, draws }], false).colours;
  }

  function meanColour(colours) {
    const drawn = colours.filter((colour) => colour !== SKY);
    return [16, 8, 0].map(
      (shift) => drawn.reduce((sum, colour) => sum + ((colour >> shift) & 255), 0) / drawn.length,
    );
  }

  it("has its children's silhouette within 2% and their mean colour within 4 in 255, in fewer faces", () => {
    const faces = [0, 0];
    for (const cell of distantCells(city, [0, 1]).filter((_, index) => index % 3 === 0)) {
      const levels = [[cell], childrenOf(cell)].map((cells) => cells.map(drawOf));
      for (const [index, draws] of levels.entries()) for (const draw of draws) faces[index] += draw.faces;
      for (const height of [30, 200]) {
        const where = `row ${cell.row}, column ${cell.column}, from ${height} m up`;
        const [distant, coarse] = levels.map((draws) => pictureOf(cell, draws, height));
        const covered = coarse.filter((colour) => colour !== SKY).length;
        const changed = coarse.filter((colour, at) => (colour === SKY) !== (distant[at] === SKY)).length;
        expect.soft(changed / covered, where).toBeLessThan(0.02);
        const [mean, expected] = [distant, coarse].map(meanColour);
        expect
          .soft(Math.max(...mean.map((value, at) => Math.abs(value - expected[at]))), where)
          .toBeLessThan(4);
      }
    }
    expect(faces[0]).toBeLessThan(faces[1]);
  });

  // Bridges are beside the corridor, and overhang their cells the most.
  it.each(["a", "b", "c"])("of city %j loses no face, and its positions fit 16 bits", (seed) => {
    const source = cityOf(seed);
    for (const cell of distantCells(source, [-1, 0, 1])) {
      const mesh = bakeCell(source, models, cell);
      const [x, z] = [meshOriginX(cell), cell.row * CHUNK];
      const offsets = mesh.parts.flatMap(({ bounds: { x0, x1, y0, y1, z0, z1 } }) => [
        ...[x0 - x, x1 - x, y0, y1, z0 - z, z1 - z],
      ]);
      expect(facesOf(mesh)).toBeLessThan(MAX_CELL_FACES);
      expect(Math.max(...offsets.map(Math.abs)) * STEPS_PER_METRE).toBeLessThan(2 ** 15 - 1);
    }
  });
});

it("the distant light map shades what the fine one does, at the street and 30 m up", () => {
  const city = cityOf("distant");
  const { lowest, stepsPerMetre } = SHADOW_HEIGHT_ENCODING;
  const [size, fineSize, step] = [
    tileTexels(DISTANT_LEVEL),
    tileTexels(ROOT_LEVEL),
    metresPerTexel(DISTANT_LEVEL),
  ];
  const pairs = [];
  for (const cell of distantCells(city, [0]).filter((_, index) => index % 4 === 1)) {
    const distant = bakeLightMap(city, cell);
    for (const child of childrenOf(cell)) {
      const fine = bakeLightMap(city, child);
      const [left, start] = [child.column - cell.column, child.row - cell.row].map(
        (lots) => (lots * CHUNK) / step,
      );
      for (let j = 0; j < fineSize / step; j++) {
        for (let i = 0; i < fineSize / step; i++)
          pairs.push([
            distant[2 * ((start + j) * size + left + i)],
            fine[2 * ((j + 0.5) * step * fineSize + (i + 0.5) * step)],
          ]);
      }
    }
  }
  for (const height of [0, 30]) {
    const isShaded = (texel) => texel / stepsPerMetre + lowest > height;
    const shaded = pairs.filter(([, fine]) => isShaded(fine)).length;
    const differing = pairs.filter(([distant, fine]) => isShaded(distant) !== isShaded(fine)).length;
    expect(shaded).toBeGreaterThan(1000);
    expect(differing / shaded, `at ${height} m`).toBeLessThan(0.02);
  }
});
