// The progress display of every long-running command, on standard error. A terminal gets one line that
// is rewritten in place. A log file or a pipe gets a new line every ten seconds.

import { describeProgress } from "../../src/bench/time-left.ts";

const INTERVAL_MS = { terminal: 200, log: 10_000 } as const;
const CLEAR_LINE = "\r\x1b[K";

export class ProgressDisplay {
  private startMs: number | undefined;
  private shownMs = -Infinity;

  constructor(private readonly stream: Pick<NodeJS.WriteStream, "isTTY" | "write"> = process.stderr) {}

  /** `fraction` runs from 0 to 1. The time left is estimated from the time since the first call. */
  update(activity: string, fraction: number): void {
    const { stream } = this;
    const nowMs = performance.now();
    this.startMs ??= nowMs;
    if (nowMs - this.shownMs < (stream.isTTY ? INTERVAL_MS.terminal : INTERVAL_MS.log)) return;
    this.shownMs = nowMs;
    const line = describeProgress(activity, fraction, nowMs - this.startMs);
    stream.write(stream.isTTY ? CLEAR_LINE + line : `${line}\n`);
  }

  /** Erases the terminal's line. Call it before printing results. */
  clear(): void {
    if (this.stream.isTTY) this.stream.write(CLEAR_LINE);
  }
}
