// The debug overlay: lays out its pages, and directs the frame while it is shown. It is loaded on
// demand, and once hidden it does no work.

import type { Session } from "../app/boot/start-game.ts";
import type { Director } from "../app/loop/frame-loop.ts";
import { Load } from "./artificial-load.ts";
import { Plot } from "./frame-time-graph.ts";
import { Tuner } from "./knob-controls.ts";
import { addElement, create, Panel } from "./panel.ts";
import { Playback } from "./playback.ts";
import { STANDARD_SETTINGS } from "./settings-format.ts";
import { addSharing } from "./share-page.ts";
import {
  describeCells,
  describeLights,
  describeMemory,
  describePasses,
  describeQueue,
  describeTiming,
} from "./stats-text.ts";
import { Daylight } from "./time-of-day.ts";
import { Views } from "./views/debug-views.ts";

/** Often enough to follow, and seldom enough that laying out text does not spoil what it measures. */
const REPORT_EVERY_MS = 200;

/** The title bar's frame rate is the median of this many frames. */
const RATE_FRAMES = 30;

export class Overlay implements Director {
  private readonly panel = new Panel();
  private readonly plot = new Plot();
  private readonly timing = create("pre", {});
  private readonly figures = create("pre", {});
  private readonly tuner: Tuner;
  private readonly views: Views;
  private readonly playback: Playback;
  private readonly daylight: Daylight;
  private readonly load: Load;
  private sinceReportMs = Infinity;

  constructor(private readonly session: Session) {
    this.tuner = new Tuner(session);
    this.views = new Views(session);
    this.playback = new Playback(session.game);
    this.daylight = new Daylight(session);
    this.load = new Load(session.studio);
    this.layOut();
  }

  /** Hiding it keeps the knobs and the tuning, and suspends the views, the hold on time and the load. */
  show(isShown: boolean): void {
    const { loop } = this.session;
    this.panel.element.hidden = !isShown;
    loop.director = isShown ? this : null;
    if (!isShown) this.views.suspend();
    this.daylight.apply(isShown);
    loop.redraw();
  }

  gameSeconds(elapsedSeconds: number): number {
    return this.playback.gameSeconds(elapsedSeconds);
  }

  draw(draw: () => void): void {
    this.daylight.apply(true);
    this.views.draw(draw);
    this.load.spend();
  }

  frameDrawn(frameMs: number, scriptMs: number): void {
    const { isGoverned, governor } = this.session.quality;
    const { budgetMs, level } = isGoverned ? governor : { budgetMs: Number.NaN, level: Number.NaN };
    if (frameMs > 0) this.plot.add({ frameMs, scriptMs, budgetMs, level });
    this.sinceReportMs += frameMs;
    if (this.sinceReportMs < REPORT_EVERY_MS) return;
    this.sinceReportMs = 0;
    this.report();
  }

  private layOut(): void {
    const { panel, tuner, views, playback, daylight, load, session } = this;
    const titles = ["Stats", "Knobs", "Flight", "Views", "Time", "Share"];
    const { pages } = panel.pane.addTab({ pages: titles.map((title) => ({ title })) });
    const [stats, knobs, flight, looks, time, share] = pages;
    if (!stats || !knobs || !flight || !looks || !time || !share) throw new Error("A page is missing.");

    addElement(stats, this.plot.canvas);
    addElement(stats, this.timing);
    load.addControls(panel, stats);
    addElement(stats, this.figures);
    tuner.addKnobs(panel, knobs);
    tuner.addTuning(panel, flight);
    views.addControls(panel, looks);
    daylight.addControls(panel, time);
    playback.addControls(panel, time);
    addSharing(share, {
      seed: () => session.game.run.flight.city.spec.seed,
      settings: () => tuner.settings,
      apply: (settings) => {
        tuner.apply(settings);
        panel.refresh();
      },
      reset: () => {
        tuner.apply(STANDARD_SETTINGS);
        for (const part of [views, playback, daylight, load]) part.reset();
        panel.refresh();
      },
    });
  }

  private report(): void {
    const { panel, plot, session } = this;
    const { renderer } = session.studio;
    const { gpu, cells } = renderer;
    const frameMs = plot.percentile("frameMs", 0.5, RATE_FRAMES);
    panel.pane.title = frameMs > 0 ? `Debug · ${Math.round(1000 / frameMs)} fps` : "Debug";
    if (!panel.pane.expanded) return;
    panel.refresh();
    plot.paint();
    this.timing.textContent = describeTiming(plot, session);
    this.figures.textContent = [
      describePasses(gpu.passes),
      [describeLights(renderer), describeMemory(session), describeCells(cells)].join("\n"),
      describeQueue(cells),
    ].join("\n\n");
  }
}
