// Crashes all over real cities, and checks each one's photograph.

import { expect, test } from "vitest";
import { rowAt } from "../../../../src/city/grid.ts";
import { packCommand } from "../../../../src/flight/command.ts";
import { PAPERS } from "../../../../src/flight/plane-kinds.ts";
import { Random } from "../../../../src/math/random.ts";
import { point, sweepBox, sweepEllipsoid } from "../../../../src/math/shapes.ts";
import { distanceToSolid, solidNow } from "../../../../src/render/actors/impact-camera.ts";
import { ImpactScene } from "../../../../src/render/actors/impact-scene.ts";
import { createFlight, flyTo } from "../../flight/fixtures.ts";
import { cityOf } from "../../streaming/fixture.ts";
import { project } from "./project.ts";

const minus = (a, b) => point(a.x - b.x, a.y - b.y, a.z - b.z);

function* crashesIn(seed) {
  const city = cityOf(seed);
  const random = new Random(city.seed);
  for (let start = 0; start < 8000; start += 80) {
    const flight = createFlight(city, { start });
    let command = 0;
    flyTo(flight, start + 400, () => {
      if (flight.plane.tick % 40 === 0) command = packCommand(random.spread(1), random.spread(1), false);
      return command;
    });
    if (flight.crashedInto) yield { flight, scene: new ImpactScene(flight, flight.crashedInto, PAPERS[0]) };
  }
}

const crashes = [...crashesIn("a"), ...crashesIn("b")];

test("the plane is whole, and touches what it hit", () => {
  expect(crashes.length).toBeGreaterThan(100);
  for (const { flight, scene } of crashes) {
    const instances = [];
    scene.addActors({ add: (instance) => instances.push({ ...instance }) });
    expect(instances[0]).toMatchObject({ model: "plane", scale: 1, ...scene.planeLight });
    expect(distanceToSolid(solidNow(flight, flight.crashedInto), scene.planeLight)).toBeLessThan(2);
  }
});

test("the camera stands well back, with nothing solid between it and the plane", () => {
  const failures = crashes.flatMap(({ flight, scene: { pose, planeLight } }) => {
    const sight = minus(planeLight, pose);
    const isHidden = [pose.z, planeLight.z]
      .flatMap((z) => flight.collisionWorld.colliders(rowAt(z)))
      .map((collider) => solidNow(flight, collider))
      .some((solid) => (solid.round ? sweepEllipsoid : sweepBox)(minus(pose, solid), sight, solid.half));
    const distance = Math.hypot(sight.x, sight.y, sight.z);
    return isHidden || distance < 7 ? [`${flight.city.spec.seed} ${flight.plane.z}: ${distance} m`] : [];
  });
  expect(failures).toEqual([]);
});

test.each([
  { x: 0, y: 0.68, width: 0.9, height: 0.25, aspect: 9 / 16 },
  { x: 0, y: 0.45, width: 0.9, height: 0.35, aspect: 9 / 32 },
  { x: -0.5, y: 0.3, width: 0.45, height: 0.6, aspect: 16 / 9 },
])("the plane is in the middle of the photograph at aspect $aspect", (area) => {
  for (const { scene } of crashes) {
    scene.frame(area);
    const { x, y } = project(scene.pose, area.aspect, scene.planeLight);
    expect(Math.hypot(x - area.x, y - area.y)).toBeLessThan(0.01);
  }
});
