import { describe, expect, test } from "vitest";
import { City } from "../../../../src/city/city.ts";
import { CHUNK, TICK_RATE } from "../../../../src/city/grid.ts";
import { FAMOUS_TOWERS } from "../../../../src/city/map/sights.ts";
import { LAP_ROWS } from "../../../../src/city/route/lap.ts";
import { Autopilot } from "../../../../src/flight/autopilot.ts";
import { DEFAULT_KNOBS } from "../../../../src/quality/knobs.ts";
import { ChaseCamera } from "../../../../src/render/camera/chase-camera.ts";
import { type Pose, View } from "../../../../src/render/view.ts";
import { catalogue, createFlight, flyTo } from "../../flight/fixtures.ts";
import { castView, type Hit } from "./ray-cast.ts";

/** The haze covers half of a surface's colour at this distance, and anything farther counts as hidden. */
const CLEAR_DISTANCE = 0.85 * DEFAULT_KNOBS.viewDistance;
const PIXELS = 1200;
const ASPECTS = { portrait: 720 / 1600, landscape: 1600 / 720 };
const SEEDS = ["a", "b", "c", "d"];

type Picture = (Hit | null)[];

/** The chase camera's pose in the middle of each level row of one skyline, as the autopilot flies it. */
function flySkyline(city: City, firstRow: number): Pose[] {
  const flight = createFlight(city, { start: (firstRow - 1) * CHUNK });
  const [pilot, camera] = [new Autopilot(flight), new ChaseCamera(flight)];
  camera.update(flight.plane, Infinity, false);
  const poses: Pose[] = [];
  for (let row = firstRow; city.route.row(row).phase === "skyline"; row++) {
    flyTo(flight, (row + 0.5) * CHUNK, () => {
      camera.update(flight.plane, 1 / TICK_RATE, false);
      return pilot.command();
    });
    expect(flight.crashedInto).toBeNull();
    poses.push({ ...camera.pose });
  }
  return poses;
}

const flights = SEEDS.flatMap((seed) => {
  const city = new City({ seed }, catalogue);
  const isAloft = (row: number): boolean => city.route.row(row).phase === "skyline";
  return Array.from({ length: LAP_ROWS }, (_, row) => row)
    .filter((row) => isAloft(row) && !isAloft(row - 1))
    .map((row) => ({ city, poses: flySkyline(city, row) }));
});

/** The pictures of each skyline. */
function picturesAloft(aspect: number): Picture[][] {
  const view = new View();
  return flights.map(({ city, poses }) =>
    poses.map((pose) => {
      view.aim(pose, DEFAULT_KNOBS.fieldOfView, aspect);
      return castView(city, view, { pixels: PIXELS, limit: CLEAR_DISTANCE });
    }),
  );
}

function share(picture: Picture, counts: (hit: Hit) => boolean): number {
  return picture.filter((hit) => hit && counts(hit)).length / picture.length;
}

describe.each(Object.entries(ASPECTS))("aloft, in %s", (_, aspect) => {
  const skylines = picturesAloft(aspect);

  test("the city beyond 240 m fills a quarter of the picture along every skyline", () => {
    expect(skylines).toHaveLength(8);
    for (const pictures of skylines) {
      const shares = pictures.map((picture) => share(picture, ({ distance }) => distance > 240));
      // A famous tower can fill much of one picture, so this is the mean over the skyline.
      expect(shares.reduce((sum, each) => sum + each) / shares.length).toBeGreaterThanOrEqual(0.25);
    }
  });

  test("every skyline shows a river, and a famous tower in most of its pictures", () => {
    const famous: readonly string[] = FAMOUS_TOWERS;
    for (const pictures of skylines) {
      const water = pictures.map((picture) => share(picture, ({ what }) => what === "waves"));
      expect(Math.max(...water)).toBeGreaterThan(0.01);
      const withTower = pictures.filter((picture) => share(picture, ({ what }) => famous.includes(what)) > 0);
      expect(withTower.length).toBeGreaterThan(pictures.length / 2);
    }
  });
});
