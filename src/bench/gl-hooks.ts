// Steps in front of real WebGL calls for the length of a pass.

type Call = {
  [Name in keyof WebGL2RenderingContext]: WebGL2RenderingContext[Name] extends (...given: never[]) => unknown
    ? Name
    : never;
}[keyof WebGL2RenderingContext];

/** Every call that writes pixels. */
const DRAWING: readonly Call[] = ["drawElements", "drawElementsInstanced", "clear", "blitFramebuffer"];

/** What must never be made in flight. */
export interface GlAllocations {
  shaderLinks: number;
  targets: number;
  textures: number;
}

const MAKING: Record<keyof GlAllocations, Call> = {
  shaderLinks: "linkProgram",
  targets: "createFramebuffer",
  textures: "createTexture",
};

/** The context's own properties hide those of its prototype until they are deleted again. */
async function shadowing(
  gl: WebGL2RenderingContext,
  calls: [Call, (...given: unknown[]) => unknown][],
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
export function withoutPixels(gl: WebGL2RenderingContext, work: () => Promise<void>): Promise<void> {
  return shadowing(
    gl,
    DRAWING.map((name) => [name, () => {}]),
    work,
  );
}

export async function countAllocations(
  gl: WebGL2RenderingContext,
  work: () => Promise<void>,
): Promise<GlAllocations> {
  const made: GlAllocations = { shaderLinks: 0, targets: 0, textures: 0 };
  const kinds = Object.keys(MAKING) as (keyof GlAllocations)[];
  await shadowing(
    gl,
    kinds.map((kind) => {
      const real = gl[MAKING[kind]];
      const counted = (...given: unknown[]): unknown => {
        made[kind]++;
        return Reflect.apply(real, gl, given);
      };
      return [MAKING[kind], counted];
    }),
    work,
  );
  return made;
}
