// The game's postcards, and small ones compiled from a few fields.

import { type Command, NEUTRAL_COMMAND } from "../../../src/flight/command.ts";
import type { Postcard } from "../../../src/postcards/postcard.ts";
import { PostcardCity } from "../../../src/postcards/postcard-city.ts";
import { PostcardFlight } from "../../../src/postcards/postcard-flight.ts";
import { ASSETS, loadContent } from "../../../tools/content/catalogue.ts";
import { loadPostcards } from "../../../tools/content/postcard/load-postcards.ts";
import { readPostcard } from "../../../tools/content/postcard/postcard-file.ts";

const content = await loadContent(ASSETS, { skipsValidator: true });

export const { catalogue } = content;
// Computing the real version takes a second, and any number serves here.
catalogue.rules = 1;
export const { postcards, library, warnings } = await loadPostcards(content, ASSETS, {
  skipsValidator: true,
});

/** A plane that is left alone flies at x = 0 and y = 22, and so lands here. */
export const LANDING = { name: "the roof", at: [0, 19, 10], size: [12, 6, 20] };

const CATCH_A_STAR = { kind: "do", text: "Catch a star", feat: "stars", count: 1 };

/** A file with `rows` between an empty row and the landing. */
export function sampleFile(rows: unknown[] = [], fields: object = {}, landing: object = LANDING) {
  return {
    title: "Sample",
    idea: "Land.",
    district: "river",
    hour: "noon",
    goals: [CATCH_A_STAR, CATCH_A_STAR],
    route: [{ rows: [{}, ...rows, { landing }] }],
    ...fields,
  };
}

export function compile(file: object | string): Postcard {
  const text = typeof file === "string" ? file : JSON.stringify(file, null, 1);
  return readPostcard(7, "sample", Buffer.from(text), library);
}

export function flyToEnd(
  postcard: Postcard,
  pilot: (flight: PostcardFlight) => Command = () => NEUTRAL_COMMAND,
  assist = 1,
): PostcardFlight {
  const flight = new PostcardFlight(new PostcardCity(postcard, catalogue), { assist });
  while (!flight.outcome) flight.step(pilot(flight));
  return flight;
}
