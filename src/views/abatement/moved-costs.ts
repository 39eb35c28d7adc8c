// Own costs are dollar totals for one place. They remember that place when the plan moves, and the core scales them.
import {html, setText} from "../../components/dom.js";
import type {Store} from "../../components/state/store.js";
import {SITE, type Plan} from "../../core/abatement/inputs.js";
import type {Measure} from "../../core/abatement/measures.js";
import {describeValue} from "../../core/model/input.js";

const typedCosts = (plan: Plan) =>
  Object.keys(plan).filter((name) => /\.(capital|running)$/.test(name) && plan[name] !== null);

/** Keeps `costsFor` up to date, and says when costs are scaled. */
export function movedCosts(store: Store): HTMLElement {
  const element = html`<p class="aside moved" role="status"></p>`;
  const placeOf = ({country}: Plan) => country || SITE;
  let before = store.state.values as Plan;
  store.subscribe(({values}) => {
    const plan = values as Plan;
    const last = before;
    before = plan;
    const typed = typedCosts(plan);
    const carried = typed.length > 0 && typed.every((name) => plan[name] === last[name]);
    if (carried && !plan.costsFor && !last.costsFor && placeOf(plan) !== placeOf(last))
      store.set({costsFor: placeOf(last)});
    const {costsFor} = store.state.values as Plan;
    element.hidden = !typed.length || !costsFor || costsFor === placeOf(plan);
    const origin = describeValue(store.form.inputs.costsFor!, costsFor);
    setText(
      element,
      element.hidden
        ? ""
        : `Your own costs were typed for ${origin}. Here they are scaled by the emission that each measure acts on.`,
    );
  });
  return element;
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
  store.set({...(plan.costsFor !== (plan.country || SITE) && Object.fromEntries(scaled)), costsFor: ""});
}
