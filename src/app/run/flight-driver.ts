// A flight in real time: steps the rules at their fixed rate, records them, and shows the plane
// between two steps.

import { TICK_RATE } from "../../city/grid.ts";
import type { Command } from "../../flight/command.ts";
import { EVENT } from "../../flight/events.ts";
import type { Flight } from "../../flight/flight.ts";
import { paperById } from "../../flight/plane-kinds.ts";
import { Ghost, Recorder, type Replay } from "../../flight/replay/replay.ts";
import type { Point } from "../../math/shapes.ts";
import { worldSecondsAfterCrash } from "../../render/actors/crash-effect.ts";
import { GhostActor } from "../../render/actors/ghost-actor.ts";
import { Particles } from "../../render/actors/particles.ts";
import { PlaneActor } from "../../render/actors/plane-actor.ts";
import { addPowerUpsAndVents, addRibbon } from "../../render/actors/power-ups.ts";
import { ChaseCamera } from "../../render/chase-camera.ts";
import type { FrameContent } from "../../render/frame-content.ts";
import type { InstanceList } from "../../render/instances/instance.ts";
import type { Pose } from "../../render/view.ts";

export interface Pilot {
  command(): Command;
}

export interface DriverOptions {
  /** An id from `PAPERS`. */
  paper?: string | undefined;
  /** Flies alongside. It must be of this city, and under these rules. */
  ghost?: Replay | null | undefined;
  /** What a continued run had already flown, or null if that is not known. */
  flown?: readonly Command[] | null | undefined;
  /** Where the ribbon hangs, in metres; 0 for none. */
  bestDistance?: number | undefined;
  /** May be changed in flight, through `Run.options`. */
  reducedMotion?: boolean | undefined;
  /** Called after every tick of the flight, up to and including a crash, to read its events. */
  onTick?: ((flight: Flight) => void) | undefined;
}

/** Keeps rounding from losing a tick when frames add up to exactly one. */
const ROUNDING = 1e-6;

const HIT_EVENTS = EVENT.graze | EVENT.bump | EVENT.shieldUsed | EVENT.crash;

export class FlightDriver implements FrameContent {
  readonly actor: PlaneActor;
  readonly ghost: Ghost | null;
  private readonly recorder: Recorder;
  private readonly camera: ChaseCamera;
  private readonly ghostActor: GhostActor | null;
  private readonly particles = new Particles();
  /** Time not yet stepped, in ticks. */
  private pendingTicks = 0;

  constructor(
    readonly flight: Flight,
    private readonly pilot: Pilot,
    readonly options: DriverOptions = {},
  ) {
    this.actor = new PlaneActor(flight, paperById(options.paper));
    this.ghost = options.ghost ? new Ghost(options.ghost, flight.city) : null;
    for (let tick = 0; tick < flight.plane.tick; tick++) this.ghost?.step();
    this.recorder = new Recorder(options.flown);
    this.ghostActor = this.ghost && new GhostActor(this.ghost);
    this.camera = new ChaseCamera(flight);
    this.camera.update(flight.plane, Infinity, options.reducedMotion ?? false);
  }

  get pose(): Pose {
    return this.camera.pose;
  }

  /** The city coasts on after a crash, though the flight's tick has stopped. */
  get tick(): number {
    return this.actor.plane.tick + worldSecondsAfterCrash(this.actor.secondsSinceCrash) * TICK_RATE;
  }

  get daySeconds(): number {
    return this.tick / TICK_RATE;
  }

  get planeLight(): Point {
    return this.actor.plane;
  }

  /** The run so far. */
  replay(): Replay {
    return this.recorder.replayOf(this.flight);
  }

  advance(elapsedSeconds: number): void {
    const { flight, actor } = this;
    // The overlay's sliders change the tuning in flight.
    flight.retune();
    this.pendingTicks += elapsedSeconds * TICK_RATE;
    for (; this.pendingTicks >= 1 - ROUNDING; this.pendingTicks--) this.step();
    actor.update(Math.max(0, this.pendingTicks), elapsedSeconds);
    this.ghostActor?.update(Math.max(0, this.pendingTicks), elapsedSeconds);
    this.camera.update(actor.plane, elapsedSeconds, this.options.reducedMotion ?? false);
  }

  readonly isTaken = (row: number, star: number): boolean => this.flight.isTaken(row, star);

  addActors(list: InstanceList): void {
    const { flight, actor, pose, tick } = this;
    const { bestDistance = 0, reducedMotion = false } = this.options;
    actor.addTo(list);
    this.ghostActor?.addTo(list, actor.plane, pose);
    addPowerUpsAndVents(list, flight, pose, tick);
    if (bestDistance > 0) addRibbon(list, bestDistance, tick);
    if (!flight.crashedInto) this.particles.addTo(list, actor.plane, flight.tuning, reducedMotion);
  }

  private step(): void {
    const { flight } = this;
    const wasAloft = !flight.crashedInto;
    const command = this.pilot.command();
    flight.step(command);
    this.ghost?.step();
    if (!wasAloft) return;
    this.recorder.record(command);
    this.particles.onTick(flight);
    if (flight.events & HIT_EVENTS && !this.options.reducedMotion) this.camera.shake();
    this.options.onTick?.(flight);
  }
}
