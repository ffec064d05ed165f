import { expect, test } from "vitest";
import { nameList, parseCommandLine, wholeNumber } from "../../../../tools/lib/command-line.ts";

const COMMAND = {
  invocation: "try",
  summary: "A command for this test.",
  flags: {
    runs: { value: "N", meaning: "how many", default: "3", parse: wholeNumber(1, 9) },
    only: { value: "A,B", meaning: "which", parse: nameList(["day", "night"], "time") },
    out: { value: "FILE", meaning: "where" },
    host: { meaning: "a switch" },
  },
};

const parse = (...args) => parseCommandLine(COMMAND, args);

test("an absent flag has its default, is undefined, or is false", () => {
  expect(parse().flags).toEqual({ runs: 3, only: undefined, out: undefined, host: false });
});

test("a value follows a space or an equals sign", () => {
  const { flags } = parse("--runs", " 7", "--only=Night, day,night", "--out=-a=b", "--host");
  expect(flags).toEqual({ runs: 7, only: ["night", "day"], out: "-a=b", host: true });
});

test("only the last value of a repeated flag is parsed, and all of them are listed", () => {
  expect(parse("--runs", "0", "--runs", "5")).toMatchObject({
    flags: { runs: 5 },
    occurrences: { runs: ["0", "5"] },
  });
});

test.each([
  ["--runs 10", '--runs must be a whole number from 1 to 9, not "10".'],
  ["--runs -1", '--runs must be a whole number from 1 to 9, not "-1".'],
  ["--only noon", '--only: there is no time "noon"; the times are day, night.'],
  ["--out", "--out needs a value: --out FILE"],
  ["--out --host", "--out needs a value: --out FILE"],
  ["--rnus 1", "There is no flag --rnus.\nUsage: try [flags]"],
  ["--host=no", "--host takes no value."],
  ["--only day night", '"night" belongs to no flag.'],
])("%s is refused with its cause", (line, message) => {
  expect(() => parse(...line.split(" "))).toThrow(message);
});
