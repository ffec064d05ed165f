// A frozen moment of a flight, which is all that Photo needs to show it. A `FlightDriver` is one.

import type { PlaneActor } from "../actors/plane-actor.ts";
import type { Pose } from "../view.ts";

/** Photo only reads it, and it must not advance while Photo is open. */
export interface Moment {
  /** The plane as it is drawn. Its flight gives the city, and the stars that have been taken. */
  readonly actor: PlaneActor;
  /** The camera that the player was looking through. Photo starts from its side of the plane. */
  readonly pose: Pose;
  /** As in `FrameContent`. */
  readonly tick: number;
  readonly daySeconds: number;
}
