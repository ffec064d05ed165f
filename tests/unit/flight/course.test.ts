import { expect, test } from "vitest";
import { NEUTRAL_COMMAND, packCommand } from "../../../src/flight/command.ts";
import { COURSE_TICKS, Course } from "../../../src/flight/course.ts";
import { EVENT } from "../../../src/flight/events.ts";
import { worldPosition } from "../../../src/flight/plane-physics.ts";
import { Random } from "../../../src/math/random.ts";
import { point } from "../../../src/math/shapes.ts";
import { createFlight, fixtureFlight } from "./fixtures.ts";
import { realCity } from "./placements.ts";

function courseOf(flight) {
  const course = new Course(flight);
  course.predict(flight.plane);
  return course;
}

test("the course is what the plane then flies, and hits, when the player lets go", () => {
  const city = realCity("a");
  const random = new Random(1);
  let hits = 0;
  for (let start = 0; start < 7800; start += 53) {
    const flight = createFlight(city, { start, zen: true });
    const command = packCommand(random.spread(0.5), random.spread(0.5), false);
    for (let tick = 0; tick < 100; tick++) flight.step(command);
    if (flight.isInvulnerable || flight.collisionWorld.hit(flight.plane, flight.tuning, 1)) continue;
    const before = structuredClone(flight.plane);
    const course = courseOf(flight);
    expect(flight.plane).toEqual(before);

    let hitTicks = null;
    // The course does not foresee a gust that is yet to be picked up.
    for (let ticks = 1; ticks <= COURSE_TICKS && hitTicks === null && flight.plane.gust === 0; ticks++) {
      flight.step(NEUTRAL_COMMAND);
      if (flight.events & EVENT.bump) hitTicks = ticks;
      else expect(course.positionAt(ticks, point())).toEqual(worldPosition(flight.plane));
    }
    if (flight.plane.gust === 0) expect(course.hitTicks, `from ${start} m`).toBe(hitTicks);
    if (hitTicks !== null) hits++;
  }
  expect(hits).toBeGreaterThan(15);
});

test("the next pass is at the first close obstacle, and a gust has none", () => {
  const beside = (x: number, z: number) => ({ block: [4, 40, 2], at: [x, 0, z] });
  const flight = fixtureFlight([{ things: [beside(12, 10), beside(6, 22), beside(-6, 34)] }]);
  expect(courseOf(flight)).toMatchObject({ hitTicks: null, passTicks: 44 });
  flight.plane.gust = 200;
  expect(courseOf(flight)).toMatchObject({ hitTicks: null, passTicks: null });
});
