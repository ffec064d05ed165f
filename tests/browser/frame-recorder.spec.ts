// Checks the counting behind `npm run bench -- --mali` on WebGL scenes whose answers can be worked out by hand.

import { expect, test } from "@playwright/test";
import { build } from "vite";

const SIDE = 64;
const PIXELS = SIDE * SIDE;

/** The size of a 32-bit attachment. */
const IMAGE = PIXELS * 4;

/** Runs in the page, and defines what the scenes draw with. */
function setUpScene(side) {
  const canvas = Object.assign(document.createElement("canvas"), { width: side, height: side });
  const gl = canvas.getContext("webgl2", { antialias: false });
  gl.getExtension("EXT_color_buffer_float");
  const vertex = `#version 300 es
    uniform vec3 strip; // left, right, depth
    void main() {
      gl_Position = vec4(gl_VertexID % 2 == 0 ? strip.x : strip.y, gl_VertexID < 2 ? -1.0 : 1.0, strip.z, 1.0);
    }`;
  const link = (body) => {
    const fragment = `#version 300 es
      precision mediump float; uniform sampler2D image; out vec4 colour; void main() { ${body} }`;
    const program = gl.createProgram();
    for (const [stage, source] of [
      [gl.VERTEX_SHADER, vertex],
      [gl.FRAGMENT_SHADER, fragment],
    ]) {
      const shader = gl.createShader(stage);
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    return program;
  };
  const programs = {
    red: link("colour = vec4(1, 0, 0, 1);"),
    green: link("colour = vec4(0, 0.2, 0, 0);"),
    lowerQuarter: link(`if (gl_FragCoord.y > ${side / 4}.0) discard; colour = vec4(1);`),
    copy: link("colour = texelFetch(image, ivec2(gl_FragCoord), 0);"),
  };
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint16Array([0, 1, 2, 2, 1, 3]), gl.STATIC_DRAW);

  /** Draws a full-height strip, from `left` to `right` in clip space. */
  const strip = (name, left = -1, right = 1, depth = 0, instances = 1) => {
    gl.useProgram(programs[name]);
    gl.uniform3f(gl.getUniformLocation(programs[name], "strip"), left, right, depth);
    if (instances > 1) gl.drawElementsInstanced(gl.TRIANGLES, 6, gl.UNSIGNED_SHORT, 0, instances);
    else gl.drawElements(gl.TRIANGLES, 6, gl.UNSIGNED_SHORT, 0);
  };
  /** A framebuffer with depth and stencil. Its colour is a texture, left bound, unless it is multisampled. */
  const target = (format = gl.RGBA8, samples = 0) => {
    const framebuffer = gl.createFramebuffer();
    const attach = (point, storage) => {
      const renderbuffer = gl.createRenderbuffer();
      gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
      gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, storage, side, side);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, renderbuffer);
    };
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    attach(gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8);
    if (samples > 0) attach(gl.COLOR_ATTACHMENT0, format);
    else {
      const texture = gl.createTexture();
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.texStorage2D(gl.TEXTURE_2D, 1, format, side, side);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    }
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    return framebuffer;
  };
  const clear = () => gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
  const blit = (from, to, mask) => {
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, from);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, to);
    gl.blitFramebuffer(0, 0, side, side, 0, 0, side, side, mask, gl.NEAREST);
  };
  /** Records a frame, given as a function for each pass. */
  const record = async (passes) => {
    const sources = [];
    const recorder = new recording.FrameRecorder(gl, sources, () => canvas);
    const { batches, traffic } = await recorder.record(() => {
      for (const [name, draw] of Object.entries(passes)) {
        recorder.pass = name;
        draw();
      }
    });
    const corner = new Uint8Array(4);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, corner);
    if (gl.getError()) throw new Error("WebGL reported an error.");
    const bytes = traffic.map((each) => [each.pass, [each.loadBytes, each.storeBytes, each.sampledBytes]]);
    return { batches, sources, bytes: Object.fromEntries(bytes), corner: [...corner] };
  };
  Object.assign(window, { gl, strip, target, clear, blit, record });
}

let script = "";

test.beforeAll(async () => {
  const lib = { entry: "src/bench/mali/frame-recorder.ts", name: "recording", formats: ["iife"] };
  const [{ output }] = await build({ configFile: false, logLevel: "error", build: { lib, write: false } });
  script = output[0].code;
});

test.beforeEach(async ({ page }) => {
  await page.addScriptTag({ content: script });
  await page.evaluate(setUpScene, SIDE);
});

test("counts vertices, and fragments that pass the tests, without changing the picture", async ({ page }) => {
  const { batches, sources, corner } = await page.evaluate(() =>
    record({
      opaque() {
        gl.enable(gl.DEPTH_TEST);
        clear();
        strip("red", -1, 0, 0);
        strip("green", -1, 1, 0.5);
      },
      overdraw() {
        gl.disable(gl.DEPTH_TEST);
        gl.enable(gl.BLEND);
        gl.blendFunc(gl.ONE, gl.ONE);
        strip("green", 0.5, 1, 0, 300);
        strip("green");
        strip("green");
      },
      discard: () => strip("lowerQuarter", 0, 1),
    }),
  );
  expect(batches).toEqual([
    { pass: "opaque", program: 0, draws: 1, vertices: 4, fragments: PIXELS / 2 },
    { pass: "opaque", program: 1, draws: 1, vertices: 4, fragments: PIXELS / 2 },
    { pass: "overdraw", program: 1, draws: 3, vertices: 302 * 4, fragments: (300 / 4 + 2) * PIXELS },
    { pass: "discard", program: 2, draws: 1, vertices: 4, fragments: PIXELS / 8 },
  ]);
  expect(sources[2].fragment).toContain("discard");
  expect(corner).toEqual([255, 102, 0, 255]);
});

test("follows blitted depth, and a stencil drawn with colour writes off", async ({ page }) => {
  const { batches, bytes } = await page.evaluate(() => {
    const [first, second] = [target(), target(gl.RGBA16F)];
    return record({
      depth() {
        gl.bindFramebuffer(gl.FRAMEBUFFER, first);
        gl.enable(gl.DEPTH_TEST);
        clear();
        strip("red", -1, -0.5, 0);
      },
      stencil() {
        gl.bindFramebuffer(gl.FRAMEBUFFER, second);
        clear();
        blit(first, second, gl.DEPTH_BUFFER_BIT);
        gl.enable(gl.STENCIL_TEST);
        gl.stencilOp(gl.KEEP, gl.KEEP, gl.INCR);
        gl.colorMask(false, false, false, false);
        strip("red", -1, 0.5, 0.5);
        gl.colorMask(true, true, true, true);
        gl.disable(gl.DEPTH_TEST);
        gl.stencilFunc(gl.EQUAL, 1, 0xff);
        strip("green");
        gl.invalidateFramebuffer(gl.FRAMEBUFFER, [gl.DEPTH_STENCIL_ATTACHMENT]);
      },
    });
  });
  expect(batches.map(({ fragments }) => fragments)).toEqual([PIXELS / 4, PIXELS / 2, PIXELS / 2]);
  expect(bytes).toEqual({ depth: [0, 2 * IMAGE, 0], stencil: [IMAGE, 2 * IMAGE, 0] });
});

test("derives loads and stores from clears, invalidations and an MSAA resolve", async ({ page }) => {
  const { bytes } = await page.evaluate(() => {
    const [kept, scissored, multisampled, resolved] = [target(), target(), target(gl.RGBA8, 4), target()];
    return record({
      notCleared() {
        gl.bindFramebuffer(gl.FRAMEBUFFER, kept);
        strip("red");
      },
      partlyCleared() {
        gl.bindFramebuffer(gl.FRAMEBUFFER, scissored);
        gl.enable(gl.SCISSOR_TEST);
        gl.scissor(0, 0, 8, 8);
        clear();
        gl.disable(gl.SCISSOR_TEST);
        // The stencil is still valid, so the packed attachment must be stored.
        gl.invalidateFramebuffer(gl.FRAMEBUFFER, [gl.DEPTH_ATTACHMENT]);
      },
      multisampled() {
        gl.bindFramebuffer(gl.FRAMEBUFFER, multisampled);
        clear();
        strip("red");
        gl.invalidateFramebuffer(gl.FRAMEBUFFER, [gl.DEPTH_STENCIL_ATTACHMENT]);
        blit(multisampled, resolved, gl.COLOR_BUFFER_BIT);
        // Too late: the samples were stored for the blit.
        gl.invalidateFramebuffer(gl.READ_FRAMEBUFFER, [gl.COLOR_ATTACHMENT0]);
      },
      canvas() {
        gl.bindFramebuffer(gl.FRAMEBUFFER, null);
        strip("copy");
        strip("copy");
      },
      sameRenderPass: () => strip("red"),
      resumed() {
        gl.bindFramebuffer(gl.FRAMEBUFFER, multisampled);
        strip("red");
        gl.bindFramebuffer(gl.FRAMEBUFFER, null);
        strip("red");
      },
    });
  });
  expect(bytes).toEqual({
    notCleared: [IMAGE, IMAGE, 0],
    partlyCleared: [2 * IMAGE, 2 * IMAGE, 0],
    multisampled: [4 * IMAGE, 5 * IMAGE, 0],
    canvas: [0, IMAGE, IMAGE],
    sameRenderPass: [0, 0, 0],
    resumed: [IMAGE, 5 * IMAGE, 0],
  });
});

test("a copy from the canvas stores it, loads the part copied, and stores that", async ({ page }) => {
  const { bytes } = await page.evaluate(() => {
    target();
    return record({
      drawn() {
        clear();
        strip("red");
        gl.invalidateFramebuffer(gl.FRAMEBUFFER, [gl.DEPTH]);
      },
      copied: () => gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, 32, 32),
    });
  });
  expect(bytes).toEqual({ drawn: [0, IMAGE, 0], copied: [IMAGE / 4, IMAGE / 4, 0] });
});

test("refuses a frame with a call that it does not model", async ({ page }) => {
  const recorded = page.evaluate(() => record({ pass: () => gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0]) }));
  await expect(recorded).rejects.toThrow("calls clearBufferfv");
});
