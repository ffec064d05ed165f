// The root of the UI: it manages the open menu, the HUD and the notices. It lists the visible cards for the
// renderer to draw as sprites, and keeps exactly those cards' DOM proxies in the document.

import type { Scene } from "@babylonjs/core/scene.pure";
import type { Viewport } from "../platform/viewport.ts";
import { Card, type CardSpec } from "./card.ts";
import { attachDomProxy, detachDomProxy } from "./dom-proxy.ts";
import { Hud } from "./hud.ts";
import { HUD_UNIT_RANGE } from "./hud-cards.ts";
import type { Banner, HudState } from "./hud-state.ts";
import { createLayout, type Layout } from "./layout.ts";
import type { Notices } from "./notices.ts";

export type Menu = (layout: Layout) => CardSpec[];

export class Gui {
  /** The visible cards, in drawing order from back to front. */
  cards: Card[] = [];
  onPause: () => void = () => {};
  /** If true, UI animations are skipped: cards appear at once, and the HUD has no flying stars or pulses. */
  reducedMotion = false;
  private layout: Layout;
  private banners: readonly Banner[] = [];
  private hudIfCreated: Hud | null = null;
  private menu: Menu | null = null;
  private menuCards: Card[] = [];
  /** The index of the menu card to focus once its DOM proxy is attached, or -1 for none. */
  private pendingFocusIndex = -1;
  /** Whether the focus ring was visible (keyboard use) when the menu opened, so the new focus can match. */
  private isFocusVisible = false;

  constructor(
    private readonly scene: Scene,
    private readonly domProxies: HTMLElement,
    readonly notices: Notices,
    private viewport: Viewport,
  ) {
    this.layout = createLayout(viewport);
  }

  /** The GPU memory used by the textures of the HUD and the open menu, in bytes. */
  get bytes(): number {
    return [...(this.hudIfCreated?.all ?? []), ...this.menuCards].reduce((sum, card) => sum + card.bytes, 0);
  }

  /** Recreates every card. Call when the viewport changes, or after the WebGL context is restored. */
  resize(viewport: Viewport): void {
    this.viewport = viewport;
    this.layout = createLayout(viewport);
    for (const card of this.hudIfCreated?.all ?? []) card.dispose();
    this.hudIfCreated &&= this.createHud();
    for (const card of this.hudIfCreated?.all ?? []) card.unfold(Infinity);
    this.notices.invalidateLayout();
    this.refresh();
  }

  /** Builds the HUD ahead of its first use, unless it is built already. */
  prepareHud(): void {
    this.hudIfCreated ??= this.createHud();
  }

  /**
   * Resets the HUD and creates a card for each banner, before take-off, so no texture is allocated in
   * flight.
   */
  prepareFlight(banners: readonly Banner[]): void {
    this.banners = banners;
    this.hud.prepare(banners);
  }

  open(menu: Menu | null): void {
    this.menu = menu;
    this.isFocusVisible = this.domProxies.querySelector(":focus-visible") !== null;
    for (const card of this.menuCards) card.dispose();
    this.menuCards = menu?.(this.layout).map(this.create) ?? [];
    this.pendingFocusIndex = this.menuCards.findIndex(({ spec }) => spec.isMain);
    this.notices.setHolder(this.menuCards.find(({ spec }) => spec.holdsNotice)?.spec);
  }

  /**
   * Rebuilds the open menu to show changed data, without the opening animation, keeping the same button
   * focused.
   */
  refresh(): void {
    const focused = this.menuCards.findIndex(({ domProxy }) => domProxy === document.activeElement);
    const name = this.menuCards[focused]?.domProxy.textContent;
    this.open(this.menu);
    const same = this.menuCards.findIndex(
      ({ spec, domProxy }) => spec.onPress && domProxy.textContent === name,
    );
    if (same >= 0) this.pendingFocusIndex = same;
    for (const card of this.menuCards) card.unfold(Infinity);
  }

  /**
   * Updates and animates the visible cards, and returns whether the UI needs redrawing. A null `hud` hides
   * it.
   */
  update(hud: HudState | null, elapsedSeconds: number): boolean {
    const notice = this.notices.update(this.layout, this.create, hud !== null, elapsedSeconds);
    const cards = [
      ...(hud ? this.hud.update(hud, elapsedSeconds, this.reducedMotion) : []),
      ...this.menuCards,
      ...(notice ? [notice] : []),
    ];
    let changed =
      cards.length !== this.cards.length || cards.some((card, index) => card !== this.cards[index]);
    if (changed) this.showDomProxies(cards);
    const seconds = this.reducedMotion ? Infinity : elapsedSeconds;
    for (const card of cards) changed = card.animate(seconds) || changed;
    return changed;
  }

  /** Redraws the card textures that have changed, and returns the number of bytes uploaded to the GPU. */
  paint(): number {
    return this.cards.reduce((bytes, card) => bytes + card.paint(), 0);
  }

  private readonly create = (spec: CardSpec): Card => new Card(this.scene, spec, this.layout);

  /** The HUD, created on first use unless `prepareHud` has already created it. */
  private get hud(): Hud {
    this.hudIfCreated ??= this.createHud();
    return this.hudIfCreated;
  }

  private createHud(): Hud {
    const layout = createLayout(this.viewport, HUD_UNIT_RANGE);
    const hud = new Hud(
      layout,
      (spec) => new Card(this.scene, spec, layout),
      () => this.onPause(),
    );
    hud.prepare(this.banners);
    return hud;
  }

  private showDomProxies(cards: Card[]): void {
    for (const card of this.cards) if (!cards.includes(card)) detachDomProxy(card.domProxy);
    for (const { domProxy, spec } of cards)
      if (!domProxy.isConnected) attachDomProxy(domProxy, spec, this.domProxies);
    this.cards = cards;
    this.menuCards[this.pendingFocusIndex]?.domProxy.focus({
      preventScroll: true,
      focusVisible: this.isFocusVisible,
    });
    this.pendingFocusIndex = -1;
  }
}
