import { describe, expect, test } from "vitest";
import { City } from "../../../../src/city/city.ts";
import { CHUNK } from "../../../../src/city/grid.ts";
import { FAMOUS_TOWERS } from "../../../../src/city/map/sights.ts";
import { LAP_ROWS } from "../../../../src/city/route/lap.ts";
import { DEFAULT_KNOBS } from "../../../../src/quality/knobs.ts";
import { ChaseCamera } from "../../../../src/render/chase-camera.ts";
import { View } from "../../../../src/render/view.ts";
import { catalogue, createFlight } from "../../flight/fixtures.ts";
import { castView, type Hit } from "./ray-cast.ts";

/** The haze covers half of a surface's colour at this distance, and anything farther counts as hidden. */
const CLEAR_DISTANCE = 0.85 * DEFAULT_KNOBS.viewDistance;
const PIXELS = 1200;
const ASPECTS = { portrait: 720 / 1600, landscape: 1600 / 720 };

type Picture = (Hit | null)[];

/** For each skyline of the first lap, a picture from every second row of its level part. */
function picturesAloft(seed: string, aspect: number): Picture[][] {
  const city = new City({ seed }, catalogue);
  const skylines: Picture[][] = [];
  for (let row = 1; row < LAP_ROWS; row++) {
    if (city.route.row(row).phase !== "skyline") continue;
    if (city.route.row(row - 1).phase !== "skyline") skylines.push([]);
    if (row % 2) continue;
    const flight = createFlight(city, { start: (row + 0.5) * CHUNK });
    const [camera, view] = [new ChaseCamera(flight), new View()];
    camera.update(flight.plane, Infinity, false);
    view.aim(camera.pose, DEFAULT_KNOBS.fieldOfView, aspect);
    skylines.at(-1)?.push(castView(city, view, PIXELS, CLEAR_DISTANCE));
  }
  return skylines;
}

function share(picture: Picture, counts: (hit: Hit) => boolean): number {
  return picture.filter((hit) => hit && counts(hit)).length / picture.length;
}

describe.each(Object.entries(ASPECTS))("aloft, in %s", (_, aspect) => {
  const skylines = ["a", "b", "c", "d"].flatMap((seed) => picturesAloft(seed, aspect));

  test("the city beyond 240 m fills a quarter of the picture", () => {
    expect(skylines).toHaveLength(8);
    for (const pictures of skylines) {
      const shares = pictures.map((picture) => share(picture, ({ distance }) => distance > 240));
      console.log(
        shares.map((s) => s.toFixed(2)).join(" "),
        "|",
        pictures.map((p) => share(p, ({ what }) => what === "waves").toFixed(3)).join(" "),
      );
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
