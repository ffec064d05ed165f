// Checks, along the chase camera's sight lines on real laps, that the route hides no obstacle until too
// late, and that a fork can be read in time.

import { expect, test } from "vitest";
import type { Design } from "../../../src/city/chunk-design.ts";
import { City } from "../../../src/city/city.ts";
import { CHUNK, rowAt } from "../../../src/city/grid.ts";
import { followRoute, placeCollider } from "../../../src/city/hazard-movement.ts";
import { type Colour, PAPER } from "../../../src/city/palette.ts";
import type { Collider, Layout } from "../../../src/city/plan.ts";
import { blockSolids, modelToWorld } from "../../../src/city/solids.ts";
import { clamp } from "../../../src/math/scalar.ts";
import { type Point, point } from "../../../src/math/shapes.ts";
import { type Corners, faceNormal } from "../../../src/streaming/face.ts";
import { loadModels } from "../../../tools/content/catalogue.ts";
import { catalogue, design, FixtureCity } from "./fixtures.ts";
import { cycleTicks, dividerOf, LAP, realCity, SIDES, TOP_SPEED_TUNING, topSpeed } from "./placements.ts";
import { crossesSolid, isOnScreen, SightLines } from "./sight-lines.ts";

const SEEDS = ["a", "b", "c", "d", "e", "f"];

/** An obstacle must be in sight at each of these times before it can be hit, in seconds. */
const WARNINGS = [1.5, 1, 0.5];

/** A fork must be readable this many seconds before its divider. */
const FORK_WARNING = 2;

/** Each side of a fork must show this many square metres of its colour, and the rich side this many stars. */
const MIN_MARKER_AREA = 4;
const MIN_STARS = 3;

const GREENS = [PAPER.leaf, PAPER.lawn, PAPER.pine, PAPER.lime];
const GOLDS = [PAPER.yellow];

/** Sight lines end this many metres short of a surface, so that they do not hit it. */
const STAND_OFF = 0.5;

/** The plane's hull reaches this many metres below its middle. */
const HULL_BELOW = 0.25;

const { sideSpeed, diveSpeed, span } = TOP_SPEED_TUNING;
const models = await loadModels();

/** A point of a collider, and the plane's z when it is there. */
interface Target extends Point {
  planeZ: number;
}

/** Where the plane reaches a collider's front. A run moves with the plane, so this takes a search. */
function meetingZ(collider: Collider, tick: number): number {
  let [before, after] = [collider.z - 4 * CHUNK, collider.z + 4 * CHUNK];
  while (after - before > 1e-6) {
    const z = (before + after) / 2;
    if (z < placeCollider(collider, tick, z, point()).z - collider.half.z) before = z;
    else after = z;
  }
  return after;
}

/**
 * The corners of the part of a collider's front that the plane can reach, `seconds` before it does. A moving one
 * has several places.
 */
function hittablePoints(collider: Collider, { route }: City, seconds: number): Target[] {
  const { half, hazard, round } = collider;
  const phases = hazard ? [0, 1, 2, 3, 4, 5, 6, 7] : [0];
  return phases.flatMap((phase) => {
    const tick = (phase / phases.length) * cycleTicks(collider);
    const planeZ = meetingZ(collider, tick) - STAND_OFF - seconds * topSpeed;
    const at = placeCollider(collider, tick, planeZ, point());
    const z = at.z - half.z - STAND_OFF;
    followRoute(hazard, route.x(z), route.y(z), at);
    const { halfWidth, floor, ceiling } = route.crossSection(z);
    const [x, y] = [at.x - route.x(z), at.y - route.y(z)];
    if (Math.abs(x) - half.x > halfWidth || y - half.y > ceiling || y + half.y < floor) return [];
    const inset = round ? Math.SQRT1_2 : 1;
    // The buildings make one wall, in which each hides the next, so what counts is where a wing would touch it.
    const edges = collider.obstacle
      ? SIDES.map((side) => x + side * inset * half.x)
      : [x - Math.sign(x) * (half.x + span)];
    return edges.flatMap((edge) =>
      SIDES.map((up) => ({
        ...route.toWorld(
          clamp(edge, -halfWidth, halfWidth),
          clamp(y + up * inset * half.y, floor, ceiling),
          z,
        ),
        planeZ,
      })),
    );
  });
}

function hiddenObstacles(city: City, rows: readonly number[]): string[] {
  const { route } = city;
  const lines = new SightLines(city);
  const isStreet = ({ z }: Point): boolean => route.row(rowAt(z)).phase === "street";
  // The far corners of even a straight corridor leave a portrait screen, but the plane cannot get to them.
  const isWithinReach = (eye: Point, target: Point, seconds: number): boolean =>
    Math.abs(target.x - route.x(target.z) - eye.x + route.x(eye.z)) < sideSpeed * seconds &&
    Math.abs(target.y - route.y(target.z) - eye.y + route.y(eye.z)) < diveSpeed * seconds;
  const hidden = new Set<string>();
  for (const row of rows) {
    const isPlain = (each: number): boolean => route.stretch(each) === "street" && !route.bends(each);
    if ([row - 3, row - 2, row - 1, row].every(isPlain)) continue;
    for (const collider of lines.flight.collisionWorld.colliders(row).filter(({ z }) => rowAt(z) === row)) {
      const name = `${collider.obstacle ? city.layout(row).design : "a building"} at row ${row}`;
      // The plane cannot get to a point inside a neighbouring building, or nearer its roof than the hull allows.
      const isInTheOpen = (at: Point): boolean => !lines.isBlocked(at, { ...at, y: at.y - HULL_BELOW });
      for (const seconds of WARNINGS) {
        const targets = hittablePoints(collider, city, seconds);
        for (const target of targets.filter(isInTheOpen)) {
          for (const eye of lines.camerasAt(target.planeZ)) {
            if (isWithinReach(eye, target, seconds) && !targets.some((each) => isOnScreen(eye, each)))
              hidden.add(`${name} is off the screen ${seconds} s before it`);
            if (!lines.isBlocked(eye, target)) continue;
            if (isStreet(target) && lines.isBlockedWhenStraight(eye, target)) continue;
            hidden.add(`${name} is hidden ${seconds} s before it`);
          }
        }
      }
    }
  }
  return [...hidden];
}

test.each(SEEDS)("no bend, crest or portal of city %s hides an obstacle for too long", (seed) => {
  expect(hiddenObstacles(realCity(seed), LAP)).toEqual([]);
});

test("a bend that is too sharp for its buildings hides an obstacle", () => {
  const wall = design({ things: [{ block: [40, 20, 2], at: [0, 0, 24] }] });
  const rows = [design(), design(), design(), wall].map((each) => ({
    design: each,
    district: "midtown" as const,
  }));
  const bend = { from: 0, to: 2 * CHUNK, start: 2 * CHUNK, length: CHUNK };
  const city = new FixtureCity(rows, "a", () => bend);
  city.route.sightClearance = () => 0;
  expect(hiddenObstacles(city, [3]).join()).toContain("is hidden");
});

interface Patch extends Point {
  colour: Colour;
  /** In square metres, as seen along the corridor. */
  area: number;
}

/** The faces of a row's fixed objects that face the player and are drawn at a distance. */
function frontFaces({ blocks, props }: Layout): Patch[] {
  const fronts = blocks.map(({ x0, x1, y0, y1, z0, colour }) => ({
    ...point((x0 + x1) / 2, (y0 + y1) / 2, z0 - STAND_OFF),
    colour,
    area: (x1 - x0) * (y1 - y0),
  }));
  const faces = props
    .filter(({ role }) => role !== "decoration")
    .flatMap((prop) =>
      (models[prop.model]?.faces ?? []).flatMap(({ corners, colour, tinted, detail }) => {
        if (detail === "near") return [];
        const placed = corners.map((each) => ({
          ...each,
          ...modelToWorld(prop, each.x, each.y, each.z, point()),
        }));
        const normal = point();
        const area = faceNormal(placed as unknown as Corners, normal) * normal.z * (prop.mirrored ? 1 : -1);
        const mean = (axis: keyof Point): number => placed.reduce((sum, each) => sum + each[axis], 0) / 4;
        const at = point(mean("x"), mean("y"), mean("z") - STAND_OFF);
        return area > 0 ? [{ ...at, colour: tinted ? prop.colour : colour, area }] : [];
      }),
    );
  return [...fronts, ...faces];
}

/** What a player cannot see of the fork that starts at `first`, `FORK_WARNING` seconds before its divider. */
function unreadable(city: City, fork: Design, first: number): string[] {
  const lines = new SightLines(city);
  const layouts = Array.from({ length: fork.rows }, (_, part) => city.layout(first + part));
  const solids = layouts.flatMap(({ blocks, props }) => [
    ...blocks.flatMap(blockSolids),
    ...props.flatMap((prop) => city.solidsOf(prop)),
  ]);
  const sideOf = ({ x, z }: Point): number => Math.sign(x - city.route.x(z));
  const stars = layouts.flatMap((layout) => layout.stars);
  const rich = Math.sign(stars.reduce((sum, star) => sum + sideOf(star), 0));
  const faces = layouts.flatMap(frontFaces);
  const z = first * CHUNK + dividerOf(fork).from - FORK_WARNING * topSpeed;
  return lines.camerasAt(z).flatMap((eye) => {
    const isSeen = (target: Point): boolean =>
      isOnScreen(eye, target) &&
      !lines.isBlocked(eye, target) &&
      !solids.some((solid) => crossesSolid(eye, target, solid));
    const area = (colours: readonly (Colour | undefined)[], side: number): number =>
      faces
        .filter((face) => colours.includes(face.colour) && sideOf(face) === side && isSeen(face))
        .reduce((sum, face) => sum + face.area, 0);
    const missing = [
      area(GREENS, -rich) < MIN_MARKER_AREA && "green marker",
      area(GOLDS, rich) < MIN_MARKER_AREA && "gold marker",
      stars.filter((star) => sideOf(star) === rich && isSeen(star)).length < MIN_STARS && "stars",
    ];
    const from = `x ${(rich * (eye.x - city.route.x(eye.z))).toFixed(0)}, y ${(eye.y - city.route.y(eye.z)).toFixed(0)}`;
    return missing.flatMap((what) =>
      what ? [`the ${what} of ${fork.name} at row ${first}, from ${from}`] : [],
    );
  });
}

/** Puts a fork in every slot that suits it, on each seed's lap. */
function unreadableOnLaps(fork: Design): string[] {
  const designs = [...catalogue.designs.filter(({ beat }) => beat !== "fork"), fork];
  const found = SEEDS.flatMap((seed) => {
    const city = new City({ seed }, { ...catalogue, designs });
    const isHere = (row: number): boolean => city.layout(row).design === fork.name;
    return LAP.filter((row) => isHere(row) && !isHere(row - 1)).map((row) => unreadable(city, fork, row));
  });
  expect(found.length, `laps with ${fork.name}`).toBeGreaterThan(0);
  return [...new Set(found.flat())];
}

test("every fork shows its green side, its gold side and its stars in time", () => {
  expect(catalogue.designs.filter(({ beat }) => beat === "fork").flatMap(unreadableOnLaps)).toEqual([]);
});

test("a fork with its markers behind its divider cannot be read", () => {
  const fork = (z: number): Design =>
    design({
      districts: ["midtown", "theatre"],
      beat: "fork",
      rows: 3,
      things: [
        { block: [12, 60, 4], at: [0, 0, 70] },
        { block: [3, 3, 1], at: [-3, 20, z], colour: "leaf" },
        { block: [3, 3, 1], at: [3, 20, z], colour: "yellow" },
      ],
      stars: [{ from: [8, 20, 50], to: [8, 20, 60], count: 4 }],
    });
  expect(unreadableOnLaps(fork(60))).toEqual([]);
  expect(unreadableOnLaps(fork(75))).not.toEqual([]);
});
