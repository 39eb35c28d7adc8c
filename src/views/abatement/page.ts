import {controls} from "../../components/frame/controls.js";
import {button, html} from "../../components/dom.js";
import {Store} from "../../components/state/store.js";
import {assess, type Assessment} from "../../core/abatement/assessment.js";
import {PLEDGE} from "../../core/abatement/goal.js";
import {abatementForm, hasPathway, OPENING, PACKAGES, type Plan} from "../../core/abatement/inputs.js";
import {MEASURE_INPUTS} from "../../core/abatement/measure-inputs.js";
import type {Outlook} from "../../core/abatement/outlook.js";
import {paragraphOf} from "../../core/abatement/paragraph.js";
import {creditOf} from "../../core/abatement/sources.js";
import {comparedWith} from "../../core/abatement/summary.js";
import type {Values} from "../../core/model/input.js";
import type {Citable} from "../../core/model/methods-text.js";
import {rememberPlaceOfCosts} from "./moved-costs.js";

/** The bare address opens on a country, because only a country's plan has a target year. */
const FIRST_COUNTRY = "KAZ";

const FIRST = ["country", "pollutant", "target", "by", "since"];
const FIRST_AT_A_PLACE = ["underground", "depth", "pileArea", "handled", "storage", "roadShare"];

/** These inputs are set among the results, and have no control in the form. */
const SET_ELSEWHERE = ["view", "costsFor", "compare", "packages", ...PACKAGES, ...Object.keys(MEASURE_INPUTS)];

/** A scenario's assessment, with those of the scenarios that the reader has kept. */
export type Planned = Assessment & {scenarios: {name: string; view: Assessment}[]};

/** The page's inputs, and the countries that a plan can be for. */
export class Planner extends Store {
  constructor(readonly countries: readonly Outlook[]) {
    const country = countries.some(({code}) => code === FIRST_COUNTRY) ? FIRST_COUNTRY : "";
    super({...abatementForm(countries), opening: {...OPENING, country, packages: 0}});
    rememberPlaceOfCosts(this);
  }

  assess(scenario: Values): Planned {
    const resultOf = (values: Values) => assess(values as Plan, this.countries);
    return {...resultOf(scenario), scenarios: this.kept(resultOf)};
  }

  /** The same plan in the countries that it is compared with. Only a country's methane is compared. */
  compared = (all: Assessment): Assessment[] => (hasPathway(all.plan) ? comparedWith(all, this.countries) : []);

  readonly cite = (): Citable => {
    const all = this.assess(this.value);
    const {view} = all.plan;
    const others = view === "compare" || view === "brief" ? this.compared(all) : [];
    const {sources, data} = creditOf([all, ...others]);
    return {method: paragraphOf(all), notes: all.notes, sources, data};
  };
}

function pledgeButton(store: Store): HTMLElement {
  const pledge = button("Use the Global Methane Pledge", () => store.set({...PLEDGE, shown: "target"}), "link");
  pledge.title = `The pledge is to cut methane by ${PLEDGE.target} % between ${PLEDGE.since} and ${PLEDGE.by}.`;
  const element = html`<div>${pledge}</div>`;
  store.subscribe(({values}) => element.toggleAttribute("hidden", !hasPathway(values)));
  return element;
}

/** Whether a plan has the option that "Plan to show" would name. */
function hasOption({budget, packages}: Plan, id: string): boolean {
  if (id === "budget") return budget !== null;
  return id === "target" || PACKAGES.slice(0, packages).some((each) => each === id);
}

/** An empty base year means the latest, so its slider rests at that end. */
function showLatestYear(form: HTMLElement): void {
  const slider = form.querySelector<HTMLInputElement>("[data-input=since] [type=range]")!;
  slider.value = slider.max;
}

export function planControls(store: Store) {
  const own = Object.fromEntries(SET_ELSEWHERE.map((name) => [name, null]));
  const form = controls(store, {first: [...FIRST, ...FIRST_AT_A_PLACE], own, extras: [pledgeButton(store)]});
  form.classList.add("plan");
  store.subscribe(({values}) => {
    if (values.since === null) showLatestYear(form);
    for (const option of form.querySelectorAll<HTMLOptionElement>("[name=shown] option"))
      option.disabled = !hasOption(values as Plan, option.value);
  });
  return form;
}
