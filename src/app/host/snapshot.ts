// `window.skyfold`: a read-only view of the game for scripts and tests. Its fields are public
// interface: add to them, but never rename or remove one.

import { rowAt } from "../../city/grid.ts";
import type { StretchName } from "../../city/route/stretches.ts";
import { isRolling } from "../../flight/moves/roll.ts";
import type { App } from "../app.ts";
import type { Mode } from "../boot/url-params.ts";
import type { ScreenName } from "../screens/screen.ts";

export interface Snapshot {
  screen: ScreenName;
  seed: string;
  /** Fixed steps since take-off, or since the title's scene began. */
  tick: number;
  /** Metres into the city, at that tick. */
  distance: number;
  score: number;
  /** Measured from the corridor's centre line and ground level, as the ghost is. */
  plane: { x: number; y: number; rolling: boolean };
  /** Where that centre line and ground level are in the city, at the plane's distance. */
  route: { x: number; y: number; stretch: StretchName };
  /** The saved best score in endless mode, without the assist. */
  best: number;
  mode: Mode;
  stars: number;
  multiplier: number;
  /** The id of the plane being flown. */
  planeKind: string;
  /** Where the ghost is, if one is flying. */
  ghost: { x: number; y: number; distance: number } | null;
  /** From a challenge link: the score to beat and, if its replay was verified, the distance where it ended. */
  challenge: { score: number; isChecked: boolean; distance?: number } | null;
  /** On the replay screen: its tick and length, the plane's distance then, and the kind of shot. */
  replay: { tick: number; length: number; distance: number; isPlaying: boolean; shot: string } | null;
  /** The postcard that is open or being flown, and the stamps that this flight has won, which come with the landing. */
  postcard: { number: number; stamps: number; landed: boolean } | null;
  reducedMotion: boolean;
  view: { nearScale: number; distance: number; pendingCells: number; movers: number };
}

declare global {
  interface Window {
    skyfold: { snapshot(): Snapshot };
  }
}

export const loadingSnapshot = (): Snapshot => ({
  screen: "loading",
  seed: "",
  tick: 0,
  distance: 0,
  score: 0,
  plane: { x: 0, y: 0, rolling: false },
  route: { x: 0, y: 0, stretch: "street" },
  best: 0,
  mode: "endless",
  stars: 0,
  multiplier: 1,
  planeKind: "",
  ghost: null,
  challenge: null,
  replay: null,
  postcard: null,
  reducedMotion: false,
  view: { nearScale: 1, distance: 0, pendingCells: 0, movers: 0 },
});

export function takeSnapshot({ session, screens, quality, saveStore, graphics }: App): Snapshot {
  const { renderer } = graphics;
  const { city, plane, score, tuning, stars, multiplier, kind } = session.driver.flight;
  const { mode, challenge } = session.playerRun?.config ?? session.configFor(session.mode);
  const ghost = session.driver.ghost?.flight.plane;
  const { replay } = screens;
  const flown = session.playerRun?.kind === "postcard" ? session.playerRun.flight : null;
  const { nearScale, viewDistance } = quality.knobs;
  return {
    screen: screens.name,
    seed: city.spec.seed,
    tick: session.titleScene ? Math.floor(session.titleScene.tick) : plane.tick,
    distance: plane.z,
    score,
    plane: { x: plane.x, y: plane.y, rolling: isRolling(plane, tuning) },
    route: { x: plane.routeX, y: plane.routeY, stretch: city.route.stretch(rowAt(plane.z)) },
    best: saveStore.save.best,
    mode,
    stars,
    multiplier,
    planeKind: kind.id,
    ghost: ghost ? { x: ghost.x, y: ghost.y, distance: ghost.z } : null,
    challenge: challenge && {
      score: challenge.verdict.score,
      isChecked: challenge.verdict.kind === "checked",
      ...(challenge.verdict.kind === "checked" && { distance: challenge.verdict.distance }),
    },
    replay: replay && {
      tick: replay.tick,
      length: replay.length,
      distance: replay.flight.plane.z,
      isPlaying: replay.isPlaying,
      shot: replay.shot,
    },
    postcard: flown && {
      number: flown.postcard.number,
      stamps: flown.stamps.filter(Boolean).length,
      landed: flown.outcome === "landed",
    },
    reducedMotion: session.reducedMotion,
    view: {
      nearScale,
      distance: viewDistance,
      pendingCells: renderer.pendingCells,
      movers: renderer.instances.inView,
    },
  };
}

export function publishSnapshot(snapshot: () => Snapshot): void {
  Object.defineProperty(window, "skyfold", { value: Object.freeze({ snapshot }), configurable: true });
}
