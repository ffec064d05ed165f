// Seeded random numbers. A stream is named by a few integers (seed, purpose, row, column), so any
// part of the city can be drawn without drawing the parts before it.

/** The golden ratio in 32 bits: the step that visits every state once. */
const WEYL_STEP = 0x9e3779b9;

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

  /** In [0, 1). */
  next(): number {
    this.state = (this.state + WEYL_STEP) | 0;
    return mix32(this.state) / 0x1_0000_0000;
  }

  range(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  /** In (-reach, reach). */
  spread(radius: number): number {
    return this.range(-radius, radius);
  }

  /** Both ends included. */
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
