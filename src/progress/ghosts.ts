// Stores the replay of the player's best run in each recently flown city, so that it can be raced as a
// ghost.

import type { Replay } from "../flight/replay/replay.ts";
import { decodeReplay, encodeReplay } from "../flight/replay/replay-text.ts";
import type { Save } from "./save-format.ts";

/**
 * How many ghosts are kept for cities with a chosen (named) seed, and for those with a random one. Random
 * cities are seldom flown again, so they have a separate quota and cannot evict a named city's ghost.
 */
export const MAX_GHOSTS = { named: 8, random: 2 } as const;

/** The limit on one ghost's text: about ten minutes of touch input. All the ghosts together fit in a save. */
export const MAX_GHOST_CHARS = 20_000;

type GhostKey = Pick<Replay, "rules" | "seed" | "assist">;

function findStored({ ghosts }: Save, { rules, seed, assist }: GhostKey): Save["ghosts"][number] | undefined {
  return ghosts.find((ghost) => ghost.rules === rules && ghost.seed === seed && ghost.assist === assist);
}

export function findGhost(save: Save, key: GhostKey): Replay | null {
  const { replay } = decodeReplay(findStored(save, key)?.text ?? "");
  return replay?.commands ? replay : null;
}

export function keepGhost(save: Save, replay: Replay, isNamed: boolean): void {
  const { rules, seed, assist, score, commands } = replay;
  if (!commands) return;
  const stored = findStored(save, replay);
  const best =
    stored && stored.score >= score
      ? stored
      : { rules, seed, assist, score, text: encodeReplay(replay, MAX_GHOST_CHARS) };
  // Ghosts from other rules cannot be raced, but they stay until newer ones need the room.
  const latestFirst = [{ ...best, isNamed }, ...save.ghosts.filter((ghost) => ghost !== stored)];
  save.ghosts = [
    ...latestFirst.filter((ghost) => ghost.isNamed).slice(0, MAX_GHOSTS.named),
    ...latestFirst.filter((ghost) => !ghost.isNamed).slice(0, MAX_GHOSTS.random),
  ];
}
