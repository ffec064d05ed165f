// Pads without the standard mapping, devices that are not pads, and presses that are not for the game.

import { describe, expect, test } from "vitest";
import { STICK_STEPS } from "../../../src/flight/command.ts";
import { EVENT } from "../../../src/flight/events.ts";
import { Gamepads } from "../../../src/input/gamepad.ts";
import { Vibration } from "../../../src/input/vibration.ts";

/** A device at rest. `with` returns it with some buttons down and some axes moved. */
function device(id, buttonCount, restingAxes, more = {}) {
  const state = (down = [], axes = {}) => ({
    id,
    index: 0,
    mapping: "",
    axes: Object.assign([...restingAxes], axes),
    buttons: Array.from({ length: buttonCount }, (_, index) => ({ pressed: down.includes(index) })),
    ...more,
  });
  return { ...state(), with: state };
}

/** Returns a function that polls a list of pads, and describes the input: "right up roll", for example. */
function poller() {
  let current = [];
  const pads = new Gamepads(
    () => 1,
    () => current,
  );
  const poll = (list, hasFocus = true) => {
    current = [list].flat();
    pads.poll(hasFocus);
    const [x, y] = [pads.x, pads.y].map((axis) => Math.round(axis * STICK_STEPS));
    const ways = { right: x > 0, left: x < 0, up: y > 0, down: y < 0 };
    expect(pads.x + pads.y).not.toBeNaN();
    return [
      ...Object.keys(ways).filter((way) => ways[way]),
      ...["confirm", "back", "roll", "start"].filter((name) => pads.wasPressed(name)),
    ].join(" ");
  };
  return Object.assign(poll, { pads });
}

const LINUX_AXES = [0, 0, -1, 0, 0, -1, 0, 0];
const STANDARD = device("Pad", 17, [0, 0, 0, 0], { mapping: "standard" });

const onAxes = (x, y) => [
  [[], { [y]: -1 }],
  [[], { [y]: 1 }],
  [[], { [x]: -1 }],
  [[], { [x]: 1 }],
];
const onHat = (axis) => [-1, 0.14286, 0.71429, -0.42857].map((value) => [[], { [axis]: value }]);
const onButtons = (...indices) => indices.map((index) => [[index]]);
const hatAt9 = (resting) => [0, 0, 0, -1, -1, 0, 0, 0, 0, resting];

describe.each([
  ["a wired Xbox clone on Linux", device("Generic pad", 11, LINUX_AXES), 7, onAxes(6, 7)],
  ["the same before its triggers are touched", device("", 11, Array(8).fill(0)), 7, onAxes(6, 7)],
  ["an Xbox pad with a Share button", device("045e-0b12-Xbox Series", 12, LINUX_AXES), 7, onAxes(6, 7)],
  ["a Bluetooth Xbox pad", device("Xbox Wireless Controller", 15, LINUX_AXES), 11, onAxes(6, 7)],
  [
    "an Xbox 360 receiver",
    device("Xbox 360 Wireless Receiver", 15, LINUX_AXES.slice(0, 6)),
    7,
    onButtons(13, 14, 11, 12),
  ],
  ["a DualShock 4 on Linux", device("054c-09cc-Wireless Controller", 13, LINUX_AXES), 9, onAxes(6, 7)],
  [
    "a DualShock 3 on Linux",
    device("Sony PLAYSTATION(R)3 Controller", 17, LINUX_AXES.slice(0, 6)),
    9,
    onButtons(13, 14, 15, 16),
  ],
  ["a DirectInput pad on Linux", device("Dual Action", 12, Array(6).fill(0)), 9, onAxes(4, 5)],
  ["a hat that rests at 1.29", device("USB Joystick", 12, hatAt9(1.28571)), 9, onHat(9)],
  ["a hat that rests at 3.29", device("8BitDo SN30", 15, hatAt9(3.28571)), 11, onHat(9)],
  ["a hat that has not yet reported", device("USB Joystick", 14, hatAt9(0)), 9, onHat(9)],
  ["a hat on the last of five axes", device("USB Joystick", 12, [0, 0, 0, 0, -1.28571]), 9, onHat(4)],
  ["a SNES-style pad", device("USB gamepad", 10, [0.004, 0.004]), 9, onAxes(0, 1)],
  ["an eight-button pad", device("2Axes 8Keys", 8, [0, 0]), 7, onAxes(0, 1)],
  ["a pad in standard order", device("Pad", 17, [0, 0, 0, 0]), 9, onButtons(12, 13, 14, 15)],
])("%s", (_, pad, start, dPad) => {
  test("is idle at rest, and its D-pad, A and Start work", () => {
    const poll = poller();
    expect([poll(pad), poll(pad)]).toEqual(["", ""]);
    expect(dPad.map((state) => poll(pad.with(...state)))).toEqual(["up", "down", "left", "right"]);
    expect([poll(pad.with([0])), poll(pad.with([start])), poll(pad)]).toEqual(["confirm roll", "start", ""]);
  });
});

test("a hat has diagonals", () => {
  const [poll, pad] = [poller(), device("", 12, hatAt9(1.28571))];
  poll(pad);
  expect([-0.71429, 1].map((value) => poll(pad.with([], { 9: value })))).toEqual(["right up", "left up"]);
});

test("an Xbox pad's trigger axes roll, and its Back button and stick clicks do nothing", () => {
  const [poll, pad] = [poller(), device("", 11, LINUX_AXES)];
  poll(pad);
  expect([poll(pad.with([6, 9, 10])), poll(pad.with([], { 5: 1 }))]).toEqual(["", "roll"]);
});

test("Home and the touchpad, at 12 and 13, do not steer", () => {
  const [poll, pad] = [poller(), device("", 14, hatAt9(1.28571))];
  poll(pad);
  expect([poll(pad.with([12])), poll(pad.with([13]))]).toEqual(["", ""]);
});

test("triggers or sliders on the axes where a D-pad might be do not steer", () => {
  for (const [pad, moves] of [
    [device("", 12, [0, 0, 0, 0, 0, 0, -1, -1]), [{ 6: 1 }, {}]],
    [device("", 12, Array(8).fill(0)), [{ 7: 0.4 }, { 7: -1 }]],
    [device("", 11, Array(6).fill(0)), [{ 2: -1, 5: -1 }]],
  ]) {
    const poll = poller();
    poll(pad);
    for (const axes of moves) expect(poll(pad.with([], axes))).toBe("");
  }
});

test("axes that are not finite read as centred", () => {
  for (const value of [Number.NaN, Infinity, null, undefined])
    for (const pad of [STANDARD, device("", 11, LINUX_AXES)])
      expect(poller()(pad.with([], { 0: value, 1: value, 6: value }))).toBe("");
});

test("a button may be a bare number, or have only a value", () => {
  for (const button of [1, { value: 1 }]) {
    const poll = poller();
    poll({ ...STANDARD, buttons: [0, null] });
    expect(poll({ ...STANDARD, buttons: [button, null] })).toBe("confirm roll");
  }
});

test("a device with stuck axes and buttons gives no input, and does not block a real pad", () => {
  for (const mapping of ["", undefined]) {
    const stuck = device("Keyboard", 17, Array(8).fill(-1), { index: 1, mapping }).with([0, 9, 13]);
    const poll = poller();
    expect([poll([STANDARD, stuck]), poll([STANDARD.with([9]), stuck])]).toEqual(["", "start"]);
  }
});

test("a device that takes over a pad's index between two polls is not trusted in its place", () => {
  const poll = poller();
  poll(device("Pad", 10, [0, 0]));
  expect(poll(device("Pedals", 10, [-1, -1]))).toBe("");
});

test("a button that is down as the pad appears counts only once it is pressed again", () => {
  const [poll, down] = [poller(), STANDARD.with([0])];
  expect([down, down, STANDARD, down].map((pad) => poll(pad))).toEqual(["", "", "", "confirm roll"]);
});

test("a pad that is listed twice steers as one, and a copy that lags does not press again", () => {
  const [once, twice] = [poller(), poller()];
  const [half, start] = [STANDARD.with([], { 0: 0.5 }), STANDARD.with([9])];
  const pair = (first, second) => [first, { ...second, index: 1 }];
  once(half);
  twice(pair(half, half));
  expect(twice.pads.x).toBe(once.pads.x);
  expect([twice(pair(start, STANDARD)), twice(pair(start, start))]).toEqual(["start", ""]);
});

test("the unmapped twin of a standard pad is ignored, until it is the only one", () => {
  const [poll, twin] = [poller(), device("Wireless Controller", 14, hatAt9(1.28571), { index: 1 })];
  poll([STANDARD, twin]);
  expect(poll([STANDARD.with([0]), twin.with([1])])).toBe("confirm roll");
  expect([poll([STANDARD, twin.with([1])]), poll(twin), poll(twin.with([1]))]).toEqual(["", "", "back"]);
});

test("a pad whose timestamp never changes still works", () => {
  const [poll, pad] = [poller(), device("Pad", 17, [0, 0], { mapping: "standard", timestamp: 0 })];
  expect([poll(pad), poll(pad.with([9], { 0: 1 }))]).toEqual(["", "right start"]);
});

test("input is dropped without the focus, and so is a press that is down as the focus returns", () => {
  const [poll, down] = [poller(), STANDARD.with([0])];
  poll(STANDARD);
  expect(poll(STANDARD.with([0, 9], { 0: 1 }), false)).toBe("");
  poll(STANDARD, false);
  expect([down, down, STANDARD, down].map((pad) => poll(pad))).toEqual(["", "", "", "confirm roll"]);
});

test("a rumble motor that throws, or returns no promise, does not stop the tick", () => {
  for (const playEffect of [() => undefined, () => JSON.parse("")])
    expect(() =>
      new Vibration().playEvents(0, EVENT.crash, { vibrationActuator: { playEffect } }),
    ).not.toThrow();
});
