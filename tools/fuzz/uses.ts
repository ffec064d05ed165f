// Runs the game's own code on a value that a parser has accepted. If that throws or gives a number that
// is not finite, the parser should have refused the value, and the fuzzer reports it.

import assert from "node:assert/strict";
import { readUnfinishedPostcard, type UnfinishedPostcard } from "../../src/app/save/unfinished-postcard.ts";
import { readUnfinishedRun, restoreFlight, type UnfinishedRun } from "../../src/app/save/unfinished-run.ts";
import { CameraPath } from "../../src/bench/camera-path.ts";
import type { Route } from "../../src/bench/route.ts";
import type { Catalogue, Design } from "../../src/city/chunk-design.ts";
import { City } from "../../src/city/city.ts";
import { seededRoute } from "../../src/city/route/route.ts";
import { packCommand } from "../../src/flight/command.ts";
import { Flight } from "../../src/flight/flight.ts";
import { decodeReplay } from "../../src/flight/replay/replay-text.ts";
import { emptyTally } from "../../src/flight/tally.ts";
import { STANDARD_TUNING, type Tuning } from "../../src/flight/tuning.ts";
import type { Postcard } from "../../src/postcards/postcard.ts";
import { PostcardCity } from "../../src/postcards/postcard-city.ts";
import { PostcardFlight } from "../../src/postcards/postcard-flight.ts";
import { countStamps, mergeAlbums } from "../../src/progress/album.ts";
import { findGhost } from "../../src/progress/ghosts.ts";
import { baselineOf, RunProgress } from "../../src/progress/run-progress.ts";
import { listChanges } from "../../src/progress/save-export.ts";
import { freshSave, readSave, type Save, writeSave } from "../../src/progress/save-format.ts";
import { Governor } from "../../src/quality/governor/governor.ts";
import { LADDER } from "../../src/quality/ladder.ts";
import { packModels, unpackModels } from "../../src/streaming/model-pack.ts";
import { fitColliders, type ImportedModel } from "../content/model/import-model.ts";
import { MAX_TRIANGLES } from "../content/model/triangle-budget.ts";

const FLOWN_TICKS = 30;

function assertFinite(what: string, figures: object): void {
  assert(Object.values(figures).every(Number.isFinite), `${what} is not finite: ${JSON.stringify(figures)}`);
}

function fly(flight: Flight): void {
  for (let tick = 0; tick < FLOWN_TICKS; tick++) flight.step(packCommand(0.5, -1, tick === 0));
  assertFinite("the flight", { ...flight.plane, ...flight.tally, score: flight.score });
}

export function flyIn(city: City, start = 0, tuning: Partial<Tuning> = {}): void {
  fly(new Flight(city, { start, immortal: true, tuning: { ...STANDARD_TUNING, ...tuning } }));
}

function assertReadsBack(save: Save): void {
  assert.equal(typeof readSave(writeSave(save)), "object", "the save could not be read back");
}

export function useSave(save: Save): void {
  assert(LADDER[new Governor(LADDER, save.qualityLevel).level], "the governor has no quality level");
  listChanges(freshSave(), save);
  const album = mergeAlbums(save.album, save.album);
  assert.equal(countStamps({ album }), countStamps(save), "merging the album with itself changed it");
  for (const ghost of save.ghosts.slice(0, 2)) findGhost(save, ghost);
  const category = { day: Math.min(save.daily.day + 1, Number.MAX_SAFE_INTEGER), isAssisted: false };
  const figures = { score: 0, tally: emptyTally() };
  const progress = new RunProgress("run", baselineOf(save, category), category, figures);
  Object.assign(figures.tally, { stars: 12, metres: 345.6 });
  progress.write(save);
  assertReadsBack(save);
}

export function useSavedRun(saved: UnfinishedRun, catalogue: Catalogue): void {
  const { flight } = restoreFlight(saved, new City({ seed: saved.seed }, catalogue), STANDARD_TUNING);
  const save = freshSave();
  const category = { day: saved.day, isAssisted: saved.assist < 1 };
  const progress = new RunProgress(saved.id, saved.opening ?? baselineOf(save, category), category, flight);
  fly(flight);
  progress.write(save);
  assertReadsBack(save);
  assert(readUnfinishedRun(JSON.stringify(saved)), "the run could not be read back");
}

export function useSavedPostcard(saved: UnfinishedPostcard): void {
  for (const text of [saved.replay, saved.challenge ?? ""]) decodeReplay(text);
  assert(readUnfinishedPostcard(JSON.stringify(saved)), "the postcard could not be read back");
}

export function useRoute(route: Route): void {
  const path = new CameraPath(route, seededRoute(0));
  for (const share of [0, 0.3, 1, 2.5])
    assertFinite("the pose", path.poseAt(Math.floor(path.frames * share)));
}

export function useModel({ model, colliders, triangles }: ImportedModel): void {
  assert(triangles <= MAX_TRIANGLES, `${triangles} triangles were accepted`);
  const shipped = unpackModels(JSON.parse(JSON.stringify(packModels({ model })))).model;
  for (const { corners, colour } of [...model.faces, ...(shipped?.faces ?? [])]) {
    assert(Number.isInteger(colour) && colour >= 0 && colour <= 0xffffff, `${colour} is not a colour`);
    for (const corner of corners) assertFinite("a corner", corner);
  }
  for (const { x, y, z, half } of colliders.length > 0 ? colliders : fitColliders(model))
    assertFinite("a collider", [x, y, z, half.x, half.y, half.z]);
}

export function useDesign(design: Design, catalogue: Catalogue): void {
  const designs = [...catalogue.designs, design];
  const city = new City({ seed: "fuzz", preview: design.name }, { ...catalogue, designs });
  for (const row of [4, 5]) {
    const numbers = JSON.stringify([city.layout(row), city.lot(row, 0)], (_key, value) =>
      typeof value === "number" && !Number.isFinite(value) ? "not finite" : value,
    );
    assert(!numbers.includes("not finite"), `row ${row} holds a number that is not finite`);
  }
  flyIn(city, 225);
}

export function usePostcard(postcard: Postcard, catalogue: Catalogue): void {
  const city = new PostcardCity(postcard, catalogue);
  for (const { x, y, z, turns } of city.leaders(100)) assertFinite("a leader", [x, y, z, turns]);
  for (const { row } of postcard.course.placements)
    for (const { x, y, z } of city.layout(row).stars) assertFinite("a star", [x, y, z]);
  fly(new PostcardFlight(city, { start: postcard.landing.z - 5, immortal: true }));
}
