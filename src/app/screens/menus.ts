// Each menu: what it shows, and what its buttons do.

import { shareLink } from "../../platform/share.ts";
import { liveMissions, rankOf } from "../../progress/missions.ts";
import type { Menu } from "../../ui/gui.ts";
import type { Action } from "../../ui/menus/buttons.ts";
import { offerToContinue } from "../../ui/menus/continue.ts";
import { hangarScreen } from "../../ui/menus/hangar.ts";
import { resultsOffer, titleOffer } from "../../ui/menus/install-update-button.ts";
import { missionsScreen } from "../../ui/menus/missions.ts";
import { pauseScreen } from "../../ui/menus/pause.ts";
import { resultsScreen } from "../../ui/menus/results.ts";
import { shareScreen } from "../../ui/menus/share.ts";
import { titleScreen } from "../../ui/menus/title.ts";
import { formatScore } from "../../ui/theme.ts";
import { challengeLink } from "../run/challenge-link.ts";
import type { Game } from "../run/game-session.ts";
import type { Sortie } from "../run/player-run.ts";
import type { GameParts } from "./game-parts.ts";
import { HangarVisit } from "./hangar.ts";
import { SettingsMenu } from "./settings.ts";
import { summariseRun, summariseSavedRun, summariseTitle } from "./summary.ts";

const TOO_LONG = "This run is too long for a link, so it carries only the city and your score, unchecked.";
const INTERRUPTED = "This run was interrupted, so its link carries only the city and your score, unchecked.";

export class Menus {
  private readonly settings: SettingsMenu;

  constructor(
    private readonly game: Game,
    private readonly parts: GameParts,
  ) {
    this.settings = new SettingsMenu(game, parts);
  }

  title(): void {
    const { game, parts } = this;
    const back = (): void => this.title();
    const fly: Action = ["Fly", () => game.fly(game.mode)];
    const others: Action[] = [
      ["Daily", () => game.fly("daily")],
      ["Zen", () => game.fly("zen")],
      ["Hangar", () => this.hangar()],
      ["Settings", () => this.settings.open(back)],
    ];
    game.show("title", (layout) => {
      const title = summariseTitle(parts.saving.save, game.plan(game.mode), parts.today());
      const cards = [
        ...titleScreen(layout, title, fly, others, ["Missions", () => this.missions(back)]),
        ...titleOffer(layout, parts.shell.offer(back)),
      ];
      const { savedRun } = game;
      return savedRun
        ? offerToContinue(layout, cards, summariseSavedRun(savedRun), () => game.continueRun(), fly)
        : cards;
    });
  }

  pause(sortie: Sortie): void {
    const { game } = this;
    const { score, tally, options } = sortie.run.flight;
    const paused = {
      score: options.zen ? null : score,
      distance: tally.metres,
      missions: sortie.logbook?.missions ?? null,
    };
    const resume = (): void => game.resume();
    const others: Action[] = [
      ["Home", () => game.goHome()],
      ["Settings", () => this.settings.open(() => this.pause(sortie))],
    ];
    game.show("paused", (layout) => pauseScreen(layout, paused, ["Resume", resume], others), resume);
  }

  results(sortie: Sortie): void {
    const { game } = this;
    const results = summariseRun(this.parts.saving.save, sortie);
    const again: Action = ["Fly again", () => game.fly(sortie.trip.mode)];
    const toHangar = (): void => {
      game.goHome();
      this.hangar();
    };
    const others: Action[] = [
      ["Home", () => game.goHome()],
      ["Hangar", toHangar],
    ];
    // A practice run could not be flown again from a link.
    if (sortie.logbook) others.push(["Challenge", () => this.challenge(sortie)]);
    game.show("results", (layout) => [
      ...resultsScreen(layout, results, again, others),
      ...resultsOffer(
        layout,
        this.parts.shell.offer(() => this.results(sortie)),
      ),
    ]);
  }

  private missions(close: () => void): void {
    const { saving } = this.parts;
    this.game.show(
      "missions",
      (layout) => missionsScreen(layout, liveMissions(saving.save), rankOf(saving.save), ["Done", close]),
      close,
    );
  }

  private hangar(): void {
    const { game } = this;
    const { saving, ui, link } = this.parts;
    const visit = new HangarVisit(saving, link.start ?? 0, game.reducedMotion, () => ui.refresh());
    const close = (): void => game.goHome();
    const menu: Menu = (layout) => {
      visit.layOut(layout);
      return hangarScreen(layout, visit, ["Done", close]);
    };
    game.hangar = visit.shot;
    game.show("hangar", menu, close);
  }

  private async challenge(sortie: Sortie): Promise<void> {
    const { game } = this;
    const { notices } = this.parts.ui;
    const replay = sortie.run.replay();
    const { url, isWhole } = challengeLink(replay, location.origin + location.pathname);
    if (!isWhole) notices.add(sortie.run.flight.options.start > 0 ? INTERRUPTED : TOO_LONG);
    const outcome = await shareLink(
      url,
      `I scored ${formatScore(replay.score)} in Skyfold. Can you beat it?`,
    );
    if (outcome === "copied") notices.add("Challenge link copied. Paste it to a friend.");
    if (outcome !== "failed" || game.screen !== "results") return;
    const close = (): void => this.results(sortie);
    game.show("challenge", (layout) => shareScreen(layout, url, ["Done", close]), close);
  }
}
