import { expect, it, vi } from "vitest";
import { optional } from "../../../src/platform/optional.ts";

it("gives the result in time, and undefined for a failure or after the timeout", async () => {
  vi.useFakeTimers();
  const after = (ms) => new Promise((resolve) => setTimeout(resolve, ms, ms));
  const results = [after(999), after(1001), Promise.reject(new Error("404")), new Promise(() => {})].map(
    (work) => optional(work, 1000),
  );
  await vi.advanceTimersByTimeAsync(2000);
  expect(await Promise.all(results)).toEqual([999, undefined, undefined, undefined]);
  vi.useRealTimers();
});
