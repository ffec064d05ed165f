import { expect, it } from "vitest";
import { BufferPool } from "../../../../src/render/cells/buffer-pool.ts";

/** A GPU on which every call succeeds and does nothing. */
function fakeGpu() {
  const anyCall = new Proxy({}, { get: () => () => anyCall });
  return { engine: anyCall, gl: anyCall, frame: 0, onRestore: () => () => {}, createVertexArray: () => ({}) };
}

it.each([
  [1, false],
  [2, false],
  [3, true],
])("a buffer drawn %d frames ago is reused: %s", (frames, isReused) => {
  const gpu = fakeGpu();
  const pool = new BufferPool(gpu);
  const store = pool.acquire(1000);
  store.bind({});
  pool.release(store);
  gpu.frame += frames;
  expect(pool.acquire(1000) === store).toBe(isReused);
});
