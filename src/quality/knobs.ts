// The table of render settings, called knobs. Presets, the governor, the URL, the overlay and the benchmark
// all read it. Layers are defined by the boundaries between them, so no setting can leave a gap between two
// layers.

export type Knob = { meaning: string } & (
  | { kind: "number"; value: number; min: number; max: number; step: number }
  | { kind: "flag"; value: boolean }
  | { kind: "choice"; value: string; choices: readonly string[] }
);

/** Layer masks: what a layer draws in addition to large objects and obstacles, which every layer draws. */
const MASKS = ["all", "decoration", "pickups", "large"] as const;
export type MaskName = (typeof MASKS)[number];

export const MAX_LIGHTS = 256;

type KnobOf<Kind extends Knob["kind"]> = Extract<Knob, { kind: Kind }>;

function number(value: number, min: number, max: number, step: number, meaning: string): KnobOf<"number"> {
  return { kind: "number", value, min, max, step, meaning };
}

function flag(value: boolean, meaning: string): KnobOf<"flag"> {
  return { kind: "flag", value, meaning };
}

function choice<const T extends string>(
  value: NoInfer<T>,
  choices: readonly T[],
  meaning: string,
): KnobOf<"choice"> & { value: T } {
  return { kind: "choice", value, choices, meaning };
}

export const KNOB_TABLE = {
  viewDistance: number(960, 120, 1920, 1, "Where the view and the haze end, m"),
  farLayers: number(1, 0, 2, 1, "Number of far layers"),
  nearDistance: number(120, 40, 960, 1, "Where the near layer ends and the first far layer begins, m"),
  nearScale: number(1, 0.25, 1, 0, "Near layer's width and height, as a share of the canvas"),
  nearMask: choice("all", MASKS, "What the near layer draws besides large things"),
  farScaleX: number(0.5, 0.05, 1, 0, "First far layer's width, as a share of the canvas"),
  farScaleY: number(0.25, 0.05, 1, 0, "First far layer's height, as a share of the canvas"),
  farMask: choice("large", MASKS, "What the first far layer draws besides large things"),
  farDistance: number(330, 80, 1900, 1, "With two far layers, where the second begins, m"),
  far2ScaleX: number(1 / 3, 0.05, 1, 0, "Second far layer's width, as a share of the canvas"),
  far2ScaleY: number(1 / 3, 0.05, 1, 0, "Second far layer's height, as a share of the canvas"),
  far2Mask: choice("large", MASKS, "What the second far layer draws besides large things"),
  reuseFrames: number(1, 1, 8, 1, "Most frames that one picture of the farthest layer is reprojected for"),
  farOutlines: choice(
    "always",
    ["always", "aloft", "never"],
    "When a far layer has fold lines and ambient occlusion; a reused one never does",
  ),
  coarseCells: flag(true, "Draw the distance from merged, simplified cells"),
  detail: number(1, 0.5, 4, 0, "How far the finer cells reach, as a multiple of the usual"),
  occlusion: flag(true, "Skip cells that the visibility sets rule out"),
  effects: number(1, 0, 1, 0, "Share of the harmless movers that is drawn"),
  haze: number(0.1, 0, 0.95, 0, "Where the haze begins, as a share of the view distance"),
  fieldOfView: number(
    65,
    40,
    100,
    1,
    "Field of view of a square screen, degrees; other shapes show the same area",
  ),
  antialias: flag(false, "Multisample the near layer four times"),
  farAntialias: flag(false, "Multisample the far layers four times"),
  sharpen: flag(false, "Sharpen a scaled near layer as it is stretched"),
  time: choice("cycle", ["cycle", "day", "dusk", "night", "dawn"], "Pins the time of day"),
  lights: number(0, 0, MAX_LIGHTS, 1, "Number of point lights drawn at night; 0 skips the light pre-pass"),
  lightScale: number(
    0.35,
    0.1,
    1,
    0,
    "G-buffer's and light buffer's width and height, as a share of the near layer's",
  ),
  lightCulling: choice("depth", ["depth", "stencil"], "How a light skips the pixels that it cannot reach"),
  halfFloat: flag(true, "Keep the light buffer in half floats, where the device can; else in 8 bits"),
  shadows: choice(
    "baked",
    ["baked", "single", "cascades"],
    "Live shadows besides the baked: none, one map, or four",
  ),
  shadowBlur: flag(true, "Blur the live shadows"),
  bloom: number(0, 0, 2, 0, "Strength of the bloom at night"),
  grade: number(0, 0, 1, 0, "Strength of the filmic curve and photo filter at night"),
  hud: flag(true, "Draw the HUD"),
} satisfies Record<string, Knob>;

export type KnobName = keyof typeof KNOB_TABLE;

export type Knobs = {
  [Name in KnobName]: (typeof KNOB_TABLE)[Name] extends { choices: unknown; value: infer Choice }
    ? Choice
    : (typeof KNOB_TABLE)[Name]["value"];
};

export const KNOB_NAMES = Object.keys(KNOB_TABLE) as KnobName[];

export const DEFAULT_KNOBS: Readonly<Knobs> = Object.fromEntries(
  KNOB_NAMES.map((name) => [name, KNOB_TABLE[name].value]),
) as Knobs;

/** The `horizon` preset, which the quality ladder also starts from. */
export const HORIZON_KNOBS: Readonly<Knobs> = {
  ...DEFAULT_KNOBS,
  viewDistance: 1920,
  farLayers: 2,
  nearDistance: 98,
  farScaleX: 1,
  farScaleY: 1,
  farOutlines: "aloft",
  farDistance: 480,
  far2ScaleX: 0.7,
  far2ScaleY: 0.45,
  reuseFrames: 8,
};
