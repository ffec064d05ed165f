// Queries WebGL about the draw call that is being made: its shaders, its vertices and its textures.

import type { ProgramSource } from "./frame-work.ts";

export function sourceOf(gl: WebGL2RenderingContext, program: WebGLProgram): ProgramSource {
  const read = (stage: GLenum): string => {
    const shaders = gl.getAttachedShaders(program);
    const shader = shaders?.find((each) => gl.getShaderParameter(each, gl.SHADER_TYPE) === stage);
    const source = shader && gl.getShaderSource(shader);
    if (!source) throw new Error("A shader's source could not be read back.");
    return source;
  };
  return { vertex: read(gl.VERTEX_SHADER), fragment: read(gl.FRAGMENT_SHADER) };
}

/** The vertices that an indexed draw shades. A vertex that several triangles share is shaded once. */
export function distinctIndices(
  gl: WebGL2RenderingContext,
  count: number,
  type: GLenum,
  byteOffset: number,
): number {
  const IndexArray =
    type === gl.UNSIGNED_INT ? Uint32Array : type === gl.UNSIGNED_SHORT ? Uint16Array : Uint8Array;
  const indices = new IndexArray(count);
  gl.getBufferSubData(gl.ELEMENT_ARRAY_BUFFER, byteOffset, indices);
  return new Set(indices).size;
}

/** The 2D textures bound to the program's samplers. */
export function sampledTextures(gl: WebGL2RenderingContext, program: WebGLProgram): WebGLTexture[] {
  const activeUnit = gl.getParameter(gl.ACTIVE_TEXTURE);
  const textures: WebGLTexture[] = [];
  const uniformCount: number = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS);
  for (let index = 0; index < uniformCount; index++) {
    const uniform = gl.getActiveUniform(program, index);
    if (uniform?.type !== gl.SAMPLER_2D && uniform?.type !== gl.SAMPLER_2D_SHADOW) continue;
    const location = gl.getUniformLocation(program, uniform.name);
    gl.activeTexture(gl.TEXTURE0 + (location ? gl.getUniform(program, location) : 0));
    textures.push(gl.getParameter(gl.TEXTURE_BINDING_2D));
  }
  gl.activeTexture(activeUnit);
  return textures;
}
