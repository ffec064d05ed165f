// Reads one chunk design, and checks it against its schema and against the models that exist.

import { type Design, designSchema, MAX_REACH, type Thing } from "../../src/city/chunk-design.ts";
import { CHUNK, rowAt } from "../../src/city/grid.ts";
import { STRETCHES } from "../../src/city/route/stretches.ts";
import type { Triple } from "../../src/math/shapes.ts";
import { excerpt } from "../../src/platform/excerpt.ts";
import { type FieldPath, readJsoncFile } from "../../src/platform/hand-written/jsonc.ts";
import {
  describeField,
  parseLeniently,
  type Source,
} from "../../src/platform/hand-written/lenient-schema.ts";
import { matchName, suggestName } from "../../src/platform/hand-written/names.ts";
import { STEPS_PER_METRE } from "../../src/streaming/bake/cell-writer.ts";
import type { Models } from "../../src/streaming/model.ts";
import { fail } from "../lib/command.ts";

export const MAX_DESIGN_BYTES = 64 * 1024;

export const MODEL_EXTENSION = /\.gl(b|tf)$/i;

/** In metres. A baked position is a signed 16-bit number, and would wrap round beyond this. */
const MAX_BAKED_REACH = 2 ** 15 / STEPS_PER_METRE;

/** A run covers twice its `by`, and its top speed is 1.5 times its mean. At this ratio that is the plane's speed. */
const MIN_RUN_RATIO = 3;

/** The schema allows what the widest and longest design may hold. This checks a design's own stretch and rows. */
export function checkExtent(design: Omit<Design, "name">, source: Source, at: FieldPath = []): void {
  const { stretch, beat, rows } = design;
  const { halfWidth, floor, ceiling, level } = STRETCHES[stretch];
  const length = rows * CHUNK;
  const check = (path: (string | number)[], value: number, low: number, high: number): void => {
    if (value < low || value > high)
      fail(describeField(source, [...at, ...path], `must be a number from ${low} to ${high}, not ${value}`));
  };
  const checkPickup = (path: (string | number)[], at: Triple | undefined): void => {
    if (!at) return;
    check([...path, 0], at[0], -halfWidth, halfWidth);
    check([...path, 1], at[1], floor, ceiling);
    check([...path, 2], at[2], 0, length);
  };
  if (rows > 1 && beat !== "set-piece" && beat !== "fork")
    fail(describeField(source, ["rows"], "only a set piece or a fork can be longer than one row"));
  design.things.forEach(({ at }, index) => {
    check(["things", index, "at", 1], at[1], Math.min(0, -level), MAX_REACH);
    check(["things", index, "at", 2], at[2], 0, length);
  });
  design.stars.forEach((trail, index) => {
    for (const field of ["from", "via", "to"] as const) checkPickup(["stars", index, field], trail[field]);
    const [near, far] = [Math.min(trail.from[2], trail.to[2]), Math.max(trail.from[2], trail.to[2])];
    if (far > (rowAt(near) + 1) * CHUNK)
      fail(
        describeField(
          source,
          [...at, "stars", index],
          `must stay within one row of ${CHUNK} m; split it in two`,
        ),
      );
  });
  design.vents.forEach(({ x, z }, index) => {
    check(["vents", index, "x"], x, -halfWidth, halfWidth);
    check(["vents", index, "z"], z, 0, length);
  });
  checkPickup(["powerUp"], design.powerUp);
  checkPickup(["stunt", "at"], design.stunt?.at);
}

/** Rewrites each model's name to its file's, and checks its size and movement. `at` leads to the things' owner. */
export function resolveModels(things: Thing[], models: Models, source: Source, at: FieldPath = []): void {
  const names = Object.keys(models);
  things.forEach((thing, index) => {
    if ("block" in thing) return;
    const refuse = (field: string, cause: string): never =>
      fail(describeField(source, [...at, "things", index, field], cause));
    const bare = thing.model.trim().replace(MODEL_EXTENSION, "");
    // The name as typed is tried first, because "house.gltf.glb" gives a model called "house.gltf".
    thing.model =
      matchName(thing.model, names) ??
      matchName(bare, names) ??
      refuse("model", `there is no "${excerpt(bare)}.glb"; ${suggestName(bare, names, "models")}`);
    if (thing.move && thing.role !== "obstacle") refuse("move", "only an obstacle can move");
    if (thing.move?.kind === "run") {
      const { by, during } = thing.move;
      if (during[1] - during[0] < Math.max(1, MIN_RUN_RATIO * Math.hypot(...by)))
        refuse(
          "move",
          `"during" must rise by at least ${MIN_RUN_RATIO} times the length of "by", or it outruns the plane`,
        );
    }
    const reach = thing.scale * Math.max(...Object.values(models[thing.model]?.bounds ?? {}).map(Math.abs));
    if (reach > MAX_BAKED_REACH && !thing.move)
      refuse(
        "scale",
        `"${thing.model}" would reach ${Math.round(reach)} m from its origin, and the limit is ${MAX_BAKED_REACH}; lower "scale", or export it smaller`,
      );
  });
}

/** Throws an error that names the field, the cause and the position in the file. */
export function readDesign(name: string, bytes: Uint8Array, models: Models): Design {
  const source = readJsoncFile(bytes, MAX_DESIGN_BYTES);
  const design = parseLeniently(designSchema, source);
  checkExtent(design, source);
  resolveModels(design.things, models, source);
  return { ...design, name };
}
