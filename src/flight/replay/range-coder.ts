// An adaptive binary range coder (arithmetic coding). Each bit is coded under a named context, which
// estimates its probability from the bits seen so far. A predictable bit takes much less than one bit of
// output.

/** The interface of both the encoder and the decoder, so that a format is described once for both. */
export interface BitCoder {
  /** The encoder writes `bit` and returns it. The decoder ignores `bit` and returns the one that it reads. */
  code(context: string, bit: boolean): boolean;
}

/** A context's counts are halved when their sum passes this, so that recent input has more weight. */
const MAX_COUNT = 1024;

const TOP_BYTE = 0x100_0000;

/** The coding interval, as unsigned 32-bit integers. The encoder and the decoder narrow it identically. */
class Interval {
  low = 0;
  high = 0xffff_ffff;
  private readonly counts = new Map<string, { no: number; yes: number }>();

  /**
   * Splits the interval by the context's probability, and keeps the part for the bit that `decide` returns.
   * Values up to and including `split` stand for true.
   */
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

  /**
   * Renormalises: if `low` and `high` have the same top byte, shifts it out and returns it. Otherwise null.
   */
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

  /**
   * Returns the output, with one final byte. Padded with zeros by the decoder, it lies inside the interval.
   */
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
