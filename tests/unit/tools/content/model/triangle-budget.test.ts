import { describe, expect, it } from "vitest";
import { Random } from "../../../../../src/math/random.ts";
import { point } from "../../../../../src/math/shapes.ts";
import { faceNormal } from "../../../../../src/streaming/face.ts";
import { MAX_TRIANGLES } from "../../../../../tools/content/model/triangle-budget.ts";
import { BLUE, boxModel, GltfBuilder, load, palette, RED } from "../gltf-builder.ts";

const PNG = await palette().png().toBuffer();

/** A unit sphere, red above and blue below, with unshared vertices as a flat-shaded export has. */
function sphere(segments, rings, openRings = 0) {
  const [positions, uvs] = [[], []];
  const vertex = (segment, ring) => {
    const around = (2 * Math.PI * (segment % segments)) / segments;
    const radius = ring % rings === 0 ? 0 : Math.sin((Math.PI * ring) / rings);
    return [radius * Math.cos(around), Math.cos((Math.PI * ring) / rings), radius * Math.sin(around)];
  };
  for (let ring = openRings; ring < rings; ring++) {
    for (let segment = 0; segment < segments; segment++) {
      for (const [across, down] of [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 0],
        [1, 1],
        [0, 1],
      ]) {
        positions.push(...vertex(segment + across, ring + down));
        uvs.push(0.25, ring < rings / 2 ? 0.25 : 0.75);
      }
    }
  }
  const file = new GltfBuilder(positions);
  file.texture(PNG, uvs);
  return file;
}

function facesOf({ model }) {
  return model.faces.map(({ corners, colour }) => {
    const normal = point();
    const area = faceNormal(corners, normal);
    const mean = (axis) => corners.reduce((sum, corner) => sum + corner[axis], 0) / 4;
    return {
      colour,
      area,
      y: mean("y"),
      outwards: normal.x * mean("x") + normal.y * mean("y") + normal.z * mean("z"),
    };
  });
}

describe("a model over the triangle limit", () => {
  it("is simplified, and keeps its shape and its colours", async () => {
    const imported = await load(sphere(80, 40));
    expect(imported.triangles).toBeLessThanOrEqual(MAX_TRIANGLES);
    expect(imported.triangles).toBeGreaterThan(0.9 * MAX_TRIANGLES);
    expect(imported.warnings).toEqual([
      expect.stringMatching(/^has 6240 triangles and the limit is 3000; it is simplified to \d+$/),
    ]);
    const faces = facesOf(imported);
    expect(faces.reduce((sum, { area }) => sum + area, 0)).toBeCloseTo(4 * Math.PI, 0);
    expect(
      faces.filter(({ colour, y, outwards }) => colour !== (y > 0 ? RED : BLUE) || outwards < 0.9),
    ).toEqual([]);
  });

  it("loses only its inner side if it is closed and that is enough", async () => {
    const file = sphere(40, 26);
    file.material.doubleSided = true;
    file.node.scale = [-1, 1, 1];
    const imported = await load(file);
    expect(imported.triangles).toBe(2000);
    expect(imported.warnings).toEqual([expect.stringContaining("has 4000 triangles, counting both sides")]);
    expect(facesOf(imported).every(({ outwards }) => outwards > 0)).toBe(true);
  });

  it("keeps both sides if it is open", async () => {
    const file = sphere(40, 26, 4);
    file.material.doubleSided = true;
    const imported = await load(file);
    expect(imported.triangles).toBeLessThanOrEqual(MAX_TRIANGLES);
    expect(facesOf(imported).filter(({ outwards }) => outwards < 0).length).toBeGreaterThan(
      imported.model.faces.length * 0.45,
    );
  });

  it("is refused with its count if simplifying would spoil it", async () => {
    const random = new Random(1);
    const file = new GltfBuilder(Array.from({ length: 9 * 4000 }, () => random.next()));
    await expect(load(file)).rejects.toThrow(/has 4000 triangles and the limit is 3000; .*Decimate/);
  });

  it("is refused with its count if it has too many to simplify", async () => {
    const file = boxModel();
    const attributes = { TRANSLATION: file.accessor("VEC3", Array(3 * 30_000).fill(0)) };
    file.extend("EXT_mesh_gpu_instancing", file.node, { attributes });
    await expect(load(file)).rejects.toThrow("has 360000 triangles");
  });
});
