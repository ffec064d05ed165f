// The model pilots that fly postcards: the novice, who only tries to land, and the aces, who try for every stamp.

import { type Command, packCommand, stickX, stickY, wantsRoll } from "../../src/flight/command.ts";
import { nextStar } from "../../src/flight/path-planner.ts";
import { Recorder, type Replay } from "../../src/flight/replay/replay.ts";
import { Random } from "../../src/math/random.ts";
import type { PostcardCity } from "../../src/postcards/postcard-city.ts";
import { PostcardFlight } from "../../src/postcards/postcard-flight.ts";
import { alongLine, pilotView } from "../../src/postcards/postcard-pilot.ts";
import { withMoves } from "../pilots/aerobat.ts";
import { DARING, Human, NOVICE, ORDINARY, PRACTISED, type Style } from "../pilots/human.ts";

export type PostcardPilot = (flight: PostcardFlight, random: Random) => () => Command;

/** An ace starts a roll this many seconds before what it wants to roll through. */
const ROLL_LEAD_SECONDS = 0.25;

/** It steers for stars as in endless flight, and for the landing once that is near. It never rolls. */
export const novice: PostcardPilot = (flight, random) => {
  const { flight: view, chooseTarget } = pilotView(flight);
  const human = new Human(view, NOVICE, { ...ORDINARY, chooseTarget }, random);
  return () => human.command();
};

/** Whether a goal would be served by starting a roll now. */
function isRollDue({ plane, postcard, goals, collisionWorld }: PostcardFlight): boolean {
  const reach = plane.z + ROLL_LEAD_SECONDS * plane.speed;
  if (plane.rollAge < 50) return false;
  if (postcard.gates.some(({ rolling, z }) => rolling && z > plane.z && z < reach)) return true;
  const wantsStars = goals.some(
    ({ goal, isMet }) => !isMet && "feat" in goal && goal.feat === "rollingStars",
  );
  const star = nextStar(collisionWorld, plane);
  // A roll after sideways input is a dodge, which would miss the star.
  return wantsStars && Math.abs(plane.lean) < 0.2 && Math.hypot(star.x - plane.x, star.y - plane.y) < 2;
}

function ace(aim: "line" | "stars" | "edges", doesMoves: boolean): PostcardPilot {
  return (flight, random) => {
    const { postcard } = flight;
    const aims: Record<typeof aim, Style["chooseTarget"]> = {
      line: alongLine(postcard),
      stars: nextStar,
      edges: DARING.chooseTarget,
    };
    const { flight: view, chooseTarget } = pilotView(flight, postcard.gates, aims[aim]);
    const style = { margins: DARING.margins, chooseTarget };
    const human = new Human(view, PRACTISED, doesMoves ? withMoves(style) : style, random);
    return () => {
      const command = human.command();
      return packCommand(stickX(command), stickY(command), wantsRoll(command) || isRollDue(flight));
    };
  };
}

/** Each has the practised pilot's 150 ms of delay, and aims for every gate. */
export const ACES: readonly PostcardPilot[] = [true, false].flatMap((doesMoves) =>
  (["line", "stars", "edges"] as const).map((aim) => ace(aim, doesMoves)),
);

/** `attempt` seeds the pilot's errors. */
export function flyPostcard(
  city: PostcardCity,
  pilot: PostcardPilot,
  attempt: number,
): { flight: PostcardFlight; replay: Replay } {
  const flight = new PostcardFlight(city);
  const next = pilot(flight, new Random(city.seed, attempt));
  const recorder = new Recorder();
  while (!flight.outcome) {
    const command = next();
    recorder.record(command);
    flight.step(command);
  }
  return { flight, replay: recorder.replayOf(flight) };
}
