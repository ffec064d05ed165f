// Faults that only a phone's GPU would show, checked in the GL calls and the shader source that reach WebGL.

import { LADDER } from "../../src/quality/ladder.ts";
import { PRESETS } from "../../src/quality/presets.ts";
import { step } from "./fixtures.ts";
import { expect, test } from "./render-harness/fixtures.ts";

const panels = [{ corner: [-60, 0, -10], right: [120, 0, 0], up: [0, 0, 50] }];
const lights = [{ position: [0, 4, 20], colour: 0xffffff, power: 1, radius: 10 }];

test("no struct holds a position, or anything else that needs 32 bits", async ({ page, open }) => {
  await page.addInitScript(() => {
    window.sources = [];
    const { prototype } = WebGL2RenderingContext;
    const real = prototype.shaderSource;
    prototype.shaderSource = function (shader, source) {
      window.sources.push(source);
      real.call(this, shader, source);
    };
  });
  // Under the governor, every shader of the game is linked at start-up.
  await open("seed=structs");
  const code = (await page.evaluate(() => window.sources)).join("\n").replace(/\/\/.*/g, "");
  const members = [...code.matchAll(/\bstruct\b[^{]*\{([^}]*)\}/g)].flatMap(([, body]) =>
    body.match(/\w[^;]*/g),
  );
  expect(members).toContain("mediump vec3 normal");
  const risky = members.filter(
    (member) => !/^(mediump|lowp|bool) /.test(member) || /position|uv|coord/i.test(member),
  );
  expect([...new Set(risky)]).toEqual([]);
});

test("every shader is drawn with on the title, so that no driver compiles one in flight", async ({
  page,
  open,
}) => {
  await page.addInitScript(() => {
    const { prototype } = WebGL2RenderingContext;
    const { linkProgram, useProgram } = prototype;
    let current = null;
    window.undrawn = new Map();
    prototype.linkProgram = function (program) {
      const sources = this.getAttachedShaders(program).map((shader) => this.getShaderSource(shader));
      undrawn.set(program, [...new Set(sources.join("\n").match(/^uniform [^;]*/gm))].join("; "));
      linkProgram.call(this, program);
    };
    prototype.useProgram = function (program) {
      current = program;
      useProgram.call(this, program);
    };
    prototype.drawElements = prototype.drawElementsInstanced = () => undrawn.delete(current);
  });
  await open("seed=structs");
  expect(await page.evaluate(() => undrawn.size)).toBeGreaterThan(5);
  await step(page, 40, 1000 / 30);
  // No rung culls lights by stencil, so the shader that marks their volumes is never used.
  const stencilMarker = "uniform mat4 viewMatrix; uniform mat4 viewProjection; uniform float gain";
  expect(await page.evaluate(() => [...undrawn.values()])).toEqual([stencilMarker]);
});

for (const multisampling of ["off", "on"]) {
  test(`no target is loaded, stored or cleared for nothing, with canvas multisampling ${multisampling}`, async ({
    openScene,
  }) => {
    const render = await openScene({ panels, origin: [0, 0, 0], multisampling });
    const reserve = LADDER.map(({ knobs }) => knobs);
    for (const [index, rung] of [
      ...reserve,
      PRESETS.plain,
      PRESETS["three-layer"],
      PRESETS.horizon,
    ].entries()) {
      for (const time of ["day", "night"]) {
        const knobs = { ...rung, time };
        const frame = await render({
          size: [64, 64],
          eye: [0, 8, 0],
          knobs,
          reserve,
          lights,
          findsWaste: true,
        });
        expect.soft(frame.waste, `knob set ${index} at ${time}`).toEqual([]);
      }
    }
  });
}
