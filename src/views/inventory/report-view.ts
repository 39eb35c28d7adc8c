import {cautionsOf} from "../../core/inventory/cautions.js";
import {describeMeasure} from "../../core/inventory/measures.js";
import {FACILITY_TYPES, type Project} from "../../core/inventory/project.js";
import {FACTORS} from "../../core/inventory/reference.js";
import {sourceLabel, type InventoryRow} from "../../core/inventory/rows.js";
import {inputsBehind} from "../../core/inventory/source-inputs.js";
import {formatExact, formatNumber} from "../../core/model/format.js";
import {describeValue, type Input} from "../../core/model/input.js";
import type {Note} from "../../core/model/model.js";
import {figure} from "../../components/charts/figure.js";
import {button, html} from "../../components/dom.js";
import {picker} from "../../components/inputs/picker.js";
import {whereFrom} from "../../components/results/evidence.js";
import {table} from "../../components/results/table.js";
import {groupChart, totalsByGroup} from "./charts.js";
import {yearOptions} from "./results-view.js";
import {grouped, mainPollutant, reportYear, rowsOfYear, type Selection, type Shown} from "./selection.js";
import type {Tab} from "./tab.js";
import {totalsKey, totalsTable} from "./totals-table.js";

/** A printed list stops here. The workbook has all of it. */
const MOST_PRINTED = 60;

function section<T>(title: string, items: readonly T[], draw: (items: readonly T[]) => Node): HTMLElement | null {
  if (!items.length) return null;
  const left = items.length - MOST_PRINTED;
  const more = left > 0 ? html`<p class="aside">The Excel workbook lists ${left} more.</p>` : null;
  return html`<section><h3>${title}</h3>${draw(items.slice(0, MOST_PRINTED))}${more}</section>`;
}

const bulleted = (lines: readonly string[]) => html`<ul>${lines.map((line) => html`<li>${line}</li>`)}</ul>`;

const noteList = (notes: readonly Note[]) => bulleted(notes.map(({message}) => message));

function basisOf(row: InventoryRow): string {
  const {facility, year, result, filledFrom, ratio} = row;
  // A scaled year has no inputs of its own, and the other year's would not give its result.
  if (filledFrom && ratio !== 1) {
    const production = formatExact(facility.production[year]!, "t");
    return `The result of ${filledFrom} is multiplied by ${formatNumber(ratio, 4)}, to match a production of ${production}.`;
  }
  const listed = (inputs: [string, Input][]) =>
    inputs.map(([name, input]) => `${input.label}: ${describeValue(input, result.values[name]!)}`).join("; ");
  const {given, assumed} = inputsBehind(row);
  return [
    given.length ? `${listed(given)}.` : "",
    assumed.length ? `Default values are assumed for the rest (${listed(assumed)}).` : "",
    filledFrom ? `This year is estimated from ${filledFrom}.` : "",
  ].join(" ");
}

function inputsTable(rows: readonly InventoryRow[]): HTMLElement {
  const cells = rows.map((row) => [
    `${row.facility.name} (${FACILITY_TYPES[row.facility.type].toLowerCase()}): ${sourceLabel(row)}`,
    `${row.result.model.title}. ${basisOf(row)}`,
    row.source.measure ? describeMeasure(row.source.measure) : "None",
  ]);
  return table({columns: ["Source", "Method and inputs", "Measure"], rows: cells}, "Inputs and measures");
}

function ownFactors({overrides}: Project, rows: readonly InventoryRow[]): string[] {
  const used = new Set(rows.flatMap(({result}) => result.factors));
  return Object.entries(overrides).map(([id, {value, source}]) => {
    const factor = FACTORS.get(id)!;
    const published = `${formatExact(factor.value)} (${whereFrom(factor)})`;
    const unused = used.has(factor) ? "" : " No source uses it in this year.";
    return `${factor.label}: ${formatExact(value, factor.unit)}, in place of ${published}. Source: ${source}.${unused}`;
  });
}

function citations(rows: readonly InventoryRow[]): string[] {
  const ofMethods = rows.map(({result}) => result.model.sources[0]!);
  const ofFactors = rows.flatMap(({result}) => result.factors.map(({source}) => source));
  return [...new Set([...ofMethods, ...ofFactors])].map(({citation}) => citation);
}

function opening({project, rows, year}: Shown): HTMLElement {
  const today = new Date().toLocaleDateString("en-GB", {dateStyle: "long"});
  const byFacility = section("Emissions by facility", grouped(rows, "facility"), (list) =>
    totalsTable("Facility", [["Total", rows], ...list], project.gwp),
  );
  return html`<div>
    <h2>${project.name}: emissions in ${year}</h2>
    <p>${project.note} This report was made with Coalscope on ${today}.</p>
    ${byFacility}
  </div>`;
}

function details({project, rows, allRows, year, checks}: Shown): HTMLElement {
  const {gwp} = project;
  return html`<div>
    ${section(`Cautions for ${year}`, cautionsOf(rows), noteList)}
    ${section(`Emissions by source in ${year}`, grouped(rows, "source"), (list) => totalsTable("Source", list, gwp))}
    ${section("Emissions by year", grouped(allRows, "year"), (list) => totalsTable("Year", list, gwp))}
    <section><h3>How to read the tables</h3>${totalsKey(gwp)}</section>
    ${section(`Inputs and measures in ${year}`, rows, inputsTable)}
    ${section("This project's own emission factors", ownFactors(project, rows), bulleted)}
    ${section("Points to check", checks, noteList)}
    ${section("Sources of the methods", citations(rows), bulleted)}
  </div>`;
}

/** One year's report, laid out for paper. */
export function reportView(selection: Selection): Tab {
  const years = picker("Year", "year", (year) => {
    const {by} = selection.value;
    selection.choose({year: Number(year), by: by === "year" ? "facility" : by});
  });
  const top = html`<div></div>`;
  const chart = figure(groupChart, {name: "report", formerly: 1});
  const rest = html`<div></div>`;
  const empty = html`<p>The report appears here once the project has a source.</p>`;
  const body = html`<div>
    <div class="buttons choices screen-only">${years.element}${button("Print or save as PDF", () => print(), "primary")}</div>
    <article class="report panel padded">${top}${chart.element}${rest}</article>
  </div>`;
  let drawn: Shown | undefined;

  function update(shown: Shown): void {
    if (shown === drawn) return;
    drawn = shown;
    const year = reportYear(shown);
    body.hidden = year === undefined;
    empty.hidden = year !== undefined;
    if (year === undefined) return;
    const rows = rowsOfYear(shown, year);
    const reported: Shown = {...shown, year, rows, by: "facility", pollutant: mainPollutant(rows)};
    years.show(yearOptions(shown), String(year));
    top.replaceChildren(opening(reported));
    chart.update(totalsByGroup(reported));
    rest.replaceChildren(details(reported));
  }
  return {element: html`<div>${empty}${body}</div>`, update};
}
