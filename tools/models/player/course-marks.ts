// Recipes for the marks on the plane's course. Each is seen from -z, and is tinted, with a cream border that shows against
// anything dark.

import { circle, type Kit, neighbours, type Paint, type Pair, type Recipes, rectangle } from "../kit.ts";

/** Each layer of a mark lies this many metres in front of the last. */
const LAYER_GAP = 0.03;

function band(kit: Kit, inner: number, outer: number, layer: number, paint: Paint): void {
  const at = (radius: number, [x, y]: Pair): Pair => [x * radius, y * radius];
  for (const [a, b] of neighbours(circle(1, 12), true))
    kit.cutout([at(inner, a), at(outer, a), at(outer, b), at(inner, b)], -layer * LAYER_GAP, paint);
}

/** Two strips of tape, crossed. */
function strips(kit: Kit, halfLength: number, halfWidth: number, layer: number, paint: Paint): void {
  for (const turn of [1, -1]) {
    const outline = rectangle(-halfLength, -halfWidth, halfLength, halfWidth).map(
      ([x, y]): Pair => [(x - turn * y) * Math.SQRT1_2, (turn * x + y) * Math.SQRT1_2],
    );
    kit.cutout(outline, -layer * LAYER_GAP, paint);
  }
}

function burst(kit: Kit, inner: number, outer: number, layer: number, paint: Paint): void {
  const teeth = 8;
  const tips = circle(outer, teeth, 0.5 / teeth, 1 + 0.5 / teeth);
  neighbours(circle(inner, teeth), true).forEach(([a, b], tooth) => {
    kit.cutout([[0, 0], a, tips[tooth] ?? a, b], -layer * LAYER_GAP, paint);
  });
}

export const COURSE_MARKS: Recipes = {
  "course-dot": (kit) => {
    kit.cutout(circle(0.18, 6), 0, "cream");
    kit.cutout(circle(0.125, 6), -LAYER_GAP, "tint");
  },
  // Its hole is as wide as a plane whose collider has a half-span of 1 m.
  "course-ring": (kit) => {
    band(kit, 0.95, 1.6, 0, "cream");
    band(kit, 1.1, 1.45, 1, "tint");
  },
  "course-cross": (kit) => {
    burst(kit, 1.08, 1.6, 0, "ink");
    burst(kit, 0.95, 1.36, 1, "cream");
    strips(kit, 0.86, 0.2, 2, "tint");
  },
};
