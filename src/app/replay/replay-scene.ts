// Draws a replay at its playback's tick, with the actors that drew the run itself.

import { TICK_RATE } from "../../city/grid.ts";
import { lerp } from "../../math/scalar.ts";
import type { Paper } from "../../render/actors/instance-poses.ts";
import { Particles } from "../../render/actors/particles.ts";
import { addPowerUpsAndVents } from "../../render/actors/power-ups.ts";
import type { Scene } from "../../render/actors/scene.ts";
import { Focus } from "../../render/focus.ts";
import type { InstanceList } from "../../render/instances/instance.ts";
import type { Pose } from "../../render/view.ts";
import { FlightScene } from "../run/flight-scene.ts";
import type { Playback } from "./playback.ts";
import { RecordedFlight } from "./recording.ts";

/** No obstacle is faded for being far ahead, as it is for a player. */
const ALL_BOLD_METRES = 1e6;

const NOSE_UP_FROM_AHEAD = -0.4;

export class ReplayScene extends FlightScene<RecordedFlight> implements Scene {
  reducedMotion = false;
  private readonly nearFocus: Focus;
  private particles = new Particles();
  /** The `EVENT` flags of the ticks played since `takeEvents`. */
  private events = 0;

  constructor(
    private readonly playback: Playback,
    paper: Paper,
    daySeconds?: number,
  ) {
    super(new RecordedFlight(playback.recording), paper, daySeconds);
    this.nearFocus = Object.assign(new Focus(this.flight.collisionWorld), { boldMetres: ALL_BOLD_METRES });
    this.seek(0);
  }

  get pose(): Pose {
    return this.playback.pose;
  }

  get focus(): Focus | undefined {
    return this.playback.shot.dissolves ? this.nearFocus : undefined;
  }

  /** The ticks that it skips make no sound and start no particles. */
  seek(tick: number): void {
    this.playback.seek(tick);
    this.particles = new Particles();
    this.flight.goTo(this.wholeTick);
    // A second is long enough for the plane's bank to settle.
    this.poseActor(1);
  }

  advance(elapsedSeconds: number): void {
    const { playback, flight } = this;
    playback.advance(elapsedSeconds);
    while (flight.plane.tick < this.wholeTick) {
      flight.goTo(flight.plane.tick + 1);
      this.particles.onTick(flight);
      this.events |= flight.events;
    }
    this.poseActor(elapsedSeconds * playback.rate);
  }

  takeEvents(): number {
    const { events } = this;
    this.events = 0;
    return events;
  }

  addActors(list: InstanceList): void {
    const { flight, actor, pose } = this;
    actor.addTo(list, pose);
    addPowerUpsAndVents(list, flight, pose, this.tick);
    if (this.isFlying) this.particles.addTo(list, actor, this.reducedMotion);
  }

  /** The later of the two ticks that the present moment lies between. */
  private get wholeTick(): number {
    return Math.min(Math.ceil(this.playback.tick), this.playback.recording.lastTick);
  }

  private poseActor(elapsedSeconds: number): void {
    const { actor, playback } = this;
    const beyond = playback.tick - this.wholeTick;
    // The plane tips the top of its wings towards the camera. From ahead, a raised nose would show only its keel.
    actor.noseUp = this.noseUp * lerp(NOSE_UP_FROM_AHEAD, 1, (1 + Math.cos(playback.pose.yaw)) / 2);
    actor.update(Math.min(1, 1 + beyond), elapsedSeconds, this.reducedMotion);
    actor.secondsSinceCrash = this.flight.crashedInto ? Math.max(0, beyond) / TICK_RATE : 0;
    this.placeNearFade(this.nearFocus, playback.pose);
  }
}
