import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fitBoxes, MAX_FITTED_BOXES } from "../../../../../tools/content/model/fit-boxes.ts";
import { fitColliders } from "../../../../../tools/content/model/import-model.ts";
import { BOX, BOX_INDICES, boxModel, GltfBuilder, load, yaw } from "../gltf-builder.ts";

const near = (x, y, z) => ({ x: expect.closeTo(x, 4), y: expect.closeTo(y, 4), z: expect.closeTo(z, 4) });

const hits = (solids, x, y, z, margin = 0) =>
  solids.some(
    ({ half, ...at }) =>
      Math.abs(x - at.x) <= half.x + margin &&
      Math.abs(y - at.y) <= half.y + margin &&
      Math.abs(z - at.z) <= half.z + margin,
  );

function withNode(node) {
  const file = boxModel();
  file.add(node);
  return load(file);
}

describe("a collider node", () => {
  it("gives its place and size in the game's space", async () => {
    const { colliders, warnings } = await withNode({
      name: "Hit_Box.001",
      translation: [1, 2, 3],
      scale: [4, 5, 6],
      rotation: yaw(90),
    });
    expect(colliders).toEqual([{ round: false, ...near(-1, 2, 3), half: near(6, 5, 4) }]);
    expect(warnings).toEqual([]);
  });

  it("keeps a ball's radius however it is turned", async () => {
    const { colliders } = await withNode({ name: "hit_ball", scale: [2, 2, 2], rotation: yaw(45) });
    expect(colliders).toEqual([{ round: true, ...near(0, 0, 0), half: near(2, 2, 2) }]);
  });

  it.each(["hit_box", "hit_ball"])("follows a long %s that is turned 45°", async (name) => {
    const { colliders, warnings } = await withNode({ name, scale: [10, 1, 1], rotation: yaw(45) });
    for (const along of [-6.5, -3, 0, 3, 6.5]) expect(hits(colliders, along, 0, along)).toBe(true);
    for (const across of [-3, 3]) expect(hits(colliders, across, 0, -across)).toBe(false);
    expect(warnings).toEqual([expect.stringContaining("is turned")]);
  });

  it("takes the bounds of its mesh, which is not drawn", async () => {
    const file = new GltfBuilder(
      BOX.map((value) => value / 2 + 1),
      BOX_INDICES,
    );
    file.add({ name: "hit_box", mesh: 0, scale: [2, 2, 2] });
    expect(await load(file)).toMatchObject({
      triangles: 12,
      colliders: [{ ...near(-2, 2, 2), half: near(1, 1, 1) }],
    });
  });

  it("does not count in another scene", async () => {
    const file = boxModel();
    file.json.scenes.push({ nodes: [file.json.nodes.push({ name: "hit_box" }) - 1] });
    expect((await load(file)).colliders).toEqual([]);
  });

  it.each([
    [{ name: "HitBox" }, "name it hit_box or hit_ball"],
    [{ name: "hit_sphere" }, "name it hit_box or hit_ball"],
    [{ name: "hit_ball", scale: [1, 0, 1] }, "has a scale of 0"],
  ])("is left out with a warning: %j", async (node, message) => {
    expect(await withNode(node)).toMatchObject({
      colliders: [],
      warnings: [expect.stringContaining(message)],
    });
  });
});

describe("fitted colliders", () => {
  it("leave an arch open", async () => {
    const file = boxModel();
    Object.assign(file.node, { translation: [0, 22, 0], scale: [12, 2, 2] });
    for (const x of [-10, 10]) file.add({ mesh: 0, translation: [x, 10, 0], scale: [2, 10, 2] });
    const solids = fitColliders((await load(file)).model);
    for (const [x, y] of [
      [-10, 1],
      [10, 19],
      [0, 22],
    ])
      expect(hits(solids, x, y, 0)).toBe(true);
    for (const [x, y] of [
      [0, 1],
      [-7, 10],
      [7, 18],
      [13, 10],
    ])
      expect(hits(solids, x, y, 0)).toBe(false);
  });

  it("give a flat sheet some thickness", async () => {
    const solids = fitColliders((await load(new GltfBuilder())).model);
    expect(Math.min(...solids.map(({ half }) => half.z))).toBeGreaterThan(0);
  });

  it("are few, and contain every triangle", () => {
    const coordinate = fc.integer({ min: -200, max: 200 }).map((tenths) => tenths / 10);
    const corner = fc.record({ x: coordinate, y: coordinate, z: coordinate });
    const property = fc.property(
      fc.array(fc.tuple(corner, corner, corner), { minLength: 1, maxLength: 5 }),
      (triangles) => {
        const solids = fitBoxes(triangles);
        expect(solids.length).toBeLessThanOrEqual(MAX_FITTED_BOXES);
        for (const [a, b, c] of triangles) {
          for (const [s, t] of [
            [0, 0],
            [1, 0],
            [0, 1],
            [0.3, 0.3],
            [0.5, 0.5],
            [0.1, 0.7],
          ]) {
            const at = ["x", "y", "z"].map(
              (axis) => a[axis] + (b[axis] - a[axis]) * s + (c[axis] - a[axis]) * t,
            );
            expect(hits(solids, ...at, 0.002)).toBe(true);
          }
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 15 });
  });
});
