// The one door to the GPU. Every draw, upload and allocation passes through here and is counted,
// and whatever Babylon cannot bring back after a lost context is rebuilt from here.

import type { DataBuffer } from "@babylonjs/core/Buffers/dataBuffer";
import { Constants } from "@babylonjs/core/Engines/constants";
import type { Engine } from "@babylonjs/core/Engines/engine.pure";
import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Scene } from "@babylonjs/core/scene.pure";
import { MAX_CELL_FACES } from "../../streaming/bake/cell-writer.ts";
import type { EngineContext } from "./create-engine.ts";

/** What one pass drew in the last frame. */
export interface PassCounts {
  name: string;
  draws: number;
  triangles: number;
  width: number;
  height: number;
}

export function passCounts(name: string): PassCounts {
  return { name, draws: 0, triangles: 0, width: 0, height: 0 };
}

export type Blend = "opaque" | "premultiplied" | "add";

const BLEND_MODES: Record<Blend, number> = {
  opaque: Constants.ALPHA_DISABLE,
  premultiplied: Constants.ALPHA_PREMULTIPLIED_PORTERDUFF,
  add: Constants.ALPHA_ONEONE_ONEONE,
};

const FACE_TRIANGLES = [0, 1, 2, 0, 2, 3];
const FACE_OUTLINE = [0, 1, 1, 2, 2, 3, 3, 0];

export class Gpu {
  readonly engine: Engine;
  readonly scene: Scene;
  readonly gl: WebGL2RenderingContext;
  /** The passes of the frame so far, in order. */
  readonly passes: PassCounts[] = [];
  /** Since the frame began. */
  uploadedBytes = 0;
  /** Buffers, textures and targets, not counting the canvas. */
  allocatedBytes = 0;
  /** Everything is drawn as faces of four vertices, so one index list serves all. */
  faceIndices: DataBuffer;
  /** Draws each face as its outline. */
  wireframe = false;
  /** Every shader program in use, with the promise of its first link. */
  readonly programs = new Map<Effect, Promise<void>>();
  private hasContext = true;
  private readonly rebuilders = new Set<() => void>();

  constructor({ engine, scene, gl }: EngineContext) {
    this.engine = engine;
    this.scene = scene;
    this.gl = gl;
    this.faceIndices = this.createFaceIndices();
    this.allocatedBytes += MAX_CELL_FACES * (FACE_TRIANGLES.length + FACE_OUTLINE.length) * 2;
    engine.onContextLostObservable.add(() => {
      this.hasContext = false;
    });
    engine.onContextRestoredObservable.add(() => {
      this.hasContext = true;
      this.faceIndices = this.createFaceIndices();
      // One may dispose of another's owner, which must then stay gone.
      for (const rebuild of [...this.rebuilders]) if (this.rebuilders.has(rebuild)) rebuild();
    });
  }

  /** Nothing can be drawn: the context is lost, or a program is still being linked. */
  get isLost(): boolean {
    // The event comes a task after the loss, and a frame between the two would measure a canvas of 0 × 0.
    if (!this.hasContext || this.gl.isContextLost()) return true;
    for (const effect of this.programs.keys()) if (!effect.isReady()) return true;
    return false;
  }

  /** Settles when every program made so far is linked. */
  get linked(): Promise<unknown> {
    return Promise.all(this.programs.values());
  }

  /** Calls `rebuild` after each restored context, until the returned function is called. */
  onRestore(rebuild: () => void): () => void {
    this.rebuilders.add(rebuild);
    return () => this.rebuilders.delete(rebuild);
  }

  /** For work that may dispose of buffers: until they are rebuilt, they belong to the lost context. */
  afterRestore(work: () => void): void {
    this.engine.onContextRestoredObservable.add(work);
  }

  beginFrame(): void {
    this.passes.length = 0;
    this.uploadedBytes = 0;
  }

  /** Draws from now on count towards `pass`. */
  beginPass(pass: PassCounts, width = pass.width, height = pass.height): void {
    pass.width = width;
    pass.height = height;
    pass.draws = 0;
    pass.triangles = 0;
    this.passes.push(pass);
  }

  /** Opaque draws write depth; blended ones only test it. */
  setState(blend: Blend, depthTest: boolean, cullBackFaces: boolean): void {
    const { engine } = this;
    engine.setAlphaMode(BLEND_MODES[blend], true);
    engine.setDepthWrite(blend === "opaque");
    engine.setDepthBuffer(depthTest);
    engine.setState(cullBackFaces);
  }

  /** Draws from the vertex array that is bound. */
  drawFaces(faces: number, instances = 0): void {
    if (this.wireframe) {
      const outlines = MAX_CELL_FACES * FACE_TRIANGLES.length;
      this.engine.drawElementsType(
        Constants.MATERIAL_LineListDrawMode,
        outlines,
        faces * FACE_OUTLINE.length,
        instances,
      );
    } else {
      this.engine.drawElementsType(
        Constants.MATERIAL_TriangleFillMode,
        0,
        faces * FACE_TRIANGLES.length,
        instances,
      );
    }
    const pass = this.passes.at(-1);
    if (!pass) return;
    pass.draws++;
    if (!this.wireframe) pass.triangles += faces * 2 * Math.max(1, instances);
  }

  /** Returns when everything queued has been drawn. For timing only: it stalls the pipeline. */
  waitForIdle(): void {
    this.gl.readPixels(0, 0, 1, 1, this.gl.RGBA, this.gl.UNSIGNED_BYTE, new Uint8Array(4));
  }

  private createFaceIndices(): DataBuffer {
    const indices = new Uint16Array(MAX_CELL_FACES * (FACE_TRIANGLES.length + FACE_OUTLINE.length));
    let next = 0;
    for (const pattern of [FACE_TRIANGLES, FACE_OUTLINE]) {
      for (let face = 0; face < MAX_CELL_FACES; face++) {
        for (const corner of pattern) indices[next++] = face * 4 + corner;
      }
    }
    return this.engine.createIndexBuffer(indices);
  }
}
