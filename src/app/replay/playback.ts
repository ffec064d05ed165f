// The transport of a replay: play, pause and seek, on the film's clock. It names the views that are coming, so that
// they are prefetched, and holds the clock instead of cutting to one that has not loaded.

import { TICK_RATE } from "../../city/grid.ts";
import { clamp } from "../../math/scalar.ts";
import { createPose, type Pose, View } from "../../render/view.ts";
import type { CameraView } from "../../streaming/culling/view-frustum.ts";
import { Director, type Shot } from "./director.ts";
import type { Recording } from "./recording.ts";
import { poseShot, type Viewing } from "./shot-pose.ts";

/**
 * Views are sampled each `step` ticks, up to `ahead`. One is prefetched `every` so many ticks, at each cut, and
 * whenever the camera has turned by `turn` radians, which a fly-by does many times a second.
 */
const PREFETCH = { ahead: 120, step: 2, every: 20, turn: 0.3 } as const;

const view = new View();

export interface PlaybackHost extends Viewing {
  /** In degrees, as the knob is. */
  fieldOfView: number;
  hasLoaded(view: CameraView): boolean;
}

export class Playback {
  readonly pose: Pose = createPose();
  director: Director;
  tick = 0;
  isPlaying = true;
  /** While the timeline is held the clock stops, and it goes on afterwards if it was playing. */
  isHeld = false;
  /** How fast the clock ran in the last frame, as a share of real time. */
  rate = 0;
  /** After a seek the view has to load, with no warning. */
  private awaitsView = true;
  private hasBeenStreamed = false;
  private prefetchedAt = Number.NaN;
  private directedFor: Viewing;

  constructor(
    readonly recording: Recording,
    private readonly host: PlaybackHost,
  ) {
    this.directedFor = { aspect: host.aspect, reducedMotion: host.reducedMotion };
    this.director = new Director(recording, host.reducedMotion);
    this.aim();
  }

  get shot(): Shot {
    return this.director.shotAt(this.tick);
  }

  get isOver(): boolean {
    return this.tick >= this.director.length;
  }

  /** As `rate`, but a wait at a cut does not count, so that the wind does not break off for it. */
  get soundRate(): number {
    return this.isPlaying && !this.isHeld && !this.awaitsView ? this.director.rateAt(this.tick) : 0;
  }

  seek(tick: number): void {
    this.tick = clamp(tick, 0, this.director.length);
    this.awaitsView = true;
    this.hasBeenStreamed = false;
    this.rate = 0;
    this.aim();
  }

  advance(elapsedSeconds: number): void {
    const { director, tick, host } = this;
    const rate = director.rateAt(tick);
    const next = Math.min(director.length, tick + elapsedSeconds * TICK_RATE * rate);
    // The streamer learns of a seek only after this frame's advance, so the first frame always waits.
    const isStreamed = !this.awaitsView || (this.hasBeenStreamed && host.hasLoaded(this.viewAt(tick)));
    this.hasBeenStreamed = true;
    this.awaitsView = !isStreamed;
    const { to: cut } = this.shot;
    const awaitsCut = next >= cut && cut < director.length && !host.hasLoaded(this.viewAt(cut));
    const moves = this.isPlaying && !this.isHeld && isStreamed && !awaitsCut;
    this.rate = moves ? rate : 0;
    if (moves) this.tick = next;
    if (this.isOver && !this.isHeld) this.isPlaying = false;
    this.aim();
  }

  /** Poses the camera for the present tick, screen and motion setting. */
  aim(): void {
    const { recording, host, tick, pose, directedFor } = this;
    const { aspect, reducedMotion } = host;
    if (reducedMotion !== directedFor.reducedMotion) this.director = new Director(recording, reducedMotion);
    const isSame = aspect === directedFor.aspect && reducedMotion === directedFor.reducedMotion;
    Object.assign(directedFor, { aspect, reducedMotion });
    poseShot(recording, this.shot.rig, tick, host, pose);
    // Nothing is prefetched under a finger, which will soon be somewhere else.
    const from = this.isHeld ? Infinity : Math.floor(tick / PREFETCH.every) * PREFETCH.every;
    if (from !== this.prefetchedAt || !isSame) pose.upcoming = this.viewsAfter(from);
    this.prefetchedAt = from;
  }

  private viewsAfter(from: number): CameraView[] {
    const { director } = this;
    const { ahead, step, every, turn } = PREFETCH;
    const last = Math.min(from + ahead, director.length);
    const views: CameraView[] = [];
    for (let tick = from; tick <= last; ) {
      const shot = director.shotAt(tick);
      const view = this.viewAt(tick);
      const { yaw = Infinity, pitch = Infinity } = views.at(-1)?.pose ?? {};
      const hasTurned = Math.hypot(view.pose.yaw - yaw, view.pose.pitch - pitch) > turn;
      const next = Math.floor(tick / step + 1) * step;
      const isAtCut = tick === shot.from || next >= shot.to;
      if (hasTurned || isAtCut || tick % every === 0) views.push(view);
      tick = tick < shot.to ? Math.min(next, shot.to) : next;
    }
    return views;
  }

  private viewAt(tick: number): CameraView {
    const { recording, director, host } = this;
    view.aim(
      poseShot(recording, director.shotAt(tick).rig, tick, host, createPose()),
      host.fieldOfView,
      host.aspect,
    );
    return { pose: { ...view.pose }, halfWidth: view.halfWidth, halfHeight: view.halfHeight };
  }
}
