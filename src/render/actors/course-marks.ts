// Draws the plane's course: a dotted line from its nose, which ends in a ring where it will draw level with the next
// obstacle, or in a cross where it will hit one. Up close the ring is as wide as the plane, so it shows the clearance. The marks
// show where the plane is going, and never where it should go.

import { TICK_RATE } from "../../city/grid.ts";
import { type Colour, PAPER } from "../../city/palette.ts";
import { COURSE_TICKS, Course } from "../../flight/course.ts";
import type { Flight } from "../../flight/flight.ts";
import type { Plane } from "../../flight/plane-physics.ts";
import { lerp, smoothstep } from "../../math/scalar.ts";
import { type Point, point } from "../../math/shapes.ts";
import { CHASE_OFFSET } from "../camera/chase-camera.ts";
import { Focus } from "../focus.ts";
import { Instance, type InstanceList, ROLES } from "../instances/instance.ts";

/** The ticks ahead at which the dots lie. They spread out, so that perspective spaces them evenly. */
const DOT_TICKS = [7, 11.5, 17.5, 25.5, 36, 50];

/** With nothing near the course, the ring lies this many ticks ahead. */
const OPEN_TICKS = 1.2 * TICK_RATE;

/** There the marks show no clearance, so they shrink by this fraction, and hide less of what lies ahead. */
const OPEN_SHRINK = 0.55;

/** A hit within this many ticks is always shown. */
const URGENT_TICKS = 1.15 * TICK_RATE;

/** The ring is true to scale up to this many ticks ahead. Farther off it is larger, or it would be hard to see. */
const TRUE_SIZE_TICKS = 50;

/** Exponential smoothing rates, per second, of the mark's distance and size, and of the change from ring to cross. */
const RATES = { distance: 14, size: 10, warning: 24 } as const;

/**
 * A mark is drawn no farther than this from the camera, in metres, and scaled to look the same. At its true distance
 * stars could hide it, or it could sink into a picture that overhangs its collider.
 */
const MARK_DISTANCE = CHASE_OFFSET.behind + 4;

const instance = new Instance();
const dot = point();

/** Sets up the shared instance as a mark that faces the camera. */
function poseMark(model: string, at: Point, eye: Point, size: number, colour: Colour): Instance {
  const [x, y, z] = [at.x - eye.x, at.y - eye.y, at.z - eye.z];
  const distance = Math.hypot(x, y, z);
  const share = Math.min(1, MARK_DISTANCE / distance);
  instance.reset(model, eye.x + x * share, eye.y + y * share, eye.z + z * share, colour);
  instance.scale = size * share;
  instance.yaw = Math.atan2(x, z);
  instance.pitch = -Math.asin(y / distance);
  instance.role = ROLES.unlit;
  return instance;
}

export class CourseMarks {
  readonly focus: Focus;
  private readonly course: Course;
  /** How many ticks ahead the ring or the cross is. */
  private ticks = OPEN_TICKS;
  /** 0 for the ring and 1 for the cross. */
  private warning = 0;
  private scale = 1;

  constructor(private readonly flight: Flight) {
    this.course = new Course(flight);
    this.focus = new Focus(flight.collisionWorld);
  }

  /** Pass Infinity as `elapsedSeconds` to skip the smoothing. */
  update(plane: Plane, elapsedSeconds: number): void {
    const { course, focus } = this;
    course.predict(plane);
    const ease = (rate: number): number => 1 - Math.exp(-rate * elapsedSeconds);
    const { hitTicks, passTicks } = course;
    // One thing at a time: a hit that is still far off waits for a close pass that comes first.
    const warns =
      hitTicks !== null && (passTicks === null || hitTicks < Math.max(URGENT_TICKS, passTicks + 10));
    const next = warns ? hitTicks : passTicks;
    // An obstacle comes a tick nearer every tick. Allowing for that first keeps the smoothing from lagging behind it.
    const closing = next === null ? 0 : Math.min(this.ticks, elapsedSeconds * TICK_RATE);
    const ticks = lerp(this.ticks - closing, next ?? OPEN_TICKS, ease(RATES.distance));
    this.ticks = Math.min(ticks, hitTicks ?? COURSE_TICKS);
    this.warning = lerp(this.warning, warns ? 1 : 0, ease(RATES.warning));
    this.scale = lerp(this.scale, next === null ? 1 - OPEN_SHRINK : 1, ease(RATES.size));
    course.positionAt(this.ticks, focus.mark);
    focus.update(plane, elapsedSeconds);
  }

  addTo(list: InstanceList, eye: Point): void {
    const { ticks, warning, scale, course, focus } = this;
    if (warning < 0.95) {
      const size = scale * (1 - warning) * this.flight.tuning.span * Math.max(1, ticks / TRUE_SIZE_TICKS);
      poseMark("course-ring", focus.mark, eye, size, PAPER.cobalt);
      // It fades as the plane arrives, and so does not hide it.
      instance.opacity = smoothstep(3, 11, ticks);
      if (instance.opacity > 0) list.add(instance);
    }
    for (const dotTicks of DOT_TICKS) {
      const size = Math.sqrt(scale) * smoothstep(0, 6, ticks * 0.8 - dotTicks) * (1 + dotTicks / 60);
      const colour = warning > 0.5 ? PAPER.red : PAPER.cobalt;
      if (size > 0) list.add(poseMark("course-dot", course.positionAt(dotTicks, dot), eye, size, colour));
    }
    if (warning > 0.05) {
      // It is small while the hit is far off, and shrinks again before it can merge with the plane.
      const urgency = lerp(0.8, 1.15, smoothstep(COURSE_TICKS, 0.6 * COURSE_TICKS, ticks));
      const size = warning * urgency * (0.9 + ticks / 50) * smoothstep(-4, 20, ticks);
      list.add(poseMark("course-cross", focus.mark, eye, size, PAPER.red));
    }
  }
}
