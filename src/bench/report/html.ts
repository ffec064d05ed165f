// Formats a benchmark report as HTML, with tables, plots and stills. The result has no script and needs no
// other file.

import { plotToFigure } from "./line-plot.ts";
import { type Markup, tag } from "./markup.ts";
import { plotsOf } from "./plots.ts";
import type { Report } from "./report.ts";
import { formatInteger, type Table } from "./table.ts";
import { headingOf, tablesOf } from "./tables.ts";

/**
 * A titled section that scrolls sideways on a narrow screen. It is focusable, so that the keyboard can
 * scroll it.
 */
function scrolling(title: string, content: Markup | Markup[]): Markup[] {
  const label = { class: "scrolls", role: "group", "aria-label": title, tabindex: 0 };
  return [tag("h2", {}, title), tag("div", label, content)];
}

function drawTable({ title, note, head, rows }: Table): Markup[] {
  const heads = tag(
    "tr",
    {},
    head.map((name) => tag("th", { scope: "col" }, name)),
  );
  const lines = rows.map(([name = "", ...cells]) =>
    tag(
      "tr",
      {},
      tag("th", { scope: "row" }, name),
      cells.map((cell) => tag("td", {}, cell)),
    ),
  );
  return [
    ...scrolling(title, tag("table", {}, tag("thead", {}, heads), tag("tbody", {}, lines))),
    tag("p", {}, note),
  ];
}

function drawStills({ cases, stops }: Report): Markup[] {
  return stops.flatMap(({ metres, district, stretch }, index) => {
    const place = `${district}, ${stretch}, ${formatInteger(metres)} m`;
    const figures = cases.flatMap(({ name, picture }) => {
      const still = picture?.stills.find(({ stop }) => stop === index);
      if (!still) return [];
      const caption = tag("figcaption", {}, `${name} · SSIM ${picture?.stopsSsim[index]?.toFixed(3)}`);
      return tag("figure", {}, tag("img", { src: still.url, alt: `${name} at ${place}` }), caption);
    });
    return figures.length > 0 ? scrolling(place, figures) : [];
  });
}

export function drawReport(report: Report): Markup {
  const [first, ...others] = tablesOf(report).map(drawTable);
  return tag(
    "article",
    {},
    headingOf(report).map((line) => tag("p", {}, line)),
    first ?? [],
    tag("div", { class: "plots" }, plotsOf(report).map(plotToFigure)),
    others,
    drawStills(report),
  );
}

/**
 * A complete HTML document. `css` is the text of `report.css`, which the browser and Node load differently.
 */
export function toHtml(report: Report, css: string): string {
  const title = "Skyfold benchmark";
  return [
    '<!doctype html><html lang="en"><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${title}</title><style>body { margin: 0 }\n${css}</style>`,
    tag("main", { class: "bench" }, tag("h1", {}, title), tag("p", {}, report.date), drawReport(report)).html,
    "</html>\n",
  ].join("\n");
}
