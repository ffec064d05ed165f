// Scores a case's pictures at a stop against the reference's: by SSIM (structural similarity, where 1 means
// identical), shrunk and at full size, and by shimmer.

import { ssim } from "ssim.js";
import type { Knobs } from "../../quality/knobs.ts";
import { FAR_REFERENCE_METRES, referenceFor, referenceMetresOf, timeOfDay } from "../cases.ts";
import { mean } from "../statistics.ts";
import { paintErrorMap } from "./error-map.ts";
import { meanShimmer, measureShimmer, type Shimmer } from "./shimmer.ts";
import type { StillCapture } from "./stills.ts";
import { inStreet, type Stop } from "./stops.ts";

/** Consecutive frames drawn at a stop. SSIM is of the first, and shimmer is of them all. */
const FRAMES = 3;

export interface Scores {
  /** With the defaults of `ssim.js`, which shrink the picture, against the reference at `referenceMetres`. */
  ssim: number;
  /** At full size. This and `shimmer` are against the far reference, whatever the case's own view distance. */
  fullSsim: number;
  shimmer: Shimmer;
}

/** A screenshot and a map of where its error lies, as JPEG data URLs. */
interface Still {
  url: string;
  errorUrl: string;
}

export interface StopScores extends Scores {
  still: Still | null;
}

/** One case's scores at each stop, and their means in the street. */
export interface Picture extends Scores {
  referenceMetres: number;
  stopsSsim: number[];
  stopsFullSsim: number[];
  stopsShimmer: Shimmer[];
  stills: (Still & { stop: number })[];
}

/** Scores any number of cases at one stop, and draws each reference that they need once. */
export class StopScorer {
  private readonly references = new Map<string, ImageData[]>();

  constructor(
    private readonly capture: StillCapture,
    private readonly frame: number,
    private readonly keepsStills: boolean,
  ) {}

  async score(knobs: Knobs): Promise<StopScores> {
    const { capture } = this;
    const references = await this.reference(knobs, FAR_REFERENCE_METRES);
    const [ownReference] = await this.reference(knobs, referenceMetresOf(knobs));
    const frames = await capture.takeFrames(knobs, this.frame, FRAMES);
    const [[still], [reference]] = [frames, references];
    if (!still || !reference || !ownReference) throw new Error("No still was taken.");
    const full = ssim(still, reference, { downsample: false });
    const errorMap = (): ImageData => new ImageData(paintErrorMap(full.ssim_map, reference), still.width);
    return {
      ssim: ssim(still, ownReference).mssim,
      fullSsim: full.mssim,
      shimmer: measureShimmer(frames, references),
      still: this.keepsStills ? { url: capture.encode(still), errorUrl: capture.encode(errorMap()) } : null,
    };
  }

  private async reference(knobs: Knobs, metres: number): Promise<ImageData[]> {
    const time = timeOfDay(knobs);
    const key = `${time} ${metres}`;
    const count = metres === FAR_REFERENCE_METRES ? FRAMES : 1;
    const frames =
      this.references.get(key) ??
      (await this.capture.takeReference(referenceFor(time, metres), this.frame, count));
    this.references.set(key, frames);
    return frames;
  }
}

/** The means over the stops that `among` picks from a list with an entry for each stop. */
export function meanScores(
  picture: Pick<Picture, "stopsSsim" | "stopsFullSsim" | "stopsShimmer">,
  among: <T>(byStop: readonly T[]) => readonly T[],
): Scores {
  return {
    ssim: mean(among(picture.stopsSsim)),
    fullSsim: mean(among(picture.stopsFullSsim)),
    shimmer: meanShimmer(among(picture.stopsShimmer)),
  };
}

export function collectPicture(knobs: Knobs, scores: readonly StopScores[], stops: readonly Stop[]): Picture {
  const byStop = {
    stopsSsim: scores.map((each) => each.ssim),
    stopsFullSsim: scores.map((each) => each.fullSsim),
    stopsShimmer: scores.map((each) => each.shimmer),
  };
  return {
    ...meanScores(byStop, (all) => inStreet(all, (_, at) => stops[at]?.stretch)),
    referenceMetres: referenceMetresOf(knobs),
    ...byStop,
    stills: scores.flatMap(({ still }, stop) => (still ? [{ stop, ...still }] : [])),
  };
}
