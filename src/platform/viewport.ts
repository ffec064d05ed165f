// The size of the page's stage. It is measured on every frame and not on `resize`, which phones
// send before the size has changed.

export interface Viewport {
  /** In CSS pixels. */
  width: number;
  height: number;
  /** Canvas pixels to a CSS pixel. */
  ratio: number;
  /** What notches and home bars take from each side, in CSS pixels. */
  top: number;
  right: number;
  bottom: number;
  left: number;
}

export class ViewportTracker {
  viewport: Viewport = { width: 0, height: 0, ratio: 1, top: 0, right: 0, bottom: 0, left: 0 };
  /** The canvas is never finer than this. */
  maxRatio = Infinity;
  /** Nor has it more pixels a side than this. A GPU that is asked for more gives less, and says nothing. */
  maxSide = Infinity;

  /** `safeArea` is an element that CSS keeps inside the safe area of `stage`. */
  constructor(
    readonly stage: HTMLElement,
    private readonly safeArea: HTMLElement,
  ) {}

  /** Returns whether anything has changed. */
  measure(): boolean {
    const { clientWidth, clientHeight } = this.stage;
    const { offsetLeft: left, offsetTop: top, offsetWidth, offsetHeight } = this.safeArea;
    const next: Viewport = {
      width: Math.max(1, clientWidth),
      height: Math.max(1, clientHeight),
      ratio: Math.min(this.maxRatio, devicePixelRatio, this.maxSide / Math.max(clientWidth, clientHeight)),
      top,
      left,
      right: clientWidth - left - offsetWidth,
      bottom: clientHeight - top - offsetHeight,
    };
    const changed = (Object.keys(next) as (keyof Viewport)[]).some(
      (field) => next[field] !== this.viewport[field],
    );
    if (changed) this.viewport = next;
    return changed;
  }
}
