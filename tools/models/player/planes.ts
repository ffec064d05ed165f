// Recipes for the paper planes. Each is a flat sheet, creased along lines from nose to tail, with its
// excess corners folded back over the wing. A vertex's UV is its position on the flat sheet, so the print
// continues across creases, and the instance vertex shader can animate the folding.

import type { Triple } from "../../../src/math/shapes.ts";
import { SHEET_METRES } from "../../../src/render/instances/instance.ts";
import { type Kit, neighbours, type Paint, type Pair, type Recipes, SIDES } from "../kit.ts";

/** A crease of the right wing: its x and y, and the z of its two ends. */
type Crease = readonly [x: number, y: number, tail: number, nose: number];

interface Fold {
  /** From the keel out to the wing tip. */
  creases: readonly Crease[];
  /** The panels, counted from the keel, that show the paper's accent colour. */
  accents: readonly number[];
}

/** The sheet's two sides. The game replaces them with the chosen paper's print and accent colour. */
const FRONT: Paint = ["tint", "ruled"];
const BACK: Paint = "tint";

/** A folded corner covers at most this share of the wing's length, and is lifted this many metres off it. */
const FLAP_SHARE = { nose: 0.16, tail: 0.3 } as const;
const FLAP_LIFT = { nose: 0.02, tail: -0.02 } as const;

export const FOLDS: Record<string, Fold> = {
  plane: {
    creases: [
      [0, -0.45, -1.25, 2],
      [0.1, 0.02, -1.3, 2],
      [0.3, 0.06, -1.3, 1.5],
      [1.28, 0.14, -1.3, -0.85],
      [1.52, 0.46, -1.35, -1.25],
    ],
    accents: [1, 3],
  },
  "plane-glider": {
    creases: [
      [0, -0.35, -1.2, 1.2],
      [0.1, 0.02, -1.2, 1.2],
      [0.42, 0.05, -0.6, 0.9],
      [1.6, 0.16, -0.55, 0.6],
      [1.85, 0.5, -0.6, 0.2],
    ],
    accents: [3],
  },
  "plane-swallow": {
    creases: [
      [0, -0.35, -0.6, 1.7],
      [0.08, 0.02, -0.7, 1.7],
      [0.4, 0.1, -1.9, 1.2],
      [0.5, 0.13, -0.2, 1.1],
      [1.05, 0.28, -0.35, 0.65],
      [1.65, 0.1, -1.05, -0.95],
    ],
    accents: [1, 2],
  },
  "plane-bulldog": {
    creases: [
      [0, -0.6, -1.1, 1.1],
      [0.14, 0.1, -1.1, 1.2],
      [0.55, 0.14, -1.1, 1.2],
      [1.3, 0.08, -1.1, -0.1],
      [1.45, -0.32, -1.1, -0.45],
    ],
    accents: [0, 3],
  },
  "plane-stunt": {
    creases: [
      [0, -0.35, -1.1, 1.5],
      [0.1, 0, -1.1, 1.5],
      [0.55, 0, -1.1, 0.9],
      [0.68, 0.6, -1.4, -0.5],
      [0.81, 0, -1.1, 0.6],
      [1.4, 0, -1.1, 0.1],
      [1.52, 0.42, -1.25, -0.5],
    ],
    accents: [2, 3, 5],
  },
  "plane-needle": {
    creases: [
      [0, -0.4, -1.5, 2.6],
      [0.07, 0.02, -1.2, 2.6],
      [0.3, 0.1, -1.35, 0.7],
      [0.85, 0.04, -1.65, -1],
      [1.02, 0.3, -1.85, -1.75],
    ],
    accents: [0, 3],
  },
  "plane-manta": {
    creases: [
      [0, -0.2, -1.9, 0.9],
      [0.1, 0.1, -0.9, 0.9],
      [0.36, 0.22, -0.8, 1.4],
      [0.85, 0.2, -0.55, 0.85],
      [1.4, 0.02, -0.5, 0.25],
      [1.82, 0.22, -0.8, -0.7],
    ],
    accents: [1, 4],
  },
};

interface Corner {
  folded: Triple;
  /** Across and along the flat sheet, in metres. */
  flat: Pair;
}

/** The corners run anticlockwise on the flat sheet's right half, seen from its front. */
function addPanel(kit: Kit, corners: Corner[], front: Paint): void {
  const distinct = neighbours(corners, true).flatMap(([a, b]) =>
    `${a.folded}` === `${b.folded}` ? [] : [a],
  );
  if (distinct.length < 3) return;
  for (const side of SIDES) {
    for (const isFront of [true, false]) {
      const ordered = isFront === side > 0 ? distinct : distinct.toReversed();
      kit.face(
        ordered.map(({ folded: [x, y, z] }) => [side * x, y, z]),
        isFront ? front : BACK,
      );
      const uvs = ordered.map(
        ({ flat: [x, z] }): Pair => [0.5 + (side * x) / SHEET_METRES, 0.5 - z / SHEET_METRES],
      );
      kit.faces.at(-1)?.uvs.splice(0, uvs.length, ...uvs);
    }
  }
}

function foldPlane(kit: Kit, { creases, accents }: Fold): void {
  const edge = {
    tail: Math.min(...creases.map((crease) => crease[2])),
    nose: Math.max(...creases.map((crease) => crease[3])),
  };
  let across = 0;
  const lines = creases.map(([x, y, tail, nose], index) => {
    const [lastX, lastY] = creases[index - 1] ?? [x, y];
    across += Math.hypot(x - lastX, y - lastY);
    return { x, y, tail, nose, across };
  });
  type Line = (typeof lines)[number];
  type End = keyof typeof edge;

  const at = (line: Line, end: End, lift = 0): Corner => ({
    folded: [line.x, line.y + lift, line[end]],
    flat: [line.across, line[end]],
  });
  const flapTip = (line: Line, end: End): Corner => {
    const excess = edge[end] - line[end];
    const tucked = Math.sign(excess) * Math.min(Math.abs(excess), (line.nose - line.tail) * FLAP_SHARE[end]);
    return { folded: [line.x, line.y + FLAP_LIFT[end], line[end] - tucked], flat: [line.across, edge[end]] };
  };

  neighbours(lines).forEach(([inner, outer], panel) => {
    const paint = accents.includes(panel) ? BACK : FRONT;
    addPanel(kit, [at(inner, "tail"), at(outer, "tail"), at(outer, "nose"), at(inner, "nose")], paint);
    for (const end of ["nose", "tail"] as const) {
      const flap = [
        at(inner, end, FLAP_LIFT[end]),
        at(outer, end, FLAP_LIFT[end]),
        flapTip(outer, end),
        flapTip(inner, end),
      ];
      kit.only("near", () => addPanel(kit, end === "nose" ? flap : flap.toReversed(), paint));
    }
  });
}

export const PAPER_PLANES: Recipes = Object.fromEntries(
  Object.entries(FOLDS).map(([name, fold]) => [name, (kit: Kit) => foldPlane(kit, fold)]),
);
