import {figure} from "../../components/charts/figure.js";
import {button, html} from "../../components/dom.js";
import {copyLinkButton} from "../../components/frame/toolbar.js";
import type {Panel} from "../../components/state/panel.js";
import type {Store} from "../../components/state/store.js";
import {shareCut} from "../../core/abatement/amounts.js";
import {sourcesOf} from "../../core/abatement/sources.js";
import {answerOf} from "../../core/abatement/answer.js";
import type {Assessment, Option} from "../../core/abatement/assessment.js";
import {describeCost, unitCostOf} from "../../core/abatement/cost-wording.js";
import {euRule} from "../../core/abatement/eu-rule.js";
import {nationalStart} from "../../core/abatement/national-start.js";
import type {TopMines} from "../../core/mines/top.js";
import * as say from "../../core/abatement/wording.js";
import {formatExact, formatQuantity} from "../../core/model/format.js";
import {isKey} from "../../core/model/value.js";
import {bullets} from "./answer.js";
import {measuresTable, minesSection} from "./brief-tables.js";
import {planRows} from "./charts.js";
import {pathOf} from "./pathway-charts.js";

export type MinesByCountry = Partial<Record<string, TopMines>>;

const COST_NOTES = ["published-cost", "pit-drainage", "illustrative-cost", "cost-not-estimated"];

function againstEuLimits(all: Assessment): string {
  if (!all.plan.underground) return "";
  const verdict = say.euSentence(all, euRule(all.plan, all.shown.measures));
  return `The EU’s limits on venting apply only to mines in the EU, but other mines can be compared with them. ${verdict}`;
}

/** What the plan assumes about the future, and whether it then meets its target in time. */
function future(all: Assessment): string {
  const {plan, country} = all;
  const sentences = [`The measures come in between ${plan.start} and ${plan.complete}.`];
  if (plan.trend) sentences.push(`We assume that coal output changes by ${formatExact(plan.trend, "%")} a year.`);
  else sentences.push(`We assume that coal output stays as it was in ${country!.year}.`);
  if (plan.undergroundShare !== null)
    sentences.push(`The share that is mined underground reaches ${plan.undergroundShare} % in 2050.`);
  if (plan.deepening) sentences.push(`Mines get ${plan.deepening} m deeper each year.`);
  return [...sentences, say.pathwaySentence(all, pathOf(all))].join(" ");
}

function outlook(all: Assessment): string {
  if (all.plan.pollutant !== "methane") return "";
  return all.country ? future(all) : againstEuLimits(all);
}

function body(all: Assessment, others: readonly Option[], mines: unknown, link: string): HTMLElement {
  const {shown, notes} = all;
  const said = (ofCost: boolean) =>
    notes.filter(({code}) => COST_NOTES.includes(code) === ofCost).map(({message}) => message);
  const unitCost = unitCostOf(shown);
  const each = isKey(unitCost)
    ? ""
    : `The plan ${unitCost < 0 ? "earns" : "costs"} about ${describeCost(Math.abs(unitCost))} for each tonne of ${say.countedName(all)} that it avoids.`;
  const other = (option: Option) =>
    html`<div><h3>${option.label}</h3><p>It avoids ${formatQuantity(option.avoided, "t")} a year, or ${shareCut(all, option.avoided)}. ${say.costSentence(all, option)}</p>${measuresTable(all, option)}</div>`;
  return html`<div>
    <div hidden=${!shown.measures.length}><h3>The measures</h3>${measuresTable(all, shown)}</div>
    <p>${outlook(all)}</p>${others.map(other)}${mines}
    <div hidden=${!shown.measures.length}><h3>The cost</h3><p>${each} ${said(true).join(" ")}</p></div>
    <h3>How reliable is this?</h3>${bullets([say.baselineSentence(all), ...said(false)])}
    <div class="basis">
      <h3>Assumptions</h3>${bullets(say.assumptions(all))}
      <h3>Sources</h3>${bullets(sourcesOf(all).map(({citation}) => citation))}
      <p>Made with Coalscope on ${new Date().toLocaleDateString("en-GB", {dateStyle: "long"})}. This link repeats the calculation: <a href=${link}>${link}</a></p>
    </div>
  </div>`;
}

/** Two printed pages. The mines are fetched only for a country's brief. */
export function brief(store: Store, loadMines: () => Promise<MinesByCountry>): Panel<Assessment> {
  const top = html`<div></div>`;
  const rest = html`<div></div>`;
  const chart = figure(planRows, {name: "brief", formerly: 1});
  let mines: MinesByCountry | string | undefined;
  let latest: Assessment;

  async function fetchMines(): Promise<void> {
    mines = "Loading the mines…";
    rest.ariaBusy = "true";
    mines = await loadMines().catch(() => "The mines could not be loaded. Reload the page to try again.");
    rest.ariaBusy = "false";
    update(latest);
  }

  function minesOf(code: string): unknown {
    if (mines === undefined) void fetchMines();
    if (typeof mines !== "object") return html`<p>${mines}</p>`;
    const own = mines[code];
    if (!own) return html`<p>Our data lists no mine in this country.</p>`;
    const {plan, country} = latest;
    return minesSection(code, own, nationalStart(plan.estimate, country!).kind === country!.best);
  }

  function update(all: Assessment): void {
    latest = all;
    const {plan, country, options, shown} = all;
    // In released links, options A and B come filled in, so they are the reader's only once changed.
    const chosen = ({id}: Option) =>
      id === "budget" || (id !== "target" && plan[id] !== store.form.inputs[id]!.default);
    const others = options.filter((option) => option !== shown && chosen(option) && option.measures.length);
    const place = country ? `from coal mining in ${country.name}` : `at ${plan.site || "one coal site"}`;
    top.replaceChildren(
      html`<h2>Cutting ${say.pollutantName(all)} ${place}</h2>`,
      html`<p class="summary">${answerOf(all).join(" ")}</p>`,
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
