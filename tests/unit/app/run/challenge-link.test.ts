import { describe, expect, it } from "vitest";
import { readUrlParams } from "../../../../src/app/boot/url-params.ts";
import { challengeLink, MAX_LINK_CHARS } from "../../../../src/app/run/challenge-link.ts";
import { packCommand } from "../../../../src/flight/command.ts";
import type { Replay } from "../../../../src/flight/replay/replay.ts";
import { Random } from "../../../../src/math/random.ts";

const PAGE = "https://example.org/games/skyfold/";

function runOf(ticks: number): Replay {
  const random = new Random(1);
  const commands = Array.from({ length: ticks }, () =>
    packCommand(random.spread(1), random.spread(1), false),
  );
  return { rules: 7, seed: "café", plane: "dart", assist: 1, score: 3260, commands };
}

const readLink = (url: string) => readUrlParams(new URL(url).search, []);
const run = runOf(60);
const { url } = challengeLink(run, PAGE);

describe("a challenge link", () => {
  it.each([
    ["as it is", url],
    ["in spaces", `  ${url} \n`],
    ["broken over two lines", `${url.slice(0, 90)}%0D%0A${url.slice(90)}`],
    ["ending a sentence", `${url}).`],
    ["in quotes", `${url}%E2%80%9D!`],
    ["with tracking after it", `${url}&utm_source=chat#top`],
    ["with tracking stuck on carelessly", `${url}?fbclid=abc`],
    ["with tracking before it", url.replace("?", "?utm_source=chat&")],
  ])("opens %s", (_, mangled) => {
    expect(readLink(mangled)).toMatchObject({ challenge: run, notices: [] });
  });

  it("says so wherever it is cut short, and offers a normal flight", () => {
    for (let length = url.indexOf("="); length < url.length; length++) {
      const { challenge, notices } = readLink(url.slice(0, length));
      expect(challenge).toBeUndefined();
      expect(notices).toEqual([expect.stringMatching(/(cut short|empty).*normal flight/)]);
    }
  });

  it("carries only city and score when the run is too long", () => {
    const link = challengeLink(runOf(3000), PAGE);
    expect(link.isWhole).toBe(false);
    expect(link.url.length).toBeLessThan(MAX_LINK_CHARS);
    expect(readLink(link.url).challenge).toEqual({ ...run, commands: null });
  });

  it("is refused if its city's name is longer than any seed", () => {
    const { notices } = readLink(challengeLink({ ...run, seed: "x".repeat(65) }, PAGE).url);
    expect(notices).toEqual([expect.stringContaining("names no city")]);
  });
});
