// Decodes a KTX2 texture (ETC1S or UASTC) to RGBA, with the Basis Universal transcoder that Babylon ships.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";

type Level = [mip: number, layer: number, face: number];

interface Ktx2File {
  isValid(): boolean;
  getWidth(): number;
  getHeight(): number;
  startTranscoding(): number;
  transcodeImage(out: Uint8Array, ...rest: [...Level, format: number, ...channels: number[]]): number;
  close(): void;
  delete(): void;
}

interface Transcoder {
  initializeBasis(): void;
  KTX2File: new (bytes: Uint8Array) => Ktx2File;
}

const RGBA32_FORMAT = 13;
const ASSET = "@babylonjs/core/assets/Basis/basis_transcoder";

let loading: Promise<Transcoder> | undefined;

async function loadTranscoder(): Promise<Transcoder> {
  const { resolve } = createRequire(import.meta.url);
  // The script is CommonJS inside an ES module package, so it can be neither imported nor required.
  // Hiding `process` stops it from installing process-wide error handlers.
  const source = `${readFileSync(resolve(`${ASSET}.js`), "utf8")}\nreturn BASIS;`;
  const create = compileFunction(source, ["process", "exports", "module"])(undefined, {}, {});
  const transcoder: Transcoder = await create({ wasmBinary: readFileSync(resolve(`${ASSET}.wasm`)) });
  transcoder.initializeBasis();
  return transcoder;
}

export async function decodeKtx2(
  bytes: Uint8Array,
  maxPixels: number,
): Promise<{ width: number; height: number; rgba: Uint8Array }> {
  loading ??= loadTranscoder();
  const file = new (await loading).KTX2File(bytes);
  try {
    if (!file.isValid()) throw new Error("it is neither ETC1S nor UASTC");
    const [width, height] = [file.getWidth(), file.getHeight()];
    if (width * height > maxPixels) throw new Error("it has too many pixels");
    const rgba = new Uint8Array(width * height * 4);
    if (!file.startTranscoding() || !file.transcodeImage(rgba, 0, 0, 0, RGBA32_FORMAT, 0, -1, -1))
      throw new Error("its data is damaged");
    return { width, height, rgba };
  } finally {
    file.close();
    file.delete();
  }
}
