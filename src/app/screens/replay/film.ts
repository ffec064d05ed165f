// The replay screen once its run has been simulated: the film, and its controls.

import { TICK_RATE } from "../../../city/grid.ts";
import { paperById } from "../../../flight/plane-kinds.ts";
import { type Film, replayMenu } from "../../../ui/menus/replay.ts";
import { formatScore } from "../../../ui/theme.ts";
import { Playback, type PlaybackHost } from "../../replay/playback.ts";
import type { Recording } from "../../replay/recording.ts";
import { ReplayScene } from "../../replay/replay-scene.ts";
import type { ReplaySource } from "../../replay/replay-source.ts";
import type { Screen, ScreenContext } from "../screen.ts";

/** A key or a pad steps the timeline by this share of the film, and by at least `ticks`. */
const STEP = { share: 1 / 40, ticks: TICK_RATE } as const;

export function filmScreen(
  context: ScreenContext,
  source: ReplaySource,
  recording: Recording,
  back: () => void,
): Screen {
  const { screens, session, graphics, quality, redraw } = context;
  const host: PlaybackHost = {
    aspect: 1,
    fieldOfView: quality.knobs.fieldOfView,
    reducedMotion: session.reducedMotion,
    hasLoaded: (view) => graphics.renderer.cells.streamer.hasLoaded(view),
  };
  const playback = new Playback(recording, host);
  const scene = new ReplayScene(playback, paperById(source.paper), source.daySeconds);
  const { length, feat } = playback.director;
  let playedZ = scene.planeZ;

  const seek = (tick: number): void => {
    scene.seek(tick);
    redraw();
  };
  const film: Film = {
    seconds: length / TICK_RATE,
    feat: feat && {
      at: feat.tick / length,
      caption: feat.caption + (feat.points > 0 ? ` +${formatScore(feat.points)}` : ""),
    },
    now: () => ({
      at: playback.tick / length,
      action: playback.isOver ? "Again" : playback.isPlaying ? "Pause" : "Play",
      showsFeat: playback.director.rateAt(playback.tick) < 1,
    }),
  };
  const onToggle = (): void => {
    playback.isPlaying = playback.isOver || !playback.isPlaying;
    if (playback.isOver) seek(0);
  };
  const openPhoto = (): void => {
    playback.isPlaying = false;
    screens.push("photo", scene);
  };
  return {
    scene,
    menu: (layout) => {
      host.aspect = layout.screen.width / layout.screen.height;
      // A rebuilt timeline never hears that the finger on the old one has lifted.
      playback.isHeld = false;
      playback.aim();
      return replayMenu(layout, film, {
        timeline: {
          onSet: (at) => seek(at * length),
          onStep: (direction) => seek(playback.tick + direction * Math.max(STEP.ticks, STEP.share * length)),
          onHold: (isHeld) => {
            playback.isHeld = isHeld;
          },
        },
        onToggle,
        photo: ["Photo", openPhoto],
        done: ["Done", back],
      });
    },
    update: (elapsedSeconds) => {
      host.reducedMotion = scene.reducedMotion = session.reducedMotion;
      host.fieldOfView = quality.knobs.fieldOfView;
      scene.advance(elapsedSeconds);
      if (playback.rate === 0) return;
      playedZ = scene.planeZ;
      redraw();
    },
    replay: () => ({
      tick: playback.tick,
      length,
      isPlaying: playback.isPlaying,
      shot: playback.shot.kind,
      flight: scene.flight,
      soundRate: playback.soundRate,
      playedZ,
      takeEvents: () => scene.takeEvents(),
    }),
    back,
  };
}
