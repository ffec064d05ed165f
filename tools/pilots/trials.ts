// The game-balance trials of `npm run pilots`. Each flies model pilots through many cities and compares the
// results with a design target.

import { mean, median } from "../../src/bench/statistics.ts";
import type { Catalogue } from "../../src/city/chunk-design.ts";
import { STRETCHES } from "../../src/city/route/stretches.ts";
import { PLANES } from "../../src/flight/plane-kinds.ts";
import { lerp } from "../../src/math/scalar.ts";
import { fly, GOAL_METRES, handsOff, human, type ModelPilot, parked, planner } from "./fly.ts";
import { CAUTIOUS, DARING, NOVICE, ORDINARY, PRACTISED } from "./human.ts";
import { accidents, aerobatics, handsFree, mashing, moveFlights, moves } from "./move-trials.ts";
import {
  type Finding,
  medianLife,
  type Outcome,
  pointsPerKm,
  type Sample,
  type Trial,
  total,
} from "./trial.ts";

/** No pilot that ignores the obstacles may have a median life this long. */
const IDLE_SECONDS = 30;

/** The novice's median life must be from `min` to `max` seconds, with few lives under `early` seconds. */
export const NOVICE_TARGET = { min: 45, max: 120, early: 10, maxEarlyFraction: 0.02 } as const;

/** The risk-taker must score at least this many times the cautious pilot's points per kilometre. */
const MIN_RISK_SCORE_RATIO = 2;

/** Seven evenly spaced fractions of the corridor's width or height, including both edges. */
const GRID = [0, 1, 2, 3, 4, 5, 6].map((step) => step / 6);

const IDLE_PILOTS: [name: string, pilot: ModelPilot][] = [
  ["hands off", handsOff],
  ...GRID.flatMap((across) =>
    GRID.flatMap((up) =>
      [false, true].map((isRolling): [string, ModelPilot] => {
        const x = lerp(-STRETCHES.street.halfWidth, STRETCHES.street.halfWidth, across);
        const y = lerp(STRETCHES.street.floor, STRETCHES.street.ceiling, up);
        return [
          `${isRolling ? "rolling" : "parked"} at x ${x.toFixed(0)}, y ${y.toFixed(0)}`,
          parked(across, up, isRolling),
        ];
      }),
    ),
  ),
];

function survival(pilot: string, outcomes: Outcome[]): Finding {
  const lost = outcomes.filter(({ metres }) => metres < GOAL_METRES).map(({ seed }) => seed);
  const hits = total(outcomes, "grazes") + total(outcomes, "shieldsUsed");
  return {
    pilot,
    result: `${outcomes.length - lost.length} of ${outcomes.length} reach 10 km, with ${hits} lesser hits${lost.length > 0 ? `; lost on seeds ${lost.join(", ")}` : ""}`,
    target: "all",
    holds: lost.length === 0,
    lives: { [pilot]: outcomes },
  };
}

function idle(sample: Sample): Finding {
  const all = IDLE_PILOTS.map(([name, pilot]) => ({ name, lives: sample(pilot) }));
  const best = all.reduce((a, b) => (medianLife(b.lives) > medianLife(a.lives) ? b : a));
  const handsOffLives = all[0]?.lives ?? [];
  return {
    pilot: "Hands off, parked or rolling",
    result: `median life ${medianLife(handsOffLives).toFixed(1)} s hands off; at best ${medianLife(best.lives).toFixed(1)} s, ${best.name}`,
    target: `under ${IDLE_SECONDS} s`,
    holds: medianLife(best.lives) < IDLE_SECONDS,
    lives: { "Hands off": handsOffLives, "Best place to park": best.lives },
  };
}

function novice(sample: Sample): Finding {
  const { min, max, early, maxEarlyFraction } = NOVICE_TARGET;
  const lives = sample(human(NOVICE, ORDINARY));
  const short = lives.filter(({ seconds }) => seconds < early).length;
  const times = lives.map(({ seconds }) => seconds);
  const [middle, average] = [median(times), mean(times)];
  const deviation = Math.sqrt(mean(times.map((seconds) => (seconds - average) ** 2)));
  return {
    pilot: "Novice",
    result: `median life ${middle.toFixed(1)} s (mean ${average.toFixed(1)}, standard deviation ${deviation.toFixed(1)}); ${short} of ${lives.length} under ${early} s`,
    target: `${min}-${max} s; at most ${maxEarlyFraction * 100}% under ${early} s`,
    holds: middle >= min && middle <= max && short <= lives.length * maxEarlyFraction,
    lives: { Novice: lives },
  };
}

function risk(sample: Sample): Finding {
  const [daring, cautious] = [sample(human(PRACTISED, DARING)), sample(human(PRACTISED, CAUTIOUS))];
  const ratio = pointsPerKm(daring) / pointsPerKm(cautious);
  return {
    pilot: "Risk-taker against cautious",
    result: `${pointsPerKm(daring).toFixed(0)} against ${pointsPerKm(cautious).toFixed(0)} points a km: ${ratio.toFixed(2)} times`,
    target: `at least ${MIN_RISK_SCORE_RATIO} times`,
    holds: ratio >= MIN_RISK_SCORE_RATIO,
    lives: { "Risk-taker": daring, Cautious: cautious },
  };
}

export const TRIALS = {
  planner: { seeds: 1000, flights: 1, run: (sample) => survival("Planner", sample(planner)) },
  planes: {
    seeds: 20,
    flights: PLANES.length,
    run: (sample) => ({
      ...survival(
        "Planner, in every plane",
        PLANES.flatMap(({ id }) => sample(planner, { plane: id })),
      ),
      lives: {},
    }),
  },
  idle: { seeds: 40, flights: IDLE_PILOTS.length, run: idle },
  novice: { seeds: 200, flights: 1, run: novice },
  risk: { seeds: 20, flights: 2, run: risk },
  moves: { seeds: 20, flights: moveFlights, run: moves },
  aerobatics: { seeds: 40, flights: 2, run: aerobatics },
  mashing: { seeds: 40, flights: 5, run: mashing },
  accidents: { seeds: 100, flights: 2, run: accidents },
  "hands-off": { seeds: 200, flights: 1, run: handsFree },
} as const satisfies Record<string, Trial>;

export type TrialName = keyof typeof TRIALS;

/** Runs a trial in `seeds` cities, whose seeds count up from `from`. */
export function runTrial(
  catalogue: Catalogue,
  name: TrialName,
  from: number,
  seeds: number,
  onFlight = (): void => {},
): Finding {
  const sample: Sample = (pilot, conditions) =>
    Array.from({ length: seeds }, (_, index) => {
      const { tally, score } = fly(catalogue, from + index, pilot, conditions);
      onFlight();
      return { ...tally, score, seed: from + index };
    });
  const trial: Trial = TRIALS[name];
  return trial.run(sample, catalogue);
}
