// Wires the game together on a studio, and starts it.

import type { Overlay } from "../../debug/overlay.ts";
import { followArrow } from "../../input/focus-navigation.ts";
import { isTyping } from "../../input/keyboard.ts";
import { Player } from "../../input/player-input.ts";
import { onFocusLost, onLeave, onStorageChange } from "../../platform/lifecycle.ts";
import { element } from "../../platform/page.ts";
import { dayAt } from "../../progress/daily.ts";
import { Senses } from "../host/device-input.ts";
import type { Shell } from "../host/pwa.ts";
import { publish, takeSnapshot } from "../host/snapshot.ts";
import { FrameLoop } from "../loop/frame-loop.ts";
import { Quality } from "../loop/quality-control.ts";
import { Game } from "../run/game-session.ts";
import { Saving } from "../save/save-store.ts";
import type { Studio } from "./graphics-context.ts";
import type { Link } from "./url-params.ts";

/** What the overlay is given to work on. */
export interface Session {
  studio: Studio;
  game: Game;
  quality: Quality;
  loop: FrameLoop;
  link: Link;
}

function inventSeed(): string {
  return Math.floor(Math.random() * 36 ** 6).toString(36);
}

export function play(studio: Studio, link: Link, shell: Shell): void {
  const { renderer, ui, screen, canvas, clock, catalogue } = studio;
  const saving = new Saving(
    () => localStorage,
    (message) => ui.notices.add(message),
  );
  const quality = new Quality(renderer, saving, link);
  let followed = { ...saving.save.settings };
  const followSettings = (): void => {
    const { settings } = saving.save;
    if (JSON.stringify(settings) === JSON.stringify(followed)) return;
    if (settings.overlay !== followed.overlay) showOverlay(settings.overlay);
    followed = { ...settings };
    quality.settingsChanged();
    loop.redraw();
  };
  const motionPreference = matchMedia("(prefers-reduced-motion: reduce)");
  const senses = new Senses(studio, saving);

  const game = new Game({
    link,
    catalogue,
    saving,
    ui,
    shell,
    inventSeed,
    today: () => dayAt(Date.now()),
    prefersReducedMotion: () => motionPreference.matches,
    player: new Player(canvas, clock, () => saving.save.settings, [senses.pad, senses.tilt]),
    onTick: (flight) => senses.answer(flight),
    onRecentre: () => senses.tilt.recentre(),
    onRunEnded: () => {
      quality.remember();
      screen.maxRatio = Math.min(screen.maxRatio, quality.maxPixelRatio);
    },
    onSettingsChanged: followSettings,
  });
  const loop = new FrameLoop(studio, game, quality);

  let overlay: Promise<Overlay> | undefined;
  let isOverlayShown = false;
  const showOverlay = (isShown: boolean): void => {
    isOverlayShown = isShown;
    overlay ??= import("../../debug/overlay.ts").then(
      ({ Overlay }) => new Overlay({ studio, game, quality, loop, link }),
    );
    overlay.then(
      (loaded) => loaded.show(isOverlayShown),
      () => ui.notices.add("The debug overlay did not load."),
    );
  };

  window.addEventListener("keydown", (event) => {
    if (event.repeat || isTyping(event)) return;
    if (event.key === "Escape") game.back();
    if (!game.hud) followArrow(event.code, element("twins", HTMLElement));
    if (event.code === "Backquote") showOverlay(!isOverlayShown);
  });
  onLeave(() => {
    game.leave();
    quality.remember();
  });
  onFocusLost(() => game.interrupt());
  onStorageChange(() => {
    const shown = saving.save;
    saving.catchUp();
    if (saving.save === shown) return;
    followSettings();
    ui.refresh();
  });
  renderer.gpu.engine.onContextLostObservable.add(() => game.pause());
  renderer.gpu.onRestore(() => loop.redraw());

  publish(() => takeSnapshot(game, renderer, saving));
  if (link.debug || followed.overlay) showOverlay(true);
  shell.attach(game, ui);
  senses.start(game);
  loop.start();
}
