// Tests the instances that a flight and the hangar submit to the renderer.

import { expect, test } from "vitest";
import { type DriverOptions, FlightDriver } from "../../../../src/app/run/flight-driver.ts";
import { PAPER } from "../../../../src/city/palette.ts";
import { POWER_UPS } from "../../../../src/city/plan.ts";
import { NEUTRAL_COMMAND, packCommand } from "../../../../src/flight/command.ts";
import { PAPERS, PLANES } from "../../../../src/flight/plane-kinds.ts";
import { FOLD_SECONDS, HangarScene } from "../../../../src/render/actors/hangar-scene.ts";
import { WHOLE_SCREEN } from "../../../../src/render/actors/scene.ts";
import type { FrameContent } from "../../../../src/render/frame-content.ts";
import { type Instance, ROLES, VERTEX_ANIMATIONS } from "../../../../src/render/instances/instance.ts";
import { loadModels } from "../../../../tools/content/catalogue.ts";
import { catalogue, fixtureFlight } from "../../flight/fixtures.ts";

/**
 * Returns a frame's instances, optionally of one model, after checking that each has a known model and no NaN
 * in its transform.
 */
function drawn(content: FrameContent, model?: string): Instance[] {
  const all: Instance[] = [];
  const add = (instance: Instance): boolean => all.push(structuredClone(instance)) > 0;
  content.addActors({ add });
  for (const each of all) {
    expect(catalogue.solids).toHaveProperty([each.model]);
    expect(each.x + each.y + each.z + each.scale + each.roll + each.pitch + each.yaw).not.toBeNaN();
  }
  return all.filter((each) => model === undefined || each.model === model);
}

function runOf(rows: object[], options: DriverOptions = {}, command = NEUTRAL_COMMAND): FlightDriver {
  return new FlightDriver(fixtureFlight(rows), { command: () => command }, options);
}

function advance(run: FlightDriver, seconds: number): FlightDriver {
  for (let frame = 0; frame < seconds * 60; frame++) run.advance(1 / 60);
  return run;
}

test.each(POWER_UPS)("a %s has its own shape, and orbits the plane once collected", (kind) => {
  const run = runOf([]);
  run.flight.city.layout(0).powerUp = { kind, x: 0, y: 22, z: 20 };
  expect(drawn(run, kind)).toMatchObject([{ z: 20 }]);
  const [worn, ...others] = drawn(advance(run, 1.5), kind);
  expect(Math.abs((worn?.z ?? 0) - run.actor.plane.z)).toBeLessThan(2.2);
  expect(others).toEqual([]);
});

test("a graze tears the wing on its side, which loses its streamer", () => {
  const run = advance(runOf([{ things: [{ block: [6, 40, 4], at: [-3.5, 0, 24] }] }]), 2);
  const [plane] = drawn(run, "plane");
  expect([plane?.animation, Math.sign(plane?.animationParam ?? 0)]).toEqual([VERTEX_ANIMATIONS.torn, -1]);
  expect(drawn(run, "streamer").map(({ x }) => Math.sign(x - run.actor.plane.x))).toEqual([1]);
});

test("after a crash the city coasts to a stop, and a mark stays on what was hit", () => {
  const run = advance(runOf([{ things: [{ block: [60, 60, 2], at: [0, 0, 24] }] }]), 4);
  expect(run.tick - run.flight.plane.tick).toBeLessThan(6);
  const [mark] = drawn(run, "starburst");
  expect(mark?.y).toBe(22);
  expect(mark?.z).toBeGreaterThan(20);
  expect(mark?.z).toBeLessThan(23);
});

test("reduced motion has no speed lines, and a camera that neither rolls nor widens its view", () => {
  const dive = packCommand(1, -1, false);
  const lively = advance(runOf([], {}, dive), 0.8);
  expect(drawn(lively, "streak").length).toBeGreaterThan(3);
  expect(Math.abs(lively.pose.roll)).toBeGreaterThan(0.03);

  const calm = runOf([], { reducedMotion: true }, dive);
  const { fovScale } = calm.pose;
  expect(drawn(advance(calm, 0.8), "streak")).toEqual([]);
  expect([Math.abs(calm.pose.roll), calm.pose.fovScale]).toEqual([0, fovScale]);
});

test("the camera ducks under what the plane flies under", () => {
  const run = runOf([{ things: [{ block: [60, 10, 6], at: [0, 24, 40] }] }]);
  while (run.pose.z < 37) run.advance(1 / 60);
  expect(run.pose.y).toBeLessThan(24);
  expect(advance(run, 1).pose.y).toBeGreaterThan(24.5);
});

test("the camera ducks under a moving obstacle too", () => {
  const move = { kind: "slide", by: [0.5, 0, 0], seconds: 9 };
  const run = runOf([{ things: [{ model: "blimp", at: [0, 28, 40], move }] }]);
  while (run.pose.z < 32) run.advance(1 / 60);
  expect(run.flight.crashedInto).toBeNull();
  expect(run.pose.y).toBeLessThan(24);
});

test("the ribbon hangs at the best distance, and a ghost flies until its replay ends", () => {
  const commands = Array<number>(60).fill(packCommand(0.5, 0, false));
  const ghost = { rules: 0, seed: "", plane: "manta", assist: 1, score: 0, commands };
  const run = advance(runOf([], { ghost, bestDistance: 321 }), 0.9);
  expect(drawn(run, "ribbon")).toMatchObject([{ z: 321 }]);
  expect(drawn(run, "plane-manta")[0]?.x).toBeGreaterThan(4);
  expect(drawn(advance(run, 1), "plane-manta")).toEqual([]);
  expect(drawn(runOf([]), "ribbon")).toEqual([]);
});

test.each(PLANES)("the hangar folds the $name from a flat sheet", ({ id, model }) => {
  const options = { plane: id, paper: "parcel", area: WHOLE_SCREEN, reducedMotion: false };
  const content = new HangarScene(1000, options);
  content.fold();
  expect(drawn(content)).toMatchObject([{ model, animation: VERTEX_ANIMATIONS.fold, animationParam: 0 }]);
  content.advance(FOLD_SECONDS);
  expect(drawn(content)).toMatchObject([{ model, animation: VERTEX_ANIMATIONS.flex, animationParam: 0 }]);
});

test("the course ends in a ring beside an obstacle that the plane will miss, and in a cross on one that it will hit", () => {
  const towards = (x: number) => advance(runOf([{ things: [{ block: [6, 40, 2], at: [x, 0, 40] }] }]), 0.7);
  const [miss, hit] = [towards(6), towards(0)];
  expect(drawn(miss, "course-cross")).toEqual([]);
  expect(drawn(hit, "course-ring")).toEqual([]);
  // Each is drawn close to the camera, in line with the point where the course reaches the obstacle's front.
  for (const [run, model] of [
    [miss, "course-ring"],
    [hit, "course-cross"],
  ] as const) {
    const [{ x, y, z }] = drawn(run, model);
    const { pose } = run;
    expect(x).toBe(0);
    expect(pose.y + ((y - pose.y) * (38.7 - pose.z)) / (z - pose.z)).toBeCloseTo(22, 1);
  }
});

test.each(PAPERS)(
  "a plane in $name paper has a white and cobalt border, and its ghost is see-through with none",
  ({ id }) => {
    const commands = Array<number>(90).fill(packCommand(0.5, 0, false));
    const ghost = { rules: 0, seed: "", plane: "manta", assist: 1, score: 0, commands };
    const run = advance(runOf([], { paper: id, ghost }), 0.9);
    const border = drawn(run, "plane").filter(({ role }) => role === ROLES.unlit);
    expect(new Set(border.map(({ colour }) => colour))).toEqual(new Set([0xffffff, PAPER.cobalt]));
    expect(drawn(run, "plane-manta")).toMatchObject([{ opacity: 0.5 }]);
  },
);

test("nothing in the city is cobalt", async () => {
  const faces = Object.values(await loadModels()).flatMap((model) => model.faces);
  expect(faces.filter(({ colour }) => colour === PAPER.cobalt)).toEqual([]);
  expect(JSON.stringify(catalogue.designs)).not.toContain("cobalt");
});

test("scraps drift past and the wings flex, except with reduced motion", () => {
  const pullUp = (reducedMotion: boolean) =>
    advance(runOf([], { reducedMotion }, packCommand(0, 1, false)), 0.1);
  expect(drawn(pullUp(false), "scrap").length).toBeGreaterThan(3);
  expect(drawn(pullUp(false), "plane")[0]?.amplitude).toBeGreaterThan(0.03);
  expect(drawn(pullUp(true), "scrap")).toEqual([]);
  expect(drawn(pullUp(true), "plane")[0]).toMatchObject({ amplitude: 0, cycle: 0 });
});

test("the plane and its border are drawn over whatever is in front of them, and a ghost is not", () => {
  const commands = Array<number>(90).fill(packCommand(0.5, 0, false));
  const ghost = { rules: 0, seed: "", plane: "manta", assist: 1, score: 0, commands };
  const run = advance(runOf([], { ghost }), 0.9);
  const onTop = drawn(run).filter(({ isOnTop }) => isOnTop);
  expect(new Set(onTop.map(({ model }) => model))).toEqual(new Set(["plane"]));
  expect(new Set(onTop.map(({ role }) => role))).toEqual(new Set([ROLES.bright, ROLES.unlit]));
});
