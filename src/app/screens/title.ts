// The title screen: the main menu, over a view of the skyline.

import { screenAreaOf } from "../../ui/layout.ts";
import type { Action } from "../../ui/menus/buttons.ts";
import { offerToContinue } from "../../ui/menus/continue.ts";
import { titleOffer } from "../../ui/menus/install-update-button.ts";
import { titleMenu, titleView } from "../../ui/menus/title.ts";
import { sourceOfChallenge } from "../replay/replay-source.ts";
import type { Challenge } from "../run/challenge-link.ts";
import { summariseTitle, summariseUnfinishedRun } from "../run/menu-summaries.ts";
import { offeredButton } from "./install.ts";
import { fromPostcards } from "./postcards/on-demand.ts";
import type { Screen, ScreenContext } from "./screen.ts";

export function titleScreen(context: ScreenContext): Screen {
  const { screens, session, saveStore, today, ui } = context;
  const fly: Action = ["Fly", () => screens.go("flying", session.startRun(session.mode))];
  const postcards: Action = ["Postcards", () => screens.go("postcards")];
  const missions: Action = ["Missions", () => screens.push("missions")];
  const others: Action[] = [
    ["Daily", () => screens.go("flying", session.startRun("daily"))],
    ["Zen", () => screens.go("flying", session.startRun("zen"))],
    ["Hangar", () => screens.go("hangar")],
    ["Settings", () => screens.push("settings")],
  ];
  const continueRun = (): void => {
    const run = session.continueRun();
    // Another tab may have finished the run since this menu was drawn. If so, draw it again without the button.
    if (run) screens.go("countdown", run);
    else screens.go("title");
  };
  const continuePostcard = (): void =>
    screens.whenLoaded(
      fromPostcards((code) => code.continuePostcard),
      (open) => open(context),
    );
  const watch = (challenge: Challenge): void => {
    const source = sourceOfChallenge(challenge, session.driver.flight.city);
    if (typeof source === "string") ui.notices.add(source);
    // It is not pushed, because it would then inherit the title's reduced frame rate.
    else screens.go("replay", source, () => screens.go("title"));
  };
  return {
    menu: (layout) => {
      session.titleScene?.frame(screenAreaOf(layout, titleView(layout)));
      const config = session.configFor(session.mode);
      const { challenge } = config;
      const title = summariseTitle(saveStore.save, config, today());
      const cards = [
        ...titleMenu(layout, title, { fly, postcards, missions, others }),
        ...titleOffer(layout, offeredButton(context), challenge && ["Watch", () => watch(challenge)]),
      ];
      const { unfinishedRun, unfinishedPostcard } = session;
      if (unfinishedPostcard)
        return offerToContinue(layout, cards, `Postcard ${unfinishedPostcard.number}`, continuePostcard, fly);
      return unfinishedRun
        ? offerToContinue(layout, cards, summariseUnfinishedRun(unfinishedRun), continueRun, fly)
        : cards;
    },
  };
}
