import fc from "fast-check";
import { describe, expect, it } from "vitest";
import released from "../../../assets/routes/lap.json" with { type: "json" };
import { CameraPath } from "../../../src/bench/camera-path.ts";
import { findLegs, placeStops } from "../../../src/bench/measurements/stops.ts";
import { readPlan } from "../../../src/bench/plan.ts";
import { checkRoute, MAX_ROUTE_BYTES, readRoute, WAYPOINT_BOUNDS } from "../../../src/bench/route.ts";
import { seedNumber } from "../../../src/city/city.ts";
import { DISTRICT_NAMES, DISTRICTS } from "../../../src/city/districts.ts";
import { rowAt } from "../../../src/city/grid.ts";
import { seededRoute, uniformRoute } from "../../../src/city/route/route.ts";
import { STRETCHES } from "../../../src/city/route/stretches.ts";

const START = [0, 20, 0];
const TEXT = JSON.stringify({ name: "hop", waypoints: [START, [5, 30, 300]] }, null, 2);
const STRAIGHT = uniformRoute("street", DISTRICTS.park);
const lap = new CameraPath(readPlan({}).route, STRAIGHT);
const frames = Array.from({ length: lap.frames }, (_, frame) => frame);

describe("a route file", () => {
  it.each([
    ["a byte-order mark", Buffer.from(`\ufeff${TEXT}`)],
    ["comments and a trailing comma", Buffer.from(`// A hop\n${TEXT.replace(/]\n}/, "], /* end */ }")}`)],
    ["names in capitals", Buffer.from(TEXT.replace("name", "Name").replace("waypoints", "WAYPOINTS"))],
    ["a $schema", Buffer.from(TEXT.replace("{", '{ "$schema": "route.schema.json",'))],
    ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
    ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ])("with %s reads like the clean one", (_, bytes) => {
    expect(readRoute(bytes)).toEqual(readRoute(Buffer.from(TEXT)));
  });

  it.each([
    [{}, "waypoints: is missing"],
    [{ waypoints: [START] }, "waypoints: must be at least 2 points"],
    [{ waypoints: [START, [0, 20, 200]], sped: 30 }, 'sped: is not a known field; did you mean "speed"?'],
    [{ waypoints: [START, [0, 20, 200]], speed: 0 }, "speed: must be a number from 10 to 120"],
    [{ waypoints: [START, [30, 20, 900]] }, "waypoints.1.0: must be a number from -24 to 24"],
    [{ waypoints: [START, [0, 200, 900]] }, "waypoints.1.1: must be a number from 1 to 80"],
    [{ waypoints: [START, [0, 20, 300], [0, 20, 200]] }, "waypoints.2: z must be more than the 300"],
    [{ waypoints: [START, [20, 20, 100]] }, "waypoints.1: x must change by at most"],
    [{ waypoints: [START, [0, 80, 100]] }, "waypoints.1: y must change by at most"],
    [{ waypoints: [START, [0, 20, 900_000]] }, "waypoints: must span 100 to 50000 m"],
  ])("names the fault in %j", (route, message) => {
    expect(() => checkRoute(route)).toThrow(message);
  });

  it("gives the line and column of a faulty waypoint", () => {
    expect(() => readRoute(Buffer.from('{ "waypoints": [\n[0, 20, 300],\n [0, 20, 200]] }'))).toThrow(
      "(line 3, column 2)",
    );
  });

  it("has a size limit", () => {
    expect(() => readRoute(Buffer.from(TEXT.padEnd(MAX_ROUTE_BYTES + 1)))).toThrow("larger than 64 KB");
  });
});

it("loops a route smoothly, even if it ends far from where it began", () => {
  const path = new CameraPath(
    checkRoute({
      waypoints: [
        [-20, 10, 0],
        [20, 60, 300],
      ],
    }),
    STRAIGHT,
  );
  expect(path.pointAt(path.frames).z).toBeCloseTo(299.5, 0);
  for (let frame = 0; frame < 3 * path.frames; frame++)
    expect(Math.abs(path.poseAt(frame).yaw)).toBeLessThan(0.15);
});

it("flies a released route file along the corridor, held inside the tunnel", () => {
  const cityRoute = seededRoute(seedNumber("a"));
  const path = new CameraPath(checkRoute(released), cityRoute);
  const corner = new CameraPath(
    checkRoute({
      waypoints: [
        [24, 80, 0],
        [24, 80, 8000],
      ],
    }),
    cityRoute,
  );
  const poses = [path, corner].flatMap((each) =>
    Array.from({ length: each.frames }, (_, frame) => each.poseAt(frame)),
  );
  const underground = poses.filter(({ z }) => cityRoute.row(rowAt(z)).phase === "tunnel");
  const { level, halfWidth, ceiling } = STRETCHES.tunnel;
  expect(Math.max(...underground.map(({ x, z }) => Math.abs(x - cityRoute.x(z))))).toBeCloseTo(halfWidth);
  expect(Math.max(...underground.map(({ y }) => y))).toBe(level + ceiling);
  expect(Math.max(...poses.map(({ y }) => y))).toBeGreaterThan(STRETCHES.skyline.level);
});

describe("the standard route", () => {
  it("moves at constant speed, into its second lap too", () => {
    for (const frame of [...frames, lap.frames, lap.frames + 1]) {
      const [from, to] = [lap.pointAt(frame), lap.pointAt(frame + 1)];
      expect(Math.hypot(to.x - from.x, to.y - from.y, to.z - from.z)).toBeCloseTo(lap.route.speed / 60, 2);
    }
  });

  it("stays where a camera may be, heading forward", () => {
    for (const { x, y, yaw } of frames.map((frame) => lap.poseAt(frame))) {
      expect(
        Math.abs(x) <= WAYPOINT_BOUNDS.halfWidth &&
          y >= WAYPOINT_BOUNDS.floor &&
          y <= WAYPOINT_BOUNDS.ceiling,
      ).toBe(true);
      expect(Math.abs(yaw)).toBeLessThan(0.15);
    }
  });

  const onSeeds = (check: (path: CameraPath, cityRoute) => void) => {
    const onSeed = (number: number): void => {
      const cityRoute = seededRoute(seedNumber(`${number}`));
      check(new CameraPath(readPlan({ seed: `${number}` }).route, cityRoute), cityRoute);
    };
    fc.assert(fc.property(fc.nat(), onSeed), { seed: 1, numRuns: 10 });
  };

  it("is low in every canyon and high over every open view, on any seed", () => {
    onSeeds((path, cityRoute) => {
      const points = frames.filter((frame) => frame % 20 === 0).map((frame) => path.pointAt(frame));
      for (const name of DISTRICT_NAMES) {
        const heights = points
          .filter(
            ({ z }) =>
              cityRoute.stretch(rowAt(z)) === "street" && cityRoute.section(rowAt(z)).district.name === name,
          )
          .map(({ y }) => y);
        const middle = heights[heights.length >> 1];
        expect(middle).toBeDefined();
        if (["midtown", "site", "theatre"].includes(name)) expect(middle).toBeLessThan(20);
        if (["park", "river", "harbour"].includes(name)) expect(middle).toBeGreaterThan(35);
      }
    });
  });

  it("has a stop in each district, each skyline and the tunnel, and shares fewer stops among the stretches", () => {
    onSeeds((path, cityRoute) => {
      const legs = findLegs(path, cityRoute);
      const placesOf = (timedFrames: number) =>
        placeStops(timedFrames, legs, () => true).map(({ first }) => {
          const { phase, section } = cityRoute.row(rowAt(path.pointAt(first).z));
          return phase === "street" ? section.district.name : phase;
        });
      expect(placesOf(readPlan({}).frames).toSorted()).toEqual(
        [...DISTRICT_NAMES, "skyline", "skyline", "tunnel"].toSorted(),
      );
      expect(placesOf(9)).toEqual(expect.arrayContaining(["skyline", "tunnel"]));
      expect(DISTRICT_NAMES).toContain(placesOf(1)[0]);
    });
  });
});
