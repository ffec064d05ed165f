import sharp from "sharp";
import { expect, test } from "vitest";
import { simulateVision, type Vision } from "../../../../tools/glance/vision.ts";

const RED_GREEN_GREY = [255, 0, 0, 0, 255, 0, 128, 128, 128];

test.each<[Vision, number[]]>([
  ["normal", RED_GREEN_GREY],
  // A matrix applied to sRGB values would make red 54.
  ["greyscale", [127, 127, 127, 220, 220, 220, 128, 128, 128]],
  ["deuteranopia", [163, 144, 0, 239, 214, 58, 128, 128, 128]],
  ["protanopia", [109, 95, 0, 255, 229, 0, 128, 128, 128]],
])("%s vision changes red and green in linear light, and keeps grey", async (vision, expected) => {
  const png = await sharp(Buffer.from(RED_GREEN_GREY), { raw: { width: 3, height: 1, channels: 3 } })
    .png()
    .toBuffer();
  expect([
    ...(await sharp(await simulateVision(png, vision))
      .raw()
      .toBuffer()),
  ]).toEqual(expected);
});
