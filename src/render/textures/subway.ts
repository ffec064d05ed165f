// Procedural textures for the subway. Baked lamplight dims only the paper's colour, so white ink looks lit, and
// the lining uses little.

import { BARE, DARK, ink, type PaintFunction, WHITE } from "./texture-painter.ts";

export const SUBWAY = {
  tiles: (painter) => {
    painter.rect(0, 0, 100, 100, ink(0.8));
    painter.grid(2, 6, (x, y, index) => {
      const shift = Math.floor(index / 2) % 2 ? 25 : 0;
      for (const wrap of [0, -100])
        painter.rect(x + shift + wrap + 1, y + 0.8, 48, 15, ink(0.98 + ((index * 7) % 5) * 0.02));
    });
  },
  // The track runs from left to right.
  sleepers: (painter) => {
    painter.grid(2, 1, (x) => {
      painter.rect(x + 10, 12, 26, 76, ink(0.8));
      painter.rect(x + 13, 13, 21, 74, ink(1.12, 0, 0.22));
    });
  },
  glow: (painter) => painter.rect(0, 0, 100, 100, ink(1.2)),
  station: (painter) => {
    painter.line("M3 8H97V92H3z", 3, WHITE, [3, 1.5]);
    painter.words("FOLD ST", 50, 50, 78, 42, WHITE);
  },
  subway: (painter) => {
    painter.line("M2 6H98V94H2z", 2.5, WHITE);
    painter.words("SUBWAY", 50, 50, 82, 50, WHITE);
  },
  // One bay of a carriage's side: a pair of doors, and a lit window with a passenger in it.
  carriage: (painter) => {
    painter.grid(1, 5, (_, y) => painter.rect(0, 68 + y * 0.3, 100, 2, ink(0.84)));
    painter.rect(5, 12, 34, 88, DARK);
    for (const x of [6.5, 22.5]) {
      painter.rect(x, 14, 15, 86, BARE);
      painter.rect(x + 3, 22, 9, 32, WHITE);
    }
    painter.rect(47, 19, 48, 38, DARK);
    painter.rect(49, 22, 44, 32, WHITE);
    painter.disc(66, 37, 5, DARK, 6);
    painter.shape("M57 55q0 -12 9 -12q9 0 9 12z", DARK);
  },
} satisfies Record<string, PaintFunction>;
