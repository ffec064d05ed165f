// Lays out every screen on every shape, and checks that its cards are apart, inside the safe area and within reach.

import { describe, expect, test, vi } from "vitest";
import { PAPERS, PLANES } from "../../../src/flight/plane-kinds.ts";
import { activeMissions, MISSIONS, rankOf } from "../../../src/progress/missions.ts";
import { listChanges } from "../../../src/progress/save-export.ts";
import { freshSave } from "../../../src/progress/save-format.ts";
import {
  bannerSpec,
  countdownSpec,
  HUD_UNIT_RANGE,
  hudSpecs,
  lessonSpec,
} from "../../../src/ui/hud-cards.ts";
import { createLayout } from "../../../src/ui/layout.ts";
import { offerToContinue } from "../../../src/ui/menus/continue.ts";
import { hangarMenu, hangarView } from "../../../src/ui/menus/hangar.ts";
import { importMenu } from "../../../src/ui/menus/import.ts";
import { IOS_STEPS, installMenu } from "../../../src/ui/menus/install.ts";
import { titleOffer } from "../../../src/ui/menus/install-update-button.ts";
import { missionsMenu } from "../../../src/ui/menus/missions.ts";
import { pauseMenu } from "../../../src/ui/menus/pause.ts";
import { replayMenu } from "../../../src/ui/menus/replay.ts";
import { resultsMenu } from "../../../src/ui/menus/results.ts";
import { saveTextMenu } from "../../../src/ui/menus/save-text.ts";
import { settingsMenu } from "../../../src/ui/menus/settings.ts";
import { shareMenu } from "../../../src/ui/menus/share.ts";
import { titleMenu } from "../../../src/ui/menus/title.ts";
import { noticeSpec } from "../../../src/ui/notices.ts";
import { photoMenu, viewfinderArea } from "../../../src/ui/photo/photo-menu.ts";
import { albumMenu } from "../../../src/ui/postcards/album-menu.ts";
import { DISTRICT_ART } from "../../../src/ui/postcards/art.ts";
import { cardMenu } from "../../../src/ui/postcards/card-menu.ts";
import { postcardResultsMenu } from "../../../src/ui/postcards/results-menu.ts";

// Text is measured at 100 px, where the font's letters are about 52 px wide.
const context = { measureText: (text) => ({ width: 52 * text.length }) };
vi.stubGlobal("document", { createElement: () => ({ getContext: () => context }) });

const SHAPES = [
  ["9:32", 360, 1280],
  ["9:20 with a notch", 360, 800, { top: 47, bottom: 34 }],
  ["9:16", 320, 568],
  ["3:4", 768, 1024],
  ["1:1", 600, 600],
  ["4:3", 1024, 768],
  ["16:9", 640, 360],
  ["16:9, large", 1920, 1080],
  ["20:9 with a notch", 844, 390, { left: 47, right: 47, bottom: 21 }],
  ["32:9", 1280, 360],
  ["32:9, large", 3840, 1080],
].map(([name, width, height, insets]) => ({
  name,
  width,
  height,
  ratio: 1,
  top: 0,
  right: 0,
  bottom: 0,
  left: 0,
  ...insets,
}));

const action = (name) => [name, () => {}];
const done = action("Done");
const save = freshSave();
const [missions, rank] = [activeMissions(save), rankOf(save)];

function title(layout) {
  const summary = {
    tag: "Challenge: beat 12,345",
    detail: "Race their ghost in the Swallow",
    rank,
    stars: 1200,
    streak: 0,
    canShop: false,
  };
  const others = ["Daily", "Zen", "Hangar", "Settings"].map(action);
  return [
    ...titleMenu(layout, summary, {
      fly: action("Fly"),
      postcards: action("Postcards"),
      missions: action("Missions"),
      others,
    }),
    ...titleOffer(layout, action("Install"), action("Watch")),
  ];
}

function results(layout, offer) {
  const earnings = { missions, stars: 30, rank, isNewRank: false, canShop: false };
  const summary = {
    heading: "Crumpled!",
    cause: "You hit a water tank",
    score: 1234,
    distance: 900,
    stars: 9,
    bestMultiplier: 2,
    standing: "Best 2,000",
    earnings,
  };
  return resultsMenu(layout, summary, {
    again: action("Fly again"),
    watch: action("Watch"),
    others: ["Home", "Hangar", "Challenge"].map(action),
    offer,
  });
}

/** Without the playhead, which rides on the timeline. */
function replay(layout) {
  const film = { seconds: 1200, feat: { at: 0.5, caption: "Saved by tape! +2,000" } };
  return replayMenu(layout, film, { timeline: {}, onToggle() {}, photo: action("Photo"), done }).slice(0, -1);
}

const postcard = { number: 18, title: "Message in a Bottle", idea: "", district: "harbour", hour: "noon" };
const stamps = [1, 2, 3].map((each) => ({ text: `Goal ${each}`, isEarned: true }));

function album(layout) {
  const cards = Array(3).fill({ postcard, stamps, stampsToGo: 0, picture: () => null, onOpen() {} });
  const pages = Object.keys(DISTRICT_ART).map((district) => ({
    title: "The Building Site",
    district,
    cards,
    onShow() {},
  }));
  return albumMenu(layout, { pages, shown: pages[0], next: action("Open No. 18"), done });
}

/** Its first card is the picture, which lies under the photograph's border. */
function postcardResults(layout) {
  const summary = {
    district: "harbour",
    heading: "Delivered!",
    cause: "You reached the roof",
    standing: "1 point",
    news: "News",
    stamps,
  };
  const others = ["Postcards", "Fly again", "Challenge"].map(action);
  return postcardResultsMenu(
    layout,
    summary,
    { again: action("Next"), watch: action("Watch"), others },
    { onStamped() {} },
  );
}

const MENUS = {
  album,
  "postcard's card": (layout) =>
    cardMenu(
      layout,
      { postcard, district: "The Harbour", stamps, note: "Best 1,000" },
      action("Fly"),
      ["Postcards", "Watch", "Continue"].map(action),
    ),
  "postcard's results": (layout) => postcardResults(layout).cards.slice(1),
  title,
  continue: (layout) => offerToContinue(layout, title(layout), "Daily · 1.2 km", () => {}, action("Fly")),
  pause: (layout) =>
    pauseMenu(
      layout,
      { score: 1, distance: 1, list: () => [] },
      action("Resume"),
      ["Home", "Settings", "Photo"].map(action),
    ),
  results: (layout) => results(layout, null).cards,
  replay,
  "results with Install": (layout) => results(layout, action("Install")).cards,
  hangar: (layout) => hangarMenu(layout, { save, plane: PLANES[1], paper: PAPERS[0] }, done),
  settings: (layout) =>
    settingsMenu(layout, save.settings, {
      onExport() {},
      onImport() {},
      extras: [action("Recentre tilt")],
      done,
      note: "",
    }),
  missions: (layout) => missionsMenu(layout, missions, rank, done),
  install: (layout) => installMenu(layout, IOS_STEPS, done, action("Export save")),
  import: (layout) =>
    importMenu(layout, listChanges(save, { ...save, best: 9, stars: 9 }), action("Import"), action("Cancel")),
  saveText: (layout) => saveTextMenu(layout, "", () => {}, done, ["Copy save", "Paste save"].map(action)),
  photo: (layout) => photoMenu(layout, { hour: "day", postcard: null, caption: "" }, { save() {} }),
  challenge: (layout) => shareMenu(layout, "", done),
};

const label = (card) => card.name ?? card.parts?.find((part) => part.text)?.text ?? "?";

/** Rounding and the cards' uneven edges hide an overlap this small, in layout units. */
const SLACK = 0.5;

const overlaps = (a, b) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 - SLACK &&
  Math.abs(a.y - b.y) < (a.height + b.height) / 2 - SLACK;

const contains = (a, b) =>
  Math.abs(a.x - b.x) <= (a.width - b.width) / 2 + SLACK &&
  Math.abs(a.y - b.y) <= (a.height - b.height) / 2 + SLACK;

/** A control may lie wholly on a sheet. */
function faultsOf(layout, specs) {
  const cards = specs.filter(({ isFlat }) => !isFlat);
  return cards.flatMap((card, index) => [
    ...(contains(layout, card) ? [] : [`${label(card)} is outside`]),
    ...cards
      .slice(0, index)
      .filter((under) => overlaps(under, card) && !(under.role === "heading" && contains(under, card)))
      .map((under) => `${label(card)} covers ${label(under)}`),
  ]);
}

describe.each(SHAPES)("at $name", (viewport) => {
  const layout = createLayout(viewport);

  test("no menu's cards overlap or leave the safe area", () => {
    const faults = Object.entries(MENUS).flatMap(([name, menu]) =>
      faultsOf(layout, menu(layout)).map((fault) => `${name}: ${fault}`),
    );
    expect(faults).toEqual([]);
  });

  test.runIf(viewport.height > 2 * viewport.width)("every main button is near the bottom", () => {
    for (const [name, menu] of Object.entries(MENUS)) {
      const main = menu(layout).find(({ isMain, onPress }) => isMain && onPress) ?? menu(layout).at(-1);
      expect(layout.bottom - main.y, name).toBeLessThan(200);
    }
  });

  test("a notice covers no button on the title or the pause screen", () => {
    const notice = noticeSpec("Challenge link copied. Paste it to a friend.", layout, false);
    const buttons = [...MENUS.pause(layout), ...title(layout)].filter(({ onPress }) => onPress);
    expect(buttons.filter((card) => overlaps(card, notice)).map(label)).toEqual([]);
  });

  test("nothing covers or dims the photograph of a crash, or the plane in the hangar", () => {
    for (const offer of [null, action("Install")]) {
      const { cards, picture } = results(layout, offer);
      expect(cards.filter((card) => overlaps(card, picture)).map(label)).toEqual(["You hit a water tank"]);
      expect(Math.min(picture.width, picture.height)).toBeGreaterThan(135);
    }
    const { x, y } = hangarView(layout);
    expect(MENUS.hangar(layout).filter((card) => overlaps(card, { x, y, width: 180, height: 180 }))).toEqual(
      [],
    );
  });

  test("the album's postcards are large, and nothing covers the photograph of a landing", () => {
    for (const { width, height } of album(layout).filter(({ name }) => name?.startsWith("Postcard 18")))
      expect(width * height).toBeGreaterThan(36_000);
    const { cards, picture } = postcardResults(layout);
    const over = cards.slice(1).filter((card) => !card.isFlat && overlaps(card, picture));
    expect(over.map(label)).toEqual(["You reached the roof"]);
    expect(Math.min(picture.width, picture.height)).toBeGreaterThan(135);
  });

  test("Photo's viewfinder is large, and in the middle of the screen", () => {
    const { x, y, width, height } = viewfinderArea(layout);
    expect([2 * x, 2 * y]).toEqual([layout.screen.width, layout.screen.height]);
    expect(Math.min(width, height)).toBeGreaterThan(250);
  });

  test("the replay's controls leave the middle of the picture clear", () => {
    const { width, height } = layout.screen;
    const middle = { x: width / 2, y: height / 2, width, height: 0.45 * height };
    expect(replay(layout).filter((card) => overlaps(card, middle))).toEqual([]);
  });

  test("the HUD's cards are apart, and clear of the plane and the way ahead", () => {
    const hud = createLayout(viewport, HUD_UNIT_RANGE);
    // The goals take the place of the stars, and are larger.
    const { needle, flyingStar, popUp, chain, stars, ...fixed } = hudSpecs(hud);
    const longest = MISSIONS.map(({ text }) => `Done: ${text}`).sort((a, b) => b.length - a.length)[0];
    const notice = noticeSpec(
      "This challenge was made in another version of the game, so its score is unchecked.",
      layout,
      true,
    );
    for (const field of ["x", "y", "width", "height"]) notice[field] *= layout.unit / hud.unit;
    const { width, height } = hud.screen;
    const wayAhead = {
      name: "the way ahead",
      x: hud.x,
      y: 0.55 * height,
      width: Math.min(width * 0.5, hud.width - 60),
      height: 0.4 * height,
    };
    for (const messages of [
      [lessonSpec(hud, "arrows", "Arrows or drag to steer"), popUp, chain],
      [bannerSpec(hud, { text: longest, icon: "tick" }), popUp, chain],
      [countdownSpec(hud, 3)],
    ])
      expect(faultsOf(hud, [wayAhead, ...Object.values(fixed), ...messages, notice])).toEqual([]);
  });
});
