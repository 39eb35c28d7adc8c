import {formatExact, formatNumber} from "../../core/model/format.js";
import {describeValue} from "../../core/model/input.js";
import {cautionsOf} from "../../core/inventory/cautions.js";
import {describeMeasure} from "../../core/inventory/measures.js";
import {FACILITY_TYPES, type Project} from "../../core/inventory/project.js";
import {FACTORS} from "../../core/inventory/reference.js";
import {crfTable, crtTable} from "../../core/inventory/gas-tables.js";
import {nfrTable} from "../../core/inventory/reporting.js";
import {sourceLabel, type InventoryRow} from "../../core/inventory/rows.js";
import {activityTable, resultTable, workbookSheets} from "../../io/inventory/tables.js";
import {button, html, saveCsv} from "../../components/dom.js";
import {whereFrom} from "../../components/results/evidence.js";
import {figure} from "../../components/charts/figure.js";
import {picker} from "../../components/inputs/picker.js";
import {table} from "../../components/results/table.js";
import {fileStem, saveEntry} from "./project-bar.js";
import {saveWorkbook} from "./save-workbook.js";
import {grouped, totalsChart, totalsKey, totalsTable} from "./totals-table.js";
import {worked, type InventoryView} from "./view.js";
import type {Workspace} from "./workspace.js";

/** A printed list stops here. The workbook has all of it. */
const MOST_PRINTED = 60;

function section<T>(title: string, items: readonly T[], draw: (items: readonly T[]) => Node): HTMLElement | null {
  const more =
    items.length > MOST_PRINTED
      ? html`<p class="aside">${items.length - MOST_PRINTED} more are in the workbook.</p>`
      : null;
  return items.length ? html`<section><h3>${title}</h3>${draw(items.slice(0, MOST_PRINTED))}${more}</section>` : null;
}

const bulleted = (lines: readonly string[]) => html`<ul>${lines.map((line) => html`<li>${line}</li>`)}</ul>`;

function details(project: Project, year: number, rows: readonly InventoryRow[]): unknown[] {
  const {gwp, overrides} = project;
  const all = worked(project);
  const used = new Set(rows.flatMap(({result}) => result.factors));
  const models = [...new Set(rows.map(({result}) => result.model))];
  const overridden = Object.entries(overrides).map(([id, {value, source}]) => {
    const factor = FACTORS.get(id)!;
    return `${factor.label}: ${formatExact(value, factor.unit)}, in place of ${formatExact(factor.value)} (${whereFrom(factor)}). Source: ${source}${used.has(factor) ? "" : ` (not used in ${year})`}`;
  });
  const described = (row: InventoryRow) => {
    const {source, facility, result, filledFrom, ratio} = row;
    const inputs = Object.entries(result.model.inputs)
      .filter(
        ([name, input]) =>
          name !== "gwp" &&
          result.values[name] &&
          input.applies?.(result.values) !== false &&
          (name in source.inputs || !input.advanced),
      )
      .map(([name, input]) => `${input.label}: ${describeValue(input, result.values[name]!)}`);
    // A scaled year has no inputs of its own, and the other year's would not give its result.
    const basis =
      filledFrom && ratio !== 1
        ? `Filled from ${filledFrom}: that year's result × ${formatNumber(ratio, 4)}, for a production of ${formatExact(facility.production[year]!, "t")}`
        : `${inputs.join("; ")}${filledFrom ? `. Filled from ${filledFrom}` : ""}`;
    return [
      `${facility.name} (${FACILITY_TYPES[facility.type].toLowerCase()}): ${sourceLabel(row)}`,
      `${result.model.title}. ${basis}`,
      source.measure ? describeMeasure(source.measure) : null,
    ];
  };
  return [
    section(
      `Cautions, ${year}`,
      cautionsOf(rows).map(({message}) => message),
      bulleted,
    ),
    section(`By source, ${year}`, grouped(rows, "source"), (list) => totalsTable("Source", list, gwp)),
    section("By year", grouped(all.rows, "year"), (list) => totalsTable("Year", list, gwp)),
    section(`Activity and measures, ${year}`, rows, (list) =>
      table({columns: ["Source", "Method and inputs", "Measure"], rows: list.map(described)}, "Activity"),
    ),
    section("This project's own factors", overridden, bulleted),
    section(
      "To check",
      all.checks.map(({message}) => message),
      bulleted,
    ),
    section(
      "Methods",
      [...new Set([...models.map(({sources}) => sources[0]!), ...[...used].map(({source}) => source)])].map(
        ({citation}) => citation,
      ),
      bulleted,
    ),
  ];
}

export function reportView(workspace: Workspace): InventoryView {
  let chosen = NaN;
  let drawn: unknown[] = [];
  const year = () =>
    worked(workspace.project).years.find((each) => each === chosen) ?? worked(workspace.project).years[0];
  const all = () => worked(workspace.project).rows;
  const ofYear = () => all().filter((row) => row.year === year());
  const years = picker("Year", "year", (value) => ((chosen = Number(value)), update()));
  const top = html`<div></div>`;
  const rest = html`<div></div>`;
  const chart = figure((chart: ReturnType<typeof totalsChart>) => chart);
  const named = (ending: string) => `${fileStem(workspace.project.name)}-${ending}`;
  const ofResults = html`<span class="buttons">
    ${years.element}${button("Print, or save as PDF", () => print())}
    ${button("Workbook (xlsx)", () => saveWorkbook(named("inventory.xlsx"), workbookSheets(workspace.project, all())))}
    ${button("Results (CSV)", () => saveCsv(named("results.csv"), resultTable(workspace.project, all())))}
    ${button("Activity (CSV)", () => saveCsv(named("activity.csv"), activityTable(workspace.project)))}
    ${button("CRT 1.B.1 (CSV)", () => saveCsv(named(`crt-${year()!}.csv`), crtTable(ofYear())))}
    ${button("NFR Annex I (CSV)", () => saveCsv(named(`nfr-${year()!}.csv`), nfrTable(ofYear())))}
    ${button("CRF 1.B.1 (CSV)", () => saveCsv(named(`crf-${year()!}.csv`), crfTable(ofYear())))}
  </span>`;
  const report = html`<article class="report">${top}${chart.element}${rest}</article>`;

  function update(): void {
    const {project} = workspace;
    const now = year();
    const rows = ofYear();
    if (drawn[0] === project && drawn[1] === now) return;
    drawn = [project, now];
    report.hidden = ofResults.hidden = now === undefined;
    if (now === undefined) return;
    years.show(
      worked(project).years.map((each) => [String(each), String(each)]),
      String(now),
    );
    const facilities = grouped(rows, "facility");
    top.replaceChildren(html`<div>
      <h2>${project.name}: emissions in ${now}</h2>
      <p>${project.note} Made with Coalscope on ${new Date().toLocaleDateString("en-GB", {dateStyle: "long"})}.</p>
      ${section("By facility", facilities, (list) => totalsTable("Facility", [["Total", rows], ...list], project.gwp))}${totalsKey(project.gwp)}
    </div>`);
    chart.update(
      totalsChart(
        facilities,
        "facility",
        rows.some(({result}) => result.after.ch4 ?? result.after.co2) ? "co2e" : "pm10",
        project.gwp,
        String(now),
      ),
    );
    rest.replaceChildren(html`<div>${details(project, now, rows)}</div>`);
  }
  return {
    element: html`<div><div class="buttons screen-only">${ofResults}${button("Project file", () => saveEntry(workspace.current))}</div>${report}</div>`,
    update,
  };
}
