// Short messages, one at a time, mirrored in a live region for screen readers. Each card is a new
// texture, so a flight shows only those that were made at its take-off; the rest wait for a menu.

import type { Card, CardSpec } from "./card.ts";
import type { Layout } from "./layout.ts";
import { COLOURS, textWidth } from "./theme.ts";

const MIN_SECONDS = 4;
const SECONDS_PER_LETTER = 0.035;

/** A link full of bad values should not take minutes to complain about. */
const MAX_QUEUED = 8;

/** A message may quote a file, and its card has to fit the screen. */
const MAX_LETTERS = 220;

/** `slack` allows for the room that wrapping wastes at the ends of lines. */
const TEXT = { size: 15, line: 19, wrapAllowance: 1.15 } as const;

interface Notice {
  text: string;
  secondsLeft: number;
  card: Card | null;
}

/** In flight it keeps to the edge, clear of the plane; in a menu, clear of the buttons. */
function centreY({ top, bottom, isWide }: Layout, height: number, isInFlight: boolean): number {
  if (isInFlight) return bottom - 10 - height / 2;
  return isWide ? top + 10 + height / 2 : bottom - 192 - height / 2;
}

function noticeSpec(text: string, layout: Layout, isInFlight: boolean): CardSpec {
  const length = textWidth(text, TEXT.size) * TEXT.wrapAllowance;
  // A wide menu has room above its buttons, on the right.
  const isOnRight = layout.isWide && !isInFlight;
  const wrap = Math.max(1, Math.min(layout.width - 56, isOnRight ? 280 : 420, length));
  const height = Math.min(layout.height, Math.ceil(length / wrap) * TEXT.line + 22);
  return {
    x: isOnRight ? layout.right - 24 - wrap / 2 : layout.x,
    y: centreY(layout, height, isInFlight),
    width: wrap + 24,
    height,
    tilt: 0.008,
    role: "none",
    colour: COLOURS.ink,
    parts: [{ text, size: TEXT.size, wrap, colour: COLOURS.cream }],
  };
}

export class Notices {
  private readonly queue: Notice[] = [];
  /** What the cards were made for; null if they have to be made afresh. */
  private isInFlight: boolean | null = null;

  constructor(private readonly liveRegion: HTMLElement) {}

  add(message: string): void {
    const half = MAX_LETTERS / 2;
    const text = message.length > MAX_LETTERS ? `${message.slice(0, half)}…${message.slice(-half)}` : message;
    if (this.queue.length >= MAX_QUEUED || this.queue.some((notice) => notice.text === text)) return;
    this.queue.push({ text, secondsLeft: MIN_SECONDS + text.length * SECONDS_PER_LETTER, card: null });
    this.announce();
  }

  /** Has the next update make the cards afresh. */
  invalidateLayout(): void {
    this.isInFlight = null;
  }

  update(
    layout: Layout,
    create: (spec: CardSpec) => Card,
    isInFlight: boolean,
    elapsedSeconds: number,
  ): Card | null {
    if (isInFlight !== this.isInFlight) {
      this.isInFlight = isInFlight;
      for (const notice of this.queue) {
        notice.card?.dispose();
        notice.card = isInFlight ? create(noticeSpec(notice.text, layout, true)) : null;
        notice.card?.paint();
      }
    }
    this.age(elapsedSeconds);
    const [first] = this.queue;
    if (first && !isInFlight) first.card ??= create(noticeSpec(first.text, layout, false));
    return first?.card ?? null;
  }

  private age(elapsedSeconds: number): void {
    const [first] = this.queue;
    if (!first?.card) return;
    first.secondsLeft -= elapsedSeconds;
    if (first.secondsLeft > 0) return;
    first.card.dispose();
    this.queue.shift();
    if (this.queue.length === 0) this.announce();
  }

  private announce(): void {
    this.liveRegion.textContent = this.queue.map(({ text }) => text).join(" ");
  }
}
