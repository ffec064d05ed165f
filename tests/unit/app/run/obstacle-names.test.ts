import { expect, test } from "vitest";
import {
  blockName,
  modelName,
  OBSTACLE_NAMES,
  obstacleName,
} from "../../../../src/app/run/obstacle-names.ts";
import { City } from "../../../../src/city/city.ts";
import { LAP_ROWS } from "../../../../src/city/route/lap.ts";
import { catalogue, createFlight } from "../../flight/fixtures.ts";

const { models, designs, unknown } = OBSTACLE_NAMES;

function namesIn(spec, rows) {
  const city = new City(spec, catalogue);
  const { collisionWorld } = createFlight(city);
  const colliders = Array.from({ length: rows }, (_, row) => collisionWorld.colliders(row)).flat();
  return new Set([...new Set(colliders)].map((collider) => obstacleName(city, collider)));
}

test("every obstacle in the catalogue has a name in the table", () => {
  const isNamed = (design, thing) =>
    "block" in thing
      ? blockName(design, thing) !== unknown
      : thing.model in models || (thing.role !== "obstacle" && !thing.move);
  const unnamed = catalogue.designs.flatMap(({ name, things }) =>
    things.filter((thing) => !isNamed(name, thing)).map((thing) => `${name}: ${thing.model ?? thing.print}`),
  );
  expect(unnamed).toEqual([]);
});

test("the table names no model, design or print that is gone", () => {
  expect(Object.keys(models).filter((model) => !(model in catalogue.solids))).toEqual([]);
  for (const [design, byPrint] of Object.entries(designs)) {
    const prints = catalogue.designs.find(({ name }) => name === design)?.things.map(({ print }) => print);
    expect(prints, design).toEqual(expect.arrayContaining(Object.keys(byPrint)));
  }
});

test.each(["a", "b", "c"])("everything solid in a lap of seed %s is named from the table", (seed) => {
  const table = JSON.stringify({ ...OBSTACLE_NAMES, unknown: "" });
  const names = [...namesIn({ seed }, LAP_ROWS)];
  expect(names).toContain("a building");
  expect(names.filter((name) => !table.includes(`"${name}"`))).toEqual([]);
});

test("a block is named by the design that placed it", () => {
  expect(namesIn({ seed: "", preview: "harbour-containers" }, 4)).toContain("a shipping container");
});

test.each([
  ["hot-dog_stand", "the hot dog stand"],
  ["constructor", "the constructor"],
  ["Untitled.003", "an obstacle"],
])("a new model called %s is %s", (model, name) => {
  expect(modelName(model)).toBe(name);
});
