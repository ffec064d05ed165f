// Collects the licence notice of every package whose code or font is in the build, for `licences.txt`.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail } from "../lib/command.ts";

const PACKAGE_FOLDER = /^\0?(.*node_modules\/(@[^/]+\/)?[^/]+)\//;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i;
const RULE = "=".repeat(80);

/** Used for a package that declares the MIT licence but includes no copy of it. */
const MIT_TERMS = `Permission is hereby granted, free of charge, to any person obtaining a copy of
this software and associated documentation files (the "Software"), to deal in
the Software without restriction, including without limitation the rights to
use, copy, modify, merge, publish, distribute, sublicense, and/or sell copies of
the Software, and to permit persons to whom the Software is furnished to do so,
subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY, FITNESS
FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR
COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER LIABILITY, WHETHER
IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM, OUT OF OR IN
CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.`;

function noticeOf(folder: string, module: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map(read);
  if (texts.length === 0) {
    const banner = readFileSync(module, "utf8").match(/^\/\*!(.+?)\*\//s)?.[1];
    if (!banner || license !== "MIT") fail(`${name} is in the build, but has no licence text to go with it.`);
    texts.push(banner.trim(), MIT_TERMS);
  }
  return [`${RULE}\n${name} ${version} (${license})\n${RULE}`, ...texts].join("\n\n");
}

/** `modules` are the paths of the source files that were bundled. */
export function licenceNotices(modules: Iterable<string>): string {
  const packages = new Map<string, string>();
  for (const module of modules) {
    const folder = module.match(PACKAGE_FOLDER)?.[1];
    if (folder && !packages.has(folder)) packages.set(folder, module);
  }
  const notices = [...packages].map(([folder, module]) => noticeOf(folder, module)).sort();
  // The byte-order mark identifies the file as UTF-8 on hosts that send no charset.
  return `\uFEFFSkyfold includes the following software and type.\n\n${notices.join("\n\n")}\n`;
}
