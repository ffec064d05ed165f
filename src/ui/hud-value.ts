// A card of the HUD that shows one changing value, and is redrawn only when asked and out of date.

import type { Card } from "./card.ts";
import type { Part } from "./card-parts.ts";

export class HudValue<Value> {
  private shown: Value | undefined;

  /** Values are compared with `===`. */
  constructor(
    readonly card: Card,
    private readonly partsOf: (value: Value) => Part[],
  ) {}

  /** Returns whether it had to be redrawn. */
  show(value: Value): boolean {
    if (value === this.shown) return false;
    this.shown = value;
    this.card.setParts(this.partsOf(value));
    return true;
  }
}
