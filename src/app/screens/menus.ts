// Each menu: what it shows, and what its buttons do.

import { shareLink } from "../../platform/share.ts";
import { liveMissions, rankOf } from "../../progress/missions.ts";
import type { Menu } from "../../ui/gui.ts";
import type { Action } from "../../ui/menus/buttons.ts";
import { offerToContinue } from "../../ui/menus/continue.ts";
import { hangarMenu } from "../../ui/menus/hangar.ts";
import { resultsOffer, titleOffer } from "../../ui/menus/install-update-button.ts";
import { missionsMenu } from "../../ui/menus/missions.ts";
import { pauseMenu } from "../../ui/menus/pause.ts";
import { resultsMenu } from "../../ui/menus/results.ts";
import { shareMenu } from "../../ui/menus/share.ts";
import { titleMenu } from "../../ui/menus/title.ts";
import { formatScore } from "../../ui/theme.ts";
import { challengeLink } from "../run/challenge-link.ts";
import type { GameSession } from "../run/game-session.ts";
import type { PlayerRun } from "../run/player-run.ts";
import type { GameParts } from "./game-parts.ts";
import { HangarVisit } from "./hangar.ts";
import { SettingsMenu } from "./settings.ts";
import { summariseRun, summariseTitle, summariseUnfinishedRun } from "./summary.ts";

const TOO_LONG = "This run is too long for a link, so it carries only the city and your score, unchecked.";
const INTERRUPTED = "This run was interrupted, so its link carries only the city and your score, unchecked.";

export class Menus {
  private readonly settings: SettingsMenu;

  constructor(
    private readonly game: GameSession,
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
      const title = summariseTitle(parts.saveStore.save, game.configFor(game.mode), parts.today());
      const cards = [
        ...titleMenu(layout, title, fly, others, ["Missions", () => this.missions(back)]),
        ...titleOffer(layout, parts.pwa.offer(back)),
      ];
      const { unfinishedRun } = game;
      return unfinishedRun
        ? offerToContinue(layout, cards, summariseUnfinishedRun(unfinishedRun), () => game.continueRun(), fly)
        : cards;
    });
  }

  pause(playerRun: PlayerRun): void {
    const { game } = this;
    const { score, tally, options } = playerRun.driver.flight;
    const paused = {
      score: options.zen ? null : score,
      distance: tally.metres,
      missions: playerRun.progress?.missions ?? null,
    };
    const resume = (): void => game.resume();
    const others: Action[] = [
      ["Home", () => game.goHome()],
      ["Settings", () => this.settings.open(() => this.pause(playerRun))],
    ];
    game.show("paused", (layout) => pauseMenu(layout, paused, ["Resume", resume], others), resume);
  }

  results(playerRun: PlayerRun): void {
    const { game } = this;
    const results = summariseRun(this.parts.saveStore.save, playerRun);
    const again: Action = ["Fly again", () => game.fly(playerRun.config.mode)];
    const toHangar = (): void => {
      game.goHome();
      this.hangar();
    };
    const others: Action[] = [
      ["Home", () => game.goHome()],
      ["Hangar", toHangar],
    ];
    // A practice run could not be flown again from a link.
    if (playerRun.progress) others.push(["Challenge", () => this.challenge(playerRun)]);
    game.show("results", (layout) => [
      ...resultsMenu(layout, results, again, others),
      ...resultsOffer(
        layout,
        this.parts.pwa.offer(() => this.results(playerRun)),
      ),
    ]);
  }

  private missions(close: () => void): void {
    const { saveStore } = this.parts;
    this.game.show(
      "missions",
      (layout) => missionsMenu(layout, liveMissions(saveStore.save), rankOf(saveStore.save), ["Done", close]),
      close,
    );
  }

  private hangar(): void {
    const { game } = this;
    const { saveStore, ui, params } = this.parts;
    const visit = new HangarVisit(saveStore, params.start ?? 0, game.reducedMotion, () => ui.refresh());
    const close = (): void => game.goHome();
    const menu: Menu = (layout) => {
      visit.layOut(layout);
      return hangarMenu(layout, visit, ["Done", close]);
    };
    game.hangar = visit.content;
    game.show("hangar", menu, close);
  }

  private async challenge(playerRun: PlayerRun): Promise<void> {
    const { game } = this;
    const { notices } = this.parts.ui;
    const replay = playerRun.driver.replay();
    const { url, isWhole } = challengeLink(replay, location.origin + location.pathname);
    if (!isWhole) notices.add(playerRun.driver.flight.options.start > 0 ? INTERRUPTED : TOO_LONG);
    const outcome = await shareLink(
      url,
      `I scored ${formatScore(replay.score)} in Skyfold. Can you beat it?`,
    );
    if (outcome === "copied") notices.add("Challenge link copied. Paste it to a friend.");
    if (outcome !== "failed" || game.screen !== "results") return;
    const close = (): void => this.results(playerRun);
    game.show("challenge", (layout) => shareMenu(layout, url, ["Done", close]), close);
  }
}
