// A HUD card that displays one value, such as the score. It remembers the value shown, so that its texture
// is redrawn only when the value changes.

import type { Card } from "./card.ts";
import type { Part } from "./card-parts.ts";

export class HudValue<Value> {
  private shown: Value | undefined;

  /** `partsOf` builds the card's contents for a value. Values are compared with `===`. */
  constructor(
    readonly card: Card,
    private readonly partsOf: (value: Value) => Part[],
  ) {}

  /** Displays `value`, and returns whether it differed from the last one, so that the card needs a redraw. */
  show(value: Value): boolean {
    if (value === this.shown) return false;
    this.shown = value;
    this.card.setParts(this.partsOf(value));
    return true;
  }
}
