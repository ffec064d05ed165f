// Short messages, one at a time, mirrored in a live region for screen readers.

import type { Card, CardSpec } from "./card.ts";
import type { Layout } from "./layout.ts";
import { COLOURS, textWidth } from "./theme.ts";

const LEAST_SECONDS = 4;
const SECONDS_PER_LETTER = 0.035;

/** A link full of bad values should not take minutes to complain about. */
const MAX_WAITING = 8;

/** `slack` allows for the room that wrapping wastes at the ends of lines. */
const TEXT = { size: 15, line: 19, slack: 1.15 } as const;

/** In flight it keeps to the edge, clear of the plane; in a menu, clear of the buttons. */
function middleOf({ top, bottom, isWide }: Layout, height: number, isInFlight: boolean): number {
  if (isInFlight) return bottom - 10 - height / 2;
  return isWide ? top + 10 + height / 2 : bottom - 192 - height / 2;
}

export class Notices {
  private readonly waiting: string[] = [];
  private card: Card | null = null;
  private secondsLeft = 0;
  private isInFlight = false;

  constructor(private readonly liveRegion: HTMLElement) {}

  add(message: string): void {
    if (this.waiting.length >= MAX_WAITING || this.waiting.includes(message)) return;
    this.waiting.push(message);
    this.liveRegion.textContent = this.waiting.join(" ");
  }

  /** Drops the card, so that the next update makes it afresh. */
  relayOut(): void {
    this.card?.dispose();
    this.card = null;
  }

  update(
    layout: Layout,
    create: (spec: CardSpec) => Card,
    isInFlight: boolean,
    elapsedSeconds: number,
  ): Card | null {
    if (isInFlight !== this.isInFlight) this.relayOut();
    this.isInFlight = isInFlight;
    this.secondsLeft -= elapsedSeconds;
    if (this.card && this.secondsLeft <= 0) {
      this.relayOut();
      this.waiting.shift();
      if (this.waiting.length === 0) this.liveRegion.textContent = "";
    }
    const [text] = this.waiting;
    if (text === undefined || this.card) return this.card;
    const length = textWidth(text, TEXT.size) * TEXT.slack;
    // A wide menu has room above its buttons, on the right.
    const isAside = layout.isWide && !isInFlight;
    const wrap = Math.min(layout.width - 56, isAside ? 280 : 420, length);
    const height = Math.ceil(length / wrap) * TEXT.line + 22;
    this.secondsLeft = LEAST_SECONDS + text.length * SECONDS_PER_LETTER;
    this.card = create({
      x: isAside ? layout.right - 24 - wrap / 2 : layout.x,
      y: middleOf(layout, height, isInFlight),
      width: wrap + 24,
      height,
      tilt: 0.008,
      role: "none",
      colour: COLOURS.ink,
      parts: [{ text, size: TEXT.size, wrap, colour: COLOURS.cream }],
    });
    return this.card;
  }
}
