// Notices are short toast messages, shown one at a time and mirrored in an ARIA live region for screen
// readers. Each needs a new texture, and none may be allocated in flight. So a flight shows only the notices
// queued before take-off, and later ones wait for the next menu.

import { printable, splitCharacters } from "../platform/excerpt.ts";
import type { Card, CardSpec } from "./card.ts";
import type { Area, Layout } from "./layout.ts";
import { COLOURS, textWidth } from "./theme.ts";
import { wrapLines } from "./word-wrap.ts";

const MIN_SECONDS = 4;
const SECONDS_PER_LETTER = 0.035;

/** Further notices are dropped, so that a URL with many bad parameters does not queue minutes of messages. */
const MAX_QUEUED = 8;

/** A longer message has its middle cut out, so that its card fits the screen even when it quotes a file. */
const MAX_LETTERS = 220;

/** Font size and line height. `wrapAllowance` widens the card of a one-line notice, for a larger margin. */
const TEXT = { size: 15, line: 19, wrapAllowance: 1.15 } as const;

interface Notice {
  text: string;
  secondsLeft: number;
  waitsForMenu: boolean;
  card: Card | null;
}

/**
 * A notice's vertical position: at the bottom edge in flight, clear of the plane; in a menu, clear of the
 * buttons.
 */
function centreY({ top, bottom, isWide, isTall }: Layout, height: number, isInFlight: boolean): number {
  if (isInFlight) return bottom - 10 - height / 2;
  if (isTall) return top + (bottom - top) * 0.36;
  return isWide ? top + 10 + height / 2 : bottom - 192 - height / 2;
}

export function noticeSpec(text: string, layout: Layout, isInFlight: boolean, holder?: Area): CardSpec {
  const length = textWidth(text, TEXT.size) * TEXT.wrapAllowance;
  // In a landscape menu the notice goes at the top right, where there is free space above the buttons.
  const isOnRight = layout.isWide && !isInFlight;
  const widest = holder ? holder.width - 24 : isOnRight ? 280 : isInFlight ? 560 : 420;
  const wrap = Math.max(1, Math.min(layout.width - 56, widest, length));
  const lines = wrapLines(text, (line) => textWidth(line, TEXT.size) <= wrap);
  const height = Math.min(layout.height, lines.length * TEXT.line + 22);
  return {
    x: holder?.x ?? (isOnRight ? layout.right - 24 - wrap / 2 : layout.x),
    y: holder ? holder.y + (holder.height - height) / 2 : centreY(layout, height, isInFlight),
    width: wrap + 24,
    height,
    tilt: 0.008,
    role: "none",
    colour: COLOURS.ink,
    parts: [{ text: lines.join("\n"), size: TEXT.size, colour: COLOURS.cream }],
  };
}

export class Notices {
  private readonly queue: Notice[] = [];
  /** Whether the current cards were laid out for flight or for a menu. Null forces them to be recreated. */
  private isInFlight: boolean | null = null;
  private holder: Area | undefined;

  constructor(private readonly liveRegion: HTMLElement) {}

  /** With `waitsForMenu`, the notice is hidden in flight even if it was queued before take-off. */
  add(message: string, { waitsForMenu = false } = {}): void {
    const letters = splitCharacters(printable(message));
    if (letters.length > MAX_LETTERS) letters.splice(MAX_LETTERS / 2, letters.length - MAX_LETTERS, "…");
    const text = letters.join("");
    if (this.queue.length >= MAX_QUEUED || this.queue.some((notice) => notice.text === text)) return;
    this.queue.push({
      text,
      secondsLeft: MIN_SECONDS + letters.length * SECONDS_PER_LETTER,
      waitsForMenu,
      card: null,
    });
    this.announce();
  }

  /** Makes the next `update` recreate the notices' cards, as is needed after a resize. */
  invalidateLayout(): void {
    this.isInFlight = null;
  }

  /** Sets the card of the open menu that holds notices, if it has one. */
  setHolder(holder: Area | undefined): void {
    if (holder?.y !== this.holder?.y) this.invalidateLayout();
    this.holder = holder;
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
        notice.card =
          isInFlight && !notice.waitsForMenu ? create(noticeSpec(notice.text, layout, true)) : null;
        notice.card?.paint();
      }
    }
    this.age(elapsedSeconds);
    const [first] = this.queue;
    if (first && !isInFlight) first.card ??= create(noticeSpec(first.text, layout, false, this.holder));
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
