import { spawnSync } from "node:child_process";
import { join } from "node:path";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { BOX, BOX_INDICES, boxModel, GltfBuilder, load, palette, temporaryFolder } from "../gltf-builder.ts";

/** As npm runs it when it is typed in `folder`. */
const models = (folder, ...flags) =>
  spawnSync(process.execPath, ["--import", "tsx", "tools/cli/models.ts", ...flags], {
    env: { ...process.env, INIT_CWD: folder },
    encoding: "utf8",
  });

describe("npm run models -- --check", () => {
  it("describes a model, and draws it", async () => {
    const file = boxModel();
    file.node.scale = [1, 2, 3];
    file.texture("a.png");
    const folder = temporaryFolder({ "box.gltf": file.gltf(), "a.png": await palette().png().toBuffer() });
    const { status, stdout } = models(folder, "--check", "box.gltf", "--picture", "out/box.png");
    expect(status).toBe(0);
    for (const text of [
      "2 m wide, 4 m high, 6 m deep",
      "6, from 12 triangles",
      "#c82828, 100.0%",
      "box 2 × 4 × 6 m at [0, 0, 0]",
      "has no hit_box",
    ])
      expect(stdout).toContain(text);
    const centreOfFirstView = { left: 240, top: 240, width: 1, height: 1 };
    const pixel = await sharp(join(folder, "out/box.png")).extract(centreOfFirstView).raw().toBuffer();
    expect(pixel.toString("hex")).toBe("c82828");
  });

  it("exits with 2, the file's name and the cause if the model is refused", () => {
    const { status, stderr } = models(temporaryFolder({ "a.glb": "PK" }), "--check", "a.glb");
    expect([status, stderr]).toEqual([2, "a.glb: is not a glTF file: it is a ZIP archive; unpack it\n"]);
  });

  it.each([
    [(value) => value / 100, "is 0.02 m across"],
    [(value) => value * 1000, "is 2000 m across"],
    [(value) => value + 50, "lies 88.3 m from its origin"],
  ])("has a warning for an unlikely size or place: %#", async (move, warning) => {
    expect((await load(new GltfBuilder(BOX.map(move), BOX_INDICES))).warnings).toEqual([
      expect.stringContaining(warning),
    ]);
  });
});
