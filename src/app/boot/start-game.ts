// Wires the game together on a studio, and starts it.

import type { Overlay } from "../../debug/overlay.ts";
import { moveFocusByArrow } from "../../input/focus-navigation.ts";
import { isTyping } from "../../input/keyboard.ts";
import { PlayerInput } from "../../input/player-input.ts";
import { onFocusLost, onLeave, onStorageChange } from "../../platform/lifecycle.ts";
import { element } from "../../platform/page.ts";
import { dayAt } from "../../progress/daily.ts";
import { Senses } from "../host/device-input.ts";
import type { Pwa } from "../host/pwa.ts";
import { publishSnapshot, takeSnapshot } from "../host/snapshot.ts";
import { FrameLoop } from "../loop/frame-loop.ts";
import { QualityControl } from "../loop/quality-control.ts";
import { GameSession } from "../run/game-session.ts";
import { SaveStore } from "../save/save-store.ts";
import type { GraphicsContext } from "./graphics-context.ts";
import type { UrlParams } from "./url-params.ts";

/** What the overlay is given to work on. */
export interface App {
  graphics: GraphicsContext;
  game: GameSession;
  quality: QualityControl;
  loop: FrameLoop;
  params: UrlParams;
}

function createRandomSeed(): string {
  return Math.floor(Math.random() * 36 ** 6).toString(36);
}

export function startGame(graphics: GraphicsContext, params: UrlParams, pwa: Pwa): void {
  const { renderer, ui, viewportTracker, canvas, clock, catalogue } = graphics;
  const saveStore = new SaveStore(
    () => localStorage,
    (message) => ui.notices.add(message),
  );
  const quality = new QualityControl(renderer, saveStore, params);
  let followed = { ...saveStore.save.settings };
  const followSettings = (): void => {
    const { settings } = saveStore.save;
    if (JSON.stringify(settings) === JSON.stringify(followed)) return;
    if (settings.overlay !== followed.overlay) showOverlay(settings.overlay);
    followed = { ...settings };
    quality.settingsChanged();
    loop.redraw();
  };
  const motionPreference = matchMedia("(prefers-reduced-motion: reduce)");
  const senses = new Senses(graphics, saveStore);

  const game = new GameSession({
    params,
    catalogue,
    saveStore,
    ui,
    pwa,
    createRandomSeed,
    today: () => dayAt(Date.now()),
    prefersReducedMotion: () => motionPreference.matches,
    player: new PlayerInput(canvas, clock, () => saveStore.save.settings, [senses.pad, senses.tilt]),
    onTick: (flight) => senses.answer(flight),
    onRecentre: () => senses.tilt.recentre(),
    onRunEnded: () => {
      quality.saveLevel();
      viewportTracker.maxRatio = Math.min(viewportTracker.maxRatio, quality.maxPixelRatio);
    },
    onSettingsChanged: followSettings,
  });
  const loop = new FrameLoop(graphics, game, quality);

  let overlay: Promise<Overlay> | undefined;
  let isOverlayShown = false;
  const showOverlay = (isShown: boolean): void => {
    isOverlayShown = isShown;
    overlay ??= import("../../debug/overlay.ts").then(
      ({ Overlay }) => new Overlay({ graphics, game, quality, loop, params }),
    );
    overlay.then(
      (loaded) => loaded.show(isOverlayShown),
      () => ui.notices.add("The debug overlay did not load."),
    );
  };

  window.addEventListener("keydown", (event) => {
    if (event.repeat || isTyping(event)) return;
    if (event.key === "Escape") game.back();
    if (!game.hud) moveFocusByArrow(event.code, element("dom-proxies", HTMLElement));
    if (event.code === "Backquote") showOverlay(!isOverlayShown);
  });
  onLeave(() => {
    game.leave();
    quality.saveLevel();
  });
  onFocusLost(() => game.interrupt());
  onStorageChange(() => {
    const shown = saveStore.save;
    saveStore.reload();
    if (saveStore.save === shown) return;
    followSettings();
    ui.refresh();
  });
  renderer.gpu.engine.onContextLostObservable.add(() => game.pause());
  renderer.gpu.onRestore(() => loop.redraw());

  publishSnapshot(() => takeSnapshot(game, renderer, saveStore));
  if (params.debug || followed.overlay) showOverlay(true);
  pwa.attach(game, ui);
  senses.start(game);
  loop.start();
}
