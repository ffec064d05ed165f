import { expect, test } from "vitest";
import { TICK_RATE } from "../../../../src/city/grid.ts";
import { NEUTRAL_COMMAND } from "../../../../src/flight/command.ts";
import { DEFAULT_KNOBS } from "../../../../src/quality/knobs.ts";
import { ChaseCamera } from "../../../../src/render/camera/chase-camera.ts";
import { View } from "../../../../src/render/view.ts";
import { startsOf } from "../../../../tools/lib/places.ts";
import { createFlight, flyTo } from "../../flight/fixtures.ts";
import { realCity } from "../../flight/placements.ts";

/** The plane's height on a 32:9 screen at each tick of one slope, from -1 at the bottom to 1 at the top. */
function heightsOnScreen(start: number): number[] {
  const city = realCity("a");
  const flight = createFlight(city, { start: start - 60, immortal: true });
  const [camera, view] = [new ChaseCamera(flight), new View()];
  const heights: number[] = [];
  flyTo(flight, start + 220, () => {
    const { plane } = flight;
    camera.update(plane, heights.length > 0 ? 1 / TICK_RATE : Infinity, false);
    view.aim(camera.pose, DEFAULT_KNOBS.fieldOfView, 32 / 9);
    const { x, y, z } = city.route.toWorld(plane.x, plane.y, plane.z);
    const { pose } = view;
    const elevation = Math.atan2(y - pose.y, Math.hypot(x - pose.x, z - pose.z));
    heights.push(Math.tan(elevation + pose.pitch) / view.halfHeight);
    return NEUTRAL_COMMAND;
  });
  return heights;
}

test.each(["rise", "dive", "entry", "exit"] as const)(
  "the plane stays well inside the widest screen on the %s",
  (phase) => {
    const heights = startsOf("a", phase).flatMap(heightsOnScreen);
    expect(Math.min(...heights)).toBeGreaterThan(-0.75);
    expect(Math.max(...heights)).toBeLessThan(0.75);
  },
);
