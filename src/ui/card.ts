// One piece of the interface: a small Babylon GUI texture at the screen's own resolution, and its
// accessible twin. Babylon uploads a whole texture whenever any of it changes, so each card has its
// own, and slides and unfolds as a sprite without being redrawn.

import { Constants } from "@babylonjs/core/Engines/constants";
import type { Scene } from "@babylonjs/core/scene.pure";
import { AdvancedDynamicTexture } from "@babylonjs/gui/2D/advancedDynamicTexture";
import { Container } from "@babylonjs/gui/2D/controls/container.pure";
import { TextBlock } from "@babylonjs/gui/2D/controls/textBlock.pure";
import { clamp } from "../math/scalar.ts";
import type { Layout } from "./layout.ts";
import { createPart, type Part } from "./parts.ts";
import { COLOURS } from "./theme.ts";
import { createTwin, placeTwin, type TwinSpec } from "./twin.ts";

export interface CardSpec extends TwinSpec {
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
}

/** Room round the card for its shadow and for tape that sticks out. */
const MARGIN = 8;
const TAPE_ROOM = 16;
const SHADOW_DROP = 4;
const CORNER = 7;
const UNFOLD_SECONDS = 0.28;
const SLIDE = 26;

export class Card {
  readonly twin: HTMLElement;
  readonly texture: AdvancedDynamicTexture;
  /** Where to draw it, in canvas pixels. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  turn = 0;
  opacity = 1;
  /** A nudge from its place, in layout units. */
  shiftX = 0;
  shiftY = 0;
  private age: number;
  private isPressed = false;
  private isStale = true;
  private readonly labels: TextBlock[];
  private readonly pixels: { width: number; height: number; scale: number };

  constructor(
    scene: Scene,
    readonly spec: CardSpec,
    layout: Layout,
  ) {
    const { x, y, width, height, tilt = 0, colour = COLOURS.cream, parts = [] } = spec;
    const scale = layout.unit * layout.ratio;
    const room = parts.some((part) => "tilt" in part) ? TAPE_ROOM : MARGIN;
    const padded = (length: number, across: number): number =>
      2 * Math.ceil(((length + across * Math.abs(tilt)) / 2 + room) * scale);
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
    this.texture.useInvalidateRectOptimization = false;
    this.texture.wrapU = this.texture.wrapV = TEXTURE_CLAMP_ADDRESSMODE;

    const bar = [width, height] as const;
    const shadow = colour === COLOURS.red ? COLOURS.darkRed : COLOURS.shadow;
    const backing: Part[] = colour
      ? [
          { bar, radius: CORNER, y: SHADOW_DROP, colour: shadow },
          { bar, radius: CORNER, colour },
        ]
      : [];
    const controls = [...backing, ...parts].map((part) => createPart(part, scale));
    const sheet = Object.assign(new Container(), { rotation: tilt, clipChildren: false, clipContent: false });
    for (const control of controls) sheet.addControl(control);
    this.texture.addControl(sheet);
    this.labels = controls.filter((control) => control instanceof TextBlock);

    this.twin = createTwin(spec);
    placeTwin(this.twin, x * layout.unit, y * layout.unit, width * layout.unit, height * layout.unit, tilt);
    this.describe();
    this.twin.addEventListener("pointerdown", () => this.press(true));
    for (const type of ["pointerup", "pointerleave"])
      this.twin.addEventListener(type, () => this.press(false));
    this.age = -(spec.delay ?? 0);
  }

  get bytes(): number {
    return this.pixels.width * this.pixels.height * 4;
  }

  /** Changes the text of its first label. */
  write(text: string): void {
    const [label] = this.labels;
    if (!label || label.text === text) return;
    label.text = text;
    this.isStale = true;
    this.describe();
  }

  /** Unfolds it again from the start, or with `at` = Infinity skips to the end. */
  unfold(at = 0): void {
    this.age = at;
  }

  /** Moves it on, and returns whether it looks any different. */
  animate(elapsedSeconds: number): boolean {
    const { spec, pixels } = this;
    const before = this.x + this.y + this.height + this.opacity;
    this.age += elapsedSeconds;
    const left = 1 - clamp(this.age / UNFOLD_SECONDS, 0, 1);
    // It overshoots a little, as stiff paper does.
    const open = 1 - left * left * (2.7 * left - 1.7);
    const drop = left * left * SLIDE + (this.isPressed ? SHADOW_DROP - 1 : 0);
    this.x = Math.round((spec.x + this.shiftX) * pixels.scale);
    this.y = Math.round((spec.y + this.shiftY + drop) * pixels.scale);
    this.width = pixels.width;
    this.height = pixels.height * open;
    this.turn = left * left * -0.12;
    return this.isStale || before !== this.x + this.y + this.height + this.opacity;
  }

  /** Redraws the texture if it has changed, and returns the bytes uploaded. */
  paint(): number {
    if (!this.isStale) return 0;
    this.isStale = false;
    this.texture.markAsDirty();
    // A rendered scene would call this; the game's scene is never rendered.
    this.texture._checkUpdate(null);
    return this.bytes;
  }

  dispose(): void {
    this.texture.dispose();
    this.twin.remove();
  }

  private press(isDown: boolean): void {
    this.isPressed = isDown && this.spec.onPress !== undefined;
  }

  private describe(): void {
    const text = this.labels.map((label) => label.text).join(" ");
    const name = this.spec.name?.replace("{}", text) ?? text;
    if (this.spec.role === "img") this.twin.ariaLabel = name;
    else this.twin.textContent = name;
  }
}
