// Runs a flight in real time: a fixed-timestep accumulator steps the rules and records the commands, and
// the plane and camera are interpolated between steps for drawing.

import { TICK_RATE } from "../../city/grid.ts";
import type { Command } from "../../flight/command.ts";
import { EVENT } from "../../flight/events.ts";
import type { Flight } from "../../flight/flight.ts";
import { paperById } from "../../flight/plane-kinds.ts";
import { Ghost, Recorder, type Replay } from "../../flight/replay/replay.ts";
import { CourseMarks } from "../../render/actors/course-marks.ts";
import { GhostActor } from "../../render/actors/ghost-actor.ts";
import { Particles } from "../../render/actors/particles.ts";
import { addPowerUpsAndVents, addRibbon } from "../../render/actors/power-ups.ts";
import { ChaseCamera } from "../../render/camera/chase-camera.ts";
import type { Focus } from "../../render/focus.ts";
import type { FrameContent } from "../../render/frame-content.ts";
import type { InstanceList } from "../../render/instances/instance.ts";
import type { Pose } from "../../render/view.ts";
import { type EndingFlight, FlightScene } from "./flight-scene.ts";

export interface Pilot {
  command(): Command;
}

export interface DriverOptions {
  /** An id from `PAPERS`. */
  paper?: string | undefined;
  /** A replay to fly alongside as a ghost. It must have this seed and this rules version. */
  ghost?: Replay | null | undefined;
  /** For a continued run: the commands flown so far, or null if they were not saved. */
  flown?: readonly Command[] | null | undefined;
  /** The best distance so far, in metres, which a ribbon marks; 0 for none. */
  bestDistance?: number | undefined;
  /** Holds the day-night cycle at this time. */
  daySeconds?: number | undefined;
  /** May be changed in flight, through `FlightDriver.options`. */
  reducedMotion?: boolean | undefined;
  /** Called after every tick of the flight, up to and including a crash, to read its events. */
  onTick?: ((flight: Flight) => void) | undefined;
}

/** Without this tolerance, rounding could lose a tick when frame times add up to exactly one tick. */
const TICK_EPSILON = 1e-6;

const HIT_EVENTS = EVENT.graze | EVENT.bump | EVENT.shieldUsed | EVENT.crash;

export class FlightDriver<Flown extends EndingFlight = EndingFlight>
  extends FlightScene<Flown>
  implements FrameContent
{
  readonly ghost: Ghost | null;
  private readonly recorder: Recorder;
  private readonly camera: ChaseCamera;
  private readonly courseMarks: CourseMarks;
  private readonly ghostActor: GhostActor | null;
  private readonly particles = new Particles();
  /** Time not yet stepped, in ticks. */
  private pendingTicks = 0;

  constructor(
    flight: Flown,
    private readonly pilot: Pilot,
    readonly options: DriverOptions = {},
  ) {
    super(flight, paperById(options.paper), options.daySeconds);
    this.ghost = options.ghost ? new Ghost(options.ghost, flight.city) : null;
    for (let tick = 0; tick < flight.plane.tick; tick++) this.ghost?.step();
    this.recorder = new Recorder(options.flown);
    this.ghostActor = this.ghost && new GhostActor(this.ghost);
    this.camera = new ChaseCamera(flight);
    this.camera.update(flight.plane, Infinity, options.reducedMotion ?? false);
    this.courseMarks = new CourseMarks(flight);
    this.courseMarks.update(flight.plane, Infinity);
  }

  get focus(): Focus {
    return this.courseMarks.focus;
  }

  get pose(): Pose {
    return this.camera.pose;
  }

  /** The run so far. */
  replay(): Replay {
    return this.recorder.replayOf(this.flight);
  }

  advance(elapsedSeconds: number): void {
    const { flight, actor } = this;
    const { reducedMotion = false } = this.options;
    // The overlay's sliders change the tuning in flight.
    flight.retune();
    this.pendingTicks += elapsedSeconds * TICK_RATE;
    for (; this.pendingTicks >= 1 - TICK_EPSILON; this.pendingTicks--) this.step();
    actor.noseUp = this.noseUp;
    actor.update(Math.max(0, this.pendingTicks), elapsedSeconds, reducedMotion);
    this.ghostActor?.update(Math.max(0, this.pendingTicks), elapsedSeconds);
    this.camera.update(actor.plane, elapsedSeconds, reducedMotion);
    if (!flight.crashedInto) this.courseMarks.update(actor.plane, elapsedSeconds);
    if (flight.endTick) this.placeNearFade(this.focus, this.pose);
  }

  addActors(list: InstanceList): void {
    const { flight, actor, pose, tick } = this;
    const { bestDistance = 0, reducedMotion = false } = this.options;
    if (this.isFlying) this.courseMarks.addTo(list, pose);
    actor.addTo(list, pose);
    this.ghostActor?.addTo(list, actor.position, pose);
    addPowerUpsAndVents(list, flight, pose, tick);
    if (bestDistance > 0) addRibbon(list, flight.city.route, bestDistance, tick);
    if (this.isFlying) this.particles.addTo(list, actor, reducedMotion);
  }

  private step(): void {
    const { flight } = this;
    const wasFlying = !flight.crashedInto;
    const command = this.pilot.command();
    flight.step(command);
    this.ghost?.step();
    if (!wasFlying) return;
    this.recorder.record(command);
    this.particles.onTick(flight);
    if (flight.events & HIT_EVENTS && !this.options.reducedMotion) this.camera.shake();
    this.options.onTick?.(flight);
  }
}
