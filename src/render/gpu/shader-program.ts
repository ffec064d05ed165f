// Builds a Babylon effect from shader files, and resolves their `#include` lines. Attribute, uniform and
// sampler names are parsed from the source, so that a shader is the only place that lists them.

import type { Engine } from "@babylonjs/core/Engines/engine.pure";
import type { Effect } from "@babylonjs/core/Materials/effect.pure";

function byName(files: ShaderFiles): Map<string, string> {
  return new Map(Object.entries(files).map(([path, source]) => [path.replace(/.*\//, ""), source]));
}

const SHADERS = byName(
  import.meta.glob<string>(["../*/shaders/*", "../../split/shaders/*"], {
    query: "?raw",
    import: "default",
    eager: true,
  }),
);

/** Constants passed from TypeScript, so that it and the shader cannot disagree. Each becomes a float `#define`. */
export type Defines = Record<string, number>;

/** Shader sources by path, for files outside `render/` and `split/`. */
export type ShaderFiles = Record<string, string>;

function namesMatching(source: string, pattern: RegExp): string[] {
  return [...new Set([...source.matchAll(pattern)].map(([, name = ""]) => name))];
}

/** Files are given by name alone. Several vertex files are concatenated in order. */
export function createEffect(
  engine: Engine,
  vertex: readonly string[],
  fragment: string,
  defines: Defines,
  extraFiles: ShaderFiles,
): Effect {
  const read = (file: string): string => {
    const source = SHADERS.get(file) ?? byName(extraFiles).get(file);
    if (source === undefined) throw new Error(`There is no shader "${file}".`);
    return source.replace(/^#include "(.+)"/gm, (_, included: string) => read(included));
  };
  const lines = Object.entries(defines).map(([name, value]) => `#define ${name} ${value.toPrecision(9)}\n`);
  const compose = (files: readonly string[]): string =>
    `#version 300 es\nprecision highp float;\n${lines.join("")}${files.map(read).join("\n")}`;
  const [vertexSource, fragmentSource] = [compose(vertex), compose([fragment])];
  const both = vertexSource + fragmentSource;
  return engine.createEffect(
    { vertexSource, fragmentSource },
    namesMatching(vertexSource, /^in \w+ (\w+);/gm),
    namesMatching(both, /^uniform (?:\w+p )?(?:float|vec\d|mat\d) (\w+)/gm),
    namesMatching(both, /^uniform \w+ sampler\w+ (\w+);/gm),
  );
}

/** Resolves when the effect has linked, or rejects with an error that names the shader. */
export function whenLinked(effect: Effect, name: string): Promise<void> {
  return new Promise((resolve, reject) => {
    effect.executeWhenCompiled(() => resolve());
    effect.onError = (_, errors) => reject(new Error(`The shader ${name} did not compile: ${errors}`));
    // Without KHR_parallel_shader_compile linking is synchronous, so a failure has already happened.
    if (effect.getCompilationError()) effect.onError(effect, effect.getCompilationError());
  });
}
