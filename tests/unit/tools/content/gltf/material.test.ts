import { describe, expect, it } from "vitest";
import { channel } from "../../../../../src/city/palette.ts";
import { PRINTS } from "../../../../../src/city/prints.ts";
import { BLUE, coloursOf, GltfBuilder, GREEN, GREY, image, load, palette, RED } from "../gltf-builder.ts";

const PNG = await palette().png().toBuffer();
const SQUARE = [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0];
const square = () => new GltfBuilder(SQUARE, [0, 1, 2, 0, 2, 3]);
const thrice = (values) => [...values, ...values, ...values];

/** A 4 × 4 KTX2 texture of one UASTC block in mode 8, which is a solid colour. */
function solidKtx2(colour) {
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const rgba =
    BigInt(channel(colour, 0) | (channel(colour, 1) << 8) | (channel(colour, 2) << 16)) | (255n << 24n);
  return Buffer.concat([
    Buffer.from("\xabKTX 20\xbb\r\n\x1a\n", "latin1"),
    words(0, 1, 4, 4, 0, 0, 1, 1, 0),
    // Where the format descriptor and the one mip level are.
    words(104, 44, 0, 0, 0, 0, 0, 0),
    words(160, 0, 16, 0, 16, 0),
    words(44, 0, 0x280002, 0x0201a6, 0x0303, 16, 0, 0x7f0000, 0, 0, 0xffffffff, 0, 0, 0),
    Buffer.from(BigUint64Array.of(0x17n | (rgba << 5n), 0n).buffer),
  ]);
}

function transform(file, uv, value) {
  file.extend("KHR_texture_transform", file.texture(PNG, uv), value);
}

function wrap(file, uv, mode) {
  file.texture(PNG, uv);
  file.json.samplers = [{ wrapS: mode, wrapT: mode }];
}

// Linear 0.5 is 0xbc in sRGB, 0.25 is 0x89 and 0.2 is 0x7c.
const COLOURS = [
  ["no material", 0xffffff, (file) => delete file.primitive.material],
  [
    "a base colour factor",
    0xbc8900,
    (file) => Object.assign(file.material.pbrMetallicRoughness, { baseColorFactor: [0.5, 0.25, 0, 1] }),
  ],
  ["float vertex colours", 0xbc8900, (file) => file.attribute("COLOR_0", "VEC3", thrice([0.5, 0.25, 0]))],
  [
    "byte vertex colours",
    0xff7c00,
    (file) =>
      file.attribute("COLOR_0", "VEC4", Uint8Array.from(thrice([255, 51, 0, 0])), { normalized: true }),
  ],
  [
    "byte vertex colours without their flag",
    0xff7c00,
    (file) => file.attribute("COLOR_0", "VEC4", Uint8Array.from(thrice([255, 51, 0, 255]))),
  ],
  [
    "short vertex colours",
    0xff7c00,
    (file) =>
      file.attribute("COLOR_0", "VEC4", Uint16Array.from(thrice([65535, 13107, 0, 65535])), {
        normalized: true,
      }),
  ],
  [
    "a different colour at each vertex",
    0x9c9c9c,
    (file) => file.attribute("COLOR_0", "VEC3", [1, 0, 0, 0, 1, 0, 0, 0, 1]),
  ],
  ["a palette's top right", GREEN, (file) => file.texture(PNG, [0.75, 0.25])],
  ["a palette's bottom left", BLUE, (file) => file.texture(PNG, [0.25, 0.75])],
  ["UVs that fill a swatch", RED, (file) => file.texture(PNG, [0, 0, 0.5, 0, 0, 0.5])],
  [
    "factor × texture × vertex colour",
    0x80405c,
    (file) => {
      file.texture(PNG, [0.75, 0.75]);
      file.material.pbrMetallicRoughness.baseColorFactor = [1, 0.5, 0.5, 1];
      file.attribute("COLOR_0", "VEC3", thrice([1, 0.475, 1]));
    },
  ],
  [
    "a second UV set",
    BLUE,
    (file) => {
      file.texture(PNG).texCoord = 1;
      file.attribute("TEXCOORD_1", "VEC2", Uint16Array.from(thrice([16000, 48000])), { normalized: true });
    },
  ],
  ["a texture offset", GREEN, (file) => transform(file, [0.25, 0.25], { offset: [0.5, 0] })],
  ["a texture scale", BLUE, (file) => transform(file, [0.25, 0.25], { scale: [1, 3] })],
  ["a texture rotation", BLUE, (file) => transform(file, [0.25, 0.25], { rotation: Math.PI / 2 })],
  [
    "a transform that picks the UV set",
    GREY,
    (file) => {
      transform(file, [0.25, 0.25], { texCoord: 1 });
      file.attribute("TEXCOORD_1", "VEC2", thrice([0.75, 0.75]));
    },
  ],
  ["repeating UVs", BLUE, (file) => wrap(file, [1.25, -0.25], 10497)],
  ["clamped UVs", GREEN, (file) => wrap(file, [2.25, -1.25], 33071)],
  ["mirrored UVs", GREY, (file) => wrap(file, [1.25, -0.75], 33648)],
  [
    "linear filtering between two swatches",
    0x959528,
    (file) => {
      file.texture(PNG, [0.5, 0.25]);
      file.json.samplers = [{ magFilter: 9729 }];
    },
  ],
  [
    "a specular-glossiness texture",
    GREEN,
    (file) => {
      const diffuseTexture = file.texture(PNG, [0.75, 0.25]);
      file.material.pbrMetallicRoughness = {};
      file.extend("KHR_materials_pbrSpecularGlossiness", file.material, { diffuseTexture });
    },
  ],
  [
    "a specular-glossiness metal",
    0xffbc00,
    (file) =>
      file.extend("KHR_materials_pbrSpecularGlossiness", file.material, {
        diffuseFactor: [0, 0, 0, 1],
        specularFactor: [1, 0.5, 0],
      }),
  ],
  [
    "an unlit material, which does not glow",
    0x0000ff,
    (file) => {
      Object.assign(file.material, {
        emissiveFactor: [1, 0, 0],
        pbrMetallicRoughness: { baseColorFactor: [0, 0, 1, 1] },
      });
      file.extend("KHR_materials_unlit", file.material);
    },
  ],
  [
    "a strong glow on black",
    0xffbc00,
    (file) => {
      Object.assign(file.material, {
        emissiveFactor: [0.5, 0.25, 0],
        pbrMetallicRoughness: { baseColorFactor: [0, 0, 0, 1] },
      });
      file.extend("KHR_materials_emissive_strength", file.material, { emissiveStrength: 10 });
    },
  ],
  [
    "an emissive texture on black",
    GREEN,
    (file) => {
      const emissiveTexture = file.texture(PNG, [0.75, 0.25]);
      Object.assign(file.material, {
        emissiveTexture,
        emissiveFactor: [1, 1, 1],
        pbrMetallicRoughness: { baseColorFactor: [0, 0, 0, 1] },
      });
    },
  ],
];

describe("a face's colour", () => {
  it.each(COLOURS)("comes from %s", async (_, colour, change) => {
    const file = new GltfBuilder();
    change(file);
    expect(coloursOf(await load(file)).map((each) => each.toString(16))).toEqual([colour.toString(16)]);
  });

  it.each([
    ["an indexed PNG", null, GREEN, () => palette(16).png({ palette: true }).toBuffer()],
    ["a 16-bit PNG", null, GREEN, () => palette(16).toColourspace("rgb16").png().toBuffer()],
    [
      "a greyscale PNG",
      null,
      GREY,
      () =>
        image([[0x808080ff]])
          .removeAlpha()
          .toColourspace("b-w")
          .png()
          .toBuffer(),
    ],
    ["a JPEG", null, GREEN, () => palette(16).jpeg({ quality: 100 }).toBuffer()],
    ["a WebP image", "EXT_texture_webp", GREEN, () => palette(16).webp({ lossless: true }).toBuffer()],
    [
      "an AVIF image",
      "EXT_texture_avif",
      GREEN,
      () => palette(16).avif({ lossless: true, effort: 0 }).toBuffer(),
    ],
    ["a KTX2 image", "KHR_texture_basisu", GREEN, () => solidKtx2(GREEN)],
  ])("comes from %s", async (_, extension, colour, encode) => {
    const file = new GltfBuilder();
    file.texture(await encode(), [0.75, 0.25]);
    if (extension) {
      file.json.textures = [{}];
      file.extend(extension, file.json.textures[0], { source: 0 });
    }
    const [found] = coloursOf(await load(file));
    for (const index of [0, 1, 2])
      expect(Math.abs(channel(found, index) - channel(colour, index))).toBeLessThan(3);
  });

  it("is shared across a flat gradient, so that no fold line crosses it", async () => {
    const file = square();
    file.texture(
      await image([[0x606060ff], [0x707070ff], [0x808080ff]])
        .png()
        .toBuffer(),
      [0, 0, 1, 0, 1, 1, 0, 1],
    );
    const { model, warnings } = await load(file);
    expect(model.faces).toMatchObject([{ colour: 0x717171, folds: 15 }]);
    expect(warnings).toEqual([]);
  });

  it("is the mean of a picture, with a warning", async () => {
    const file = square();
    file.texture(PNG, [0, 0, 1, 0, 1, 1, 0, 1]);
    expect((await load(file)).warnings).toEqual([
      expect.stringContaining('"paint" changes colour within faces'),
    ]);
  });
});

describe("a material", () => {
  it.each(["MASK", "BLEND"])("with %s alpha loses its clear faces, with a warning", async (alphaMode) => {
    const file = new GltfBuilder([0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1]);
    file.texture(
      await image([[0xff000000, 0x00ff00c0]])
        .png()
        .toBuffer(),
      [...thrice([0.25, 0.5]), ...thrice([0.75, 0.5])],
    );
    expect((await load(file)).triangles).toBe(2);
    file.material.alphaMode = alphaMode;
    const imported = await load(file);
    expect(coloursOf(imported)).toEqual([0x00ff00]);
    expect(imported.warnings).toEqual([expect.stringContaining("has transparency")]);
  });

  it("and its node choose the print, the tint and the level of detail by name", async () => {
    const file = new GltfBuilder();
    file.material.name = "Stripes Tint.001";
    file.node.name = "sail_FAR.002";
    expect((await load(file)).model.faces).toMatchObject([
      { textureLayer: PRINTS.indexOf("stripes"), tinted: true, detail: "far" },
    ]);
  });

  it.each([
    ["damaged", PNG.subarray(0, 60), /image 0 cannot be read \(.+\); save it as a PNG/],
    [
      "an SVG",
      Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'),
      /it is not a PNG, JPEG/,
    ],
    ["a damaged KTX2", solidKtx2(RED).subarray(0, 90), /image 0 cannot be read/],
  ])("is refused if its image is %s", async (_, bytes, message) => {
    const file = new GltfBuilder();
    file.texture(bytes);
    await expect(load(file)).rejects.toThrow(message);
  });
});
