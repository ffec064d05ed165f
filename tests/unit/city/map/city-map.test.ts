import { describe, expect, test } from "vitest";
import { City } from "../../../../src/city/city.ts";
import { planClouds } from "../../../../src/city/clouds.ts";
import { CHUNK, rowAt } from "../../../../src/city/grid.ts";
import { parkAt } from "../../../../src/city/map/parks.ts";
import { LAP_ROWS } from "../../../../src/city/route/lap.ts";
import { STRETCHES } from "../../../../src/city/route/stretches.ts";
import { blockSolids, modelToWorld } from "../../../../src/city/solids.ts";
import { planTraffic } from "../../../../src/city/traffic.ts";
import { Random } from "../../../../src/math/random.ts";
import { lerp } from "../../../../src/math/scalar.ts";
import { type Box, emptyBox, growBox, point } from "../../../../src/math/shapes.ts";
import { loadModels } from "../../../../tools/content/catalogue.ts";
import { catalogue } from "../../flight/fixtures.ts";
import { groundAt } from "./ray-cast.ts";

const models = await loadModels();
const ROWS = Array.from({ length: LAP_ROWS }, (_, row) => row);

/** A box round each block, raised panel and large prop of a lot. */
function boxesBeside(city: City, row: number, offset: number): Box[] {
  const { blocks, props, panels } = city.lotBeside(row, offset);
  const around = (points: readonly { x: number; y: number; z: number }[]): Box => {
    const box = emptyBox();
    for (const { x, y, z } of points) growBox(box, x, y, z);
    return box;
  };
  const ofProps = props
    .filter(({ role }) => role === "scenery")
    .map((prop) =>
      around(
        (models[prop.model]?.faces ?? []).flatMap(({ corners }) =>
          corners.map(({ x, y, z }) => modelToWorld(prop, x, y, z, point())),
        ),
      ),
    );
  // A wedge's walls slant with the bend, so each corner is tested alone.
  const ofPanels = panels.flatMap(({ corners }) => corners.map((corner) => around([corner])));
  const ofBlocks = blocks
    .flatMap(blockSolids)
    .map(({ x, y, z, half }) =>
      around([point(x - half.x, y - half.y, z - half.z), point(x + half.x, y + half.y, z + half.z)]),
    );
  return [...ofBlocks, ...ofProps, ...ofPanels];
}

describe.each(["a", "b", "c"])("the map of seed %s", (seed) => {
  const city = new City({ seed }, catalogue);
  const { route } = city;
  const isWater = (x: number, z: number): boolean => groundAt(city, x, z)[0]?.print === "waves";

  test("plans any lot alone, in any order", () => {
    const random = new Random(1);
    const lots = Array.from(
      { length: 60 },
      () => [random.int(0, 2 * LAP_ROWS), random.int(-12, 12)] as const,
    );
    for (const [row, column] of lots)
      expect(city.lot(row, column)).toEqual(new City({ seed }, catalogue).lot(row, column));
  });

  test("covers the ground once, with no holes", () => {
    const random = new Random(2);
    const counts = ROWS.flatMap((row) =>
      Array.from({ length: 60 }, () => {
        const z = (row + random.next()) * CHUNK;
        const across = random.spread(random.pick([80, 450]));
        const isOpenCut = route.stretch(row) === "tunnel" && Math.abs(across) < CHUNK / 2;
        return isOpenCut ? 1 : groundAt(city, route.x(z) + across, z).length;
      }),
    );
    expect(counts).not.toContain(0);
    // Neighbours overlap by a few centimetres, to hide cracks.
    expect(counts.filter((count) => count > 1).length / counts.length).toBeLessThan(0.02);
  });

  test("has water on both sides in every row, and buildings only on land", () => {
    for (const row of ROWS) {
      const z = (row + 0.5) * CHUNK;
      for (const side of [-1, 1]) {
        const across = Array.from({ length: 16 }, (_, step) => route.x(z) + side * (40 + 36 * step));
        expect(
          across.some((x) => isWater(x, z)),
          `row ${row}`,
        ).toBe(true);
      }
      for (let offset = 1; offset <= 9; offset++) {
        const { blocks } = city.lotBeside(row, row % 2 ? offset : -offset);
        const afloat = blocks.filter(
          ({ finish, x0, z0, x1, z1 }) => finish !== "bare" && (isWater(x0, z0) || isWater(x1, z1)),
        );
        expect(afloat).toEqual([]);
      }
    }
  });

  test("joins the corridor's water to a river at each end", () => {
    const isWet = (row: number): boolean => city.district(row).floor === "water";
    const ends = ROWS.filter((row) => isWet(row) && !(isWet(row - 1) && isWet(row + 1)));
    expect(ends.length).toBeGreaterThanOrEqual(2);
    for (const row of ends) {
      const z = row * CHUNK + (isWet(row - 1) ? CHUNK + 1 : -1);
      expect(
        [-70, 70].some((x) => isWater(route.x(z) + x, z)),
        `row ${row}`,
      ).toBe(true);
    }
  });

  test("keeps each park to one rectangle of lawns, with a lake", () => {
    const rows = ROWS.filter((row) => parkAt(route, row));
    for (const row of rows) {
      const { firstRow = 0, firstColumn = 0, lastColumn = 0 } = parkAt(route, row) ?? {};
      expect(parkAt(route, firstRow)).toEqual(parkAt(route, row));
      const kinds = [firstColumn - 1, firstColumn, lastColumn, lastColumn + 1].map(
        (column) => city.map.landUse(row, column).kind,
      );
      expect(kinds.join()).toMatch(/^(?!lawn)\w+(,lawn|,sight){2},(?!lawn)\w+$/);
    }
    expect(rows.some((row) => city.map.shores(row, -1).lake ?? city.map.shores(row, 1).lake)).toBe(true);
  });

  test("leaves the corridor and its sight lines clear, aloft, on slopes and on bends", () => {
    for (const row of ROWS.filter((each) => route.stretch(each) === "skyline" || route.bends(each))) {
      const boxes = [-3, -2, -1, 1, 2, 3].flatMap((offset) => boxesBeside(city, row, offset));
      const intruders = boxes.filter(({ x0, x1, y0, y1, z0, z1 }) =>
        [0, 0.25, 0.5, 0.75, 1].some((t) => {
          const z = lerp(z0, z1, t);
          const { halfWidth, floor, ceiling } = route.crossSection(z);
          const reaches = (side: number, x: number): boolean =>
            side * (x - route.x(z)) < halfWidth + route.sightClearance(z, side);
          return y1 > route.y(z) + floor && y0 < route.y(z) + ceiling && reaches(1, x0) && reaches(-1, x1);
        }),
      );
      expect(intruders, `row ${row}`).toEqual([]);
    }
  });

  test("hangs no cloud in the skyline's corridor, or below it", () => {
    const { level, ceiling } = STRETCHES.skyline;
    const clouds = ROWS.flatMap((row) => planClouds(city, row));
    expect(clouds.length).toBeGreaterThan(LAP_ROWS);
    for (const { x, y, z, halfWidth } of clouds) {
      const isOverhead = Math.abs(x - route.x(z)) - halfWidth < 100;
      expect(y).toBeGreaterThan(level + ceiling + (isOverhead ? 50 : 0));
    }
  });

  test("keeps cars out of the Flatiron, and on the road beside it", () => {
    const avenue = new City({ ...city.spec, preview: "avenue-flatiron" }, catalogue);
    const solids = avenue
      .layout(3)
      .props.filter(({ model }) => model.startsWith("flatiron"))
      .flatMap((prop) => avenue.solidsOf(prop));
    const cars = planTraffic(avenue, avenue.route.section(3).firstRow);
    const passing = solids.flatMap((solid) =>
      cars
        .filter(({ start, length }) => start < solid.z && solid.z < start + length)
        .map(({ x }) => Math.abs(x - solid.x) - solid.half.x),
    );
    expect(passing.length).toBeGreaterThan(0);
    expect(Math.min(...passing)).toBeGreaterThan(0.9);
  });

  test("keeps cars out of the dive's tower, and boats on the water", () => {
    const vehicles = ROWS.filter((row) => route.section(row).firstRow === row).flatMap((row) =>
      planTraffic(city, row),
    );
    expect(vehicles.some(({ large }) => large)).toBe(true);
    for (const { x, start, length, large } of vehicles) {
      if (large) for (const z of [start, start + length]) expect(isWater(route.x(z) + x, z)).toBe(true);
      else expect(route.row(rowAt(start + length - 1)).phase).not.toBe("dive");
    }
  });
});
