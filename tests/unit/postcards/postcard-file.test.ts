import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { PostcardCity } from "../../../src/postcards/postcard-city.ts";
import { PostcardFlight } from "../../../src/postcards/postcard-flight.ts";
import { postcardPilot } from "../../../src/postcards/postcard-pilot.ts";
import { loadPostcards } from "../../../tools/content/postcard/load-postcards.ts";
import { catalogue, compile, LANDING, sampleFile } from "./fixtures.ts";

const HOOP = {
  name: "hoop",
  anchor: "line",
  things: [{ model: "hoop", at: [1, 0, 24] }],
  gates: [{ tag: "hoop", at: [1, 0, 24], size: [8, 8] }],
};
const BLOCK = { things: [{ block: [2, 2, 2], at: [0, 0, 24] }] };
const route = (...sections: object[]) =>
  sampleFile([], { route: [...sections, { rows: [{}, { landing: LANDING }] }] });
const goals = (goal: object) => ({ goals: [0, 1].map(() => ({ text: "Do it", ...goal })) });

it("puts a piece and its gate on the line, shifted and mirrored together", () => {
  const postcard = compile(
    sampleFile([{ use: "hoop", line: [5, 20], shift: [2, 3], mirror: true }], { pieces: [HOOP] }),
  );
  const { props, stars } = new PostcardCity(postcard, catalogue).layout(1);
  expect([props[0], postcard.gates[0]]).toMatchObject([0, 1].map(() => ({ x: 2, y: 23, z: 72 })));
  expect(stars.map(({ x }) => Math.sign(x))).toEqual([1, 1, 1, 0]);
});

it("slopes where a section meets the street, bends where a row says, and goes on for ever", () => {
  const tunnel = { stretch: "tunnel", lamps: false, rows: [{ bend: -1, repeat: 9 }] };
  const city = new PostcardCity(compile(route({ rows: [{}] }, tunnel)), catalogue);
  expect([0, 1, 4, 7, 10, 500].map((row) => city.route.row(row).phase).join()).toBe(
    "street,entry,tunnel,exit,street,street",
  );
  expect([city.route.x(48), city.route.x(8 * 48), city.route.x(1e5)]).toEqual([0, -48, -48]);
  const hasLamps = (each: PostcardCity) =>
    each.lotBeside(5, 0).props.some(({ model }) => model === "tunnel-lamp");
  const lit = new PostcardCity(compile(route({ rows: [{}] }, { ...tunnel, lamps: true })), catalogue);
  expect([hasLamps(city), hasLamps(lit)]).toEqual([false, true]);
});

it("reads a loosely written file as the clean one", () => {
  const file = sampleFile(["river-regatta", { use: "hoop", line: [5, 20] }], { pieces: [HOOP] });
  const loose = JSON.stringify(file, null, 2)
    .replace('"hour": "noon"', '"Hour": "Noon" /* or so */')
    .replace('"river-regatta"', '"River Regatta"')
    .replace('"count": 1', '"count": "1",')
    .replaceAll("\n", "\r\n");
  expect(compile(`\uFEFF${loose}`)).toEqual(compile(file));
});

it.each([
  [
    sampleFile(["river-regata"]),
    /^route.0.rows.1: there is no piece or design "river-regata"; did you mean "river-regatta"\? \(line \d+, column \d+\)$/,
  ],
  [sampleFile(["tunnel-fans"]), /is a design for the tunnel, and this section is street/],
  [sampleFile(["hoop"], { pieces: [HOOP] }), /is anchored to the line, so its row needs a "line"/],
  [sampleFile([], { pieces: [HOOP, HOOP] }), /^pieces.1.name: is already the name/],
  [
    sampleFile([{ use: "river-regatta", shift: [0, 40] }]),
    /^route.0.rows.1.use.stars.0.from.1: must be a number from 2.5 to 45/,
  ],
  [
    sampleFile([{ things: [{ model: "wickit", at: [0, 0, 0] }] }]),
    /^route.0.rows.1.things.0.model: .*did you mean "wicket"/,
  ],
  [
    sampleFile([{ things: [{ model: "wicket", at: [0, 0, 0], move: { kind: "spin", seconds: 2 } }] }]),
    /only a model in assets\/models can move/,
  ],
  [sampleFile([{ line: [24, 20] }]), /rows.1.line: must be within 20 m/],
  [sampleFile([{ bend: 1 }]), /bend: takes 7 rows, and its section has only 2 left/],
  [sampleFile([{ bend: 1 }, { bend: 1, repeat: 9 }]), /starts before the last bend ends/],
  [sampleFile([0, 1, 2].map(() => ({ bend: 2, repeat: 7 }))), /rows.3.bend: leads more than 4 columns/],
  [sampleFile(Array(8).fill({ repeat: 12 })), /longer than 90 rows/],
  [sampleFile([{ landing: LANDING }]), /is a second landing/],
  [sampleFile([], { route: [{ rows: [{}] }] }), /needs a row with a "landing"/],
  [sampleFile([], {}, { ...LANDING, at: [24, 19, 10] }), /out of the plane's reach/],
  [route({ stretch: "skyline", rows: [{ repeat: 4 }, BLOCK] }), /^route.0.rows.1: is on a slope/],
  [route({ stretch: "skyline", rows: [{}] }), /needs at least 5 rows, for its slopes/],
  [route({ stretch: "skyline", rows: [{}] }, { stretch: "tunnel", rows: [{}] }), /needs a section of street/],
  [
    sampleFile([], goals({ kind: "gates", tag: "hoop", count: 1 })),
    /^goals.0.count: is more than the 0 gates/,
  ],
  [sampleFile([], goals({ kind: "below", height: 9, metres: 500 })), /is more than the 58 m to the landing/],
  [
    sampleFile([], { leaders: [{ model: "wicket", at: [0, 0, 20] }] }),
    /^leaders.0.model: there is no "wicket.glb" in assets\/models/,
  ],
  [sampleFile([], { title: "A title that is far too long" }), /^title: is longer than 22 characters/],
])("names the field and the cause of fault %#", (file, message) => {
  expect(() => compile(file)).toThrow(message);
});

it.each([
  [["first.json"], /^assets\/postcards\/first.json: must be named like/],
  [["01-a.json", "03-b.json"], /03-b.json: must be number 2/],
  [["01-a.json", "02-a.json"], /02-a.json: has the same name/],
])("refuses the files %o", async (names, message) => {
  const root = mkdtempSync(join(tmpdir(), "postcards-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "postcards/models"), { recursive: true });
  for (const name of names) writeFileSync(join(root, "postcards", name), JSON.stringify(sampleFile()));
  await expect(loadPostcards({ catalogue, models: {}, warnings: [] }, root)).rejects.toThrow(message);
});

it("compiles the example in the docs, and the autopilot lands it", () => {
  const [, example = ""] = /```jsonc\n(.*?)```/s.exec(readFileSync("docs/postcards.md", "utf8")) ?? [];
  const flight = new PostcardFlight(new PostcardCity(compile(example), catalogue));
  const pilot = postcardPilot(flight);
  while (!flight.outcome) flight.step(pilot.command());
  expect(flight.stamps).toEqual([true, true, true]);
  expect(flight.tally.seconds).toBeGreaterThan(40);
});

it("has a command that answers --help", () => {
  const help = execFileSync(process.execPath, ["--import", "tsx", "tools/postcards/cli.ts", "--help"]);
  expect(`${help}`).toMatch(/^Usage: npm run postcards .*-h, --help/s);
});
