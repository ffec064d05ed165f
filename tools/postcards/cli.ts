// `npm run postcards`: proves that every stamp can be earned, records those flights, and measures the difficulty.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { PostcardCity } from "../../src/postcards/postcard-city.ts";
import { ASSETS, loadContent } from "../content/catalogue.ts";
import { loadPostcards } from "../content/postcard/load-postcards.ts";
import { fail, runCommand } from "../lib/command.ts";
import { parseCommandLine, wholeNumber } from "../lib/command-line.ts";
import { type Difficulty, measureNovice, percentLanded, plotDifficulty, targetOf } from "./difficulty.ts";
import {
  areCurrent,
  findFaults,
  flyRecorded,
  readRecordedFlights,
  recordFlights,
  secondsOf,
  writeRecordedFlights,
} from "./recorded-flights.ts";

const MAX_NUMBER = 99;
const MAX_FLIGHTS = 10_000;

await runCommand(async () => {
  const { flags } = parseCommandLine({
    invocation: "npm run postcards --",
    summary:
      "Has model pilots earn every stamp, records their flights for the tests, and measures how often the novice lands.",
    flags: {
      only: {
        value: "N,N",
        meaning: "which postcards (default: all)",
        parse: (text: string) => text.split(",").map(wholeNumber(1, MAX_NUMBER)),
      },
      flights: {
        value: "N",
        meaning: "the novice's flights of each; 0 for none",
        default: "100",
        parse: wholeNumber(0, MAX_FLIGHTS),
      },
      plot: {
        value: "FILE",
        meaning: "where to write the novice's curve",
        default: "out/postcards.svg",
        parse: (path: string) => (/\.svg$/i.test(path) ? path : fail("must name an .svg file")),
      },
    },
    notes:
      "Flights are recorded again when a postcard's rules have changed. Exits with 1 if a stamp or a target is missed.",
  });
  const content = await loadContent(ASSETS, { skipsValidator: true });
  const { postcards, warnings } = await loadPostcards(content, ASSETS, { skipsValidator: true });
  for (const warning of warnings) console.warn(warning);
  const absent = flags.only?.find((number) => number > postcards.length);
  if (absent) fail(`--only: there is no postcard ${absent}; they go from 1 to ${postcards.length}.`);

  const earlier = readRecordedFlights();
  const recorded = Object.fromEntries(postcards.map(({ id }) => [id, earlier[id] ?? []]));
  const results: Difficulty[] = [];
  for (const postcard of postcards.filter(({ number }) => flags.only?.includes(number) ?? true)) {
    // The work is synchronous. Yielding lets the command exit if its output pipe has closed.
    await setImmediate();
    const { id, number, title } = postcard;
    const city = new PostcardCity(postcard, content.catalogue);
    const texts = areCurrent(earlier[id] ?? [], city) ? (earlier[id] ?? []) : recordFlights(city);
    const flights = texts.map((text) => flyRecorded(text, city));
    recorded[id] = texts;
    const faults = findFaults(city, flights);
    const facts = [
      `stamps in ${flights.map((flight) => `${secondsOf(flight).toFixed(0)} s`).join(" and ") || "no flight"}`,
    ];
    if (flags.flights > 0) {
      const result = measureNovice(city, flags.flights);
      const [low, high] = targetOf(number, postcards.length) ?? [0, 100];
      results.push(result);
      facts.push(`novice lands ${result.landed} of ${result.flights}, and misses ${result.missed}`);
      if (percentLanded(result) < low || percentLanded(result) > high)
        faults.push(`the novice should land ${low}% to ${high}%`);
    }
    console.log(`${faults.length > 0 ? "MISSED" : "ok    "} ${number}. ${title}: ${facts.join("; ")}`);
    for (const fault of faults) console.log(`       ${fault}`);
    if (faults.length > 0) process.exitCode = 1;
  }
  writeRecordedFlights(recorded);
  if (results.length === 0) return;
  mkdirSync(dirname(flags.plot), { recursive: true });
  writeFileSync(flags.plot, plotDifficulty(results));
  console.log(`Plot: ${flags.plot}`);
});
