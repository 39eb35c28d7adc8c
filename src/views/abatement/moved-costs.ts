// Own costs are dollar totals for one place. They remember that place when the plan moves, and the core scales them.
import {html} from "../../components/dom.js";
import type {Store} from "../../components/state/store.js";
import type {Assessment} from "../../core/abatement/assessment.js";
import {SITE, type Plan} from "../../core/abatement/inputs.js";
import type {Measure} from "../../core/abatement/measures.js";
import {describeValue} from "../../core/model/input.js";

const typedCosts = (plan: Plan) =>
  Object.keys(plan).filter((name) => /\.(capital|running)$/.test(name) && plan[name] !== null);

const placeOf = ({country}: Plan) => country || SITE;

/** Sets `costsFor` when a plan takes its own costs to another place. */
export function rememberPlaceOfCosts(store: Store): void {
  let before = store.value as Plan;
  store.subscribe(({values}) => {
    const plan = values as Plan;
    const last = before;
    before = plan;
    const typed = typedCosts(plan);
    const carried = typed.length > 0 && typed.every((name) => plan[name] === last[name]);
    if (carried && !plan.costsFor && !last.costsFor && placeOf(plan) !== placeOf(last))
      store.set({costsFor: placeOf(last)});
  });
}

/** Says when costs are scaled. */
export function movedCosts(store: Store, {plan}: Assessment): HTMLElement | string {
  if (!plan.costsFor || plan.costsFor === placeOf(plan) || !typedCosts(plan).length) return "";
  const origin = describeValue(store.form.inputs.costsFor!, plan.costsFor);
  return html`<div class="aside moved">You typed your own costs for ${origin}. Here they are scaled to the emission that each measure treats.</div>`;
}

/** Makes the scaled costs the typed ones, so that whatever is typed next is for the place shown. */
export function adoptCosts(store: Store, measures: readonly Measure[]): void {
  const plan = store.state.values as Plan;
  if (!plan.costsFor) return;
  const scaled = typedCosts(plan).map((name) => {
    const [id, field] = name.split(".") as [string, "capital" | "running"];
    const measure = measures.find(
      (each) => each.id === id && !each.barred && (each.priced === "own" || each.priced === "illustrative"),
    );
    return [name, measure ? Number(measure[field].toPrecision(6)) : null] as const;
  });
  store.set({...(plan.costsFor !== placeOf(plan) && Object.fromEntries(scaled)), costsFor: ""});
}
