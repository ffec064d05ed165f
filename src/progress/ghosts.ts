// The best run in each of the last few cities flown, kept in the save to fly against.

import type { Replay } from "../flight/replay/replay.ts";
import { decodeReplay, encodeReplay } from "../flight/replay/replay-text.ts";
import type { Save } from "./save-format.ts";

/** Cities that nobody named are seldom flown twice, so they never push out one that was named. */
export const MAX_GHOSTS = { named: 8, random: 2 } as const;

/** Ten minutes or more by touch. All the ghosts together stay well inside the save's limit. */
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
  const latestFirst = [
    { ...best, isNamed },
    ...save.ghosts.filter((ghost) => ghost !== stored && ghost.rules === rules),
  ];
  save.ghosts = [
    ...latestFirst.filter((ghost) => ghost.isNamed).slice(0, MAX_GHOSTS.named),
    ...latestFirst.filter((ghost) => !ghost.isNamed).slice(0, MAX_GHOSTS.random),
  ];
}
