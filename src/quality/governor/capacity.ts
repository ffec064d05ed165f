// What is known of the GPU's capacity: a load that has held, and one that has failed. A load is a level's pixel
// cost for each millisecond of its budget, so what was learned still applies when the costs or the rate change.

/** A load this close to one that failed is expected to fail too, since costs are only estimates. */
const FAILURE_MARGIN = 0.85;

export class Capacity {
  heldLoad: number = 0;
  private failedLoad: number = Number.POSITIVE_INFINITY;

  /** Whether `load` is well under any that has failed. */
  mayHold(load: number): boolean {
    return load < this.failedLoad * FAILURE_MARGIN;
  }

  /** Records an overload at `load`, and the load that the governor fell back to. */
  failed(load: number, fallbackLoad: number): void {
    this.failedLoad = load;
    this.heldLoad = fallbackLoad;
  }

  /** Records a load that is holding. If it failed earlier, it may hold only in a cheap part of the route. */
  holds(load: number): void {
    if (load < this.failedLoad) this.heldLoad = Math.max(this.heldLoad, load);
  }

  /** Records a load that has held for long enough to overrule a failure. */
  proven(load: number): void {
    if (load >= this.failedLoad) this.failedLoad = Number.POSITIVE_INFINITY;
  }

  forget(): void {
    this.failed(Number.POSITIVE_INFINITY, 0);
  }
}
