// Starts Babylon. The game draws through Babylon's engine, effects and cameras but keeps its own
// draw lists, because a scene would cull every mesh for every camera and sort by material, not by
// depth. The scene exists for the cameras, textures and GUI, and is never rendered.

import { RegisterEngineDynamicBuffer } from "@babylonjs/core/Engines/Extensions/engine.dynamicBuffer.pure";
import { RegisterEnginesExtensionsEngineDynamicTexture } from "@babylonjs/core/Engines/Extensions/engine.dynamicTexture.pure";
import { RegisterEnginesExtensionsEngineRawTexture } from "@babylonjs/core/Engines/Extensions/engine.rawTexture.pure";
import { Engine } from "@babylonjs/core/Engines/engine.pure";
import { RegisterStandardEngineExtensions } from "@babylonjs/core/Engines/engineRegistration.pure";
import type { ICanvas } from "@babylonjs/core/Engines/ICanvas";
import type { IPipelineContext } from "@babylonjs/core/Engines/IPipelineContext";
import { Logger } from "@babylonjs/core/Misc/logger";
import { Scene } from "@babylonjs/core/scene.pure";

/**
 * A scene with Babylon's input handling disabled. The game reads input itself, and Babylon's gamepad polling
 * throws on pages that forbid gamepads.
 */
class InputlessScene extends Scene {
  override attachControl(): void {}
}

/** The extensions that the game needs Babylon to enable. */
const USED_EXTENSIONS = /^(KHR_parallel_shader_compile|EXT_color_buffer_(half_)?float)$/;

/** Babylon's engine, without the default behaviours that would stall the main thread. */
class LeanEngine extends Engine {
  private measuringContext?: CanvasRenderingContext2D | null;
  private newestProgram?: WebGLProgram;

  /** Babylon would enable a dozen other extensions, and each is a round trip to the GPU process. */
  protected override _initGLContext(): void {
    const gl = this._gl;
    const getExtension = gl.getExtension.bind(gl);
    Object.assign(gl, {
      getExtension: (name: string) => (USED_EXTENSIONS.test(name) ? getExtension(name) : null),
    });
    super._initGLContext();
    Reflect.deleteProperty(gl, "getExtension");
  }

  override createShaderProgram(...given: Parameters<Engine["createShaderProgram"]>): WebGLProgram {
    this.newestProgram = super.createShaderProgram(...given);
    return this.newestProgram;
  }

  /**
   * No program counts as linked until the newest has. Babylon next asks for its uniforms, and the answer would
   * wait in the GPU process's queue behind every program that is still to compile.
   */
  override _isRenderingStateCompiled(pipeline: IPipelineContext): boolean {
    const status = this._caps.parallelShaderCompile?.COMPLETION_STATUS_KHR;
    if (status && this.newestProgram && !this._gl.getProgramParameter(this.newestProgram, status))
      return false;
    return super._isRenderingStateCompiled(pipeline);
  }

  /** Disabled, because the game sizes the canvas itself. Babylon would first resize it to its size in CSS pixels. */
  override resize(): void {}

  /**
   * Makes the GUI's 2D canvases software-rendered. Each is painted once and uploaded, and an accelerated
   * canvas would first stall to compile its own shaders.
   */
  override createCanvas(width: number, height: number): ICanvas {
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    canvas.getContext("2d", { willReadFrequently: true });
    return canvas as ICanvas;
  }

  /**
   * Measures fonts with a canvas. Babylon's own method adds an element to the page, which forces two layouts
   * for each font size.
   */
  override getFontOffset(font: string): { ascent: number; height: number; descent: number } {
    this.measuringContext ??= document.createElement("canvas").getContext("2d");
    const metrics = this.measuringContext && Object.assign(this.measuringContext, { font }).measureText("");
    // Firefox before version 116 lacks these font metrics, so fall back to Babylon's method.
    if (!metrics?.fontBoundingBoxAscent) return super.getFontOffset(font);
    const ascent = Math.round(metrics.fontBoundingBoxAscent);
    const descent = Math.round(metrics.fontBoundingBoxDescent);
    return { ascent, descent, height: ascent + descent };
  }
}

export interface EngineContext {
  engine: Engine;
  scene: Scene;
  /** For the few calls that Babylon does not wrap. */
  gl: WebGL2RenderingContext;
}

const CONTEXT: WebGLContextAttributes = {
  alpha: false,
  depth: true,
  stencil: false,
  powerPreference: "high-performance",
};

export type CanvasMultisampling = "on" | "off" | "hardware only";

function isSoftware(gl: WebGL2RenderingContext): boolean {
  const name = gl.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER;
  return /swiftshader|llvmpipe|softpipe|basic render/i.test(gl.getParameter(name));
}

/** It may put a copy of `canvas` in its place on the page, so take the canvas from `gl` afterwards. */
export function createEngine(
  canvas: HTMLCanvasElement,
  multisampling: CanvasMultisampling = "off",
): EngineContext {
  const attributes = { ...CONTEXT, antialias: multisampling !== "off" };
  const gl = canvas.getContext("webgl2", attributes);
  if (!gl)
    throw new Error("Skyfold needs WebGL 2, and this browser does not offer it or has it switched off.");
  if (multisampling === "hardware only" && isSoftware(gl)) {
    // Only a context can name the GPU, and a canvas keeps its first context.
    const copy = canvas.cloneNode(true) as HTMLCanvasElement;
    canvas.replaceWith(copy);
    gl.getExtension("WEBGL_lose_context")?.loseContext();
    return createEngine(copy);
  }
  RegisterStandardEngineExtensions();
  RegisterEngineDynamicBuffer();
  RegisterEnginesExtensionsEngineDynamicTexture();
  RegisterEnginesExtensionsEngineRawTexture();
  Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;
  const engine = new LeanEngine(canvas, attributes.antialias, { ...attributes, audioEngine: false });
  // Babylon makes the canvas a tab stop, but keyboard focus belongs on the DOM proxies that lie over the
  // GUI's controls.
  canvas.removeAttribute("tabindex");
  return { engine, scene: new InputlessScene(engine), gl };
}
