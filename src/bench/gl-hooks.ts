// Steps in front of real WebGL calls for the length of a pass.

type Call = {
  [Name in keyof WebGL2RenderingContext]: WebGL2RenderingContext[Name] extends (...args: never[]) => unknown
    ? Name
    : never;
}[keyof WebGL2RenderingContext];

/** Every call that writes pixels. */
const DRAW_CALLS: readonly Call[] = ["drawElements", "drawElementsInstanced", "clear", "blitFramebuffer"];

/** What must never be made in flight. */
export interface GlAllocations {
  shaderLinks: number;
  targets: number;
  textures: number;
}

const ALLOCATION_CALLS: Record<keyof GlAllocations, Call> = {
  shaderLinks: "linkProgram",
  targets: "createFramebuffer",
  textures: "createTexture",
};

/** The context's own properties hide those of its prototype until they are deleted again. */
async function withOverrides(
  gl: WebGL2RenderingContext,
  calls: [Call, (...args: unknown[]) => unknown][],
  work: () => Promise<void>,
): Promise<void> {
  Object.assign(gl, Object.fromEntries(calls));
  try {
    await work();
  } finally {
    for (const [name] of calls) Reflect.deleteProperty(gl, name);
  }
}

/** Everything happens as usual, uploads included, except that no pixel is written. */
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
