import { expect, test } from "vitest";
import { EVENT } from "../../../src/flight/events.ts";
import { Gamepads } from "../../../src/input/gamepad.ts";
import { Vibration } from "../../../src/input/vibration.ts";

function gamepad(axes: number[], down: number[] = [], more = {}): Gamepad {
  const buttons = Array.from({ length: 17 }, (_, index) => ({ pressed: down.includes(index) }));
  return { index: 0, mapping: "standard", axes, buttons, ...more } as unknown as Gamepad;
}

/** Polls one gamepad state per frame, and returns the stick input that the last frame produces. */
function stickAfter(frames: Gamepad[], sensitivity = 1) {
  let current: Gamepad[] = [];
  const pad = new Gamepads(
    () => sensitivity,
    () => current,
  );
  let stick = { x: 0, y: 0, roll: false };
  for (const frame of frames) {
    current = [frame];
    stick = { x: 0, y: 0, roll: false };
    pad.poll();
    pad.addTo(stick);
  }
  return stick;
}

test("a stick inside its dead zone, or a pad with no axes or buttons, gives no input", () => {
  for (const pad of [gamepad([0.12, -0.12]), gamepad([Number.NaN]), gamepad([], [], { buttons: [] })])
    expect(stickAfter([pad])).toEqual({ x: 0, y: 0, roll: false });
});

test("the stick starts gently past its dead zone, and reaches full at any sensitivity", () => {
  expect(stickAfter([gamepad([0.22, 0])]).x).toBeLessThan(0.05);
  expect(stickAfter([gamepad([-0.96, 0])], 0.7).x).toBe(-1);
  expect(stickAfter([gamepad([0, -1])]).y).toBe(1);
  expect(stickAfter([gamepad([0.5, 0])], 1.4).x).toBeGreaterThan(stickAfter([gamepad([0.5, 0])]).x);
});

test("the D-pad steers, and a held button rolls once", () => {
  expect(stickAfter([gamepad([]), gamepad([], [0, 13, 15])])).toEqual({ x: 1, y: -1, roll: true });
  expect(stickAfter([gamepad([]), gamepad([], [0]), gamepad([], [0])]).roll).toBe(false);
});

test("an unknown device steers only once its axes have been at rest", () => {
  const pedals = (x: number): Gamepad => gamepad([x, 0], [], { mapping: "" });
  expect(stickAfter([pedals(-1)]).x).toBe(0);
  expect(stickAfter([pedals(0), pedals(-1)]).x).toBe(-1);
});

test("a low-priority rumble never interrupts a high-priority one", () => {
  const strengths: number[] = [];
  const playEffect = async (_: string, { weakMagnitude }: { weakMagnitude: number }) =>
    strengths.push(weakMagnitude);
  const pad = gamepad([], [], { vibrationActuator: { playEffect } });
  const vibration = new Vibration();
  vibration.playEvents(0, EVENT.star, pad);
  vibration.playEvents(1, EVENT.star | EVENT.crash, pad);
  vibration.playEvents(50, EVENT.star, pad);
  vibration.playEvents(1000, EVENT.star, pad);
  expect(strengths).toEqual([0.15, 1, 0.15]);
});
