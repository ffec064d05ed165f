// The docs' still pictures. Each is a contact sheet: one or more frames in a grid, with optional captions.

import { DISTRICT_NAMES, type DistrictName } from "../../src/city/districts.ts";
import type { Phase } from "../../src/city/route/stretches.ts";
import { landmarkOf, startsOf } from "../lib/places.ts";
import type { FrameCapture, Scene } from "./frame-capture.ts";

interface Sheet {
  /** The size of each panel in CSS pixels. `zoom` scales it on the sheet. */
  width: number;
  height: number;
  zoom: number;
  columns: number;
  panels: (Scene & { caption?: string })[];
}

const SEED = "a";

export function autopilotQuery(start: number, more: string): string {
  return `seed=${SEED}&autopilot&start=${start}&${more}`;
}

/** The bridge needs more room, and the others would start inside the obstacle before them. */
const LEAD_METRES: Partial<Record<DistrictName, number>> = { river: 175, park: 80, theatre: 88 };

/** A start from which a district's landmark is ahead in the first picture. */
export function beforeLandmark(district: DistrictName): number {
  return landmarkOf(SEED, district) - (LEAD_METRES[district] ?? 110);
}

/** A start `metres` into the first part of the lap that is in this phase. */
export function into(phase: Phase, metres: number): number {
  return (startsOf(SEED, phase)[0] ?? 0) + metres;
}

const ROUTE_STARTS = {
  Street: beforeLandmark("brownstones"),
  Rise: into("rise", -50),
  Skyline: into("skyline", 380),
  Dive: into("dive", 30),
  Tunnel: into("tunnel", 270),
  Bend: beforeLandmark("theatre") - 352,
};

const split = (preset: string): string => autopilotQuery(110, `preset=${preset}&hud=off&time=day`);

const billboard = (caption: string, y: number, time: string): Sheet["panels"][number] => ({
  query: `seed=${SEED}&design=brownstones-billboard&start=74&startY=${y}&preset=high&hud=off&time=${time}`,
  isHandsOff: true,
  caption,
});

export const SHEETS: Record<string, Sheet> = {
  night: {
    width: 900,
    height: 450,
    zoom: 1.7,
    columns: 1,
    panels: [{ query: autopilotQuery(beforeLandmark("river"), "preset=high&time=night") }],
  },
  districts: {
    width: 270,
    height: 480,
    zoom: 1,
    columns: DISTRICT_NAMES.length,
    panels: ["day", "dusk", "night"].flatMap((time) =>
      DISTRICT_NAMES.map((name) => ({
        query: autopilotQuery(beforeLandmark(name), `preset=high&hud=off&time=${time}`),
      })),
    ),
  },
  route: {
    width: 300,
    height: 540,
    zoom: 1,
    columns: 6,
    panels: Object.entries(ROUTE_STARTS).map(([caption, start]) => ({
      query: autopilotQuery(start, "preset=high&hud=off&time=day"),
      caption,
    })),
  },
  course: {
    width: 300,
    height: 540,
    zoom: 1,
    columns: 4,
    panels: [
      billboard("A hit", 24, "day"),
      billboard("Over", 33, "day"),
      billboard("Under", 12.5, "day"),
      billboard("A hit, at night", 24, "night"),
    ],
  },
  split: {
    width: 360,
    height: 640,
    zoom: 1,
    columns: 5,
    panels: [
      { query: split("horizon"), layer: "near", caption: "Near: to 98 m, everything" },
      { query: split("horizon"), layer: "far", caption: "+ to 480 m, coarser" },
      { query: split("horizon"), layer: "far 2", caption: "+ to 1,920 m, small and reused" },
      { query: split("horizon"), caption: "= the frame" },
      { query: split("plain"), caption: "One camera: 240 m" },
    ],
  },
};

const STYLE =
  "display:inline-grid;gap:6px;background:#fff8ea;color:#33405e;font:bold 17px sans-serif;text-align:center";

export async function writeSheet(capture: FrameCapture, sheet: Sheet, path: string): Promise<void> {
  const { width, height, zoom, columns, panels } = sheet;
  let figures = "";
  for (const { caption, ...scene } of panels) {
    const [frame] = await capture.captureFrames(scene, width, height);
    const image = `<img src="data:image/png;base64,${frame?.toString("base64")}" width="${Math.round(width * zoom)}" style="display:block">`;
    figures += `<div>${image}${caption ? `<p style="margin:10px">${caption}</p>` : ""}</div>`;
  }
  const page = await capture.browser.newPage({ viewport: { width: 2400, height: 1600 } });
  await page.setContent(
    `<main style="${STYLE};grid-template-columns:repeat(${columns},auto)">${figures}</main>`,
  );
  await page.locator("main").screenshot({ path, quality: 86 });
  await page.close();
}
