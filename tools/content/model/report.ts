// The text that `npm run models -- --check` prints about an imported model.

import type { Solid } from "../../../src/city/plan.ts";
import { PRINTS } from "../../../src/city/prints.ts";
import { point } from "../../../src/math/shapes.ts";
import { faceNormal } from "../../../src/streaming/face.ts";
import type { ModelFace } from "../../../src/streaming/model.ts";
import type { ImportedModel } from "./import-model.ts";
import { sizeOf } from "./triangle.ts";
import { MAX_TRIANGLES } from "./triangle-budget.ts";

const MAX_LISTED = 12;
const LABEL_WIDTH = 11;

function metres(length: number): string {
  return String(Number(length.toFixed(3)));
}

function section(label: string, lines: readonly string[]): string {
  return label.padEnd(LABEL_WIDTH) + lines.join(`\n${" ".repeat(LABEL_WIDTH)}`);
}

function shorten(lines: string[]): string[] {
  const extra = lines.length - MAX_LISTED;
  return extra > 0 ? [...lines.slice(0, MAX_LISTED), `and ${extra} more`] : lines;
}

/** Each colour and print, with its share of the surface, largest first. */
function listColours(faces: readonly ModelFace[]): string[] {
  const areas = new Map<string, number>();
  for (const { corners, colour, tinted, textureLayer } of faces) {
    const hex = `#${colour.toString(16).padStart(6, "0")}`;
    const name = `${tinted ? "the design's colour" : hex}${textureLayer > 0 ? ` with the print "${PRINTS[textureLayer]}"` : ""}`;
    areas.set(name, (areas.get(name) ?? 0) + faceNormal(corners, point()));
  }
  const total = [...areas.values()].reduce((sum, area) => sum + area, 0);
  return [...areas]
    .sort(([, a], [, b]) => b - a)
    .map(([name, area]) => `${name}, ${((100 * area) / total).toFixed(1)}%`);
}

function describeCollider({ round, x, y, z, half }: Solid): string {
  const size = [half.x, half.y, half.z].map((length) => metres(2 * length)).join(" × ");
  return `${round ? "ball" : "box"} ${size} m at [${[x, y, z].map(metres).join(", ")}]`;
}

/** `fitted` holds the colliders that the model gets as an obstacle, if it has none of its own. */
export function describeModel(imported: ImportedModel, fitted: readonly Solid[]): string {
  const { model, colliders, triangles } = imported;
  const { faces, bounds } = model;
  const [width, height, depth] = sizeOf(bounds).map(metres);
  const range = (axis: string, low: number, high: number): string =>
    `${axis} ${metres(low)} to ${metres(high)}`;
  const levels = (["near", "far"] as const)
    .map((level) => ({ level, count: faces.filter(({ detail }) => detail === level).length }))
    .flatMap(({ level, count }) => (count > 0 ? `${count} drawn only when ${level}` : []));
  const colours = listColours(faces);
  const warnings = [...imported.warnings];
  if (fitted.length > 0)
    warnings.push("has no hit_box or hit_ball, so as an obstacle it gets the fitted boxes above");
  return [
    section("Size", [
      `${width} m wide, ${height} m high, ${depth} m deep`,
      [
        range("x", bounds.x0, bounds.x1),
        range("y", bounds.y0, bounds.y1),
        range("z", bounds.z0, bounds.z1),
      ].join(", "),
    ]),
    section("Faces", [`${faces.length}, from ${triangles} triangles (limit ${MAX_TRIANGLES})`, ...levels]),
    section("Colours", [String(colours.length), ...shorten(colours)]),
    section("Colliders", [
      colliders.length > 0 ? String(colliders.length) : `${fitted.length}, fitted`,
      ...shorten([...colliders, ...fitted].map(describeCollider)),
    ]),
    section("Warnings", warnings.length > 0 ? warnings : ["none"]),
  ].join("\n");
}
