// Marks labels against a set's answers, and words the result.

import { STRETCH_NAMES } from "../../src/city/route/stretches.ts";
import { PASSES } from "./approach.ts";
import { HOURS } from "./cases.ts";
import type { Labels } from "./labels.ts";
import { type Answer, stillName } from "./set-files.ts";

const PASS_PERCENT = 95;

export interface Score {
  isPassed: boolean;
  report: string;
}

interface Mark {
  answer: Answer;
  /** Why it is wrong, or null if it is right. */
  fault: string | null;
}

/** A still with no label, or with both, is wrong. */
function markSheet(
  answers: readonly Answer[],
  file: string,
  { labels, unreadable }: Labels,
  notes: string[],
): Mark[] {
  for (const { line, text } of unreadable) notes.push(`${file}: line ${line} is unreadable: "${text}"`);
  for (const { line, still } of labels.filter((label) => !answers[label.still - 1]))
    notes.push(`${file}: line ${line} names still ${still}, but the set has 1 to ${answers.length}`);
  return answers.map((answer, index) => {
    const given = labels.filter(({ still }) => still === index + 1);
    const said = new Set(given.map(({ isHit }) => isHit));
    const still = `${file}: ${stillName(index)}`;
    if (given.length === 0) notes.push(`${still} is missing`);
    if (given.length > 1)
      notes.push(`${still} is repeated, on lines ${given.map(({ line }) => line).join(", ")}`);
    const label = ["nothing", said.has(true) ? "yes" : "no", "both"][said.size];
    return {
      answer,
      fault: label === (answer.kind === "hit" ? "yes" : "no") ? null : `${still}: said ${label}`,
    };
  });
}

const countRight = (marks: readonly Mark[]): number => marks.filter(({ fault }) => !fault).length;

/** Rounded down, so that a failure never reads as the pass mark. */
function formatShare(marks: readonly Mark[]): string {
  const right = countRight(marks);
  return `${right}/${marks.length} (${Math.floor((1000 * right) / marks.length) / 10}%)`;
}

function describeAnswer({ kind, gap, obstacle, isMoving, stretch, hour, url }: Answer): string {
  const truth = kind === "hit" ? `hits ${(-gap).toFixed(1)} m inside` : `passes ${gap.toFixed(1)} m ${kind}`;
  return `it ${truth} a ${isMoving ? "moving " : ""}${obstacle} (${stretch}, ${hour})\n    ${url}`;
}

/** Pools the labels of every file in `sheets`. */
export function scoreLabels(answers: readonly Answer[], sheets: ReadonlyMap<string, Labels>): Score {
  const notes: string[] = [];
  const marked = [...sheets].map(([file, labels]) => ({
    file,
    own: markSheet(answers, file, labels, notes),
  }));
  const marks = marked.flatMap(({ own }) => own);
  const breakDown = (field: "stretch" | "hour" | "kind", values: readonly string[]): string => {
    const shares = values.flatMap((value) => {
      const group = marks.filter(({ answer }) => answer[field] === value);
      return group.length > 0 ? [`${value} ${formatShare(group)}`] : [];
    });
    return `By ${field}: ${shares.join(", ")}`;
  };
  const wrong = marks.flatMap(({ answer, fault }) =>
    fault ? [`  ${fault}; ${describeAnswer(answer)}`] : [],
  );
  const isPassed = countRight(marks) * 100 >= marks.length * PASS_PERCENT;
  const lines = [
    ...notes,
    ...(wrong.length > 0 ? ["Wrong:", ...wrong] : []),
    ...(marked.length > 1 ? marked.map(({ file, own }) => `${file}: ${formatShare(own)}`) : []),
    breakDown("stretch", STRETCH_NAMES),
    breakDown("hour", HOURS),
    breakDown("kind", ["hit", ...PASSES]),
    `${isPassed ? "ok" : "FAILED"}: ${formatShare(marks)} right; the pass mark is ${PASS_PERCENT}%`,
  ];
  return { isPassed, report: lines.join("\n") };
}
