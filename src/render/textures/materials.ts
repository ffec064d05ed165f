// Procedural textures for materials: brick, corrugated card, tape, water, grass and so on.

import { Random } from "../../math/random.ts";
import { wrap } from "../../math/scalar.ts";
import { DARK, ink, type PaintFunction, type TexturePainter, WHITE } from "./texture-painter.ts";

/** Tiles a cut-out like a roof, each row over the one below, and each piece in one of a few shades. */
function shingle(painter: TexturePainter, across: number, down: number, draw: (shade: number) => void): void {
  const { context } = painter;
  for (let row = down; row >= -2; row--) {
    const tileRow = wrap(row, down);
    for (let column = -1; column <= across; column++) {
      context.save();
      context.translate(((column + (tileRow % 2) / 2) * 100) / across, (row * 100) / down);
      draw(0.94 + 0.05 * ((wrap(column, across) * 3 + tileRow * 2) % 5));
      context.restore();
    }
  }
}

export const MATERIALS = {
  plain: () => {},
  bricks: (painter) => {
    painter.grid(4, 8, (x, y, index) => {
      const shift = Math.floor(index / 4) % 2 ? 12.5 : 0;
      for (const tile of [0, -100])
        painter.rect(x + shift + tile, y, 24, 11.5, ink(0.95 + ((index * 7) % 5) * 0.025));
    });
    painter.grid(1, 8, (_, y) => painter.rect(0, y + 11.5, 100, 1, ink(0.9)));
  },
  // Roofs look like part of a cut-out paper model, with printed fold lines and instructions.
  roof: (painter) => {
    painter.line("M0 9H100M9 0V100", 0.6, ink(1, 0.3), [3, 2]);
    painter.line("M22 82h16m-4 -3l4 3l-4 3", 0.8, ink(1, 0.3));
    painter.words("FOLD", 51, 82, 18, 5, ink(1, 0.3));
    painter.line("M78 22a6 6 0 1 1 -0.1 0", 0.7, ink(1, 0.3));
    painter.words("A", 78, 28, 5, 6, ink(1, 0.3));
  },
  corrugated: (painter) => {
    painter.grid(4, 1, (x) => {
      painter.rect(x, 0, 7, 100, ink(0.86));
      painter.rect(x + 7, 0, 4, 100, ink(0.94));
      painter.rect(x + 16, 0, 5, 100, ink(1.07));
    });
  },
  flute: (painter) => {
    painter.rect(0, 14, 100, 72, ink(0.66));
    painter.line(`M-25 50${"q6.25 -64 12.5 0q6.25 64 12.5 0".repeat(6)}`, 4, ink(1.1, 0, 0.35));
    for (const y of [0, 84]) painter.rect(0, y, 100, 16, ink(1, 0, 0.8));
  },
  // A panel of a cut-out model: glue tabs along its foot, and a score line along its head.
  seam: (painter) => {
    painter.grid(2, 1, (x) => {
      const tab = `M${x + 3} 100l9 -17h26l9 17z`;
      painter.line(tab, 3, ink(0.8));
      painter.shape(tab, ink(1.04, 0, 0.45));
      painter.disc(x + 25, 91, 2, ink(1, 0.35));
    });
    painter.line("M0 14H100", 1.4, ink(1, 0.5), [7.5, 5]);
    painter.line("M0 15.4H100", 1.2, ink(1.05, 0, 0.5), [7.5, 5]);
  },
  foliage: (painter) =>
    shingle(painter, 4, 4, (shade) => {
      const leaf = "M0 -10C20 2 16 22 0 34C-16 22 -20 2 0 -10z";
      painter.line(leaf, 3, ink(0.72));
      painter.shape(leaf, ink(shade, 0, Math.max(0, shade - 1) * 1.4));
      painter.shape("M0 -10C20 2 16 22 0 34z", ink(shade - 0.1));
      painter.line("M0 0V30M0 14l-7 -6M0 22l-7 -6M0 14l7 -6M0 22l7 -6", 0.7, ink(1.1, 0, 0.4));
    }),
  // One leaf, tip down, scored along its midrib. Its head is in the shadow of the leaves above.
  leaf: (painter) => {
    painter.rect(0, 0, 100, 100, ink(1.1, 0, 0.14));
    painter.rect(50, 0, 50, 100, ink(1));
    painter.line("M50 0V88M28 34l22 -14l22 14M24 56l26 -16l26 16M30 76l20 -14l20 14", 1.6, ink(1.1, 0, 0.55));
    painter.shape("M0 0H100V30Q60 30 50 12Q40 30 0 30z", ink(0.8));
  },
  // Strips of paper, snipped into a fringe.
  needles: (painter) =>
    shingle(painter, 4, 3, (shade) => {
      const fringe = "M-13 -6h26l2 36l-5 -13l-2 19l-5 -17l-3 21l-3 -21l-5 17l-2 -19l-5 13z";
      painter.line(fringe, 2.5, ink(0.7));
      painter.shape(fringe, ink(shade + 0.06, 0, Math.max(0, shade - 0.96) * 1.2));
      painter.line("M0 8V32M-7 8l-1 20M7 8l1 20", 0.7, ink(1.15, 0, 0.35));
    }),
  stripes: (painter) => painter.rect(25, 0, 50, 100, WHITE),
  chevrons: (painter) => {
    for (const x of [-100, 0]) painter.shape(`M${x} 100l100 -100h44l-100 100z`, DARK);
  },
  truss: (painter) => {
    painter.shape("M12 18H88L50 66zM0 32L38 82H0zM100 32V82H62z", ink(0.9, 1));
    painter.line("M0 16L50 84L100 16", 5, WHITE);
  },
  ruled: (painter) => {
    painter.grid(1, 11, (_, y) => painter.rect(0, y + 4, 100, 0.8, ink(1.08, 0.36)));
  },
  tape: (painter) => {
    painter.rect(0, 0, 100, 100, ink(1.06, 0, 0.3));
    painter.shape("M20 100l18 -100h12l-18 100zM42 100l18 -100h4l-18 100z", ink(1.1, 0, 0.65));
    for (const x of [0, 100]) painter.line(`M${x} 0${"l3 10l-3 10".repeat(5)}`, 3, ink(0.9));
  },
  waves: (painter) => {
    for (let row = -1; row <= 4; row++) {
      const crest = `M${row % 2 ? -12.5 : -25} ${row * 25 + 4}${"a13.5 14 0 0 0 25 0".repeat(6)}`;
      painter.shape(`${crest}v40H-25z`, ink(row % 2 ? 0.93 : 1.03));
      painter.line(crest, 1.3, ink(1, 0, 0.6));
    }
  },
  grass: (painter) => {
    const random = new Random(1);
    painter.rect(0, 0, 100, 50, ink(0.955));
    painter.grid(5, 5, (x, y) => {
      const [left, top] = [x + random.range(3, 15), y + random.range(5, 17)];
      if (random.chance(0.3)) painter.disc(left, top, 0.9, WHITE);
      else painter.line(`M${left} ${top}l1 3l1 -4l1 4l1 -3`, 0.6, ink(0.8));
    });
  },
  zodiac: (painter) => {
    const stars = [
      [12, 20],
      [30, 38],
      [48, 24],
      [66, 44],
      [84, 30],
      [72, 78],
      [44, 70],
      [18, 80],
    ] as const;
    painter.rect(0, 0, 100, 100, ink(0.95, 0.4));
    painter.line(`M${stars.slice(0, 7).join("L")}`, 0.7, ink(1.1, 0, 0.7), [2, 2]);
    for (const [x, y] of stars)
      painter.shape(`M${x} ${y - 7}l1 5l3 2l-3 2l-1 5l-1 -5l-3 -2l3 -2z`, ink(1.2, 0, 1));
  },
  paving: (painter) => painter.line("M0 1H100M0 51H100M1 0V100M51 0V100", 1.3, ink(0.91)),
  // A roadway that runs down the tile. At night its dark ink lights up, as lamps along each kerb and as cars.
  street: (painter) => {
    painter.rect(0, 0, 100, 100, ink(1.12, 0.2));
    painter.line("M50 0V100", 2.4, WHITE, [13, 12]);
    painter.grid(1, 4, (_, y) => {
      for (const x of [6, 94]) painter.disc(x, y + 12, 4.5, ink(1, 0.75), 2.6);
    });
    for (const [x, y] of [
      [22, 8],
      [26, 52],
      [63, 30],
      [60, 76],
    ] as const) {
      painter.rect(x, y, 15, 17, WHITE);
      painter.rect(x + 1.5, y + 4, 12, 8, DARK);
    }
  },
  bulbs: (painter) => {
    for (const y of [0, 90]) painter.rect(0, y, 100, 10, DARK);
    painter.disc(50, 50, 36, ink(1.2, 0, 0.35), 32);
    painter.disc(50, 50, 24, ink(1.2, 0, 1), 22);
  },
} satisfies Record<string, PaintFunction>;
