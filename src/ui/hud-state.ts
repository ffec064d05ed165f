// What the game tells the HUD on every frame.

import type { IconName } from "./icons.ts";

export interface Banner {
  text: string;
  icon: IconName;
}

export interface PopUp {
  text: string;
  isBad: boolean;
}

export type Lesson = "steer" | "roll";

export interface HudState {
  score: number;
  stars: number;
  /** From 0 at the corridor's floor to 1 at its ceiling. */
  height: number;
  lesson: Lesson | null;
  /** Counts down to flight from `COUNT_FROM`; 0 in flight. */
  countdown: number;
  /** False hides the score and the stars. */
  isScored: boolean;
  multiplier: number;
  /** What is left of the multiplier's step, the paperclip and the gust, from 1 down to 0. */
  multiplierLeft: number;
  paperclipLeft: number;
  gustLeft: number;
  wing: "whole" | "torn" | "taped";
  /** A new object is a new pop-up. */
  popUp: PopUp | null;
  /** One of those given before take-off. */
  banner: Banner | null;
}

export const INITIAL_HUD_STATE: Readonly<HudState> = {
  score: 0,
  stars: 0,
  height: 0.5,
  lesson: null,
  countdown: 0,
  isScored: true,
  multiplier: 1,
  multiplierLeft: 0,
  paperclipLeft: 0,
  gustLeft: 0,
  wing: "whole",
  popUp: null,
  banner: null,
};

export const COUNTDOWN_START = 3;
