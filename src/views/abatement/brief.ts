import type {Assessment} from "../../core/abatement/assessment.js";
import {euRule} from "../../core/abatement/eu-rule.js";
import {pathway} from "../../core/abatement/pathway.js";
import * as say from "../../core/abatement/wording.js";
import {formatExact, formatMoney} from "../../core/model/format.js";
import {button, html} from "../../components/dom.js";
import {figure} from "../../components/charts/figure.js";
import type {Panel} from "../../components/state/panel.js";
import {table} from "../../components/results/table.js";
import {copyLinkButton} from "../../components/frame/toolbar.js";
import {curveChart, sourcesOf, waterfallChart} from "./charts.js";
import {wedgeChart} from "./pathway-charts.js";
import {optionsTable} from "./tables.js";

const pathOf = ({plan, country, shown}: Assessment) =>
  country && plan.pollutant === "methane" ? pathway(plan, country, shown.measures) : undefined;

function finding(all: Assessment): unknown[] {
  const {plan, country, shown, options} = all;
  const path = pathOf(all);
  const mine = !country && plan.pollutant === "methane";
  const later = path ? say.pathwaySentence(all, path) : mine && say.euSentence(all, euRule(plan, shown.measures));
  const contents = options.map(
    ({label, measures}) => `${label}: ${measures.map((each) => each.label).join("; ") || "no measure"}.`,
  );
  return [
    html`<h2>Cutting ${say.pollutantName(all)} ${country ? `from coal mining in ${country.name}` : "at one coal site"}</h2>`,
    html`<p>${say.baselineSentence(all)} <b>${say.targetSentence(all)}</b> ${say.budgetSentence(all)} ${say.curveSentence(all)}</p>`,
    later ? html`<p>${later}</p>` : "",
    optionsTable(all, false),
    html`<p class="aside">${contents.join(" ")}</p>`,
  ];
}

function measuresTable({options, measures}: Assessment) {
  const rows = measures.flatMap((measure) => {
    const {label, efficiency, applicable, capital, running, lifetime, illustrative} = measure;
    const within = options.filter((option) => option.measures.includes(measure));
    if (!within.length) return [];
    const stops = formatExact(efficiency.value, "%") + (applicable < 100 ? ` of ${formatExact(applicable, "%")}` : "");
    return [
      [
        label,
        stops,
        formatMoney(capital),
        formatMoney(running),
        lifetime,
        illustrative ? "illustrative" : "the author's",
      ],
    ];
  });
  const columns = ["Measure", "Stops, of its stream", "Capital", "Running, a year", "Life, years", "Costs are"];
  return rows.length ? table({columns, rows}, "The measures and their costs") : "";
}

function basis(all: Assessment, link: string): unknown[] {
  const {plan} = all;
  const share = plan.undergroundShare === null ? "stays as now" : `reaches ${plan.undergroundShare} % in 2050`;
  const future = `Production changes by ${plan.trend} % a year, the underground share ${share}, and mines deepen by ${plan.deepening} m a year. Measures come in from ${plan.start} to ${plan.complete}. Of mines that close, ${plan.flooded} % flood.`;
  const lines = [...say.assumptions(all), ...(pathOf(all) ? [future] : [])];
  return [
    html`<h3>Assumptions</h3>`,
    html`<ul>${lines.map((line) => html`<li>${line}</li>`)}</ul>`,
    measuresTable(all),
    html`<h3>Sources</h3>`,
    html`<ul>${sourcesOf(all).map(({citation}) => html`<li>${citation}</li>`)}</ul>`,
    html`<p>Made with Coalscope on ${new Date().toLocaleDateString("en-GB", {dateStyle: "long"})}. To reproduce it: <a href=${link}>${link}</a></p>`,
  ];
}

/** One or two printed pages. */
export function brief(link: () => string): Panel<Assessment> {
  const [top, bottom] = [html`<div></div>`, html`<div class="basis"></div>`];
  const charts = [
    figure((all: Assessment) => (pathOf(all) ? wedgeChart(all, pathOf(all)!, 230) : waterfallChart(all))),
    figure((all: Assessment) => curveChart(all, 210)),
  ];
  return {
    element: html`<div>
      <p class="buttons screen-only">${button("Print, or save as PDF", () => print())}${copyLinkButton(link)}</p>
      <article class="brief">${top}${charts.map(({element}) => element)}${bottom}</article>
    </div>`,
    update(all) {
      top.replaceChildren(html`<div>${finding(all)}</div>`);
      bottom.replaceChildren(html`<div>${basis(all, link())}</div>`);
      for (const chart of charts) chart.update(all);
    },
  };
}
