// The page's tabs, and what each shows besides its charts. Each function gives an empty cell while its tab is closed.
import {html} from "../../components/dom.js";
import {tabs} from "../../components/frame/tabs.js";
import {inCell} from "../../components/state/panel.js";
import type {Store} from "../../components/state/store.js";
import {packageSentence} from "../../core/abatement/answer.js";
import type {Assessment} from "../../core/abatement/assessment.js";
import {euRule} from "../../core/abatement/eu-rule.js";
import {headlineOf, headlineText} from "../../core/abatement/headline.js";
import {hasPathway, VIEWS, type Plan} from "../../core/abatement/inputs.js";
import type {Stream} from "../../core/abatement/streams.js";
import * as say from "../../core/abatement/wording.js";
import {SOURCES} from "../../core/model/sources.js";
import {brief, type LoadPlaces} from "./brief.js";
import {packageBuilder} from "./builder.js";
import {catalogue} from "./catalogue.js";
import {aboutEpaCurve} from "./curve-chart.js";
import type {Planned, Planner} from "./page.js";
import {pathOf} from "./pathway-charts.js";
import {sideBySide} from "./side-by-side.js";
import {euTable} from "./tables.js";

type View = Plan["view"];

function isOffered(view: View, plan: Plan): boolean {
  if (view === "pathway" || view === "compare") return hasPathway(plan);
  return view !== "eu" || (plan.pollutant === "methane" && plan.country === "");
}

const openView = (plan: Plan): View => (isOffered(plan.view, plan) ? plan.view : "options");

/** The result under the name of the tab that is open. */
export const openTab = (all: Planned): Partial<Record<View, Planned>> => ({[openView(all.plan)]: all});

export function tabBar(store: Store): HTMLElement {
  const menu = tabs(VIEWS, (view) => store.set({view}));
  store.subscribe(({values}) => {
    const plan = values as Plan;
    menu.show(openView(plan), (view) => isOffered(view, plan));
  });
  return menu.element;
}

/** What the page's answer leaves unsaid: what the ends of its cost assume, or what a plan of unknown cost may cost. */
function aboutCost(all: Assessment): string {
  const {shown} = all;
  return headlineOf(all).figure?.name === "cost" ? say.endsSentence(all, shown) : say.costSentence(all, shown);
}

const GASES: Partial<Record<Stream, string>> = {
  drainage: "Drainage gas is drawn from the coal through boreholes.",
  ventilation: "Ventilation air is blown out of the mine, and oxidising turns its methane into CO₂.",
};

/** Explains the trade's words in the names of the plan's measures. */
const aboutGas = ({shown}: Assessment) =>
  [...new Set(shown.measures.flatMap(({stream}) => GASES[stream] ?? []))].join(" ");

const SENTENCES: Partial<Record<View, (all: Assessment) => string[]>> = {
  options: (all) => [
    ...(all.shown.id === "budget" ? [] : [packageSentence(all), aboutGas(all), aboutCost(all)]),
    say.budgetSentence(all),
  ],
  curve: (all) => [say.curveSentence(all), aboutEpaCurve(all), say.budgetSentence(all)],
  pathway: (all) => [say.pathwaySentence(all, pathOf(all))],
};

/** What the open tab's first chart shows, in words. */
export function reading(all: Assessment): string {
  const headline = headlineText(all);
  const sentences = SENTENCES[openView(all.plan)]?.(all) ?? [];
  return sentences.filter((sentence) => sentence && sentence !== headline).join(" ");
}

export function euLimits(all?: Assessment): HTMLElement | string {
  if (!all) return "";
  return html`<div class="eu">
    <p>${say.euSentence(all, euRule(all.plan, all.shown.measures))}</p>
    ${euTable(all)}
    <p class="aside">Article 22 of ${SOURCES.euMethane.short} limits the methane that an underground mine may vent
      through its shafts, unless it mines coking coal. Since 2025 it has also forbidden venting drainage gas, and a flare
      must burn 99 % of its gas. We count all mining gas that no measure takes as vented. This is only a first check with
      default factors, because the law is applied to measurements.</p>
  </div>`;
}

export const ownOptions = (store: Store, all?: Assessment) =>
  all ? inCell("own options", () => packageBuilder(store), all) : "";

export const measureList = (store: Store, all?: Assessment) =>
  all ? inCell("measures", () => catalogue(store), all) : "";

export const otherCountries = (store: Planner, all?: Assessment) =>
  all ? inCell("other countries", () => sideBySide(store), all) : "";

export const printableBrief = (store: Planner, all: Planned | undefined, loadPlaces: LoadPlaces) =>
  all ? inCell("brief", () => brief(store, loadPlaces), all) : "";
