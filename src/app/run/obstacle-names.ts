// What a player would call each obstacle, for the results' "You hit a water tank".

import type { City } from "../../city/city.ts";
import { rowAt } from "../../city/grid.ts";
import type { Block, Collider, Prop } from "../../city/plan.ts";
import type { Print } from "../../city/prints.ts";

type ByPrint = Partial<Record<Print, string>>;

interface Names {
  /** By the name of the model's file. */
  models: Record<string, string>;
  /** A block is named by its design and print, or else by its finish, or else by its print alone. */
  designs: Record<string, ByPrint>;
  finishes: Partial<Record<Block["finish"], string>>;
  prints: ByPrint;
  building: string;
  unknown: string;
}

/** Every word is in this table, with its article. */
export const OBSTACLE_NAMES: Names = {
  models: {
    airship: "an airship",
    ape: "the giant ape",
    "ape-arm": "the giant ape's arm",
    arch: "the arch",
    "arrow-sign": "an arrow sign",
    balloon: "a hot-air balloon",
    "banner-plane": "a banner plane",
    biplane: "a biplane",
    blimp: "a blimp",
    bridge: "the bridge",
    "bridge-stays": "the bridge's cables",
    cradle: "a window washer",
    crane: "a crane",
    crate: "a hanging crate",
    "deco-crown": "a tower's crown",
    "ferris-wheel": "the Ferris wheel",
    ferry: "a ferry",
    "flatiron-back": "the Flatiron",
    "flatiron-prow": "the Flatiron",
    freighter: "a freighter",
    gantry: "a dock crane",
    girder: "a girder",
    "glitter-ball": "a glitter ball",
    "hall-chandelier": "a chandelier",
    hoop: "a hoop",
    kite: "a kite",
    liberty: "the Statue of Liberty",
    lighthouse: "the lighthouse",
    liner: "an ocean liner",
    "mooring-mast": "a mooring mast",
    "name-board": "a station sign",
    "office-desk": "a desk",
    "office-room": "an office wall",
    "office-worker": "an office worker",
    "paper-crane": "a paper bird",
    "parade-dog": "a giant dog balloon",
    "parade-duck": "a giant duck balloon",
    "parade-elephant": "an elephant balloon",
    "parade-float": "a parade float",
    "party-popper": "a party popper",
    "pendant-lamp": "a ceiling lamp",
    pine: "a pine tree",
    pinwheel: "a pinwheel",
    proscenium: "a stage arch",
    sailboat: "a sailboat",
    skeleton: "a steel frame",
    spire: "a spire",
    "station-bay": "the station's hall",
    "station-booth": "a ticket booth",
    "station-clock": "the station clock",
    "station-front": "the station",
    "station-window": "the station's window",
    "storm-cloud": "a storm cloud",
    "subway-cab": "a subway train",
    "subway-car": "a subway train",
    "tall-ship": "a tall ship",
    "tower-crane": "a tower crane",
    "traffic-signal": "a traffic light",
    train: "a train",
    tree: "a tree",
    tug: "a tugboat",
    "vent-fan": "a fan",
    "wall-arrow": "an arrow sign",
    "water-tank": "a water tank",
    "way-rich": "an arrow sign",
    "way-safe": "an arrow sign",
    "wheel-stand": "the Ferris wheel",
    "work-wagon": "a glue wagon",
    "wrecking-ball": "a wrecking ball",
  },
  designs: {
    "avenue-billboard-towers": { bulbs: "a billboard", chevrons: "a billboard's post" },
    "avenue-canopy": { paving: "a canopy", chevrons: "a post" },
    "avenue-flatiron": { stripes: "a banner" },
    "avenue-signal-rows": { truss: "a signal gantry" },
    "avenue-signals": { truss: "a signal gantry", chevrons: "a road sign" },
    "avenue-slot": { chevrons: "the side of a slot", flute: "the side of a slot" },
    "avenue-station": { ribbon: "the departure board", bulbs: "the departure board" },
    "avenue-swoop": { banner: "a banner" },
    "brownstones-billboard": { chevrons: "a billboard" },
    "brownstones-elevated": { truss: "the elevated railway", chevrons: "a railway pillar" },
    "brownstones-hoardings": { chevrons: "a billboard" },
    "harbour-containers": { portholes: "a barge", corrugated: "a shipping container" },
    "harbour-gantry": { flute: "a pier" },
    "midtown-slot": { ribbon: "a skyscraper" },
    "park-footbridge": { stripes: "a footbridge", bricks: "a footbridge" },
    "river-lift-bridge": { loft: "the lift bridge's tower", truss: "the lift bridge" },
    "river-skim": { truss: "a low bridge", bricks: "a low bridge" },
    "site-girders": { corrugated: "a site hut" },
    "site-scaffold": { plain: "scaffolding", chevrons: "scaffolding" },
    "site-slot": { chevrons: "the side of a slot", flute: "the side of a slot" },
    "skyline-deck": { paving: "a flying carpet" },
    "skyline-fork": { bulbs: "a lit frame", chevrons: "a lit frame", stripes: "a banner" },
    "skyline-office": { paving: "a filing cabinet" },
    "skyline-slot": { chevrons: "the side of a slot", flute: "the side of a slot", plain: "a girder" },
    "skyline-swoop": { paving: "a roof" },
    "theatre-blade-signs": { jazz: "a theatre sign" },
    "theatre-curtains": { flute: "a stage curtain" },
    "tunnel-columns": { chevrons: "a pillar" },
    "tunnel-flood-gate": { corrugated: "a flood gate", chevrons: "a flood gate" },
    "tunnel-fork": { chevrons: "the dividing wall", tiles: "the dividing wall" },
    "tunnel-signal-bridge": { truss: "a signal gantry" },
    "tunnel-station": { truss: "a footbridge", plain: "a pillar" },
  },
  finishes: { house: "a building", tower: "a tower", theatre: "a theatre" },
  prints: {
    plain: "a post",
    bricks: "a brick wall",
    corrugated: "a cardboard wall",
    stripes: "a barrier",
    chevrons: "a barrier",
    truss: "a girder",
    cab: "a sky bridge",
    bulbs: "a row of lights",
    clock: "a clock",
    revue: "a billboard",
    jazz: "a billboard",
    glue: "a billboard",
    soda: "a billboard",
    hotel: "a hotel sign",
    tonight: "a theatre marquee",
    tiles: "a tiled wall",
  },
  building: "a building",
  unknown: "an obstacle",
};

/** A new model goes by its file's name, if that reads as a few plain words. */
const PLAIN_WORDS = /^[a-z]{2,12}([-_ ][a-z]{2,12}){0,2}$/i;

export function modelName(model: string): string {
  const { models, unknown } = OBSTACLE_NAMES;
  const name = models[model];
  if (typeof name === "string") return name;
  return PLAIN_WORDS.test(model) ? `the ${model.toLowerCase().replace(/[-_]/g, " ")}` : unknown;
}

export function blockName(design: string, { print, finish }: Pick<Block, "print" | "finish">): string {
  const { designs, finishes, prints, unknown } = OBSTACLE_NAMES;
  return designs[design]?.[print] ?? finishes[finish] ?? prints[print] ?? unknown;
}

/** An object may be planned with the row next to the one that it stands in. */
function rowsAround(z: number): number[] {
  return [0, -1, 1].map((offset) => rowAt(z) + offset);
}

/** The name of the design that placed a block, or "" if the city's generator did. */
function designOf(city: City, { seed, x0, z0, z1 }: Block): string {
  const layouts = rowsAround((z0 + z1) / 2).map((row) => city.layout(row));
  return (
    layouts.find(({ blocks }) => blocks.some((each) => each.seed === seed && each.x0 === x0))?.design ?? ""
  );
}

/** A collider beside the corridor does not record its object, which may be a tree and not a building. */
function propBesideCorridor(city: City, { x, y, z }: Collider): Prop | undefined {
  return rowsAround(z)
    .flatMap((row) => [-1, 1].flatMap((offset) => city.lotBeside(row, offset).props))
    .find((prop) => city.solidsOf(prop).some((solid) => solid.x === x && solid.y === y && solid.z === z));
}

export function obstacleName(city: City, collider: Collider): string {
  const obstacle = collider.obstacle ?? propBesideCorridor(city, collider);
  if (!obstacle) return OBSTACLE_NAMES.building;
  return "model" in obstacle ? modelName(obstacle.model) : blockName(designOf(city, obstacle), obstacle);
}
