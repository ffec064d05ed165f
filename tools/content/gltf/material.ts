// Evaluates a glTF material's colour at a point of a triangle, in linear light: base colour factor ×
// texture × vertex colour, or the emissive colour where that is brighter. Lighting is left to the game.

import {
  type Material,
  type Node,
  type Primitive,
  type Texture,
  TextureInfo,
  type vec4,
} from "@gltf-transform/core";
import type {
  EmissiveStrength,
  PBRSpecularGlossiness,
  Transform,
  Transmission,
} from "@gltf-transform/extensions";
import { clamp } from "../../../src/math/scalar.ts";
import type { Triple } from "../../../src/math/shapes.ts";
import { messageOf } from "../../../src/platform/error-message.ts";
import { excerpt } from "../../../src/platform/excerpt.ts";
import { fail } from "../../lib/command.ts";
import { srgbByteToLinear } from "../srgb.ts";
import { morphedAttribute } from "./geometry.ts";
import { decodeImage, type Image, MAX_IMAGE_SIDE } from "./image.ts";
import type { Gltf } from "./read-gltf.ts";

/** Linear RGBA at a point of a triangle, given by its barycentric weights. */
export type ColourAt = (weights: Triple) => vec4;

/** Takes a triangle's three vertex indices. */
type ColourSource = (vertices: Triple) => ColourAt;

export interface Surface {
  colourOf: ColourSource;
  /** A vertex's texture coordinates, after the colour texture's transform if there is one. */
  uvOf(vertex: number): vec4;
  isTextured: boolean;
  isTranslucent: boolean;
}

interface ColourInput {
  factor: readonly number[];
  texture: Texture | null;
  info: TextureInfo | null;
}

const WHITE: vec4 = [1, 1, 1, 1];
const LINEAR = Array.from({ length: 256 }, (_, byte) => srgbByteToLinear(byte));

/** A specular-glossiness material with less diffuse and more specular colour than this is a metal. */
const METAL = { maxDiffuse: 0.02, minSpecular: 0.3 } as const;

function baseColourInput(material: Material | null): ColourInput {
  const legacy = material?.getExtension<PBRSpecularGlossiness>("KHR_materials_pbrSpecularGlossiness");
  if (!legacy) {
    const [texture = null, info = null] = [
      material?.getBaseColorTexture(),
      material?.getBaseColorTextureInfo(),
    ];
    return { factor: material?.getBaseColorFactor() ?? WHITE, texture, info };
  }
  const [diffuse, specular] = [legacy.getDiffuseFactor(), legacy.getSpecularFactor()];
  if (Math.max(...diffuse.slice(0, 3)) < METAL.maxDiffuse && Math.max(...specular) > METAL.minSpecular)
    return { factor: [...specular, diffuse[3]], texture: null, info: null };
  return { factor: diffuse, texture: legacy.getDiffuseTexture(), info: legacy.getDiffuseTextureInfo() };
}

function emissiveInput(material: Material | null): ColourInput | null {
  if (!material || material.getExtension("KHR_materials_unlit")) return null;
  const brightest = Math.max(...material.getEmissiveFactor());
  const strength = material.getExtension<EmissiveStrength>("KHR_materials_emissive_strength");
  // Capped so that a strong glow keeps its hue instead of clipping to white.
  const gain = Math.min(strength?.getEmissiveStrength() ?? 1, 1 / brightest);
  const factor = material.getEmissiveFactor().map((value) => value * gain);
  const [texture, info] = [material.getEmissiveTexture(), material.getEmissiveTextureInfo()];
  return brightest > 0 ? { factor, texture, info } : null;
}

function interpolate(attribute: (vertex: number) => vec4): ColourSource {
  return ([first, second, third]) => {
    const [a, b, c] = [attribute(first), attribute(second), attribute(third)];
    return ([, s, t]) => {
      const blend = (axis: 0 | 1 | 2 | 3): number =>
        a[axis] + (b[axis] - a[axis]) * s + (c[axis] - a[axis]) * t;
      return [blend(0), blend(1), blend(2), blend(3)];
    };
  };
}

function product(a: readonly number[], b: vec4): vec4 {
  return [(a[0] ?? 1) * b[0], (a[1] ?? 1) * b[1], (a[2] ?? 1) * b[2], (a[3] ?? 1) * b[3]];
}

function wrapTexel(texel: number, size: number, mode: number): number {
  if (mode === TextureInfo.WrapMode.CLAMP_TO_EDGE) return clamp(texel, 0, size - 1);
  const period = mode === TextureInfo.WrapMode.MIRRORED_REPEAT ? 2 * size : size;
  const wrapped = ((texel % period) + period) % period;
  return wrapped < size ? wrapped : period - 1 - wrapped;
}

function mix(a: vec4, b: vec4, share: number): vec4 {
  const channel = (index: 0 | 1 | 2 | 3): number => a[index] + (b[index] - a[index]) * share;
  return [channel(0), channel(1), channel(2), channel(3)];
}

/** Filters bilinearly only if the file asks for it, because that bleeds a palette's swatches together. */
function createSampler({ width, height, rgba }: Image, info: TextureInfo): (uv: vec4) => vec4 {
  const [wrapS, wrapT] = [info.getWrapS(), info.getWrapT()];
  const texel = (x: number, y: number): vec4 => {
    const at = 4 * (wrapTexel(y, height, wrapT) * width + wrapTexel(x, width, wrapS));
    const linear = (channel: number): number => LINEAR[rgba[at + channel] ?? 0] ?? 0;
    return [linear(0), linear(1), linear(2), (rgba[at + 3] ?? 255) / 255];
  };
  if (info.getMagFilter() !== TextureInfo.MagFilter.LINEAR)
    return ([u, v]) => texel(Math.floor(u * width), Math.floor(v * height));
  return ([u, v]) => {
    const [x, y] = [u * width - 0.5, v * height - 0.5];
    const [left, top] = [Math.floor(x), Math.floor(y)];
    const row = (at: number): vec4 => mix(texel(left, at), texel(left + 1, at), x - left);
    return mix(row(top), row(top + 1), y - top);
  };
}

function textureCoordinates(
  node: Node,
  primitive: Primitive,
  info: TextureInfo | null,
): Surface["uvOf"] | null {
  const transform = info?.getExtension<Transform>("KHR_texture_transform");
  const uvOf = morphedAttribute(
    node,
    primitive,
    `TEXCOORD_${transform?.getTexCoord() ?? info?.getTexCoord() ?? 0}`,
  );
  if (!uvOf || !transform) return uvOf;
  const [[offsetU, offsetV], [scaleU, scaleV]] = [transform.getOffset(), transform.getScale()];
  const [sin, cos] = [Math.sin(transform.getRotation()), Math.cos(transform.getRotation())];
  return (vertex) => {
    const uv = uvOf(vertex);
    const [u, v] = [uv[0] * scaleU, uv[1] * scaleV];
    return [offsetU + cos * u + sin * v, offsetV - sin * u + cos * v, 0, 0];
  };
}

const ZERO_UV = (): vec4 => [0, 0, 0, 0];

/** Reads the materials of one file, and decodes each image once. */
export class MaterialReader {
  private readonly images = new Map<Texture, Image>();

  constructor(
    private readonly gltf: Gltf,
    private readonly warn: (message: string) => void,
  ) {}

  async read(node: Node, primitive: Primitive): Promise<Surface> {
    const material = primitive.getMaterial();
    const [base, emissive] = [baseColourInput(material), emissiveInput(material)];
    const baseOf = await this.source(node, primitive, base);
    const emissiveOf = emissive && (await this.source(node, primitive, emissive));
    // Integer colours are always fractions, although some exporters omit the flag that says so.
    const colours = primitive.getAttribute("COLOR_0");
    if (colours && colours.getComponentSize() < 4) colours.setNormalized(true);
    const vertexColourOf = interpolate(morphedAttribute(node, primitive, "COLOR_0") ?? (() => WHITE));
    const [alphaMode, cutoff = 0] = [material?.getAlphaMode(), material?.getAlphaCutoff()];

    const colourOf: ColourSource = (vertices) => {
      const [baseAt, vertexColourAt, emissiveAt] = [
        baseOf(vertices),
        vertexColourOf(vertices),
        emissiveOf?.(vertices),
      ];
      return (weights) => {
        const [red, green, blue, alpha] = product(baseAt(weights), vertexColourAt(weights));
        const glow = emissiveAt?.(weights) ?? [0, 0, 0];
        const opacity = alphaMode === "BLEND" ? alpha : alphaMode === "MASK" ? Number(alpha >= cutoff) : 1;
        return [Math.max(red, glow[0]), Math.max(green, glow[1]), Math.max(blue, glow[2]), opacity];
      };
    };
    const transmission = material?.getExtension<Transmission>("KHR_materials_transmission");
    return {
      colourOf,
      uvOf: textureCoordinates(node, primitive, base.info) ?? ZERO_UV,
      isTextured: Boolean(base.texture ?? emissive?.texture),
      isTranslucent: (transmission?.getTransmissionFactor() ?? 0) > 0,
    };
  }

  private async source(
    node: Node,
    primitive: Primitive,
    { factor, texture, info }: ColourInput,
  ): Promise<ColourSource> {
    if (!texture || !info) {
      const colour = product(factor, WHITE);
      return () => () => colour;
    }
    const uvOf = textureCoordinates(node, primitive, info);
    if (!uvOf)
      this.warn(`"${excerpt(node.getName())}" has a texture but no UVs for it; export it with its UVs`);
    const sample = createSampler(await this.image(texture), info);
    const uvSource = interpolate(uvOf ?? ZERO_UV);
    return (vertices) => {
      const uvAt = uvSource(vertices);
      return (weights) => product(factor, sample(uvAt(weights)));
    };
  }

  private async image(texture: Texture): Promise<Image> {
    const index = this.gltf.document.getRoot().listTextures().indexOf(texture);
    const name = texture.getName() ? `"${excerpt(String(texture.getName()))}"` : index;
    const image =
      this.images.get(texture) ??
      (await decodeImage(this.gltf.readImage(texture)).catch((error) =>
        fail(
          `image ${name} cannot be read (${messageOf(error).split("\n")[0]}); ` +
            `save it as a PNG of at most ${MAX_IMAGE_SIDE} × ${MAX_IMAGE_SIDE} pixels, and export the model again`,
        ),
      ));
    this.images.set(texture, image);
    return image;
  }
}
