// Checks that what you see is what you hit: a bend adds little to the difference between a collider and its
// picture, for obstacles and for the plane, and a slope has nothing to hit.

import { expect, test } from "vitest";
import type { Design } from "../../../src/city/chunk-design.ts";
import { CHUNK } from "../../../src/city/grid.ts";
import { placeCollider, placeHazard } from "../../../src/city/hazard-movement.ts";
import type { Collider, Lot } from "../../../src/city/plan.ts";
import { STRETCH_NAMES } from "../../../src/city/route/stretches.ts";
import { hullOf, touches } from "../../../src/flight/collision/collision-tests.ts";
import { CollisionWorld } from "../../../src/flight/collision/collision-world.ts";
import { NEUTRAL_COMMAND } from "../../../src/flight/command.ts";
import { PLANES } from "../../../src/flight/plane-kinds.ts";
import { type Plane, spawnPlane, stepPlane } from "../../../src/flight/plane-physics.ts";
import { emptyBox, growBox, point } from "../../../src/math/shapes.ts";
import { PlaneActor } from "../../../src/render/actors/plane-actor.ts";
import { bakeCell } from "../../../src/streaming/bake/bake-cell.ts";
import { loadModels } from "../../../tools/content/catalogue.ts";
import { catalogue, createFlight, design, type FixtureBend, FixtureCity } from "./fixtures.ts";
import { LAP, realCity, SIDES, sharpestBends, TOP_SPEED_TUNING } from "./placements.ts";

/** In metres. The obstacle's share and the plane's together must stay within it. */
const MAX_ADDED_DIFFERENCE = 0.15;
const OBSTACLE_SHARE = 0.02;

const models = await loadModels();

/** A city with nothing but its designs, so that a baked cell holds only their objects. */
class BareCity extends FixtureCity {
  override lot(row: number, column: number): Lot {
    const { blocks, props } = this.layout(row);
    const isHere = column === this.route.column(row);
    return { blocks: isHere ? blocks : [], props: isHere ? props : [], panels: [] };
  }
}

/** For each collider of a design with one thing, the distances from its faces to those of the picture's bounds. */
function differences(single: Design, bend?: FixtureBend): number[][] {
  const [row, tick] = [1, 50];
  const city = new BareCity([{ design: design() }, { design: single }], "a", bend);
  const [hazard] = city.layout(row).hazards;
  const picture = emptyBox();
  if (hazard) {
    const { x, y, z } = placeHazard(hazard, tick, CHUNK, point());
    growBox(picture, x, y, z);
  }
  for (const { bounds } of bakeCell(city, models, { level: 0, row, column: city.route.column(row) }).parts) {
    growBox(picture, bounds.x0, bounds.y0, bounds.z0);
    growBox(picture, bounds.x1, bounds.y1, bounds.z1);
  }
  const { x0, y0, z0, x1, y1, z1 } = picture;
  return new CollisionWorld(city).colliders(row).map((collider) => {
    const [at, { half }] = [placeCollider(collider, tick, CHUNK, point()), collider];
    const low = [at.x - half.x - x0, at.y - half.y - y0, at.z - half.z - z0];
    return [...low, at.x + half.x - x1, at.y + half.y - y1, at.z + half.z - z1];
  });
}

test.each(STRETCH_NAMES)("in the %s, a bend keeps each obstacle's colliders on its picture", (stretch) => {
  const bends = sharpestBends(stretch);
  for (const chosen of catalogue.designs.filter((each) => each.stretch === stretch && each.bends)) {
    chosen.things.forEach((thing, index) => {
      const single = { ...chosen, rows: 1, things: [thing] };
      const straight = differences(single);
      for (const { name, bend } of bends) {
        const bent = differences(single, bend);
        // A collider out of the plane's reach may be dropped from either list.
        const [fewer, more] = bent.length < straight.length ? [bent, straight] : [straight, bent];
        for (const faces of fewer) {
          const added = more.map((other) =>
            Math.max(...other.map((d, face) => Math.abs(d - (faces[face] ?? 0)))),
          );
          expect(Math.min(...added), `thing ${index} of ${chosen.name} on ${name}`).toBeLessThan(
            OBSTACLE_SHARE,
          );
        }
      }
    });
  }
});

/** How far along each drawn wing the plane hits a pin as it flies past, between two ticks of row 1 or 2. */
function wingReach(kind: string, isRolling: boolean, bend?: FixtureBend): number[] {
  const flight = createFlight(new BareCity([], "a", bend), { tuning: TOP_SPEED_TUNING, plane: kind });
  const actor = new PlaneActor(flight);
  const states: Plane[] = [];
  const wings: ((along: number) => Collider)[] = [];
  while (flight.plane.z < 3 * CHUNK + 10) {
    flight.step(NEUTRAL_COMMAND);
    states.push({ ...flight.plane, ...(isRolling && { rollAge: 1 }) });
    if (flight.plane.z < CHUNK || flight.plane.z > 3 * CHUNK || flight.plane.tick % 30 !== 0) continue;
    actor.update(0.5, 1 / 60);
    const [{ x, y, z }, { yaw }] = [actor.position, actor.course];
    for (const side of SIDES) {
      wings.push((along) => ({
        ...point(x + side * along * Math.cos(yaw), y, z - side * along * Math.sin(yaw)),
        half: point(),
        round: false,
        hazard: null,
        obstacle: null,
      }));
    }
  }
  return wings.map((pinAt) => {
    let [hit, missed] = [0, 4];
    while (missed - hit > 0.001) {
      const along = (hit + missed) / 2;
      const pin = pinAt(along);
      if (states.some((state) => touches(state, pin, hullOf(state, flight.tuning), 0))) hit = along;
      else missed = along;
    }
    return hit;
  });
}

test.each(PLANES)("a bend keeps the collider of the $id on its picture", ({ id }) => {
  for (const isRolling of [false, true]) {
    const [straight = 0] = wingReach(id, isRolling);
    expect(straight).toBeGreaterThan(0.2);
    for (const { name, bend } of STRETCH_NAMES.flatMap(sharpestBends)) {
      const added = wingReach(id, isRolling, bend).map((reach) => Math.abs(reach - straight));
      expect(Math.max(...added), `${isRolling ? "rolling" : "level"} on ${name}`).toBeLessThan(
        MAX_ADDED_DIFFERENCE - OBSTACLE_SHARE,
      );
    }
  }
});

test.each(["a", "b", "c"])("on the slopes of city %s, the plane is drawn where it collides", (seed) => {
  const city = realCity(seed);
  for (const row of LAP.filter((each) => city.route.slopes(each))) {
    const flight = createFlight(city, { start: row * CHUNK, immortal: true, tuning: TOP_SPEED_TUNING });
    const actor = new PlaneActor(flight);
    while (flight.plane.z < (row + 1) * CHUNK) {
      flight.step(NEUTRAL_COMMAND);
      actor.update(0.5, 1 / 60);
      const pin = { ...actor.position, half: point(), round: false, hazard: null, obstacle: null };
      const isOnPath = touches(flight.plane, pin, point(), OBSTACLE_SHARE);
      expect(isOnPath, `z ${flight.plane.z}`).toBe(true);
    }
  }
});

// The plane's collider stays level while its picture pitches, which would matter if a slope had obstacles.
test.each(["a", "b", "c"])("the steep slopes of city %s have nothing to hit", (seed) => {
  const city = realCity(seed);
  const { route } = city;
  const world = new CollisionWorld(city);
  const hits = new Set<string>();
  for (const row of LAP.filter((each) => route.slopes(each))) {
    for (let z = row * CHUNK; z < (row + 1) * CHUNK; z += 1) {
      const { halfWidth, floor, ceiling } = route.crossSection(z);
      const plane = spawnPlane(route, z - 1, TOP_SPEED_TUNING);
      stepPlane(plane, NEUTRAL_COMMAND, TOP_SPEED_TUNING, route);
      const { y: height, z: length } = hullOf(plane, TOP_SPEED_TUNING);
      const pitch = Math.atan(Math.abs(route.slopeY(z)));
      if (height * Math.cos(pitch) + length * Math.sin(pitch) - height < MAX_ADDED_DIFFERENCE) continue;
      for (let across = -4; across <= 4; across++) {
        for (let up = 0; up <= 8; up++) {
          Object.assign(plane, { x: (across / 4) * halfWidth, y: floor + (up / 8) * (ceiling - floor) });
          if (world.hit(plane, TOP_SPEED_TUNING)) hits.add(`the ${route.row(row).phase} at row ${row}`);
        }
      }
    }
  }
  expect([...hits]).toEqual([]);
});
