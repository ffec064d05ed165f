// Aims a shot's camera at the plane, for a screen of any shape.

import { TICK_RATE } from "../../city/grid.ts";
import { lerp } from "../../math/scalar.ts";
import { point } from "../../math/shapes.ts";
import { onImagePlane, turnToFrame, WHOLE_SCREEN } from "../../render/actors/scene.ts";
import type { Pose } from "../../render/view.ts";
import type { Recording } from "./recording.ts";
import { type Rig, smoothedPosition } from "./rigs.ts";

/** The camera aims between the plane and its path smoothed over `ticks`, so the plane moves a little in the picture. */
const AIM = { ticks: 20, steadiness: 0.6 } as const;

/** The camera banks with the plane's mean sideways speed over this many ticks each way. */
const BANK_TICKS = 14;

const exact = point();
const target = point();

export interface Viewing {
  aspect: number;
  reducedMotion: boolean;
}

export function poseShot(recording: Recording, rig: Rig, tick: number, viewing: Viewing, out: Pose): Pose {
  const { x, y, z } = recording.positionAt(tick, exact);
  smoothedPosition(recording, tick, AIM.ticks, target);
  recording.city.route.toWorld(
    lerp(x, target.x, AIM.steadiness),
    lerp(y, target.y, AIM.steadiness),
    z,
    target,
  );
  rig.place(tick, out);
  out.fovScale = rig.lens(Math.hypot(target.x - out.x, target.y - out.y, target.z - out.z));
  turnToFrame(
    out,
    target,
    0,
    onImagePlane(out, { ...WHOLE_SCREEN, y: rig.height, aspect: viewing.aspect }).y,
  );
  const drift = recording.fieldAt("x", tick + BANK_TICKS) - recording.fieldAt("x", tick - BANK_TICKS);
  out.roll = viewing.reducedMotion ? 0 : (-rig.bank * drift * TICK_RATE) / (2 * BANK_TICKS);
  return out;
}
