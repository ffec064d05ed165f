// Defines the model pilots (bots that play the game), and simulates one pilot's flight through one city.

import type { Catalogue } from "../../src/city/chunk-design.ts";
import { City } from "../../src/city/city.ts";
import { Autopilot } from "../../src/flight/autopilot.ts";
import { type Command, NEUTRAL_COMMAND, packCommand, stickX, stickY } from "../../src/flight/command.ts";
import { Flight } from "../../src/flight/flight.ts";
import { steerTowards } from "../../src/flight/path-planner.ts";
import { STANDARD_TUNING } from "../../src/flight/tuning.ts";
import { Random } from "../../src/math/random.ts";
import { lerp } from "../../src/math/scalar.ts";
import { Human, type Skill, type Style } from "./human.ts";

/** A flight that has not crashed by this distance ends there, and counts as survived. */
export const GOAL_METRES = 10_000;

/** A bot. Given a flight, it returns a function that produces the command for each tick. */
export type ModelPilot = (flight: Flight) => () => Command;

export const planner: ModelPilot = (flight) => {
  const pilot = new Autopilot(flight);
  return () => pilot.command();
};

export const handsOff: ModelPilot = () => () => NEUTRAL_COMMAND;

export function human(skill: Skill, style: Style): ModelPilot {
  return (flight) => {
    const pilot = new Human(flight, skill, style, new Random(flight.city.seed));
    return () => pilot.command();
  };
}

/**
 * A pilot that holds one position, given as fractions from 0 to 1 of the corridor's width and height. If that
 * is on an edge, it keeps steering into the edge.
 */
export function parked(across: number, up: number, isRolling: boolean): ModelPilot {
  const pastEdge = (t: number): number => (t === 0 ? -1 : t === 1 ? 2 : t);
  return ({ plane, city }) =>
    () => {
      const { halfWidth, floor, ceiling } = city.route.crossSection(plane.z);
      const target = {
        x: lerp(-halfWidth, halfWidth, pastEdge(across)),
        y: lerp(floor, ceiling, pastEdge(up)),
      };
      const command = steerTowards(plane, target);
      return packCommand(stickX(command), stickY(command), isRolling);
    };
}

/** What a trial may change about a flight. */
export interface Conditions {
  plane?: string;
  /** The name of a design to repeat along a straight route. */
  preview?: string;
  /** A cruising speed to hold throughout, in m/s. */
  speed?: number;
  /** The flight stops at the first of these, if it has not crashed. */
  metres?: number;
  seconds?: number;
}

/** Simulates a flight to its end, and returns its final state. */
export function fly(
  catalogue: Catalogue,
  seed: number,
  pilot: ModelPilot,
  { plane, preview, speed, metres = GOAL_METRES, seconds = Infinity }: Conditions = {},
): Flight {
  const city = new City({ seed: `${seed}`, ...(preview && { preview }) }, catalogue);
  const flight = new Flight(city, {
    start: 0,
    immortal: false,
    tuning: speed ? { ...STANDARD_TUNING, startSpeed: speed, lateSpeed: speed } : STANDARD_TUNING,
    ...(plane && { plane }),
  });
  const command = pilot(flight);
  while (!flight.crashedInto && flight.plane.z < metres && flight.tally.seconds < seconds)
    flight.step(command());
  return flight;
}
