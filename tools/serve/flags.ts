// The flags that `npm start` and `npx skyfold` share.

import { parseArgs } from "node:util";
import { messageOf } from "../../src/platform/error-message.ts";
import { readNumber } from "../../src/quality/parse-value.ts";
import { fail } from "../lib/command.ts";
import type { Certificate } from "../lib/static-server.ts";
import { readCertificate } from "./certificate.ts";

export const USUAL_PORT = 4173;

export interface Flags {
  port: number | undefined;
  isShared: boolean;
  tls: Certificate | undefined;
}

const OPTIONS = {
  port: { type: "string" },
  host: { type: "boolean" },
  cert: { type: "string" },
  key: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

function usageOf(command: string): string {
  return `Usage: ${command} [--port N] [--host] [--cert FILE --key FILE]
  --port N     the port to listen on (${USUAL_PORT}, or any free one if that is taken)
  --host       let other devices on this network connect, such as your phone
  --cert FILE  serve HTTPS with this PEM certificate
  --key FILE   and its private key`;
}

/** `command` is what the user typed before the flags, in `folder`. With `--help` it ends the process. */
export function readFlags(command: string, folder: string): Flags {
  const explained = <T>(read: () => T, about = ""): T => {
    try {
      return read();
    } catch (error) {
      return fail(`${about}${messageOf(error)}\n${usageOf(command)}`);
    }
  };
  const { port, host = false, cert, key, help } = explained(() => parseArgs({ options: OPTIONS }).values);
  if (help) {
    console.log(usageOf(command));
    process.exit(0);
  }
  if ((cert === undefined) !== (key === undefined)) fail("HTTPS needs both --cert FILE and --key FILE.");
  return {
    port: port === undefined ? port : explained(() => readNumber(port, 0, 65535, true), `--port ${port}: `),
    isShared: host,
    tls: cert === undefined || key === undefined ? undefined : readCertificate(cert, key, folder),
  };
}
