// Renders any frame of the benchmark's route as the game would: the city, the plane ahead of the camera, and
// an animated HUD.

import type { GraphicsContext } from "../app/boot/graphics-context.ts";
import { City } from "../city/city.ts";
import { rowAt, TICK_RATE } from "../city/grid.ts";
import { Flight } from "../flight/flight.ts";
import { STANDARD_TUNING } from "../flight/tuning.ts";
import { DEFAULT_KNOBS, type Knobs } from "../quality/knobs.ts";
import { CourseMarks } from "../render/actors/course-marks.ts";
import { Particles } from "../render/actors/particles.ts";
import { PlaneActor } from "../render/actors/plane-actor.ts";
import { addPowerUpsAndVents } from "../render/actors/power-ups.ts";
import { CHASE_OFFSET } from "../render/camera/chase-camera.ts";
import type { FrameContent } from "../render/frame-content.ts";
import type { Pass } from "../render/frame-passes.ts";
import { FLIGHT_UPLOAD_BYTES } from "../render/renderer.ts";
import { type HudState, INITIAL_HUD_STATE, type PopUp } from "../ui/hud-state.ts";
import { BakeCache } from "./bake-cache.ts";
import { CameraPath } from "./camera-path.ts";
import { findLegs, type Place, placeStops, type Stop } from "./measurements/stops.ts";
import type { Plan } from "./plan.ts";
import { spreadWorkOf } from "./spread-work.ts";

/** The plane's offset from the camera, in metres, matching the game's chase camera. */
const PLANE = { ahead: CHASE_OFFSET.behind, below: CHASE_OFFSET.above } as const;

/**
 * The space that must be free of colliders for a view to count as unobstructed, in metres around the camera
 * and ahead of it.
 */
const CLEARANCE = { around: 3, ahead: 24 } as const;

/**
 * Simulated HUD activity, about that of a good player. The intervals between stars and stunts, and a pop-up's
 * duration, are in frames.
 */
const HUD_ACTIVITY = { starEvery: 40, stuntEvery: 150, popUpFor: 50, multiplier: 3 } as const;
const POP_UPS: readonly PopUp[] = ["Close +60", "Thread +120"].map((text) => ({ text, isBad: false }));

export class RouteRenderer {
  readonly path: CameraPath;
  readonly bakeCache: BakeCache;
  /** The knobs of the case being drawn. */
  knobs: Knobs = DEFAULT_KNOBS;
  private readonly actor: PlaneActor;
  private readonly courseMarks: CourseMarks;
  private readonly particles = new Particles();
  private wasRestored = false;
  private readonly removeRestoreListener: () => void;

  constructor(
    readonly graphics: GraphicsContext,
    readonly plan: Plan,
  ) {
    const { renderer, catalogue } = graphics;
    const { maxRenderSize } = renderer.gpu.limits;
    if (Math.max(plan.width, plan.height) > maxRenderSize)
      throw new Error(`size: this GPU draws at most ${maxRenderSize} pixels on a side.`);
    const { queue } = renderer.cells.streamer;
    const city = new City({ seed: plan.seed }, catalogue);
    this.path = new CameraPath(plan.route, city.route);
    this.actor = new PlaneActor(new Flight(city, { start: 0, immortal: true, tuning: STANDARD_TUNING }));
    this.courseMarks = new CourseMarks(this.actor.flight);
    this.bakeCache = new BakeCache(queue.bake);
    queue.bake = this.bakeCache.bake;
    renderer.setCity(city);
    this.resize(1);
    this.removeRestoreListener = renderer.gpu.onRestore(() => {
      this.wasRestored = true;
    });
  }

  /**
   * Reconnects the load queue directly to the worker, bypassing the cache, and stops listening for context
   * restores.
   */
  close(): void {
    this.graphics.renderer.cells.streamer.queue.bake = this.bakeCache.worker;
    this.removeRestoreListener();
  }

  /**
   * Throws if the WebGL context has been lost during the run. Draws into a lost context take no time, so even
   * a brief loss invalidates the timings.
   */
  checkContext(): void {
    if (this.wasRestored || this.graphics.renderer.gpu.gl.isContextLost())
      throw new Error("The graphics context was lost during the run.");
  }

  /** Resizes the canvas to `scale` times the plan's width and height. */
  resize(scale: number): void {
    const { width, height, ratio } = this.plan;
    const insets = { top: 0, right: 0, bottom: 0, left: 0 };
    this.graphics.resize({ width: width / ratio, height: height / ratio, ratio: ratio * scale, ...insets });
    // Create the HUD's textures now, as the game does before take-off, so that the first measured frame does
    // not pay for them.
    this.graphics.ui.prepareFlight([]);
  }

  configure(knobs: Knobs, reachable: readonly Knobs[]): void {
    this.knobs = knobs;
    this.graphics.renderer.configure(knobs, reachable);
  }

  /**
   * Applies `knobs` and reloads the view at `frame` from scratch, so that results do not depend on the
   * previous case. `reachable` lists the knob sets that may be switched to later, so their resources are
   * prepared too. A reused layer is drawn in the frames before, so that its pictures are at their oldest.
   */
  async startAt(knobs: Knobs, frame: number, reachable: readonly Knobs[] = [knobs]): Promise<void> {
    const { renderer } = this.graphics;
    this.configure(knobs, reachable);
    await renderer.linked;
    renderer.cells.streamer.restart(renderer.city.spec);
    const { cycle, passes } = spreadWorkOf(knobs);
    for (let ago = cycle - 1; ago > 0; ago--) {
      await this.load(frame - ago);
      this.drawWorld(frame - ago, passes);
    }
    await this.load(frame);
  }

  /** Resolves when every city cell that the frame needs has been baked and uploaded to the GPU. */
  async load(frame: number): Promise<void> {
    const { renderer } = this.graphics;
    do {
      await this.bakeCache.idle();
      this.checkContext();
      renderer.prepare(this.path.poseAt(frame), Infinity, Infinity);
    } while (renderer.pendingCells > 0);
  }

  /**
   * Does one frame's CPU work: streaming, the HUD and submitting draws. The GPU may still be drawing when it
   * returns.
   */
  draw(frame: number, elapsedSeconds = 1 / TICK_RATE, uploadBudget = FLIGHT_UPLOAD_BYTES): void {
    const { renderer, ui } = this.graphics;
    const content = this.contentAt(frame);
    renderer.gpu.beginFrame();
    renderer.prepare(content.pose, elapsedSeconds, uploadBudget);
    ui.update(this.hudAt(frame), elapsedSeconds);
    this.graphics.draw(content);
  }

  drawWorld(frame: number, passes?: readonly Pass[]): void {
    this.graphics.renderer.gpu.beginFrame();
    this.graphics.renderer.drawWorld(this.contentAt(frame), passes);
  }

  drawHud(frame: number): void {
    const { renderer, ui } = this.graphics;
    ui.update(this.hudAt(frame), 1 / TICK_RATE);
    ui.paint();
    renderer.drawGui(ui.cards);
  }

  /**
   * Whether no obstacle is close to the camera at this frame. A route can pass through a seed's obstacles,
   * and a view blocked by one would be unrealistically cheap to draw.
   */
  private isClear(frame: number): boolean {
    const eye = this.path.poseAt(frame);
    const { collisionWorld } = this.actor.flight;
    return ![...collisionWorld.colliders(rowAt(eye.z)), ...collisionWorld.colliders(rowAt(eye.z) + 1)].some(
      ({ x, y, z, half }) =>
        Math.abs(x - eye.x) < half.x + CLEARANCE.around &&
        Math.abs(y - eye.y) < half.y + CLEARANCE.around &&
        z + half.z > eye.z - CLEARANCE.around &&
        z - half.z < eye.z + CLEARANCE.ahead,
    );
  }

  /** Where the camera is at this frame, for the report. */
  placeAt(frame: number): Place {
    const metres = this.path.pointAt(frame).z;
    const { district, stretch } = this.actor.flight.city.route.section(rowAt(metres));
    return { frame, metres, district: district.title, stretch };
  }

  /** The stops that together time this many frames. */
  stops(timedFrames: number): Stop[] {
    return placeStops(timedFrames, findLegs(this.path, this.actor.flight.city.route), (frame) =>
      this.isClear(frame),
    );
  }

  private contentAt(frame: number): FrameContent {
    const { actor, courseMarks, path } = this;
    const { x, y, z } = path.pointAt(frame, PLANE.ahead);
    Object.assign(actor.plane, { x, y: y - PLANE.below, z, tick: frame, speed: path.route.speed });
    actor.followRoute();
    Object.assign(actor.plane, { routeX: actor.position.x - x, routeY: actor.position.y - actor.plane.y });
    courseMarks.update(actor.plane, Infinity);
    const pose = path.poseAt(frame);
    return {
      pose,
      tick: frame,
      planeZ: actor.plane.z,
      focus: courseMarks.focus,
      // Freeze the day-night cycle, so that each case is measured at the time of day that its knobs specify.
      daySeconds: 0,
      planeLight: actor.position,
      isTaken: () => false,
      addActors: (list) => {
        courseMarks.addTo(list, pose);
        actor.addTo(list, pose);
        addPowerUpsAndVents(list, actor.flight, pose, frame);
        this.particles.addTo(list, actor, false);
      },
    };
  }

  private hudAt(frame: number): HudState | null {
    if (!this.knobs.hud) return null;
    const { y, z } = this.path.pointAt(frame, PLANE.ahead);
    const sinceStunt = frame % HUD_ACTIVITY.stuntEvery;
    const popUp = POP_UPS[Math.floor(frame / HUD_ACTIVITY.stuntEvery) % POP_UPS.length];
    return {
      ...INITIAL_HUD_STATE,
      score: Math.floor(z),
      stars: Math.floor(frame / HUD_ACTIVITY.starEvery),
      height: this.actor.flight.city.route.heightFraction({ y: y - PLANE.below, z }),
      multiplier: HUD_ACTIVITY.multiplier,
      multiplierLeft: 1 - sinceStunt / HUD_ACTIVITY.stuntEvery,
      popUp: (sinceStunt < HUD_ACTIVITY.popUpFor && popUp) || null,
    };
  }
}
