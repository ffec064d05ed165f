// The download size budget. Measures a build's gzipped size, up to the title screen and in total, and
// checks both against their limits.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Rolldown } from "vite";
import { fail } from "../lib/command.ts";

/** `title` is about half a second at 9 Mbit/s. `everything` caps the mobile data that one visit uses. */
export const MAX_BYTES = { title: 500_000, everything: 1_200_000 } as const;

const STAGE_LABELS = { title: "Up to the title", everything: "Everything" } as const;
const STAGES = ["title", "everything"] as const;

/** Files that the game never requests, but that a browser may fetch as soon as it has the page. */
export const BROWSER_FILES = ["icon.svg", "manifest.webmanifest"];

/** Gzipped bytes, by file. */
export type Sizes = Record<(typeof STAGES)[number], Record<string, number>>;

/**
 * Lists the files needed to reach the title screen: the page, its entry script, the entry's dynamic
 * imports, and all their static imports and styles. Any deeper `import()` counts as lazy. Fonts, data and
 * workers are loaded by URL, so each counts if a needed file contains its name.
 */
export function titleFiles(bundle: Rolldown.OutputBundle): string[] {
  const outputs = Object.values(bundle);
  const entries = outputs.filter((output) => output.type === "chunk" && output.isEntry);
  const referencedByUrl = outputs.filter(
    ({ type, fileName }) => type === "asset" && !fileName.endsWith(".css"),
  );
  // Iterating a Set also visits entries added during the loop, so this is a breadth-first search.
  const needed = new Set(["index.html", ...entries.map(({ fileName }) => fileName)]);
  for (const file of needed) {
    const output = bundle[file] ?? fail(`${file} is imported, but is not in the build.`);
    const isChunk = output.type === "chunk";
    const text = isChunk ? output.code : Buffer.from(output.source).toString();
    const imports = isChunk ? [...output.imports, ...(output.viteMetadata?.importedCss ?? [])] : [];
    if (isChunk && output.isEntry) imports.push(...output.dynamicImports);
    const named = referencedByUrl
      .map(({ fileName }) => fileName)
      .filter((name) => text.includes(basename(name)));
    for (const name of [...imports, ...named]) needed.add(name);
  }
  return [...needed, ...BROWSER_FILES];
}

export function measureSizes(folder: string, upToTitle: readonly string[]): Sizes {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => statSync(join(folder, file)).isFile())
    .map((file) => [file.replaceAll("\\", "/"), gzipSync(readFileSync(join(folder, file))).length] as const);
  return {
    title: Object.fromEntries(files.filter(([file]) => upToTitle.includes(file))),
    everything: Object.fromEntries(files),
  };
}

const kilobytes = (bytes: number): string => `${Math.ceil(bytes / 1000)} KB`;

/** Returns a summary for the build's log. Over a limit, throws an error that lists the largest files. */
export function checkSizes(sizes: Sizes): string {
  const lines = STAGES.map((stage) => {
    const files = Object.entries(sizes[stage]).sort(([, a], [, b]) => b - a);
    const total = files.reduce((sum, [, bytes]) => sum + bytes, 0);
    const line = `${STAGE_LABELS[stage]}: ${kilobytes(total)} gzipped`;
    if (total <= MAX_BYTES[stage]) return `${line}, of ${kilobytes(MAX_BYTES[stage])}.`;
    const heaviest = files.slice(0, 5).map(([file, bytes]) => `\n  ${kilobytes(bytes)}  ${file}`);
    return fail(`${line}, over the limit of ${kilobytes(MAX_BYTES[stage])}. Heaviest:${heaviest.join("")}`);
  });
  return lines.join(" ");
}
