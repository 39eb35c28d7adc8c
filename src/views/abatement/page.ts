import {assess, type Assessment} from "../../core/abatement/assessment.js";
import {abatementForm, INPUT_GROUPS, OPENING, VIEWS, type Plan} from "../../core/abatement/inputs.js";
import type {Outlook} from "../../core/abatement/outlook.js";
import {
  COST_RANGE,
  costLabel,
  costOf,
  describeCost,
  isPartlyPriced,
  unitCostOf,
} from "../../core/abatement/cost-wording.js";
import {PLEDGE} from "../../core/abatement/goal.js";
import {breakEven} from "../../core/abatement/package.js";
import {assumptions, countedName, shareCut} from "../../core/abatement/wording.js";
import {formatMoney} from "../../core/model/format.js";
import {isKey} from "../../core/model/value.js";
import type {MinesByCountry} from "./brief.js";
import {COLOURS} from "../../components/charts/colours.js";
import {storeForm} from "../../components/inputs/store-form.js";
import {button, html} from "../../components/dom.js";
import {headline, notesBox, sentence, type Stat} from "../../components/results/headline.js";
import {workbench} from "../../components/frame/layout.js";
import {pinnedViews, scenarioTable} from "../../components/frame/scenario-table.js";
import {answerOf} from "../../core/abatement/answer.js";
import type {Inputs, Values} from "../../core/model/input.js";
import {Store} from "../../components/state/store.js";
import {tabs} from "../../components/frame/tabs.js";
import {linkProblems, toolbar} from "../../components/frame/toolbar.js";
import {colourOf, sourcesOf} from "./charts.js";
import {movedCosts} from "./moved-costs.js";
import {rivals} from "../../components/results/rivals.js";
import {otherStarts} from "../../core/abatement/national-start.js";
import {viewsOf} from "./views.js";

function costStat(all: Assessment): Stat {
  const {shown, flows, prices} = all;
  const common = {unit: "$/yr", digits: 2, interval: shown.costRange, intervalName: COST_RANGE};
  if (isKey(costOf(shown))) {
    const detail = `at an assumed ${formatMoney(prices.pollution)} per tonne of ${countedName(all)}`;
    return {
      ...common,
      name: "breakEven",
      label: "Pays if it costs under",
      value: breakEven(shown.measures, flows, prices),
      detail,
    };
  }
  const each = unitCostOf(shown);
  return {
    ...common,
    name: "cost",
    label: shown.measures.length
      ? `${isPartlyPriced(shown) ? "In part, on" : "On"} ${costLabel(shown.measures)}`
      : "Cost",
    value: shown.cost,
    detail: isKey(each) ? "" : `${describeCost(each)} per tonne of ${countedName(all)}`,
  };
}

function statsOf(all: Assessment): Stat[] {
  const {plan, total, interval, shown, country} = all;
  const name = plan.pollutant === "methane" ? "Methane" : "PM10";
  return [
    {
      name: "baseline",
      label: `${name} a year`,
      value: total,
      unit: "t",
      colour: colourOf(all),
      interval: interval ?? null,
      intervalName: all.baseline.rangeName,
      detail: country ? `in ${country.year}` : "with no measure",
    },
    {
      name: "avoided",
      label: shown.label,
      value: shown.avoided,
      unit: "t",
      colour: COLOURS.saved,
      interval: shown.interval ?? null,
      intervalName: all.baseline.rangeName,
      detail: `avoided, or ${shareCut(all, shown.avoided)}${country ? ` of ${country.year}’s` : ""}`,
    },
    costStat(all),
  ];
}

/** The inputs that each view puts beside its results. The rest fold away. */
const IN_VIEW: Record<Plan["view"], keyof typeof INPUT_GROUPS> = {
  options: "baseline",
  curve: "economy",
  measures: "economy",
  pathway: "pathway",
  compare: "economy",
  eu: "baseline",
  brief: "baseline",
};

export function abatementPage(countries: readonly Outlook[], loadMines: () => Promise<MinesByCountry>): HTMLElement {
  const store = new Store({...abatementForm(countries), opening: OPENING});
  const stats = headline();
  const others = rivals();
  const words = sentence();
  const cautions = notesBox();
  const pledge = button("Global Methane Pledge", () => store.set({...PLEDGE, shown: "target"}));
  pledge.title = "30 % below 2020 by 2030";
  const presets = html`<p class="buttons">${pledge}</p>`;
  const menu = tabs(VIEWS, (view) => store.set({view}));
  const views = Object.entries(viewsOf(store, countries, loadMines)).map(([name, view]) => ({
    ...view,
    name: name as Plan["view"],
    element: html`<div class="results">${view.panels.map(({element}) => element)}</div>`,
  }));
  const titles = {baseline: "The emission today", economy: "Costs and budget", pathway: "The future"};
  const folds = Object.entries(INPUT_GROUPS).map(([name, inputs]) => ({
    name,
    element: html<HTMLDetailsElement>`<details class="more fold"><summary>${titles[name as keyof typeof titles]}</summary>${storeForm(store, inputs)}</details>`,
  }));
  const viewOf = (values: Values) => assess(values as Plan, countries);
  const pinned = pinnedViews<Inputs, Assessment>(viewOf);
  const scenarios = scenarioTable(store, (values) => {
    const all = viewOf(values);
    return {
      figures: statsOf(all).map((stat) => (stat.name === "avoided" ? {...stat, label: "Avoided"} : stat)),
      notes: all.notes,
    };
  });
  const cite = () => {
    const all = viewOf(store.state.values);
    return {
      method: [...answerOf(all), ...assumptions(all)],
      notes: all.notes,
      sources: sourcesOf(all),
      data: all.country?.data,
    };
  };
  const page = workbench({
    top: [linkProblems(store), menu.element],
    controls: [
      storeForm(store, ["pollutant", "country", "target", "since"]),
      presets,
      storeForm(store, ["shown"]),
      ...folds.map(({element}) => element),
      toolbar(store, {cite}),
    ],
    headline: stats.element,
    results: [
      others.element,
      movedCosts(store),
      words.element,
      cautions.element,
      scenarios,
      ...views.map(({element}) => element),
    ],
  });
  page.classList.add("abatement");

  store.subscribe((state) => {
    const plan = state.values as Plan;
    const offered = (name: Plan["view"]) => views.find((view) => view.name === name)!.offered?.(plan) ?? true;
    const current = views.find(({name}) => name === plan.view && offered(name)) ?? views[0]!;
    const all = {...viewOf(plan), scenarios: pinned(state)};
    if (page.dataset.view !== current.name)
      for (const {name, element} of folds) element.open = name === IN_VIEW[current.name];
    page.dataset.view = current.name;
    folds.at(-1)!.element.hidden = !offered("pathway");
    for (const option of page.querySelectorAll<HTMLOptionElement>("[name=shown] option"))
      option.disabled = !all.options.some(({id}) => id === option.value);
    menu.show(current.name, offered);
    stats.update(statsOf(all));
    others.update(all.country && plan.pollutant === "methane" ? otherStarts(plan.estimate, all.country) : []);
    presets.hidden = !offered("pathway");
    pledge.ariaPressed = String(Object.entries(PLEDGE).every(([name, value]) => plan[name] === value));
    cautions.update(all.notes);
    words.update(current.sentence(all));
    for (const view of views) view.element.hidden = view !== current;
    for (const each of current.panels) each.update(all);
  });
  return page;
}
