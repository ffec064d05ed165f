// Formats a benchmark report as HTML, with tables, plots and stills. The result has no script and needs no
// other file.

import { plotToFigure } from "./line-plot.ts";
import { type Markup, tag } from "./markup.ts";
import { describePlace } from "./picture-tables.ts";
import { plotsOf } from "./plots.ts";
import type { Report } from "./report.ts";
import type { Table } from "./table.ts";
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

function drawFigure(src: string, alt: string, caption: string): Markup {
  return tag("figure", {}, tag("img", { src, alt }), tag("figcaption", {}, caption));
}

/** Each case's still, and beside it the map of its error, unless the build is too old to make one. */
function drawStills({ cases, stops }: Report): Markup[] {
  return stops.flatMap((stop, index) => {
    const place = describePlace(stop);
    const figures = cases.flatMap(({ name, picture }) => {
      const still = picture?.stills.find((each) => each.stop === index);
      if (!picture || !still) return [];
      const score = (byStop: number[]): string => byStop[index]?.toFixed(3) ?? "";
      const shown = drawFigure(
        still.url,
        `${name} at ${place}`,
        `${name} · SSIM ${score(picture.stopsSsim)}`,
      );
      if (!still.errorUrl) return [shown];
      const caption = `Its error, in red · full SSIM ${score(picture.stopsFullSsim)}`;
      return [shown, drawFigure(still.errorUrl, `The error of ${name} at ${place}`, caption)];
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
