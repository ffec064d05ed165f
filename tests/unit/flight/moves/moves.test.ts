import { describe, expect, test } from "vitest";
import { type Command, packCommand } from "../../../../src/flight/command.ts";
import { EVENT } from "../../../../src/flight/events.ts";
import type { Flight } from "../../../../src/flight/flight.ts";
import { Chain, chainName, type FeatName } from "../../../../src/flight/moves/chain.ts";
import { isOnEdge } from "../../../../src/flight/moves/roll.ts";
import { POINTS, SWOOP_BONUS } from "../../../../src/flight/score.ts";
import { STANDARD_TUNING } from "../../../../src/flight/tuning.ts";
import { createFlight, design, FixtureCity, fixtureFlight, flyTo } from "../fixtures.ts";

const pitch = (y: number): Command => packCommand(0, y, false);
const overLand = (parts: object = {}): Flight =>
  createFlight(new FixtureCity([{ design: design(parts), district: "site" }]));

describe("the knife-edge", () => {
  /** Walls from z 20 to 44 that are too close for level wings. */
  const SLOT = { things: [-1, 1].map((side) => ({ block: [6, 40, 24], at: [side * 3.8, 0, 32] })) };

  const tapping =
    ({ plane }: Flight, ticks: number[], x = 0) =>
    (): Command =>
      packCommand(x, 0, ticks.includes(plane.tick));

  test("two taps hold the plane on edge through a slot that a roll is too short for", () => {
    const rolled = fixtureFlight([SLOT]);
    expect(flyTo(rolled, 60, tapping(rolled, [35])) & (EVENT.graze | EVENT.knifeEdge)).toBe(EVENT.graze);
    const flight = fixtureFlight([SLOT]);
    expect(flyTo(flight, 60, tapping(flight, [5, 15]))).toBe(
      EVENT.roll | EVENT.onEdge | EVENT.knifeEdge | EVENT.multiplierUp,
    );
    expect([flight.tally.knifeEdges, isOnEdge(flight.plane)]).toEqual([1, false]);
  });

  test("the slot's draught centres a plane that is a metre off", () => {
    const flight = fixtureFlight([SLOT]);
    flight.plane.x = 1;
    flyTo(flight, 60, tapping(flight, [5, 15]));
    expect(flight.tally).toMatchObject({ knifeEdges: 1, grazes: 0 });
  });

  test("it does not run out between the walls", () => {
    const flight = fixtureFlight([{}, SLOT]);
    flyTo(flight, 110, tapping(flight, [30, 40]));
    expect(flight.tally).toMatchObject({ knifeEdges: 1, grazes: 0 });
  });

  test("in the open it scores nothing, sinks and runs out, or ends at a third tap", () => {
    const flight = fixtureFlight([]);
    expect(flyTo(flight, 90, tapping(flight, [5, 15]))).toBe(EVENT.roll | EVENT.onEdge | EVENT.edgeWasted);
    expect([isOnEdge(flight.plane), flight.plane.y < 17]).toEqual([false, true]);
    const ended = [
      [5, 15, 25],
      [5, 15, 45],
    ].map((taps) => {
      const each = fixtureFlight([]);
      flyTo(each, 30, tapping(each, taps));
      return !isOnEdge(each.plane);
    });
    expect(ended).toEqual([false, true]);
  });

  test("a wasted one costs the chain and a step of the multiplier", () => {
    const flight = fixtureFlight([{ stars: [{ from: [0, 22, 2], to: [0, 22, 6], count: 2 }] }]);
    flyTo(flight, 35, tapping(flight, [20, 30, 60]));
    expect([flight.tally.bestMultiplier, flight.multiplier, flight.chain.links]).toEqual([2, 1, []]);
  });

  test.each([
    ["a bounce", [5, 8], 0],
    ["a held button", Array.from({ length: 60 }, (_, tick) => tick), 0],
    ["a late tap", [5, 33], 0],
    ["two taps in a hard turn", [5, 15], 1],
  ])("%s only rolls", (_, taps, x) => {
    const flight = fixtureFlight([]);
    expect(flyTo(flight, 40, tapping(flight, taps, x))).toBe(EVENT.roll);
  });
});

describe("the swoop", () => {
  /** Dives until the plane is below `height`, waits, and pulls up. */
  function swoop(flight: Flight, height: number, waitTicks = 0): number {
    let ticksBelow = 0;
    return flyTo(flight, 70, () => {
      if (ticksBelow > 0 || flight.plane.y < height) ticksBelow++;
      return pitch(ticksBelow > waitTicks ? 1 : -1);
    });
  }

  test("a pull-out at the last moment flings the plane on", () => {
    const [late, early] = [overLand(), overLand()];
    expect([swoop(late, 6) & EVENT.swoop, swoop(early, 12)]).toEqual([EVENT.swoop, 0]);
    expect(late.plane.speed - early.plane.speed).toBeGreaterThan(12);
  });

  test("it pays more on a design's mark", () => {
    const scores = [0, 12].map((x) => {
      const flight = overLand({ stunt: { move: "swoop", at: [x, 2.5, 30] } });
      swoop(flight, 6);
      return flight.score;
    });
    expect((scores[0] ?? 0) - (scores[1] ?? 0)).toBe(SWOOP_BONUS.points);
  });

  test("a short dive, or one that has bottomed out, gives none", () => {
    const short = overLand();
    short.plane.y = 14;
    expect([swoop(short, 6), swoop(overLand(), 6, 40)]).toEqual([0, 0]);
  });

  test("a roof will do, and too late a pull-out hits it", () => {
    const roof = { things: [{ block: [20, 5, 46], at: [0, 0, 24] }] };
    expect(swoop(overLand(roof), 9) & (EVENT.swoop | EVENT.graze)).toBe(EVENT.swoop);
    expect(swoop(overLand(roof), 5) & (EVENT.swoop | EVENT.graze)).toBe(EVENT.graze);
  });

  test("aloft, the corridor's floor is not a surface", () => {
    expect(swoop(fixtureFlight([{ stretch: "skyline" }]), 6)).toBe(0);
  });
});

describe("the skim", () => {
  const ROOF = { things: [{ block: [20, 17, 40], at: [0, 0, 24] }] };

  test("a roof's air holds a plane that presses on it, speeds it up, and pays as it leaves", () => {
    const flight = overLand(ROOF);
    expect(flyTo(flight, 43, () => pitch(-1))).toBe(EVENT.onCushion);
    expect(flight.plane.y).toBeCloseTo(18, 1);
    expect(flight.plane.surplus).toBeGreaterThan(3);
    expect(flyTo(flight, 60)).toBe(EVENT.skim | EVENT.multiplierUp);
    expect(flight.tally.metresSkimmed).toBeGreaterThan(25);
  });

  test("water can be skimmed, and the street cannot", () => {
    const skims = [fixtureFlight([]), overLand()].map((flight) => {
      flyTo(flight, 120, () => pitch(flight.plane.z < 100 ? -1 : 1));
      return flight.tally.skims;
    });
    expect(skims).toEqual([1, 0]);
  });

  test("a roll spills the air: the skim is lost, and the roof is hit", () => {
    const flight = overLand(ROOF);
    const events = flyTo(flight, 60, () => packCommand(0, -1, flight.plane.z > 34));
    expect(events & (EVENT.onCushion | EVENT.skim | EVENT.graze)).toBe(EVENT.onCushion | EVENT.graze);
  });
});

describe("a chain", () => {
  const factors = (feats: FeatName[], metresApart: number): number[] => {
    const chain = new Chain(STANDARD_TUNING);
    return feats.map((feat) => {
      chain.decay(metresApart);
      return chain.add(feat);
    });
  };

  test("pays more for each different feat, and less for each repeat", () => {
    expect(factors(["swoop", "skim", "swoop", "trail", "swoop"], 40)).toEqual([1, 1.5, 1 / 2, 2, 1 / 4]);
    expect(factors(["swoop", "swoop", "swoop", "swoop"], 100)).toEqual([1, 1 / 2, 1 / 4, 1 / 8]);
  });

  test("remembers a move for longer than itself, until another move", () => {
    expect(factors(["swoop", "swoop", "skim", "swoop"], 200)).toEqual([1, 1 / 2, 1, 1]);
  });

  test("ends unless a new feat comes in time", () => {
    expect(factors(["swoop", "skim", "skim", "trail"], 100)).toEqual([1, 1.5, 1 / 2, 1]);
  });

  test("has a name for every set of two feats or more", () => {
    const feats: FeatName[] = ["knifeEdge", "swoop", "skim", "thread", "nearMiss", "trail"];
    for (let set = 0; set < 1 << feats.length; set++) {
      const links = feats.filter((_, bit) => set & (1 << bit));
      expect(chainName(links) !== null, links.join()).toBe(links.length > 1);
    }
  });

  test("is scored in flight, and is broken by a graze", () => {
    const tower = (x: number): object => ({ things: [{ block: [6, 40, 4], at: [x + 3, 0, 24] }] });
    const flight = fixtureFlight([
      { stars: [{ from: [0, 22, 8], to: [0, 22, 40], count: 4 }] },
      tower(2),
      tower(0.5),
    ]);
    while (!(flight.events & EVENT.chain) && flight.plane.z < 96) flight.step(pitch(0));
    expect([flight.pointsAwarded, flight.tally.bestChain]).toEqual([POINTS.nearMiss * 1.5 * 2, 2]);
    flyTo(flight, 140);
    expect(flight.chain.links).toEqual([]);
  });
});
