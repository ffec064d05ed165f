// Supplies the pictures of the album's open page. One that is not in the cache is developed: the game shows its moment
// behind the page until the city has loaded, and the middle of that frame is copied out.

import { isReadable, release } from "../../platform/canvas.ts";
import type { Postcard } from "../../postcards/postcard.ts";
import { PostcardCity } from "../../postcards/postcard-city.ts";
import type { PictureMoment } from "../../progress/save-format.ts";
import { WHOLE_SCREEN } from "../../render/actors/scene.ts";
import type { Picture } from "../../ui/postcards/album-menu.ts";
import type { GraphicsContext } from "../boot/graphics-context.ts";
import { PictureCache } from "./picture-cache.ts";
import { StillScene } from "./still-scene.ts";

const SIZE = { width: 600, height: 420 } as const;
const JPEG_QUALITY = 0.88;

/** A view is copied once it has been complete for this many frames, by when any reused layer has been redrawn. */
const SETTLED_FRAMES = 4;

export interface Negative {
  postcard: Postcard;
  moment: PictureMoment;
}

interface Slot extends Negative {
  /** Everything that the picture depends on. */
  shows: string;
  picture: Picture | "reading" | "missing";
}

export interface DarkroomHost {
  graphics: GraphicsContext;
  /** The `time` knob, which a link may have set to another hour than the postcard's. */
  time: string;
  onChange(): void;
}

const cache = new PictureCache();

export class Darkroom {
  /** What the game must draw for now, if anything. */
  scene: StillScene | undefined;
  private slots: Slot[] = [];
  private developing: Slot | undefined;
  private aspect = 0;
  private settledFrames = 0;

  constructor(private readonly host: DarkroomHost) {}

  /** Sets the pictures that are wanted, and frees any others. */
  want(negatives: readonly Negative[]): void {
    const before = this.slots;
    this.slots = negatives.map((negative) => {
      const { postcard, moment } = negative;
      const shows = JSON.stringify([
        postcard.id,
        postcard.course.rules,
        postcard.hour,
        this.host.time,
        moment,
      ]);
      return (
        before.find((slot) => slot.shows === shows) ?? this.read({ ...negative, shows, picture: "reading" })
      );
    });
    for (const slot of before) if (!this.slots.includes(slot)) free(slot.picture);
  }

  pictureOf(postcard: Postcard): Picture | "developing" | null {
    const picture = this.slots.find((slot) => slot.postcard === postcard)?.picture ?? "reading";
    return picture === "reading" ? null : picture === "missing" ? "developing" : picture;
  }

  /** Call in every frame, before it is drawn. */
  update(): void {
    const { renderer, canvas, catalogue, loadedModels } = this.host.graphics;
    const slot = this.slots.find(({ picture }) => picture === "missing");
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
    const crop = { width: Math.min(1, stretch), height: Math.min(1, 1 / stretch) };
    const isReady = aspect === this.aspect && renderer.city === this.scene.city && renderer.isSettled;
    this.settledFrames = isReady ? this.settledFrames + 1 : 0;
    this.aspect = aspect;
    this.scene.frameIn({ ...WHOLE_SCREEN, ...crop, aspect });
    if (this.settledFrames >= SETTLED_FRAMES) this.print(slot, this.scene, crop);
  }

  private read(slot: Slot): Slot {
    void cache.read(slot.postcard.id, slot.shows).then((picture) => {
      slot.picture = picture ?? "missing";
      if (this.slots.includes(slot)) this.host.onChange();
      else free(slot.picture);
    });
    return slot;
  }

  private print(slot: Slot, scene: StillScene, crop: { width: number; height: number }): void {
    const { renderer, canvas } = this.host.graphics;
    const print = Object.assign(document.createElement("canvas"), SIZE);
    const ctx = print.getContext("2d", { willReadFrequently: true });
    if (!ctx) return;
    const canKeep = isReadable(ctx);
    const [width, height] = [crop.width * canvas.width, crop.height * canvas.height];
    renderer.drawWorld(scene);
    ctx.imageSmoothingQuality = "high";
    ctx.drawImage(
      canvas,
      (canvas.width - width) / 2,
      (canvas.height - height) / 2,
      width,
      height,
      0,
      0,
      SIZE.width,
      SIZE.height,
    );
    // It is tried again once the context is back.
    if (renderer.gpu.gl.isContextLost()) return;
    slot.picture = print;
    if (canKeep)
      print.toBlob(
        (blob) => blob && cache.write(slot.postcard.id, slot.shows, blob),
        "image/jpeg",
        JPEG_QUALITY,
      );
    this.host.onChange();
  }
}

function free(picture: Slot["picture"]): void {
  if (typeof picture === "string") return;
  if ("close" in picture) picture.close();
  else release(picture);
}
