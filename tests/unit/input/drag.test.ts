import { beforeEach, expect, test } from "vitest";
import { Drag } from "../../../src/input/drag.ts";
import { FakeElement, fire, IDLE, stickOf, stubPage } from "./fake-page.ts";

let drag: Drag;
let canvas: FakeElement;
let nowMs: number;
beforeEach(() => {
  stubPage();
  canvas = new FakeElement();
  nowMs = 0;
  drag = new Drag(
    canvas,
    () => nowMs,
    () => 1,
  );
});

function pointer(fields) {
  const base = {
    pointerId: 1,
    isPrimary: true,
    button: 0,
    buttons: 1,
    clientX: 100,
    clientY: 100,
    ...fields,
  };
  return {
    down: () => fire(canvas, "pointerdown", base),
    moveRight: (more = {}) => fire(window, "pointermove", { ...base, clientX: 200, ...more }),
    up: () => fire(window, "pointerup", { ...base, buttons: 0 }),
  };
}

test.each([
  ["a pen", { pointerType: "pen" }],
  ["a pen's eraser", { pointerType: "pen", button: 5, buttons: 32 }],
  ["a pointer with id 0", { pointerType: "mouse", pointerId: 0 }],
  ["a finger with a negative id", { pointerType: "touch", pointerId: -1873450123 }],
  ["a finger that is never primary", { pointerType: "touch", isPrimary: false }],
  ["a pointer with no type", { pointerType: "", button: -1 }],
  ["a mouse whose `buttons` stays 0", { pointerType: "mouse", buttons: 0 }],
])("%s drags and taps", (_, fields) => {
  const { down, moveRight, up } = pointer(fields);
  down();
  moveRight();
  expect(stickOf(drag).x).toBe(1);
  up();
  expect(stickOf(drag)).toEqual(IDLE);
  down();
  up();
  expect(stickOf(drag).roll).toBe(true);
});

test("the middle, right, back and forward buttons neither steer nor roll", () => {
  for (const button of [1, 2, 3, 4]) {
    const { down, up } = pointer({ pointerType: "mouse", button });
    down();
    up();
    expect(stickOf(drag)).toEqual(IDLE);
  }
});

test.each([
  ["a pen hovers", "pen", 0],
  ["only the right button is still down", "mouse", 2],
])("a drag ends without a `pointerup` when %s", (_, pointerType, buttons) => {
  const { down, moveRight } = pointer({ pointerType });
  down();
  moveRight({ buttons });
  expect(stickOf(drag)).toEqual(IDLE);
});

test("a pointer that goes down twice starts a new drag, and is not a second finger", () => {
  const { down, moveRight } = pointer({ pointerType: "touch", isPrimary: false });
  down();
  moveRight();
  down();
  expect(stickOf(drag)).toEqual(IDLE);
});

test("a palm does not take over from a pen, but a finger does once the pen has gone quiet", () => {
  const [pen, hand] = [pointer({ pointerType: "pen" }), pointer({ pointerType: "touch", pointerId: 2 })];
  pen.down();
  pen.moveRight();
  hand.down();
  hand.up();
  expect(stickOf(drag)).toEqual({ ...IDLE, x: 1 });
  nowMs = 2000;
  hand.down();
  expect(stickOf(drag)).toEqual(IDLE);
});
