// Resolves one section's rows: what each uses is found, moved into place and joined to the row's own contents.

import type { Design } from "../../../src/city/chunk-design.ts";
import type { StretchName } from "../../../src/city/route/stretches.ts";
import type { Triple } from "../../../src/math/shapes.ts";
import { excerpt } from "../../../src/platform/excerpt.ts";
import type { FieldPath } from "../../../src/platform/hand-written/jsonc.ts";
import { describeField, type Source } from "../../../src/platform/hand-written/lenient-schema.ts";
import { matchName, suggestName } from "../../../src/platform/hand-written/names.ts";
import type { Models } from "../../../src/streaming/model.ts";
import { fail } from "../../lib/command.ts";
import { checkExtent, resolveModels } from "../design-file.ts";
import { type Contents, type Piece, type RowEntry, rowUsing } from "./schema.ts";

export interface Library {
  designs: readonly Design[];
  /** The models of the first download, which alone can move. */
  models: Models;
  /** Those of `assets/postcards/models/`. */
  ownModels: Models;
}

/** An entry of a section's `rows`, with everything that it uses. It may be up to three rows long. */
export interface Row extends RowEntry {
  /** Where it is in the file. */
  path: FieldPath;
}

export function toDesign(
  { rows, things, stars = [], vents, stunt }: Contents,
  name: string,
  stretch: StretchName,
  wide: boolean,
): Design {
  return {
    name,
    stretch,
    districts: [],
    beat: wide ? "set-piece" : "easy",
    rows,
    bends: true,
    things,
    stars,
    vents,
    stunt,
  };
}

function shifted(
  { rows, things, stars, vents, gates, stunt }: Contents,
  [right, up]: readonly [number, number],
): Contents {
  const move = ([x, y, z]: Triple): [number, number, number] => [x + right, y + up, z];
  return {
    rows,
    things: things.map((thing) => ({ ...thing, at: move(thing.at) })),
    stars: stars?.map(({ from, via, to, count }) => ({
      from: move(from),
      via: via && move(via),
      to: move(to),
      count,
    })),
    vents: vents.map((vent) => ({ ...vent, x: vent.x + right })),
    stunt: stunt && { ...stunt, at: move(stunt.at) },
    gates: gates.map((gate) => ({ ...gate, at: move(gate.at) })),
  };
}

export class RowResolver {
  private readonly usable = new Map<string, Contents & Partial<Design & Piece>>();

  constructor(
    private readonly source: Source,
    pieces: readonly Piece[],
    private readonly library: Library,
  ) {
    pieces.forEach((piece, index) => {
      if (matchName(piece.name, [...this.usable.keys(), ...library.designs.map(({ name }) => name)]))
        this.refuse(["pieces", index, "name"], "is already the name of a piece or a design");
      this.resolveModels(piece, ["pieces", index]);
      this.usable.set(piece.name, piece);
    });
    for (const design of library.designs) this.usable.set(design.name, { ...design, gates: [] });
  }

  resolve(given: string | RowEntry, stretch: StretchName, path: FieldPath): Row {
    const entry = typeof given === "string" ? rowUsing(given) : given;
    const usePath = typeof given === "string" ? path : [...path, "use"];
    this.resolveModels(entry, path);
    if (entry.use === undefined) {
      checkExtent(toDesign(entry, "", stretch, true), this.source, path);
      return { ...entry, path };
    }
    const names = [...this.usable.keys()];
    const use = matchName(entry.use, names);
    const found =
      this.usable.get(use ?? "") ??
      this.refuse(
        usePath,
        `there is no piece or design "${excerpt(entry.use)}"; ${suggestName(entry.use, names, "names")}`,
      );
    if ((found.stretch ?? stretch) !== stretch)
      this.refuse(usePath, `"${use}" is a design for the ${found.stretch}, and this section is ${stretch}`);
    const used = shifted(found, this.offsetOf(entry, found.anchor ?? "centre", usePath));
    const rows = Math.max(entry.rows, used.rows);
    checkExtent(toDesign({ ...entry, rows }, "", stretch, true), this.source, path);
    checkExtent(toDesign(used, "", stretch, true), this.source, usePath);
    return {
      ...entry,
      path,
      use,
      rows,
      wide: entry.wide || found.beat === "set-piece" || found.beat === "fork",
      things: [...used.things, ...entry.things],
      // The row's own stars replace those of what it uses. A line replaces a design's, but not a piece's.
      stars: entry.stars ?? (entry.line && found.beat ? undefined : used.stars),
      vents: [...used.vents, ...entry.vents],
      stunt: entry.stunt ?? used.stunt,
      gates: [...used.gates, ...entry.gates],
    };
  }

  private offsetOf(
    { line, shift, mirror, use }: RowEntry,
    anchor: Piece["anchor"],
    path: FieldPath,
  ): [number, number] {
    if (anchor === "centre") return shift;
    const [x, y] = line ?? this.refuse(path, `"${use}" is anchored to the line, so its row needs a "line"`);
    return [shift[0] + (mirror ? -x : x), shift[1] + (anchor === "line" ? y : 0)];
  }

  private resolveModels({ things }: Contents, path: FieldPath): void {
    const { models, ownModels } = this.library;
    resolveModels(things, { ...models, ...ownModels }, this.source, path);
    things.forEach((thing, index) => {
      if ("model" in thing && thing.move && thing.model in ownModels)
        this.refuse([...path, "things", index, "move"], "only a model in assets/models can move");
    });
  }

  private refuse(path: FieldPath, cause: string): never {
    return fail(describeField(this.source, path, cause));
  }
}
