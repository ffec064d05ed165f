// Debug outlines for colliders, the bounding boxes of city cells, light volumes, and each layer's view
// frustum.

import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.pure";
import type { FlightDriver } from "../../app/run/flight-driver.ts";
import { rowAt } from "../../city/grid.ts";
import { locateCollider } from "../../city/hazard-movement.ts";
import { hullOf } from "../../flight/collision/collision-tests.ts";
import { type Box, type Point, point } from "../../math/shapes.ts";
import { LIGHT_FLOATS } from "../../render/lights/light-list.ts";
import type { Renderer } from "../../render/renderer.ts";
import type { DebugLines } from "./debug-lines.ts";
import { cssColour, LAYER_TINTS, LOD_TINTS } from "./tint-colours.ts";

/** Colliders are drawn for the plane's row of the city and this many rows ahead. More would be unreadable. */
const ROWS_AHEAD = 3;

const COLOURS = { still: "#ff2d55", moving: "#ffe600", plane: "#00ff85", hidden: "#ff00e6" };

function boxAround({ x, y, z }: Point, half: Point): Box {
  return { x0: x - half.x, y0: y - half.y, z0: z - half.z, x1: x + half.x, y1: y + half.y, z1: z + half.z };
}

export function outlineColliders(lines: DebugLines, { flight, actor, tick }: FlightDriver): void {
  const { route } = flight.city;
  const rows = Array.from({ length: ROWS_AHEAD + 1 }, (_, ahead) => rowAt(flight.plane.z) + ahead);
  const colliders = new Set(rows.flatMap((row) => flight.collisionWorld.colliders(row)));
  for (const moves of [false, true]) {
    lines.stroke(moves ? COLOURS.moving : COLOURS.still, () => {
      for (const collider of colliders) {
        if (moves !== (collider.hazard !== null)) continue;
        const centre = locateCollider(collider, route, tick, actor.plane.z, point());
        if (collider.round) lines.ellipsoid(centre, collider.half);
        else lines.box(boxAround(centre, collider.half));
      }
    });
  }
  lines.stroke(COLOURS.plane, () => lines.box(boxAround(actor.plane, hullOf(flight.plane, flight.tuning))));
}

export function outlineCells(lines: DebugLines, { cells }: Renderer): void {
  LOD_TINTS.forEach((tint, level) => {
    lines.stroke(cssColour(tint), () => {
      for (const { cell, part } of cells.list) if (cell.level === level) lines.box(part.bounds);
    });
  });
}

export function outlineHiddenCells(lines: DebugLines, { cells }: Renderer): void {
  lines.stroke(COLOURS.hidden, () => {
    for (const { unhiddenLots, part } of cells.list) if (unhiddenLots === 0) lines.box(part.bounds);
  });
}

/**
 * Outlines the sphere that each point light of the light pre-pass reaches, in the light's colour. Dimmer
 * lights are more transparent.
 */
export function outlineLights(lines: DebugLines, { lights, view }: Renderer): void {
  for (let index = 0; index < lights.count; index++) {
    const [x = 0, y = 0, z = 0, radius = 0, red = 0, green = 0, blue = 0] = lights.floats.subarray(
      index * LIGHT_FLOATS,
    );
    const brightest = Math.max(red, green, blue);
    const [r, g, b] = [red, green, blue].map((part) => (255 * part) / brightest);
    lines.stroke(`rgb(${r} ${g} ${b} / ${Math.sqrt(brightest)})`, () =>
      lines.sphereSilhouette(point(x, y, z + view.originZ), radius),
    );
  }
}

/** Outlines each layer's depth range of the game camera's view frustum. */
export function outlineLayers(lines: DebugLines, { view, layers }: Renderer): void {
  const { pose, halfWidth, halfHeight } = view;
  const rotation = Matrix.RotationYawPitchRoll(pose.yaw, pose.pitch, pose.roll);
  LAYER_TINTS.forEach((tint, index) => {
    const range = layers.active[index]?.range;
    if (!range) return;
    lines.stroke(cssColour(tint), () =>
      lines.hexahedron((corner) => {
        const ray = new Vector3(
          corner & 1 ? halfWidth : -halfWidth,
          corner & 2 ? halfHeight : -halfHeight,
          1,
        );
        const { x, y, z } = Vector3.TransformNormal(ray, rotation).scale(corner & 4 ? range.to : range.from);
        return [pose.x + x, pose.y + y, pose.z + z];
      }),
    );
  });
}
