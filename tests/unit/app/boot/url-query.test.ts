// Links as chat, Markdown and mail programs deliver them.

import { describe, expect, it } from "vitest";
import { readUrlParams } from "../../../../src/app/boot/url-params.ts";
import { challengeLink, MAX_LINK_CHARS } from "../../../../src/app/run/challenge-link.ts";
import { readQuery } from "../../../../src/bench/page/url-settings.ts";
import { packCommand } from "../../../../src/flight/command.ts";
import { decodeReplay, encodeReplay } from "../../../../src/flight/replay/replay-text.ts";
import { Random } from "../../../../src/math/random.ts";
import save from "../../../samples/save-1.json" with { type: "json" };

const PAGE = "https://example.org/skyfold/";

function follow(query) {
  const { search, hash } = new URL(PAGE + query);
  return readUrlParams(search + hash, ["park-kites"]);
}

function runOf(ticks, seed = 1) {
  const random = new Random(seed);
  const commands = Array.from({ length: ticks }, () =>
    packCommand(random.spread(1), random.spread(1), false),
  );
  return { rules: 7, seed: "café", plane: "dart", assist: 1, score: 3260, commands };
}

const queryOf = (run) => challengeLink(run, PAGE).url.slice(PAGE.length);

/** Puts `text` into the last value, after every 12 characters. */
const insert = (text) => (query) =>
  query.replace(/[^=]*$/, (value) => value.replace(/.{12}(?=.)/g, `$&${text}`));

const fullWidth = (text) =>
  text.replace(/[!-~]/g, (each) => String.fromCharCode(each.charCodeAt(0) + 0xfee0));

/** Changes that any link survives. */
const CHANGES = {
  "Markdown's escapes": (query) => query.replace(/[_-]/g, "\\$&"),
  "Markdown's escapes, encoded": (query) => query.replaceAll("_", "%5C_"),
  "Markdown's escapes, twice": (query) => query.replaceAll("_", "%5C%5C%5C_"),
  "escaped separators": (query) => query.replace(/[=&]/g, "\\$&"),
  "a second percent-encoding": (query) => query.replaceAll("_", "%5F").replaceAll("%", "%25"),
  "an encoded query": (query) => `?${encodeURIComponent(query.slice(1))}`,
  "a twice encoded query": (query) => `?${encodeURIComponent(encodeURIComponent(query))}`,
  "encoded equals signs": (query) => query.replaceAll("=", "%3D"),
  "encoded ampersands": (query) => `${query}&utm_source=a`.replaceAll("&", "%26"),
  "HTML's ampersands": (query) => query.replace("?", "?a=b&").replaceAll("&", "&amp;amp;"),
  "HTML's ampersands, encoded": (query) => query.replace("?", "?a=b&").replaceAll("&", "&amp%3B"),
  "HTML's numeric references": (query) => query.replace(/[&=_]/g, (each) => `&#${each.charCodeAt(0)};`),
  "JSON's escapes": (query) => query.replaceAll("=", "\\u003d").replaceAll("&", "\\u0026"),
  "a second ? after it": (query) => `${query}?si=a-b&utm_source=chat`,
  "an encoded ? after it": (query) => `${query}%3Ffbclid%3DIw_a`,
  "a second ? before it": (query) => `?from=singlemessage${query}`,
  "a move behind #": (query) => `?fbclid=a#${query}`,
  "a # for its ?": (query) => query.replace("?", "#"),
  "a fragment": (query) => `${query}#${"x".repeat(9000)}`,
  "a closing bracket": (query) => `${query}).`,
  "a closing angle bracket": (query) => `${query}>`,
  "a closing quote": (query) => `${query}”!`,
  "zero-width spaces": insert("\u200b"),
  "zero-width joiners": insert("\u200d"),
  "soft hyphens": insert("\u00ad"),
  "bidi marks": (query) => `?\u202a${query.slice(1)}\u202c\u200e`,
  "quoted line wraps": insert("%0D%0A%3E%20%3E%20"),
  "quoted-printable mail": (query) => insert("=%0D%0A")(query.replaceAll("=", "=3D")),
  "full-width forms": (query) => `?${fullWidth(query.slice(1))}`,
  "a paste of it twice": (query) => query + PAGE + query,
};

/** Changes that only a challenge's checksum can tell from what was meant. */
const CODE_CHANGES = {
  "emphasis turned into asterisks": (query) => query.replace(/_([^_]+)_/g, "*$1*"),
  "emphasis turned into HTML": (query) => query.replace(/_([^_]+)_/g, "<em>$1</em>"),
  "em dashes": (query) => query.replaceAll("--", "—"),
  "en dashes": (query) => query.replaceAll("--", "–"),
  "non-breaking hyphens": (query) => query.replaceAll("-", "\u2011"),
  "multiplication signs": (query) => query.replace(/(\d)x(\d)/g, "$1×$2"),
  "the message after it": (query) => `${query}%20I%20scored%203,260%20in%20Skyfold.`,
  "the message joined to it": (query) => `${query}I+scored+3,260`,
  spaces: insert("+"),
  "quoting with the line breaks gone": insert("> "),
  "soft line breaks with the breaks gone": insert("="),
  "a damaged copy after it": (query) => `${query}&${query.slice(1, 40)}`,
};

describe("a challenge", () => {
  const [short, long] = [runOf(60), runOf(900)];
  const inBase64 = Array.from({ length: 40 }, (_, seed) => runOf(900, seed)).find((run) =>
    /^(?=.*--)(?=.*_.*_)(?=.*\dx\d)/.test(encodeReplay(run)),
  );
  const links = [
    [short, queryOf(short)],
    [long, queryOf(long)],
    [inBase64, `?challenge=${encodeReplay(inBase64)}`],
  ];

  it("is written in base 36, or in base 62 when that does not fit", () => {
    expect(queryOf(short)).toMatch(/^\?challenge=z[a-z\d]+$/);
    expect(queryOf(long)).toMatch(/^\?challenge=y[a-zA-Z\d]+$/);
    expect((PAGE + queryOf(long)).length).toBeLessThanOrEqual(MAX_LINK_CHARS);
  });

  it.each(Object.entries({ ...CHANGES, ...CODE_CHANGES }))("opens in every code after %s", (name, change) => {
    // A full-width character takes nine once percent-encoded, so a long link exceeds the query's limit.
    for (const [run, query] of name === "full-width forms" ? links.slice(0, 1) : links)
      expect(follow(change(query))).toMatchObject({ challenge: run, notices: [] });
  });

  it("opens in base 36 after a change of case", () => {
    expect(follow(queryOf(short).toUpperCase()).challenge).toEqual(short);
  });

  it("opens in base64url after Markdown has removed a pair of underscores", () => {
    const stored = save.ghosts[1].text;
    expect(follow(`?challenge=${stored.replace("__", "")}`).challenge).toEqual(decodeReplay(stored).replay);
    const run = Array.from({ length: 40 }, (_, seed) => runOf(60, seed)).find((each) =>
      /_[^_]+_/.test(encodeReplay(each)),
    );
    expect(follow(`?challenge=${encodeReplay(run).replace(/_([^_]+)_/, "$1")}`).challenge).toEqual(run);
  });

  it("is refused, and not misread, when any one character of it is lost", () => {
    const query = queryOf(short);
    for (let at = "?challenge=".length; at < query.length; at++)
      expect(follow(query.slice(0, at) + query.slice(at + 1)).notices).toEqual([
        expect.stringContaining("cut short or damaged"),
      ]);
  });
});

describe("other parameters", () => {
  const [seed, others] = [
    "seed=new_york_by-night",
    "mode=zen&start=1200&autopilot&design=park-kites&nearScale=0.5",
  ];

  it.each(Object.entries(CHANGES))("mean the same after %s", (_, change) => {
    for (const query of [`?${others}&${seed}`, `?${seed}&${others}`]) {
      expect(follow(query)).toMatchObject({ seed: "new_york_by-night", start: 1200, notices: [] });
      expect(follow(change(query))).toEqual(follow(query));
    }
  });

  it.each(["start=1200", "mode=zen", "autopilot", "preset=plain-far", "nearScale=0.5"])(
    "%s may end a sentence, or have one after it",
    (parameter) => {
      for (const ending of [".", "!", "?", ",", "…", "。", "**", "_", "'", " Can you beat it?"])
        expect(follow(`?${parameter}${ending}`), ending).toEqual(follow(`?${parameter}`));
    },
  );

  it("may have a dash for a hyphen, but not a unit after a number", () => {
    expect(follow("?preset=plain–far").preset).toBe("plain-far");
    expect(follow("?start=2 km").notices).toEqual([expect.stringContaining("Ignored start=2 km")]);
  });

  it.each([
    "n.y.c.",
    "what?",
    "100% paper",
    "c++",
    "park&bench",
    "a (b)",
    ":)",
    "3d city",
    "a\\b",
    "#1",
    "👩‍✈️",
    "a—b",
  ])("leave the seed %s as it is", (text) =>
    expect(follow(`?seed=${encodeURIComponent(text)}`)).toMatchObject({ seed: text, notices: [] }),
  );

  it("are not taken from another site's URL in a tracking parameter, or from an anchor", () => {
    const other = "https://example.com/?start=10";
    for (const query of [`?ref=${other}`, `?ref=${encodeURIComponent(other)}`, "#debug"])
      expect(follow(query)).toEqual(follow(""));
  });

  it("are repaired for the benchmark too", () => {
    const query = "?bench&amp;frames=6&amp;rounds=2!";
    expect(readQuery(query, follow(query))).toEqual({ settings: { frames: "6", rounds: "2" }, notices: [] });
  });
});

describe("a seed's length", () => {
  it.each(["🗽", "🇺🇸", "👍🏽", "e\u0301"])("counts %s as one character", (character) => {
    const read = (count) => follow(`?seed=${encodeURIComponent(character.repeat(count))}`);
    expect(read(64).notices).toEqual([]);
    expect(read(65).notices).toEqual([
      `Ignored seed=${character.repeat(32)}…: it must be 1 to 64 characters.`,
    ]);
  });

  it("is also limited in bytes, so that its challenge link always fits and opens", () => {
    const family = "👨‍👩‍👧‍👦";
    expect(follow(`?seed=${family.repeat(41)}`).notices).toEqual([expect.stringContaining("1024 bytes")]);
    const run = { ...runOf(60), seed: follow(`?seed=${family.repeat(40)}`).seed };
    expect(follow(queryOf(run)).challenge).toEqual(run);
  });
});
