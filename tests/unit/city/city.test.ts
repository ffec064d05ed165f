import { expect, test } from "vitest";
import { MAX_DESIGN_ROWS } from "../../../src/city/chunk-design.ts";
import { layOut } from "../../../src/city/chunk-layout.ts";
import { City } from "../../../src/city/city.ts";
import { DISTRICT_NAMES, DISTRICTS } from "../../../src/city/districts.ts";
import { placeCollider } from "../../../src/city/hazard-movement.ts";
import { POWER_UPS } from "../../../src/city/plan.ts";
import { designAt, suitsRow } from "../../../src/city/route/design-schedule.ts";
import { LAP_ROWS } from "../../../src/city/route/lap.ts";
import { seededRoute, uniformRoute } from "../../../src/city/route/route.ts";
import { CollisionWorld } from "../../../src/flight/collision/collision-world.ts";
import { Random } from "../../../src/math/random.ts";
import { point } from "../../../src/math/shapes.ts";
import { catalogue, design, FixtureCity } from "../flight/fixtures.ts";

const cityOf = (seed: string): City => new City({ seed }, catalogue);
const rowsFrom = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, row) => first + row);

test("any row can be planned from the seed alone, in any order", () => {
  const [sequential, randomAccess] = [cityOf("a"), cityOf("a")];
  const plan = (city: City, row: number): unknown => [
    city.layout(row),
    city.lotBeside(row, 0),
    city.lotBeside(row, -1),
  ];
  const plans = rowsFrom(0, 100).map((row) => plan(sequential, row));
  for (const row of [99, 3, 40])
    expect([plan(randomAccess, row), plan(sequential, row)]).toEqual([plans[row], plans[row]]);
  expect(plan(cityOf("b"), 3)).not.toEqual(plans[3]);
});

test("letter case, outer spaces and Unicode form in the seed do not change the city", () => {
  expect(cityOf(" CAFE\u0301 Straße ").seed).toBe(cityOf("café strasse").seed);
  expect(cityOf("cafe").seed).not.toBe(cityOf("café").seed);
});

test("sections follow their pacing, obstacles get denser with distance, and every design is used", () => {
  const used = new Set<string>();
  const busy = [0, 2].map((lap) =>
    rowsFrom(0, 10).flatMap((seed) => {
      const route = seededRoute(seed);
      const rows = rowsFrom(lap * LAP_ROWS, LAP_ROWS);
      const chosen = rows.map((row) => designAt(seed, route, row, catalogue.designs));
      const designs = chosen.map((each) => each.design);
      for (const { name } of designs) used.add(name);
      const beats = designs.map(({ beat }) => beat[0]).join("");
      const slots = {
        ".": "r",
        o: "[eh]",
        "?": "[re]",
        "+": lap ? "[eh]" : "r",
        L: "l",
        S: "s",
        F: "f",
        "-": "[sf]",
      };
      const pattern = rows.map((row) =>
        row < 4 || route.row(row - 2).phase === "dive"
          ? "r"
          : slots[route.section(row).pacing[row - route.section(row).firstRow]],
      );
      expect(beats).toMatch(new RegExp(pattern.join("")));
      return chosen.filter((each) => each.design.beat !== "rest" && each.part === 0);
    }),
  );
  expect(busy[1]?.length).toBeGreaterThan(1.25 * (busy[0]?.length ?? 0));
  expect(used.size).toBe(catalogue.designs.length);
});

test("every slot of the pacing has a design of its beat and length, on 300 seeds", () => {
  const unfilled = rowsFrom(0, 300).flatMap((seed) => {
    const route = seededRoute(seed);
    return rowsFrom(0, 2 * LAP_ROWS).flatMap((row) => {
      const { firstRow, pacing, stretch, district } = route.section(row);
      const slot = pacing[row - firstRow] ?? ".";
      const beats = { o: ["easy", "hard"], "+": ["easy", "hard"], "?": ["easy"], L: ["landmark"] };
      const wanted = { ...beats, ".": ["rest"], S: ["set-piece"], F: ["fork"], "-": [] }[slot] ?? [];
      const rows = "SF".includes(slot) ? MAX_DESIGN_ROWS : 1;
      const fits = catalogue.designs.filter((each) => each.rows === rows && suitsRow(each, route, row));
      return [...wanted, ...("?+".includes(slot) ? ["rest"] : [])]
        .filter((beat) => !fits.some((each) => each.beat === beat))
        .map(
          (beat) => `${beat} in the ${stretch} of ${district.name}${route.bends(row) ? ", on a bend" : ""}`,
        );
    });
  });
  expect([...new Set(unfilled)]).toEqual([]);
});

test.each(DISTRICT_NAMES)("a design for %s with only the released fields appears in its street", (name) => {
  const things = [{ block: [2, 2, 2], at: [0, 9, 24] }];
  for (const beat of ["easy", "landmark"]) {
    const designs = [design({ districts: [name], beat, things })];
    const places = rowsFrom(0, 10).flatMap((seed) => {
      const route = seededRoute(seed);
      return rowsFrom(0, LAP_ROWS)
        .filter((row) => designAt(seed, route, row, designs).design === designs[0])
        .map((row) => (route.bends(row) && name !== "park" ? "bend" : route.row(row).phase));
    });
    expect(new Set(places)).toEqual(new Set(["street"]));
  }
});

test("power-ups of every kind appear about once in twelve rows, and vents appear regularly", () => {
  const city = cityOf("a");
  const layouts = rowsFrom(0, 480).map((row) => city.layout(row));
  const kinds = layouts.flatMap(({ powerUp }) => (powerUp ? [powerUp.kind] : []));
  expect(new Set(kinds)).toEqual(new Set(POWER_UPS));
  expect(kinds.length).toBeGreaterThan(25);
  expect(kinds.length).toBeLessThan(70);
  expect(layouts.flatMap(({ vents }) => vents).length).toBeGreaterThan(25);
});

test("mirroring flips blocks, stars and vents together", () => {
  const asymmetric = design({
    things: [{ block: [2, 2, 2], at: [5, 9, 9] }],
    stars: [{ from: [1, 9, 0], via: [7, 9, 10], to: [3, 9, 20], count: 3 }],
    vents: [{ x: 4, z: 1, height: 9 }],
  });
  const { blocks, stars, vents } = layOut(
    asymmetric,
    { route: uniformRoute("street", DISTRICTS.park), row: 2, part: 0, side: -1 },
    new Random(1),
  );
  expect(blocks).toMatchObject([{ x0: -6, x1: -4, z0: 104 }]);
  expect(stars.map(({ x, z }) => [x, z])).toEqual([
    [-1, 96],
    [-7, 106],
    [-3, 116],
  ]);
  expect(vents).toEqual([{ x: -4, y: 0, z: 97, height: 9 }]);
});

test("a swinging hazard stays a fixed distance from its pivot, sweeps its whole arc and repeats", () => {
  const things = [
    { model: "wrecking-ball", at: [0, 44, 24], move: { kind: "swing", degrees: 30, seconds: 4 } },
  ];
  const [ball] = new CollisionWorld(new FixtureCity([{ design: design({ things }) }])).colliders(0);
  if (!ball) throw new Error("The ball has no collider.");
  const places = rowsFrom(0, 241).map((tick) => placeCollider(ball, tick, 0, point()));
  const rope = 44 - ball.y;
  for (const { x, y } of places) expect(Math.hypot(x, y - 44)).toBeCloseTo(rope, 2);
  expect(Math.max(...places.map(({ x }) => x))).toBeCloseTo(rope / 2, 1);
  expect(places[240]?.x).toBeCloseTo(places[0]?.x ?? Number.NaN, 6);
});
