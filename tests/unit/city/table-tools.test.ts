import { expect, test } from "vitest";
import { TOOLS } from "../../../src/city/map/sights.ts";
import { LAP_ROWS } from "../../../src/city/route/lap.ts";
import { cityOf } from "../streaming/fixture.ts";

test.each(["a", "b", "c"])(
  "every tool stands by the street of city %s once a lap, and cannot be hit",
  (seed) => {
    const city = cityOf(seed);
    const tools = Array.from({ length: LAP_ROWS }, (_, row) => city.lotBeside(row, 0).props)
      .flat()
      .filter(({ model }) => TOOLS.includes(model));
    expect(tools.map(({ model }) => model).sort()).toEqual([...TOOLS].sort());
    expect(tools.every(({ role }) => role === "scenery")).toBe(true);
  },
);
