// The composition root: creates the parts of the game, connects them to the page's events, and starts it.

import { moveFocusByKey } from "../../input/focus-navigation.ts";
import { pressedGameKey } from "../../input/keys.ts";
import { PlayerInput } from "../../input/player-input.ts";
import type { Clock } from "../../platform/clock.ts";
import { CoarseClockFilter } from "../../platform/coarse-clock.ts";
import { onFocusLost, onLeave, onStorageChange } from "../../platform/lifecycle.ts";
import { element } from "../../platform/page.ts";
import { dayAt } from "../../progress/daily.ts";
import type { App } from "../app.ts";
import { AudioFeedback } from "../host/audio-feedback.ts";
import { DeviceInput } from "../host/device-input.ts";
import { OverlayLoader } from "../host/overlay-loader.ts";
import type { Pwa } from "../host/pwa.ts";
import { publishSnapshot, takeSnapshot } from "../host/snapshot.ts";
import { FrameLoop } from "../loop/frame-loop.ts";
import { QualityControl } from "../loop/quality-control.ts";
import type { GameServices } from "../run/game-services.ts";
import { GameSession } from "../run/game-session.ts";
import { SaveImport } from "../save/save-import.ts";
import { SaveStore } from "../save/save-store.ts";
import { ScreenMachine } from "../screens/screen-machine.ts";
import type { GraphicsContext } from "./graphics-context.ts";
import type { UrlParams } from "./url-params.ts";

const QUALITY_SETTINGS = ["quality", "resolution", "batterySaver"] as const;

export function startGame(graphics: GraphicsContext, params: UrlParams, pwa: Pwa): void {
  const { renderer, ui, viewportTracker, canvas, clock, catalogue } = graphics;
  const saveStore = new SaveStore(
    () => localStorage,
    (message) => ui.notices.add(message),
  );
  const quality = new QualityControl(saveStore, params, renderer.gpu, (knobs, reachable) =>
    renderer.configure(knobs, reachable),
  );
  const devices = new DeviceInput(saveStore, ui);
  const motionPreference = matchMedia("(prefers-reduced-motion: reduce)");

  let appliedSettings = { ...saveStore.save.settings };
  const applySettings = (): void => {
    const { settings } = saveStore.save;
    if (JSON.stringify(settings) === JSON.stringify(appliedSettings)) return;
    if (settings.overlay !== appliedSettings.overlay) overlay.show(settings.overlay);
    // A new governor forgets what the device can hold, so other settings leave it alone.
    if (QUALITY_SETTINGS.some((name) => settings[name] !== appliedSettings[name])) quality.settingsChanged();
    appliedSettings = { ...settings };
    loop.redraw();
  };

  const services: GameServices = {
    params,
    catalogue,
    saveStore,
    ui,
    player: new PlayerInput(canvas, clock, () => saveStore.save.settings, [devices.pad, devices.tilt]),
    createRandomSeed: () => Math.floor(Math.random() * 36 ** 6).toString(36),
    today: () => dayAt(Date.now()),
    prefersReducedMotion: () => motionPreference.matches,
    onTick: (flight) => audio.onTick(flight, devices.pad),
    playSound: (cue) => audio.play(cue),
    onRunEnded: () => {
      quality.saveLevel();
      viewportTracker.maxRatio = Math.min(viewportTracker.maxRatio, quality.maxPixelRatio);
    },
  };
  const session = new GameSession(services);
  const screens = new ScreenMachine({
    ...services,
    session,
    saveImport: new SaveImport(saveStore),
    appButton: (actions) => pwa.button(actions),
    onSettingsChanged: applySettings,
    recentreTilt: () => devices.tilt.recentre(),
    graphics,
    quality,
    pad: devices.pad,
    redraw: () => loop.redraw(),
  });
  const loop = new FrameLoop(graphics, session, screens, quality);
  const app: App = { graphics, saveStore, session, screens, quality, loop };
  const overlay = new OverlayLoader(app);
  listenToPage(app, overlay, applySettings);
  const audio = new AudioFeedback(session, screens, saveStore, clock);

  publishSnapshot(() => takeSnapshot(app));
  if (params.debug || appliedSettings.overlay) overlay.show(true);
  pwa.attach(screens, ui, saveStore);
  // Devices and sound have their own loop, which runs even on frames that are not drawn. It starts
  // first, so that a gamepad is polled before the plane is stepped.
  onEveryFrame(clock, (elapsedMs) => {
    devices.poll(screens, elapsedMs);
    if (devices.sawGesture) audio.unlock();
    audio.update();
  });
  loop.start();
}

function listenToPage(app: App, overlay: OverlayLoader, applySettings: () => void): void {
  const { saveStore, screens, quality, loop } = app;
  const { ui, renderer } = app.graphics;
  ui.onPause = () => screens.pause();
  window.addEventListener("keydown", (event) => {
    const key = pressedGameKey(event);
    if (!key) return;
    const isBack = key === "escape" || (key === "systemBack" && !screens.needs.backLeavesGame);
    // Otherwise the browser would also go back in its history, which would close a second screen.
    if (isBack && key === "systemBack") event.preventDefault();
    if (event.repeat) return;
    if (isBack) screens.back();
    else if (key === "overlay") overlay.toggle();
    else if (!screens.needs.inFlight) moveFocusByKey(key, element("dom-proxies", HTMLElement));
  });
  onLeave(() => {
    screens.leave();
    quality.saveLevel();
  });
  onFocusLost(() => screens.interrupt());
  onStorageChange(() => {
    const before = saveStore.save;
    saveStore.reload();
    if (saveStore.save === before) return;
    applySettings();
    ui.refresh();
  });
  renderer.gpu.engine.onContextLostObservable.add(() => screens.pause());
  renderer.gpu.onRestore(() => loop.redraw());
}

function onEveryFrame(clock: Clock, callback: (elapsedMs: number) => void): void {
  let lastMs = clock.nowMs();
  const clockFilter = new CoarseClockFilter();
  const onFrame = (rawTimestampMs: number): void => {
    clock.onNextFrame(onFrame);
    const timestampMs = clockFilter.next(rawTimestampMs);
    const elapsedMs = Math.max(0, timestampMs - lastMs);
    lastMs = timestampMs;
    callback(elapsedMs);
  };
  clock.onNextFrame(onFrame);
}
