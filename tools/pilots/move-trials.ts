// The trials of the moves: that they can be done, are worth doing well, and are not done by accident or by nobody.

import type { Catalogue } from "../../src/city/chunk-design.ts";
import { CHUNK, rowAt } from "../../src/city/grid.ts";
import { MOVES, type MoveName } from "../../src/city/plan.ts";
import { EVENT } from "../../src/flight/events.ts";
import type { Flight } from "../../src/flight/flight.ts";
import { type Counter, MISSIONS } from "../../src/progress/missions.ts";
import { withMoves } from "./aerobat.ts";
import { farmingSwoops, mashingSwoops, mashingTaps, withBouncingTaps } from "./bad-habits.ts";
import { handsOff, human, type ModelPilot } from "./fly.ts";
import { DARING, NOVICE, ORDINARY, PRACTISED } from "./human.ts";
import { type Finding, type Outcome, perKm, pointsPerKm, type Sample, total } from "./trial.ts";

const COUNTERS = { knifeEdge: "knifeEdges", swoop: "swoops", skim: "skims" } as const satisfies Record<
  MoveName,
  Counter
>;

/** Each place is flown at these cruising speeds in m/s, and this share of the tries at it must come off unhurt. */
const SPEEDS = [28, 40, 52];
const MIN_SUCCESS = 0.8;

const MIN_SCORE_RATIO = 1.5;

/** The most moves a kilometre, of all kinds together, that a pilot who attempts none may set off. */
const MAX_ACCIDENTS_PER_KM = 0.2;

/** With no input, at least `share` of flights catch at most `stars`, and finish no mission but for distance. */
const HANDS_OFF = { stars: 12, share: 0.95 } as const;
const DISTANCES: readonly Counter[] = ["metres", "metresUnscathed"];

const percent = (share: number): string => `${Math.round(100 * share)}%`;

export function moveFlights({ designs }: Catalogue): number {
  return SPEEDS.length * designs.filter(({ stunt }) => stunt).length;
}

export function moves(sample: Sample, { designs }: Catalogue): Finding {
  const pilot = human(PRACTISED, withMoves(ORDINARY));
  const places = designs.flatMap(({ name, stunt, rows }) => {
    if (!stunt) return [];
    // A preview's first copy starts in row 2.
    const metres = (3 + rows) * CHUNK;
    const tries = SPEEDS.flatMap((speed) => sample(pilot, { preview: name, speed, metres }));
    const done = tries.filter((each) => each[COUNTERS[stunt.move]] > 0 && each.metresUnscathed >= metres);
    return [{ name, move: stunt.move, share: done.length / tries.length }];
  });
  const byMove = MOVES.map((move) => places.filter((place) => place.move === move));
  return {
    pilot: "Each move, with 150 ms of delay",
    result: byMove
      .map(
        (list, index) =>
          `${MOVES[index]}: ${list.map(({ name, share }) => `${name} ${percent(share)}`).join(", ")}`,
      )
      .join("; "),
    target: `at least ${percent(MIN_SUCCESS)} at every place`,
    holds: byMove.every((list) => list.length > 0) && places.every(({ share }) => share >= MIN_SUCCESS),
    lives: {},
  };
}

function movesPerKm(outcomes: Outcome[], digits: number): string {
  return MOVES.map((move) => `${perKm(outcomes, COUNTERS[move]).toFixed(digits)} ${COUNTERS[move]}`).join(
    ", ",
  );
}

/** The risk-taker is the best scorer without moves, so it is the one to beat. */
export function aerobatics(sample: Sample): Finding {
  const [aerobat, plain] = [sample(human(PRACTISED, withMoves(DARING))), sample(human(PRACTISED, DARING))];
  const ratio = pointsPerKm(aerobat) / pointsPerKm(plain);
  return {
    pilot: "Aerobat against risk-taker",
    result: `${pointsPerKm(aerobat).toFixed(0)} against ${pointsPerKm(plain).toFixed(0)} points a km: ${ratio.toFixed(2)} times, with ${movesPerKm(aerobat, 1)} a km`,
    target: `at least ${MIN_SCORE_RATIO} times`,
    holds: ratio >= MIN_SCORE_RATIO,
    lives: { Aerobat: aerobat },
  };
}

export function mashing(sample: Sample): Finding {
  const pilot = human(PRACTISED, ORDINARY);
  const plain = sample(pilot);
  const mashers = Object.entries({
    taps: mashingTaps(pilot),
    swoops: mashingSwoops(pilot),
    both: mashingTaps(mashingSwoops(pilot)),
    "safe swoops": human(PRACTISED, farmingSwoops(ORDINARY)),
  }).map(([name, masher]) => ({ name, outcomes: sample(masher) }));
  const describe = (outcomes: Outcome[]): string =>
    `${pointsPerKm(outcomes).toFixed(0)} (${(total(outcomes, "score") / outcomes.length).toFixed(0)})`;
  return {
    pilot: "Mashing against plain flying",
    result: `points a km (and a run): plain ${describe(plain)}; ${mashers.map(({ name, outcomes }) => `${name} ${describe(outcomes)}`).join("; ")}`,
    target: "less than plain, by both",
    holds: mashers.every(
      ({ outcomes }) =>
        pointsPerKm(outcomes) < pointsPerKm(plain) && total(outcomes, "score") < total(plain, "score"),
    ),
    lives: {},
  };
}

/** A skim is counted just after its roof ends. */
function isAtStunt({ city, plane }: Flight): boolean {
  return [plane.z, plane.z - 8].some((z) => city.layout(rowAt(z)).stunt);
}

export function accidents(sample: Sample): Finding {
  // Going on edge counts even with no slot near, because it changes how the plane flies.
  let edges = 0;
  // A pilot who follows the stars of a place built for a move is being led into it.
  let led = 0;
  const watched =
    (pilot: ModelPilot): ModelPilot =>
    (flight) => {
      const next = pilot(flight);
      return () => {
        if (flight.events & EVENT.onEdge) edges++;
        if (flight.events & (EVENT.swoop | EVENT.skim) && isAtStunt(flight)) led++;
        return next();
      };
    };
  const novice = human(NOVICE, ORDINARY);
  const outcomes = [novice, withBouncingTaps(novice)].flatMap((pilot) => sample(watched(pilot)));
  const km = total(outcomes, "metres") / 1000;
  const [swoops, skims] = [total(outcomes, "swoops"), total(outcomes, "skims")];
  const rate = (edges + swoops + skims) / km;
  return {
    pilot: "Novice, with and without bouncing taps",
    result: `${edges} knife-edges in ${total(outcomes, "rolls")} rolls, ${swoops} swoops and ${skims} skims in ${km.toFixed(0)} km: ${rate.toFixed(3)} a km, ${led} of them at places built for one`,
    target: `no knife-edge, and at most ${MAX_ACCIDENTS_PER_KM} a km`,
    holds: edges === 0 && rate <= MAX_ACCIDENTS_PER_KM,
    lives: {},
  };
}

/** Every mission counts, and not only those that a new player has. */
export function handsFree(sample: Sample): Finding {
  const outcomes = sample(handsOff);
  const earnsNothing = (outcome: Outcome): boolean =>
    outcome.stars <= HANDS_OFF.stars &&
    MISSIONS.every(({ counter, goal }) => DISTANCES.includes(counter) || outcome[counter] < goal);
  const count = outcomes.filter(earnsNothing).length;
  return {
    pilot: "Hands off",
    result: `${count} of ${outcomes.length} catch at most ${HANDS_OFF.stars} stars and finish no mission but for distance; the most stars is ${Math.max(...outcomes.map(({ stars }) => stars))}`,
    target: `at least ${percent(HANDS_OFF.share)}`,
    holds: count >= HANDS_OFF.share * outcomes.length,
    lives: {},
  };
}
