// Supplies the pictures of the album's open page. One that is not in the cache is developed: the game shows its moment
// behind the page until the city has loaded, and the middle of that frame is copied out.

import { isReadable, release } from "../../platform/canvas.ts";
import type { Postcard } from "../../postcards/postcard.ts";
import { PostcardCity } from "../../postcards/postcard-city.ts";
import type { PictureMoment } from "../../progress/save-format.ts";
import { type ScreenArea, WHOLE_SCREEN } from "../../render/actors/scene.ts";
import type { Picture } from "../../ui/postcards/art.ts";
import type { GraphicsContext } from "../boot/graphics-context.ts";
import { PictureCache } from "./picture-cache.ts";
import { createPrint, printFrame } from "./print-frame.ts";
import { StillScene } from "./still-scene.ts";

const SIZE = { width: 600, height: 420 } as const;
const JPEG_QUALITY = 0.88;

/** A view is copied once it has been complete for this many frames, because the streamer learns of it a frame late. */
const SETTLED_FRAMES = 2;

export interface Negative {
  postcard: Postcard;
  moment: PictureMoment;
}

interface Slot extends Negative {
  /** Everything that the picture depends on. */
  shows: string;
  picture: Picture | "reading" | "developing";
}

const cache = new PictureCache();

export class Darkroom {
  /** What the game must draw for now, if anything. */
  scene: StillScene | undefined;
  private slots: Slot[] = [];
  private developing: Slot | undefined;
  private aspect = 0;
  private settledFrames = 0;

  /** `time` is the knob, which a link may have set to another hour than a postcard's own. */
  constructor(
    private readonly graphics: GraphicsContext,
    private readonly time: string,
  ) {}

  /** Sets the pictures that are wanted, and frees any others. */
  want(negatives: readonly Negative[]): void {
    const before = this.slots;
    this.slots = negatives.map((negative) => {
      const { postcard, moment } = negative;
      const shows = JSON.stringify([postcard.id, postcard.course.rules, postcard.hour, this.time, moment]);
      return (
        before.find((slot) => slot.shows === shows) ?? this.read({ ...negative, shows, picture: "reading" })
      );
    });
    for (const slot of before) if (!this.slots.includes(slot)) free(slot.picture);
  }

  /** Null for a postcard that is not wanted. */
  pictureOf(postcard: Postcard): Slot["picture"] | null {
    return this.slots.find((slot) => slot.postcard === postcard)?.picture ?? null;
  }

  /** Call in every frame, before it is drawn. */
  update(): void {
    const { renderer, canvas, catalogue, loadedModels } = this.graphics;
    const slot = this.slots.find(({ picture }) => picture === "developing");
    if (slot !== this.developing) {
      this.developing = slot;
      this.aspect = 0;
      this.scene =
        slot &&
        new StillScene(new PostcardCity(slot.postcard, catalogue), slot.moment, loadedModels.baked.shapes);
    }
    if (!slot || !this.scene) return;
    const aspect = canvas.width / canvas.height;
    const stretch = SIZE.width / SIZE.height / aspect;
    const area = { ...WHOLE_SCREEN, aspect, width: Math.min(1, stretch), height: Math.min(1, 1 / stretch) };
    const isReady = aspect === this.aspect && renderer.city === this.scene.city && renderer.isSettled;
    this.settledFrames = isReady ? this.settledFrames + 1 : 0;
    this.aspect = aspect;
    this.scene.frameIn(area);
    if (this.settledFrames >= SETTLED_FRAMES) this.print(slot, this.scene, area);
  }

  private read(slot: Slot): Slot {
    void cache.read(slot.postcard.id, slot.shows).then((picture) => {
      slot.picture = picture ?? "developing";
      if (!this.slots.includes(slot)) free(slot.picture);
    });
    return slot;
  }

  /** If the context is lost meanwhile, it is tried again. */
  private print(slot: Slot, scene: StillScene, area: ScreenArea): void {
    const print = createPrint(SIZE.width, SIZE.height);
    if (!print) return;
    const canKeep = isReadable(print);
    if (!printFrame(this.graphics, scene, area, print)) return;
    slot.picture = print.canvas;
    const keep = (blob: Blob | null): unknown => blob && cache.write(slot.postcard.id, slot.shows, blob);
    if (canKeep) print.canvas.toBlob(keep, "image/jpeg", JPEG_QUALITY);
  }
}

function free(picture: Slot["picture"]): void {
  if (typeof picture === "string") return;
  if ("close" in picture) picture.close();
  else release(picture);
}
