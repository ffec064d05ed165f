import { describe, expect, it } from "vitest";
import { packCommand } from "../../../src/flight/command.ts";
import type { Replay } from "../../../src/flight/replay/replay.ts";
import { findGhost, keepGhost, MAX_GHOST_CHARS, MAX_GHOSTS } from "../../../src/progress/ghosts.ts";
import { freshSave, MAX_SAVE_LENGTH } from "../../../src/progress/save-format.ts";

const RUN: Replay = {
  rules: 1,
  seed: "a",
  plane: "dart",
  assist: 1,
  score: 50,
  commands: [packCommand(1, 0, true)],
};

describe("ghosts", () => {
  it("keep the best run for each seed, assist speed and rules version", () => {
    const save = freshSave();
    for (const score of [40, 50, 45]) keepGhost(save, { ...RUN, score }, true);
    expect(findGhost(save, RUN)).toEqual(RUN);
    for (const other of [{ seed: "b" }, { assist: 0.7 }, { rules: 2 }])
      expect(findGhost(save, { ...RUN, ...other })).toBeNull();
  });

  it("are limited in number, and random cities never evict a named city's ghost", () => {
    const save = freshSave();
    for (let city = 0; city < 30; city++) keepGhost(save, { ...RUN, seed: `old ${city}` }, true);
    keepGhost(save, RUN, true);
    for (let city = 0; city < 30; city++) keepGhost(save, { ...RUN, seed: `any ${city}` }, false);
    expect(save.ghosts).toHaveLength(MAX_GHOSTS.named + MAX_GHOSTS.random);
    expect(findGhost(save, RUN)).toEqual(RUN);
    expect(save.ghosts.length * MAX_GHOST_CHARS).toBeLessThan(MAX_SAVE_LENGTH * 0.8);
  });

  it("from other rules stay in the save, until newer ones need the room", () => {
    const save = freshSave();
    keepGhost(save, RUN, true);
    for (let city = 1; city < MAX_GHOSTS.named; city++)
      keepGhost(save, { ...RUN, rules: 2, seed: city > 1 ? `${city}` : RUN.seed }, true);
    expect(findGhost(save, RUN)).toEqual(RUN);
    keepGhost(save, { ...RUN, rules: 2, seed: "one more" }, true);
    expect([findGhost(save, RUN), save.ghosts.length]).toEqual([null, MAX_GHOSTS.named]);
  });

  it("are not replaced by a run whose commands are lost", () => {
    const save = freshSave();
    keepGhost(save, RUN, true);
    keepGhost(save, { ...RUN, score: 99, commands: null }, true);
    expect(findGhost(save, RUN)).toEqual(RUN);
  });

  it("are left out when their text is damaged", () => {
    const save = freshSave();
    keepGhost(save, RUN, true);
    for (const ghost of save.ghosts) ghost.text = ghost.text.slice(0, -1);
    expect(findGhost(save, RUN)).toBeNull();
  });
});
