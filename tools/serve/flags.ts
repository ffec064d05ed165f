// The command line that `npm start` and `npx skyfold` share.

import { readNumber } from "../../src/quality/parse-value.ts";
import { fail, prefixErrors } from "../lib/command.ts";
import { parseCommandLine } from "../lib/command-line.ts";
import type { Certificate } from "../lib/static-server.ts";
import { readCertificate } from "./certificate.ts";

export const DEFAULT_PORT = 4173;

export interface Flags {
  port: number | undefined;
  /** Whether to listen on every interface, rather than on loopback only. */
  isShared: boolean;
  tls: Certificate | undefined;
}

/** `invocation` is what the user typed before the flags. Paths are relative to `folder`. */
export function readFlags(invocation: string, folder: string): Flags {
  const { port, host, cert, key } = parseCommandLine({
    invocation,
    summary: "Serves the game and prints its URL.",
    flags: {
      port: { value: "N", meaning: `the port (default: ${DEFAULT_PORT}, or any free one if that is taken)` },
      host: { meaning: "let other devices on this network connect, such as your phone" },
      cert: { value: "FILE", meaning: "serve HTTPS with this PEM certificate" },
      key: { value: "FILE", meaning: "the certificate's private key" },
    },
  }).flags;
  if ((cert === undefined) !== (key === undefined)) fail("HTTPS needs both --cert FILE and --key FILE.");
  return {
    port:
      port === undefined ? port : prefixErrors(`--port ${port}: `, () => readNumber(port, 0, 65535, true)),
    isShared: host,
    tls: cert === undefined || key === undefined ? undefined : readCertificate(cert, key, folder),
  };
}
