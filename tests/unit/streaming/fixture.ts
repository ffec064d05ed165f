// The real city for tests. Its models are built directly from their recipes in `tools/models`, not loaded
// from glTF files.

import { City } from "../../../src/city/city.ts";
import { PRINTS } from "../../../src/city/prints.ts";
import { buildModel } from "../../../src/streaming/model.ts";
import { loadCatalogue } from "../../../tools/content/catalogue.ts";
import { Kit } from "../../../tools/models/kit.ts";
import { RECIPES } from "../../../tools/models/recipes.ts";

export function buildRecipe(recipe) {
  const kit = new Kit();
  recipe(kit);
  return buildModel(
    kit.faces.map(({ corners, uvs, colour, print, tinted, detail }) => {
      const [a, b, c, d] = corners.map(([x, y, z], index) => ({
        x,
        y,
        z,
        u: uvs[index][0],
        v: uvs[index][1],
      }));
      const triangles = (
        d
          ? [
              [a, b, c],
              [a, c, d],
            ]
          : [[a, b, c]]
      ).map((each) => ({ corners: each, colour }));
      return { triangles, textureLayer: PRINTS.indexOf(print), tinted, detail };
    }),
  );
}

const catalogue = await loadCatalogue();

export const models = Object.fromEntries(
  Object.entries(RECIPES).map(([name, recipe]) => [name, buildRecipe(recipe)]),
);

export const cityOf = (seed) => new City({ seed }, catalogue);
