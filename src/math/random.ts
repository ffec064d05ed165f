// Seeded random numbers: a 32-bit SplitMix generator, which hashes a counter. Each generator is seeded from
// a few integer keys (city seed, purpose, row, column), so any part of the city can be generated without
// generating the parts before it.

/** The counter's increment, 2^32 divided by the golden ratio. It is odd, so the period is the full 2^32. */
const WEYL_STEP = 0x9e3779b9;

/** A 32-bit integer hash (xorshift-multiply). */
function mix32(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

export function hash(...parts: number[]): number {
  let bits = 0;
  for (const part of parts) bits = mix32((bits ^ part) + WEYL_STEP);
  return bits;
}

export function hashText(text: string): number {
  let bits = 0;
  for (let index = 0; index < text.length; index++) bits = hash(bits, text.charCodeAt(index));
  return bits;
}

export class Random {
  private state: number;

  constructor(...keys: number[]) {
    this.state = hash(...keys);
  }

  /** A uniform number in [0, 1). */
  next(): number {
    this.state = (this.state + WEYL_STEP) | 0;
    return mix32(this.state) / 0x1_0000_0000;
  }

  /** Fills an array with uniform numbers between `-radius` and `radius`. It is several times quicker than `spread`. */
  fill(values: Int8Array | Float32Array, radius: number): void {
    let state = this.int(1, 0x7fffffff);
    const scale = radius / 0x8000_0000;
    for (let index = 0; index < values.length; index++) {
      // Marsaglia's xorshift32.
      state ^= state << 13;
      state ^= state >>> 17;
      state ^= state << 5;
      values[index] = state * scale;
    }
  }

  range(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  /** A uniform number between `-radius` and `radius`. */
  spread(radius: number): number {
    return this.range(-radius, radius);
  }

  /** A uniform integer from `low` to `high`, both included. */
  int(low: number, high: number): number {
    return Math.floor(this.range(low, high + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    const choice = choices[this.int(0, choices.length - 1)];
    if (choice === undefined) throw new Error("There is nothing to pick from.");
    return choice;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result: T[] = [];
    for (const item of items) result.splice(this.int(0, result.length), 0, item);
    return result;
  }
}
