// Reads and validates the certificate and key for HTTPS, so that the user gets a clear message instead of
// an OpenSSL error.

import { createPrivateKey, X509Certificate } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { fail } from "../lib/command.ts";
import type { Certificate } from "../lib/static-server.ts";

/** A chain of several certificates is about 6 KB. */
const MAX_PEM_BYTES = 256 * 1024;

function attempt<T>(action: () => T, message: string): T {
  try {
    return action();
  } catch {
    return fail(message);
  }
}

function readPem(label: string, path: string): string {
  const stats = attempt(() => statSync(path), `${label}: there is no such file.`);
  if (!stats.isFile()) fail(`${label}: is not a file.`);
  if (stats.size > MAX_PEM_BYTES) fail(`${label}: is larger than ${MAX_PEM_BYTES / 1024} KB.`);
  const bytes = attempt(() => readFileSync(path), `${label}: you may not read it.`);
  // PEM is ASCII, so dropping all other bytes removes a byte-order mark, UTF-16 padding and carriage
  // returns.
  return bytes.toString("latin1").replace(/[^\n -~]/g, "");
}

/** The paths are as the user typed them, relative to `folder`. */
export function readCertificate(certPath: string, keyPath: string, folder: string): Certificate {
  const [certLabel, keyLabel] = [`--cert ${certPath}`, `--key ${keyPath}`];
  const cert = readPem(certLabel, resolve(folder, certPath));
  const key = readPem(keyLabel, resolve(folder, keyPath));
  const parsedCert = attempt(() => new X509Certificate(cert), `${certLabel}: is not a PEM certificate.`);
  if (/^(-----BEGIN |Proc-Type: 4,)ENCRYPTED/m.test(key))
    fail(`${keyLabel}: has a passphrase. Use a key without one.`);
  const parsedKey = attempt(() => createPrivateKey(key), `${keyLabel}: is not a PEM private key.`);
  if (!parsedCert.checkPrivateKey(parsedKey)) fail(`${keyLabel}: is not the key of ${certPath}.`);
  return { cert, key };
}
