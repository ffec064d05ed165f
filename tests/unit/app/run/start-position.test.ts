import { expect, test } from "vitest";
import { readUrlParams } from "../../../../src/app/boot/url-params.ts";
import { placeAtStart } from "../../../../src/app/run/start-position.ts";
import { fixtureFlight } from "../../flight/fixtures.ts";

test.each([
  ["street", "startX=-7.5&startY=30", { x: -7.5, y: 30 }],
  ["street", "startx=3", { x: 3, y: 22 }],
  ["street", "startX=-99&startY=0", { x: -20, y: 2.5 }],
  ["tunnel", "startX=99&startY=99", { x: 11, y: 14 }],
])("in the %s, ?%s takes off at %o", (stretch, query, expected) => {
  const flight = fixtureFlight([{ stretch }]);
  placeAtStart(flight, readUrlParams(query, []));
  expect(flight.plane).toMatchObject(expected);
  expect(flight.previous).toMatchObject(expected);
});
