// Installs Chromium if none is found: with apt on Debian, and with Playwright elsewhere. Without the
// permission to do so, it fails with the command that the user should run.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findBrowser } from "./browser.ts";
import { fail } from "./command.ts";

const APT =
  "apt-get update && apt-get install -y --no-install-recommends chromium libgl1-mesa-dri libegl1 libgles2";
const PLAYWRIGHT = "npx playwright install chromium";

function succeeds(command: string, stdio: "inherit" | "ignore" = "inherit"): boolean {
  return (
    spawnSync(command, { shell: true, stdio, env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } })
      .status === 0
  );
}

export function ensureBrowser(): void {
  if (findBrowser()) return;
  const isDebian =
    process.platform === "linux" && existsSync("/etc/debian_version") && !existsSync("/etc/lsb-release");
  const withSudo = `sudo sh -c '${APT}'`;
  console.log("Installing Chromium…");
  if (!isDebian) succeeds(PLAYWRIGHT);
  else if (process.getuid?.() === 0) succeeds(APT);
  else if (succeeds("sudo -n true", "ignore")) succeeds(withSudo);
  if (!findBrowser())
    fail(
      `Chromium could not be installed from here. Run this, then try again:\n\n  ${isDebian ? withSudo : PLAYWRIGHT}\n`,
    );
}
