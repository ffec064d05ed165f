import { describe, expect, it } from "vitest";
import { HudMessages } from "../../../../src/app/run/hud-messages.ts";
import { DISTRICTS } from "../../../../src/city/districts.ts";
import { EVENT } from "../../../../src/flight/events.ts";

/**
 * Runs five seconds of ticks, and returns the text of each pop-up and banner shown, with the tick at which it
 * appeared.
 */
function collectMessages(messages: HudMessages, eventsAt: (tick: number) => number) {
  const shown = new Map<{ text: string }, number>();
  for (let tick = 0; tick < 300; tick++) {
    const city = { district: () => DISTRICTS.harbour };
    messages.onTick({ events: eventsAt(tick), pointsAwarded: 1200, city, plane: { z: 0 } });
    for (const item of [messages.popUp, messages.banner]) if (item && !shown.has(item)) shown.set(item, tick);
  }
  return { texts: [...shown.keys()].map(({ text }) => text), ticks: [...shown.values()] };
}

describe("HUD messages", () => {
  it("shows a stunt's pop-up with its points, and then removes it", () => {
    const messages = new HudMessages([]);
    expect(collectMessages(messages, (tick) => (tick === 5 ? EVENT.nearMiss : 0))).toEqual({
      texts: ["Close! +1,200"],
      ticks: [5],
    });
    expect(messages.popUp).toBeNull();
  });

  it("shows no more than three pop-ups in any second, and never drops a torn wing", () => {
    const { texts, ticks } = collectMessages(new HudMessages([]), (tick) =>
      tick === 3 ? EVENT.graze : EVENT.nearMiss,
    );
    expect(texts[1]).toBe("Torn wing!");
    expect(Math.min(...ticks.slice(3).map((tick, index) => tick - ticks[index]))).toBeGreaterThan(60);
  });

  it("keeps a move's pop-up over a lesser feat just before or after it", () => {
    const events = { 0: EVENT.trail, 5: EVENT.knifeEdge, 9: EVENT.nearMiss, 50: EVENT.thread };
    const { texts } = collectMessages(new HudMessages([]), (tick) => events[tick] ?? 0);
    expect(texts).toEqual(["Full trail! +1,200", "Knife-edge! +1,200"]);
  });

  it("hints at an unlearnt move on the way to its place, twice at most, and not once it is done", () => {
    const placesHinted = (doneAt: number): number[] => {
      const messages = new HudMessages([], ["skim"]);
      const layout = (row: number) => ({
        stunt: row % 4 ? undefined : { move: row === 4 ? "swoop" : "skim", z: row * 48 + 8 },
      });
      const places = new Set<number>();
      for (let z = 0; z < 900; z++) {
        messages.onTick({ events: z === doneAt ? EVENT.skim : 0, city: { layout }, plane: { z, speed: 30 } });
        if (messages.banner) places.add(Math.ceil((z - 8) / 192) * 4);
        if (messages.banner) expect(messages.banners).toContain(messages.banner);
      }
      return [...places];
    };
    expect([placesHinted(-1), placesHinted(420)]).toEqual([[8, 12], [8]]);
  });

  it("shows a district and a milestone in turn, each once, from the banners made before take-off", () => {
    const messages = new HudMessages([
      { banner: { text: "New best!", icon: "medal" }, isReached: () => true },
    ]);
    const { texts } = collectMessages(messages, (tick) => (tick === 0 ? EVENT.district : 0));
    expect(texts).toEqual([DISTRICTS.harbour.title, "New best!"]);
    expect(messages.banners.map(({ text }) => text)).toEqual(expect.arrayContaining(texts));
  });
});
