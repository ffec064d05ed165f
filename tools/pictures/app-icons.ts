// The app's icons, as SVG: the plane, with its border, over a paper skyline, and a symbol for each app shortcut.

import palette from "../../assets/palette.json" with { type: "json" };
import { FILLED_ICONS, LINE_ICONS } from "../../src/ui/icons.ts";

const { cobalt, cream, ink, red, yellow, coral, apricot, straw, teal, ice } = palette;
const SKY = "#4aa8dc";

const PLANE = "M13 25 54 13 42 44l-10-6-6 6-2-11z";

/** The artwork fills a square 64 units wide, and extends beyond it to fill a maskable icon's margin. */
const SCENE = `
  <path d="M-16-16h96v96h-96z" fill="${SKY}"/>
  <circle cx="36" cy="27" r="19" fill="${yellow}"/>
  <path d="M-16 46H3v-4h6v8h12v-3h8v4h13v-7h7v-5h8v6h23v35h-96z" fill="${ice}"/>
  <path d="M6 80V49h2v-6h2v-4h1l1-9 1 9h1v4h2v6h2v31zM44 80V51h3v-3h7v3h3v29z" fill="${cream}"/>
  <path d="m12 30 1 9h1v4h2v6h2v31h-6zM51 48h3v3h3v29h-6z" fill="${straw}"/>
  <path d="M-16 55H8v25h-24zM34 56h12v24H34z" fill="${apricot}"/>
  <path d="M16 54h11v26H16zM55 54h25v26H55z" fill="${teal}"/>
  <path d="M25 58h11v22H25z" fill="${coral}"/>
  <path d="${PLANE}" fill="${ink}" stroke="${ink}" stroke-width="4.4" stroke-linejoin="round" opacity=".25" transform="translate(.5 2)"/>
  <path d="${PLANE}" stroke="${cobalt}" stroke-width="4.4" stroke-linejoin="round"/>
  <path d="${PLANE}" fill="#fff" stroke="#fff" stroke-width="1.6" stroke-linejoin="round"/>
  <path d="M24 33 54 13 32 38l-6 6z" fill="${cobalt}"/>
  <path d="M29 36.5 54 13 42 44z" fill="#dfe6f7"/>`;

function svg(viewBox: string, content: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${viewBox}">\n  <title>Skyfold</title>${content}\n</svg>\n`;
}

export const ROUNDED_ICON = svg(
  "0 0 64 64",
  `\n  <clipPath id="card"><rect width="64" height="64" rx="14"/></clipPath>\n  <g clip-path="url(#card)">${SCENE}\n  </g>`,
);

function shortcutIcon(drawing: string): string {
  return svg("-12 -12 48 48", `<circle cx="12" cy="12" r="24" fill="${cream}"/>${drawing}`);
}

/**
 * The icons by file name. `apple` is square because iOS rounds the corners itself. `maskable` has a margin
 * because Android may crop it to a circle 80% as wide.
 */
export const APP_ICONS: Record<string, { size: number; svg: string }> = {
  192: { size: 192, svg: ROUNDED_ICON },
  512: { size: 512, svg: ROUNDED_ICON },
  apple: { size: 180, svg: svg("0 0 64 64", SCENE) },
  maskable: { size: 512, svg: svg("-8 -10 82 82", SCENE) },
  daily: {
    size: 96,
    svg: shortcutIcon(
      `<path d="${LINE_ICONS.calendar}" fill="none" stroke="${red}" stroke-width="2.6" stroke-linecap="round" stroke-linejoin="round"/>`,
    ),
  },
  zen: { size: 96, svg: shortcutIcon(`<path d="${FILLED_ICONS.cloud}" fill="${red}"/>`) },
};
