// Word wrapping for text that may quote a link or a file name. Babylon GUI breaks lines only at spaces, so
// it lets a long word, or text in a script that has no spaces, run off its card.

import { splitCharacters } from "../platform/excerpt.ts";

/** Breaks `text` at spaces, and a word that is too long for a line between whole characters. */
export function wrapLines(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  let line = "";
  const append = (gap: string, piece: string): void => {
    if (line === "") line = piece;
    else if (fits(line + gap + piece)) line += gap + piece;
    else {
      lines.push(line);
      line = piece;
    }
  };
  for (const word of text.split(" ")) {
    const pieces = fits(word) ? [word] : splitCharacters(word);
    for (const [index, piece] of pieces.entries()) append(index === 0 ? " " : "", piece);
  }
  return [...lines, line];
}
