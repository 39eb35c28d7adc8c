import {figure} from "../../components/charts/figure.js";
import {button, html} from "../../components/dom.js";
import {copyLinkButton} from "../../components/frame/toolbar.js";
import type {Panel} from "../../components/state/panel.js";
import type {Store} from "../../components/state/store.js";
import {answerOf} from "../../core/abatement/answer.js";
import type {Assessment, Option} from "../../core/abatement/assessment.js";
import {describeCost, unitCostOf} from "../../core/abatement/cost-wording.js";
import {euRule} from "../../core/abatement/eu-rule.js";
import {nationalStart} from "../../core/abatement/national-start.js";
import {pathway} from "../../core/abatement/pathway.js";
import type {TopMines} from "../../core/mines/top.js";
import * as say from "../../core/abatement/wording.js";
import {formatQuantity} from "../../core/model/format.js";
import {isKey} from "../../core/model/value.js";
import {measuresTable, minesSection} from "./brief-tables.js";
import {sourcesOf, waterfallChart} from "./charts.js";

export type MinesByCountry = Partial<Record<string, TopMines>>;

const COST_NOTES = ["published-cost", "pit-drainage", "illustrative-cost", "cost-not-estimated"];

const bullets = (lines: readonly string[]) => html`<ul>${lines.map((line) => html`<li>${line}</li>`)}</ul>`;

/** What lies ahead, where the reader has set a future; or a mine against the EU's limits. */
function outlook(all: Assessment): string {
  const {plan, country, shown} = all;
  if (plan.pollutant !== "methane") return "";
  if (!country)
    return plan.underground
      ? `The EU’s venting limits bind only mines in the EU, and are a yardstick elsewhere. ${say.euSentence(all, euRule(plan, shown.measures))}`
      : "";
  if (!plan.trend && !plan.deepening && plan.undergroundShare === null)
    return `All figures hold production at that of ${country.year}.`;
  const share = plan.undergroundShare === null ? "stays as now" : `reaches ${plan.undergroundShare} % in 2050`;
  return `Suppose that production changes by ${plan.trend} % a year, the underground share ${share}, mines deepen by ${plan.deepening} m a year, and measures come in from ${plan.start} to ${plan.complete}. ${say.pathwaySentence(all, pathway(plan, country, shown.measures))}`;
}

function body(all: Assessment, others: readonly Option[], mines: unknown, link: string): HTMLElement {
  const {shown, notes} = all;
  const said = (ofCost: boolean) =>
    notes.filter(({code}) => COST_NOTES.includes(code) === ofCost).map(({message}) => message);
  const unitCost = unitCostOf(shown);
  const each = isKey(unitCost)
    ? ""
    : `That is about ${describeCost(unitCost)} for each tonne of ${say.countedName(all)}.`;
  const other = (option: Option) =>
    html`<div><h3>${option.label}</h3><p>It avoids ${formatQuantity(option.avoided, "t")} a year, or ${say.shareCut(all, option.avoided)}. ${say.costSentence(all, option)}</p>${measuresTable(all, option)}</div>`;
  return html`<div>
    <div hidden=${!shown.measures.length}><h3>The measures</h3>${measuresTable(all, shown)}</div>
    <p>${outlook(all)}</p>${others.map(other)}${mines}
    <div hidden=${!shown.measures.length}><h3>The cost</h3><p>${say.costSentence(all, shown)} ${each} ${said(true).join(" ")}</p></div>
    <h3>How sure this is</h3>${bullets([say.baselineSentence(all), ...said(false)])}
    <div class="basis">
      <h3>Method</h3>${bullets(say.assumptions(all))}
      <h3>Sources</h3>${bullets(sourcesOf(all).map(({citation}) => citation))}
      <p>Made with Coalscope on ${new Date().toLocaleDateString("en-GB", {dateStyle: "long"})}. To reproduce it: <a href=${link}>${link}</a></p>
    </div>
  </div>`;
}

/** Two printed pages. The mines are fetched only for a country's brief. */
export function brief(store: Store, loadMines: () => Promise<MinesByCountry>): Panel<Assessment> {
  const top = html`<div></div>`;
  const rest = html`<div></div>`;
  const chart = figure(waterfallChart);
  let mines: MinesByCountry | string | undefined;
  let latest: Assessment;

  async function fetchMines(): Promise<void> {
    [mines, rest.ariaBusy] = ["Loading the mines…", "true"];
    mines = await loadMines().catch(() => "The mines could not be loaded. Reload the page to try again.");
    rest.ariaBusy = "false";
    update(latest);
  }

  function minesOf(code: string): unknown {
    if (mines === undefined) void fetchMines();
    const own = typeof mines === "object" ? mines[code] : undefined;
    return own
      ? minesSection(code, own, nationalStart(latest.plan.estimate, latest.country!).kind === latest.country!.best)
      : html`<p>${typeof mines === "string" ? mines : "This data lists no mine in this country."}</p>`;
  }

  function update(all: Assessment): void {
    const {plan, country, options, shown} = (latest = all);
    // Options A and B come filled in, so they are the reader's only once changed.
    const chosen = ({id}: Option) =>
      id === "budget" || (id !== "target" && plan[id] !== store.form.inputs[id]!.default);
    const others = options.filter((option) => option !== shown && chosen(option) && option.measures.length);
    const place = country ? `from coal mining in ${country.name}` : `at ${plan.site || "one coal site"}`;
    top.replaceChildren(
      html`<h2>Cutting ${say.pollutantName(all)} ${place}</h2>`,
      html`<p class="answer">${answerOf(all).join(" ")}</p>`,
    );
    rest.replaceChildren(
      body(all, others, country && plan.pollutant === "methane" ? minesOf(country.code) : "", store.link),
    );
    chart.update(all);
  }

  return {
    element: html`<div>
      <p class="buttons screen-only">${button("Print, or save as PDF", () => print())}${copyLinkButton(() => store.link)}</p>
      <article class="brief">${top}${chart.element}${rest}</article>
    </div>`,
    update,
  };
}
