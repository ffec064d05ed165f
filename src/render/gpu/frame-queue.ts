// The GPU runs a few frames behind the script. If a buffer or texture changes while a queued frame still reads
// it, a tile-based GPU's driver must stall, or allocate another and copy the unchanged part ("ghosting"). So
// whatever changes in flight has several copies, and only one that no queued frame reads is written.

/** The most frames assumed to be unfinished, including the one being drawn: triple buffering. */
export const FRAMES_IN_FLIGHT = 3;

/** Whether the GPU has finished frame number `frame`, now that the script is at `currentFrame`. */
export function hasFinished(frame: number, currentFrame: number): boolean {
  return currentFrame - frame >= FRAMES_IN_FLIGHT;
}

/** Round-robin copies of a resource that is refilled from scratch, at most once a frame. */
export class Ring<Resource> {
  /** The copy last written, which draws read. */
  current: Resource;
  readonly copies: readonly Resource[];
  private index = 0;

  constructor(create: () => Resource) {
    this.current = create();
    this.copies = [this.current, ...Array.from({ length: FRAMES_IN_FLIGHT - 1 }, create)];
  }

  /** Moves on to the copy read longest ago, and returns it to be written. */
  next(): Resource {
    this.index = (this.index + 1) % FRAMES_IN_FLIGHT;
    this.current = this.copies[this.index] ?? this.current;
    return this.current;
  }
}
