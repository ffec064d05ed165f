// A frozen moment of a postcard's flight, seen from over the plane's shoulder. It is made from a few numbers and the
// postcard's city, so the album can draw it again at any time.

import { Flight } from "../../flight/flight.ts";
import { paperById } from "../../flight/plane-kinds.ts";
import { tuningIn } from "../../flight/replay/replay.ts";
import { clamp } from "../../math/scalar.ts";
import { point } from "../../math/shapes.ts";
import { lineAt } from "../../postcards/line.ts";
import { HOURS } from "../../postcards/postcard.ts";
import type { PostcardCity } from "../../postcards/postcard-city.ts";
import type { PictureMoment } from "../../progress/save-format.ts";
import { PlaneActor } from "../../render/actors/plane-actor.ts";
import { onImagePlane, type ScreenArea, turnToFrame } from "../../render/actors/scene.ts";
import type { InstanceList } from "../../render/instances/instance.ts";
import { PhotoScene } from "../../render/photo/photo-scene.ts";
import { createPose } from "../../render/view.ts";
import type { ModelBounds } from "../../streaming/model.ts";

/**
 * Where the camera would like to be, in metres: behind the plane on the line from what it flies towards, and then
 * aside and above.
 */
const VIEWPOINTS = {
  flying: { behind: 9.5, aside: 1.8, above: 2.2 },
  atRest: { behind: 11, aside: 5, above: 4 },
} as const;

/** The camera looks at the postcard's line this many metres ahead of the plane. */
const LOOK_AHEAD = 30;

/** The picture spans this much of the image plane, as the square root of its area, within limits on the zoom. */
const FIELD = { span: 0.95, leastFov: 0.5, mostFov: 1.4 } as const;

/** The plane is this share of the picture's height below its middle. */
const DROP = 0.17;

export class StillScene extends PhotoScene {
  constructor(
    readonly city: PostcardCity,
    { plane: kind, paper, ...state }: PictureMoment,
    models: ModelBounds,
    isAtRest = false,
  ) {
    const { route, postcard } = city;
    // A save may be older than the route's present length.
    const z = Math.min(state.z, postcard.landing.z + postcard.landing.depth + postcard.landing.runOut);
    const flight = new Flight(city, { start: z, immortal: true, tuning: tuningIn(city), plane: kind });
    for (const plane of [flight.plane, flight.previous]) Object.assign(plane, state, { z });
    const actor = new PlaneActor(flight, paperById(paper));
    actor.noseUp = isAtRest ? 0 : 1;
    actor.update(1, 1);
    const { behind, aside, above } = VIEWPOINTS[isAtRest ? "atRest" : "flying"];
    const { x, y } = state;
    const pose = createPose();
    const ahead = isAtRest ? state : lineAt(postcard.line, z + LOOK_AHEAD, point());
    const share = behind / LOOK_AHEAD;
    route.toWorld(
      x + (x - ahead.x) * share + (x > 0 ? -aside : aside),
      y + (y - ahead.y) * share + above,
      z - behind,
      pose,
    );
    const daySeconds = HOURS[postcard.hour];
    super({ actor, pose, tick: state.tick, daySeconds }, models, daySeconds);
  }

  /** The save does not say which stars were caught. Those that the plane has passed would only hide it. */
  override readonly isTaken = (row: number, star: number): boolean =>
    (this.city.layout(row).stars[star]?.z ?? 0) < this.planeZ + 4;

  /** With the border that it has in flight, because a picture in the album is small. */
  override addActors(list: InstanceList): void {
    this.moment.actor.addTo(list, this.pose);
  }

  /** Turns and zooms the camera so that the picture fills a part of the screen. */
  frameIn(area: ScreenArea): void {
    const { pose } = this;
    pose.fovScale = 1;
    const plain = onImagePlane(pose, area);
    pose.fovScale = clamp(FIELD.span / Math.sqrt(plain.width * plain.height), FIELD.leastFov, FIELD.mostFov);
    const { x, y, height } = onImagePlane(pose, area);
    turnToFrame(pose, this.planeLight, x, y - DROP * height);
  }
}
