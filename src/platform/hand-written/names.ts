// Matches a name that a person typed against the known ones, and suggests the nearest when none matches.

import { distance } from "fastest-levenshtein";

const BRITISH_SPELLINGS = [
  ["color", "colour"],
  ["gray", "grey"],
  ["harbor", "harbour"],
  ["theater", "theatre"],
  ["curb", "kerb"],
] as const;

/** A longer name is nowhere near a known one, and its edit distance is not worth computing. */
const MAX_COMPARED_LENGTH = 100;

/** The form in which names are compared: lower case, British spelling, and no spaces, `_` or `-`. */
export function normaliseName(name: string): string {
  const bare = name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_-]/g, "");
  return BRITISH_SPELLINGS.reduce((text, [american, british]) => text.replaceAll(american, british), bare);
}

/** The known name that `typed` means. An exact match wins over one that differs in case or spelling. */
export function matchName(typed: string, known: readonly string[]): string | undefined {
  if (known.includes(typed)) return typed;
  const wanted = normaliseName(typed);
  return known.find((name) => normaliseName(name) === wanted);
}

/** The known name with the least edit distance, unless more than half of it would have to change. */
export function nearestName(typed: string, known: readonly string[]): string | undefined {
  const wanted = normaliseName(typed.slice(0, MAX_COMPARED_LENGTH));
  const sorted = (text: string): string => [...text].sort().join("");
  let nearest: string | undefined;
  let leastCost = Infinity;
  for (const name of known) {
    const candidate = normaliseName(name);
    // Levenshtein distance counts two swapped letters as two edits, so anagrams get a discount.
    const cost = distance(wanted, candidate) - (sorted(wanted) === sorted(candidate) ? 1 : 0);
    if (cost < leastCost && cost <= Math.max(wanted.length, candidate.length) / 2)
      [nearest, leastCost] = [name, cost];
  }
  return nearest;
}

const MAX_LISTED_NAMES = 50;

/** The end of a message about an unknown name: the nearest known name, or else a list of them. */
export function suggestName(typed: string, known: readonly string[], plural: string): string {
  const nearest = nearestName(typed, known);
  if (nearest !== undefined) return `did you mean "${nearest}"?`;
  const more = known.length > MAX_LISTED_NAMES ? ` and ${known.length - MAX_LISTED_NAMES} more` : "";
  return `the ${plural} are: ${known.slice(0, MAX_LISTED_NAMES).join(", ")}${more}`;
}
