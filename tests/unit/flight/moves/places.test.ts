// Checks the places that are built for moves. The `moves` trial of the model pilots flies them on a straight route.

import { expect, test } from "vitest";
import { CHUNK } from "../../../../src/city/grid.ts";
import { MOVES } from "../../../../src/city/plan.ts";
import { mayBend } from "../../../../src/city/route/design-schedule.ts";
import { EVENT } from "../../../../src/flight/events.ts";
import { STANDARD_TUNING } from "../../../../src/flight/tuning.ts";
import { withMoves } from "../../../../tools/pilots/aerobat.ts";
import { human } from "../../../../tools/pilots/fly.ts";
import { ORDINARY, PRACTISED } from "../../../../tools/pilots/human.ts";
import { catalogue, createFlight, design, FixtureCity, flyTo } from "../fixtures.ts";
import { districtsOf, sharpestBends } from "../placements.ts";

const PLACES = catalogue.designs.flatMap((each) => (each.stunt ? [{ each, move: each.stunt.move }] : []));

test.each(MOVES)("%s has a place with obstacles in the street, and one aloft", (name) => {
  const stretches = PLACES.filter(({ each, move }) => move === name && each.things.length > 0).map(
    ({ each }) => each.stretch,
  );
  expect(new Set(stretches)).toEqual(new Set(["street", "skyline"]));
});

test("each place that may bend works on the sharpest bends, with 150 ms of delay", () => {
  const tuning = { ...STANDARD_TUNING, startSpeed: 40, lateSpeed: 40 };
  const failures = PLACES.flatMap(({ each, move }) => {
    const [district = "river"] = districtsOf(each);
    const rows = [design(), design(), each].map((chosen) => ({ design: chosen, district }));
    return (mayBend(each, district) ? sharpestBends(each.stretch) : []).flatMap(({ name, bend }) => {
      const flight = createFlight(new FixtureCity(rows, name, bend), { tuning });
      const events = flyTo(flight, 4 * CHUNK, human(PRACTISED, withMoves(ORDINARY))(flight));
      return (events & (EVENT[move] | EVENT.graze | EVENT.crash)) === EVENT[move]
        ? []
        : [`${each.name} on ${name}`];
    });
  });
  expect(failures).toEqual([]);
});
