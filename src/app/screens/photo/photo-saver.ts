// What Save photo does: waits for the view to load, has the file made, and shares or downloads it. The file is kept
// until the picture changes, so after a share that was cancelled or refused, another press offers it at once.

import { messageOf } from "../../../platform/error-message.ts";
import { download } from "../../../platform/files.ts";
import { isInAppBrowser } from "../../../platform/pwa/install.ts";
import { shareFile } from "../../../platform/share.ts";
import { FULL_SIDE } from "../../../render/photo/photo-quality.ts";
import { formatScore } from "../../../ui/theme.ts";
import type { Photo } from "./photo-file.ts";

export interface SaverHost {
  /** Null while the view is still loading. */
  tryToMake(): Promise<Photo> | null;
  /** Tells the player an outcome. */
  notify(message: string): void;
  /** `isBusy` has changed. */
  onChange(): void;
}

function sizeNote({ width, height }: Photo): string {
  if (Math.min(width, height) >= FULL_SIDE) return "";
  return ` It is ${formatScore(width)} × ${formatScore(height)}, the most that this device can draw.`;
}

export class PhotoSaver {
  private phase: "idle" | "waiting" | "encoding" = "idle";
  private kept: Photo | null = null;
  /** Counts changes to the picture, so that a file that was being encoded during one is not kept. */
  private version = 0;
  private isClosed = false;

  constructor(private readonly host: SaverHost) {}

  get isBusy(): boolean {
    return this.phase !== "idle";
  }

  /** Call during a user gesture. */
  save(): void {
    if (this.isBusy) return;
    if (this.kept) {
      void this.deliver(this.kept, true);
      return;
    }
    this.phase = "waiting";
    this.host.onChange();
  }

  pictureChanged(): void {
    this.kept = null;
    this.version++;
  }

  /** Call every frame. */
  update(): void {
    const making = this.phase === "waiting" && this.host.tryToMake();
    if (making) void this.finish(making);
  }

  /** A photo that has been drawn by now is still delivered. */
  close(): void {
    this.isClosed = true;
  }

  private async finish(making: Promise<Photo>): Promise<void> {
    const { host, version } = this;
    this.phase = "encoding";
    const photo = await making.catch((error) => host.notify(messageOf(error)));
    this.phase = "idle";
    if (!this.isClosed) host.onChange();
    if (!photo) return;
    if (version === this.version) this.kept = photo;
    await this.deliver(photo, false);
  }

  private async deliver(photo: Photo, isInGesture: boolean): Promise<void> {
    const { notify } = this.host;
    const outcome = this.isClosed ? "unsupported" : await shareFile(photo.file);
    if (outcome === "shared") notify(`Photo shared.${sizeNote(photo)}`);
    else if (outcome === "cancelled") notify("Not shared. Press Save photo to try again.");
    // A share sheet opens only just after a press, and making the photo may have taken longer than that.
    else if (outcome === "not allowed" && !isInGesture && this.kept === photo && !this.isClosed)
      notify("Your photo is ready. Press Save photo again to share it.");
    else {
      download(photo.file.name, photo.file, photo.file.type);
      const lead =
        outcome === "unsupported" ? "Photo downloaded." : "Sharing was refused, so it was downloaded.";
      notify(
        isInAppBrowser() ? "If no photo was saved, open the game in your browser." : lead + sizeNote(photo),
      );
    }
  }
}
