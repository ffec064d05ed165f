// The table of flight tuning parameters. The simulation reads the values, and the debug overlay builds its
// sliders from the ranges.

export interface TuningEntry {
  value: number;
  min: number;
  max: number;
  meaning: string;
}

export const TUNING_TABLE = {
  startSpeed: { value: 28, min: 10, max: 60, meaning: "Cruising speed at take-off, m/s" },
  lateSpeed: { value: 55, min: 10, max: 80, meaning: "Cruising speed at the end of the ramp, m/s" },
  topSpeed: { value: 60, min: 10, max: 90, meaning: "No dive goes faster, m/s" },
  rampDistance: { value: 8000, min: 500, max: 20000, meaning: "Distance over which cruising speed rises, m" },
  sideSpeed: { value: 21, min: 5, max: 40, meaning: "Sideways speed at full stick, m/s" },
  climbSpeed: { value: 14, min: 3, max: 30, meaning: "Rate of climb at full stick, m/s" },
  diveSpeed: { value: 18, min: 3, max: 40, meaning: "Rate of descent at full stick, m/s" },
  agility: {
    value: 0.005,
    min: 0,
    max: 0.03,
    meaning: "Share of steering speed gained for each m/s over 28",
  },
  sideResponse: { value: 0.17, min: 0.02, max: 1, meaning: "Share of the gap to the stick closed each tick" },
  pitchResponse: { value: 0.14, min: 0.02, max: 1, meaning: "The same, for climbs and dives" },
  heightTrade: {
    value: 0.34,
    min: 0,
    max: 1,
    meaning: "Speed bought by each metre of dive, or spent by a climb, m/s",
  },
  surplusFade: {
    value: 0.005,
    min: 0,
    max: 0.05,
    meaning: "Share of bought or spent speed that fades each tick",
  },
  rollTicks: { value: 30, min: 10, max: 60, meaning: "Length of a roll, ticks" },
  rollRestTicks: { value: 14, min: 0, max: 90, meaning: "Wait between rolls, ticks" },
  dodgeSpeed: { value: 17, min: 0, max: 40, meaning: "Extra sideways speed at the start of a roll, m/s" },
  edgeTicks: { value: 120, min: 30, max: 300, meaning: "How long a knife-edge holds, ticks" },
  edgeSink: { value: 3.5, min: 0, max: 12, meaning: "Rate of descent on a knife-edge, m/s" },
  swoopDive: { value: 13, min: 4, max: 40, meaning: "The shortest dive for a swoop, m" },
  swoopHeight: { value: 8, min: 3, max: 20, meaning: "A swoop pulls out this near the surface, m" },
  flingSpeed: { value: 11, min: 0, max: 30, meaning: "Speed that a swoop adds, m/s" },
  flingTicks: { value: 90, min: 60, max: 300, meaning: "How long a swoop's speed lasts, ticks" },
  skimMetres: { value: 14, min: 4, max: 60, meaning: "The shortest skim, m" },
  skimThrust: { value: 7, min: 0, max: 30, meaning: "Speed that a second of skimming adds, m/s" },
  starReach: { value: 2.7, min: 1, max: 8, meaning: "A star this near is collected, m" },
  magnetReach: { value: 11, min: 1, max: 20, meaning: "The same, with a paperclip, m" },
  magnetTicks: { value: 600, min: 60, max: 1800, meaning: "How long a paperclip lasts, ticks" },
  gustSpeed: { value: 16, min: 0, max: 30, meaning: "Speed that a gust adds, m/s" },
  gustTicks: { value: 240, min: 90, max: 600, meaning: "How long a gust keeps the plane safe, ticks" },
  ventLift: { value: 22, min: 0, max: 60, meaning: "Rate of climb that steam gives for nothing, m/s" },
  span: { value: 1.05, min: 0.4, max: 1.5, meaning: "Half the width of the level plane's collider, m" },
  grazeDepth: { value: 0.9, min: 0, max: 2, meaning: "A hit no deeper than this only tears a wing, m" },
  nearMissReach: { value: 1.8, min: 0.2, max: 5, meaning: "Passing this near an obstacle pays, m" },
  threadRoom: { value: 7, min: 1, max: 14, meaning: "A gap with no more room to spare is threaded, m" },
  fadeMetres: { value: 90, min: 20, max: 600, meaning: "Safe flying that costs a ×2 multiplier, m" },
  chainMetres: { value: 150, min: 20, max: 600, meaning: "A chain ends this far after its last link, m" },
  maxMultiplier: { value: 10, min: 1, max: 20, meaning: "The highest multiplier" },
} as const satisfies Record<string, TuningEntry>;

export type TuningName = keyof typeof TUNING_TABLE;
export type Tuning = Record<TuningName, number>;

export const TUNING_NAMES = Object.keys(TUNING_TABLE) as TuningName[];

export const STANDARD_TUNING: Readonly<Tuning> = Object.fromEntries(
  TUNING_NAMES.map((name) => [name, TUNING_TABLE[name].value]),
) as Tuning;
