// The photograph on a postcard's results. It is the live scene only until that has loaded. It is then copied, which
// frees the renderer to load the take-off behind the menu, so that another try starts at once.

import { paperById } from "../../flight/plane-kinds.ts";
import { release } from "../../platform/canvas.ts";
import { ImpactScene } from "../../render/actors/impact-scene.ts";
import type { Scene, ScreenArea } from "../../render/actors/scene.ts";
import type { GraphicsContext } from "../boot/graphics-context.ts";
import type { PostcardRun } from "./postcard-run.ts";
import { createPrint, printFrame } from "./print-frame.ts";
import { StillScene } from "./still-scene.ts";

/** A landing no deeper than this many metres is an opening, such as a letter box, and looks best from outside. */
const OPENING_DEPTH = 3;

/** It is copied once it is clear this many metres out. Waiting for the horizon would hold up the take-off. */
const CLEAR_METRES = 600;

/** The menu has covered the screen by this time, so the change of scene is not seen. */
const COVERED_SECONDS = 0.3;

type Ending = Scene & { frameIn(area: ScreenArea): void };

/** The crash, the plane at rest, or its approach to an opening or to a landing that it missed. */
function endingOf(run: PostcardRun, { loadedModels }: GraphicsContext): Ending {
  const { flight, driver, start } = run;
  if (flight.crashedInto) {
    const impact = new ImpactScene(flight, flight.crashedInto, paperById(driver.options.paper));
    return Object.assign(impact, { daySeconds: driver.daySeconds, frameIn: impact.frame });
  }
  const isAtRest = flight.outcome === "landed" && flight.postcard.landing.depth > OPENING_DEPTH;
  const moment = (!isAtRest && run.moments[flight.outcome === "missed" ? "miss" : "approach"]) || run.moment;
  return new StillScene(start.city, moment, loadedModels.baked.shapes, isAtRest);
}

export class EndingPhoto {
  /** Null while the photograph is still the live scene. */
  picture: HTMLCanvasElement | null = null;
  private readonly ending: Ending;
  private readonly takeOff: Scene;
  private area: ScreenArea | null = null;
  private seconds = 0;
  private hasBeenStreamed = false;

  constructor(
    run: PostcardRun,
    private readonly graphics: GraphicsContext,
  ) {
    this.ending = endingOf(run, graphics);
    this.takeOff = run.again().driver;
  }

  get scene(): Scene {
    return this.picture ? this.takeOff : this.ending;
  }

  frameIn(area: ScreenArea): void {
    this.area = area;
    this.hasBeenStreamed = false;
    this.ending.frameIn(area);
  }

  /** Call in every frame, before it is drawn. */
  update(elapsedSeconds: number): void {
    const { graphics, area, hasBeenStreamed } = this;
    const { renderer, canvas } = graphics;
    this.hasBeenStreamed = true;
    this.seconds += elapsedSeconds;
    if (this.picture || !area || !hasBeenStreamed || this.seconds < COVERED_SECONDS) return;
    if (!renderer.isSettled && renderer.view.hazeEnd < CLEAR_METRES) return;
    const print = createPrint(area.width * canvas.width, area.height * canvas.height);
    if (print && printFrame(graphics, this.ending, area, print)) this.picture = print.canvas;
  }

  dispose(): void {
    if (this.picture) release(this.picture);
  }
}
