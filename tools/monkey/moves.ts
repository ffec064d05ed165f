// The monkey test's moves: touches, keys, and what a phone does to a page, such as rotating or hiding it.
// They use real browser input events where possible.

import type { CDPSession, Page } from "@playwright/test";
import type { Random } from "../../src/math/random.ts";
import { settle, step } from "../lib/stepped-clock.ts";

export interface MoveContext {
  page: Page;
  session: CDPSession;
  random: Random;
}

export interface Move {
  weight: number;
  /** Performs the move, and returns a description of it for the log. */
  make(context: MoveContext): Promise<string>;
}

/**
 * Viewports: a phone in portrait, one in landscape, and a small iframe. All are small, so that frames are
 * cheap.
 */
const SIZES = [
  { width: 320, height: 540 },
  { width: 560, height: 310 },
  { width: 240, height: 240 },
] as const;

/** A device pixel ratio of 0.5 keeps a phone's layout while drawing a quarter of the pixels. */
export const MONKEY_PAGE = { viewport: SIZES[0], deviceScaleFactor: 0.5, hasTouch: true } as const;

const KEYS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Space", "Enter", "Escape", "Tab", "KeyW"];

/** Frames of 100 ms to steer for: enough to crash and reach the results screen. */
const WALL_FRAMES = 60;

function randomPoint({ page, random }: MoveContext): { x: number; y: number } {
  const { width, height } = page.viewportSize() ?? SIZES[0];
  return { x: Math.floor(random.range(0, width)), y: Math.floor(random.range(0, height)) };
}

/** The name and centre of each of the game's buttons and sliders, read from their DOM proxies. */
export function listButtons(page: Page): Promise<{ name: string; x: number; y: number }[]> {
  return page.evaluate(() =>
    [...document.querySelectorAll("#dom-proxies :is(button, [role=slider])")].map((button) => {
      const { x, y, width, height } = button.getBoundingClientRect();
      return { name: button.ariaLabel ?? button.textContent ?? "", x: x + width / 2, y: y + height / 2 };
    }),
  );
}

async function tapButton(context: MoveContext, times: number): Promise<string> {
  const buttons = await listButtons(context.page);
  const { name, x, y } =
    buttons.length > 0 ? context.random.pick(buttons) : { name: "nothing", ...randomPoint(context) };
  for (let tap = 0; tap < times; tap++) await context.page.touchscreen.tap(x, y);
  return `tap ${name} ×${times}`;
}

async function touch(context: MoveContext): Promise<string> {
  const { page, session, random } = context;
  const fingers = random.chance(0.3) ? [0, 1] : [0];
  const places = (): { id: number; x: number; y: number }[] =>
    fingers.map((id) => ({ id, ...randomPoint(context) }));
  const end = random.chance(0.2) ? "touchCancel" : "touchEnd";
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: places() });
  await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: places() });
  await step(page, 2, 100);
  await session.send("Input.dispatchTouchEvent", { type: end, touchPoints: [] });
  return `drag ${fingers.length}, ${end}`;
}

async function hide({ page, random }: MoveContext): Promise<string> {
  const awayMs = random.pick([0, 500, 60_000]);
  for (const hidden of [true, false]) {
    await page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, hidden);
    if (hidden) await step(page, 1, awayMs);
  }
  return `hide for ${awayMs} ms`;
}

/**
 * A script that calls a `WEBGL_lose_context` method and waits for its event. It is source text because tsx
 * would add helper calls to a function.
 */
const contextScript = (call: string, event: string): string => `new Promise((resolve) => {
  const canvas = document.querySelector("#canvas");
  window.loseContextExtension ??= canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
  canvas.addEventListener("${event}", () => setTimeout(resolve), { once: true });
  window.loseContextExtension.${call}();
})`;

async function loseContext(context: MoveContext): Promise<string> {
  const { page, random } = context;
  await page.evaluate(contextScript("loseContext", "webglcontextlost"));
  const meanwhile = await random.pick([MOVES.button, MOVES.key, MOVES.rotate, MOVES.hide]).make(context);
  await step(page, 1, 100);
  await page.evaluate(contextScript("restoreContext", "webglcontextrestored"));
  await settle(page);
  return `lose the context, ${meanwhile}, restore it`;
}

/**
 * Crashes on purpose. Random moves pause the game too often to reach a crash and the screens that follow
 * it.
 */
async function steerIntoWall({ page }: MoveContext): Promise<string> {
  const keys = ["ArrowLeft", "ArrowDown"];
  for (const key of ["ArrowRight", "ArrowUp"]) await page.keyboard.up(key);
  for (const key of keys) await page.keyboard.down(key);
  await page.evaluate(async (most) => {
    for (let frame = 0; frame < most; frame++) {
      const { screen, mode } = window.skyfold.snapshot();
      if (mode === "zen" || (screen !== "flying" && screen !== "countdown")) return;
      await window.stepFrames(1, 100);
    }
  }, WALL_FRAMES);
  for (const key of keys) await page.keyboard.up(key);
  return "steer into the wall";
}

async function logged(words: string, action: Promise<unknown>): Promise<string> {
  await action;
  return words;
}

export const MOVES = {
  button: { weight: 22, make: (context) => tapButton(context, context.random.chance(0.15) ? 2 : 1) },
  tap: {
    weight: 14,
    make(context) {
      const { x, y } = randomPoint(context);
      return logged(`tap ${x}, ${y}`, context.page.touchscreen.tap(x, y));
    },
  },
  drag: { weight: 12, make: touch },
  key: {
    weight: 26,
    make({ page, random }) {
      const [key, how] = [random.pick(KEYS), random.pick(["down", "up", "press"] as const)];
      return logged(`${how} ${key}`, page.keyboard[how](key));
    },
  },
  wait: { weight: 8, make: ({ page }) => logged("wait", step(page, 5, 100)) },
  crash: { weight: 3, make: steerIntoWall },
  rotate: {
    weight: 4,
    make({ page, random }) {
      const size = random.pick(SIZES);
      return logged(`resize to ${size.width}×${size.height}`, page.setViewportSize(size));
    },
  },
  hide: { weight: 3, make: hide },
  blur: { weight: 1, make: ({ page }) => logged("blur", page.evaluate(`dispatchEvent(new Event("blur"))`)) },
  context: { weight: 0.6, make: (context): Promise<string> => loseContext(context) },
  reload: {
    weight: 0.4,
    make: ({ page }) =>
      logged(
        "reload",
        page.reload().then(() => settle(page)),
      ),
  },
} satisfies Record<string, Move>;
