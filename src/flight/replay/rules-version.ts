// Computes the rules version, which tells whether a replay is compatible with this build. It is a hash of
// everything that affects a flight, so nobody has to remember to increment it. Data is hashed directly.
// Code is hashed through its output: the colliders along one lap of a fixed city, and the final state of a
// fixed test flight through it.

import type { Catalogue } from "../../city/chunk-design.ts";
import { City } from "../../city/city.ts";
import { CHUNK, rowAt } from "../../city/grid.ts";
import { LAP_ROWS } from "../../city/route/lap.ts";
import { hash, hashText, Random } from "../../math/random.ts";
import { packCommand } from "../command.ts";
import { Flight } from "../flight.ts";
import { PLANES } from "../plane-kinds.ts";
import { POINTS, SKIM_BONUS, SWOOP_BONUS } from "../score.ts";
import { STANDARD_TUNING } from "../tuning.ts";

/** The test flight holds each random command for this many ticks. */
const COMMAND_HOLD_TICKS = 20;

/** Fields left out of the hash, because they affect only appearance. */
const COSMETIC_FIELDS = new Set(["colour", "print", "finish", "obstacle", "seed"]);

export function hashData(data: unknown): number {
  return hashText(JSON.stringify(data, (key, value) => (COSMETIC_FIELDS.has(key) ? undefined : value)));
}

function hashBehaviour(catalogue: Catalogue): number {
  const city = new City({ seed: "rules" }, catalogue);
  const flight = new Flight(city, { start: 0, immortal: false, tuning: STANDARD_TUNING });
  const random = new Random(0);
  let bits = 0;
  for (let row = 0; row < LAP_ROWS; row++) {
    for (const { x, y, z, half } of flight.collisionWorld.colliders(row)) {
      if (rowAt(z) === row)
        bits = hash(bits, x * 1e3, y * 1e3, z * 1e3, half.x * 1e3, half.y * 1e3, half.z * 1e3);
    }
    while (flight.plane.z < row * CHUNK) {
      const command = packCommand(random.spread(1), random.spread(1), random.chance(0.1));
      for (let tick = 0; tick < COMMAND_HOLD_TICKS; tick++) {
        flight.step(command);
        // Clear any crash, so that the test flight covers the whole lap and exercises as many rules as it
        // can.
        flight.crashedInto = null;
      }
    }
  }
  return hash(bits, hashData([flight.plane, flight.tally, flight.score]));
}

/** The rules version, an unsigned 32-bit hash. It is computed once and cached on the catalogue. */
export function rulesVersion(catalogue: Catalogue): number {
  if (catalogue.rules === undefined) {
    const planes = PLANES.map(({ id, changes }) => [id, changes]);
    const solids = Object.entries(catalogue.solids).filter(([, list]) => list.length > 0);
    catalogue.rules = hash(
      hashData([STANDARD_TUNING, POINTS, SKIM_BONUS, SWOOP_BONUS, planes, catalogue.designs, solids]),
      hashBehaviour(catalogue),
    );
  }
  return catalogue.rules;
}
