// Challenges: a run put into a link, and a link's run made ready to fly against.

import type { Catalogue } from "../../city/chunk-design.ts";
import { checkReplay, type Replay, type Verdict } from "../../flight/replay/replay.ts";
import { decodeReplay, encodeReplay } from "../../flight/replay/replay-text.ts";

/** Every chat and mail program passes a link of this length whole. */
export const MAX_LINK_CHARS = 2000;

export interface Challenge {
  replay: Replay;
  /** Only a checked one flies as a ghost. Its score is the one to beat, whatever the link claimed. */
  verdict: Verdict;
}

export const CHALLENGE_NOTICES: Record<Verdict["kind"], string | null> = {
  checked: null,
  unchecked: "This link holds only the city and the score, so it has no ghost and its score is unchecked.",
  otherRules: "This challenge was flown under other rules, so it has no ghost and its score is unchecked.",
};

export function openChallenge(replay: Replay, catalogue: Catalogue): Challenge {
  return { replay, verdict: checkReplay(replay, catalogue) };
}

/** `page` is the game's address, with no query. A run too long for the link leaves city and score. */
export function challengeLink(replay: Replay, page: string): { url: string; isWhole: boolean } {
  const start = `${page}?challenge=`;
  const code = encodeReplay(replay, MAX_LINK_CHARS - start.length);
  return { url: start + code, isWhole: Boolean(decodeReplay(code).replay?.commands) };
}
