// The state machine of screens. Open screens form a stack, such as paused → settings → import. The one
// on top shows its menu and receives events.

import type { City } from "../../city/city.ts";
import { refetchGameFiles } from "../../platform/http-cache.ts";
import type { Scene } from "../../render/actors/scene.ts";
import type { HudState } from "../../ui/hud-state.ts";
import type { ReplayStatus } from "../replay/replay-status.ts";
import { pauseRun } from "./flying.ts";
import { loadingScreen } from "./loading.ts";
import type {
  OnDemand,
  Screen,
  ScreenArguments,
  ScreenContext,
  ScreenName,
  ScreenNavigator,
  ScreenNeeds,
} from "./screen.ts";
import { type OpenFunction, SCREENS } from "./screen-table.ts";

interface OpenScreen {
  name: ScreenName;
  screen: Screen;
  needs: ScreenNeeds;
  below: OpenScreen | null;
}

export class ScreenMachine implements ScreenNavigator {
  /** Called after every transition. */
  onChange: (needs: ScreenNeeds) => void = () => {};
  private readonly context: ScreenContext;
  private top: OpenScreen;
  /** Counts transitions and requests for them, so that a download can tell whether its screen is still wanted. */
  private requests = 0;

  constructor(context: Omit<ScreenContext, "screens">) {
    this.context = { ...context, screens: this };
    this.top = this.open(null, "loading", loadingScreen, []);
  }

  get name(): ScreenName {
    return SCREENS[this.top.name].knownAs ?? this.top.name;
  }

  get needs(): ScreenNeeds {
    return this.top.needs;
  }

  /** How many back gestures in a row close a screen, before one leaves the game. */
  get backDepth(): number {
    let depth = 0;
    for (let open: OpenScreen | null = this.top; open && !open.needs.backLeavesGame; open = open.below)
      depth += SCREENS[open.name].backSteps ?? 1;
    return depth;
  }

  get hud(): HudState | null {
    return this.top.screen.hud?.() ?? null;
  }

  get replay(): ReplayStatus | null {
    return this.top.screen.replay?.() ?? null;
  }

  /** What the renderer is to draw. */
  get content(): Scene {
    for (let open: OpenScreen | null = this.top; open; open = open.below)
      if (open.screen.scene) return open.screen.scene;
    return this.context.session.content;
  }

  get city(): City {
    return this.top.screen.city ?? this.context.session.driver.flight.city;
  }

  get isWorldMoving(): boolean {
    return this.needs.attractMode || this.needs.worldMoves;
  }

  go<Name extends ScreenName>(name: Name, ...args: ScreenArguments[Name]): void {
    this.withScreen(name, (create) => {
      for (let open: OpenScreen | null = this.top; open; open = open.below) open.screen.exit?.();
      this.show(this.open(null, name, create, args));
    });
  }

  push<Name extends ScreenName>(name: Name, ...args: ScreenArguments[Name]): void {
    this.withScreen(name, (create) => this.show(this.open(this.top, name, create, args)));
  }

  pop(): void {
    const { screen, below } = this.top;
    if (!below) return;
    screen.exit?.();
    this.show(below);
  }

  update(elapsedSeconds: number): void {
    this.context.session.applyMotionSetting();
    if (this.isWorldMoving) this.content.advance(elapsedSeconds);
    this.top.screen.update?.(elapsedSeconds);
  }

  loaded(): void {
    this.top.screen.loaded?.();
  }

  back(): void {
    this.top.screen.back?.();
  }

  pause(): void {
    this.top.screen.pause?.();
  }

  /** Pauses because the player cannot steer just now. An autopilot run needs no player, so it flies on. */
  interrupt(): void {
    if (!this.context.session.driver.flight.options.immortal) this.pause();
  }

  /** Saves everything, because the page is being hidden and may never be shown again. */
  leave(): void {
    const { session, saveStore } = this.context;
    if (this.needs.inFlight) this.pause();
    // Pausing already stored this run. If the slot now holds a run, it may be another tab's, so leave it be.
    else if (!session.unfinishedRun) session.playerRun?.autosaveNow();
    saveStore.flush();
  }

  /** For the overlay: restarts the flight at another distance. A paused game stays paused. */
  jumpTo(distance: number): void {
    const run = this.context.session.jumpTo(distance);
    if (run && this.name === "paused") pauseRun(this, run);
    else if (run) this.go("flying", run);
  }

  whenLoaded<Part>(code: OnDemand<Part>, use: (part: Part) => void, onFailure?: () => void): void {
    const request = ++this.requests;
    const part = code.load();
    if (!(part instanceof Promise)) {
      use(part);
      return;
    }
    part.then(
      (arrived) => request === this.requests && use(arrived),
      () => {
        // A browser may remember a failed import until the page is reloaded.
        const message = `${code.label} did not load. Check your connection, then reload the page.`;
        this.context.ui.notices.add(message, { waitsForMenu: true });
        void refetchGameFiles();
        onFailure?.();
      },
    );
  }

  private withScreen<Name extends ScreenName>(name: Name, use: (create: OpenFunction<Name>) => void): void {
    const { open } = SCREENS[name];
    if (typeof open === "function") use(open);
    else this.whenLoaded(open, use);
  }

  private open<Name extends ScreenName>(
    below: OpenScreen | null,
    name: Name,
    create: OpenFunction<Name>,
    args: ScreenArguments[Name],
  ): OpenScreen {
    const row = SCREENS[name];
    const has = (need: keyof ScreenNeeds): boolean => row.needs.includes(need);
    const needs: ScreenNeeds = {
      loading: has("loading"),
      attractMode: has("attractMode") || (below?.needs.attractMode ?? false),
      worldMoves: has("worldMoves"),
      inFlight: has("inFlight"),
      staysAwake: has("staysAwake"),
      steering: has("steering"),
      silent: has("silent") || (below?.needs.silent ?? false),
      betweenRuns: has("betweenRuns"),
      backLeavesGame: has("backLeavesGame"),
      warmsUpShaders: has("warmsUpShaders"),
    };
    const screen = create(this.context, ...args);
    screen.enter?.();
    return { name, screen, needs, below };
  }

  private show(open: OpenScreen): void {
    this.top = open;
    this.requests++;
    // A key or finger that is still down from the last screen must not steer or roll the plane.
    this.context.player.reset();
    this.context.ui.open(open.screen.menu ?? null);
    this.onChange(open.needs);
  }
}
