import { describe, expect, it } from "vitest";
import { readLabels } from "../../../../tools/glance/labels.ts";
import { scoreLabels } from "../../../../tools/glance/score.ts";
import type { Answer } from "../../../../tools/glance/set-files.ts";

const read = (text: string) => readLabels(Buffer.from(text));

describe("a file of labels", () => {
  it.each<string | Buffer>([
    "01 yes\n02 no\n",
    "\ufefffile,answer\r\n1.png,Yes\r\n2.png,No\r\n",
    "01: hit\r02: miss",
    '"01";"TRUE"\n\n"02";"FALSE"',
    "# Labels\n| Still | Hit? | Why |\n|--|:-:|--|\n| 01 | **Yes** | no room, 2 m |\n| 02 | _No_ | won't hit |",
    "```\n- Image 1 — yes (90%)\n- Image 2 — no hit\n```",
    "7. /tmp/set-3/01.png yes\n8. C:\\set 3\\02.PNG no",
    "01 y, 02 n",
    '{"01.png": "yes", "02.png": "no"}',
    '[{"still": 1, "answer": true}, {"still": 2, "answer": false}]',
    "yes\t01.png\nno\t02.png",
    "０１：ｙｅｓ\n02\u00a0no",
    Buffer.from("\ufeff01 yes\r\n02 no", "utf16le"),
    Buffer.from("01 yes, the café\n02 no", "latin1"),
  ])("reads form %# as yes, no", (file) => {
    expect(readLabels(Buffer.from(file))).toMatchObject({
      labels: [
        { still: 1, isHit: true },
        { still: 2, isHit: false },
      ],
      unreadable: [],
    });
  });

  it.each([
    "02 maybe",
    "02",
    "yes",
    "02 yes/no",
    "02 no idea",
    "02 will not hit",
    "2-5 no",
    "02 yes, 03 no, 04 maybe",
  ])('does not guess at "%s"', (text) => {
    expect(read(`01 yes\n${text}`)).toMatchObject({
      labels: [{ still: 1 }],
      unreadable: [{ line: 2, text }],
    });
  });

  it("is refused if it has no labels", () => {
    expect(() => read("yes\nno")).toThrow("holds no labels");
  });
});

describe("a score", () => {
  const answers = Array.from(
    { length: 20 },
    (_, index): Answer => ({
      ...(index < 10 ? { kind: "hit", gap: -1 } : { kind: "over", gap: 2 }),
      stretch: index % 4 === 0 ? "tunnel" : "street",
      hour: index % 2 === 0 ? "day" : "night",
      obstacle: "kite",
      isMoving: false,
      url: `?seed=s${index + 1}`,
    }),
  );
  const right = answers.map(({ kind }, index) => `${index + 1} ${kind === "hit" ? "yes" : "no"}`);
  const score = (...sheets: string[][]) =>
    scoreLabels(answers, new Map(sheets.map((lines, index) => [`f${index}`, read(lines.join("\n"))])));

  it("passes at 95%, and says what was wrong", () => {
    const { isPassed, report } = score(["1 no", ...right.slice(1)]);
    expect(isPassed).toBe(true);
    expect(report.split("\n")).toEqual([
      "Wrong:",
      "  f0: 01.png: said no; it hits 1.0 m inside a kite (tunnel, day)",
      "    ?seed=s1",
      "By stretch: street 15/15 (100%), tunnel 4/5 (80%)",
      "By hour: day 9/10 (90%), night 10/10 (100%)",
      "By kind: hit 9/10 (90%), over 10/10 (100%)",
      "ok: 19/20 (95%) right; the pass mark is 95%",
    ]);
  });

  it("counts missing and contradictory labels as wrong, and names each faulty line", () => {
    const { isPassed, report } = score([...right.slice(0, 19), "1 no", "2 yes", "20 eh", "21 no"]);
    expect(isPassed).toBe(false);
    for (const part of [
      "20.png is missing",
      "01.png is repeated, on lines 1, 20",
      "02.png is repeated",
      'line 22 is unreadable: "20 eh"',
      "line 23 names still 21",
      "FAILED: 18/20",
    ])
      expect(report).toContain(part);
  });

  it("pools labellers", () => {
    expect(score(right, right.slice(2)).isPassed).toBe(true);
    expect(score(right, right.slice(3)).isPassed).toBe(false);
  });
});
