// Checks float precision and memory use on a flight 200 km from the start. `SOAK_MINUTES=60 npx playwright
// test long-run` extends it to an hour of game time.

import { expect, snapshot, test } from "./fixtures.ts";
import { step } from "./playing.ts";

test.use({ skipsDraws: true });

const FRAMES = Math.round(600 * Number(process.env.SOAK_MINUTES ?? 0.2));

/** Below this many metres, a 32-bit float is precise to a millimetre. At 200 km it is precise only to 16 mm. */
const LARGEST_FLOAT = 8192;

/** Wraps WebGL to record the largest float passed to any shader, and the size of every live vertex buffer. */
function watchGpu() {
  const { prototype } = WebGL2RenderingContext;
  window.seen = { largest: 0, where: "", buffers: new Map() };
  const watch = (name, note) => {
    const real = prototype[name];
    prototype[name] = function (...values) {
      note.apply(this, values);
      return real.apply(this, values);
    };
  };
  const measure = (where, floats) => {
    for (const value of floats) {
      // Skip integers in buffers: large ones are packed colours, which a float holds exactly.
      if (where === "a buffer" && Number.isInteger(value)) continue;
      const size = Number.isNaN(value) ? Infinity : Math.abs(value);
      if (size > seen.largest) Object.assign(seen, { largest: size, where });
    }
  };
  for (const name of Object.keys(prototype).filter((each) => /^uniform(Matrix)?\df/.test(each)))
    watch(name, (_, ...values) => measure(name, values.find((value) => value.length) ?? values));
  watch(
    "bufferSubData",
    (_target, _offset, data) => data instanceof Float32Array && measure("a buffer", data),
  );
  watch("bufferData", function (target, data) {
    if (target === this.ARRAY_BUFFER)
      seen.buffers.set(this.getParameter(this.ARRAY_BUFFER_BINDING), data.byteLength ?? data);
  });
  watch("deleteBuffer", (buffer) => seen.buffers.delete(buffer));
}

test("200 km out, the GPU sees only small numbers, and memory stays flat", async ({ page, open }) => {
  test.setTimeout(240_000 + 200 * FRAMES);
  await page.setViewportSize({ width: 90, height: 160 });
  await page.addInitScript(watchGpu);
  await open(`seed=far&autopilot&start=200000&preset=extended&viewDistance=360`);
  const session = await page.context().newCDPSession(page);
  const megabytes = [];
  for (let quarter = 0; quarter < 4; quarter++) {
    await step(page, FRAMES / 4, 100);
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
    const buffers = await page.evaluate(() => [...seen.buffers.values()].reduce((sum, bytes) => sum + bytes));
    megabytes.push({ heap: (usedSize + backingStorageSize) / 1e6, buffers: buffers / 1e6 });
  }
  const { distance, tick } = await snapshot(page);
  const { largest, where } = await page.evaluate(() => seen);
  if (process.env.SOAK_MINUTES) console.log({ distance, tick, largest, megabytes });
  expect(tick).toBeGreaterThan(FRAMES * 5);
  expect(largest, where).toBeLessThan(LARGEST_FLOAT);
  expect(largest).toBeGreaterThan(100);
  const [, early, , late] = megabytes;
  expect(late.heap - early.heap).toBeLessThan(3);
  expect(late.buffers - early.buffers).toBeLessThan(3);
});
