// Photo's icons, as filled SVG paths about 22 units across and centred on the origin. They download with the screen.

const disc = (x: number, y: number, radius: number): string =>
  `M${x} ${y - radius}a${radius} ${radius} 0 1 0 .01 0z`;

/** Spikes round (0, y), at these angles in eighths of a turn clockwise from the top. */
function rays(y: number, eighths: readonly number[]): string {
  const corner = (angle: number, radius: number): string =>
    `${radius * Math.sin(angle)} ${y - radius * Math.cos(angle)}`;
  return eighths
    .map((eighth) => (eighth * Math.PI) / 4)
    .map((angle) => `M${corner(angle - 0.16, 7.6)}L${corner(angle, 10.6)}L${corner(angle + 0.16, 7.6)}z`)
    .join("");
}

const HORIZON = "M-11 6h22v1.4h-22z";
const HALF_SUN = "M-5.4 3.4a5.4 5.4 0 0 1 10.8 0z";
const LENS = `${disc(-2, -2, 8)}${disc(-2, -2, 6.6)}M5.2 3.8l5.4 5.4 -1.4 1.4 -5.4 -5.4z`;

export const PHOTO_ICONS = {
  dawn: `${HORIZON}${HALF_SUN}M0 -10l4 5h-8z`,
  day: disc(0, 0, 5) + rays(0, [0, 1, 2, 3, 4, 5, 6, 7]),
  golden: HORIZON + HALF_SUN + rays(2.4, [-2, -1, 0, 1, 2]),
  dusk: `${HORIZON}M-6 3.4a8 8 0 0 1 12 0zM0 -10l1.2 2.8 2.8 1.2 -2.8 1.2L0 -2l-1.2 -2.8L-4 -6l2.8 -1.2z`,
  night: "M-1 -9a9 9 0 1 0 10 10A7.4 7.4 0 0 1 -1 -9z",
  turn: `M0 -10l3.6 4.4h-7.2zM0 10l3.6 -4.4h-7.2zM-10 0l4.4 -3.6v7.2zM10 0l-4.4 -3.6v7.2z${disc(0, 0, 2.6)}`,
  minus: `${LENS}M-5.4 -2.6h6.8v1.2h-6.8z`,
  plus: `${LENS}M-5.4 -2.6h2.8v-2.8h1.2v2.8h2.8v1.2h-2.8v2.8h-1.2v-2.8h-2.8z`,
  stamp: "M-11 -8h22v16h-22zM-9.6 -6.6v13.2h19.2v-13.2zM3 -4.4h4.4v5H3zM-7 0h7v.6h-7zM-7 3.4h7v.6h-7z",
  camera: `M-13 -6h5.6l2.4 -4h10l2.4 4H13v16h-26z${disc(0, 1.6, 6.2)}${disc(0, 1.6, 3.2)}`,
} as const;
