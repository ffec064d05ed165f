// Checks the director's films of autopilot runs against solids taken straight from the city's plan, by marching
// along each line of sight. The director itself uses the flight's colliders and swept tests.

import { describe, expect, it } from "vitest";
import { Director } from "../../../../src/app/replay/director.ts";
import { Recording } from "../../../../src/app/replay/recording.ts";
import { SHOT_LIST } from "../../../../src/app/replay/shot-list.ts";
import { poseShot } from "../../../../src/app/replay/shot-pose.ts";
import { rowAt, TICK_RATE } from "../../../../src/city/grid.ts";
import { locateCollider } from "../../../../src/city/hazard-movement.ts";
import { blockSolids } from "../../../../src/city/solids.ts";
import { NEUTRAL_COMMAND } from "../../../../src/flight/command.ts";
import { decodeReplay } from "../../../../src/flight/replay/replay-text.ts";
import { BoundedCache } from "../../../../src/math/bounded-cache.ts";
import { point } from "../../../../src/math/shapes.ts";
import { PostcardCity } from "../../../../src/postcards/postcard-city.ts";
import { PostcardFlight } from "../../../../src/postcards/postcard-flight.ts";
import { withTouchdown } from "../../../../src/postcards/postcard-replay.ts";
import { distanceToSolid } from "../../../../src/render/actors/impact-camera.ts";
import { createPose, View } from "../../../../src/render/view.ts";
import { readRecordedFlights } from "../../../../tools/postcards/recorded-flights.ts";
import { createFlight } from "../../flight/fixtures.ts";
import { catalogue, postcards } from "../../postcards/fixtures.ts";
import { autopilotRun } from "./runs.ts";

const { city, recording } = autopilotRun("b", 3400);

function shotsOf(director) {
  const shots = [director.shotAt(0)];
  while (shots.at(-1).to < director.length) shots.push(director.shotAt(shots.at(-1).to));
  return shots;
}

function solidFinder(city) {
  const fixed = new BoundedCache(16, (row) =>
    [-1, 0, 1]
      .map((offset) => city.lotBeside(row, offset))
      .flatMap(({ blocks, props }) => [
        ...blocks.flatMap(blockSolids),
        ...props.flatMap((prop) => city.solidsOf(prop)),
      ]),
  );
  const moving = new BoundedCache(16, (row) =>
    city
      .layout(row)
      .hazards.flatMap((hazard) => city.solidsOf(hazard).map((solid) => ({ ...solid, hazard }))),
  );
  return (tick, plane, radius) =>
    [-3, -2, -1, 0, 1, 2, 3]
      .flatMap((ahead) => [
        ...fixed.get(rowAt(plane.z) + ahead),
        ...moving
          .get(rowAt(plane.z) + ahead)
          .map((each) => ({ ...each, ...locateCollider(each, city.route, tick, plane.z, point()) })),
      ])
      .filter((solid) => distanceToSolid(solid, plane) < radius);
}

/** Frames between whole ticks, which the director does not sample. */
function* framesOf(recording, director, aspect = 1, reducedMotion = false) {
  for (let tick = 0.5; tick < director.length; tick += 5) {
    const shot = director.shotAt(tick);
    const { x, y, z } = recording.positionAt(tick, point());
    const pose = poseShot(recording, shot.rig, tick, { aspect, reducedMotion }, createPose());
    yield { tick, shot, pose, plane: recording.city.route.toWorld(x, y, z) };
  }
}

function faultsOf(recording, director) {
  const { city } = recording;
  const { route } = city;
  const solidsNear = solidFinder(city);
  const faults = [];
  for (const { tick, shot, pose, plane } of framesOf(recording, director)) {
    const distance = Math.hypot(pose.x - plane.x, pose.y - plane.y, pose.z - plane.z);
    const solids = solidsNear(Math.min(tick, recording.lastTick), plane, distance + 1);
    const report = (fault) => faults.push(`${shot.kind} at ${tick}: ${fault}`);
    const height = pose.y - route.y(pose.z);
    if (Math.abs(pose.x - route.x(pose.z)) > route.halfWidth(pose.z)) report("outside the corridor");
    if (height < 2.5 || height > route.ceiling(pose.z)) report("under or over the corridor");
    if (solids.some((solid) => distanceToSolid(solid, pose) < 0.6)) report("at a solid");
    for (let metres = 1.6; metres < distance; metres += 0.25) {
      const at = point(
        ...["x", "y", "z"].map((axis) => plane[axis] + ((pose[axis] - plane[axis]) * metres) / distance),
      );
      if (at.y > route.y(at.z) && solids.every((solid) => distanceToSolid(solid, at) > 0)) continue;
      report("plane hidden");
      break;
    }
  }
  return faults;
}

describe("the film of a run through all three stretches", () => {
  const { route } = city;
  const director = new Director(recording, false);
  const shots = shotsOf(director);

  it("has every kind of shot, and several kinds in each stretch", () => {
    expect(new Set(shots.map(({ kind }) => kind))).toEqual(
      new Set(Object.keys(SHOT_LIST).filter((kind) => kind !== "steady" && kind !== "landing")),
    );
    for (const stretch of ["street", "skyline", "tunnel"]) {
      const there = shots.filter(
        ({ from }) => route.stretch(rowAt(recording.fieldAt("z", from))) === stretch,
      );
      expect(new Set(there.map(({ kind }) => kind)).size, stretch).toBeGreaterThanOrEqual(3);
    }
  });

  it("has no shot under 0.7 s or over 5 s", () => {
    const seconds = shots.map(({ from, to }) => (to - from) / TICK_RATE);
    expect(Math.min(...seconds)).toBeGreaterThanOrEqual(0.7);
    expect(Math.max(...seconds)).toBeLessThanOrEqual(5);
  });

  it.each([false, true])(
    "keeps the camera out of solids, with the plane in sight (reduced motion: %s)",
    (isCalm) => {
      expect(faultsOf(recording, isCalm ? new Director(recording, true) : director)).toEqual([]);
    },
  );

  it.each([9 / 32, 32 / 9])("keeps the plane near the middle of a screen of aspect %d", (aspect) => {
    const view = new View();
    let farthest = 0;
    for (const { pose, plane } of framesOf(recording, director, aspect)) {
      view.aim(pose, 65, aspect);
      view.frustum.toViewSpace(plane);
      const offCentre =
        Math.max(Math.abs(plane.x) / view.halfWidth, Math.abs(plane.y) / view.halfHeight) / plane.z;
      farthest = Math.max(farthest, plane.z > 0 ? offCentre : Infinity);
    }
    expect(farthest).toBeLessThan(0.55);
  });

  it("slows time for the best feat, and nowhere else", () => {
    const { feat } = director;
    expect(feat.merit).toBe(Math.max(...recording.feats.map(({ merit }) => merit)));
    expect(director.rateAt(feat.tick)).toBeLessThan(0.3);
    const { from, to } = director.shotAt(feat.tick);
    expect([0, from, to, director.length].map((tick) => director.rateAt(tick))).toEqual([1, 1, 1, 1]);
  });

  it("is the same film whatever order it is scrubbed in", () => {
    const scrubbed = new Director(recording, false);
    const eyeOf = (shot) => shot.rig.place(shot.from + 9, point());
    for (const shot of shots.slice(-12).reverse())
      expect(eyeOf(scrubbed.shotAt(shot.from))).toEqual(eyeOf(shot));
  });

  it("with reduced motion, cuts less often, and neither rolls nor swings round", () => {
    const calm = new Director(recording, true);
    expect(shotsOf(calm).length).toBeLessThan(0.75 * shots.length);
    const meanTurn = (frames) =>
      frames.reduce((sum, { shot, pose }, index) => {
        const last = frames[index - 1];
        return last?.shot === shot ? sum + Math.abs(Math.sin(pose.yaw - last.pose.yaw)) : sum;
      }, 0) / frames.length;
    const frames = [...framesOf(recording, calm, 1, true)];
    expect(frames.filter(({ pose }) => pose.roll !== 0 || Math.abs(pose.yaw) > Math.PI / 2)).toEqual([]);
    expect(meanTurn(frames)).toBeLessThan(0.5 * meanTurn([...framesOf(recording, director)]));
  });
});

it.each([0, 1, 50])("films a link that stops after %d ticks, with no crash", (ticks) => {
  const recording = new Recording(createFlight(city), Array(ticks).fill(NEUTRAL_COMMAND)).simulate();
  const director = new Director(recording, false);
  for (const tick of [0, director.length]) {
    const pose = poseShot(recording, director.shotAt(tick).rig, tick, { aspect: 1 }, createPose());
    expect(Object.values(pose).every(Number.isFinite)).toBe(true);
  }
});

it.each([3, 12])("the film of postcard %d ends on its landing, with the camera clear", (number) => {
  const postcard = postcards[number - 1];
  const { replay } = decodeReplay(readRecordedFlights()[postcard.id][0]);
  const flight = new PostcardFlight(new PostcardCity(postcard, catalogue), { plane: replay.plane });
  const film = new Recording(flight, withTouchdown(replay.commands)).simulate();
  const director = new Director(film, false);
  expect([flight.isAtRest, shotsOf(director).at(-1).kind]).toEqual([true, "landing"]);
  expect(faultsOf(film, director)).toEqual([]);
});
