// What shows in flight: score, stars, a height gauge, the pause button, and one line of advice.
// Every card is made before take-off, and redrawn only when its text changes.

import { clamp } from "../math/scalar.ts";
import type { Card, CardSpec } from "./card.ts";
import type { Layout } from "./layout.ts";
import type { Part } from "./parts.ts";
import { COLOURS, formatScore } from "./theme.ts";

export type Lesson = "steer" | "roll";

export interface HudState {
  score: number;
  stars: number;
  /** From 0 at the corridor's floor to 1 at its ceiling. */
  height: number;
  lesson: Lesson | null;
  /** Whole seconds until flight resumes; 0 in flight. */
  countdown: number;
}

/** The score changes with every metre, but is redrawn only this often. */
const SCORE_SECONDS = 0.1;
const GAUGE_HEIGHT = 120;

function lessonSpec({ x, y, bottom, isWide }: Layout, icon: "arrows" | "tap", text: string): CardSpec {
  const parts: Part[] = [
    { text, size: 20, x: 20 },
    { icon, size: 30, x: -106, colour: COLOURS.red },
  ];
  return { x, y: isWide ? bottom - 42 : (y + bottom) / 2 + 40, width: 270, height: 52, tilt: -0.02, parts };
}

export class Hud {
  private readonly fixed: Card[];
  private readonly score: Card;
  private readonly stars: Card;
  private readonly needle: Card;
  private readonly countdown: Card;
  private readonly lessons: Record<Lesson, Card>;
  private seconds = 0;
  private scoreWrittenAt = -Infinity;
  private shown: Card[] = [];

  constructor(layout: Layout, create: (spec: CardSpec) => Card, onPause: () => void) {
    const { left, top, right, x, y } = layout;
    const byTouch = matchMedia("(pointer: coarse)").matches;
    this.score = create({
      x: left + 78,
      y: top + 40,
      width: 124,
      height: 48,
      tilt: -0.025,
      name: "Score {}",
      parts: [{ text: "0", size: 28 }],
    });
    this.stars = create({
      x: left + 54,
      y: top + 88,
      width: 76,
      height: 30,
      tilt: 0.02,
      name: "Stars {}",
      parts: [
        { text: "0", size: 17, x: 11 },
        { icon: "star", size: 18, x: -21, colour: COLOURS.gold },
      ],
    });
    const ticks = Array.from(
      { length: 7 },
      (_, tick): Part => ({ bar: [tick % 3 ? 4 : 8, 2], y: (tick / 6 - 0.5) * GAUGE_HEIGHT }),
    );
    const gauge = create({
      x: right - 16,
      y,
      width: 12,
      height: GAUGE_HEIGHT + 14,
      colour: "#fff8eacc",
      parts: ticks,
      role: "img",
      name: "Height gauge",
    });
    this.needle = create({
      x: right - 28,
      y,
      width: 18,
      height: 18,
      colour: null,
      role: "none",
      parts: [
        { icon: "plane", size: 22, colour: COLOURS.cream },
        { icon: "plane", size: 16, colour: COLOURS.red },
      ],
    });
    const pause = create({
      x: right - 42,
      y: top + 42,
      width: 52,
      height: 52,
      tilt: 0.02,
      name: "Pause",
      onPress: onPause,
      parts: [{ icon: "pause", size: 22 }],
    });
    this.fixed = [this.score, this.stars, gauge, this.needle, pause];
    this.countdown = create({
      x,
      y: y - 70,
      width: 96,
      height: 96,
      tilt: -0.05,
      name: "Resuming in {}",
      parts: [{ text: "3", size: 68, colour: COLOURS.red }],
    });
    this.lessons = {
      steer: create(
        lessonSpec(layout, "arrows", byTouch ? "Drag anywhere to steer" : "Arrows or drag to steer"),
      ),
      roll: create(lessonSpec(layout, "tap", byTouch ? "Tap to roll and dodge" : "Space to roll and dodge")),
    };
  }

  get all(): Card[] {
    return [...this.fixed, this.countdown, ...Object.values(this.lessons)];
  }

  /** Returns the cards to show. */
  update({ score, stars, height, lesson, countdown }: HudState, elapsedSeconds: number): Card[] {
    this.seconds += elapsedSeconds;
    if (this.seconds - this.scoreWrittenAt >= SCORE_SECONDS || score === 0) {
      this.scoreWrittenAt = this.seconds;
      this.score.write(formatScore(score));
    } else {
      // Not on the score's frame, so that no frame uploads both.
      this.stars.write(String(stars));
    }
    if (score === 0) this.stars.write("0");
    this.needle.shiftY = (0.5 - clamp(height, 0, 1)) * GAUGE_HEIGHT;
    if (countdown > 0) this.countdown.write(String(countdown));

    const extra = countdown > 0 ? this.countdown : lesson && this.lessons[lesson];
    if (extra && !this.shown.includes(extra)) extra.unfold();
    this.shown = extra ? [...this.fixed, extra] : this.fixed;
    return this.shown;
  }
}
