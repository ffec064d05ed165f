// What every command shares: a fault is one clear message and an exit code, never a stack trace.

import { messageOf } from "../../src/platform/error-message.ts";

/** 1 is left for a command's own verdict, such as a benchmark that got worse. */
const EXIT_FAULT = 2;

export function fail(message: string): never {
  throw new Error(message);
}

/** `parse` throws the end of a sentence, as those in `parse-value.ts` do. */
export function readOption<T>(flag: string, text: string, parse: (text: string) => T): T {
  try {
    return parse(text);
  } catch (error) {
    return fail(`--${flag} ${messageOf(error)}, not "${text}".`);
  }
}

export async function runCommand(command: () => Promise<void> | void): Promise<void> {
  // A reader such as `head` closes the pipe once it has what it wants.
  for (const stream of [process.stdout, process.stderr])
    stream.on("error", ({ code }: NodeJS.ErrnoException) =>
      process.exit(code === "EPIPE" ? process.exitCode : EXIT_FAULT),
    );
  try {
    await command();
  } catch (error) {
    console.error(messageOf(error));
    process.exit(EXIT_FAULT);
  }
}
