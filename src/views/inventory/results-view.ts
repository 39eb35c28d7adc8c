import type {Pollutant} from "../../core/model/model.js";
import {figure} from "../../components/charts/figure.js";
import {html} from "../../components/dom.js";
import {picker} from "../../components/inputs/picker.js";
import {pager} from "../../components/results/pager.js";
import {showBreakdown} from "./breakdown.js";
import {groupChart, totalsByGroup, totalsByYear, yearChart} from "./charts.js";
import {grouped, GROUPINGS, type Group, type Grouping, type Selection, type Shown} from "./selection.js";
import type {Tab} from "./tab.js";
import {totalsKey, totalsTable} from "./totals-table.js";
import {POLLUTANT_NAMES, pollutantLabel} from "./words.js";

const ROWS_ON_A_PAGE = 15;

export const yearOptions = ({years}: Shown) => years.map((year) => [String(year), String(year)] as const);

function choices(selection: Selection): Tab {
  const pollutants = picker("Show", "pollutant", (name) => selection.choose({pollutant: name as Pollutant}));
  const groupings = picker("Group by", "by", (name) => selection.choose({by: name as Grouping}));
  const years = picker("Year", "year", (year) => selection.choose({year: year === "all" ? year : Number(year)}));
  const pollutantOptions = Object.keys(POLLUTANT_NAMES).map((id) => [id, pollutantLabel(id as Pollutant)] as const);
  const groupingOptions = Object.entries(GROUPINGS).map(([id, {label}]) => [id, label] as const);
  return {
    element: html`<div class="buttons choices">${pollutants.element}${groupings.element}${years.element}</div>`,
    update(shown) {
      pollutants.show(pollutantOptions, shown.pollutant);
      groupings.show(groupingOptions, shown.by);
      years.show([...yearOptions(shown), ["all", "All years"]], String(shown.year));
      years.element.hidden = shown.by === "year";
    },
  };
}

function totalsPage({project, rows, year, by}: Shown, page: readonly Group[]): HTMLElement {
  const whole: Group = [`Total, ${year === "all" ? "all years" : year}`, rows];
  return totalsTable(GROUPINGS[by].label, [whole, ...page], project.gwp, (group, pollutant) =>
    showBreakdown(project, group, pollutant),
  );
}

/** `whenEmpty` is shown in place of the results while the project has none. */
export function resultsView(selection: Selection, whenEmpty: HTMLElement): Tab {
  const pickers = choices(selection);
  const byYear = figure(yearChart, {name: "years"});
  const byGroup = figure(groupChart, {name: "totals", formerly: 1});
  const totals = pager((page: readonly Group[]) => totalsPage(selection.value, page), ROWS_ON_A_PAGE);
  const key = html`<div></div>`;
  const body = html`<div>
    ${pickers.element}${byYear.element}${byGroup.element}
    <section class="panel padded">
      <h2>All pollutants</h2>
      <p class="aside">Choose a number to see how it is calculated. NE means not estimated.</p>
      ${totals.element}
      <details class="more"><summary>How do I read this table?</summary>${key}</details>
    </section>
  </div>`;
  let drawn: Shown | undefined;

  function update(shown: Shown): void {
    if (shown === drawn) return;
    drawn = shown;
    whenEmpty.hidden = shown.rows.length > 0;
    body.hidden = !shown.rows.length;
    pickers.update(shown);
    byYear.update(totalsByYear(shown));
    byGroup.update(totalsByGroup(shown));
    totals.show(grouped(shown.rows, shown.by));
    key.replaceChildren(totalsKey(shown.project.gwp));
  }
  return {element: html`<div>${whenEmpty}${body}</div>`, update};
}
