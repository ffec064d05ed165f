// Error handling for every command: an error becomes one message and exit code 2, never a stack trace.

import { messageOf } from "../../src/platform/error-message.ts";

/** Exit code 1 is reserved for a check that ran and failed, such as a benchmark that got worse. */
const EXIT_ERROR = 2;

/** Throws. Unlike `throw`, it can be used in an expression. */
export function fail(message: string): never {
  throw new Error(message);
}

/** Runs `action`, and puts `prefix` before the message of any error that it throws. */
export function prefixErrors<T>(prefix: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    return fail(prefix + messageOf(error));
  }
}

export async function runCommand(command: () => Promise<void> | void): Promise<void> {
  // EPIPE is not an error: a reader such as `head` closes the pipe once it has read enough.
  for (const stream of [process.stdout, process.stderr])
    stream.on("error", ({ code }: NodeJS.ErrnoException) =>
      process.exit(code === "EPIPE" ? process.exitCode : EXIT_ERROR),
    );
  try {
    await command();
  } catch (error) {
    console.error(messageOf(error));
    process.exit(EXIT_ERROR);
  }
}
