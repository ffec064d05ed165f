// Procedural textures with lettering: shop fronts, posters and signs. Every name on them is fictional.

import {
  BARE,
  DARK,
  GLASS,
  GLINT,
  ink,
  type PaintFunction,
  type TexturePainter,
  WHITE,
} from "./texture-painter.ts";

function shop(name: string, isDark: boolean): PaintFunction {
  return (painter) => {
    painter.rect(3, 3, 94, 27, isDark ? DARK : WHITE);
    painter.words(name, 50, 16.5, name.length * 12, 17, isDark ? WHITE : DARK);
    painter.rect(5, 38, 62, 48, WHITE);
    painter.rect(7, 42, 58, 40, GLASS);
    painter.shape("M14 82l14 -40h10l-14 40z", GLINT);
    painter.rect(72, 38, 22, 62, WHITE);
    painter.rect(74, 42, 18, 36, GLASS);
    painter.rect(74, 82, 18, 18, ink(0.8));
  };
}

function border(painter: TexturePainter): void {
  painter.line("M2 2H98V98H2z", 4, WHITE);
}

function sunburst(painter: TexturePainter, x: number, y: number): void {
  for (let ray = 0; ray < 12; ray++) {
    const tip = (share: number): string => {
      const angle = ((ray + share) * Math.PI) / 6;
      return `${x + 140 * Math.cos(angle)} ${y + 140 * Math.sin(angle)}`;
    };
    painter.shape(`M${x} ${y}L${tip(0)}L${tip(0.5)}z`, ink(1.06, 0, 0.25));
  }
}

export const SIGNS = {
  deli: shop("DELI", false),
  books: shop("BOOKS", true),
  pizza: shop("PIZZA", false),
  banner: (painter) => {
    painter.rect(2, 10, 96, 80, WHITE);
    painter.words("FLY PAPER", 50, 50, 88, 50, DARK);
  },
  revue: (painter) => {
    sunburst(painter, 50, 40);
    painter.shape("M50 8l5 15h12l-9 10l3 17l-11 -10l-11 10l3 -17l-9 -10h12z", WHITE);
    painter.rect(0, 56, 100, 36, DARK);
    painter.words("THE PAPER", 50, 64, 50, 8, BARE);
    painter.words("FOLLIES", 50, 80, 78, 16, WHITE);
    border(painter);
  },
  jazz: (painter) => {
    painter.disc(72, 36, 19, WHITE, 26);
    painter.disc(80, 30, 15, BARE, 21);
    painter.words("ORIGAMI", 32, 24, 46, 11, DARK);
    painter.words("JAZZ", 34, 48, 52, 26, DARK);
    painter.rect(0, 72, 100, 28, WHITE);
    painter.grid(10, 1, (x, _, key) =>
      painter.rect(x + 7, 72, key % 4 === 2 ? 1 : 5.5, key % 4 === 2 ? 28 : 17, DARK),
    );
    border(painter);
  },
  glue: (painter) => {
    painter.shape("M10 88V42l7 -9V26h2l2 -16h2l2 16h2v7l7 9V88z", WHITE);
    painter.rect(10, 54, 24, 20, DARK);
    painter.words("STICK WITH", 66, 24, 50, 11, DARK);
    painter.words("GLUE", 67, 53, 52, 30, DARK);
    painter.words("GLUE", 66, 50, 52, 30, WHITE);
    painter.words("it holds the city", 66, 80, 50, 7, DARK);
    border(painter);
  },
  soda: (painter) => {
    sunburst(painter, 80, 60);
    painter.shape("M68 34H92L88 90H72z", WHITE);
    painter.line("M80 60L83 16L92 12", 2.5, DARK);
    painter.words("FIZZ", 35, 36, 54, 30, DARK);
    painter.words("& FOLD", 35, 68, 54, 19, DARK);
    border(painter);
  },
  terminal: (painter) => {
    painter.line("M0 6H100M0 94H100", 6, WHITE);
    painter.words("TERMINAL", 50, 50, 88, 58, WHITE);
  },
  hotel: (painter) => {
    painter.rect(17, 3, 66, 94, DARK);
    painter.line("M8 0V100M92 0V100", 8, WHITE, [2.4, 2.6]);
    [..."HOTEL"].forEach((letter, index) => {
      painter.words(letter, 50, 14 + index * 18, 42, 12.5, WHITE);
    });
  },
  tonight: (painter) => {
    painter.rect(3, 20, 94, 60, WHITE);
    painter.line("M0 10H100M0 90H100", 10, DARK, [2.5, 2.5]);
    painter.words("TONIGHT", 50, 50, 80, 40, DARK);
  },
} satisfies Record<string, PaintFunction>;
