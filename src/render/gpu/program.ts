// Builds a Babylon effect from shader files. Attribute, uniform and sampler names are read from the
// source, so a shader is the only place that lists them.

import type { Effect } from "@babylonjs/core/Materials/effect.pure";
import type { Gpu } from "./gpu.ts";

const SHADERS = import.meta.glob<string>("../shaders/*", { query: "?raw", import: "default", eager: true });

function read(file: string): string {
  const source = SHADERS[`../shaders/${file}`];
  if (source === undefined) throw new Error(`There is no shader "${file}".`);
  return source.replace(/^#include "(.+)"/gm, (_, included: string) => read(included));
}

function declared(source: string, pattern: RegExp): string[] {
  return [...new Set([...source.matchAll(pattern)].map(([, name = ""]) => name))];
}

export interface Program {
  effect: Effect;
  /** Settles when the program is linked. */
  linked: Promise<void>;
}

/** `defines` carries constants from the code, so that the two cannot disagree. */
export function createProgram(
  gpu: Gpu,
  vertex: string,
  fragment: string,
  defines: Record<string, number> = {},
  sourceOf: (file: string) => string = read,
): Program {
  const lines = Object.entries(defines).map(([name, value]) => `#define ${name} ${value.toPrecision(9)}\n`);
  const compose = (file: string): string =>
    `#version 300 es\nprecision highp float;\n${lines.join("")}${sourceOf(file)}`;
  const [vertexSource, fragmentSource] = [compose(vertex), compose(fragment)];
  const both = vertexSource + fragmentSource;
  const effect = gpu.engine.createEffect(
    { vertexSource, fragmentSource },
    declared(vertexSource, /^in \w+ (\w+);/gm),
    declared(both, /^uniform (?:float|vec\d|mat\d) (\w+)/gm),
    declared(both, /^uniform \w+ sampler\w+ (\w+);/gm),
  );
  gpu.effects.push(effect);
  const linked = new Promise<void>((resolve, reject) => {
    effect.executeWhenCompiled(() => resolve());
    effect.onError = (_, errors) => reject(new Error(`The shader ${vertex} did not compile: ${errors}`));
  });
  return { effect, linked };
}
