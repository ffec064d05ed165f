// Names a shader program after the files that it was built from, as in `cell.vert + paper.frag [NIGHT]`.
// WebGL sees only the assembled source, and the game ships no names, so the files are recognised by content.

import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { ProgramSource } from "../../../src/bench/mali/frame-work.ts";

const SOURCE_FOLDER = fileURLToPath(new URL("../../../src", import.meta.url));

/** The text of every shader file, by its name. */
export function readShaderFiles(): Map<string, string> {
  const paths = readdirSync(SOURCE_FOLDER, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.(vert|frag|glsl)$/.test(path))
    .sort();
  return new Map(paths.map((path) => [basename(path), readFileSync(join(SOURCE_FOLDER, path), "utf8")]));
}

/** Splits GLSL into statements, without comments, directives or spacing, all of which the build may change. */
function statementsOf(source: string): Set<string> {
  const code = source.replace(/\/\/.*|\/\*[\s\S]*?\*\/|^\s*#.*/gm, "").replace(/\s+/g, "");
  return new Set(code.split(/[;{}]/).filter((statement) => statement !== ""));
}

/** The file with this extension whose statements best match those of `source`. */
function closestFile(source: string, extension: string, files: Map<string, string>): string {
  const statements = statementsOf(source);
  let best = { name: `unknown${extension}`, score: 0 };
  for (const [name, text] of files) {
    if (!name.endsWith(extension)) continue;
    const own = [...statementsOf(text)];
    const found = own.filter((statement) => statements.has(statement)).length;
    // Squared, so that of two files that match fully, the longer wins.
    const score = found ** 2 / own.length;
    if (score > best.score) best = { name, score };
  }
  return best.name;
}

export function nameProgram({ vertex, fragment }: ProgramSource, files: Map<string, string>): string {
  const conditions = [...files.values()].join("\n").match(/^\s*#\s*(?:if|elif).*/gm) ?? [];
  const tested = new Set(conditions.join(" ").match(/\w+/g));
  const variants = [...fragment.matchAll(/^#define (\w+)/gm)]
    .map(([, name = ""]) => name)
    .filter((name) => tested.has(name));
  const name = `${closestFile(vertex, ".vert", files)} + ${closestFile(fragment, ".frag", files)}`;
  return variants.length > 0 ? `${name} [${variants.join(" ")}]` : name;
}
