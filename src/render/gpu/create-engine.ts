// Starts Babylon. The game draws through Babylon's engine, effects and cameras but keeps its own
// draw lists, because a scene would cull every mesh for every camera and sort by material, not by
// depth. The scene exists for the cameras, textures and GUI, and is never rendered.

import { RegisterEngineDynamicBuffer } from "@babylonjs/core/Engines/Extensions/engine.dynamicBuffer.pure";
import { RegisterEnginesExtensionsEngineDynamicTexture } from "@babylonjs/core/Engines/Extensions/engine.dynamicTexture.pure";
import { RegisterEnginesExtensionsEngineRawTexture } from "@babylonjs/core/Engines/Extensions/engine.rawTexture.pure";
import { Engine } from "@babylonjs/core/Engines/engine.pure";
import { RegisterStandardEngineExtensions } from "@babylonjs/core/Engines/engineRegistration.pure";
import type { ICanvas } from "@babylonjs/core/Engines/ICanvas";
import { Logger } from "@babylonjs/core/Misc/logger";
import { Scene } from "@babylonjs/core/scene.pure";

/** The game reads its own input. Babylon's would also poll gamepads, which throws where a page forbids them. */
class InputlessScene extends Scene {
  override attachControl(): void {}
}

/** Babylon's engine, without three habits that would each stall the page. */
class LeanEngine extends Engine {
  private measuringContext?: CanvasRenderingContext2D | null;

  /** The game sizes its own canvas. Babylon would first set it to its size in CSS pixels. */
  override resize(): void {}

  /** A card is painted once and copied out. On the GPU, that would first compile the canvas's own shaders. */
  override createCanvas(width: number, height: number): ICanvas {
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    canvas.getContext("2d", { willReadFrequently: true });
    return canvas as ICanvas;
  }

  /** Babylon measures each size of type by adding it to the page, which forces two layouts. */
  override getFontOffset(font: string): { ascent: number; height: number; descent: number } {
    this.measuringContext ??= document.createElement("canvas").getContext("2d");
    const metrics = this.measuringContext && Object.assign(this.measuringContext, { font }).measureText("");
    // Firefox has had these only since 116.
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
  antialias: false,
  depth: true,
  stencil: false,
  powerPreference: "high-performance",
};

export function createEngine(canvas: HTMLCanvasElement): EngineContext {
  const gl = canvas.getContext("webgl2", CONTEXT);
  if (!gl)
    throw new Error("Skyfold needs WebGL 2, and this browser does not offer it or has it switched off.");
  RegisterStandardEngineExtensions();
  RegisterEngineDynamicBuffer();
  RegisterEnginesExtensionsEngineDynamicTexture();
  RegisterEnginesExtensionsEngineRawTexture();
  Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;
  const engine = new LeanEngine(canvas, false, { ...CONTEXT, audioEngine: false });
  // Babylon makes the canvas a tab stop, but the controls are the twins that lie over it.
  canvas.removeAttribute("tabindex");
  return { engine, scene: new InputlessScene(engine), gl };
}
