// The simulation of one run: plane physics, pickups, collisions and score, advanced one fixed tick at a
// time by `step`. It is deterministic: the same city, options and commands always give the same result.

import type { City } from "../city/city.ts";
import { rowAt } from "../city/grid.ts";
import { type Collider, MOVES, type PowerUp, type Star } from "../city/plan.ts";
import { point } from "../math/shapes.ts";
import { senseAir } from "./advance-plane.ts";
import { applyKnockback, findImpact, type Impact } from "./collision/collision-response.ts";
import { CollisionWorld } from "./collision/collision-world.ts";
import type { Command } from "./command.ts";
import { EVENT, routeEvents } from "./events.ts";
import { Chain, type FeatName } from "./moves/chain.ts";
import { isOnEdge, isRolling } from "./moves/roll.ts";
import { NearMissDetector } from "./near-misses.ts";
import { Pickups } from "./pickups.ts";
import { type PlaneKind, planeById, tunePlane } from "./plane-kinds.ts";
import { copyPlane, type Plane, spawnPlane, stepPlane, worldPosition } from "./plane-physics.ts";
import { POINTS, Score, SKIM_BONUS, SWOOP_BONUS } from "./score.ts";
import { COUNTED_CHAIN, countEvents, countStep, emptyTally } from "./tally.ts";
import type { Tuning } from "./tuning.ts";

/**
 * Ticks of invulnerability after the shield absorbs a hit, and after spawning part-way through the city,
 * where the plane may start inside a building.
 */
const INVULNERABLE_TICKS = 90;

/** For this many ticks after a graze, further grazes do no damage, so scraping along a wall counts once. */
const GRAZE_COOLDOWN_TICKS = 45;

/** A move that ends within this many ticks of touching something does not count. */
const SPOILED_TICKS = 50;

const position = point();

export interface FlightOptions {
  /** The z at which the plane starts, in metres. */
  start: number;
  /** If true, the plane passes through every collider unharmed. */
  immortal: boolean;
  /** The base tuning, before the plane kind's multipliers. Call `retune` after changing it in flight. */
  tuning: Tuning;
  /** The id of an entry in `PLANES`. The default is the first. */
  plane?: string;
  /** Zen mode: the plane cannot crash, and nothing scores. */
  zen?: boolean;
  /** The forward speed multiplier, one of `ASSIST_SPEEDS`. The default is 1. */
  assist?: number;
}

/** The score, damage and counters that a saved run passes to a new `Flight` when it cannot be replayed. */
export type CarriedState = Pick<Flight, "score" | "multiplier" | "tornWing" | "hasShield" | "tally">;

/** Whether the plane is at a place that a design has marked for a swoop. */
function isOnMark(city: City, { x, z }: Plane): boolean {
  const { across, along } = SWOOP_BONUS;
  return [z - along, z + along].some((at) => {
    const { stunt } = city.layout(rowAt(at));
    if (stunt?.move !== "swoop" || Math.abs(z - stunt.z) > along) return false;
    return Math.abs(x - (stunt.x - city.route.x(stunt.z))) <= across;
  });
}

export class Flight {
  readonly collisionWorld: CollisionWorld;
  readonly kind: PlaneKind;
  readonly tuning: Tuning;
  readonly plane: Plane;
  /** The plane's state on the previous tick, for render interpolation. */
  readonly previous: Plane;
  readonly tally = emptyTally();
  readonly pickups: Pickups;
  readonly chain: Chain;
  /** The last tick's results: its `EVENT` flags, its points (excluding distance), and the stars collected. */
  events = 0;
  pointsAwarded = 0;
  /** Whether the latest feat was a repeat, and so paid less. */
  wasRepeat = false;
  readonly collectedStars: Star[] = [];
  /** The torn wing: -1 for the left, 1 for the right, 0 for neither. */
  tornWing = 0;
  /** True if the plane has a shield, from the tape power-up, which will absorb the next hit. */
  hasShield = false;
  /** Ticks remaining of the star magnet (the paperclip power-up). */
  magnet = 0;
  /** The collider that the plane crashed into, or null while it is still flying. */
  crashedInto: Collider | null = null;
  private readonly scoring: Score;
  private readonly nearMissDetector: NearMissDetector;
  private invulnerableUntil: number;
  private grazeCooldownUntil = 0;
  private wasInSteam = false;
  private lastTouchTick = -Infinity;

  constructor(
    readonly city: City,
    readonly options: FlightOptions,
  ) {
    this.collisionWorld = new CollisionWorld(city);
    this.kind = planeById(options.plane);
    this.tuning = tunePlane(options.tuning, this.kind, options.assist ?? 1);
    this.plane = spawnPlane(city.route, options.start, this.tuning);
    this.previous = copyPlane(this.plane);
    this.invulnerableUntil = options.start > 0 ? INVULNERABLE_TICKS : 0;
    this.scoring = new Score(this.tuning);
    this.chain = new Chain(this.tuning);
    this.pickups = new Pickups(city, {
      star: (star, endsTrail) => this.takeStar(star, endsTrail),
      powerUp: (powerUp) => this.takePowerUp(powerUp),
    });
    this.nearMissDetector = new NearMissDetector(this.collisionWorld, this.tuning, {
      nearMiss: (wasRolling) => {
        this.tally.nearMisses++;
        if (wasRolling) this.tally.rollingNearMisses++;
        this.awardFeat("nearMiss");
      },
      thread: (wasRolling) => {
        if (wasRolling) this.tally.rollingThreads++;
        this.awardFeat("thread");
      },
    });
  }

  get score(): number {
    return Math.floor(this.scoring.points);
  }

  get stars(): number {
    return this.tally.stars;
  }

  get multiplier(): number {
    return this.scoring.multiplier;
  }

  /** The fraction remaining, from 1 down to 0, before the score multiplier drops by one. */
  get multiplierTimer(): number {
    return this.scoring.multiplierTimer;
  }

  /** The fraction of the star magnet's duration that remains, from 1 down to 0. */
  get magnetLeft(): number {
    return this.magnet / this.tuning.magnetTicks;
  }

  /** The fraction of the gust's duration that remains, from 1 down to 0. */
  get gustLeft(): number {
    return this.plane.gust / this.tuning.gustTicks;
  }

  /** True while the plane passes through colliders: during a gust, or briefly after a shield hit or spawn. */
  get isInvulnerable(): boolean {
    return this.plane.gust > 0 || this.plane.tick < this.invulnerableUntil;
  }

  isTaken(row: number, star: number): boolean {
    return this.pickups.isTaken(row, star);
  }

  /** Restores the score, damage and counters of a saved run. Call it before the first `step`. */
  carryOver({ score, multiplier, tornWing, hasShield, tally }: CarriedState): void {
    this.scoring.restore(score, multiplier);
    Object.assign(this, { tornWing, hasShield });
    Object.assign(this.tally, tally);
  }

  /** Recomputes the plane's effective tuning after `options.tuning` has been edited. */
  retune(): void {
    tunePlane(this.options.tuning, this.kind, this.options.assist ?? 1, this.tuning);
  }

  step(command: Command): void {
    const { plane, previous, tuning, tally } = this;
    Object.assign(previous, plane);
    this.events = this.pointsAwarded = this.collectedStars.length = 0;
    if (this.crashedInto) return;

    const air = senseAir(this.collisionWorld, plane);
    if (air.inSteam && !this.wasInSteam) this.events |= EVENT.vent;
    this.wasInSteam = air.inSteam;
    this.events |= stepPlane(plane, command, tuning, this.city.route, air);
    this.events |= routeEvents(this.city.route, previous.z, plane.z);
    if (this.magnet > 0) this.magnet--;

    this.events |= this.scoring.decay(plane.z - previous.z);
    this.chain.decay(plane.z - previous.z);
    if (!this.options.zen) this.scoring.add(plane.z - previous.z);
    this.pickups.collect(
      worldPosition(plane, position),
      this.magnet > 0 ? tuning.magnetReach : tuning.starReach,
    );

    const impact = findImpact(this.collisionWorld, plane, tuning);
    if (impact) this.resolveImpact(impact);
    else this.nearMissDetector.update(plane);
    if (impact) this.lastTouchTick = plane.tick;
    if (this.events !== 0) this.awardMoves();
    if (isOnEdge(previous) && !isOnEdge(plane) && !(this.events & EVENT.knifeEdge)) {
      this.chain.end();
      this.events |= EVENT.edgeWasted | this.scoring.lowerMultiplier();
    }

    countStep(tally, previous, plane, this.tornWing !== 0);
    countEvents(tally, this.events);
  }

  private resolveImpact(impact: Impact): void {
    const { plane, options } = this;
    this.nearMissDetector.cancel(plane, impact.collider);
    if (options.immortal) return;
    if (this.isInvulnerable) {
      // Extend invulnerability while the plane overlaps a collider, so that it cannot expire inside one.
      this.invulnerableUntil = Math.max(this.invulnerableUntil, plane.tick + 2);
      return;
    }
    if (impact.isGraze) applyKnockback(plane, impact, this.city.route.crossSection(plane.z));
    if (options.zen || (impact.isGraze && plane.tick < this.grazeCooldownUntil)) {
      if (this.lastTouchTick < plane.tick - 1) this.events |= EVENT.bump;
    } else if (this.hasShield) {
      this.hasShield = false;
      this.invulnerableUntil = plane.tick + INVULNERABLE_TICKS;
      this.events |= EVENT.shieldUsed;
    } else if (impact.isGraze && this.tornWing === 0) {
      this.tornWing = -impact.sign;
      this.grazeCooldownUntil = plane.tick + GRAZE_COOLDOWN_TICKS;
      this.chain.end();
      this.events |= EVENT.graze | this.scoring.resetMultiplier();
    } else {
      this.crashedInto = impact.collider;
      this.events |= EVENT.crash;
    }
  }

  private takeStar(star: Star, endsTrail: boolean): void {
    const { tally } = this;
    this.collectedStars.push(star);
    tally.stars++;
    if (this.magnet > 0) tally.magnetStars++;
    if (isRolling(this.plane, this.tuning)) tally.rollingStars++;
    this.award("star");
    if (!endsTrail) return;
    tally.trails++;
    this.awardFeat("trail");
  }

  private takePowerUp({ kind }: PowerUp): void {
    this.events |= EVENT[kind];
    if (kind === "paperclip") this.magnet = this.tuning.magnetTicks;
    else if (kind === "gust") this.plane.gust = this.tuning.gustTicks;
    else if (this.tornWing === 0) this.hasShield = true;
    else {
      this.tornWing = 0;
      this.events |= EVENT.mend;
    }
  }

  private awardMoves(): void {
    const { skimmed } = this.previous;
    for (const move of MOVES) {
      if (!(this.events & EVENT[move])) continue;
      if (this.plane.tick - this.lastTouchTick < SPOILED_TICKS) this.events &= ~EVENT[move];
      else if (move === "skim") {
        this.tally.metresSkimmed += skimmed;
        this.awardFeat(move, SKIM_BONUS.perMetre * Math.min(skimmed, SKIM_BONUS.metres));
      } else
        this.awardFeat(move, move === "swoop" && isOnMark(this.city, this.plane) ? SWOOP_BONUS.points : 0);
    }
  }

  private award(action: keyof typeof POINTS, points: number = POINTS[action]): void {
    this.events |= EVENT[action];
    if (!this.options.zen) this.pointsAwarded += this.scoring.add(points);
  }

  private awardFeat(feat: FeatName, bonus = 0): void {
    const { chain, tally } = this;
    this.events |= EVENT[feat];
    if (this.options.zen) return;
    const factor = chain.add(feat);
    this.wasRepeat = factor < 1;
    this.award(feat, Math.round((POINTS[feat] + bonus) * factor));
    if (factor > 1) {
      this.events |= EVENT.chain;
      if (chain.links.length === COUNTED_CHAIN) tally.chains++;
      tally.bestChain = Math.max(tally.bestChain, chain.links.length);
    }
    // These two need no obstacle, so repeating one would be a safe way to hold the multiplier.
    if (factor < 1 && feat === "swoop" && bonus === 0) this.events |= this.scoring.resetMultiplier();
    else if (factor >= 1 || feat !== "skim") this.events |= this.scoring.raiseMultiplier();
    tally.bestMultiplier = Math.max(tally.bestMultiplier, this.multiplier);
  }
}
