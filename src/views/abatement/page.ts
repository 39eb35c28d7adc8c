import {assess, type Assessment} from "../../core/abatement/assessment.js";
import {abatementForm, INPUT_GROUPS, VIEWS, type Plan} from "../../core/abatement/inputs.js";
import type {Outlook} from "../../core/abatement/outlook.js";
import {costLabel, costPerTonne, countedName, shareCut} from "../../core/abatement/wording.js";
import {COLOURS} from "../../components/charts/colours.js";
import {storeForm} from "../../components/inputs/store-form.js";
import {html} from "../../components/dom.js";
import {headline, sentence, type Stat} from "../../components/results/headline.js";
import {workbench} from "../../components/frame/layout.js";
import {Store} from "../../components/state/store.js";
import {tabs} from "../../components/frame/tabs.js";
import {linkProblems, toolbar} from "../../components/frame/toolbar.js";
import {colourOf} from "./charts.js";
import {movedCosts} from "./moved-costs.js";
import {rivals} from "../../components/results/rivals.js";
import {otherStarts} from "../../core/abatement/national-start.js";
import {viewsOf} from "./views.js";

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
      detail: `avoided, or ${shareCut(all, shown.avoided)}`,
    },
    {
      name: "cost",
      label: `On ${costLabel(shown.measures)}`,
      value: shown.cost,
      unit: "$/yr",
      detail: shown.counted ? `${costPerTonne(shown)} per tonne of ${countedName(all)}` : "",
    },
  ];
}

/** The inputs that each view puts beside its results. The rest fold away. */
const IN_VIEW: Record<Plan["view"], keyof typeof INPUT_GROUPS> = {
  options: "baseline",
  curve: "economy",
  measures: "economy",
  pathway: "pathway",
  eu: "baseline",
  brief: "baseline",
};

export function abatementPage(countries: readonly Outlook[]): HTMLElement {
  const store = new Store({...abatementForm(countries), opening: {estimate: "best"}});
  const [stats, others, words] = [headline(), rivals(), sentence()];
  const menu = tabs(VIEWS, (view) => store.set({view}));
  const views = Object.entries(viewsOf(store)).map(([name, view]) => ({
    ...view,
    name: name as Plan["view"],
    element: html`<div class="results">${view.panels.map(({element}) => element)}</div>`,
  }));
  const titles = {baseline: "The emission today", economy: "Prices and budget", pathway: "The future"};
  const folds = Object.entries(INPUT_GROUPS).map(([name, inputs]) => ({
    name,
    element: html<HTMLDetailsElement>`<details class="more fold"><summary>${titles[name as keyof typeof titles]}</summary>${storeForm(store, inputs)}</details>`,
  }));
  const page = workbench({
    top: linkProblems(store),
    controls: [
      storeForm(store, ["pollutant", "country", "target", "shown"]),
      ...folds.map(({element}) => element),
      toolbar(store, {pinnable: false}),
    ],
    headline: stats.element,
    results: [others.element, movedCosts(store), menu.element, words.element, ...views.map(({element}) => element)],
  });
  page.classList.add("abatement");

  store.subscribe(({values}) => {
    const plan = values as Plan;
    const offered = (name: Plan["view"]) => views.find((view) => view.name === name)!.offered?.(plan) ?? true;
    const current = views.find(({name}) => name === plan.view && offered(name)) ?? views[0]!;
    const all = assess(plan, countries);
    if (page.dataset.view !== current.name)
      for (const {name, element} of folds) element.open = name === IN_VIEW[current.name];
    page.dataset.view = current.name;
    folds.at(-1)!.element.hidden = !offered("pathway");
    for (const option of page.querySelectorAll<HTMLOptionElement>("[name=shown] option"))
      option.disabled = !all.options.some(({id}) => id === option.value);
    menu.show(current.name, offered);
    stats.update(statsOf(all));
    others.update(all.country && plan.pollutant === "methane" ? otherStarts(plan.estimate, all.country) : []);
    words.update(current.sentence(all));
    for (const view of views) view.element.hidden = view !== current;
    for (const each of current.panels) each.update(all);
  });
  return page;
}
