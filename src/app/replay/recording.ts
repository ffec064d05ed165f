// A run simulated once, with its state kept for every tick. So a replay can jump to any tick in constant time, and
// the director can see what the plane is about to do. The longest run takes about 12 MB.

import type { City } from "../../city/city.ts";
import { rowAt } from "../../city/grid.ts";
import type { Collider, Star } from "../../city/plan.ts";
import { type Command, NEUTRAL_COMMAND } from "../../flight/command.ts";
import { Flight, type FlightOptions } from "../../flight/flight.ts";
import { Pickups } from "../../flight/pickups.ts";
import type { Plane } from "../../flight/plane-physics.ts";
import { clamp, lerp } from "../../math/scalar.ts";
import { type Point, setPoint } from "../../math/shapes.ts";
import type { Outcome } from "../../postcards/postcard-flight.ts";
import type { EndingFlight } from "../run/flight-scene.ts";
import { type Feat, featOf } from "./feats.ts";

/** What is drawn or heard of a flight, apart from its plane. */
const STATE_FIELDS = ["events", "multiplier", "tornWing", "magnet", "hasShield", "isInvulnerable"] as const;

const TICKS_PER_TIME_CHECK = 30;

const pickupKey = (row: number, index: number): string => `${row} ${index}`;

export class Recording {
  readonly city: City;
  readonly options: FlightOptions;
  readonly feats: Feat[] = [];
  private readonly planeFields: (keyof Plane)[];
  private readonly planes: Float64Array;
  private readonly states: Int32Array;
  private readonly starsByTick = new Map<number, readonly Star[]>();
  private readonly takenTicks = new Map<string, number>();
  private firstPowerUpTick = Infinity;
  /** The index of the next command to simulate. */
  private next = 0;

  /** `flight` is at take-off. Nothing but that tick is known until `simulate` has been called. */
  constructor(
    private readonly flight: EndingFlight,
    private readonly commands: readonly Command[],
  ) {
    this.city = flight.city;
    this.options = flight.options;
    this.planeFields = Object.keys(flight.plane) as (keyof Plane)[];
    this.planes = new Float64Array((commands.length + 1) * this.planeFields.length);
    this.states = new Int32Array((commands.length + 1) * STATE_FIELDS.length);
    this.record(flight);
  }

  get lastTick(): number {
    return this.flight.plane.tick;
  }

  get crashedInto(): Collider | null {
    return this.flight.crashedInto;
  }

  /** Where a postcard's flight landed or missed. Null for any other end. */
  get endTick(): number | null {
    return this.crashedInto ? null : (this.flight.endTick ?? null);
  }

  get outcome(): Outcome | null {
    return this.flight.outcome ?? null;
  }

  /** The share of the run that has been simulated, from 0 to 1. */
  get progress(): number {
    return this.crashedInto || this.next >= this.commands.length ? 1 : this.next / this.commands.length;
  }

  /** Flies on to the end of the commands or to a crash, or for as long as `hasTime`, which is asked now and then. */
  simulate(hasTime: () => boolean = () => true): this {
    const { flight, commands } = this;
    while (this.progress < 1) {
      flight.step(commands[this.next++] ?? NEUTRAL_COMMAND);
      this.record(flight);
      if (this.next % TICKS_PER_TIME_CHECK === 0 && !hasTime()) break;
    }
    return this;
  }

  /** The plane's position in corridor coordinates, at any fraction of a tick. Beyond either end it stands still. */
  positionAt(tick: number, out: Point): Point {
    return setPoint(out, this.fieldAt("x", tick), this.fieldAt("y", tick), this.fieldAt("z", tick));
  }

  fieldAt(field: keyof Plane, tick: number): number {
    const { planes, planeFields, lastTick } = this;
    const time = clamp(tick, 0, lastTick);
    const at = Math.floor(time) * planeFields.length + planeFields.indexOf(field);
    const value = planes[at] ?? 0;
    return lerp(value, planes[at + planeFields.length] ?? value, time % 1);
  }

  readPlane(tick: number, out: Plane): void {
    for (const field of this.planeFields) out[field] = this.fieldAt(field, tick);
  }

  stateAt(field: (typeof STATE_FIELDS)[number], tick: number): number {
    return this.states[tick * STATE_FIELDS.length + STATE_FIELDS.indexOf(field)] ?? 0;
  }

  starsCollectedAt(tick: number): readonly Star[] {
    return this.starsByTick.get(tick) ?? [];
  }

  isTakenBy(tick: number, row: number, index: number): boolean {
    return (this.takenTicks.get(pickupKey(row, index)) ?? Infinity) <= tick;
  }

  hasTakenPowerUpBy(tick: number): boolean {
    return this.firstPowerUpTick <= tick;
  }

  private record(flight: Flight): void {
    const { plane, events, collectedStars, tally } = flight;
    const { tick } = plane;
    this.planeFields.forEach((field, index, { length }) => {
      this.planes[tick * length + index] = plane[field];
    });
    STATE_FIELDS.forEach((field, index, { length }) => {
      this.states[tick * length + index] = Number(flight[field]);
    });
    if (events === 0) return;
    if (collectedStars.length > 0) this.starsByTick.set(tick, [...collectedStars]);
    if (tally.powerUps > 0) this.firstPowerUpTick = Math.min(this.firstPowerUpTick, tick);
    this.recordPickups(flight);
    const feat = featOf(flight);
    if (feat) this.feats.push(feat);
  }

  /** A flight forgets the pickups of rows that it has left, but a camera that looks back still sees them. */
  private recordPickups(flight: Flight): void {
    const { tick, z } = flight.plane;
    for (let row = rowAt(z) - 1; row <= rowAt(z) + 1; row++) {
      // The power-up's index is -1.
      for (let index = -1; index < this.city.layout(row).stars.length; index++) {
        if (flight.isTaken(row, index) && !this.isTakenBy(tick, row, index))
          this.takenTicks.set(pickupKey(row, index), tick);
      }
    }
  }
}

class RecordedPickups extends Pickups {
  constructor(
    private readonly recording: Recording,
    private readonly plane: Plane,
  ) {
    super(recording.city, { star() {}, powerUp() {} });
  }

  override isTaken(row: number, index: number): boolean {
    return this.recording.isTakenBy(this.plane.tick, row, index);
  }
}

/** A flight that is posed from a recording instead of stepped, so that a run's actors can draw it. */
export class RecordedFlight extends Flight {
  override readonly pickups: Pickups;

  constructor(private readonly recording: Recording) {
    super(recording.city, recording.options);
    this.pickups = new RecordedPickups(recording, this.plane);
    this.goTo(0);
  }

  get endTick(): number | null {
    return this.recording.endTick;
  }

  get outcome(): Outcome | null {
    return this.recording.outcome;
  }

  override get multiplier(): number {
    return this.recording.stateAt("multiplier", this.plane.tick);
  }

  override get isInvulnerable(): boolean {
    return this.recording.stateAt("isInvulnerable", this.plane.tick) !== 0;
  }

  /** `tick` is whole, and no later than the recording's last. */
  goTo(tick: number): void {
    const { recording } = this;
    recording.readPlane(tick - 1, this.previous);
    recording.readPlane(tick, this.plane);
    this.events = recording.stateAt("events", tick);
    this.tornWing = recording.stateAt("tornWing", tick);
    this.magnet = recording.stateAt("magnet", tick);
    this.hasShield = recording.stateAt("hasShield", tick) !== 0;
    this.tally.powerUps = Number(recording.hasTakenPowerUpBy(tick));
    this.collectedStars.splice(0, Infinity, ...recording.starsCollectedAt(tick));
    this.crashedInto = tick === recording.lastTick ? recording.crashedInto : null;
  }
}
