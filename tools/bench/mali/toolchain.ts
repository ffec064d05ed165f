// Fetches what is needed to run Mesa's Mali shader compiler without a Mali: Debian 13's arm64 Mesa, its
// stub GPU device (drm-shim), Python to drive them, and QEMU. The packages are unpacked into a cache folder
// with a private apt state, so nothing is installed on the system and root is not needed.

import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { fail } from "../../lib/command.ts";

/** The release is fixed, because another version of Mesa would give other cycle counts. */
const SUITE = "trixie";
const ARM_PACKAGES = ["mesa-drm-shim", "libegl1", "libegl-mesa0", "libgles2", "libgl1-mesa-dri", "python3"];
const KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg";
const DEFAULT_MIRROR = "http://deb.debian.org/debian";

/** An error message quotes at most this many characters from the end of a program's error output. */
const QUOTED_LENGTH = 1000;

export interface Toolchain {
  /** The arm64 file system. */
  root: string;
  qemu: string;
  /** Mesa's package version, such as `Mesa 25.0.7-2`. */
  version: string;
}

export function cacheFolder(): string {
  return resolve(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "skyfold", "mali");
}

/** Returns a program's standard output, or throws with the end of its error output. */
export function runProgram(
  program: string,
  args: string[],
  options: { cwd?: string; input?: string; env?: NodeJS.ProcessEnv } = {},
): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, { ...options, encoding: "utf8" });
  if (status !== 0) fail(`${program} failed: ${stderr?.trim().slice(-QUOTED_LENGTH) || error?.message}`);
  return stdout;
}

/** Throws unless `osRelease`, the text of `/etc/os-release`, is that of Debian 12 or later. */
export function checkDebian(osRelease: string): void {
  // Debian's testing and unstable suites have no version number.
  const version = Number(/^VERSION_ID="?(\d+)/m.exec(osRelease)?.[1] ?? Infinity);
  if (/^ID="?debian"?$/m.test(osRelease) && version >= 12) return;
  fail(
    `it needs Debian 12 or later, where it fetches qemu-user and Debian 13's arm64 packages ` +
      `${ARM_PACKAGES.join(", ")}. Run it in a Debian container. On another Linux, you can instead copy ` +
      `${cacheFolder()} from a Debian machine with the same kind of CPU.`,
  );
}

/** Writes an apt configuration that keeps all its state in `folder`, and returns the file's path. */
function configureApt(folder: string, hostArchitecture: string): string {
  const query = ["indextargets", "--format", "$(REPO_URI)", "Origin: Debian", "Label: Debian"];
  const mirror = runProgram("apt-get", query).split("\n")[0] || DEFAULT_MIRROR;
  for (const path of ["lists/partial", "archives/partial"])
    mkdirSync(join(folder, path), { recursive: true });
  const architectures = [...new Set(["arm64", hostArchitecture])];
  const files = {
    status: "",
    "sources.list": `deb [arch=${architectures} signed-by=${KEYRING}] ${mirror} ${SUITE} main\n`,
    "apt.conf": `
      #clear APT::Update::Pre-Invoke;
      #clear APT::Update::Post-Invoke;
      #clear APT::Update::Post-Invoke-Success;
      #clear APT::Architectures;
      APT { Architecture "arm64"; Architectures "${architectures}"; Default-Release ""; };
      APT::Update::Error-Mode "any";
      Acquire::Languages "none";
      Dir { State "${folder}"; State::status "${folder}/status"; Cache "${folder}"; };
      Dir::Etc { sourcelist "${folder}/sources.list"; sourceparts "-"; };
    `.replace(/^ +/gm, ""),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return join(folder, "apt.conf");
}

function debsIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith(".deb"))
    .map((name) => join(folder, name));
}

/** Downloads into `scratch`, and unpacks the toolchain into `target`. */
function download(scratch: string, target: string): void {
  const hostArchitecture = runProgram("dpkg", ["--print-architecture"]).trim();
  const config = configureApt(scratch, hostArchitecture);
  const apt = (...args: string[]): string =>
    runProgram("apt-get", ["-qq", "-c", config, ...args], { cwd: scratch });
  apt("update");
  apt("install", "--download-only", "--no-install-recommends", ...ARM_PACKAGES);
  // Debian 13's qemu-user is statically linked, so it runs without its dependencies.
  apt("download", `qemu-user:${hostArchitecture}`);

  mkdirSync(target);
  const armDebs = debsIn(join(scratch, "archives"));
  for (const deb of armDebs) runProgram("dpkg-deb", ["--extract", deb, join(target, "root")]);
  // Programs name their dynamic loader under /lib, which on Debian is a link that no package here holds.
  symlinkSync("usr/lib", join(target, "root/lib"));
  for (const deb of debsIn(scratch)) runProgram("dpkg-deb", ["--extract", deb, join(scratch, "qemu")]);
  renameSync(join(scratch, "qemu/usr/bin/qemu-aarch64"), join(target, "qemu-aarch64"));
  const mesa = armDebs.find((deb) => deb.includes("/libegl-mesa0_")) ?? fail("apt fetched no Mesa.");
  writeFileSync(join(target, "version"), `Mesa ${runProgram("dpkg-deb", ["--field", mesa, "Version"])}`);
}

/** Returns the cached toolchain, and fetches it first if there is none. */
export function ensureToolchain(): Toolchain {
  const folder = join(cacheFolder(), SUITE);
  if (!existsSync(folder)) {
    checkDebian(existsSync("/etc/os-release") ? readFileSync("/etc/os-release", "utf8") : "");
    console.error(`Fetching the Mali compiler from Debian into ${folder}. This happens once.`);
    mkdirSync(cacheFolder(), { recursive: true });
    const scratch = mkdtempSync(join(cacheFolder(), "download-"));
    try {
      // The finished folder is renamed into place, so an interrupted download never looks complete.
      download(scratch, join(scratch, SUITE));
      if (!existsSync(folder)) renameSync(join(scratch, SUITE), folder);
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
  const version = readFileSync(join(folder, "version"), "utf8").trim();
  return { root: join(folder, "root"), qemu: join(folder, "qemu-aarch64"), version };
}
