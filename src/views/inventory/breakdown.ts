// How one total is calculated, source by source.
import {sort} from "d3";
import type {Project} from "../../core/inventory/project.js";
import {sourceLabel, type InventoryRow} from "../../core/inventory/rows.js";
import {rowSteps} from "../../core/inventory/steps.js";
import {amountOf} from "../../core/inventory/totals.js";
import {formatQuantity} from "../../core/model/format.js";
import type {Pollutant} from "../../core/model/model.js";
import {showDialog} from "../../components/dialog.js";
import {html} from "../../components/dom.js";
import {pager} from "../../components/results/pager.js";
import {cautions} from "../../components/results/reliability.js";
import {stepList} from "../../components/results/step-list.js";
import type {Group} from "./selection.js";
import {pollutantLabel} from "./words.js";

function ownFactors({result}: InventoryRow, {overrides}: Project): HTMLElement[] {
  return result.factors.flatMap(({id, label}) => {
    const own = overrides[id];
    return own ? html`<p class="aside">This project has its own value for “${label}”. Source: ${own.source}.</p>` : [];
  });
}

export function showBreakdown(project: Project, [label, rows]: Group, pollutant: Pollutant): void {
  const amount = (row: InventoryRow) => amountOf(row, pollutant, project.gwp);
  const emitting = rows.filter((row) => amount(row) !== undefined);
  const working = (row: InventoryRow, i: number) => html`<details open=${i === 0}>
    <summary>${row.facility.name}, ${row.year}, ${sourceLabel(row)}: <b>${formatQuantity(amount(row)!, "t")}</b>
      ${row.filledFrom ? `(estimated from ${row.filledFrom})` : ""}</summary>
    ${stepList(rowSteps(row, project))}${ownFactors(row, project)}${cautions(row.result)}
  </details>`;
  const list = pager((page: readonly InventoryRow[]) => html`<div class="breakdown">${page.map(working)}</div>`, 10);
  list.show(sort(emitting, (row) => -(Number(amount(row)) || 0)));
  showDialog(`${pollutantLabel(pollutant)}: ${label}`, list.element);
}
