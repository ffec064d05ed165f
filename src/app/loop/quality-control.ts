// Decides which knobs the renderer gets: pinned ones from a link or the overlay, a tier from the
// settings, or the governor's rung.

import { Governor } from "../../quality/governor/governor.ts";
import type { Knobs } from "../../quality/knobs.ts";
import { ANTIALIASED, LADDER, type QualityRung, TIER_RUNGS } from "../../quality/ladder.ts";
import { PRESETS } from "../../quality/presets.ts";
import type { Renderer } from "../../render/renderer.ts";
import type { UrlParams } from "../boot/url-params.ts";
import type { SaveStore } from "../save/save-store.ts";

/** At this pixel ratio and above, edges are too fine to crawl. */
const DENSE_SCREEN = 2;

/** The least that the canvas's pixel ratio is ever lowered to. */
const LAST_RESORT_RATIO = 2;

export class QualityControl {
  governor: Governor;
  /** Fixed knobs. While they are set, the governor is off. */
  private pinned: Knobs | null = null;
  private readonly time: Knobs["time"];
  private ladder: readonly QualityRung[] = LADDER;
  private reserve: readonly Knobs[] = [];

  constructor(
    private readonly renderer: Renderer,
    private readonly saveStore: SaveStore,
    { preset, knobs }: Pick<UrlParams, "preset" | "knobs">,
  ) {
    // The time of day is no matter of quality, so a link that sets only that leaves the governor on.
    const { time = "cycle", ...others } = knobs;
    this.time = time;
    if (preset || Object.keys(others).length > 0)
      this.pinned = { ...PRESETS[preset ?? "extended"], ...knobs };
    this.governor = this.createGovernor();
    this.apply();
  }

  get isGoverned(): boolean {
    return this.pinned === null;
  }

  /** The pixel ratio that the canvas may have for the next run. */
  get maxPixelRatio(): number {
    return this.isGoverned && this.governor.fixedCostTooDear ? LAST_RESORT_RATIO : Infinity;
  }

  /** Null hands control back to the settings. */
  pin(knobs: Knobs | null): void {
    this.pinned = knobs;
    this.apply();
  }

  settingsChanged(): void {
    this.saveLevel();
    this.governor = this.createGovernor();
    this.apply();
  }

  /** Asked on every animation frame. */
  shouldDraw(timestampMs: number): boolean {
    if (this.pinned) return true;
    const isDue = this.governor.shouldDraw(timestampMs);
    const knobs = this.ladder[this.governor.level]?.knobs;
    if (knobs && knobs !== this.renderer.knobs) this.renderer.configure(knobs, this.reserve);
    return isDue;
  }

  frameDrawn(scriptMs: number, costsWhatFlightCosts: boolean): void {
    if (!this.pinned) this.governor.frameDrawn(scriptMs, costsWhatFlightCosts);
  }

  /** Keeps the governor's level for the next visit. */
  saveLevel(): void {
    const level = this.governor.level - (this.ladder.length - LADDER.length);
    if (this.pinned || this.ladder.length === 1 || level === this.saveStore.save.qualityLevel) return;
    this.saveStore.change((save) => {
      save.qualityLevel = level;
    });
  }

  private createGovernor(): Governor {
    const { settings, qualityLevel } = this.saveStore.save;
    const { quality, resolution, batterySaver } = settings;
    const full = devicePixelRatio < DENSE_SCREEN && !batterySaver ? [ANTIALIASED, ...LADDER] : LADDER;
    const rungs = quality === "auto" ? full : [TIER_RUNGS[quality]];
    this.ladder = rungs
      .map((rung) => (resolution ? atScale(rung, resolution) : rung))
      .map((rung) => ({ ...rung, knobs: { ...rung.knobs, time: this.time } }));
    this.reserve = this.ladder.map(({ knobs }) => knobs);
    const governor = new Governor(this.ladder, qualityLevel + full.length - LADDER.length);
    governor.setBatterySaver(batterySaver);
    if (quality !== "auto") governor.setFixedLevel(0);
    return governor;
  }

  private apply(): void {
    const knobs = this.pinned ?? this.ladder[this.governor.level]?.knobs;
    if (knobs) this.renderer.configure(knobs, this.pinned ? [knobs] : this.reserve);
  }
}

/** A rung with its resolution fixed. What it saved by scaling is taken back out of its cost. */
function atScale(rung: QualityRung, nearScale: number): QualityRung {
  const unscaled = LADDER.findLast((each) => each.nearScale === 1) ?? rung;
  const pixelCost =
    rung.nearScale === 1 ? rung.pixelCost : unscaled.pixelCost * (0.9 + 0.1 * rung.scriptCost);
  return { ...rung, nearScale, pixelCost, knobs: { ...rung.knobs, nearScale } };
}
