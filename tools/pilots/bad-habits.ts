// Ways to misuse the moves, each laid over another model pilot's flying.

import { CHUNK, rowAt } from "../../src/city/grid.ts";
import { packCommand, stickX, stickY } from "../../src/flight/command.ts";
import { Random } from "../../src/math/random.ts";
import { rehearse } from "./aerobat.ts";
import type { ModelPilot } from "./fly.ts";
import type { Style } from "./human.ts";

/** Presses the roll button, waiting as many ticks before each press as `nextGap` says. */
function tapping(pilot: ModelPilot, nextGap: (random: Random, last: number) => number): ModelPilot {
  return (flight) => {
    const [next, random] = [pilot(flight), new Random(flight.city.seed, 1)];
    let [gap, waited] = [nextGap(random, 0), 0];
    return () => {
      const command = next();
      if (++waited < gap) return command;
      [gap, waited] = [nextGap(random, gap), 0];
      return packCommand(stickX(command), stickY(command), true);
    };
  };
}

/** Taps about six times a second. */
export function mashingTaps(pilot: ModelPilot): ModelPilot {
  return tapping(pilot, (random) => random.int(7, 13));
}

/** Rolls every one to five seconds. Half of the taps bounce, and come again within 70 ms. */
export function withBouncingTaps(pilot: ModelPilot): ModelPilot {
  return tapping(pilot, (random, last) =>
    last > 4 && random.chance(0.5) ? random.int(1, 4) : random.int(60, 300),
  );
}

/** Dives and pulls out over and over, whatever is in the way. */
export function mashingSwoops(pilot: ModelPilot): ModelPilot {
  return (flight) => {
    const next = pilot(flight);
    let pitch = -1;
    return () => {
      if (flight.plane.y < 7) pitch = 1;
      else if (flight.plane.y > 22) pitch = -1;
      return packCommand(stickX(next()), pitch, false);
    };
  };
}

/** Swoops wherever it can with its usual clearance, and does no other move. */
export function farmingSwoops(style: Style): Style {
  return {
    ...style,
    manoeuvre(collisionWorld, plane, tuning) {
      const z = (rowAt(plane.z + plane.speed * (plane.vy < 0 ? 0 : 0.5)) + 1) * CHUNK;
      return rehearse(
        collisionWorld,
        plane,
        { move: "swoop", x: plane.x, y: 2.5, z },
        tuning,
        style.margins[0],
      );
    },
  };
}
