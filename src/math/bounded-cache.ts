// Memoises a pure function of one number, with first-in, first-out eviction. An evicted value is computed
// again when it is next asked for.

export class BoundedCache<T> {
  private readonly values = new Map<number, T>();
  /** Most calls repeat the last key, and comparing it is several times faster than a look-up. */
  private lastKey = Number.NaN;
  private lastValue: T | undefined;

  constructor(
    private readonly limit: number,
    private readonly compute: (key: number) => T,
  ) {}

  get(key: number): T {
    if (key === this.lastKey) return this.lastValue as T;
    let value = this.values.get(key);
    if (value === undefined) {
      value = this.compute(key);
      for (const oldest of this.values.keys()) {
        if (this.values.size < this.limit) break;
        this.values.delete(oldest);
      }
      this.values.set(key, value);
    }
    this.lastKey = key;
    this.lastValue = value;
    return value;
  }
}
