// Collects a glTF scene's visible meshes as coloured triangles, and applies the naming conventions that
// `docs/content.md` lists for objects and materials.

import type { Node, Primitive } from "@gltf-transform/core";
import { PRINTS } from "../../../src/city/prints.ts";
import { clamp } from "../../../src/math/scalar.ts";
import type { Triple } from "../../../src/math/shapes.ts";
import { excerpt } from "../../../src/platform/excerpt.ts";
import type { Corner } from "../../../src/streaming/face.ts";
import { fail } from "../../lib/command.ts";
import { EXPORT_AGAIN } from "../gltf/container.ts";
import { instanceCount, instanceMatrices, poseVertices, triangleIndices } from "../gltf/geometry.ts";
import { MaterialReader, type Surface } from "../gltf/material.ts";
import type { Gltf } from "../gltf/read-gltf.ts";
import { sampleColour, samplePattern } from "./face-colours.ts";
import { normalAndArea, reversed, type Triangle, type TriangleGroup } from "./triangle.ts";

/** Before simplification. More would take the build too much time and memory. */
const MAX_SOURCE_TRIANGLES = 300_000;
const MAX_SOURCE_VERTICES = 10 * MAX_SOURCE_TRIANGLES;

/** Texture samples for a whole model, and the bounds on the subdivision of one triangle. */
const SAMPLES = { total: 200_000, minDivisions: 2, maxDivisions: 12 } as const;

/** The game has no transparency. A triangle that is less opaque than this is left out. */
const MIN_OPACITY = 0.05;

type Warn = (message: string) => void;

interface MeshPrimitive {
  node: Node;
  primitive: Primitive;
  indices: number[];
}

function conventions({
  node,
  primitive,
}: MeshPrimitive): Pick<TriangleGroup, "textureLayer" | "tinted" | "detail"> {
  const words = String(primitive.getMaterial()?.getName())
    .toLowerCase()
    .split(/[^a-z]+/);
  const print = PRINTS.findIndex((name) => words.includes(name));
  const suffix = /_(near|far)(\.\d+)?$/i.exec(node.getName())?.[1]?.toLowerCase();
  return {
    textureLayer: Math.max(0, print),
    tinted: words.includes("tint"),
    detail: suffix === "near" || suffix === "far" ? suffix : "all",
  };
}

function colourTriangles(
  { primitive, indices }: MeshPrimitive,
  surface: Surface,
  pattern: readonly Triple[],
  warn: Warn,
): (Omit<Triangle, "corners"> & { vertices: Triple })[] {
  const material = `the material "${excerpt(String(primitive.getMaterial()?.getName() ?? ""))}"`;
  const triangles = [];
  for (let at = 0; at < indices.length; at += 3) {
    const vertices: Triple = [indices[at] ?? 0, indices[at + 1] ?? 0, indices[at + 2] ?? 0];
    const { colour, opacity, isAveraged, losesDetail } = sampleColour(surface.colourOf(vertices), pattern);
    if (opacity < 1 - MIN_OPACITY || surface.isTranslucent)
      warn(
        `${material} has transparency, which paper lacks: its clear faces are left out, and the rest are opaque`,
      );
    if (losesDetail)
      warn(
        `${material} changes colour within faces, and each face gets its mean; split faces where colours meet`,
      );
    if (opacity >= MIN_OPACITY) triangles.push({ vertices, colour, isAveraged });
  }
  return triangles;
}

function listPrimitives(nodes: readonly Node[], warn: Warn): { found: MeshPrimitive[]; triangles: number } {
  const found: MeshPrimitive[] = [];
  const known = new Map<Primitive, number[]>();
  let [triangles, vertices] = [0, 0];
  for (const node of nodes) {
    for (const primitive of node.getMesh()?.listPrimitives() ?? []) {
      const indices = known.get(primitive) ?? triangleIndices(primitive);
      known.set(primitive, indices);
      triangles += (indices.length / 3) * instanceCount(node);
      if (indices.length === 0) {
        warn(
          `"${excerpt(node.getName())}" has points or lines, which are left out; convert them to a mesh with faces`,
        );
        continue;
      }
      vertices += (primitive.getAttribute("POSITION")?.getCount() ?? 0) * instanceCount(node);
      found.push({ node, primitive, indices });
    }
  }
  if (triangles > MAX_SOURCE_TRIANGLES)
    fail(
      `has ${triangles} triangles, and at most ${MAX_SOURCE_TRIANGLES} can be simplified; reduce them with Blender's Decimate modifier`,
    );
  if (vertices > MAX_SOURCE_VERTICES)
    fail(`has ${vertices} vertices, and the limit is ${MAX_SOURCE_VERTICES}; delete those that no face uses`);
  return { found, triangles };
}

export async function readTriangles(
  gltf: Gltf,
  nodes: readonly Node[],
  warn: Warn,
): Promise<TriangleGroup[]> {
  const { found, triangles: total } = listPrimitives(nodes, warn);
  const divisions = clamp(
    Math.floor(Math.sqrt(SAMPLES.total / total)),
    SAMPLES.minDivisions,
    SAMPLES.maxDivisions,
  );
  const materials = new MaterialReader(gltf, warn);
  const groups: TriangleGroup[] = [];
  for (const mesh of found) {
    const { node, primitive } = mesh;
    const surface = await materials.read(node, primitive);
    const pattern = samplePattern(surface.isTextured ? divisions : SAMPLES.minDivisions);
    const coloured = colourTriangles(mesh, surface, pattern, warn);
    const isDoubleSided = primitive.getMaterial()?.getDoubleSided() ?? false;
    const named = conventions(mesh);

    for (const world of instanceMatrices(node)) {
      const { positions, isMirrored } = poseVertices(node, primitive, world);
      const cornerOf = (vertex: number): Corner => {
        const { x, y, z } = positions[vertex] ?? { x: 0, y: 0, z: 0 };
        if (!Number.isFinite(Math.fround(x + y + z)))
          fail(
            `is damaged: a vertex of "${excerpt(node.getName())}" is not at a finite position; ${EXPORT_AGAIN}`,
          );
        const [u, v] = surface.uvOf(vertex).map((value) => (Number.isFinite(value) ? value : 0));
        return { x, y, z, u: u ?? 0, v: v ?? 0 };
      };
      const triangles = coloured
        .map(({ vertices: [a, b, c], colour, isAveraged }): Triangle => {
          const triangle: Triangle = { corners: [cornerOf(a), cornerOf(b), cornerOf(c)], colour, isAveraged };
          return isMirrored && !isDoubleSided ? reversed(triangle) : triangle;
        })
        .filter((triangle) => normalAndArea(triangle).area > 0);
      groups.push({
        ...named,
        triangles,
        isDoubleSided,
        needsUvs: surface.isTextured && named.textureLayer === 0,
      });
    }
  }
  return groups;
}
