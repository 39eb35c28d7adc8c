import type {Chart} from "../../components/charts/chart.js";
import {CATEGORICAL} from "../../components/charts/colours.js";
import {figure} from "../../components/charts/figure.js";
import {rowChart} from "../../components/charts/rows.js";
import {html} from "../../components/dom.js";
import {multiPicker} from "../../components/inputs/multi-picker.js";
import {table} from "../../components/results/table.js";
import {redrawn, type Panel} from "../../components/state/panel.js";
import type {Store} from "../../components/state/store.js";
import type {Assessment} from "../../core/abatement/assessment.js";
import {reaches} from "../../core/abatement/goal.js";
import {
  COST_RANGE,
  costLabel,
  costOf,
  describeCost,
  describeCostRange,
  unitCostOf,
} from "../../core/abatement/cost-wording.js";
import {nationalStart} from "../../core/abatement/national-start.js";
import type {Outlook} from "../../core/abatement/outlook.js";
import {comparedWith} from "../../core/abatement/summary.js";
import {countedName, shareCut} from "../../core/abatement/wording.js";
import {formatQuantity} from "../../core/model/format.js";
import type {Note} from "../../core/model/model.js";
import {gatherNotes} from "../../core/model/notes.js";
import {isKey} from "../../core/model/value.js";
import {ESTIMATES} from "../../core/national/estimates.js";
import {sourceLine} from "./charts.js";

interface Compared {
  readonly each: readonly Assessment[];
  readonly notes: readonly Note[];
}

const mass = (tonnes: number) => formatQuantity(tonnes, "t");
const meets = ({shown, goal}: Assessment) => reaches(goal, shown.avoided);

function basis({plan, country}: Assessment): string {
  const {kind} = nationalStart(plan.estimate, country!);
  return kind === "calibrated" ? `Report of ${country!.reported!}` : ESTIMATES[kind].label;
}

function comparisonTable({each}: Compared): HTMLElement {
  const [first] = each as [Assessment];
  const row = (label: string, cell: (all: Assessment) => string) => [label, ...each.map(cell)];
  const rows = [
    row(`Methane in ${first.country!.year}`, ({total}) => mass(total)),
    row("Based on", basis),
    row("Target", ({goal}) => `${mass(goal.level)}, measured from ${goal.since!}`),
    row("Avoided", (all) => `${mass(all.shown.avoided)} (${shareCut(all, all.shown.avoided)})`),
    row("Target met", (all) => (meets(all) ? "yes" : `no, ${mass(all.goal.needed - all.shown.avoided)} short`)),
    row(`Cost, with ${costLabel(first.measures)}`, ({shown}) => describeCost(costOf(shown))),
    row(COST_RANGE, ({shown: {costRange}}) => (costRange ? describeCostRange(costRange) : "–")),
    row(`Cost per tonne of ${countedName(first)}`, ({shown}) => describeCost(unitCostOf(shown))),
  ];
  return table({columns: ["Each year", ...each.map(({country}) => country!.name)], rows}, "Countries side by side");
}

function unitCostChart({each}: Compared): Chart {
  const [first] = each as [Assessment];
  return rowChart({
    title: "What does it cost to avoid a tonne in each country?",
    subtitle: `This is the plan’s average cost for a tonne of CO₂ equivalent (CO₂e), with ${costLabel(first.measures)}. Countries differ only in where their gas escapes and in how much they must cut.`,
    source: sourceLine(first),
    label: "Cost",
    unit: `$/t ${countedName(first)}`,
    rows: each.map((all, i) => {
      const value = unitCostOf(all.shown);
      const label = `${all.country!.name}${meets(all) ? "" : " (target missed)"}`;
      return {label, value, colour: CATEGORICAL[i]!, text: isKey(value) ? "not known" : describeCost(value)};
    }),
  });
}

/** The same plan in up to four countries. */
export function sideBySide(store: Store, countries: readonly Outlook[]): Panel<Assessment> {
  const picker = multiPicker(
    store,
    "compare",
    new Map(countries.map(({code, name}) => [code, name])),
    "Type up to three more countries",
  );
  const panels = [figure(unitCostChart, {name: "countries", formerly: 1}), redrawn(comparisonTable)];
  return {
    element: html`<div class="side-by-side">${picker.element}${panels.map(({element}) => element)}</div>`,
    update(all) {
      const each = [all, ...comparedWith(all, countries)];
      const notes = gatherNotes(each.map(({country, notes}) => ({about: country!.name, notes})));
      for (const panel of panels) panel.update({each, notes});
    },
  };
}
