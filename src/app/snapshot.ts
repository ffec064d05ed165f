// `window.skyfold`: a read-only view of the game for scripts and tests. Its fields are public
// interface: add to them, but never rename or remove one.

import { isRolling } from "../flight/plane.ts";
import type { Renderer } from "../render/renderer.ts";
import type { Game, ScreenName } from "./game.ts";
import type { Saving } from "./saving.ts";

export interface Snapshot {
  screen: ScreenName;
  seed: string;
  /** Fixed steps since take-off. */
  tick: number;
  /** Metres into the city, at that tick. */
  distance: number;
  score: number;
  plane: { x: number; y: number; rolling: boolean };
  best: number;
  view: { nearScale: number; distance: number; pendingCells: number; movers: number };
}

declare global {
  interface Window {
    skyfold: { snapshot(): Snapshot };
  }
}

export const LOADING: Snapshot = {
  screen: "loading",
  seed: "",
  tick: 0,
  distance: 0,
  score: 0,
  plane: { x: 0, y: 0, rolling: false },
  best: 0,
  view: { nearScale: 1, distance: 0, pendingCells: 0, movers: 0 },
};

export function takeSnapshot(game: Game, renderer: Renderer, saving: Saving): Snapshot {
  const { city, plane, score, tuning } = game.run.flight;
  const { nearScale, viewDistance } = renderer.knobs;
  return {
    screen: game.screen,
    seed: city.spec.seed,
    tick: plane.tick,
    distance: plane.z,
    score,
    plane: { x: plane.x, y: plane.y, rolling: isRolling(plane, tuning) },
    best: saving.save.best,
    view: {
      nearScale,
      distance: viewDistance,
      pendingCells: renderer.pendingCells,
      movers: renderer.instances.inView,
    },
  };
}

export function publish(snapshot: () => Snapshot): void {
  Object.defineProperty(window, "skyfold", { value: Object.freeze({ snapshot }), configurable: true });
}
