// The ladder of quality levels as the governor sees it: what each rung is thought to cost, and which rungs
// may be used. Level 0 is the best picture. The costs only size a step; the frames that follow judge it.

export interface QualityLevel {
  /** GPU time, relative to the rung at full quality. An antialiased rung may cost more than 1. */
  readonly pixelCost: number;
  /** Script time, relative to the rung at full quality. */
  readonly scriptCost: number;
  /** Resolution of the near layer, as a share of the canvas's width. */
  readonly nearScale: number;
}

/** Down to this near scale, a rung is a small loss: one worth paying for 90 frames a second over 45. */
const SMALL_LOSS_SCALE = 0.8;

const isPositive = (value: number): boolean => Number.isFinite(value) && value > 0;

export class Ladder {
  /** The best and the cheapest level in use. They are equal while the level is fixed. */
  top: number = 0;
  bottom: number;
  private readonly rungs: readonly QualityLevel[];

  constructor(rungs: readonly QualityLevel[]) {
    if (rungs.length === 0) throw new RangeError("The ladder needs at least one rung.");
    for (const [level, rung] of rungs.entries()) {
      if (![rung.pixelCost, rung.scriptCost, rung.nearScale].every(isPositive)) {
        throw new RangeError(`Rung ${level} needs a positive pixelCost, scriptCost and nearScale.`);
      }
    }
    this.rungs = rungs;
    this.bottom = rungs.length - 1;
  }

  get length(): number {
    return this.rungs.length;
  }

  /** The best level in use that is not an extra, such as antialiasing. */
  get full(): number {
    return this.levelCosting(1);
  }

  /** The cheapest level in use that is still a small loss. */
  get smallLoss(): number {
    let level = this.top;
    while (level < this.bottom && this.rung(level + 1).nearScale >= SMALL_LOSS_SCALE) level++;
    return level;
  }

  rung(level: number): QualityLevel {
    const rung: QualityLevel | undefined = this.rungs[level];
    if (rung === undefined) throw new RangeError(`The ladder has no level ${level}.`);
    return rung;
  }

  cost(level: number): number {
    return this.rung(level).pixelCost;
  }

  /** Uses one level only, or with null all of them. */
  fix(level: number | null): void {
    if (level !== null) this.rung(level);
    this.top = level ?? 0;
    this.bottom = level ?? this.rungs.length - 1;
  }

  /** The nearest level in use. A saved level may be damaged, or come from a ladder of another length. */
  clamp(level: number): number {
    return Number.isFinite(level) ? Math.min(this.bottom, Math.max(this.top, Math.round(level))) : this.full;
  }

  /** The best level whose pixel cost is at most `pixelCost`; the bottom when there is none. */
  levelCosting(pixelCost: number): number {
    let level = this.top;
    while (level < this.bottom && this.cost(level) > pixelCost) level++;
    return level;
  }

  /** The best level below `from` that cuts script time to `share` of it without blurring; -1 if none does. */
  levelSavingScript(from: number, share: number): number {
    const current: QualityLevel = this.rung(from);
    for (let level = from + 1; level <= this.bottom; level++) {
      const rung: QualityLevel = this.rung(level);
      if (rung.nearScale < current.nearScale) break;
      if (rung.scriptCost <= current.scriptCost * Math.min(share, 1)) return level;
    }
    return -1;
  }
}
