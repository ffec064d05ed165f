// The album's own artwork: an emblem and colours for each district, and the cut-paper view that stands in for a
// postcard's picture until it has one.

import palette from "../../../assets/palette.json" with { type: "json" };
import { Random } from "../../math/random.ts";
import type { Hour, Postcard } from "../../postcards/postcard.ts";
import { FILLED_ICONS } from "../icons.ts";
import type { Area } from "../layout.ts";
import { fill, placed } from "../photo/drawing.ts";

type Context = CanvasRenderingContext2D;

interface DistrictArt {
  /** SVG path data in a 24 × 24 box, standing on y = 23. */
  emblem: string;
  colour: string;
  ground: string;
  /** The album's page, dark enough for cream text. */
  page: string;
}

const windows = (width: number, height: number, ...corners: string[]): string =>
  corners.map((corner) => `M${corner}h${width}v${height}h${-width}z`).join("");

export const DISTRICT_ART: Record<Postcard["district"], DistrictArt> = {
  brownstones: {
    emblem: `M1 23V8l5 -4 5 4v15zM12 23V6h-.6V4h12.2v2H23v17z${windows(2.2, 3, "3 10", "6.8 10", "14.2 8", "18.6 8", "14.2 13", "18.6 13")}${windows(3, 5, "4.5 18", "16 18")}`,
    colour: palette.brick,
    ground: palette.road,
    page: "#8c4437",
  },
  park: {
    emblem: "M7 23v-6.1a6.5 6.5 0 1 1 2 0V23zM17.5 23v-3H13l3.2 -5H15l3.5 -10L22 15h-1.2L24 20h-4.5v3z",
    colour: palette.pine,
    ground: palette.lawn,
    page: "#31694c",
  },
  river: {
    emblem: "M5 23v-6H0v-2q4 -3 5 -9V3h3v3q4 9 8 0V3h3v3q1 6 5 9v2h-5v6h-3v-6H8v6zM8 9V15h8V9q-4 6.5 -8 0z",
    colour: palette.coral,
    ground: palette.water,
    page: "#2a6486",
  },
  midtown: {
    emblem: `M11.6 0h.8l.6 5h1.5v3H16v15H8V8h1.5V5H11zM1 23V13h5.5v10zM17.5 23V10l5.5 3v10z${windows(1, 11, "10 10", "13 10")}`,
    colour: palette.navy,
    ground: palette.road,
    page: "#37487c",
  },
  site: {
    emblem: "M6 23V7H1V5l6.5 -4L23 5v2h-3v7h2v4h-5v-4h2V7H9v16zM4 5h3V3zM8 2.8V5h8.5z",
    colour: palette.autumn,
    ground: palette.earth,
    page: "#86592a",
  },
  harbour: {
    emblem: "M12 1v15H3zM13.5 5L21 16h-7.5zM1 17.5h22L19 23H5z",
    colour: palette.red,
    ground: palette.water,
    page: "#22696b",
  },
  theatre: {
    emblem: `M12 0l1.8 3.7 4 .6 -2.9 2.8 .7 4L12 9.2 8.4 11.1l.7 -4L6.2 4.3l4 -.6zM1 12h22v5h-2v6h-6v-5H9v5H3v-6H1z${windows(1.6, 1.6, "3.2 13.7", "7.2 13.7", "11.2 13.7", "15.2 13.7", "19.2 13.7")}`,
    colour: palette.magenta,
    ground: palette.road,
    page: "#613a78",
  },
};

/** Three bands of sky from the top down, the skyline, and the sun's or moon's height from 0 to 1. */
type Sky = readonly [high: string, middle: string, low: string, skyline: string, sun: number];

const DAY: Sky = ["#6db9e4", "#9dd6e6", "#d9ecdf", "#8db4cf", 0.8];
const GOLDEN: Sky = ["#8aa5d2", "#f0c4ae", "#ffd89a", "#cf9f9c", 0.55];
const DUSK: Sky = ["#5d5296", "#d4688e", "#ffa66a", "#8a5283", 0.42];
const NIGHT: Sky = ["#1b2462", "#35308a", "#74489a", "#252a66", 0.78];
const DAWN: Sky = ["#7586c4", "#c9a5cd", "#ffcdaa", "#9a8fbd", 0.45];

const SKIES: Record<Hour, Sky> = {
  morning: DAY,
  noon: DAY,
  afternoon: DAY,
  golden: GOLDEN,
  sunset: GOLDEN,
  dusk: DUSK,
  twilight: DUSK,
  night: NIGHT,
  "first-light": DAWN,
  dawn: DAWN,
};

/** Fills a path from a 24 × 24 box, centred on (x, y) and `size` across. */
export function paintIcon(
  ctx: Context,
  shape: string,
  x: number,
  y: number,
  size: number,
  colour: string,
): void {
  placed(ctx, x, y, 0, () => {
    ctx.scale(size / 24, size / 24);
    ctx.translate(-12, -12);
    fill(ctx, shape, colour);
  });
}

export type Picture = HTMLCanvasElement | ImageBitmap;

/** Paints a picture centred on the origin, cropped to fill an area. */
export function paintPicture(ctx: Context, picture: Picture, { width, height }: Area): void {
  const scale = Math.min(picture.width / width, picture.height / height);
  const [across, down] = [width * scale, height * scale];
  const [left, top] = [(picture.width - across) / 2, (picture.height - down) / 2];
  ctx.drawImage(picture, left, top, across, down, -width / 2, -height / 2, width, height);
}

/** Paints a view of the postcard's district at its hour, centred on the origin. */
export function paintView(
  ctx: Context,
  { number, district, hour }: Pick<Postcard, "number" | "district" | "hour">,
  width: number,
  height: number,
): void {
  const { emblem, colour, ground } = DISTRICT_ART[district];
  const sky = SKIES[hour];
  const [high, middle, low, skyline, sun] = sky;
  const random = new Random(number);
  const side = number % 2 ? 1 : -1;
  const right = (100 * width) / height;
  const layer = (shape: string, paper: string): void => {
    placed(ctx, 0.6, -0.9, 0, () => fill(ctx, shape, "#1e274018"));
    fill(ctx, shape, paper);
  };
  const band = (y: number): string =>
    `M0 ${y}Q${right / 4} ${y + random.spread(9)} ${right / 2} ${y}T${right} ${y}V100H0z`;
  const cutOut = (shape: string, x: number, y: number, size: number, paper: string): void => {
    paintIcon(ctx, shape, x + 1, y + 1.2, size, "#1e274040");
    paintIcon(ctx, shape, x, y, size, paper);
  };

  // Lengths are in hundredths of the height.
  ctx.translate(-width / 2, -height / 2);
  ctx.scale(height / 100, height / 100);
  ctx.clip(new Path2D(`M0 0H${right}V100H0z`));
  fill(ctx, `M0 0H${right}V100H0z`, high);
  layer(band(26), middle);
  layer(band(50), low);
  const disc = sky === NIGHT ? "M11 3a9 9 0 1 0 10 10A7.4 7.4 0 0 1 11 3z" : "M12 2a10 10 0 1 0 .01 0z";
  cutOut(
    disc,
    right * (0.5 - side * 0.34),
    100 * (1 - sun),
    24,
    sky === NIGHT ? palette.cream : palette.yellow,
  );
  if (sky !== NIGHT) cutOut(FILLED_ICONS.cloud, right * (0.5 + side * 0.36), 17, 24, palette.cream);
  let roofs = "M0 100";
  for (let x = 0; x < right; x += random.range(7, 14)) roofs += `H${x}V${random.range(46, 74)}`;
  layer(`${roofs}H${right}V100z`, skyline);
  const x = right * (0.5 + side * 0.16);
  if (sky === NIGHT) paintIcon(ctx, emblem, x - 0.8, 55.4, 66, palette.straw);
  cutOut(emblem, x, 56, 66, colour);
  layer(`M0 85L${right} 86.5V100H0z`, ground);
  if (sky === NIGHT) fill(ctx, `M0 85L${right} 86.5V100H0z`, "#1b246280");
  cutOut(FILLED_ICONS.plane, right * (0.5 - side * 0.2), 42, 20, palette.cream);
}
