// Tracks the size, pixel ratio and safe area of the game's container. It is polled on every frame, because
// phones fire `resize` before the new size can be read.

export interface Viewport {
  /** The container's width and height, in CSS pixels. */
  width: number;
  height: number;
  /** Canvas pixels per CSS pixel: `devicePixelRatio`, after the tracker's caps. */
  ratio: number;
  /** Safe-area insets: the margin lost to notches and home bars on each side, in CSS pixels. */
  top: number;
  right: number;
  bottom: number;
  left: number;
}

export class ViewportTracker {
  viewport: Viewport = { width: 0, height: 0, ratio: 1, top: 0, right: 0, bottom: 0, left: 0 };
  /** Upper limit on canvas pixels per CSS pixel. */
  maxRatio = Infinity;
  /**
   * Upper limit on the canvas's width and height in pixels. Beyond the GPU's maximum, WebGL silently
   * allocates a smaller drawing buffer.
   */
  maxSide = Infinity;

  /**
   * `safeArea` is an element that CSS positions by `env(safe-area-inset-*)` inside `stage`, so its offsets
   * give the insets.
   */
  constructor(
    readonly stage: HTMLElement,
    private readonly safeArea: HTMLElement,
  ) {}

  /** Updates `viewport` from the DOM, and returns whether it changed. */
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
