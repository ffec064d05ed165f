// A scene is what a menu shows in place of a flight. This file also has the geometry that scenes share, to put
// their subject in the part of the screen that the menu leaves free.

import type { Point } from "../../math/shapes.ts";
import { DEFAULT_KNOBS } from "../../quality/knobs.ts";
import type { FrameContent } from "../frame-content.ts";
import { type Pose, View } from "../view.ts";

export interface Scene extends FrameContent {
  advance(elapsedSeconds: number): void;
}

/** A rectangle of the screen. */
export interface ScreenArea {
  /** Its centre, in normalised device coordinates: -1 to 1, rightwards and upwards. */
  x: number;
  y: number;
  /** Its size, as shares of the screen's. */
  width: number;
  height: number;
  /** The screen's width over its height. */
  aspect: number;
}

export const WHOLE_SCREEN: Readonly<ScreenArea> = { x: 0, y: 0, width: 1, height: 1, aspect: 1 };

const view = new View();

/** The rectangle's centre and size on a plane one metre in front of the camera, at the default field of view. */
export function onImagePlane(
  pose: Pose,
  { x, y, width, height, aspect }: ScreenArea,
): Omit<ScreenArea, "aspect"> {
  view.aim(pose, DEFAULT_KNOBS.fieldOfView, aspect);
  const { halfWidth, halfHeight } = view;
  return {
    x: x * halfWidth,
    y: y * halfHeight,
    width: 2 * width * halfWidth,
    height: 2 * height * halfHeight,
  };
}

/** Writes to `out` the point `depth` metres in front of an unrolled camera, at (x, y) on its image plane. */
export function pointInView(pose: Pose, x: number, y: number, depth: number, out: Point): Point {
  const { pitch, yaw } = pose;
  const ahead = y * Math.sin(pitch) + Math.cos(pitch);
  out.x = pose.x + depth * (x * Math.cos(yaw) + ahead * Math.sin(yaw));
  out.y = pose.y + depth * (y * Math.cos(pitch) - Math.sin(pitch));
  out.z = pose.z + depth * (ahead * Math.cos(yaw) - x * Math.sin(yaw));
  return out;
}

/** Turns an unrolled camera so that `target` is at (x, y) on its image plane. */
export function turnToFrame(pose: Pose, target: Point, x: number, y: number): void {
  const [across, up, ahead] = [target.x - pose.x, target.y - pose.y, target.z - pose.z];
  const rise = (up / Math.hypot(across, up, ahead)) * (Math.hypot(x, y, 1) / Math.hypot(y, 1));
  pose.pitch = Math.atan(y) - Math.asin(Math.max(-1, Math.min(1, rise)));
  pose.yaw = Math.atan2(across, ahead) - Math.atan2(x, y * Math.sin(pose.pitch) + Math.cos(pose.pitch));
}
