// Temporarily intercepts WebGL calls during a measurement, either to disable drawing or to count allocations.

export type GlCall = {
  [Name in keyof WebGL2RenderingContext]: WebGL2RenderingContext[Name] extends (...args: never[]) => unknown
    ? Name
    : never;
}[keyof WebGL2RenderingContext];

/** The WebGL calls through which the renderer writes pixels. */
const DRAW_CALLS: readonly GlCall[] = ["drawElements", "drawElementsInstanced", "clear", "blitFramebuffer"];

/**
 * Counts of GPU objects created. All should be zero during flight, because creating one can stall a frame.
 */
export interface GlAllocations {
  shaderLinks: number;
  targets: number;
  textures: number;
}

const ALLOCATION_CALLS: Record<keyof GlAllocations, GlCall> = {
  shaderLinks: "linkProgram",
  targets: "createFramebuffer",
  textures: "createTexture",
};

/**
 * Replaces WebGL methods while `work` runs. The replacements are own properties that shadow the prototype's,
 * so deleting them restores the originals.
 */
export async function withOverrides(
  gl: WebGL2RenderingContext,
  calls: [GlCall, (...args: unknown[]) => unknown][],
  work: () => Promise<void>,
): Promise<void> {
  Object.assign(gl, Object.fromEntries(calls));
  try {
    await work();
  } finally {
    for (const [name] of calls) Reflect.deleteProperty(gl, name);
  }
}

/**
 * Runs `work` with draws, clears and blits turned into no-ops. Uploads and all other WebGL calls still
 * happen.
 */
export function withDrawsDisabled(gl: WebGL2RenderingContext, work: () => Promise<void>): Promise<void> {
  return withOverrides(
    gl,
    DRAW_CALLS.map((name) => [name, () => {}]),
    work,
  );
}

export async function countAllocations(
  gl: WebGL2RenderingContext,
  work: () => Promise<void>,
): Promise<GlAllocations> {
  const made: GlAllocations = { shaderLinks: 0, targets: 0, textures: 0 };
  const kinds = Object.keys(ALLOCATION_CALLS) as (keyof GlAllocations)[];
  await withOverrides(
    gl,
    kinds.map((kind) => {
      const real = gl[ALLOCATION_CALLS[kind]];
      const counted = (...args: unknown[]): unknown => {
        made[kind]++;
        return Reflect.apply(real, gl, args);
      };
      return [ALLOCATION_CALLS[kind], counted];
    }),
    work,
  );
  return made;
}
