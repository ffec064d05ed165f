// Checks from the WebGL calls that nothing is patched while a queued frame may still read it, which can make a
// phone's driver copy the whole buffer or texture.

import { readPlan } from "../../src/bench/plan.ts";
import { checkRoute } from "../../src/bench/route.ts";
import { tileTexels } from "../../src/streaming/light-tiles.ts";
import { DISTANT_LEVEL, ROOT_LEVEL } from "../../src/streaming/quadtree.ts";
import { expect, test } from "./fixtures.ts";

/** The frame being drawn, and the two before it. */
const UNFINISHED_FRAMES = 3;
const UPLOAD_BUDGET = 512 * 1024;

/** Long enough for three rows of light map tiles, and for cell buffers to be reused. */
const ROUTE = {
  name: "hop",
  speed: 120,
  waypoints: [
    [0, 25, 1100],
    [4, 40, 1700],
  ],
};

/**
 * Runs in the page. Records each write to a buffer or texture, with the frames since a draw last read it. The
 * benchmark's `counts` pass reads the clock before and after each frame, and replaces the draw calls.
 */
function recordWrites() {
  const { prototype } = WebGL2RenderingContext;
  const [lastRead, arrayBuffers, textures, samplers] = [new Map(), new Map(), new Map(), new Map()];
  const bound = { buffer: null, array: null, program: null, unit: 0 };
  let [frame, hasDrawn] = [0, false];
  window.writes = [];

  const now = performance.now.bind(performance);
  performance.now = () => {
    if (hasDrawn) frame++;
    hasDrawn = false;
    return now();
  };
  const entry = (map, key) => map.get(key) ?? map.set(key, new Map()).get(key);
  const draw = () => {
    hasDrawn = true;
    // The reused layer's frames before the route starts read no clock, so they cannot be told apart.
    if (frame === 0) return;
    for (const buffer of entry(arrayBuffers, bound.array).values()) lastRead.set(buffer, frame);
    for (const unit of entry(samplers, bound.program).values()) lastRead.set(textures.get(unit), frame);
  };
  const write = (kind, resource) => {
    if (lastRead.has(resource)) writes.push({ kind, age: frame - lastRead.get(resource) });
  };
  const spies = {
    bindBuffer: (target, buffer) => target === prototype.ARRAY_BUFFER && Object.assign(bound, { buffer }),
    bindVertexArray: (array) => Object.assign(bound, { array }),
    vertexAttribPointer: (index) => entry(arrayBuffers, bound.array).set(index, bound.buffer),
    useProgram: (program) => Object.assign(bound, { program }),
    uniform1i: (location, unit) => entry(samplers, bound.program).set(location, unit),
    activeTexture: (unit) => Object.assign(bound, { unit: unit - prototype.TEXTURE0 }),
    bindTexture: (target, texture) => target === prototype.TEXTURE_2D && textures.set(bound.unit, texture),
    drawElements: draw,
    drawElementsInstanced: draw,
    bufferSubData: (_target, _offset, data) =>
      write(data instanceof Float32Array ? "instances" : "cell", bound.buffer),
    texSubImage2D: (...given) =>
      write(given[8] instanceof Float32Array ? "glows" : `light map ${given[4]}`, textures.get(bound.unit)),
    texImage2D: (...given) =>
      write(given.at(-1) instanceof HTMLCanvasElement ? "whole card" : "other", textures.get(bound.unit)),
  };
  for (const [name, spy] of Object.entries(spies)) {
    const spying = (call) =>
      function (...given) {
        spy(...given);
        return call.apply(this, given);
      };
    const real = spying(prototype[name]);
    Object.defineProperty(prototype, name, {
      get: () => real,
      set(replacement) {
        Object.defineProperty(this, name, { value: spying(replacement), configurable: true });
      },
    });
  }
  window.benchHost = { progress: async () => {}, heapBytes: async () => null, slowCpu: async () => 1 };
}

test("no buffer or texture is patched while a queued frame reads it", async ({ page, site, faults: _ }) => {
  await page.addInitScript(recordWrites);
  await page.goto(`${site.url}?bench`);
  await page.waitForFunction(() => window.bench);
  const plan = readPlan({ presets: "high:time=night", passes: "counts", size: "180x320" }, checkRoute(ROUTE));
  // Only the night case flies, because loading a second case's first view would not wait for the GPU.
  const { cases } = await page.evaluate((given) => window.bench.run(given), {
    ...plan,
    cases: [plan.subject],
  });
  const writes = await page.evaluate(() => window.writes);

  const kindsOf = (list) => [...new Set(list.map(({ kind }) => kind))].sort();
  const lightMaps = [ROOT_LEVEL, DISTANT_LEVEL].map((level) => `light map ${tileTexels(level)}`);
  expect(kindsOf(writes)).toEqual(["cell", "glows", "instances", ...lightMaps, "whole card"]);
  // A HUD card is replaced whole, which leaves the driver nothing to copy.
  expect(kindsOf(writes.filter(({ age }) => age < UNFINISHED_FRAMES))).toEqual(["whole card"]);
  const [{ counts }] = cases;
  expect(counts.uploadBytes.worst).toBeLessThanOrEqual(UPLOAD_BUDGET);
  expect(counts.made).toEqual({ shaderLinks: 0, targets: 0, textures: 0 });
  expect(counts.holeFrames).toBe(0);
});
