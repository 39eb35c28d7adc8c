import type {Chart} from "../../components/charts/chart.js";
import {CATEGORICAL} from "../../components/charts/colours.js";
import {figure} from "../../components/charts/figure.js";
import {rowChart} from "../../components/charts/rows.js";
import {button, html} from "../../components/dom.js";
import {multiPicker} from "../../components/inputs/multi-picker.js";
import {table} from "../../components/results/table.js";
import {redrawn, type Panel} from "../../components/state/panel.js";
import type {Assessment} from "../../core/abatement/assessment.js";
import {comparisonRows, comparisonSentences, meetsTarget, placeName} from "../../core/abatement/comparison.js";
import {shortEnds} from "../../core/abatement/cost-span.js";
import {describeUnitCost, unitCostOf, unitSpanOf} from "../../core/abatement/cost-wording.js";
import {creditOf} from "../../core/abatement/sources.js";
import type {Note} from "../../core/model/model.js";
import {gatherNotes} from "../../core/model/notes.js";
import type {Planner} from "./page.js";
import {wrapping} from "./tables.js";

interface Compared {
  readonly each: readonly Assessment[];
  readonly notes: readonly Note[];
}

export function comparisonTable(each: readonly Assessment[], names = each.map(placeName)): HTMLElement {
  const rows = comparisonRows(each).map((cells) => cells.map(wrapping));
  const figures = table({columns: ["Figure", ...names], rows}, "The plans side by side");
  figures.classList.add("plans-compared");
  return figures;
}

function comparison({each}: Compared): HTMLElement {
  return html`<div>${comparisonTable(each)}<p hidden=${each.length < 2}>${comparisonSentences(each).join(" ")}</p></div>`;
}

function unitCostChart({each}: Compared): Chart {
  const measures = each.flatMap(({shown}) => shown.measures);
  const unit = "$/t CO₂e";
  const rows = each.map((all, i) => {
    const {plan, shown} = all;
    const [from, value] = unitSpanOf(plan, shown) ?? [undefined, unitCostOf(shown)];
    const label = `${placeName(all)}${meetsTarget(all) ? "" : " (target missed)"}`;
    return {label, from, value, colour: CATEGORICAL[i]!, text: describeUnitCost(plan, shown)};
  });
  const chart = rowChart({
    title: "What does it cost to avoid a tonne in each country?",
    subtitle: `This is the plan’s cost for a tonne of CO₂ equivalent (CO₂e). ${shortEnds(each[0]!.plan, measures)}`,
    source: creditOf(each).line,
    label: "Cost",
    unit,
    rows,
  });
  return {
    ...chart,
    table: () => ({
      columns: ["Country", `Cost, low end (${unit})`, `Cost, high end (${unit})`],
      rows: rows.map(({label, from, value}) => [label, from ?? value, value]),
    }),
  };
}

export function countryPicker(planner: Planner): HTMLElement {
  const names = new Map(planner.countries.map(({code, name}) => [code, name]));
  return multiPicker(planner, "compare", names, "Type a country’s name").element;
}

/** The same plan in up to four countries. */
export function sideBySide(planner: Planner): Panel<Assessment> {
  const panels = [figure(unitCostChart, {name: "countries", formerly: 1}), redrawn(comparison)];
  const toBrief = button("Make a brief of this comparison", () => {
    planner.set({view: "brief"});
    document.querySelector(".tabs")?.scrollIntoView();
  });
  return {
    element: html`<div class="side-by-side">
      ${countryPicker(planner)}${panels.map(({element}) => element)}<p>${toBrief}</p>
    </div>`,
    update(all) {
      const each = [all, ...planner.compared(all)];
      const notes = gatherNotes(each.map((one) => ({about: placeName(one), notes: one.notes})));
      for (const panel of panels) panel.update({each, notes});
    },
  };
}
