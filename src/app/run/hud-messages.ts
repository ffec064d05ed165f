// Turns what happens in a flight into the HUD's words: a pop-up by the score for a feat, and a banner
// in the sky for a new district or stretch, a mission done or a score beaten, or a hint for a move.

import { DISTRICTS } from "../../city/districts.ts";
import { rowAt, TICK_RATE } from "../../city/grid.ts";
import type { MoveName } from "../../city/plan.ts";
import { EVENT, type EventName } from "../../flight/events.ts";
import type { Flight } from "../../flight/flight.ts";
import type { Banner, PopUp } from "../../ui/hud-state.ts";
import { formatScore } from "../../ui/theme.ts";
import { MoveHints } from "./move-hints.ts";

/** In order of priority: if several events happen before a pop-up is due, the first listed is shown. */
const POP_UPS: readonly { event: EventName; text: string; isBad?: true; pays?: true; isMove?: true }[] = [
  { event: "graze", text: "Torn wing!", isBad: true },
  { event: "shieldUsed", text: "Saved by tape!" },
  { event: "mend", text: "Mended!" },
  { event: "tape", text: "Tape shield" },
  { event: "paperclip", text: "Star magnet" },
  { event: "gust", text: "Gust!" },
  { event: "knifeEdge", text: "Knife-edge!", pays: true, isMove: true },
  { event: "swoop", text: "Swoop!", pays: true, isMove: true },
  { event: "skim", text: "Skim!", pays: true, isMove: true },
  { event: "edgeWasted", text: "No slot!", isBad: true },
  { event: "thread", text: "Threaded!", pays: true },
  { event: "nearMiss", text: "Close!", pays: true },
  { event: "trail", text: "Full trail!", pays: true },
  { event: "vent", text: "Updraught" },
];

/** A pop-up stays at least a third of a second, to keep within the photosensitivity limit of three flashes a second. */
const POP_UP_TICKS = { least: TICK_RATE / 3 + 1, most: TICK_RATE } as const;
const BANNER_TICKS = 2.2 * TICK_RATE;

/** A banner that is shown once, as soon as `isReached` returns true. */
export interface Milestone {
  banner: Banner;
  isReached(): boolean;
}

/** A stretch is named on the slope that leads to it, where the banner can hide no obstacle. */
const STRETCH_TITLES = { rise: "Over the Roofs", entry: "The Subway" } as const;

function placeBanner(title: string): Banner {
  return { text: title, icon: "flag" };
}

export class HudMessages {
  popUp: PopUp | null = null;
  banner: Banner | null = null;
  /** Every banner that this flight may show. */
  readonly banners: readonly Banner[];
  private readonly hints: MoveHints;
  private announcement: Banner | null = null;
  /** The places in `POP_UPS` of the pop-up that is shown, and of the one that is waiting. */
  private rank = Infinity;
  private nextRank = Infinity;
  private nextPopUp: PopUp | null = null;
  private readonly waiting: Banner[] = [];
  private popUpTicks = 0;
  private bannerTicks = 0;

  /** `unlearnt` lists the moves to give hints for. */
  constructor(
    private milestones: readonly Milestone[],
    unlearnt: readonly MoveName[] = [],
  ) {
    this.hints = new MoveHints(unlearnt);
    const titles = [...Object.values(DISTRICTS).map(({ title }) => title), ...Object.values(STRETCH_TITLES)];
    this.banners = [
      ...titles.map(placeBanner),
      ...milestones.map(({ banner }) => banner),
      ...this.hints.banners,
    ];
  }

  /** Call after every tick. */
  onTick(flight: Flight): void {
    this.updatePopUp(flight);
    const { events, city, plane } = flight;
    if (events & EVENT.district) this.waiting.unshift(placeBanner(city.district(rowAt(plane.z)).title));
    if (events & EVENT.rise) this.waiting.unshift(placeBanner(STRETCH_TITLES.rise));
    if (events & EVENT.entry) this.waiting.unshift(placeBanner(STRETCH_TITLES.entry));
    const reached = this.milestones.find((milestone) => milestone.isReached());
    if (reached) {
      this.waiting.push(reached.banner);
      this.milestones = this.milestones.filter((milestone) => milestone !== reached);
    }
    // A hint is of no use later, so announcements wait for it.
    const hint = this.hints.onTick(flight);
    if (!hint && (!this.announcement || ++this.bannerTicks >= BANNER_TICKS)) {
      this.announcement = this.waiting.shift() ?? null;
      this.bannerTicks = 0;
    }
    this.banner = hint ?? this.announcement;
  }

  private updatePopUp({ events, pointsAwarded, wasRepeat }: Flight): void {
    const rank = events === 0 ? -1 : POP_UPS.findIndex(({ event }) => events & EVENT[event]);
    const feat = POP_UPS[rank];
    // A move keeps its pop-up for the full time, although lesser feats often come just after it.
    const isOutshone =
      this.popUp && POP_UPS[this.rank]?.isMove && rank > this.rank && feat?.pays && !feat.isMove;
    if (feat && rank <= this.nextRank && !isOutshone) {
      const points = feat.pays && pointsAwarded > 0 ? ` +${formatScore(pointsAwarded)}` : "";
      const isFaint = points !== "" && wasRepeat;
      const text = isFaint ? feat.text.replace("!", " again") : feat.text;
      this.nextPopUp = { text: text + points, isBad: feat.isBad ?? false, isFaint };
      this.nextRank = rank;
    }
    this.popUpTicks++;
    if (this.nextPopUp && (!this.popUp || this.popUpTicks >= POP_UP_TICKS.least)) {
      this.popUp = this.nextPopUp;
      this.nextPopUp = null;
      this.rank = this.nextRank;
      this.nextRank = Infinity;
      this.popUpTicks = 0;
    } else if (this.popUpTicks >= POP_UP_TICKS.most) this.popUp = null;
  }
}
