// Brings a model within the triangle limit, which counts both sides of a double-sided face. It first
// drops the hidden inner side of closed meshes, which changes nothing visible, and then simplifies with
// meshoptimizer. A model that is already within the limit is left alone.

import type { SimplifierFlags } from "meshoptimizer/simplifier";
import { channel } from "../../../src/city/palette.ts";
import type { Corner } from "../../../src/streaming/face.ts";
import { fail } from "../../lib/command.ts";
import {
  findNeighbours,
  findRegions,
  normalAndArea,
  reversed,
  type Triangle,
  type TriangleGroup,
} from "./triangle.ts";

/** A model shares its cell's mesh with everything around it. */
export const MAX_TRIANGLES = 3000;

/** The simplifier's error, as a share of the model's size, above which the model is refused. */
const MAX_ERROR = 0.05;

/** How much a change of colour costs the simplifier, against moving a vertex across the whole model. */
const COLOUR_WEIGHT = 0.1;

/** Tried in turn: keep every colour boundary; then let them move; then also remove small loose pieces. */
const STRATEGIES: SimplifierFlags[][] = [[], ["Permissive"], ["Permissive", "Prune"]];

export function countTriangles(groups: readonly TriangleGroup[]): number {
  return groups.reduce(
    (sum, { triangles, isDoubleSided }) => sum + triangles.length * (isDoubleSided ? 2 : 1),
    0,
  );
}

/** Positive if the triangles of a closed mesh face outwards, by the divergence theorem. */
function signedVolume(triangles: readonly Triangle[]): number {
  return triangles.reduce((sum, triangle) => {
    const { normal, area } = normalAndArea(triangle);
    const [{ x, y, z }] = triangle.corners;
    return sum + ((normal.x * x + normal.y * y + normal.z * z) * area) / 3;
  }, 0);
}

/** Blender exports every material as double-sided unless backface culling is switched on. */
function dropInnerSides(groups: readonly TriangleGroup[]): TriangleGroup[] {
  const triangles = groups.flatMap((group) => (group.isDoubleSided ? group.triangles : []));
  const neighbours = findNeighbours(triangles);
  const outward = new Map<Triangle, Triangle>();
  for (const region of findRegions(neighbours, () => true)) {
    if (region.some((index) => neighbours[index]?.some((across) => across.length === 0))) continue;
    const shell = region.flatMap((index) => triangles[index] ?? []);
    const isInsideOut = signedVolume(shell) < 0;
    for (const triangle of shell) outward.set(triangle, isInsideOut ? reversed(triangle) : triangle);
  }
  return groups.flatMap((group) => [
    { ...group, triangles: group.triangles.filter((triangle) => !outward.has(triangle)) },
    {
      ...group,
      triangles: group.triangles.flatMap((triangle) => outward.get(triangle) ?? []),
      isDoubleSided: false,
    },
  ]);
}

interface Vertex {
  corner: Corner;
  triangle: Triangle;
  group: number;
}

/** One indexed mesh for all groups, so that they stay joined where they meet. */
function weld(groups: readonly TriangleGroup[]): { vertices: Vertex[]; indices: Uint32Array } {
  const vertices: Vertex[] = [];
  const ids = new Map<string, number>();
  const indices = groups.flatMap(({ triangles }, group) =>
    triangles.flatMap((triangle) =>
      triangle.corners.map((corner) => {
        const position = [corner.x, corner.y, corner.z].map(Math.fround);
        const key = `${position} ${triangle.colour} ${group}`;
        if (!ids.has(key)) ids.set(key, vertices.push({ corner, triangle, group }) - 1);
        return ids.get(key) ?? 0;
      }),
    ),
  );
  return { vertices, indices: Uint32Array.from(indices) };
}

function unweld(groups: readonly TriangleGroup[], vertices: Vertex[], indices: Uint32Array): TriangleGroup[] {
  const result = groups.map((group): TriangleGroup => ({ ...group, triangles: [], needsUvs: true }));
  for (let at = 0; at < indices.length; at += 3) {
    const [a, b, c] = [...indices.subarray(at, at + 3)].map((index) => vertices[index]);
    if (!a || !b || !c) continue;
    const majority = b.group === c.group && b.triangle.colour === c.triangle.colour ? b : a;
    result[majority.group]?.triangles.push({ ...majority.triangle, corners: [a.corner, b.corner, c.corner] });
  }
  return result;
}

async function simplify(groups: readonly TriangleGroup[], limit: number): Promise<TriangleGroup[] | null> {
  const { MeshoptSimplifier: simplifier } = await import("meshoptimizer/simplifier");
  await simplifier.ready;
  const { vertices, indices } = weld(groups);
  const positions = Float32Array.from(vertices.flatMap(({ corner }) => [corner.x, corner.y, corner.z]));
  const colours = Float32Array.from(
    vertices.flatMap(({ triangle }) => [0, 1, 2].map((index) => channel(triangle.colour, index) / 255)),
  );
  const weights = [COLOUR_WEIGHT, COLOUR_WEIGHT, COLOUR_WEIGHT];
  for (const flags of STRATEGIES) {
    // The simplifier counts one side, so the target is lowered until both sides fit.
    for (let target = Math.floor((limit * indices.length) / 3 / countTriangles(groups)); target > 0; ) {
      const count = Math.min(3 * target, indices.length);
      const [kept] = simplifier.simplifyWithAttributes(
        indices,
        positions,
        3,
        colours,
        3,
        weights,
        null,
        count,
        MAX_ERROR,
        flags,
      );
      if (kept.length > count || kept.length === 0) break;
      const result = unweld(groups, vertices, kept);
      if (countTriangles(result) <= limit) return result;
      target = Math.floor((target * limit) / countTriangles(result));
    }
  }
  return null;
}

export async function fitTriangleBudget(
  groups: readonly TriangleGroup[],
  warn: (message: string) => void,
): Promise<readonly TriangleGroup[]> {
  const count = countTriangles(groups);
  if (count <= MAX_TRIANGLES) return groups;
  const sides = groups.some(({ isDoubleSided }) => isDoubleSided) ? ", counting both sides," : "";
  const problem = `has ${count} triangles${sides} and the limit is ${MAX_TRIANGLES}`;

  const outer = dropInnerSides(groups);
  const remaining = countTriangles(outer);
  if (remaining <= MAX_TRIANGLES) {
    warn(`${problem}; the inner side of its closed meshes is left out, which leaves ${remaining}`);
    return outer;
  }
  // Levels of detail overlap in space, so each is simplified on its own, to its share of the limit.
  const result: TriangleGroup[] = [];
  for (const detail of new Set(outer.map((group) => group.detail))) {
    const level = outer.filter((group) => group.detail === detail);
    const share = Math.floor((MAX_TRIANGLES * countTriangles(level)) / remaining);
    const simplified = await simplify(level, share);
    if (!simplified)
      fail(
        `${problem}; simplifying it that far would spoil its shape, so remove small parts or use Blender's Decimate modifier`,
      );
    for (const group of simplified) result.push(group);
  }
  warn(`${problem}; it is simplified to ${countTriangles(result)}`);
  return result;
}
