// The quality ladder as the governor sees it: the estimated cost of each level, and the range of levels in
// use. Level 0 is the best picture. The estimates only size a step; measured frames decide whether it worked.

export interface QualityLevel {
  /** GPU time, relative to full quality. An optional extra, such as antialiasing, costs more than 1. */
  readonly pixelCost: number;
  /** Script time, relative to full quality. */
  readonly scriptCost: number;
  /** Resolution of the near layer, as a share of the canvas's width. */
  readonly nearScale: number;
}

/** Down to this near scale the picture is still sharp enough to prefer 90 frames a second to 45. */
const SHARP_SCALE = 0.8;

const isPositive = (value: number): boolean => Number.isFinite(value) && value > 0;

export class Ladder {
  /** The best and the cheapest level in use. They are equal while the level is fixed. */
  top: number = 0;
  bottom: number;
  /** The pixel cost of each level under the conditions to come, or null if the levels' own costs apply. */
  forecast: readonly number[] | null = null;
  private readonly levels: readonly QualityLevel[];

  constructor(levels: readonly QualityLevel[]) {
    if (levels.length === 0) throw new RangeError("The ladder needs at least one rung.");
    for (const [level, { pixelCost, scriptCost, nearScale }] of levels.entries()) {
      if (![pixelCost, scriptCost, nearScale].every(isPositive)) {
        throw new RangeError(`Rung ${level} needs a positive pixelCost, scriptCost and nearScale.`);
      }
    }
    this.levels = levels;
    this.bottom = levels.length - 1;
  }

  /** Full quality: the best level in use that is not an optional extra. */
  get full(): number {
    return this.bestWithinUsualCost(1);
  }

  /** The cheapest level in use whose near scale is at least `SHARP_SCALE`, or else the top one. */
  get lowestSharp(): number {
    let level = this.top;
    while (level < this.bottom && this.get(level + 1).nearScale >= SHARP_SCALE) level++;
    return level;
  }

  get(level: number): QualityLevel {
    const found: QualityLevel | undefined = this.levels[level];
    if (found === undefined) throw new RangeError(`The ladder has no level ${level}.`);
    return found;
  }

  pixelCost(level: number): number {
    return this.forecast?.[level] ?? this.get(level).pixelCost;
  }

  /** Throws unless `pixelCosts` could be this ladder's forecast. */
  checkForecast(pixelCosts: readonly number[]): void {
    if (pixelCosts.length !== this.levels.length || !pixelCosts.every(isPositive))
      throw new RangeError(`A forecast needs a positive cost for each of the ${this.levels.length} rungs.`);
  }

  /** Restricts the ladder to one level. Null lifts the restriction. */
  fix(level: number | null): void {
    if (level !== null) this.get(level); // Throws if there is no such level.
    this.top = level ?? 0;
    this.bottom = level ?? this.levels.length - 1;
  }

  /** The nearest level in use. A saved level may be damaged, or come from a ladder of another length. */
  clamp(level: number): number {
    return Number.isFinite(level) ? Math.min(this.bottom, Math.max(this.top, Math.round(level))) : this.full;
  }

  /** The best level whose pixel cost is at most `pixelCost`, or else the bottom one. */
  bestWithinCost(pixelCost: number): number {
    let level = this.top;
    while (level < this.bottom && this.pixelCost(level) > pixelCost) level++;
    return level;
  }

  /** Like `bestWithinCost`, but by the levels' own costs, whatever the forecast. */
  bestWithinUsualCost(pixelCost: number): number {
    let level = this.top;
    while (level < this.bottom && this.get(level).pixelCost > pixelCost) level++;
    return level;
  }

  /** The best level below `from` that has the same resolution and at most `share` of its script time, or -1. */
  bestSavingScript(from: number, share: number): number {
    const current: QualityLevel = this.get(from);
    for (let level = from + 1; level <= this.bottom; level++) {
      const { nearScale, scriptCost } = this.get(level);
      if (nearScale < current.nearScale) break;
      if (scriptCost <= current.scriptCost * Math.min(share, 1)) return level;
    }
    return -1;
  }
}
