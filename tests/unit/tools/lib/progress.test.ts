import { afterEach, expect, test, vi } from "vitest";
import { ProgressDisplay } from "../../../../tools/lib/progress.ts";

afterEach(() => vi.restoreAllMocks());

/** What is written for a 40 s job that reports at these times. */
function written(isTTY, timesMs) {
  const writes = [];
  const display = new ProgressDisplay({ isTTY, write: (text) => writes.push(text) });
  for (const ms of timesMs) {
    vi.spyOn(performance, "now").mockReturnValue(5000 + ms);
    display.update("flying", ms / 40_000);
  }
  display.clear();
  return writes;
}

test("a log gets a line every ten seconds, with the time left and no escape codes", () => {
  expect(written(false, [0, 9000, 10_000, 19_000])).toEqual([
    "0% · flying\n",
    "25% · flying · about 0:30 left\n",
  ]);
});

test("a terminal's line is rewritten in place, and erased at the end", () => {
  expect(written(true, [0, 100, 400])).toEqual(["\r\x1b[K0% · flying", "\r\x1b[K1% · flying", "\r\x1b[K"]);
});
