import {button, html, setText} from "../dom.js";
import {menu} from "../menu.js";
import {inCell, panel, type Panel} from "../state/panel.js";
import {table} from "../results/table.js";
import type {Chart, LegendItem} from "./chart.js";
import {credit, isEmbedded, showEmbedded} from "./embed.js";
import {isPrivate, withNotes, withScenarios, type Charted} from "./marking.js";

export interface FigureOptions {
  /** The chart's name in `embed=NAME`. Links rely on it, so it never changes. */
  readonly name?: string;
  /** Links of version 0.2.0 count a view's charts. This is the number that they give this one. */
  readonly formerly?: number;
}

function legendItem({label, colour, mark}: LegendItem) {
  return html`<span><i class=${`swatch ${mark ?? "square"}`} style=${{color: colour}}></i>${label}</span>`;
}

function prepare(plot: Element, {title, subtitle}: Chart): void {
  // Each plot brings a stylesheet, which would make the browser restyle the whole page. figure.css has its rules.
  plot.querySelector("style")?.remove();
  plot.setAttribute("role", "img");
  plot.setAttribute("aria-label", `${title}. ${subtitle}`);
  // Plot labels its groups, which is not allowed on elements that have no role.
  for (const group of plot.querySelectorAll("[aria-label]")) {
    group.setAttribute("data-mark", group.getAttribute("aria-label")!);
    group.removeAttribute("aria-label");
  }
}

function downloads(chart: () => Chart): HTMLElement[] {
  const save = (format: "CSV" | "SVG" | "PNG") => async () =>
    (await import("./figure-export.js")).exportChart(chart(), format);
  return [
    button("Data (CSV)", save("CSV")),
    button("Picture (PNG)", save("PNG")),
    button("Drawing (SVG)", save("SVG")),
    button("For a journal…", async () => (await import("./journal.js")).showJournalFigures(chart())),
  ];
}

/** The frame of every chart: title, legend, source, table view and downloads. Applications update it themselves. */
export function figure<S extends Charted>(chartOf: (data: S) => Chart, options: FigureOptions = {}): Panel<S> {
  const title = html`<h2></h2>`;
  const subtitle = html`<p class="subtitle"></p>`;
  const legend = html`<div class="legend"></div>`;
  const body = html`<div class="body"></div>`;
  const source = html`<figcaption></figcaption>`;
  const specs = new WeakMap<Charted, object | undefined>();
  let shown: {chart: Chart; data: S; width: number};
  let legendKey = "";
  let asTable = false;
  let pointed = false;

  function drawBody(): void {
    const {chart, width} = shown;
    if (asTable) return body.replaceChildren(table(chart.table(), chart.title));
    const content = chart.live?.(width) ?? chart.plot(width, pointed);
    if (typeof content === "string") return body.replaceChildren(html`<p class="empty">${content}</p>`);
    prepare(content, chart);
    body.style.setProperty("--height", `${content.getAttribute("height") ?? 280}px`);
    if (body.firstChild !== content) body.replaceChildren(content);
  }

  function draw(data: S, width: number): void {
    const chart = withScenarios(chartOf, data, specs);
    shown = {chart, data, width};
    pointed = false;
    element.toggleAttribute("data-private", isPrivate(data));
    setText(title, chart.title);
    setText(subtitle, chart.subtitle);
    setText(source, `Source: ${chart.source}`);
    const key = JSON.stringify(chart.legend ?? []);
    if (key !== legendKey) legend.replaceChildren(...(chart.legend ?? []).map(legendItem));
    legendKey = key;
    drawBody();
    if (isEmbedded) source.append(credit(withNotes(chart, data).notes!));
  }

  body.onpointerenter = () => {
    if (pointed || asTable || !body.firstChild || !shown.chart.tooltips) return;
    pointed = true;
    drawBody();
  };
  const toggle = button("Show as a table", () => {
    asTable = !asTable;
    toggle.textContent = asTable ? "Show as a chart" : "Show as a table";
    drawBody();
  });
  const actions = menu("Download", [...downloads(() => withNotes(shown.chart, shown.data)), toggle]);
  const {name, formerly} = options;
  const element: HTMLElement = html`<figure class="chart" data-chart=${name} data-formerly=${formerly}>
    <div class="head">${title}${actions}</div>${subtitle}${legend}${body}${source}
  </figure>`;
  const drawing = panel(element, draw);
  return {
    element,
    update(data) {
      drawing.update(data);
      if (isEmbedded) requestAnimationFrame(showEmbedded);
    },
  };
}

/** A chart in a notebook's cell. With no data, the cell is empty. */
export function chart<S extends Charted>(
  chartOf: (data: S) => Chart,
  data: S | undefined,
  options: FigureOptions & {readonly name: string},
): HTMLElement | string {
  const before = latestCharts.get(options.name);
  latestCharts.set(options.name, {chartOf, data});
  if (!data) return "";
  const latest = (each: S) => latestCharts.get(options.name)!.chartOf(each as never);
  const isNew = before?.chartOf !== chartOf || before.data !== data;
  return inCell(options.name, () => figure(latest, options), data, isNew);
}

/** A cell may pass a new function each time that it runs. */
const latestCharts = new Map<string, {chartOf: (data: never) => Chart; data: unknown}>();
