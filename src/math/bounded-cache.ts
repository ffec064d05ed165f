// Memoises a pure function of one number, with first-in, first-out eviction. An evicted value is computed
// again when it is next asked for.

export class BoundedCache<T> {
  private readonly values = new Map<number, T>();

  constructor(
    private readonly limit: number,
    private readonly compute: (key: number) => T,
  ) {}

  get(key: number): T {
    let value = this.values.get(key);
    if (value === undefined) {
      value = this.compute(key);
      for (const oldest of this.values.keys()) {
        if (this.values.size < this.limit) break;
        this.values.delete(oldest);
      }
      this.values.set(key, value);
    }
    return value;
  }
}
