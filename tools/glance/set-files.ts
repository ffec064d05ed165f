// The files of a set: a folder of stills with the question, and the answers, which are kept outside it.

import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import * as v from "valibot";
import { STRETCH_NAMES } from "../../src/city/route/stretches.ts";
import { describeIssue, readJsonFile } from "../../src/platform/json-file.ts";
import { checkOutput, readInput, resolveUserPath, writeOutput } from "../bench/files.ts";
import { fail } from "../lib/command.ts";
import { PASSES } from "./approach.ts";
import { HOURS } from "./cases.ts";

const MAX_ANSWERS_BYTES = 4096 * 1024;

const QUESTION_FILE = "question.txt";
const QUESTION = `If the player does nothing, will the plane hit something within a second?

Write one line for each picture: its number, a space, and yes or no.
`;

/** The fields that scoring reads. The file also holds the rest of each case. */
const answerSchema = v.object({
  kind: v.picklist(["hit", ...PASSES]),
  gap: v.number(),
  stretch: v.picklist(STRETCH_NAMES),
  hour: v.picklist(HOURS),
  obstacle: v.string(),
  isMoving: v.boolean(),
  url: v.string(),
});
export type Answer = v.InferOutput<typeof answerSchema>;

const setSchema = v.object({
  seed: v.string(),
  preset: v.string(),
  vision: v.string(),
  query: v.string(),
  stills: v.pipe(v.array(answerSchema), v.minLength(1, "is empty")),
});
export type AnswerSet = v.InferOutput<typeof setSchema>;

export function stillName(index: number): string {
  return `${String(index + 1).padStart(2, "0")}.png`;
}

export class SetFiles {
  readonly folder: string;
  readonly answersFile: string;

  constructor(folder: string, answersFile: string | undefined) {
    this.folder = resolveUserPath(folder);
    this.answersFile = resolveUserPath(answersFile ?? `${this.folder}.answers.json`);
  }

  /** Throws unless a set can be written. The folder may hold an earlier set, and nothing else. */
  checkWritable(): void {
    const { folder, answersFile } = this;
    if ((answersFile + sep).startsWith(folder + sep)) fail("--answers must be outside the stills' folder.");
    checkOutput(join(folder, QUESTION_FILE));
    checkOutput(answersFile);
    const files = this.list();
    const isSet = files.includes(QUESTION_FILE);
    const stranger = files.find((file) => !isSet || !(file === QUESTION_FILE || /^\d+\.png$/.test(file)));
    if (stranger)
      fail(`--out: ${folder} holds "${stranger}", which is no part of a set. Use an empty folder.`);
  }

  /** Replaces any earlier set. */
  write(answers: AnswerSet, pngs: readonly Buffer[]): void {
    this.checkWritable();
    for (const file of this.list()) rmSync(join(this.folder, file));
    writeOutput(join(this.folder, QUESTION_FILE), QUESTION);
    for (const [index, png] of pngs.entries()) writeFileSync(join(this.folder, stillName(index)), png);
    writeOutput(this.answersFile, `${JSON.stringify(answers, null, 2)}\n`);
  }

  readAnswers(): AnswerSet {
    if (!existsSync(this.answersFile))
      fail(`There are no answers at ${this.answersFile}. Give the --out or --answers that made the set.`);
    return readInput(this.answersFile, MAX_ANSWERS_BYTES, (bytes) => {
      const result = v.safeParse(setSchema, readJsonFile(bytes, MAX_ANSWERS_BYTES));
      return result.success ? result.output : fail(describeIssue(result.issues[0]));
    });
  }

  /** Without hidden files, such as those that a file manager leaves. */
  private list(): string[] {
    return existsSync(this.folder) ? readdirSync(this.folder).filter((file) => !file.startsWith(".")) : [];
  }
}
