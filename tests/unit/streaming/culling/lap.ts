// Flies a `CellsHarness` round a lap, and checks that what it would draw fills the view.

import { expect } from "vitest";
import { CHUNK, columnAt, rowAt } from "../../../../src/city/grid.ts";
import { LAP_ROWS } from "../../../../src/city/route/lap.ts";
import { ownTileDistance, tileSlot } from "../../../../src/streaming/light-tiles.ts";
import { lotBounds } from "../../../../src/streaming/lot-bounds.ts";
import { cellKey, distanceTo, forEachLot, rootAt } from "../../../../src/streaming/quadtree.ts";
import { models } from "../fixture.ts";
import { weavingPose } from "./cells-harness.ts";

export const LAP = LAP_ROWS * CHUNK;
export const PORTRAIT = 720 / 1600;
export const KB = 1024;

/** Top speed at 30 frames a second, with a worker that finishes one job in each. */
export const FRAME_METRES = 2.2;
export const UPLOAD_BUDGET = 160 * KB;

export function flyLap(harness, yaw, eachFrame) {
  const { route } = harness.city;
  harness.load(weavingPose(route, 0, yaw));
  for (let z = 0; z < LAP; z += FRAME_METRES) {
    harness.step(weavingPose(route, z, yaw), 1, UPLOAD_BUDGET);
    eachFrame(z);
  }
}

const boundsByCity = new WeakMap();

/** A view holds more lots than the city keeps planned, and planning them again is slow. */
function boundsOf(city, cell) {
  const known = boundsByCity.get(city) ?? boundsByCity.set(city, new Map()).get(city);
  const key = cellKey(cell);
  return known.get(key) ?? known.set(key, lotBounds(city, models, cell.row, cell.column)).get(key);
}

/** The lots that have a corner of their bounds inside a layer's frustum and the haze, but are not in its cut. */
export function undrawnLots({ city, view: { pose }, layers, cells, knobs }) {
  const undrawn = [];
  const radius = knobs.viewDistance;
  layers.forEach((layer, index) => {
    const drawn = new Set();
    for (const { cell } of cells.streamer.cuts[index].shown)
      forEachLot(cell, city.route, (row, column) => drawn.add(cellKey({ level: 0, row, column })));
    for (let row = rowAt(pose.z - radius); row <= rowAt(pose.z + radius); row++) {
      for (let column = columnAt(pose.x - radius); column <= columnAt(pose.x + radius); column++) {
        const cell = { level: 0, row, column };
        if (drawn.has(cellKey(cell)) || distanceTo(cell, pose) >= radius) continue;
        const box = boundsOf(city, cell);
        const isCornerInView = (x, y, z) => layer.frustum.intersectsSphere(x, y, z, 0);
        const isEdgeInView = (x, z) => isCornerInView(x, box.y0, z) || isCornerInView(x, box.y1, z);
        if ([box.x0, box.x1].some((x) => isEdgeInView(x, box.z0) || isEdgeInView(x, box.z1)))
          undrawn.push(cell);
      }
    }
  });
  return undrawn;
}

/** Which light map a root samples, and where. */
export function slotOf({ cells }, root) {
  const { layout } = cells.lightMaps.find((map) => map.layout.level === root.level);
  return `${root.level} ${tileSlot(root, layout.tiles)}`;
}

/** No lot in view is undrawn, no two tiles share a slot, and each cell within the reach of its light map has its tile. */
export function expectWholeView(harness, where) {
  const { cuts, queue } = harness.cells.streamer;
  const { viewDistance } = harness.knobs;
  harness.draw();
  expect(undrawnLots(harness), where).toEqual([]);
  const tiles = [...queue.entries.values()].filter(({ job }) => job.kind === "light");
  expect(new Set(tiles.map(({ job }) => slotOf(harness, job.cell))).size, where).toBe(tiles.length);
  const unlit = cuts.flatMap(({ shown, settings: { rootLevel, lightMap } }) =>
    shown
      .map(({ cell }) => cell)
      .filter(
        (cell) =>
          distanceTo(cell, harness.view.pose) < Math.min(viewDistance, ownTileDistance(lightMap)) - CHUNK &&
          !queue.ready({ kind: "light", cell: rootAt(cell.row, cell.column, rootLevel) }),
      ),
  );
  expect(unlit, where).toEqual([]);
}
