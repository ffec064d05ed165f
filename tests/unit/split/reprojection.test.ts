// Reuse of the farthest layer: where its pictures are shown, and when they are drawn again.

import { NullEngine } from "@babylonjs/core/Engines/nullEngine";
import { Vector3 } from "@babylonjs/core/Maths/math.vector";
import { Scene } from "@babylonjs/core/scene";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CameraPath } from "../../../src/bench/camera-path.ts";
import { standardRoute } from "../../../src/bench/standard-route.ts";
import { CHUNK, rowAt } from "../../../src/city/grid.ts";
import { LAP_ROWS } from "../../../src/city/route/lap.ts";
import { lerp } from "../../../src/math/scalar.ts";
import { PRESETS } from "../../../src/quality/presets.ts";
import { layerRanges } from "../../../src/render/layers/layer-ranges.ts";
import { createPose, View } from "../../../src/render/view.ts";
import { reprojectedCorners } from "../../../src/split/reprojection.ts";
import { SplitLayer } from "../../../src/split/split-layer.ts";
import { weavingPose } from "../streaming/culling/cells-harness.ts";
import { cityOf } from "../streaming/fixture.ts";

const [WIDTH, HEIGHT] = [720, 1600];

/** Fractions of the way across and up a strip. */
const CORNERS = [0, 1].flatMap((across) => [0, 1].map((up) => [across, up]));
const SAMPLES = [...CORNERS, [0.3, 0.6]];

/** A third of the way through the disparities from 480 m to 1,920 m. */
const BACKDROP = 640;

const device = { scene: new Scene(new NullEngine()) };
const { route } = cityOf("bench");

/** The two farthest layers of a preset, without a GPU. */
class Rig {
  readonly view = new View();
  /** The floating origin that each strip's camera was aimed with. */
  private readonly origins = new Map();

  constructor(knobs = PRESETS.horizon, aspect = WIDTH / HEIGHT) {
    const [live, reused] = layerRanges(knobs)
      .slice(-2)
      .map((range) => Object.assign(new SplitLayer(device, "layer"), { range }));
    Object.assign(this, { knobs, aspect, live, reused });
  }

  /** Moves the camera, but draws nothing again. */
  look(pose) {
    this.view.aim(pose, this.knobs.fieldOfView, this.aspect);
    this.live.update(this.view);
  }

  /** Runs a frame, and returns the indices of the strips that it draws. */
  frame(pose) {
    const { reused } = this;
    this.look(pose);
    reused.update(this.view, this.live);
    for (const { camera } of reused.due) this.origins.set(camera, this.view.originZ);
    return reused.due.map((strip) => reused.pictures.indexOf(strip));
  }

  /** The place in a strip's picture that `reproject.vert` shows at a fraction of the way across and up the strip. */
  lookUp({ camera, strip }, across, up) {
    const corners = reprojectedCorners(camera, this.live.camera, strip, this.reused.range);
    const [x, y, w] = [1, 2, 3].map((at) =>
      lerp(lerp(corners[at], corners[4 + at], across), lerp(corners[12 + at], corners[8 + at], across), up),
    );
    return { x: x / w, y: y / w };
  }

  /** Where a strip's picture really has what is now at that place, and at this depth. */
  truePlace({ camera, strip }, across, up, depth) {
    const { frustum, halfWidth, halfHeight } = this.view;
    const [x, y] = [lerp(...strip, across) * halfWidth, (2 * up - 1) * halfHeight];
    const { eye, right, forward } = frustum;
    const at = (axis) => eye[axis] + depth * (right[axis] * x + frustum.up[axis] * y + forward[axis]);
    const then = this.origins.get(camera);
    const place = Vector3.TransformCoordinates(
      new Vector3(at("x"), at("y"), at("z") - then),
      camera.viewProjection,
    );
    return { x: place.x, y: place.y, isClipped: place.z < -1 };
  }

  /** The most pixels by which any strip misplaces something at this depth. */
  error(depth) {
    const tangents = this.reused.pictures.flatMap((picture) =>
      SAMPLES.map((sample) => {
        const [shown, truth] = [this.lookUp(picture, ...sample), this.truePlace(picture, ...sample, depth)];
        const { halfWidth, halfHeight } = picture.camera;
        return Math.hypot((shown.x - truth.x) * halfWidth, (shown.y - truth.y) * halfHeight);
      }),
    );
    return (Math.max(...tangents) * HEIGHT) / 2 / this.view.halfHeight;
  }

  /** Whether every picture still covers its strip, and reaches forward to the layer in front. */
  get isFilled() {
    return this.reused.pictures.every((picture) =>
      CORNERS.every((corner) => {
        const { x, y } = this.lookUp(picture, ...corner);
        const { isClipped } = this.truePlace(picture, ...corner, this.reused.range.from);
        return Math.max(Math.abs(x), Math.abs(y)) <= 1 && !isClipped;
      }),
    );
  }
}

const path = new CameraPath(standardRoute("bench"), route);
const posesOf = (frames, poseAt) => Array.from({ length: Math.floor(frames) }, (_, frame) => poseAt(frame));
const weaving = (metres) =>
  posesOf((LAP_ROWS * CHUNK) / metres, (frame) => weavingPose(route, frame * metres));

const BENCH = posesOf(path.frames, (frame) => path.poseAt(frame));
/** At top speed, and 60 frames a second. */
const WEAVING = weaving(1.1);

const START = { ...createPose(), x: 5, y: 40, z: 50_100, pitch: 0.1, yaw: -0.2, roll: 0.15 };

describe("a reprojected picture", () => {
  const within = (limit) => fc.double({ min: -limit, max: limit, noNaN: true });
  const turn = { pitch: within(0.1), yaw: within(0.1), roll: within(0.1) };

  function errorsAfter(change, depths) {
    const rig = new Rig();
    rig.frame(START);
    rig.look({
      ...START,
      ...Object.fromEntries(Object.entries(change).map(([key, by]) => [key, START[key] + by])),
    });
    return Math.max(...depths.map((depth) => rig.error(depth)));
  }

  it("is exact at the backdrop's depth after any small turn, move and zoom", () => {
    const change = fc.record({ ...turn, x: within(8), y: within(8), z: within(20), fovScale: within(0.1) });
    fc.assert(
      fc.property(change, (each) => errorsAfter(each, [BACKDROP]) < 0.01),
      { seed: 1, numRuns: 50 },
    );
  });

  it("is exact at every depth after a turn alone", () => {
    fc.assert(
      fc.property(fc.record(turn), (each) => errorsAfter(each, [480, 900, 1920]) < 0.01),
      { seed: 1, numRuns: 50 },
    );
  });

  // The error is greatest in a corner of the screen, and nil where the camera is heading.
  it.each([
    ["bend", (row) => route.bends(row)],
    ["dive", (row) => route.row(row).phase === "dive"],
  ])("misplaces nothing by more than 12 pixels in 1,600 through a %s", (_, isOn) => {
    for (const flight of [BENCH, WEAVING]) {
      const rig = new Rig();
      const errors = flight
        .filter(({ z }) => isOn(rowAt(z)))
        .slice(0, 600)
        .map((pose) => {
          rig.frame(pose);
          return Math.max(rig.error(480), rig.error(1920));
        });
      expect(errors.length).toBeGreaterThan(50);
      expect(Math.max(...errors)).toBeLessThan(12);
    }
  });
});

describe("the strips", () => {
  // The weaving camera is not smoothed, so now and then it uses up two strips' margins at once.
  it.each([
    ["horizon", "the benchmark's route", BENCH, 0],
    ["horizon", "a weaving lap", WEAVING, 0.005],
    ["high", "a weaving lap at 30 frames a second", weaving(2.2), 0.06],
  ])(
    "of %s take turns, come round in time and fill the screen, along %s",
    (preset, _, flight, crowdedShare) => {
      const rig = new Rig(PRESETS[preset]);
      const drawnAt = [0, 0, 0];
      const faults = [];
      let crowded = 0;
      flight.forEach((pose, frame) => {
        const drawn = rig.frame(pose);
        for (const strip of drawn) drawnAt[strip] = frame;
        if (frame > 0 && drawn.length > 1) crowded++;
        if (frame - Math.min(...drawnAt) >= rig.knobs.reuseFrames) faults.push(`frame ${frame} is stale`);
        if (!rig.isFilled) faults.push(`frame ${frame} has a gap`);
      });
      expect(faults).toEqual([]);
      expect(crowded / flight.length).toBeLessThanOrEqual(crowdedShare);
    },
  );

  it("fill a 32:9 screen through sharp turns, however many that takes", () => {
    const rig = new Rig(PRESETS.horizon, 32 / 9);
    for (let frame = 0; frame < 300; frame++) {
      const swing = (period) => 0.3 * Math.sin(frame / period);
      rig.frame({ ...START, z: START.z + frame, yaw: swing(7), pitch: swing(11), roll: swing(5) });
      expect(rig.isFilled, `frame ${frame}`).toBe(true);
    }
  });

  it("are each drawn once a cycle, and no more, while the camera rests", () => {
    const rig = new Rig();
    rig.frame(START);
    expect(posesOf(16, () => rig.frame(START)).flat()).toEqual([2, 1, 0, 2, 1, 0]);
  });

  it.each([
    ["a jump ahead", { z: START.z + 500 }],
    ["a jump back", { z: START.z - 500 }],
    ["an about-turn", { yaw: START.yaw + Math.PI }],
    ["an invalidation", null],
  ])("are all drawn after %s, and then take turns again", (_, change) => {
    const rig = new Rig();
    rig.frame(START);
    if (!change) rig.reused.invalidate();
    const [first, ...later] = posesOf(9, () => rig.frame({ ...START, ...change }));
    expect(first).toEqual([0, 1, 2]);
    expect(Math.max(...later.map(({ length }) => length))).toBe(1);
  });
});
