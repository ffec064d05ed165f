// @ts-check
// Installs the project's packages if any is missing or out of date. It runs before anything is
// installed, so it is plain JavaScript and uses nothing but Node.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("../", import.meta.url);

/**
 * @param {string} folder
 * @returns {{ version?: string, dependencies?: object, devDependencies?: object }}
 */
function manifest(folder) {
  const file = new URL(`${folder}package.json`, root);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
}

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Skyfold needs Node 20.19 or later to build. This is Node ${process.versions.node}.`);
  process.exit(1);
}

const { dependencies, devDependencies } = manifest("");
const wanted = Object.entries({ ...dependencies, ...devDependencies });
if (wanted.some(([name, version]) => manifest(`node_modules/${name}/`).version !== version)) {
  console.log("Installing packages…");
  process.exit(spawnSync("npm ci --include=dev", { cwd: root, stdio: "inherit", shell: true }).status ?? 1);
}
