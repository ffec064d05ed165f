// Tests graphics failures: a lost WebGL context, a shader that does not compile, frames that throw, and a
// failed worker.

import { CHEAP, expect, settle, snapshot, test } from "./fixtures.ts";
import { button, flyUntil, press, screenOf, step } from "./playing.ts";

test.use({ viewport: { width: 200, height: 360 } });

/**
 * Defines `lose()` and `restore()` in the page. They lose or restore the WebGL context, and resolve when its
 * event has fired.
 */
const CONTEXT_LOSS_SCRIPT = `{
  let extension;
  const next = (type) => new Promise((resolve) => canvas.addEventListener(type, resolve, { once: true }));
  window.lose = () => {
    extension ??= canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    extension.loseContext();
    return next("webglcontextlost").then(() => {});
  };
  window.restore = () => (extension.restoreContext(), next("webglcontextrestored").then(() => {}));
}`;

/**
 * Restores the WebGL context. Then waits for Babylon to rebuild its resources, which it does in a timer, and
 * for the city to reload.
 */
async function recover(page) {
  await page.evaluate("restore().then(() => new Promise((resolve) => setTimeout(resolve)))");
  await settle(page);
}

test("a context lost in flight pauses, twice, and the run goes on", async ({ page, open }) => {
  await page.addInitScript(CONTEXT_LOSS_SCRIPT);
  await open(`seed=lost&mode=zen&time=day&${CHEAP}`);
  await press(page, "Fly");
  const flyOn = async () => {
    await step(page, 3, 100);
    return (await snapshot(page)).tick;
  };

  const first = await flyOn();
  // Lose the context a second time, before Babylon has rebuilt its resources after the first loss.
  await page.evaluate("lose()");
  await page.evaluate("restore().then(lose)");
  await page.setViewportSize({ width: 360, height: 200 });
  await page.evaluate(() => stepFrames(5, 100));
  await recover(page);
  expect(await snapshot(page)).toMatchObject({ screen: "paused", tick: first });
  expect(await page.evaluate(() => [canvas.width, canvas.height])).toEqual([360, 200]);
  await press(page, "Resume");
  await flyUntil(page, "flying");

  const second = await flyOn();
  expect(second).toBeGreaterThan(first);
  await page.evaluate("lose()");
  await page.evaluate(() => stepFrames(200, 16));
  await expect(page.getByRole("alert")).toContainText("has not given them back");
  await expect(button(page, "Try again")).toBeInViewport();
  await recover(page);
  await expect(button(page, "Try again")).toBeHidden();
  await press(page, "Resume");
  expect(await snapshot(page)).toMatchObject({ screen: "countdown", tick: second });
});

test("the results name what was hit, and their photograph outlives a lost context", async ({
  page,
  open,
}) => {
  await page.addInitScript(CONTEXT_LOSS_SCRIPT);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(`design=avenue-signals&startY=28&time=day&${CHEAP}`);
  await press(page, "Fly");
  await flyUntil(page, "results");
  await expect(page.getByText("You hit a signal gantry")).toBeAttached();
  const photograph = async () => {
    await step(page, 5, 100);
    return page.screenshot();
  };
  const before = await photograph();
  await page.evaluate("lose()");
  await recover(page);
  expect((await photograph()).equals(before)).toBe(true);
});

for (const [when, hidden] of [
  ["in the background", "nothing"],
  ["at once", "KHR_parallel_shader_compile"],
]) {
  test(`a night shader that fails to compile ${when} is named`, async ({ page, site }) => {
    await page.addInitScript((name) => {
      const { prototype } = WebGL2RenderingContext;
      const { shaderSource, getExtension } = prototype;
      prototype.shaderSource = function (shader, text) {
        shaderSource.call(this, shader, text.replace(/#define LIT .*/, "nonsense"));
      };
      prototype.getExtension = function (wanted) {
        return wanted === name ? null : getExtension.call(this, wanted);
      };
    }, hidden);
    await page.goto(site.url);
    await expect(page.getByRole("alert")).toContainText("paper.frag did not compile");
  });
}

test("frames that keep throwing end in a message, not a frozen picture", async ({ page, open }) => {
  await open(`autopilot&${CHEAP}`);
  await page.evaluate(async () => {
    WebGL2RenderingContext.prototype.clear = () => {
      throw new Error("out of memory");
    };
    for (let frame = 0; frame < 12; frame++) await stepFrames(1, 16).catch(() => {});
  });
  await expect(page.getByRole("alert")).toHaveText("The game has stopped (out of memory).");
  expect(await screenOf(page)).toBe("paused");
});

test("the game pauses while an error message is shown", async ({ page, open }) => {
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(...given) {
        super(...given);
        window.baker ??= this;
      }
    };
  });
  await open(CHEAP);
  await press(page, "Fly");
  await page.evaluate(() => baker.dispatchEvent(new ErrorEvent("error")));
  await step(page, 1);
  await expect(page.getByRole("alert")).toContainText("worker");
  expect(await screenOf(page)).toBe("paused");
});
