// Faults that only a phone's GPU would show, checked in the GL calls and the shader source that reach WebGL.

import { LADDER } from "../../src/quality/ladder.ts";
import { PRESETS } from "../../src/quality/presets.ts";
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

for (const multisampling of ["off", "on"]) {
  test(`no target is loaded, stored or cleared for nothing, with canvas multisampling ${multisampling}`, async ({
    openScene,
  }) => {
    const render = await openScene({ panels, origin: [0, 0, 0], multisampling });
    const reserve = LADDER.map(({ knobs }) => knobs);
    for (const [index, rung] of [...reserve, PRESETS.plain, PRESETS["three-layer"]].entries()) {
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
