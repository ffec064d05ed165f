// The in-flight HUD. All its cards are created before take-off, and a message card is painted when first
// shown. Redrawing a card uploads its whole texture, so at most one card is redrawn per frame, and
// animations only move sprites.

import { clamp } from "../math/scalar.ts";
import type { Card, CardSpec } from "./card.ts";
import {
  bannerSpec,
  chainParts,
  countdownSpec,
  GAUGE_HEIGHT,
  hudSpecs,
  lessonSpec,
  multiplierParts,
  PIPS,
  popUpParts,
  powerParts,
  scoreParts,
  starParts,
} from "./hud-cards.ts";
import {
  type Banner,
  COUNTDOWN_START,
  type HudState,
  INITIAL_HUD_STATE,
  type Lesson,
  type PopUp,
} from "./hud-state.ts";
import { HudValue } from "./hud-value.ts";
import type { Layout } from "./layout.ts";

/** Limit on HUD cards shown at once, as each is a draw call. The least important are dropped first. */
const MAX_SPRITES = 9;

/** Minimum time between redraws of the score, which would otherwise be redrawn on almost every frame. */
const SCORE_REDRAW_SECONDS = 0.1;
const STAR_FLIGHT_SECONDS = 0.32;
const PULSE = { seconds: 0.2, zoom: 0.25 } as const;

export class Hud {
  private readonly score: HudValue<number>;
  private readonly stars: HudValue<number>;
  private readonly goals: HudValue<string>;
  private readonly multiplier: HudValue<string>;
  private readonly chain: HudValue<string>;
  private readonly powers: HudValue<string>;
  private readonly popUp: HudValue<PopUp>;
  private readonly fixed: Record<"pause" | "gauge" | "needle" | "flyingStar", Card>;
  private readonly countdownCards: Card[];
  private readonly lessons: Record<Lesson, Card>;
  private banners = new Map<string, Card>();
  private state: HudState = INITIAL_HUD_STATE;
  private hasDrawnChain = false;
  private message: Card | undefined;
  /**
   * Timers, in seconds: since the score was redrawn, since a caught star's icon began flying to the star
   * counter, since the multiplier rose, and since the chain grew.
   */
  private readonly secondsSince = {
    score: Infinity,
    star: Infinity,
    multiplierRise: Infinity,
    link: Infinity,
  };

  constructor(
    private readonly layout: Layout,
    private readonly create: (spec: CardSpec) => Card,
    onPause: () => void,
  ) {
    const specs = hudSpecs(layout);
    const byTouch = matchMedia("(pointer: coarse)").matches;
    this.score = new HudValue(create(specs.score), scoreParts);
    this.stars = new HudValue(create(specs.stars), starParts);
    this.goals = new HudValue(create(specs.goals), () => this.state.goals?.parts() ?? []);
    this.multiplier = new HudValue(create(specs.multiplier), () =>
      multiplierParts(this.state.multiplier, pipsOf(this.state.multiplierLeft)),
    );
    this.chain = new HudValue(create(specs.chain), () =>
      chainParts(this.state.chain, pipsOf(this.state.chainLeft)),
    );
    this.powers = new HudValue(create(specs.powers), () =>
      powerParts(this.state.wing, pipsOf(this.state.paperclipLeft), pipsOf(this.state.gustLeft)),
    );
    this.popUp = new HudValue(create(specs.popUp), popUpParts);
    this.fixed = {
      pause: create({ ...specs.pause, onPress: onPause }),
      gauge: create(specs.gauge),
      needle: create(specs.needle),
      flyingStar: create(specs.flyingStar),
    };
    this.countdownCards = Array.from({ length: COUNTDOWN_START }, (_, index) =>
      create(countdownSpec(layout, index + 1)),
    );
    this.lessons = {
      steer: create(
        lessonSpec(layout, "arrows", byTouch ? "Drag anywhere to steer" : "Arrows or drag to steer"),
      ),
      roll: create(lessonSpec(layout, "tap", byTouch ? "Tap to roll and dodge" : "Space to roll and dodge")),
    };
  }

  get all(): Card[] {
    const readouts = [
      this.score,
      this.stars,
      this.goals,
      this.multiplier,
      this.chain,
      this.powers,
      this.popUp,
    ].map(({ card }) => card);
    return [
      ...readouts,
      ...Object.values(this.fixed),
      ...this.countdownCards,
      ...Object.values(this.lessons),
      ...this.banners.values(),
    ];
  }

  /**
   * Resets the score and the star count, and creates a card for each banner, reusing those that already
   * exist.
   */
  prepare(banners: readonly Banner[]): void {
    const old = this.banners;
    this.banners = new Map();
    for (const banner of banners) {
      const card = this.banners.get(banner.text) ?? old.get(banner.text);
      this.banners.set(banner.text, card ?? this.create(bannerSpec(this.layout, banner)));
    }
    for (const [text, card] of old) if (!this.banners.has(text)) card.dispose();
    this.state = INITIAL_HUD_STATE;
    this.score.show(0);
    this.stars.show(0);
    for (const card of [this.score.card, this.stars.card, ...Object.values(this.fixed)]) card.paint();
  }

  /** Updates the HUD for one frame, and returns the cards to draw. */
  update(state: HudState, elapsedSeconds: number, reducedMotion: boolean): Card[] {
    const { secondsSince, fixed } = this;
    secondsSince.score += elapsedSeconds;
    secondsSince.star += elapsedSeconds;
    secondsSince.multiplierRise += elapsedSeconds;
    secondsSince.link += elapsedSeconds;
    if (state.stars > this.state.stars && secondsSince.star > STAR_FLIGHT_SECONDS) secondsSince.star = 0;
    if (state.multiplier > this.state.multiplier) secondsSince.multiplierRise = 0;
    if (state.chain.length > this.state.chain.length) secondsSince.link = 0;
    if (reducedMotion) secondsSince.link = secondsSince.star = secondsSince.multiplierRise = Infinity;
    if (state.chain.length < 2) this.hasDrawnChain = false;
    this.state = state;
    this.animateSprites();

    const { countdown, lesson, banner, isScored, wing, paperclipLeft, gustLeft, popUp } = state;
    const message =
      this.countdownCards[countdown - 1] ??
      (lesson ? this.lessons[lesson] : this.banners.get(banner?.text ?? ""));
    if (message && message !== this.message) message.unfold();
    else this.redrawOne();
    this.message = message;
    const byPriority = [
      isScored && this.score.card,
      state.goals ? this.goals.card : isScored && this.stars.card,
      fixed.pause,
      state.multiplier > 1 && this.multiplier.card,
      (wing !== "whole" || paperclipLeft + gustLeft > 0) && this.powers.card,
      message,
      fixed.gauge,
      fixed.needle,
      popUp && countdown === 0 && this.popUp.card,
      // The card waits for its redraw, or it would show the last chain for a frame.
      state.chain.length > 1 && countdown === 0 && this.hasDrawnChain && this.chain.card,
      isScored && secondsSince.star < STAR_FLIGHT_SECONDS && fixed.flyingStar,
    ];
    return byPriority.filter((card) => !!card).slice(0, MAX_SPRITES);
  }

  /**
   * Redraws at most one card: the most urgent visible one whose value has changed. The others wait a frame.
   */
  private redrawOne(): void {
    const { score, stars, multiplier, multiplierLeft, wing, paperclipLeft, gustLeft, popUp, isScored } =
      this.state;
    if (popUp && this.popUp.show(popUp)) {
      this.popUp.card.unfold();
      return;
    }
    const { chain, chainLeft, countdown } = this.state;
    if (chain.length > 1 && countdown === 0) {
      if (!this.hasDrawnChain) this.chain.card.unfold();
      this.hasDrawnChain = true;
      if (this.chain.show(`${chain} ${pipsOf(chainLeft)}`)) return;
    }
    if (multiplier > 1 && this.multiplier.show(`${multiplier} ${pipsOf(multiplierLeft)}`)) return;
    if (
      (wing !== "whole" || paperclipLeft + gustLeft > 0) &&
      this.powers.show(`${wing} ${pipsOf(paperclipLeft)} ${pipsOf(gustLeft)}`)
    )
      return;
    const { goals } = this.state;
    if (!isScored || (goals ? this.goals.show(goals.key) : this.stars.show(stars))) return;
    if (this.secondsSince.score >= SCORE_REDRAW_SECONDS && this.score.show(score))
      this.secondsSince.score = 0;
  }

  private animateSprites(): void {
    const { needle, flyingStar } = this.fixed;
    const counter = this.stars.card;
    const flown = Math.min(1, this.secondsSince.star / STAR_FLIGHT_SECONDS);
    needle.shiftY = (0.5 - clamp(this.state.height, 0, 1)) * GAUGE_HEIGHT;
    // The star icon flies to the counter on a curve, sideways first and then up, to keep the view ahead clear.
    flyingStar.shiftX = (counter.spec.x - 21 - flyingStar.spec.x) * flown * (2 - flown);
    flyingStar.shiftY = (counter.spec.y - flyingStar.spec.y) * flown * flown;
    // It starts small, so that it does not cover the plane.
    flyingStar.zoom = (1 - 0.4 * flown) * Math.min(1, 0.1 + 3 * flown);
    flyingStar.spin = -2.5 * flown;
    flyingStar.unfold(Infinity);
    counter.zoom = pulse(this.secondsSince.star - STAR_FLIGHT_SECONDS);
    this.goals.card.zoom = counter.zoom;
    this.chain.card.zoom = pulse(this.secondsSince.link);
    this.multiplier.card.zoom = pulse(this.secondsSince.multiplierRise);
  }
}

function pipsOf(share: number): number {
  return Math.ceil(clamp(share, 0, 1) * PIPS);
}

function pulse(seconds: number): number {
  return seconds >= 0 && seconds < PULSE.seconds ? 1 + PULSE.zoom * (1 - seconds / PULSE.seconds) : 1;
}
