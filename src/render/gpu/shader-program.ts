// Builds a Babylon effect from shader files. Attribute, uniform and sampler names are read from the
// source, so a shader is the only place that lists them.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Gpu } from "./gpu.ts";

const SHADERS = import.meta.glob<string>(["../*/shaders/*", "../../split/shaders/*"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/** Constants from the code, so that it and the shader cannot disagree. Each becomes a float. */
export type Defines = Record<string, number>;

function declared(source: string, pattern: RegExp): string[] {
  return [...new Set([...source.matchAll(pattern)].map(([, name = ""]) => name))];
}

/**
 * Linking goes on in the background: see `Gpu.linked`. A vertex shader may be several files, in
 * order. `extra` holds shaders from another folder, by name.
 */
export function createProgram(
  gpu: Gpu,
  vertex: string | readonly string[],
  fragment: string,
  defines: Defines = {},
  extra: Record<string, string> = {},
): Effect {
  const read = (file: string): string => {
    const [, source] =
      Object.entries({ ...SHADERS, ...extra }).find(([path]) => path.endsWith(`/${file}`)) ?? [];
    if (source === undefined) throw new Error(`There is no shader "${file}".`);
    return source.replace(/^#include "(.+)"/gm, (_, included: string) => read(included));
  };
  const lines = Object.entries(defines).map(([name, value]) => `#define ${name} ${value.toPrecision(9)}\n`);
  const compose = (files: readonly string[]): string =>
    `#version 300 es\nprecision highp float;\n${lines.join("")}${files.map(read).join("\n")}`;
  const [vertexSource, fragmentSource] = [compose([vertex].flat()), compose([fragment])];
  const both = vertexSource + fragmentSource;
  const effect = gpu.engine.createEffect(
    { vertexSource, fragmentSource },
    declared(vertexSource, /^in \w+ (\w+);/gm),
    declared(both, /^uniform (?:float|vec\d|mat\d) (\w+)/gm),
    declared(both, /^uniform \w+ sampler\w+ (\w+);/gm),
  );
  gpu.programs.set(
    effect,
    new Promise<void>((resolve, reject) => {
      effect.executeWhenCompiled(() => resolve());
      effect.onError = (_, errors) => reject(new Error(`The shader ${fragment} did not compile: ${errors}`));
      // A browser that cannot link in the background has already failed by now.
      if (effect.getCompilationError()) effect.onError(effect, effect.getCompilationError());
    }),
  );
  return effect;
}
