// A few seconds of the autopilot's flight by day, dusk and night, as an animated WebP.

import sharp from "sharp";
import { autopilotQuery, beforeLandmark, into } from "./contact-sheets.ts";
import type { FrameCapture } from "./frame-capture.ts";

const SIZE = { width: 300, height: 540 } as const;
const FRAME_MS = 60;

const CLIPS = [
  { query: autopilotQuery(beforeLandmark("brownstones"), "preset=high&time=day"), frames: 24 },
  { query: autopilotQuery(into("dive", -30), "preset=high&time=dusk"), frames: 40 },
  { query: autopilotQuery(into("tunnel", 270), "preset=high&time=night"), frames: 20 },
  { query: autopilotQuery(beforeLandmark("theatre"), "preset=high&time=night"), frames: 20 },
];

export async function writeAnimation(capture: FrameCapture, path: string): Promise<void> {
  const frames: Buffer[] = [];
  for (const clip of CLIPS) {
    for (const frame of await capture.captureFrames(clip, SIZE.width, SIZE.height, clip.frames, FRAME_MS))
      frames.push(await sharp(frame).resize(SIZE.width).toBuffer());
  }
  await sharp(frames, { join: { animated: true } })
    .webp({ quality: 55, delay: frames.map(() => FRAME_MS) })
    .toFile(path);
}
