import type {Assessment} from "../../core/abatement/assessment.js";
import {MEASURE_FIELDS, OWN_FIELDS, OWN_IDS} from "../../core/abatement/measure-inputs.js";
import type {Measure} from "../../core/abatement/measures.js";
import {applyMeasures, breakEven} from "../../core/abatement/package.js";
import {describeMeasure} from "../../core/abatement/descriptions.js";
import {STREAMS} from "../../core/abatement/streams.js";
import {countedName} from "../../core/abatement/wording.js";
import {describeCostRange} from "../../core/abatement/cost-wording.js";
import {SOURCES} from "../../core/model/sources.js";
import {formatCost, formatExact, formatMoney, formatNumber, formatQuantity} from "../../core/model/format.js";
import type {InputValue} from "../../core/model/input.js";
import {control} from "../../components/inputs/control.js";
import {button, html, setText} from "../../components/dom.js";
import {gradeBadge, whereFrom} from "../../components/results/evidence.js";
import type {Panel} from "../../components/state/panel.js";
import type {Store} from "../../components/state/store.js";
import {table} from "../../components/results/table.js";
import {adoptCosts} from "./moved-costs.js";

const two = (first: unknown, second: unknown) => html`<span>${first} <small>${second}</small></span>`;

function effectCell({applicable, efficiency, stream}: Measure): HTMLElement {
  const treated =
    applicable < 100 ? `It can be applied to ${formatExact(applicable, "%")} of “${STREAMS[stream].label}”. ` : "";
  const range = efficiency.interval ? `The range is ${efficiency.interval.join("–")} %.` : "";
  return two(formatExact(efficiency.value, "%"), treated + range);
}

function costCell({priced, range, yearly}: Measure, {country}: Assessment): HTMLElement | string {
  if (priced === "none") return "not\u00a0known";
  if (!range) return two(formatCost(yearly), priced === "own" ? "your own" : "made-up example");
  const source = [`${SOURCES.epaCosts.short} `, gradeBadge("derived")];
  if (country) return two(describeCostRange(range), source);
  return two(formatCost(yearly), [`The range is ${describeCostRange(range)}. `, ...source]);
}

function measureRow(measure: Measure, all: Assessment, edit: () => void) {
  const {flows, prices} = all;
  const {label, efficiency, barred} = measure;
  const change = button("Edit", edit);
  change.ariaLabel = `Edit ${label}`;
  const name = html`<span><b>${label}</b><small>${describeMeasure(measure)}</small>
    <small>Source: ${whereFrom(efficiency)} ${gradeBadge(efficiency.grade)}</small></span>`;
  if (barred) return [name, effectCell(measure), two("Does not apply", barred), null, null, change];
  const avoided = formatQuantity(applyMeasures([measure], flows, prices).avoided, "t");
  return [
    name,
    effectCell(measure),
    avoided,
    costCell(measure, all),
    formatCost(breakEven([measure], flows, prices)),
    change,
  ];
}

function footnote(all: Assessment, hasRoom: boolean): string {
  const {prices, plan} = all;
  const sold = prices.gwp ? " and any gas that it uses is sold" : "";
  const range = all.country
    ? "These costs are for all the country’s mines together. Where there are two, the lower assumes that the gas is sold, and the higher that it is flared."
    : "Income from energy is already subtracted from the published costs, and their range holds 80 % of the gas that the EPA priced.";
  const hasRange = all.measures.some((measure) => measure.range);
  return [
    `The break-even cost is the yearly value of a measure, if each tonne of ${countedName(all)} avoided is worth ${formatMoney(prices.pollution)}${sold}. A measure that costs less pays for itself.`,
    hasRange ? range : "",
    plan.costs === "own"
      ? "The made-up example costs grow with the size of the site."
      : "A measure with no known cost stays out of the cheapest plan.",
    hasRoom ? "" : `A link can hold at most ${OWN_IDS.length} measures of your own.`,
  ].join(" ");
}

/** The controls for one measure. An empty box shows the value in use. */
function editorOf(id: string, store: Store, close: () => void) {
  const own = OWN_IDS.includes(id);
  const fields = Object.keys(own ? OWN_FIELDS : MEASURE_FIELDS).map((field) => {
    const name = `${id}.${field}`;
    return {field, name, ...control(name, store.form.inputs[name]!, (raw) => store.set({[name]: raw}))};
  });
  const restore = () => {
    store.set(Object.fromEntries(fields.map(({name}) => [name, store.form.inputs[name]!.default])));
    if (own) close();
  };
  const title = html`<h3></h3>`;
  return {
    id,
    element: html`<div class="editor" role="group" aria-label="Edit a measure">
      ${title}<div class="controls">${fields.map(({element}) => element)}</div>
      <p class="buttons">${button("Done", close)}${button(own ? "Delete" : "Restore defaults", restore)}</p>
    </div>`,
    update({plan, measures}: Assessment) {
      const measure = measures.find((each) => each.id === id);
      setText(title, measure?.label ?? "Give your measure a name, and choose a source of this pollutant.");
      const {efficiency, applicable, capital, running, lifetime} = measure ?? {};
      const inUse: Record<string, number | undefined> = {
        efficiency: efficiency?.value,
        low: efficiency?.interval?.[0],
        high: efficiency?.interval?.[1],
        applicable,
        ...((measure?.priced === "own" || measure?.priced === "illustrative") && {capital, running}),
        lifetime,
      };
      for (const each of fields) {
        each.show(plan[each.name] as InputValue);
        if (each.field in MEASURE_FIELDS)
          each.element.querySelector("input")!.placeholder =
            inUse[each.field] === undefined ? "none" : formatNumber(inUse[each.field]!).replaceAll(",", "\u202f");
        each.element.hidden = each.field === "fate" && plan.pollutant === "dust";
      }
    },
  };
}

/** Every measure with its source, its effect on its own, and the means to change it or add one. */
export function catalogue(store: Store): Panel<Assessment> {
  const list = html`<div class="catalogue"></div>`;
  const slot = html`<div></div>`;
  const note = html`<p class="aside"></p>`;
  let editor: ReturnType<typeof editorOf> | undefined;
  let latest: Assessment;
  function edit(id?: string): void {
    if (id !== undefined) adoptCosts(store, latest.measures);
    editor = id === undefined ? undefined : editorOf(id, store, () => edit());
    slot.replaceChildren(editor?.element ?? "");
    editor?.update(latest);
    (editor?.element.querySelector("input") ?? add).focus();
  }
  const freeId = () => OWN_IDS.find((id) => !latest.plan[`${id}.name`]);
  const add: HTMLButtonElement = button("Add your own measure", () => {
    const id = freeId()!;
    store.set({[`${id}.name`]: `My measure ${id.slice(3)}`, [`${id}.stream`]: latest.measures[0]!.stream});
    edit(id);
  });
  return {
    element: html`<section class="measures">${slot}${list}${note}<p>${add}</p></section>`,
    update(all) {
      latest = all;
      // An open editor would go on showing the totals of the place before.
      if (editor && all.plan.costsFor) {
        editor = undefined;
        slot.replaceChildren();
      }
      const columns = ["Measure", "Efficiency", "Yearly cut on its own", "Yearly cost", "Break-even cost", "Change"];
      list.replaceChildren(
        table(
          {columns, rows: all.measures.map((measure) => measureRow(measure, all, () => edit(measure.id)))},
          "Measures",
        ),
      );
      setText(note, footnote(all, freeId() !== undefined));
      add.disabled = !freeId();
      editor?.update(all);
    },
  };
}
