// A card is one UI element, such as a button or a panel: a small Babylon GUI texture at native resolution,
// plus a DOM proxy for input and accessibility. Babylon re-uploads a whole texture when any of it changes,
// so each card has its own, and is animated as a sprite without being redrawn.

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
  /** The card's centre (`x`, `y`) and size, in layout units. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** Rotation in radians. It is drawn into the texture, so that the sprite stays pixel-aligned and sharp. */
  tilt?: number;
  /** The background colour; cream by default. Null draws no background, only the parts. */
  colour?: string | null;
  parts?: readonly Part[];
  /** Seconds to wait before the card's opening animation starts. */
  delay?: number;
  /** If true, this card gets the keyboard focus when its menu opens. */
  isMain?: boolean;
  /** A notice goes over the foot of this card, because its usual place would hide something that matters. */
  holdsNotice?: boolean;
  /** The card is one flat colour, so a tiny texture is stretched over it. It fades in instead of unfolding. */
  isFlat?: boolean;
  /** The card comes down like a rubber stamp instead of unfolding, and this is called as it lands. */
  onStamped?(): void;
  /** Called in every frame, for a card that follows something without its menu being rebuilt. */
  onFrame?(card: Card): void;
}

/**
 * Padding around the card in its texture, in layout units, for the drop shadow. Cards with tape need more.
 */
const MARGIN = SHADOW_DROP + 1;
const TAPE_MARGIN = 14;

/**
 * Minimum touch target, in CSS pixels. In a small window a button's hit area grows towards this size, but by
 * no more than `MIN_BUTTON_GAP` layout units, so that it does not overlap its neighbours.
 */
const MIN_TARGET_PX = 44;
const MIN_BUTTON_GAP = 8;

const FLAT_TEXELS = 2;

const UNFOLD_SECONDS = 0.28;
const SLIDE = 26;

/** A stamp starts this much larger than it lands, and turned by this many radians. */
const STAMPING = { zoom: 1.8, spin: 0.5 } as const;

export class Card {
  readonly domProxy: HTMLElement;
  readonly texture: AdvancedDynamicTexture;
  /** The sprite's centre and size in canvas pixels, rotation and opacity, as set by `animate`. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  rotation = 0;
  opacity = 1;
  /**
   * Animation inputs that the owner may set: an offset in layout units, a scale, and a rotation in radians.
   */
  shiftX = 0;
  shiftY = 0;
  zoom = 1;
  spin = 0;
  private age: number;
  private isPressed = false;
  /**
   * Parts waiting for `paint`, or null if the texture is up to date. Painting is lazy, so a card that is
   * never shown never creates its GUI controls.
   */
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
      spec.isFlat ? FLAT_TEXELS : 2 * Math.ceil(((length + across * Math.abs(tilt)) / 2 + margin) * scale);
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
    // Turn off anisotropic filtering. Babylon's default of 4 is slower, and on some drivers it blurs even a
    // texture drawn at 1:1.
    this.texture.anisotropicFilteringLevel = 1;
    this.texture.useInvalidateRectOptimization = false;
    this.texture.wrapU = this.texture.wrapV = TEXTURE_CLAMP_ADDRESSMODE;
    Object.assign(this.texture.rootContainer, { rotation: tilt, clipChildren: false, clipContent: false });

    this.domProxy = createDomProxy(spec);
    const { unit } = layout;
    const hitSize = (length: number): number =>
      spec.onPress || spec.slider || spec.field !== undefined
        ? clamp(MIN_TARGET_PX, length * unit, (length + MIN_BUTTON_GAP) * unit)
        : length * unit;
    if (!spec.isFlat) placeDomProxy(this.domProxy, x * unit, y * unit, hitSize(width), hitSize(height), tilt);
    this.domProxy.addEventListener("pointerdown", () => this.press(true));
    for (const type of ["pointerup", "pointerleave"])
      this.domProxy.addEventListener(type, () => this.press(false));
    this.age = -(spec.delay ?? 0);
    this.setParts(parts);
  }

  get bytes(): number {
    return this.pixels.width * this.pixels.height * 4;
  }

  /** Replaces the card's contents. The DOM proxy's label changes now, and the texture at the next `paint`. */
  setParts(parts: readonly Part[]): void {
    this.pendingParts = parts;
    labelDomProxy(
      this.domProxy,
      this.spec,
      parts.flatMap((part) => ("text" in part ? [part.text] : [])),
    );
  }

  /** Restarts the opening animation from `at` seconds. Pass Infinity to skip to its end. */
  unfold(at = 0): void {
    this.age = at;
  }

  /**
   * Advances the animation, and returns whether the card's appearance changed, so that a redraw is needed.
   */
  animate(elapsedSeconds: number): boolean {
    const { spec, pixels, x, y, height, opacity } = this;
    spec.onFrame?.(this);
    const wasOpening = this.age < UNFOLD_SECONDS;
    this.age += elapsedSeconds;
    const remaining = 1 - clamp(this.age / UNFOLD_SECONDS, 0, 1);
    const fades = spec.isFlat || spec.onStamped;
    const folded = fades ? 0 : remaining;
    if (spec.onStamped) {
      // It speeds up all the way down.
      const lift = remaining * (2 - remaining);
      [this.zoom, this.spin] = [1 + STAMPING.zoom * lift, STAMPING.spin * lift];
      if (wasOpening && remaining === 0) spec.onStamped();
    }
    // Ease-out-back curve: the card opens slightly past full height and then settles, like stiff paper.
    const open = 1 - folded * folded * (2.7 * folded - 1.7);
    const drop = folded * folded * SLIDE + (this.isPressed ? SHADOW_DROP - 2 : 0);
    if (spec.isFlat) this.coverWholePixels();
    else {
      this.x = Math.round((spec.x + this.shiftX) * pixels.scale);
      this.y = Math.round((spec.y + this.shiftY + drop) * pixels.scale);
      this.width = pixels.width * this.zoom;
      this.height = pixels.height * this.zoom * open;
    }
    this.rotation = this.spin - folded * folded * 0.12;
    this.opacity = fades ? 1 - remaining : 1;
    return (
      this.pendingParts !== null ||
      x !== this.x ||
      y !== this.y ||
      height !== this.height ||
      opacity !== this.opacity
    );
  }

  /**
   * Redraws the texture if the parts have changed, and returns the number of bytes uploaded to the GPU. A card
   * is not painted until its delay is over, which spreads a menu's painting over its opening animation.
   */
  paint(): number {
    if (!this.pendingParts || this.age < 0) return 0;
    const { width, height, colour = COLOURS.cream } = this.spec;
    for (const control of [...this.texture.rootContainer.children]) control.dispose();
    const parts = [...(colour ? blankCard(width, height, colour) : []), ...this.pendingParts];
    for (const control of createControls(parts, this.pixels.scale)) this.texture.addControl(control);
    this.pendingParts = null;
    this.texture.markAsDirty();
    // Draw and upload the texture now. Babylon would do this in `scene.render()`, which the game never
    // calls.
    this.texture._checkUpdate(null);
    return this.bytes;
  }

  dispose(): void {
    this.texture.dispose();
    detachDomProxy(this.domProxy);
  }

  /** Rounds the edges and not the centre, so that flat cards that meet leave no seam. */
  private coverWholePixels(): void {
    const { x, y, width, height } = this.spec;
    // The bias makes an edge round the same way from either side, whatever the rounding error.
    const snap = (edge: number): number => Math.round(edge * this.pixels.scale + 1e-4);
    const [left, top] = [snap(x - width / 2), snap(y - height / 2)];
    this.width = snap(x + width / 2) - left;
    this.height = snap(y + height / 2) - top;
    this.x = left + this.width / 2;
    this.y = top + this.height / 2;
  }

  private press(isDown: boolean): void {
    this.isPressed = isDown && this.spec.onPress !== undefined;
  }
}
