// `npm start`: builds the game, serves it and prints its URL.

import { networkInterfaces } from "node:os";
import { parseArgs } from "node:util";
import { renderUnicodeCompact } from "uqr";
import { build } from "vite";
import { readNumber } from "../src/quality/typed-value.ts";
import { fail, runCommand } from "./command.ts";
import { DIST, type Site, serveSite } from "./site.ts";

const USUAL_PORT = 4173;
const USAGE = `Usage: npm start -- [--port N] [--host]
  --port N  the port to listen on (${USUAL_PORT}, or any free one if that is taken)
  --host    let other devices on this network connect, such as your phone`;

function readFlags(): { port: number | undefined; isShared: boolean } {
  let port: string | undefined;
  try {
    const { values } = parseArgs({
      options: { port: { type: "string" }, host: { type: "boolean" }, help: { type: "boolean" } },
    });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    port = values.port;
    return {
      port: port === undefined ? port : readNumber(port, 0, 65535, true),
      isShared: values.host ?? false,
    };
  } catch (error) {
    return fail(
      `${port === undefined ? "" : `--port ${port}: `}${error instanceof Error ? error.message : error}\n${USAGE}`,
    );
  }
}

async function listen(port: number | undefined, host: string): Promise<Site> {
  try {
    return await serveSite(DIST, port ?? USUAL_PORT, host);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    return port === undefined
      ? serveSite(DIST, 0, host)
      : fail(`Port ${port} is in use. Choose another with --port.`);
  }
}

await runCommand(async () => {
  const { port, isShared } = readFlags();
  await build({ logLevel: "warn" });
  const site = await listen(port, isShared ? "0.0.0.0" : "127.0.0.1");
  console.log(`Skyfold is at ${site.url}`);
  if (!isShared) {
    console.log("To play on a phone, run: npm start -- --host");
    return;
  }
  for (const network of Object.values(networkInterfaces()).flat()) {
    if (network?.family !== "IPv4" || network.internal) continue;
    const url = `http://${network.address}:${site.port}/`;
    console.log(`On this network: ${url}\n${renderUnicodeCompact(url)}`);
  }
});
