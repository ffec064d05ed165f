// The data that the game passes to the HUD on every frame.

import type { FeatName } from "../flight/moves/chain.ts";
import type { Part } from "./card-parts.ts";
import type { IconName } from "./icons.ts";

export interface Banner {
  text: string;
  icon: IconName;
  /** A hint is yellow, as a lesson is. */
  isHint?: boolean;
}

export interface PopUp {
  text: string;
  isBad: boolean;
  /** A feat that paid less than it might have. */
  isFaint?: boolean;
}

export type Lesson = "steer" | "roll";

/** A postcard's goals. `parts` is called only when `key` has changed. */
export interface GoalsReadout {
  key: string;
  parts(): Part[];
}

export interface HudState {
  score: number;
  stars: number;
  /** Shown in place of the star count. */
  goals: GoalsReadout | null;
  /** The plane's altitude for the height gauge: 0 at the flight corridor's floor and 1 at its ceiling. */
  height: number;
  lesson: Lesson | null;
  /**
   * The number shown in the countdown before play resumes, from `COUNTDOWN_START` to 1; 0 when there is
   * none.
   */
  countdown: number;
  /** Whether this run keeps a score. If false, the score and the star count are hidden. */
  isScored: boolean;
  multiplier: number;
  /**
   * Time left, from 1 down to 0, until the multiplier drops a step, the paperclip ends, and the gust ends.
   */
  multiplierLeft: number;
  paperclipLeft: number;
  gustLeft: number;
  /** The different feats of the present chain, and the share that is left of the distance in which to add one. */
  chain: readonly FeatName[];
  chainLeft: number;
  wing: "whole" | "torn" | "taped";
  /** A brief message under the score. It is compared by identity, so a new object replays the animation. */
  popUp: PopUp | null;
  /**
   * The announcement to show. It must be one of those passed to `Gui.prepareFlight`, which creates their
   * cards.
   */
  banner: Banner | null;
}

export const INITIAL_HUD_STATE: Readonly<HudState> = {
  score: 0,
  stars: 0,
  goals: null,
  height: 0.5,
  lesson: null,
  countdown: 0,
  isScored: true,
  multiplier: 1,
  multiplierLeft: 0,
  paperclipLeft: 0,
  gustLeft: 0,
  chain: [],
  chainLeft: 0,
  wing: "whole",
  popUp: null,
  banner: null,
};

export const COUNTDOWN_START = 3;
