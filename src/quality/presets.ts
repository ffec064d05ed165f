// Presets: named, fixed sets of knobs. So that they compare fairly, all use the same city, shaders, textures,
// frustum culling and front-to-back order. Only `extended`, `horizon` and the players' tiers use coarse LODs and the PVS
// (potentially visible sets).

import { DEFAULT_KNOBS, HORIZON_KNOBS, type Knobs } from "./knobs.ts";
import { TIERS } from "./ladder.ts";

const BASELINE: Knobs = { ...DEFAULT_KNOBS, coarseCells: false, occlusion: false };

export const PRESETS = {
  plain: { ...BASELINE, farLayers: 0, viewDistance: 240 },
  "plain-far": { ...BASELINE, farLayers: 0 },
  classic: { ...BASELINE, viewDistance: 420 },
  "three-layer": { ...BASELINE, farLayers: 2, nearDistance: 150, farScaleY: 0.5, viewDistance: 450 },
  extended: DEFAULT_KNOBS,
  horizon: HORIZON_KNOBS,
  ...TIERS,
} satisfies Record<string, Readonly<Knobs>>;

export type PresetName = keyof typeof PRESETS;

export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];
