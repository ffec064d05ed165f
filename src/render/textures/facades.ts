// Procedural textures for surfaces with windows: building fronts, vehicle cabs and portholes, and a clock face.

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

function brickCourses(painter: TexturePainter, count: number): void {
  painter.grid(1, count, (_, y) => painter.rect(0, y, 100, 0.5, ink(0.93)));
}

function pane(painter: TexturePainter, x: number, y: number, width: number, height: number): void {
  painter.rect(x, y, width, height, GLASS);
  painter.shape(`M${x} ${y + height * 0.75}v${-height * 0.3}L${x + width * 0.6} ${y}h${width * 0.4}z`, GLINT);
}

export const FACADES = {
  sash: (painter) => {
    brickCourses(painter, 20);
    painter.grid(2, 2, (x, y, index) => {
      painter.rect(x + 14, y + 12, 25, 33, ink(0.82));
      painter.rect(x + 12.5, y + 10, 25, 32, WHITE);
      pane(painter, x + 15, y + 13, 20, 27);
      if (index === 1) painter.rect(x + 15, y + 13, 20, 9, ink(1.12, 0, 0.5));
      if (index === 2)
        painter.shape(`M${x + 15} ${y + 13}h20v22q-7 -8 -10 -22q-3 14 -10 22z`, ink(1.05, 0, 0.62));
      painter.line(`M${x + 25} ${y + 13}v27M${x + 15} ${y + 26}h20`, 1.3, WHITE);
      painter.rect(x + 10, y + 8, 30, 3, WHITE);
      painter.rect(x + 10.5, y + 40.5, 29, 2.6, WHITE);
    });
  },
  // A bridge's granite tower: two pointed arches between three buttresses.
  gothic: (painter) => {
    painter.grid(1, 28, (_, y) => painter.rect(0, y, 100, 0.4, ink(0.86)));
    for (const x of [0, 45, 90]) {
      painter.rect(x + 10, 0, 2, 100, ink(0.78));
      for (const y of [0, 34, 68]) painter.rect(x, y, 10, 33, ink(1.08, 0, 0.3));
    }
    for (const x of [16, 61]) {
      const arch = `M${x} 100V32q0 -12 12 -20q12 8 12 20V100`;
      painter.line(arch, 4, ink(1.05, 0, 0.8));
      painter.shape(arch, ink(1, 0.92));
    }
  },
  // The roof of a sky bridge, which runs from left to right: a skylight between two parapets, each glued by tabs.
  skylights: (painter) => {
    painter.grid(2, 1, (x) => {
      for (const tab of [`M${x + 6} 9l6 10h26l6 -10z`, `M${x + 6} 91l6 -10h26l6 10z`])
        painter.shape(tab, ink(1.04, 0, 0.45));
    });
    for (const y of [0, 91]) {
      painter.rect(0, y - 2, 100, 13, ink(0.76));
      painter.rect(0, y, 100, 9, WHITE);
    }
    painter.rect(17, 31, 70, 42, ink(0.76));
    painter.rect(15, 29, 70, 42, WHITE);
    for (const x of [18, 40, 62]) for (const y of [32, 51]) pane(painter, x, y, 20, 17);
  },
  arches: (painter) => {
    painter.grid(1, 2, (_, y) => painter.rect(0, y + 47, 100, 2.4, ink(1.05, 0, 0.3)));
    painter.grid(2, 2, (x, y) => {
      painter.shape(`M${x + 13.5} ${y + 43}v-21a13 12 0 0 1 26 0v21z`, ink(0.82));
      painter.shape(`M${x + 12} ${y + 41}v-21a13 12 0 0 1 26 0v21z`, WHITE);
      painter.shape(`M${x + 15} ${y + 39}v-19a10 9 0 0 1 20 0v19z`, GLASS);
      painter.shape(`M${x + 15} ${y + 34}v-8l20 -7v8z`, GLINT);
      painter.line(`M${x + 25} ${y + 10}v29M${x + 15} ${y + 21}h20`, 1.3, WHITE);
    });
  },
  piers: (painter) => {
    painter.grid(2, 2, (x, y) => {
      painter.rect(x + 12, y, 26, 50, ink(0.86));
      pane(painter, x + 13, y + 8, 24, 30);
      painter.rect(x + 24.2, y + 8, 1.6, 30, ink(1, 0, 0.4));
      painter.line(`M${x + 16} ${y + 48}l9 -5l9 5`, 1.3, ink(1.1, 0, 0.3));
      painter.rect(x + 7, y, 2.4, 50, ink(1.08, 0, 0.25));
    });
  },
  ribbon: (painter) => {
    painter.grid(4, 2, (x, y, index) => {
      painter.rect(x, y + 13, 25, 24, index % 3 === 0 ? GLINT : ink(1.1, 0.72, 0.08));
      painter.rect(x, y + 13, 1.2, 24, ink(1, 0, 0.5));
      painter.rect(x, y + 37, 25, 2.4, ink(1, 0, 0.75));
    });
  },
  grid: (painter) => {
    painter.grid(2, 2, (x, y) => {
      painter.rect(x + 9, y + 10, 32, 30, ink(1.04, 0, 0.45));
      pane(painter, x + 12, y + 13, 26, 24);
      painter.rect(x + 9, y + 40, 32, 2, ink(0.84));
    });
  },
  loft: (painter) => {
    brickCourses(painter, 12);
    painter.rect(17, 20, 70, 62, ink(0.82));
    painter.rect(15, 17, 70, 62, WHITE);
    pane(painter, 18, 21, 64, 54);
    painter.line("M34 21v54M50 21v54M66 21v54M18 39h64M18 57h64", 1.6, WHITE);
  },
  cab: (painter) => {
    painter.rect(12, 16, 76, 42, WHITE);
    pane(painter, 17, 20, 66, 34);
    painter.rect(0, 70, 100, 7, WHITE);
  },
  portholes: (painter) => {
    painter.disc(50, 34, 21, WHITE, 13);
    painter.disc(50, 34, 14, DARK, 8.5);
    painter.rect(0, 0, 100, 9, WHITE);
    painter.rect(0, 74, 100, 4, WHITE);
  },
  clock: (painter) => {
    painter.disc(50, 50, 44, DARK);
    painter.disc(50, 50, 40, WHITE);
    painter.line("M50 16a34 34 0 1 1 -0.1 0", 7, DARK, [2.4, 15.4]);
    painter.line("M33 38L50 50L73 33", 4.5, DARK);
    painter.disc(50, 50, 4, BARE);
  },
} satisfies Record<string, PaintFunction>;
