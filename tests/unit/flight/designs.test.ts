// Checks that the path planner can fly every chunk design, and every pair of consecutive designs, at top
// speed: straight, on the sharpest bend and on slopes.

import { afterAll, describe, expect, test } from "vitest";
import type { Beat, Design } from "../../../src/city/chunk-design.ts";
import { City } from "../../../src/city/city.ts";
import { DISTRICT_NAMES, type DistrictName } from "../../../src/city/districts.ts";
import { CHUNK } from "../../../src/city/grid.ts";
import { followRoute, placeCollider } from "../../../src/city/hazard-movement.ts";
import type { Lot } from "../../../src/city/plan.ts";
import { designAt, mayBend, suitsRow } from "../../../src/city/route/design-schedule.ts";
import type { StretchName } from "../../../src/city/route/stretches.ts";
import { CollisionWorld } from "../../../src/flight/collision/collision-world.ts";
import { planPath, SEGMENT_LENGTH } from "../../../src/flight/path-planner.ts";
import { spawnPlane } from "../../../src/flight/plane-physics.ts";
import { type Point, point, setPoint, sweepBox, sweepEllipsoid } from "../../../src/math/shapes.ts";
import { catalogue, design, type FixtureBend, FixtureCity, type FixtureRow } from "./fixtures.ts";
import {
  cycleTicks,
  districtsOf,
  LAP,
  realCity,
  rowsOf,
  SIDES,
  sharpestBends,
  TOP_SPEED_TUNING,
  withOneSide,
} from "./placements.ts";

/** Each seed gives the moving obstacles different phases. */
const SEEDS = ["a", "b", "c"];
const EMPTY = design({ beat: "rest", bends: true, districts: DISTRICT_NAMES });

/** The pacing puts a rest before and after each of these, and never puts one on a bend. */
const SHOWPIECES: readonly Beat[] = ["landmark", "set-piece", "fork"];

const isShowpiece = ({ beat }: Design): boolean => SHOWPIECES.includes(beat);
const canBend = (each: Design): boolean =>
  each.districts.some((district) => mayBend(each, district)) && !isShowpiece(each);

function canFollow(first: Design, second: Design): boolean {
  return first.beat === "rest" || second.beat === "rest" || !(isShowpiece(first) || isShowpiece(second));
}

function canFlyRows(city: City, firstRow: number, rows: number): boolean {
  const collisionWorld = new CollisionWorld(city);
  const plane = spawnPlane(city.route, firstRow * CHUNK, TOP_SPEED_TUNING);
  const search = { segments: (rows * CHUNK) / SEGMENT_LENGTH, margin: 0.3 };
  return [30, 600].some(
    (budget) => planPath(collisionWorld, plane, TOP_SPEED_TUNING, { ...search, budget }).complete,
  );
}

const bareCities = new Map<string, City>();

/** Planning buildings takes as long as flying past them, so cities with the same seed and route share theirs. */
class SharingCity extends FixtureCity {
  private readonly bare: City;

  constructor(rows: FixtureRow[], seed: string, bend?: FixtureBend) {
    super(rows, seed, bend);
    const key = JSON.stringify([seed, rows.map((_, row) => this.route.row(row))]);
    const emptied = rows.map((row) => ({ ...row, design: { ...row.design, things: [] } }));
    this.bare = bareCities.get(key) ?? new FixtureCity(emptied, seed, bend);
    bareCities.set(key, this.bare);
  }

  override lot(row: number, column: number): Lot {
    const lot = this.bare.lot(row, column);
    if (column !== this.route.column(row)) return lot;
    const { blocks, props } = this.layout(row);
    return { ...lot, blocks: [...lot.blocks, ...blocks], props: [...lot.props, ...props] };
  }
}

afterAll(() => bareCities.clear());

/** Whether the rows can be flown from the middle of the corridor, starting one empty row earlier. */
function canFly(rows: FixtureRow[], seed: string, bend?: FixtureBend): boolean {
  const runUp = { design: EMPTY, district: rows[0]?.district ?? "river" };
  return canFlyRows(new SharingCity([runUp, ...rows], seed, bend), 0, rows.length + 1);
}

/** Designs with only stars are replaced by one empty design, as they cannot block a route. */
function designsOf(stretch: StretchName, district?: DistrictName): Design[] {
  const blocking = catalogue.designs.filter(
    (each) =>
      each.stretch === stretch &&
      (!district || each.districts.includes(district)) &&
      each.things.length + each.vents.length > 0,
  );
  return [{ ...EMPTY, stretch }, ...blocking];
}

const PLACES: { name: string; stretch: StretchName; district?: DistrictName }[] = [
  ...DISTRICT_NAMES.map((district) => ({ name: district, stretch: "street" as const, district })),
  { name: "the skyline", stretch: "skyline" },
  { name: "the tunnel", stretch: "tunnel" },
];

describe.each(PLACES)("in $name, at top speed", ({ stretch, district: fixed }) => {
  const designs = designsOf(stretch, fixed);
  const pairs = designs.flatMap((first) =>
    designs.flatMap((second) => {
      const shared = first.districts.filter((each) => second.districts.includes(each));
      const district = fixed ?? districtsOf({ ...first, districts: shared })[0];
      if (!district || !canFollow(first, second)) return [];
      return SIDES.flatMap((side) =>
        SIDES.map((other) => ({
          name: `${first.name} (${side}) then ${second.name} (${other})`,
          rows: [...rowsOf(first, district, side), ...rowsOf(second, district, other)],
          bends: canBend(first) && canBend(second),
        })),
      );
    }),
  );

  test("every pair of consecutive designs can be flown straight", () => {
    const failures = pairs.flatMap(({ name, rows }) =>
      SEEDS.filter((seed) => !canFly(rows, seed)).map((seed) => `${name}, seed ${seed}`),
    );
    expect(failures).toEqual([]);
  });

  test("every pair that may bend can be flown on the sharpest bend", () => {
    const failures = sharpestBends(stretch).flatMap(({ name: where, bend }) =>
      pairs
        .filter(({ rows, bends }) => bends && !canFly(rows, where, bend))
        .map(({ name }) => `${name} on ${where}`),
    );
    expect(failures).toEqual([]);
  });
});

test.each(DISTRICT_NAMES)(
  "each design that can end %s can be flown into every other district",
  (district) => {
    const last = designsOf("street", district).filter(({ beat }) => beat !== "rest" && beat !== "landmark");
    const failures = DISTRICT_NAMES.filter((next) => next !== district).flatMap((next) =>
      last.flatMap((chosen) =>
        SIDES.filter(
          (side) => !canFly([...rowsOf(chosen, district, side), { design: EMPTY, district: next }], next),
        ).map((side) => `${chosen.name} (${side}) into ${next}`),
      ),
    );
    expect(failures).toEqual([]);
  },
);

test("both sides of every fork can be flown", () => {
  const failures = catalogue.designs
    .filter(({ beat }) => beat === "fork")
    .flatMap((fork) =>
      SIDES.flatMap((open) => {
        const oneSided = withOneSide(fork, open);
        return districtsOf(fork).flatMap((district) =>
          SIDES.flatMap((side) =>
            SEEDS.filter((seed) => !canFly(rowsOf(oneSided, district, side), seed)).map(
              (seed) => `the ${open > 0 ? "rich" : "safe"} side of ${fork.name} (${side}), seed ${seed}`,
            ),
          ),
        );
      }),
    );
  expect(failures).toEqual([]);
});

test("every design that suits a slope can be flown on it", () => {
  const { route } = realCity("a");
  const starts = LAP.filter((row) => route.slopes(row) && !route.slopes(row - 1));
  expect(starts.length).toBeGreaterThan(0);
  const failures = starts.flatMap((first) =>
    catalogue.designs
      .filter((each) => suitsRow(each, route, first))
      .filter((each) => {
        const city = new City({ seed: "a" }, { ...catalogue, designs: [each] });
        return !canFlyRows(city, first - 1, route.row(first).y.length / CHUNK + 2);
      })
      .map(({ name }) => `${name} on the ${route.row(first).phase} at row ${first}`),
  );
  expect(failures).toEqual([]);
});

test("real laps have only the pairs and bends that these tests fly", () => {
  for (let lap = 0; lap < 20; lap++) {
    const { seed, route } = realCity(`${lap}`);
    const chosen = [...LAP, LAP.length].map((row) => designAt(seed, route, row, catalogue.designs));
    chosen.forEach(({ design: each, part }, row) => {
      const where = `${each.name} at row ${row} of seed ${lap}`;
      if (route.bends(row)) expect(canBend(each), where).toBe(true);
      if (part === 0) expect(canFollow(chosen[row - 1]?.design ?? EMPTY, each), where).toBe(true);
    });
  }
});

describe("the planner fails", () => {
  const wall = (width: number, x: number, z: number): object => ({ block: [width, 60, 2], at: [x, 0, z] });

  test("at a wall, and at a zigzag too sharp for the speed", () => {
    for (const things of [[wall(60, 0, 24)], [wall(40, -10, 10), wall(40, 10, 38)]]) {
      for (const bend of [undefined, ...sharpestBends("street").map((each) => each.bend)])
        expect(canFly([{ design: design({ things }) }], "a", bend)).toBe(false);
    }
  });

  test("on the side of a fork that is closed", () => {
    const things = [{ block: [4, 60, 40], at: [0, 0, 72] }, wall(24, 12, 72)];
    const fork = design({ beat: "fork", rows: 3, things });
    expect(SIDES.map((open) => canFly(rowsOf(withOneSide(fork, open), "river"), "a"))).toEqual([false, true]);
  });
});

const [centre, offset, noMotion] = [point(), point(), point()];

function isEverInsideCollider(collisionWorld: CollisionWorld, place: Point): boolean {
  const { route } = collisionWorld.city;
  return collisionWorld.around(place.z).some((collider) => {
    for (let tick = 0; tick < cycleTicks(collider); tick += 5) {
      // A run is where the plane meets it when it comes for the pickup.
      placeCollider(collider, tick, place.z, centre);
      followRoute(collider.hazard, route.x(place.z), route.y(place.z), centre);
      setPoint(offset, place.x - centre.x, place.y - centre.y, place.z - centre.z);
      if ((collider.round ? sweepEllipsoid : sweepBox)(offset, noMotion, collider.half)) return true;
    }
    return false;
  });
}

test("no star or power-up is ever inside a collider", () => {
  const blocked = new Set<string>();
  for (const chosen of catalogue.designs) {
    const straight = SEEDS.map((seed) => ({ seed, name: "a straight", bend: undefined }));
    const bent = canBend(chosen) ? sharpestBends(chosen.stretch) : [];
    for (const district of districtsOf(chosen)) {
      for (const { seed, name, bend } of [
        ...straight,
        ...bent.map((each) => ({ ...each, seed: each.name })),
      ]) {
        const rows = [{ design: EMPTY, district }, ...rowsOf(chosen, district)];
        const city = new FixtureCity(rows, seed, bend);
        const places: Point[] = rows.flatMap((_, row) => city.layout(row).stars);
        if (chosen.powerUp) {
          const [x, y, z] = chosen.powerUp;
          places.push(city.route.toWorld(x, y, CHUNK + z));
        }
        const collisionWorld = new CollisionWorld(city);
        for (const { z } of places.filter((place) => isEverInsideCollider(collisionWorld, place)))
          blocked.add(`${chosen.name} at z ${Math.round(z - CHUNK)}, on ${name}`);
      }
    }
  }
  expect([...blocked]).toEqual([]);
});
