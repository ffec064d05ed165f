// The debug overlay's entry point. It builds the pages, and hooks into the frame loop while it is shown. It
// is loaded on demand, and does no work while hidden.

import type { App } from "../app/app.ts";
import type { DebugHooks } from "../app/loop/frame-loop.ts";
import { ArtificialLoad } from "./artificial-load.ts";
import { FrameTimeGraph } from "./frame-time-graph.ts";
import { KnobControls } from "./knob-controls.ts";
import { addElement, create, Panel } from "./panel.ts";
import { Playback } from "./playback.ts";
import { STANDARD_SETTINGS } from "./settings-format.ts";
import { addSharePage } from "./share-page.ts";
import {
  describeCells,
  describeDropped,
  describeLayers,
  describeLights,
  describeMemory,
  describePasses,
  describeQueue,
  describeTiming,
} from "./stats-text.ts";
import { TimeOfDay } from "./time-of-day.ts";
import { DebugViews } from "./views/debug-views.ts";

/**
 * How often the stats are rewritten. Doing it every frame would add text layout to the frame times being
 * measured.
 */
const REFRESH_INTERVAL_MS = 200;

/** The title bar's frame rate is the median of this many frames. */
const FPS_WINDOW_FRAMES = 30;

export class Overlay implements DebugHooks {
  private readonly panel = new Panel();
  private readonly graph = new FrameTimeGraph();
  private readonly timing = create("pre", {});
  private readonly counters = create("pre", {});
  private readonly knobControls: KnobControls;
  private readonly views: DebugViews;
  private readonly playback: Playback;
  private readonly timeOfDay: TimeOfDay;
  private readonly load: ArtificialLoad;
  private sinceRefreshMs = Infinity;

  constructor(private readonly app: App) {
    this.knobControls = new KnobControls(app);
    this.views = new DebugViews(app);
    this.playback = new Playback(app);
    this.timeOfDay = new TimeOfDay(app);
    this.load = new ArtificialLoad(app.graphics);
    this.buildPages();
  }

  /**
   * Shows or hides the overlay. Hiding keeps knob and tuning changes, but suspends the debug views, the time
   * controls and the artificial load.
   */
  show(isShown: boolean): void {
    const { loop } = this.app;
    this.panel.element.hidden = !isShown;
    loop.debugHooks = isShown ? this : null;
    if (!isShown) this.views.suspend();
    this.timeOfDay.apply(isShown);
    loop.redraw();
  }

  gameSeconds(elapsedSeconds: number): number {
    return this.playback.gameSeconds(elapsedSeconds);
  }

  draw(draw: () => void): void {
    this.timeOfDay.apply(true);
    this.views.draw(draw);
    this.load.run();
  }

  frameDrawn(frameMs: number, scriptMs: number): void {
    const { isGoverned, governor } = this.app.quality;
    const { budgetMs, level } = isGoverned ? governor : { budgetMs: Number.NaN, level: Number.NaN };
    if (frameMs > 0) this.graph.add({ frameMs, scriptMs, budgetMs, level });
    this.sinceRefreshMs += frameMs;
    if (this.sinceRefreshMs < REFRESH_INTERVAL_MS) return;
    this.sinceRefreshMs = 0;
    this.refreshStats();
  }

  private buildPages(): void {
    const { panel, knobControls, views, playback, timeOfDay, load, app } = this;
    const titles = ["Stats", "Knobs", "Flight", "Views", "Time", "Share"];
    const { pages } = panel.pane.addTab({ pages: titles.map((title) => ({ title })) });
    const [stats, knobs, flight, viewsPage, time, share] = pages;
    if (!stats || !knobs || !flight || !viewsPage || !time || !share) throw new Error("A page is missing.");

    addElement(stats, this.graph.canvas);
    addElement(stats, this.timing);
    load.addControls(panel, stats);
    addElement(stats, this.counters);
    knobControls.addKnobs(panel, knobs);
    knobControls.addTuning(panel, flight);
    views.addControls(panel, viewsPage);
    timeOfDay.addControls(panel, time);
    playback.addControls(panel, time);
    addSharePage(share, {
      seed: () => app.session.driver.flight.city.spec.seed,
      settings: () => knobControls.settings,
      apply: (settings) => {
        knobControls.apply(settings);
        panel.refresh();
      },
      reset: () => {
        knobControls.apply(STANDARD_SETTINGS);
        for (const part of [views, playback, timeOfDay, load]) part.reset();
        panel.refresh();
      },
    });
  }

  private refreshStats(): void {
    const { panel, graph, app } = this;
    const { renderer } = app.graphics;
    const { cells } = renderer;
    const frameMs = graph.percentile("frameMs", 0.5, FPS_WINDOW_FRAMES);
    panel.pane.title = frameMs > 0 ? `Debug · ${Math.round(1000 / frameMs)} fps` : "Debug";
    if (!panel.pane.expanded) return;
    panel.refresh();
    graph.paint();
    this.timing.textContent = describeTiming(graph, app);
    this.counters.textContent = [
      describePasses(renderer),
      describeLayers(renderer),
      [describeLights(renderer), describeDropped(renderer), describeMemory(app), describeCells(cells)].join(
        "\n",
      ),
      describeQueue(cells),
    ].join("\n\n");
  }
}
