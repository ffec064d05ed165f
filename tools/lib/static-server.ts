// Serves a built site as a static host would, with its text gzipped.

import { createServer, type RequestListener } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import compression from "@polka/compression";
import sirv from "sirv";

export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));

export interface Site {
  url: string;
  port: number;
  close(): void;
}

/** A TLS certificate and its private key, as PEM text. */
export interface Certificate {
  cert: string;
  key: string;
}

export function sendFiles(folder: string): RequestListener {
  const compress = compression({ threshold: 0, mimes: /text|javascript|json|xml/ });
  // sirv's `dev` mode reads the folder on each request, so a rebuild is served without a restart.
  const send = sirv(folder, { dev: true, etag: true });
  return (request, response) => {
    // Range requests are ignored: the game makes none, and sirv throws on a range that ends before it
    // starts.
    delete request.headers.range;
    response.appendHeader("Vary", "Accept-Encoding");
    compress(request, response, () => send(request, response));
  };
}

/** With port 0, the system chooses a free port. */
export function serveSite(folder = DIST, port = 0, host = "127.0.0.1", tls?: Certificate): Promise<Site> {
  const server = tls ? createSecureServer(tls, sendFiles(folder)) : createServer(sendFiles(folder));
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, host, () => {
      const bound = (server.address() as AddressInfo).port;
      resolve({
        url: `${tls ? "https" : "http"}://127.0.0.1:${bound}/`,
        port: bound,
        close: () => server.close().closeAllConnections(),
      });
    });
  });
}
