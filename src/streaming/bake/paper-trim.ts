// Shows how a fixed obstacle is stuck together, in the finest LOD. One rule serves blocks and models: a large
// upright printed panel gets glue tabs down one edge, and tape across a corner if it faces the player.

import { blend, type Colour, PAPER } from "../../city/palette.ts";
import { PRINTS, type Print } from "../../city/prints.ts";
import type { Route } from "../../city/route/route.ts";
import { clamp, lerp } from "../../math/scalar.ts";
import { type Point, point } from "../../math/shapes.ts";
import { ALL_FOLDS, type Face, faceNormal } from "../face.ts";
import type { CellWriter } from "./cell-writer.ts";
import { distanceBetween, type Quad, texturedFace } from "./quads.ts";

/** A panel that is narrower or lower than this many metres has no room for trim. */
const MIN_PANEL = 3.5;

/** How far trim stands off its panel, in metres: more than a block's jittered wall is twisted. */
const LIFT = 0.12;

/** Trim is added within this many metres of the corridor. Farther off it would be too small to see. */
const REACH = 6;

/** These prints have tabs of their own, or are not panels. */
const UNTRIMMED = (["seam", "flute", "foliage", "needles", "tape"] as const).map((print) =>
  PRINTS.indexOf(print),
);

/** In metres, from a panel's tabbed edge and from its foot. */
type PanelPoint = readonly [across: number, up: number];

const normal = point();

function isUprightRectangle({ corners: [a, b, c, d], folds }: Face): boolean {
  const isLevel = Math.abs(a.y - b.y) < 0.01 && Math.abs(c.y - d.y) < 0.01;
  return folds === ALL_FOLDS && isLevel && d.y - a.y >= MIN_PANEL && distanceBetween(c, d) >= MIN_PANEL;
}

/** `z` is where the obstacle stands on the route. A bend moves it whole, and so must not change its trim. */
export function addPaperTrim(writer: CellWriter, face: Face, route: Route, z: number): void {
  if (UNTRIMMED.includes(face.textureLayer) || !isUprightRectangle(face)) return;
  faceNormal(face.corners, normal);
  if (normal.z > 0.5) return;
  const [a, b, c, d] = face.corners;
  const facesPlayer = normal.z < -0.5;
  const aside = ({ x }: Point): number => Math.abs(x - route.x(z));
  // The tabs go on the edge that the plane passes first, or else closest.
  const onRight = facesPlayer ? aside(b) < aside(a) - 0.01 : b.z < a.z;
  const { halfWidth, ceiling } = route.crossSection(z);
  const [width, height] = [distanceBetween(a, b), d.y - a.y];
  const lowest = route.y(z) - a.y - REACH;
  const highest = route.y(z) - a.y + ceiling + REACH;
  if (aside(onRight ? b : a) > halfWidth + REACH) return;

  const toWorld = ([across, up]: PanelPoint): Point => {
    const [s, t] = [onRight ? 1 - across / width : across / width, up / height];
    const mixed = (axis: keyof Point): number =>
      lerp(lerp(a[axis], b[axis], s), lerp(d[axis], c[axis], s), t) + normal[axis] * LIFT;
    return point(mixed("x"), mixed("y"), mixed("z"));
  };
  // Both sides are drawn, because the back shows past the panel's edge.
  const stick = (outline: PanelPoint[], colour: Colour, print: Print, folds: number): void => {
    const [p, q, r, s] = outline.map(toWorld);
    if (!p || !q || !r || !s) return;
    const sides: Quad[] = [
      [p, q, r, s],
      [r, q, p, s],
    ];
    for (const side of sides) writer.add(texturedFace(side, colour, print, folds), "obstacle");
  };

  const tape = facesPlayer ? Math.min(3, 0.22 * Math.min(width, height)) : 0;
  const tabs = Math.max(1, Math.round(height / clamp(width / 3, 2.5, 4)));
  const pitch = height / tabs;
  const depth = Math.min(0.26 * pitch, 0.16 * width);
  for (let tab = 0; tab < tabs; tab++) {
    const [low, high] = [(tab + 0.12) * pitch, (tab + 0.88) * pitch];
    if (high < lowest || low > highest) continue;
    const outline: PanelPoint[] = [
      [0, low],
      [depth, low + depth],
      [depth, high - depth],
      [0, high],
    ];
    stick(outline, blend(face.colour, PAPER.cream, 0.7), "plain", ALL_FOLDS);
  }
  if (tape === 0) return;
  const [x, y, band] = [
    width - 0.1,
    Math.min(height - 0.1, Math.max(highest - 2 * REACH, 2 * tape)),
    0.3 * tape,
  ];
  const outline: PanelPoint[] = [
    [x - tape - band, y - band],
    [x - band, y - tape - band],
    [x, y - tape],
    [x - tape, y],
  ];
  stick(outline, PAPER.straw, "tape", 0);
}
