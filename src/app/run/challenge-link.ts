// Challenge links: encodes a run's replay into a URL, and verifies a received replay by simulating it.

import type { Catalogue } from "../../city/chunk-design.ts";
import { checkReplay, type Replay, type ReplayCheck } from "../../flight/replay/replay.ts";
import { decodeReplay, encodeReplayForLink } from "../../flight/replay/replay-text.ts";

/** A safe length for a URL: chat and mail programs may cut a longer one. */
export const MAX_LINK_CHARS = 2000;

export interface Challenge {
  replay: Replay;
  /** Only a verified replay flies as a ghost. Its simulated score is the one to beat, whatever the link claimed. */
  verdict: ReplayCheck;
}

export const CHALLENGE_NOTICES: Record<ReplayCheck["kind"], string | null> = {
  checked: null,
  unchecked: "This link holds only the city and the score, so it has no ghost and its score is unchecked.",
  otherRules: "This challenge was flown under other rules, so it has no ghost and its score is unchecked.",
};

export function openChallenge(replay: Replay, catalogue: Catalogue): Challenge {
  return { replay, verdict: checkReplay(replay, catalogue) };
}

/** `page` is the game's address, with no query. If the commands do not fit, the link holds only the seed and score. */
export function challengeLink(replay: Replay, page: string): { url: string; isWhole: boolean } {
  const start = `${page}?challenge=`;
  const code = encodeReplayForLink(replay, MAX_LINK_CHARS - start.length);
  return { url: start + code, isWhole: Boolean(decodeReplay(code).replay?.commands) };
}
