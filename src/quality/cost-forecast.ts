// Turns the scenes that the game expects into the governor's forecast: a pixel cost for each level.

import type { LadderLevel } from "./ladder.ts";
import { type ByScene, byScene, type Scene } from "./scenes.ts";

export class CostForecast {
  private readonly costs: ByScene<ByScene<readonly number[] | null>>;

  constructor(ladder: readonly LadderLevel[]) {
    // The governor takes a new array for a new forecast, so equal forecasts share one. The ladder's own is null.
    const known = new Map<string, number[] | null>([
      [String(ladder.map(({ pixelCost }) => pixelCost)), null],
    ]);
    this.costs = byScene((now) =>
      byScene((soon) => {
        const higher = ladder.map(({ costs }) => Math.max(costs[now], costs[soon]));
        if (!known.has(String(higher))) known.set(String(higher), higher);
        return known.get(String(higher)) ?? null;
      }),
    );
  }

  /** Each level's higher cost in the two scenes, so that the governor steps down early and steps up late. */
  costsFor(now: Scene, soon: Scene): readonly number[] | null {
    return this.costs[now][soon];
  }
}
