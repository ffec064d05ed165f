import { describe, expect, it } from "vitest";
import { Playback } from "../../../../src/app/replay/playback.ts";
import { RecordedFlight, Recording } from "../../../../src/app/replay/recording.ts";
import { ReplayScene } from "../../../../src/app/replay/replay-scene.ts";
import { rowAt } from "../../../../src/city/grid.ts";
import { EVENT } from "../../../../src/flight/events.ts";
import { PAPERS } from "../../../../src/flight/plane-kinds.ts";
import { PRESETS } from "../../../../src/quality/presets.ts";
import { createFlight } from "../../flight/fixtures.ts";
import { bakerOf, CellsHarness } from "../../streaming/culling/cells-harness.ts";
import { autopilotRun } from "./runs.ts";

const FRAME = 1 / 30;
const PORTRAIT = 9 / 20;

function drawnState(flight) {
  const { plane, previous, events, multiplier, tornWing, hasShield, magnetLeft, isInvulnerable } = flight;
  const row = rowAt(plane.z);
  const taken = [-1, ...flight.city.layout(row).stars.keys()].map((index) => flight.isTaken(row, index));
  const rest = { events, multiplier, tornWing, hasShield, magnetLeft, isInvulnerable, taken };
  return JSON.stringify([plane, previous, flight.collectedStars, flight.crashedInto, rest]);
}

const flown = [];
const { city, commands, recording } = autopilotRun("b", 900, (flight) => flown.push(drawnState(flight)));

function open(host = {}) {
  const defaults = { aspect: PORTRAIT, fieldOfView: 65, reducedMotion: false, hasLoaded: () => true };
  const playback = new Playback(recording, Object.assign(host, { ...defaults, ...host }));
  return { playback, scene: new ReplayScene(playback, PAPERS[0]) };
}

function play(scene, seconds) {
  for (let frame = 0; frame < seconds / FRAME; frame++) scene.advance(FRAME);
}

describe("a recording", () => {
  it("is the same when it is simulated a slice at a time", () => {
    const sliced = new Recording(createFlight(city), commands);
    let slices = 0;
    for (; sliced.progress < 1; slices++) sliced.simulate(() => false);
    expect(slices).toBe(Math.ceil(commands.length / 30));
    expect([sliced.lastTick, sliced.feats]).toEqual([recording.lastTick, recording.feats]);
    expect(sliced.fieldAt("z", sliced.lastTick)).toBe(recording.fieldAt("z", recording.lastTick));
  });

  it("gives back every tick as it was flown, in any order", () => {
    const flight = new RecordedFlight(recording);
    for (let tick = flown.length; tick > 0; tick--) {
      flight.goTo(tick);
      expect(drawnState(flight)).toBe(flown[tick - 1]);
    }
  });

  it("keeps a star taken long after its row is passed, and gives it back on a rewind", () => {
    const flight = new RecordedFlight(recording);
    const tick = flown.findIndex((_, each) => recording.starsCollectedAt(each).length > 0);
    const [star] = recording.starsCollectedAt(tick);
    const row = rowAt(star.z);
    const index = city.layout(row).stars.findIndex(({ z }) => z === star.z);
    const isTakenAt = (when) => {
      flight.goTo(when);
      return flight.isTaken(row, index);
    };
    expect([recording.lastTick, tick, tick - 1].map(isTakenAt)).toEqual([true, true, false]);
  });
});

describe("playback", () => {
  it("plays the crash once, and stops at the end", () => {
    const { playback, scene } = open();
    scene.seek(recording.lastTick - 30);
    play(scene, 1);
    expect(scene.takeEvents() & EVENT.crash).not.toBe(0);
    play(scene, 2);
    expect([scene.takeEvents(), playback.isOver, playback.isPlaying]).toEqual([0, true, false]);
  });

  it("is silent and still while it is paused or held, and sounds nothing that a seek skips", () => {
    for (const change of [{ isPlaying: false }, { isHeld: true }]) {
      const { playback, scene } = open();
      Object.assign(playback, change);
      for (const tick of [900.5, 300, 1200]) {
        scene.seek(tick);
        play(scene, 0.2);
        expect([playback.tick, playback.soundRate, scene.takeEvents()]).toEqual([tick, 0, 0]);
      }
    }
  });

  it("follows a change of the motion setting", () => {
    const host = {};
    const { playback, scene } = open(host);
    scene.seek(200);
    const before = playback.shot.kind;
    host.reducedMotion = true;
    play(scene, 0.1);
    expect([before, playback.shot.kind]).toEqual(["chase", "steady"]);
  });
});

describe("streaming for a replay", () => {
  const bake = bakerOf(city);

  /** Plays as the frame loop does, with a worker that finishes `jobsAt(frame)` jobs in each frame. */
  function watch(seconds, jobsAt) {
    const harness = new CellsHarness(city, PRESETS.extended, PORTRAIT, bake);
    const { playback } = open({ hasLoaded: (view) => harness.cells.streamer.hasLoaded(view) });
    harness.load(playback.pose);
    const counts = { holes: 0, waits: 0 };
    for (let frame = 0; playback.tick < seconds * 60; frame++) {
      playback.advance(FRAME);
      harness.step(playback.pose, jobsAt(frame), 160 * 1024);
      counts.holes += Number(harness.hasHoles);
      counts.waits += Number(frame > 0 && playback.rate === 0);
    }
    return counts;
  }

  it("shows no hole and waits at no cut, with a worker that finishes 60 jobs a second", () => {
    expect(watch(18, () => 2)).toEqual({ holes: 0, waits: 0 });
  });

  it("waits at a cut whose view is late, instead of showing a hole", () => {
    const { playback } = open();
    let due = 0;
    for (; !["flyBy", "lead"].includes(playback.shot.kind) && !playback.isOver; due++)
      playback.advance(FRAME);
    // The worker stops before the first shot that looks back, and comes back two seconds after it was due.
    const { holes, waits } = watch(playback.tick / 60 + 0.2, (frame) =>
      frame > due - 70 && frame < due + 60 ? 0 : 4,
    );
    expect(holes).toBe(0);
    expect(waits).toBeGreaterThan(30);
  });
});
