// The city of a postcard. To its course, which the baking worker also builds, it adds power-ups and leaders.

import type { Catalogue } from "../city/chunk-design.ts";
import { City } from "../city/city.ts";
import { rowAt } from "../city/grid.ts";
import type { Mover } from "../city/mover.ts";
import { PAPER } from "../city/palette.ts";
import type { Layout } from "../city/plan.ts";
import { clamp, lerp } from "../math/scalar.ts";
import { point } from "../math/shapes.ts";
import { TURN } from "../math/trig.ts";
import { lineAt } from "./line.ts";
import type { Leader, Postcard } from "./postcard.ts";

/** A leader closes to its final lead over this many metres before the landing. */
const CLOSING_METRES = 240;

/** A leader's heading is measured over this many metres. */
const HEADING_METRES = 4;

/** Cycles of a leader's bobbing each second. */
const BOB_RATE = 0.5;

const ahead = point();

export class PostcardCity extends City {
  private readonly movers: Mover[];

  constructor(
    readonly postcard: Postcard,
    catalogue: Catalogue,
  ) {
    super({ seed: postcard.id, course: postcard.course }, catalogue);
    this.movers = postcard.leaders.map(({ model, colour, scale, bob }, index) => ({
      ...point(),
      model,
      scale,
      colour: PAPER[colour],
      animation: "bob",
      amplitude: bob,
      rate: BOB_RATE,
      phase: index / 3,
      turns: 0,
      large: true,
    }));
  }

  override leaders(planeZ: number): readonly Mover[] {
    this.postcard.leaders.forEach((leader, index) => {
      const mover = this.movers[index];
      if (mover) this.placeLeader(leader, planeZ, mover);
    });
    return this.movers;
  }

  protected override planLayout(row: number): Layout {
    const found = this.postcard.powerUps.find(({ z }) => rowAt(z) === row);
    const powerUp = found ? { kind: found.kind, ...this.route.toWorld(found.x, found.y, found.z) } : null;
    return { ...super.planLayout(row), powerUp };
  }

  private placeLeader({ at: [x, y, lead], finalLead, turn }: Leader, planeZ: number, mover: Mover): void {
    const { line, landing } = this.postcard;
    const closing = clamp(1 - (landing.z - planeZ) / CLOSING_METRES, 0, 1);
    const z = Math.min(planeZ, landing.z) + lerp(lead, finalLead, closing * closing);
    lineAt(line, z, mover);
    this.route.toWorld(mover.x + x, mover.y + y, z, mover);
    lineAt(line, z + HEADING_METRES, ahead);
    const slope = (ahead.x + x + this.route.x(ahead.z) - mover.x) / HEADING_METRES;
    // A rational stand-in for the arctangent, which engines round differently.
    mover.turns = turn / 360 + slope / (1 + 0.28 * slope * slope) / TURN;
  }
}
