import type {Note} from "../../core/model/model.js";
import {gatherNotes} from "../../core/model/notes.js";
import {button, html, setText} from "../dom.js";
import {panel, type Panel} from "../state/panel.js";
import {table} from "../results/table.js";
import type {Chart, LegendItem} from "./chart.js";
import {SCENARIO_COLOURS} from "./colours.js";
import {embedIfChosen, isEmbedded} from "./embed.js";

function legendItem({label, colour, mark}: LegendItem) {
  return html`<span><i class=${`swatch ${mark ?? "square"}`} style=${{color: colour}}></i>${label}</span>`;
}

/** What a figure looks for in any state that it is given. */
interface Extras<S> {
  readonly notes?: readonly Note[];
  readonly scenarios?: readonly {readonly name: string; readonly view: S | undefined}[];
}

const extrasOf = <S>(state: S) => (state ?? {}) as Extras<S>;

/** The chart with the cautions of the state that it is drawn from, and of that state's pinned scenarios. */
function withNotes(chart: Chart, state: unknown): Chart {
  const {notes = [], scenarios = []} = extrasOf(state);
  const pinned = scenarios.map(({name, view}) => ({about: name, notes: extrasOf(view).notes ?? []}));
  return {...chart, notes: gatherNotes([{notes: [...notes, ...(chart.notes ?? [])]}, ...pinned])};
}

/** Draws each pinned scenario's own chart once, and marks it on the current one. */
function withScenarios<S>(chartOf: (state: S) => Chart): (state: S) => Chart {
  const specs = new WeakMap<object, object | undefined>();
  return (state) => {
    const chart = chartOf(state);
    const others = (chart.marking ? (extrasOf(state).scenarios ?? []) : []).flatMap(({name, view}, i) => {
      if (view && !specs.has(view)) specs.set(view, chartOf(view).spec);
      const spec = view && specs.get(view);
      return spec ? {name, colour: SCENARIO_COLOURS[i]!, spec} : [];
    });
    return others.length ? {...chart, ...chart.marking!(others)} : chart;
  };
}

/** The frame of every chart: title, legend, source, table view and downloads. `half` shares a row on wide screens. */
export function figure<S>(chartOf: (state: S) => Chart, {half = false} = {}): Panel<S> {
  const [title, subtitle] = [html`<h2></h2>`, html`<p class="subtitle"></p>`];
  const [legend, body, source] = [
    html`<div class="legend"></div>`,
    html`<div class="body"></div>`,
    html`<span></span>`,
  ];
  let shown: {chart: Chart; state: S; width: number} | undefined;
  const markedChartOf = withScenarios(chartOf);
  let legendKey = "";
  let asTable = false;
  let pointed = false;

  const drawBody = () => {
    if (!shown) return;
    const {chart, width} = shown;
    const content = asTable ? table(chart.table(), chart.title) : (chart.live?.(width) ?? chart.plot(width, pointed));
    if (typeof content === "string") return body.replaceChildren(html`<p class="empty">${content}</p>`);
    if (!asTable) {
      // Each plot brings a stylesheet, which would make the browser restyle the whole page. figure.css has its rules.
      content.querySelector("style")?.remove();
      content.setAttribute("role", "img");
      content.setAttribute("aria-label", `${chart.title}. ${chart.subtitle}`);
      // Plot labels its groups, which is not allowed on elements that have no role.
      for (const group of content.querySelectorAll("[aria-label]")) {
        group.setAttribute("data-mark", group.getAttribute("aria-label")!);
        group.removeAttribute("aria-label");
      }
      body.style.setProperty("--height", `${content.getAttribute("height") ?? 280}px`);
    }
    if (body.firstChild !== content) body.replaceChildren(content);
  };
  body.onpointerenter = () => {
    if (pointed || asTable || !shown?.chart.tooltips) return;
    pointed = true;
    drawBody();
  };
  const toggle = button("Table", () => {
    asTable = !asTable;
    toggle.textContent = asTable ? "Chart" : "Table";
    drawBody();
  });
  const saves = (["CSV", "SVG", "PNG"] as const).map((format) => {
    const save = button(format, async () => {
      if (shown) await (await import("./figure-export.js")).exportChart(withNotes(shown.chart, shown.state), format);
    });
    save.title = `Download as ${format}`;
    return save;
  });

  const more = button("More", async () => {
    if (shown) (await import("./share.js")).showSharing(withNotes(shown.chart, shown.state), element);
  });
  more.title = "Embed it, or save it for a journal";
  const element: HTMLElement = html`<figure class=${half ? "chart half" : "chart"}>
    ${title}${subtitle}${legend}${body}
    <figcaption>${source}<span class="actions">${toggle}${saves}${more}</span></figcaption>
  </figure>`;
  return panel(element, (state: S, width) => {
    const chart = markedChartOf(state);
    shown = {chart, state, width};
    pointed = false;
    setText(title, chart.title);
    setText(subtitle, chart.subtitle);
    setText(source, `Source: ${chart.source}`);
    const key = JSON.stringify(chart.legend ?? []);
    if (key !== legendKey) legend.replaceChildren(...(chart.legend ?? []).map(legendItem));
    legendKey = key;
    drawBody();
    if (isEmbedded) embedIfChosen(element, withNotes(chart, state).notes!);
  });
}
