// Starts Xvfb, a virtual X display, on a Linux machine that has no display. Firefox and WebKitGTK support
// WebGL only in a window.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { findProgram } from "../lib/browser.ts";
import { fail } from "../lib/command.ts";

export async function ensureDisplay(): Promise<void> {
  const { env, platform } = process;
  if (platform !== "linux" || env.DISPLAY || env.WAYLAND_DISPLAY) return;
  const program =
    findProgram("XVFB_PATH", ["Xvfb"]) ?? fail("There is no display. On Debian: apt-get install xvfb.");
  // With `-displayfd 1`, Xvfb picks a free display number and prints it once it is ready.
  const flags = ["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1280x800x24"];
  const server = spawn(program, flags, { stdio: ["ignore", "pipe", "ignore"] });
  process.once("exit", () => server.kill());
  const [number] = await Promise.race([once(server.stdout, "data"), once(server, "exit").then(() => [])]);
  env.DISPLAY = `:${Number(number ?? fail("Xvfb did not start."))}`;
  server.stdout.destroy();
  server.unref();
}
