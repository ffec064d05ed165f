// A debug orbit camera, positioned relative to the game's camera so that it moves with the flight. Drag to
// orbit, drag with two fingers or the right button to pan, and pinch or scroll to zoom.

import { clamp } from "../../math/scalar.ts";
import { createPose, type Pose } from "../../render/view.ts";
import { create } from "../panel.ts";

/**
 * Limits of the orbit's radius, in metres. The maximum is enough to see the whole of the longest view
 * distance.
 */
const DISTANCE = { min: 2, max: 3000 } as const;

const RADIANS_PER_PIXEL = 0.006;
const ZOOM_PER_WHEEL_PIXEL = 0.0015;

/** Each pixel dragged pans the camera by this fraction of the orbit's radius. */
const PAN_PER_PIXEL = 0.002;

/**
 * The camera starts behind, above and to one side, where it sees the near layer and the start of the far
 * layer.
 */
const INITIAL_ORBIT = { yaw: -0.35, pitch: 0.75, distance: 420, across: 0, ahead: 140 };

export class FreeCamera {
  /**
   * A transparent element over the canvas. It captures pointer input, which would otherwise steer the plane.
   */
  readonly surface = create("div", { className: "overlay-sheet", hidden: true });
  private readonly orbit = { ...INITIAL_ORBIT };
  private readonly pointers = new Map<number, PointerEvent>();

  constructor() {
    const { surface, pointers } = this;
    surface.addEventListener("pointerdown", (event) => {
      surface.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, event);
    });
    surface.addEventListener("pointermove", (event) => this.drag(event));
    surface.addEventListener("lostpointercapture", ({ pointerId }) => pointers.delete(pointerId));
    surface.addEventListener("contextmenu", (event) => event.preventDefault());
    surface.addEventListener("wheel", ({ deltaY }) => this.zoom(Math.exp(deltaY * ZOOM_PER_WHEEL_PIXEL)), {
      passive: true,
    });
  }

  reset(): void {
    Object.assign(this.orbit, INITIAL_ORBIT);
  }

  poseAround(game: Pose): Pose {
    const { yaw, pitch, distance, across, ahead } = this.orbit;
    const horizontalDistance = distance * Math.cos(pitch);
    return {
      ...createPose(),
      x: game.x + across - horizontalDistance * Math.sin(yaw),
      y: game.y + distance * Math.sin(pitch),
      z: game.z + ahead - horizontalDistance * Math.cos(yaw),
      yaw,
      pitch,
    };
  }

  private drag(event: PointerEvent): void {
    const { orbit, pointers } = this;
    const last = pointers.get(event.pointerId);
    if (!last) return;
    pointers.set(event.pointerId, event);
    const right = (event.clientX - last.clientX) / pointers.size;
    const down = (event.clientY - last.clientY) / pointers.size;
    const other = [...pointers.values()].find((each) => each !== event);
    if (other) {
      const gap = ({ clientX, clientY }: PointerEvent): number =>
        Math.max(1, Math.hypot(clientX - other.clientX, clientY - other.clientY));
      this.zoom(gap(last) / gap(event));
    }
    if (other || event.buttons > 1 || event.shiftKey) {
      const metres = orbit.distance * PAN_PER_PIXEL;
      orbit.across += (down * Math.sin(orbit.yaw) - right * Math.cos(orbit.yaw)) * metres;
      orbit.ahead += (down * Math.cos(orbit.yaw) + right * Math.sin(orbit.yaw)) * metres;
    } else {
      orbit.yaw += right * RADIANS_PER_PIXEL;
      orbit.pitch = clamp(orbit.pitch + down * RADIANS_PER_PIXEL, -0.2, Math.PI / 2);
    }
  }

  private zoom(factor: number): void {
    this.orbit.distance = clamp(this.orbit.distance * factor, DISTANCE.min, DISTANCE.max);
  }
}
