// Finds memory traffic that a frame does not need, in the accesses that `FrameRecorder` derives from its GL calls.

import { memoryTraffic } from "../../../src/bench/mali/memory-traffic.ts";

const isClear = ({ writes = [], reads = [], copies }) => writes.length > 0 && reads.length === 0 && !copies;

/** Whether what the access at `index` leaves in `attachment` is stored to memory, and then never read. */
function isStoredForNothing(accesses, index, attachment) {
  const { target } = accesses[index];
  let isStored = false;
  for (const later of accesses.slice(index + 1)) {
    const has = (list) => later[list]?.includes(attachment);
    if (has("samples") || has("copies")) return false;
    isStored ||= Boolean(later.target) && later.target !== target;
    if (has("writes") || has("invalidates")) return isStored;
  }
  return true;
}

/** Returns a line for each waste. The canvas's colour, which the last draw writes, is the frame's result. */
export function wastedTraffic(accesses) {
  const found = new Set();
  const lastDraw = accesses.findLastIndex(({ writes }) => writes);
  accesses.forEach((access, index) => {
    const { pass, target, writes = [] } = access;
    const results = index === lastDraw ? writes.slice(0, 1) : [];
    if (writes.some((each) => !results.includes(each) && isStoredForNothing(accesses, index, each)))
      found.add(`${pass} stores what nothing reads`);
    const next = accesses[index + 1];
    if (isClear(access) && (next?.target !== target || isClear(next)))
      found.add(`${pass} clears what it does not draw`);
  });
  const withoutBlits = accesses.map((access) => ({ ...access, blitBytes: 0 }));
  for (const { pass, loadBytes } of memoryTraffic(withoutBlits, []))
    if (loadBytes > 0) found.add(`${pass} loads a target`);
  return [...found];
}
