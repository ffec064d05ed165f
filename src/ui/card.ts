// One piece of the interface: a small Babylon GUI texture at the screen's own resolution, and its
// accessible twin. Babylon uploads a whole texture whenever any of it changes, so each card has its
// own, and slides and unfolds as a sprite without being redrawn.

import { Constants } from "@babylonjs/core/Engines/constants";
import type { Scene } from "@babylonjs/core/scene.pure";
import { AdvancedDynamicTexture } from "@babylonjs/gui/2D/advancedDynamicTexture";
import { clamp } from "../math/scalar.ts";
import { blankCard, SHADOW_DROP } from "./card-decoration.ts";
import { createControls, type Part } from "./card-parts.ts";
import {
  createDomProxy,
  type DomProxySpec,
  detachDomProxy,
  labelDomProxy,
  placeDomProxy,
} from "./dom-proxy.ts";
import type { Layout } from "./layout.ts";
import { COLOURS } from "./theme.ts";

export interface CardSpec extends DomProxySpec {
  /** Centre and size, in layout units. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** In radians. It is drawn into the texture, which then lands on whole pixels and stays sharp. */
  tilt?: number;
  /** Null for no card at all, only its parts. */
  colour?: string | null;
  parts?: readonly Part[];
  /** Seconds before it unfolds. */
  delay?: number;
  /** Takes the keyboard's focus when its screen opens. */
  isMain?: boolean;
  /** Is drawn this many times its size, and fades in instead of unfolding. */
  stretch?: number;
}

/** Room round the card for its shadow, and for tape that sticks out. */
const MARGIN = SHADOW_DROP + 1;
const TAPE_MARGIN = 14;

/** In a small window a button takes taps from the gap round it as well, to stay large enough for a finger. */
const MIN_TARGET_PX = 44;
const MIN_BUTTON_GAP = 8;

const UNFOLD_SECONDS = 0.28;
const SLIDE = 26;

export class Card {
  readonly domProxy: HTMLElement;
  readonly texture: AdvancedDynamicTexture;
  /** Where to draw it, in canvas pixels. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  turn = 0;
  opacity = 1;
  /** A nudge from its place in layout units, a change of size, and a spin in radians. */
  shiftX = 0;
  shiftY = 0;
  zoom = 1;
  spin = 0;
  private age: number;
  private isPressed = false;
  /** What is yet to be painted. A card that is never shown never makes its controls. */
  private pendingParts: readonly Part[] | null = null;
  private readonly pixels: { width: number; height: number; scale: number };

  constructor(
    scene: Scene,
    readonly spec: CardSpec,
    layout: Layout,
  ) {
    const { x, y, width, height, tilt = 0, parts = [] } = spec;
    const scale = layout.unit * layout.ratio;
    const margin = parts.some(({ colour }) => colour === COLOURS.tape) ? TAPE_MARGIN : MARGIN;
    const padded = (length: number, across: number): number =>
      2 * Math.ceil(((length + across * Math.abs(tilt)) / 2 + margin) * scale);
    this.pixels = { width: padded(width, height), height: padded(height, width), scale };
    const { TEXTURE_BILINEAR_SAMPLINGMODE, TEXTURE_CLAMP_ADDRESSMODE } = Constants;
    this.texture = new AdvancedDynamicTexture(
      "card",
      this.pixels.width,
      this.pixels.height,
      scene,
      false,
      TEXTURE_BILINEAR_SAMPLINGMODE,
      false,
    );
    this.texture.premulAlpha = true;
    // Babylon's default of 4 is slower, and on some drivers blurs even a texture drawn one to one.
    this.texture.anisotropicFilteringLevel = 1;
    this.texture.useInvalidateRectOptimization = false;
    this.texture.wrapU = this.texture.wrapV = TEXTURE_CLAMP_ADDRESSMODE;
    Object.assign(this.texture.rootContainer, { rotation: tilt, clipChildren: false, clipContent: false });

    this.domProxy = createDomProxy(spec);
    const { unit } = layout;
    const hitSize = (length: number): number =>
      spec.onPress || spec.field
        ? clamp(MIN_TARGET_PX, length * unit, (length + MIN_BUTTON_GAP) * unit)
        : length * unit;
    placeDomProxy(this.domProxy, x * unit, y * unit, hitSize(width), hitSize(height), tilt);
    this.domProxy.addEventListener("pointerdown", () => this.press(true));
    for (const type of ["pointerup", "pointerleave"])
      this.domProxy.addEventListener(type, () => this.press(false));
    this.age = -(spec.delay ?? 0);
    this.setParts(parts);
  }

  get bytes(): number {
    return this.pixels.width * this.pixels.height * 4;
  }

  /** Replaces what is on it. */
  setParts(parts: readonly Part[]): void {
    this.pendingParts = parts;
    labelDomProxy(
      this.domProxy,
      this.spec,
      parts.flatMap((part) => ("text" in part ? [part.text] : [])),
    );
  }

  /** Unfolds it again from the start, or with `at` = Infinity skips to the end. */
  unfold(at = 0): void {
    this.age = at;
  }

  /** Moves it on, and returns whether it looks any different. */
  animate(elapsedSeconds: number): boolean {
    const { spec, pixels, x, y, height, opacity } = this;
    this.age += elapsedSeconds;
    const remaining = 1 - clamp(this.age / UNFOLD_SECONDS, 0, 1);
    const folded = spec.stretch ? 0 : remaining;
    // It overshoots a little, as stiff paper does.
    const open = 1 - folded * folded * (2.7 * folded - 1.7);
    const drop = folded * folded * SLIDE + (this.isPressed ? SHADOW_DROP - 2 : 0);
    const zoom = spec.stretch ?? this.zoom;
    this.x = Math.round((spec.x + this.shiftX) * pixels.scale);
    this.y = Math.round((spec.y + this.shiftY + drop) * pixels.scale);
    this.width = pixels.width * zoom;
    this.height = pixels.height * zoom * open;
    this.turn = this.spin - folded * folded * 0.12;
    this.opacity = spec.stretch ? 1 - remaining : 1;
    return (
      this.pendingParts !== null ||
      x !== this.x ||
      y !== this.y ||
      height !== this.height ||
      opacity !== this.opacity
    );
  }

  /** Redraws the texture if it has changed, and returns the bytes uploaded. */
  paint(): number {
    if (!this.pendingParts) return 0;
    const { width, height, colour = COLOURS.cream } = this.spec;
    for (const control of [...this.texture.rootContainer.children]) control.dispose();
    const parts = [...(colour ? blankCard(width, height, colour) : []), ...this.pendingParts];
    for (const control of createControls(parts, this.pixels.scale)) this.texture.addControl(control);
    this.pendingParts = null;
    this.texture.markAsDirty();
    // A rendered scene would call this; the game's scene is never rendered.
    this.texture._checkUpdate(null);
    return this.bytes;
  }

  dispose(): void {
    this.texture.dispose();
    detachDomProxy(this.domProxy);
  }

  private press(isDown: boolean): void {
    this.isPressed = isDown && this.spec.onPress !== undefined;
  }
}
