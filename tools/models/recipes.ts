// The game's own models. Each is a recipe: a function that adds faces and colliders to a mesh builder.
// `npm run models` writes them to `assets/models/` and `assets/postcards/models/`.

import { AIRBORNE } from "./aloft/airborne.ts";
import { OFFICE } from "./aloft/office.ts";
import { TOWER_TOPS } from "./aloft/towers.ts";
import { CUTOUTS } from "./cutouts.ts";
import { FLYERS } from "./flyers.ts";
import { writeGlb } from "./glb.ts";
import { Kit, type Recipes } from "./kit.ts";
import { LANDMARKS } from "./landmarks.ts";
import { MACHINES } from "./machines.ts";
import { PARK } from "./park.ts";
import { LANDINGS } from "./postcards/landings.ts";
import { POSTCARD_PROPS } from "./postcards/props.ts";
import { printSeams } from "./seams.ts";
import { AVENUE } from "./set-pieces/avenue.ts";
import { FLATIRON } from "./set-pieces/flatiron.ts";
import { GREAT_TREES } from "./set-pieces/great-trees.ts";
import { STATION } from "./set-pieces/station.ts";
import { WATERFRONT } from "./set-pieces/waterfront.ts";
import { SILHOUETTES } from "./silhouettes.ts";
import { STREET } from "./street.ts";
import { SUBWAY } from "./subway.ts";
import { VEHICLES } from "./vehicles.ts";

const SHAPES: Recipes = {
  ...FLYERS,
  ...AIRBORNE,
  ...TOWER_TOPS,
  ...OFFICE,
  ...STREET,
  ...AVENUE,
  ...FLATIRON,
  ...STATION,
  ...WATERFRONT,
  ...PARK,
  ...GREAT_TREES,
  ...CUTOUTS,
  ...VEHICLES,
  ...MACHINES,
  ...LANDMARKS,
  ...SILHOUETTES,
  ...SUBWAY,
};

function withSeams(shapes: Recipes): Recipes {
  return Object.fromEntries(
    Object.entries(shapes).map(([name, build]) => [
      name,
      (kit: Kit) => {
        build(kit);
        printSeams(kit);
      },
    ]),
  );
}

export const RECIPES = withSeams(SHAPES);

/** These are downloaded with the postcards. */
export const POSTCARD_RECIPES = withSeams({ ...LANDINGS, ...POSTCARD_PROPS });

/** The recipes of each folder of `assets/`. */
const FOLDERS = { models: RECIPES, "postcards/models": POSTCARD_RECIPES };

/** The bytes of each `.glb`, by its path in `assets/`. */
export async function buildRecipeFiles(): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  for (const [folder, recipes] of Object.entries(FOLDERS)) {
    for (const [name, recipe] of Object.entries(recipes)) {
      const kit = new Kit();
      recipe(kit);
      files.set(`${folder}/${name}.glb`, await writeGlb(name, kit));
    }
  }
  return files;
}
