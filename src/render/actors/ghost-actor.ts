// Draws the ghost: a see-through plane that flies a replay beside the player. It fades away near the player's
// plane and near the camera, so that it never blocks the view.

import type { Ghost } from "../../flight/replay/replay.ts";
import { smoothstep } from "../../math/scalar.ts";
import type { Point } from "../../math/shapes.ts";
import type { InstanceList } from "../instances/instance.ts";
import type { Paper } from "./instance-poses.ts";
import { PlaneActor } from "./plane-actor.ts";

const TRACING_PAPER: Paper = { colour: "ice", print: "plain", accent: "mist" };

const OPACITY = 0.5;
const FADE_SECONDS = 0.4;

export class GhostActor {
  private readonly actor: PlaneActor;
  private secondsOver = 0;

  constructor(readonly ghost: Ghost) {
    this.actor = new PlaneActor(ghost.flight, TRACING_PAPER);
  }

  update(blend: number, elapsedSeconds: number): void {
    if (this.ghost.isOver) this.secondsOver += elapsedSeconds;
    else this.actor.update(blend, elapsedSeconds);
  }

  addTo(list: InstanceList, player: Point, eye: Point): void {
    const { x, y, z } = this.actor.position;
    const distance = Math.hypot(x - player.x, y - player.y, z - player.z);
    const opacity =
      OPACITY *
      smoothstep(0.3, 2.5, distance) *
      smoothstep(8, 11, z - eye.z) *
      smoothstep(FADE_SECONDS, 0, this.secondsOver);
    if (opacity > 0) this.actor.addBody(list, opacity);
  }
}
