// What the split needs from its host's GPU layer. In the game, `Gpu` implements it.

import type { Engine } from "@babylonjs/core/Engines/engine.pure";
import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Scene } from "@babylonjs/core/scene.pure";

export type Blend = "opaque" | "alpha" | "premultiplied" | "add";

export interface Device {
  readonly engine: Engine;
  readonly scene: Scene;
  /** For the few calls that Babylon does not wrap. */
  readonly gl: WebGL2RenderingContext;
  readonly isCanvasMultisampled: boolean;
  /** GPU memory in use. A render target adds its size when it is made, and subtracts it when disposed of. */
  allocatedBytes: number;
  /** Calls `rebuild` each time a lost context is restored, until the returned function is called. */
  onRestore(rebuild: () => void): () => void;
  /** Opaque draws write depth; blended ones only test it. */
  setState(blend: Blend, depthTest: boolean, cullBackFaces: boolean): void;
  /** Starts linking a program from shader files, given by name. */
  createProgram(vertex: string, fragment: string): Effect;
  /** Draws quads with no vertex buffer, for a shader that makes its vertices from `gl_VertexID`. */
  drawAttributeless(effect: Effect, quads: number): void;
}
