// Starting and recovering the AudioContext, against a stand-in for it.

import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { prepareAudioContext } from "../../../src/audio/audio-context.ts";
import { AudioOutput } from "../../../src/audio/audio-output.ts";

const graph = vi.hoisted(() => ({ isBroken: false, playedOn: null }));

vi.mock("../../../src/audio/soundtrack.ts", () => ({
  Soundtrack: class {
    constructor(readonly context) {
      if (graph.isBroken) throw new ReferenceError("StereoPannerNode is not defined");
    }
    update() {
      graph.playedOn = this.context;
    }
  },
}));

const ON = { music: true, effects: true };
const OFF = { music: false, effects: false };
const never = () => new Promise(() => {});

beforeEach(() => {
  vi.useFakeTimers();
  Object.assign(graph, { isBroken: false, playedOn: null });
});
afterEach(() => vi.useRealTimers());

/** `faultOf(index)` gives the fields that differ from a working context's, for each one that is created. */
function setUp(faultOf = () => ({})) {
  const contexts = [];
  class FakeContext {
    state = "suspended";
    isFrozen = false;
    constructor() {
      Object.assign(this, faultOf(contexts.length));
      contexts.push(this);
    }
    get currentTime() {
      return this.isFrozen ? 0 : Date.now() / 1000;
    }
    become(state) {
      if (this.state === state || this.state === "closed") return;
      this.state = state;
      this.onstatechange?.();
    }
    resume = async () => void setTimeout(() => this.become("running"), this.startMs ?? 10);
    suspend = async () => this.become("suspended");
    close = async () => this.become("closed");
  }
  vi.stubGlobal("AudioContext", FakeContext);
  const audio = new AudioOutput();
  audio.update(ON);
  /** One tap fires several events. */
  const tap = (thenWaitMs = 1000) => {
    for (let event = 0; event < 4; event++) audio.unlock();
    vi.advanceTimersByTime(thenWaitMs);
    audio.update(ON);
  };
  return { audio, contexts, tap, states: () => contexts.map(({ state }) => state) };
}

test.each([
  ["never settles", never],
  ["resolves", async () => {}],
  ["rejects", () => Promise.reject(new Error("Failed to start the audio device"))],
  ["throws", () => JSON.parse("")],
  ["returns nothing", () => {}],
])("a stuck context whose resume() %s is replaced on the second tap", (_, resume) => {
  for (const state of ["interrupted", "suspended"]) {
    const { contexts, tap, states } = setUp((index) => (index === 0 ? { state, resume } : {}));
    tap();
    expect(states()).toEqual([state]);
    tap();
    expect(states()).toEqual(["closed", "running"]);
    expect(graph.playedOn).toBe(contexts[1]);
  }
});

test("a context made ahead stays silent until the first tap, which starts it and makes no other", () => {
  const { audio, tap, states } = setUp(() => ({ state: "running" }));
  prepareAudioContext();
  audio.update(ON);
  vi.advanceTimersByTime(1000);
  expect(states()).toEqual(["suspended"]);
  tap();
  expect(states()).toEqual(["running"]);
});

test("a context that sticks after it has played is replaced, even if it cannot be closed", () => {
  const { contexts, tap } = setUp();
  tap();
  Object.assign(contexts[0], { resume: never, close: never }).become("interrupted");
  tap();
  tap();
  expect(graph.playedOn).toBe(contexts[1]);
});

test("a context that freezes with no change of state is replaced", () => {
  const { contexts, tap, states } = setUp();
  tap(5000);
  contexts[0].isFrozen = true;
  tap(2500);
  tap();
  expect(states()).toEqual(["closed", "running"]);
});

test("a context that the browser closes is replaced on the next tap", () => {
  const { contexts, tap, states } = setUp();
  tap();
  contexts[0].become("closed");
  tap();
  expect(states()).toEqual(["closed", "running"]);
});

test("an output that takes 2 s to start does start, however fast the player taps", () => {
  const { tap, states } = setUp(() => ({ startMs: 2000 }));
  for (let taps = 0; taps < 80; taps++) tap(100);
  expect(states().filter((state) => state !== "closed")).toEqual(["running"]);
});

test("a context that is suspended for a pause is kept", () => {
  const { audio, tap, states } = setUp();
  for (let pauses = 0; pauses < 5; pauses++) {
    tap(100);
    audio.update(OFF);
    vi.advanceTimersByTime(3000);
    audio.update(ON);
  }
  tap();
  expect(states()).toEqual(["running"]);
});

test("a constructor that throws is tried again on the next tap", () => {
  let isBusy = true;
  const { tap, states } = setUp(() => (isBusy ? JSON.parse("") : {}));
  tap();
  isBusy = false;
  tap();
  expect(states()).toEqual(["running"]);
});

test("an audio graph that cannot be built throws nothing, and is given up", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  graph.isBroken = true;
  const { tap, states } = setUp();
  for (let taps = 0; taps < 10; taps++) tap();
  expect(states()).toEqual(["closed", "closed", "closed"]);
  expect(warn).toHaveBeenCalledTimes(3);
});
