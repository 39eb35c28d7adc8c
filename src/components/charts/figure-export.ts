import {svg} from "htl";
import {noteLine, noteRows} from "../../core/model/notes.js";
import {download, html, saveCsv} from "../dom.js";
import type {Chart, LegendItem} from "./chart.js";
import {DOTS_PER_MM, withResolution} from "./png-resolution.js";

/** An export has the same size on any screen. At three pixels a point, a PNG prints 19 cm wide at over 300 dpi. */
const WIDTH = 760;
const MARGIN = 20;
const PNG_SCALE = 3;
/** A journal's one and two columns, in mm. They are drawn at 4 px a mm, which prints labels at 8.5 pt, and saved at 600 dpi. */
const COLUMN_WIDTHS = {1: 90, 2: 190};
const PX_PER_MM = 4;
const JOURNAL_SCALE = DOTS_PER_MM / PX_PER_MM;
type Columns = keyof typeof COLUMN_WIDTHS;
/** A picture has room for this many cautions. The CSV has them all. */
const MOST_NOTES = 12;
/** Users' names may hold half an emoji or a control character, and either would make the picture unreadable. */
const NOT_XML = /[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu;
const FONT = "Helvetica, Arial, sans-serif";
const INK = "#1b1e23";
const MUTED = "#55595f";

function textWidth(text: string, size: number, weight = "normal"): number {
  const context = document.createElement("canvas").getContext("2d")!;
  context.font = `${weight} ${size}px ${FONT}`;
  return context.measureText(text).width;
}

function wrap(text: string, size: number, weight: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1) ?? ""} ${word}`;
    if (lines.length && textWidth(longer, size, weight) <= WIDTH) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function swatch({colour, mark}: LegendItem) {
  if (mark === "dot") return svg`<circle cx="8" cy="-4" r="4" fill=${colour} />`;
  if (mark === "ring") return svg`<circle cx="8" cy="-4" r="3.5" fill="none" stroke=${colour} stroke-width="1.5" />`;
  if (mark === "whisker") return svg`<path d="M1,-8v8M1,-4h14M15,-8v8" stroke=${colour} stroke-width="1.5" />`;
  if (mark === "line" || mark === "dashed") {
    return svg`<path d="M0,-4h16" stroke=${colour} stroke-width="2" stroke-dasharray=${mark === "dashed" ? "4,3" : null} />`;
  }
  return svg`<rect x="2" y="-10" width="12" height="12" fill=${colour} fill-opacity=${mark === "band" ? 0.25 : 1} />`;
}

/** Writes out the light theme's colours, since drawing programs know neither CSS variables nor currentColor. */
function fixColours(root: SVGSVGElement): void {
  const stage = document.body.appendChild(
    html`<div class="light-theme" style="position: fixed; left: -9999px">${root}</div>`,
  );
  for (const node of root.querySelectorAll("*")) {
    for (const property of ["fill", "stroke", "stop-color"]) {
      if (!/var\(|currentColor|color-mix/.test(node.getAttribute(property) ?? "")) continue;
      node.setAttribute(property, getComputedStyle(node).getPropertyValue(property));
    }
  }
  stage.remove();
}

export const captionOf = ({title, subtitle, notes = [], source}: Chart) =>
  [
    title.endsWith("?") ? title : `${title}.`,
    subtitle,
    ...notes.map(({message}) => message),
    `Source: ${source}. Chart: Coalscope.`,
  ]
    .filter(Boolean)
    .join(" ");

/**
 * The chart with its title, legend, cautions and source, as an SVG document that needs nothing from the page. For a
 * journal's `columns` only the legend is drawn, and the rest is its description.
 */
function standalone(chart: Chart, columns?: Columns): {text: string; width: number; height: number} {
  const margin = columns ? 8 : MARGIN;
  const room = columns ? COLUMN_WIDTHS[columns] * PX_PER_MM - 2 * margin : WIDTH;
  const parts: unknown[] = [];
  let y = 0;
  const write = (text: string, size: number, fill: string, weight = "normal") => {
    for (const line of columns ? [] : wrap(text, size, weight)) {
      y += size * 1.35;
      parts.push(svg`<text y=${y} font-size=${size} font-weight=${weight} fill=${fill}>${line}</text>`);
    }
  };
  write(chart.title, 18, INK, "bold");
  if (chart.subtitle) write(chart.subtitle, 13, MUTED);
  let x = Infinity;
  for (const item of chart.legend ?? []) {
    const width = textWidth(item.label, 12) + 36;
    if (x + width > room) {
      x = 0;
      y += 20;
    }
    parts.push(
      svg`<g transform=${`translate(${x},${y})`}>${swatch(item)}<text x="20" font-size="12" fill=${INK}>${item.label}</text></g>`,
    );
    x += width;
  }
  const plot = chart.plot(room);
  y += 12;
  if (typeof plot === "string") write(plot, 13, INK);
  else {
    plot.querySelector("style")?.remove();
    for (const [name, value] of Object.entries({y, "font-family": FONT, "font-size": 12, overflow: "visible"})) {
      plot.setAttribute(name, String(value));
    }
    parts.push(plot);
    y += Number(plot.getAttribute("height")) + 6;
  }
  const notes = chart.notes ?? [];
  for (const note of notes.slice(0, MOST_NOTES)) write(noteLine(note), 11, INK);
  if (notes.length > MOST_NOTES) write(`The chart's CSV lists ${notes.length - MOST_NOTES} more.`, 11, INK);
  write(`Source: ${chart.source}. Chart: Coalscope.`, 11, MUTED);
  const width = room + 2 * margin;
  const height = Math.ceil(y + 2 * margin);
  const size = (px: number) => (columns ? `${px / PX_PER_MM}mm` : px);
  const root = svg<SVGSVGElement>`<svg width=${size(width)} height=${size(height)} viewBox=${`0 0 ${width} ${height}`} font-family=${FONT}>
    ${columns ? null : svg`<title>${chart.title}</title>`}<desc>${columns ? `${captionOf(chart)} ` : ""}${location.href}</desc>
    <rect width=${width} height=${height} fill="#fff" /><g transform=${`translate(${margin},${margin})`}>${parts}</g>
  </svg>`;
  fixColours(root);
  return {text: new XMLSerializer().serializeToString(root).replace(NOT_XML, "\ufffd"), width, height};
}

async function rasterise({text, width, height}: ReturnType<typeof standalone>, scale: number): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(width * scale, height * scale);
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export async function exportChart(chart: Chart, format: "CSV" | "SVG" | "PNG", columns?: Columns): Promise<void> {
  const words =
    chart.title
      .normalize("NFKD")
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  const name = `${["coalscope", ...words.slice(0, 10), ...(columns ? [`${columns}col`] : [])].join("-")}.${format.toLowerCase()}`;
  if (format === "SVG") return download(name, new Blob([standalone(chart, columns).text], {type: "image/svg+xml"}));
  if (format === "PNG") {
    const png = await rasterise(standalone(chart, columns), columns ? JOURNAL_SCALE : PNG_SCALE);
    return download(name, columns ? withResolution(png) : png);
  }
  const {columns: headings, rows} = chart.table();
  saveCsv(name, [headings, ...rows, ...noteRows(chart.notes ?? [], headings.length)]);
}
