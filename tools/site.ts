// Serves a built site as static files.

import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

export const DIST = fileURLToPath(new URL("../dist", import.meta.url));

export interface Site {
  url: string;
  port: number;
  close(): void;
}

/** Port 0 takes any free one. */
export function serveSite(folder = DIST, port = 0, host = "127.0.0.1"): Promise<Site> {
  // `dev` reads the folder on each request, so a rebuild shows without a restart.
  const server = createServer(sirv(folder, { dev: true, etag: true }));
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, host, () => {
      const bound = (server.address() as AddressInfo).port;
      resolve({
        url: `http://127.0.0.1:${bound}/`,
        port: bound,
        close: () => server.close().closeAllConnections(),
      });
    });
  });
}
