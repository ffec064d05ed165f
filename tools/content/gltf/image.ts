// Decodes a glTF image (PNG, JPEG, WebP, AVIF, GIF or KTX2) to 8-bit RGBA.

import { decodeKtx2 } from "./ktx2.ts";

export const MAX_IMAGE_SIDE = 8192;

/** Larger images are subsampled to this size, to save memory. A face gets only one colour from them. */
const WORKING_SIDE = 2048;

const KTX2_SIGNATURE = /^.KTX 20/s;
/** Sharp reads more formats, such as SVG, but no glTF viewer does. */
const SHARP_SIGNATURES = /^(\x89PNG|\xff\xd8\xff|RIFF....WEBP|....ftypavi|GIF8)/s;

export interface Image {
  width: number;
  height: number;
  /** Rows run from the top, as glTF's texture coordinates do. */
  rgba: Uint8Array;
}

/** Throws an error whose message is a cause: "it is not a…". */
export async function decodeImage(bytes: Uint8Array): Promise<Image> {
  const signature = Buffer.from(bytes.subarray(0, 12)).toString("latin1");
  if (KTX2_SIGNATURE.test(signature)) return decodeKtx2(bytes, MAX_IMAGE_SIDE ** 2);
  if (!SHARP_SIGNATURES.test(signature)) throw new Error("it is not a PNG, JPEG, WebP, AVIF or KTX2 image");
  const { default: sharp } = await import("sharp");
  // The glTF specification says to ignore colour profiles.
  const { data, info } = await sharp(bytes, {
    ignoreIcc: true,
    failOn: "error",
    limitInputPixels: MAX_IMAGE_SIDE ** 2,
  })
    .resize(WORKING_SIDE, WORKING_SIDE, { fit: "inside", withoutEnlargement: true, kernel: "nearest" })
    .toColourspace("srgb")
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, rgba: data };
}
