// Checks what becomes of replays that were recorded under the first release's rules.

import { expect, test } from "vitest";
import { readUrlParams } from "../../../../src/app/boot/url-params.ts";
import { CHALLENGE_NOTICES, openChallenge } from "../../../../src/app/run/challenge-link.ts";
import { Recorder } from "../../../../src/flight/replay/replay.ts";
import { keepGhost } from "../../../../src/progress/ghosts.ts";
import { checkSave, readSave, writeSave } from "../../../../src/progress/save-format.ts";
import released from "../../../samples/save-1.json" with { type: "json" };
import { catalogue, createFlight } from "../fixtures.ts";
import { realCity } from "../placements.ts";

test.each(released.ghosts)("a released link to $seed gives its city and score, with the notice", (ghost) => {
  const { challenge } = readUrlParams(`?challenge=${ghost.text}`, []);
  const { replay, verdict } = openChallenge(challenge, catalogue);
  expect([replay.seed, verdict.score]).toEqual([ghost.seed, ghost.score]);
  expect(CHALLENGE_NOTICES[verdict.kind]).toContain("other rules");
});

test("released ghosts stay in the save after a better run in the same city", () => {
  const save = checkSave(released);
  const replay = new Recorder().replayOf(createFlight(realCity(released.ghosts[0].seed)));
  keepGhost(save, { ...replay, score: 1000 }, true);
  expect(readSave(writeSave(save))).toMatchObject({ ghosts: [{ score: 1000 }, ...released.ghosts] });
});
