// Holds the one resolved set of knobs. Knobs pinned by the link or the overlay win; otherwise the settings
// choose a ladder, and the governor chooses a level on it. Every change is pushed to the renderer, and
// nothing reads knobs back from there.

import { CostForecast } from "../../quality/cost-forecast.ts";
import { Governor } from "../../quality/governor/governor.ts";
import { DEFAULT_KNOBS, type Knobs } from "../../quality/knobs.ts";
import { LADDER } from "../../quality/ladder.ts";
import { ladderFor, pinnedByLink } from "../../quality/resolve-knobs.ts";
import type { Scene } from "../../quality/scenes.ts";
import type { Gpu } from "../../render/gpu/gpu.ts";
import type { UrlParams } from "../boot/url-params.ts";
import type { SaveStore } from "../save/save-store.ts";

/** The canvas's pixel ratio is capped at this when even the lowest quality level is too slow. */
const LAST_RESORT_PIXEL_RATIO = 2;

export class QualityControl {
  knobs: Knobs = DEFAULT_KNOBS;
  /** Every set that `knobs` may become without the player doing anything. */
  reachable: readonly Knobs[] = [];
  governor: Governor;
  /** While knobs are pinned, the governor is off. */
  private pinned: Knobs | null;
  private held: Knobs | null = null;
  private levels: readonly Knobs[] = [];
  private forecast = new CostForecast([]);

  constructor(
    private readonly saveStore: SaveStore,
    private readonly params: Pick<UrlParams, "preset" | "knobs">,
    private readonly gpu: Pick<Gpu, "isCanvasMultisampled" | "gl">,
    private readonly onChange: (knobs: Knobs, reachable: readonly Knobs[]) => void,
  ) {
    this.pinned = pinnedByLink(params.preset, params.knobs);
    this.governor = this.createGovernor();
    this.resolve();
  }

  get isGoverned(): boolean {
    return this.pinned === null;
  }

  /** The highest pixel ratio that the canvas may have for the next run. */
  get maxPixelRatio(): number {
    return this.isGoverned && this.governor.fixedCostTooDear ? LAST_RESORT_PIXEL_RATIO : Infinity;
  }

  /** Null hands control back to the settings and the governor. */
  pin(knobs: Knobs | null): void {
    this.pinned = knobs;
    this.resolve();
  }

  /** For Photo: overrides every other source of knobs, and stops the governor where it is. Null lets go. */
  hold(knobs: Knobs | null): void {
    this.held = knobs;
    this.resolve();
  }

  settingsChanged(): void {
    this.saveLevel();
    this.governor = this.createGovernor();
    this.resolve();
  }

  /** Tells the governor which scene is being drawn, and which will be in a few seconds. */
  expectScenes(now: Scene, soon: Scene): void {
    if (!this.held) this.governor.setForecast(this.forecast.costsFor(now, soon));
  }

  /** Call on every animation frame. The governor may change level, or skip the frame to hold a lower frame rate. */
  shouldDraw(timestampMs: number): boolean {
    if (this.pinned || this.held) return true;
    const isDue = this.governor.shouldDraw(timestampMs);
    if (this.levels[this.governor.level] !== this.knobs) this.resolve();
    return isDue;
  }

  /** `isRepresentative` is false for frames that cost more or less than flight does, such as a menu's. */
  frameDrawn(scriptMs: number, isRepresentative: boolean): void {
    if (!this.pinned && !this.held) this.governor.frameDrawn(scriptMs, isRepresentative);
  }

  /** Stores the governor's level, so that the next visit starts there. */
  saveLevel(): void {
    const level = this.governor.usualLevel - this.extraLevels;
    if (this.pinned || this.levels.length === 1 || level === this.saveStore.save.qualityLevel) return;
    this.saveStore.change((save) => {
      save.qualityLevel = level;
    });
  }

  /** The save counts levels from the top of `LADDER`, and some devices get an antialiased level above that. */
  private get extraLevels(): number {
    return Math.max(0, this.levels.length - LADDER.length);
  }

  private createGovernor(): Governor {
    const { settings, qualityLevel } = this.saveStore.save;
    const { isCanvasMultisampled, gl } = this.gpu;
    const canvasPixels = gl.canvas.width * gl.canvas.height;
    const device = { isCanvasMultisampled, canvasPixels, savedLevel: qualityLevel };
    const ladder = ladderFor(settings, device, this.params.knobs.time ?? "cycle");
    this.levels = ladder.map(({ knobs }) => knobs);
    this.forecast = new CostForecast(ladder);
    const governor = new Governor(ladder, qualityLevel + this.extraLevels);
    governor.setBatterySaver(settings.batterySaver);
    if (settings.quality !== "auto") governor.setFixedLevel(0);
    return governor;
  }

  private resolve(): void {
    const fixed = this.held ?? this.pinned;
    this.knobs = fixed ?? this.levels[this.governor.level] ?? this.knobs;
    this.reachable = fixed ? [fixed] : this.levels;
    this.onChange(this.knobs, this.reachable);
  }
}
