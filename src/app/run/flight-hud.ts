// What the HUD shows of any flight. A run adds its own lesson, and a postcard its goals.

import type { HudState } from "../../ui/hud-state.ts";
import type { FlightDriver } from "./flight-driver.ts";
import type { HudMessages } from "./hud-messages.ts";

export function flightHud(
  { flight, actor }: FlightDriver,
  messages: HudMessages,
  countdown: number,
): HudState {
  const isFlying = !flight.crashedInto;
  return {
    score: flight.score,
    stars: flight.stars,
    height: flight.city.route.heightFraction(actor.plane),
    lesson: null,
    goals: null,
    countdown,
    isScored: !flight.options.zen,
    multiplier: flight.multiplier,
    multiplierLeft: flight.multiplierTimer,
    paperclipLeft: flight.magnetLeft,
    gustLeft: flight.gustLeft,
    chain: isFlying ? flight.chain.links : [],
    chainLeft: flight.chain.timer,
    wing: flight.tornWing !== 0 ? "torn" : flight.hasShield ? "taped" : "whole",
    popUp: isFlying ? messages.popUp : null,
    banner: isFlying ? messages.banner : null,
  };
}
