// Serves the built game for `npm start` and `npx skyfold`, and prints its URLs.

import { existsSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { renderUnicodeCompact } from "uqr";
import { fail } from "../lib/command.ts";
import { type Site, serveSite } from "../lib/static-server.ts";
import { DEFAULT_PORT, type Flags } from "./flags.ts";

const NEEDS_HTTPS =
  "The game plays over plain HTTP, but installing, offline play and tilt need HTTPS: add --cert FILE --key FILE.";

async function listen(folder: string, flags: Flags): Promise<Site> {
  const { port, isShared, tls } = flags;
  try {
    return await serveSite(folder, port ?? DEFAULT_PORT, isShared ? "0.0.0.0" : "127.0.0.1", tls);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EACCES")
      fail(`You may not listen on port ${port ?? DEFAULT_PORT}. Choose another with --port.`);
    if (code !== "EADDRINUSE") throw error;
    if (port !== undefined) fail(`Port ${port} is in use. Choose another with --port.`);
    // Browser storage is per origin, so on another port the player will not see their save.
    console.log(`Port ${DEFAULT_PORT} is in use, so this is another. It has its own saved progress.`);
    return listen(folder, { ...flags, port: 0 });
  }
}

/** The text that `--host` prints: a URL and a QR code for each of this machine's addresses. */
export function describeNetwork(siteUrl: string, addresses: readonly string[]): string {
  const lines = addresses.map((hostname) => {
    const { href } = Object.assign(new URL(siteUrl), { hostname });
    return `On this network: ${href}\n${renderUnicodeCompact(href, { border: 2 })}`;
  });
  if (lines.length === 0) lines.push("This machine is on no network, so no phone can reach it.");
  if (siteUrl.startsWith("http:")) lines.push(NEEDS_HTTPS);
  return lines.join("\n");
}

export async function serve(command: string, folder: string, flags: Flags): Promise<void> {
  if (!existsSync(join(folder, "index.html")))
    fail(`There is no built game in ${folder}. Run: npm run build`);
  const { url } = await listen(folder, flags);
  console.log(`Skyfold is at ${url}`);
  if (!flags.isShared) {
    console.log(`To play on a phone, run: ${command} --host`);
    return;
  }
  const addresses = Object.values(networkInterfaces())
    .flat()
    .flatMap((network) => (network?.family === "IPv4" && !network.internal ? [network.address] : []));
  console.log(describeNetwork(url, addresses));
}
