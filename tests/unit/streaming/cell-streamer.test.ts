import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { seededRoute } from "../../../src/city/route/route.ts";
import { CellStreamer } from "../../../src/streaming/cell-streamer.ts";
import { jobKey, LoadQueue } from "../../../src/streaming/load-queue.ts";
import { emptySelection, selectLods } from "../../../src/streaming/lod-selection.ts";
import { cellKey, distanceTo, forEachLot } from "../../../src/streaming/quadtree.ts";
import { StreamRegion } from "../../../src/streaming/stream-region.ts";

const ROUTE = seededRoute(1);
const TERRAIN = { route: ROUTE, topOf: () => 20, overhangOf: () => 48 };
const ROOTS = { start: 0, rootLevel: 2, lightMap: { level: 2, tiles: 12 } };
const RANGE = { ...ROOTS, depth: 400, distance: 400, splitWithin: [0, 126, 166] };
const FINE = { ...ROOTS, depth: 240, distance: 240, splitWithin: [0, Infinity, Infinity] };
const SPLIT = {
  cuts: [
    { ...RANGE, depth: 120 },
    { ...RANGE, splitWithin: [0, 0, 166] },
  ],
  occlusion: true,
};
const ALL_FINE = { cuts: [FINE, FINE], occlusion: false };
const UPLOAD_BYTES = 100;

/**
 * A fake bake worker that replies only when `reply` is called, and a fake GPU uploader. They throw on a
 * duplicate job or a double release.
 */
function createHarness() {
  const harness = { inProgress: [], started: [], live: new Set(), sent: 0, released: 0, seed: "" };
  harness.bake = (city, job, reply) => {
    const duplicate = harness.inProgress.find(
      (other) => other.city === city && jobKey(other.job) === jobKey(job),
    );
    if (duplicate) throw new Error("A cell has two operations at once.");
    harness.inProgress.push({ city, job, reply });
    harness.started.push(job);
  };
  harness.upload = (job, baked) => {
    let left = UPLOAD_BYTES;
    const resource = {
      job,
      seed: baked.seed,
      get done() {
        return left === 0;
      },
      advance(budget) {
        const slice = Math.min(left, budget);
        left -= slice;
        harness.sent += slice;
        return slice;
      },
      release() {
        if (!harness.live.delete(resource)) throw new Error("A cell was released twice.");
        harness.released++;
      },
    };
    harness.live.add(resource);
    return resource;
  };
  harness.reply = (index, fails = false) => {
    const [request] = harness.inProgress.splice(index % Math.max(1, harness.inProgress.length), 1);
    request?.reply(fails ? null : { seed: request.city.seed });
  };
  return harness;
}

function viewFrom(pose) {
  return { pose: { pitch: 0, yaw: 0, roll: 0, ...pose }, halfWidth: 0.6, halfHeight: 0.6 };
}

function lotsOf(cells) {
  const lots = [];
  for (const cell of cells)
    forEachLot(cell, ROUTE, (row, column) => lots.push(cellKey({ level: 0, row, column })));
  return lots;
}

const action = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.record({ move: fc.integer({ min: -4, max: 30 }), x: fc.integer({ min: -20, max: 20 }) }),
  },
  {
    weight: 12,
    arbitrary: fc.record({
      replies: fc.array(fc.tuple(fc.nat(2), fc.nat(7)), { maxLength: 40, size: "max" }),
    }),
  },
  { weight: 2, arbitrary: fc.record({ yaw: fc.integer({ min: -3, max: 3 }), y: fc.nat(180) }) },
  { weight: 1, arbitrary: fc.record({ jump: fc.integer({ min: 0, max: 3000 }) }) },
  { weight: 1, arbitrary: fc.record({ restart: fc.nat(3) }) },
  { weight: 1, arbitrary: fc.record({ settings: fc.constantFrom(SPLIT, ALL_FINE) }) },
);

describe("the cell streamer", () => {
  it("never shows two LODs of one lot, opens no hole, and leaks nothing, whatever the worker does", () => {
    const property = fc.property(fc.array(action, { minLength: 30, maxLength: 90 }), (actions) => {
      const harness = createHarness();
      const stream = new CellStreamer(harness.bake, harness.upload);
      const eye = { x: 0, y: 20, z: 0 };
      let settings = SPLIT;
      let seed = "first";
      stream.restart({ seed });

      const frame = () => {
        const before = stream.cuts.map(({ shown }) => new Set(lotsOf(shown.map(({ cell }) => cell))));
        harness.sent = 0;
        stream.update(viewFrom(eye), TERRAIN, settings, 850);
        expect(harness.sent).toBeLessThanOrEqual(850);
        stream.cuts.forEach(({ shown, holes }, index) => {
          const covered = lotsOf(shown.map(({ cell }) => cell));
          const now = new Set(covered);
          expect(now.size).toBe(covered.length);
          expect(
            shown.every(
              ({ resource }) => resource.done && harness.live.has(resource) && resource.seed === seed,
            ),
          ).toBe(true);
          expect(lotsOf(holes).filter((lot) => before[index]?.has(lot) && !now.has(lot))).toEqual([]);
        });
      };

      for (const each of actions) {
        if ("move" in each) Object.assign(eye, { x: each.x, z: eye.z + each.move });
        if ("yaw" in each) Object.assign(eye, each);
        if ("jump" in each) eye.z = each.jump;
        if ("settings" in each) settings = each.settings;
        if ("restart" in each) {
          seed = `city ${each.restart}`;
          stream.restart({ seed });
        }
        for (const [index, failureRoll] of each.replies ?? []) harness.reply(index, failureRoll === 0);
        frame();
      }

      for (let turn = 0; turn < 300 && (stream.queue.pending > 0 || harness.inProgress.length > 0); turn++) {
        while (harness.inProgress.length > 0) harness.reply(0);
        frame();
      }
      for (let turn = 0; turn < 60; turn++) stream.update(viewFrom(eye), TERRAIN, settings, 850);
      const shown = stream.cuts.flatMap((cut) => cut.shown);
      expect(stream.holes).toEqual([]);
      expect(shown.some(({ isFallback }) => isFallback)).toBe(false);
      expect([...harness.live].filter(({ job }) => job.kind === "mesh")).toHaveLength(
        new Set(shown.map(({ resource }) => resource)).size,
      );
      stream.restart({ seed: "last" });
      expect(harness.live.size).toBe(0);
    });
    fc.assert(property, { seed: 7, numRuns: 60 });
  });
});

describe("the load queue", () => {
  const job = (row) => ({ job: { kind: "mesh", cell: { level: 0, row, column: 0 } }, distance: row });
  const loaded = (rows) => {
    const harness = createHarness();
    const queue = new LoadQueue(harness.bake, harness.upload);
    queue.setRequests(rows.map(job));
    while (queue.pending > 0) {
      queue.update(Infinity);
      harness.reply(0);
    }
    return { harness, queue };
  };

  it("bakes the nearest first", () => {
    expect(loaded([9, 2, 7, 1, 5]).harness.started.map(({ cell }) => cell.row)).toEqual([1, 2, 5, 7, 9]);
  });

  it("skips a load and an unload that cancel", () => {
    const { harness, queue } = loaded([1]);
    queue.setRequests([job(2)]);
    queue.setRequests([job(1)]);
    queue.update(Infinity);
    expect(harness.started).toHaveLength(1);
    expect(harness.released).toBe(0);
  });

  it("spreads releases over frames", () => {
    const { harness, queue } = loaded([1, 2, 3, 4, 5, 6, 7, 8, 9]);
    queue.setRequests([]);
    const counts = [0, 1, 2].map(() => {
      queue.update(Infinity);
      return harness.released;
    });
    expect(counts).toEqual([4, 8, 9]);
  });
});

describe("LOD selection", () => {
  const select = (eye, range, previous, topOf = TERRAIN.topOf) => {
    const region = new StreamRegion({ ...TERRAIN, topOf });
    region.aim(viewFrom(eye));
    region.predict(viewFrom(eye));
    return selectLods(eye, region, range, previous);
  };

  it("uses the finest LOD aloft only for what is tall enough to be near", () => {
    const eye = { x: 0, y: 170, z: 100 };
    const fineCells = (top) =>
      [...select(eye, RANGE, emptySelection(), () => top).leaves.values()].filter(({ level }) => level === 0);
    expect(fineCells(20)).toEqual([]);
    expect(fineCells(120).length).toBeGreaterThan(8);
  });

  it("uses three LODs, the finest nearest", () => {
    const eye = { x: 0, y: 20, z: 1000 };
    const cells = [...select(eye, { ...RANGE, depth: 960, distance: 960 }, emptySelection()).leaves.values()];
    const nearest = (level) =>
      Math.min(...cells.filter((cell) => cell.level === level).map((cell) => distanceTo(cell, eye)));
    expect(nearest(0)).toBe(0);
    expect(nearest(1)).toBeGreaterThanOrEqual(126);
    expect(nearest(2)).toBeGreaterThanOrEqual(166);
    expect(nearest(2)).toBeLessThan(960);
  });

  it("keeps a cell split when the camera moves back across its threshold (hysteresis)", () => {
    const first = select({ x: 0, y: 20, z: 70 }, RANGE, emptySelection());
    const fresh = select({ x: 0, y: 20, z: 62 }, RANGE, emptySelection());
    const withHysteresis = select({ x: 0, y: 20, z: 62 }, RANGE, first);
    expect(fresh.split).not.toEqual(first.split);
    expect(withHysteresis.split).toEqual(first.split);
  });
});
