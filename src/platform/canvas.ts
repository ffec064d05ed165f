// What differs between browsers when a 2D canvas is read or thrown away.

/** Browsers that resist fingerprinting give noise or white for a canvas's pixels, and would encode the same. */
export function isReadable(ctx: CanvasRenderingContext2D): boolean {
  ctx.fillStyle = "#4080c0";
  ctx.fillRect(0, 0, 1, 1);
  // Some change only the lowest bits, which does a photo no harm.
  return ctx.getImageData(0, 0, 1, 1).data.every((value, index) => Math.abs(value - 64 * (index + 1)) < 8);
}

/** Safari counts a canvas against its memory limit until it is collected, unless it is emptied. */
export function release(canvas: HTMLCanvasElement): void {
  canvas.width = canvas.height = 0;
}
