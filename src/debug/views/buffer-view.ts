// A debug view that displays an intermediate render target: the G-buffer, the light buffer, the bloom or the
// shadow map.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import { TARGETS } from "../../render/frame-passes.ts";
import type { Renderer } from "../../render/renderer.ts";
import { CASCADES } from "../../render/shadows/cascade.ts";
import { bindFullscreen, drawFullscreen } from "../../split/fullscreen-pass.ts";
import { beginCanvas, type RenderTarget } from "../../split/render-target.ts";
import { SHADERS } from "../shaders.ts";

interface Source {
  /**
   * The name of the render pass that writes the buffer. If that pass did not run this frame, the buffer is
   * stale or empty.
   */
  pass: string;
  needs: string;
  target(renderer: Renderer): RenderTarget | null;
}

const LIGHTING_NEEDS = "darkness, and lights above 0";
const G_BUFFER: Source = { pass: "G-buffer", needs: LIGHTING_NEEDS, target: TARGETS.gBuffer };
const LIGHT_BUFFER: Source = { pass: "lights", needs: LIGHTING_NEEDS, target: TARGETS.lightBuffer };

const BUFFERS = {
  normals: G_BUFFER,
  gloss: G_BUFFER,
  depth: G_BUFFER,
  diffuse: LIGHT_BUFFER,
  specular: LIGHT_BUFFER,
  bloom: { pass: "bloom", needs: "darkness, and bloom above 0", target: TARGETS.bloom },
  "shadow map": { pass: "shadows", needs: "live shadows", target: ({ shadows }) => shadows.target },
} satisfies Record<string, Source>;

export type BufferName = keyof typeof BUFFERS;
export const BUFFER_NAMES = Object.keys(BUFFERS) as BufferName[];

const DEFINES = {
  CASCADES,
  ...Object.fromEntries(BUFFER_NAMES.map((name, index) => [name.toUpperCase().replace(" ", "_"), index])),
};

/**
 * Where the top of the shadow map is displayed, as a fraction of the canvas's height from the bottom. This
 * puts it below the HUD and above the panel.
 */
const SHADOW_MAP_TOP = 0.82;

export class BufferView {
  private program: Effect | undefined;

  constructor(private readonly renderer: Renderer) {}

  /**
   * Draws the named buffer over the finished frame. Returns a caption: the buffer's size, or why it cannot be
   * shown.
   */
  draw(name: BufferName): string {
    const { renderer } = this;
    const { gpu, prePass, layers } = renderer;
    const source: Source = BUFFERS[name];
    const target = source.target(renderer);
    if (renderer.debug.freePose) return `${name}: not drawn for the free camera`;
    if (!target || !gpu.passes.some((pass) => pass.name === source.pass))
      return `${name}: needs ${source.needs}`;
    this.program ??= gpu.createProgram("fullscreen.vert", "buffer-view.frag", DEFINES, SHADERS);
    const { program } = this;
    if (!program.isReady()) return `${name}: linking`;

    if (name === "shadow map") this.setStripViewport(target);
    else beginCanvas(gpu);
    bindFullscreen(gpu, program, target);
    if (name === "depth") target.bindDepth(program, "source");
    const { near, far } = layers.near.camera;
    program.setFloat4("shown", BUFFER_NAMES.indexOf(name), prePass.lightBufferRange, near, far);
    drawFullscreen(gpu, program);
    const format =
      source === LIGHT_BUFFER ? `, ${target.format.colour === "rgba16f" ? "half floats" : "8 bits"}` : "";
    return `${name}, ${target.width}×${target.height}${format}`;
  }

  /**
   * Sets the viewport to a strip across the canvas with the shadow map's aspect ratio. The map is not in
   * screen space, so stretching it over the screen would only distort it.
   */
  private setStripViewport(map: RenderTarget): void {
    const { engine } = this.renderer.gpu;
    const width = engine.getRenderWidth(true);
    const height = Math.round((width * map.height) / map.width);
    const bottom = Math.max(0, Math.round(engine.getRenderHeight(true) * SHADOW_MAP_TOP) - height);
    engine.setDirectViewport(0, bottom, width, height);
  }
}
