// The ablation study. Each case changes one technique in a preset, to measure that technique's cost and its
// effect on the image. Daytime cases vary `extended` or `horizon`, and night cases vary `high`.

import type { Knobs } from "../quality/knobs.ts";
import { type Case, HORIZON, nightCase, presetCase, readList, SUBJECT, vary } from "./cases.ts";

const DAY = {
  "far-1x1": { farScaleX: 1, farScaleY: 1 },
  "far-2x2": { farScaleX: 1 / 2, farScaleY: 1 / 2 },
  "far-2x4": { farScaleX: 1 / 2, farScaleY: 1 / 4 },
  "far-4x4": { farScaleX: 1 / 4, farScaleY: 1 / 4 },
  "two-far-layers": {
    farLayers: 2,
    farScaleX: 1 / 2,
    farScaleY: 1 / 2,
    far2ScaleX: 1 / 3,
    far2ScaleY: 1 / 4,
  },
  "no-masks": { farMask: "all", far2Mask: "all" },
  "no-hud": { hud: false },
  "no-coarse-cells": { coarseCells: false },
  "no-visibility-sets": { occlusion: false },
  "no-effects": { effects: 0 },
  "near-75": { nearScale: 0.75, sharpen: false },
  "near-75-sharpen": { nearScale: 0.75, sharpen: true },
  "near-50": { nearScale: 0.5, sharpen: false },
  "near-50-sharpen": { nearScale: 0.5, sharpen: true },
  antialias: { antialias: true },
  "far-antialias": { farAntialias: true },
} satisfies Record<string, Partial<Knobs>>;

const FAR = {
  "no-reuse": { reuseFrames: 1 },
  "reuse-4": { reuseFrames: 4 },
  "own-target": { farScaleX: 1 / 2, farScaleY: 1 / 2 },
  "outlines-always": { farOutlines: "always" },
  "outlines-never": { farOutlines: "never" },
  "no-distant-lod": { detail: 1.25 },
  "boundary-400": { farDistance: 400 },
  "boundary-640": { farDistance: 640 },
  "far2-1x1": { far2ScaleX: 1, far2ScaleY: 1 },
} satisfies Record<string, Partial<Knobs>>;

const NIGHT = {
  "lights-0": { lights: 0 },
  "lights-30": { lights: 30 },
  "lights-256": { lights: 256 },
  "light-scale-25": { lightScale: 0.25 },
  "light-scale-50": { lightScale: 0.5 },
  "light-scale-100": { lightScale: 1 },
  "depth-culling": { lightCulling: "depth" },
  "stencil-culling": { lightCulling: "stencil" },
  "8-bit-lights": { halfFloat: false },
  "baked-shadows": { shadows: "baked" },
  "single-shadow-map": { shadows: "single" },
  "unblurred-shadows": { shadowBlur: false },
  "no-bloom": { bloom: 0 },
  "no-grade": { grade: 0 },
  "no-finish": { bloom: 0, grade: 0 },
} satisfies Record<string, Partial<Knobs>>;

const FAMILIES: [family: string, subject: Case, changes: Record<string, Partial<Knobs>>][] = [
  ["day", presetCase(SUBJECT), DAY],
  ["horizon", presetCase(HORIZON), FAR],
  ["night", nightCase("high"), NIGHT],
];

export const ABLATION_NAMES = FAMILIES.flatMap(([, , changes]) => Object.keys(changes));

/**
 * Parses a list of ablation names into cases, with the unmodified preset before each group. `all`, `day`,
 * `horizon` and `night` select whole groups.
 */
export function readAblations(text: string): Case[] {
  const choices = ["all", ...ABLATION_NAMES, ...FAMILIES.map(([family]) => family)];
  const given = readList("the ablation", text.trim() || "all", choices);
  return FAMILIES.flatMap(([family, subject, changes]) => {
    const cases = Object.entries(changes)
      .filter(([name]) => [name, family, "all"].some((word) => given.includes(word)))
      .map(([name, change]) => vary(subject, name, "ablation", change));
    return cases.length > 0 ? [subject, ...cases] : [];
  });
}
