// Serves a built site as a typical static host would: text is gzipped, and everything else is not.

import { once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import sirv from "sirv";
import type { Site } from "../site.ts";

const TEXT = /\.(html|css|js|json|svg|webmanifest)$/;

export async function serveGzipped(folder: string): Promise<Site> {
  const copy = mkdtempSync(join(tmpdir(), "skyfold-load-"));
  cpSync(folder, copy, { recursive: true });
  for (const file of readdirSync(copy, { recursive: true, encoding: "utf8" })) {
    if (TEXT.test(file)) writeFileSync(join(copy, `${file}.gz`), gzipSync(readFileSync(join(copy, file))));
  }
  const server = createServer(sirv(copy, { gzip: true, etag: true })).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  const close = (): void => {
    server.close().closeAllConnections();
    rmSync(copy, { recursive: true });
  };
  return { url: `http://127.0.0.1:${port}/`, port, close };
}
