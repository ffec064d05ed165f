// An adaptive binary arithmetic coder. Each decision is coded under a context that learns its odds
// as it goes, so a decision that is easy to foresee costs a small fraction of a bit.

/** Writing and reading share one shape, so a single description of a format does both. */
export interface BitCoder {
  /** Writes `bit` and returns it, or ignores it and returns the bit that is read. */
  code(context: string, bit: boolean): boolean;
}

/** Counts are halved at this total, so the odds follow a thumb that changes its ways. */
const MAX_COUNT = 1024;

const TOP_BYTE = 0x100_0000;

/** The interval that both ends narrow in step, in unsigned 32-bit integers. */
class Interval {
  low = 0;
  high = 0xffff_ffff;
  private readonly counts = new Map<string, { no: number; yes: number }>();

  /** `decide` is given the last value that means yes. */
  narrow(context: string, decide: (split: number) => boolean): boolean {
    const count = this.counts.get(context) ?? { no: 1, yes: 1 };
    this.counts.set(context, count);
    const split = this.low + Math.floor(((this.high - this.low) * count.yes) / (count.no + count.yes));
    const bit = decide(split);
    if (bit) this.high = split;
    else this.low = split + 1;
    count[bit ? "yes" : "no"] += 2;
    if (count.no + count.yes > MAX_COUNT) {
      count.no = (count.no + 1) >> 1;
      count.yes = (count.yes + 1) >> 1;
    }
    return bit;
  }

  /** Drops and returns the leading byte once both ends agree on it. */
  shift(): number | null {
    const byte = this.low >>> 24;
    if (byte !== this.high >>> 24) return null;
    this.low = (this.low % TOP_BYTE) * 256;
    this.high = (this.high % TOP_BYTE) * 256 + 255;
    return byte;
  }
}

export class BitWriter implements BitCoder {
  private readonly interval = new Interval();
  private readonly bytes: number[] = [];

  code(context: string, bit: boolean): boolean {
    const { interval } = this;
    interval.narrow(context, () => bit);
    for (let byte = interval.shift(); byte !== null; byte = interval.shift()) this.bytes.push(byte);
    return bit;
  }

  /** One more byte, followed by the zeros that a reader supplies, lies inside the interval. */
  finish(): number[] {
    return [...this.bytes, this.interval.high >>> 24];
  }
}

export class BitReader implements BitCoder {
  private readonly interval = new Interval();
  private value = 0;
  private offset = 0;

  constructor(private readonly bytes: Uint8Array) {
    while (this.offset < 4) this.readByte();
  }

  code(context: string): boolean {
    const bit = this.interval.narrow(context, (split) => this.value <= split);
    while (this.interval.shift() !== null) this.readByte();
    return bit;
  }

  private readByte(): void {
    this.value = (this.value % TOP_BYTE) * 256 + (this.bytes[this.offset++] ?? 0);
  }
}
