import {isFilled} from "../../core/inventory/rows.js";
import {gapIn, INTERVAL_NAME, intervalOf, totalOf, type Interval} from "../../core/inventory/totals.js";
import {formatPercent, formatQuantity, formatRange} from "../../core/model/format.js";
import type {Pollutant} from "../../core/model/model.js";
import {isKey, NOTATION_KEYS} from "../../core/model/value.js";
import {button, html} from "../../components/dom.js";
import {table} from "../../components/results/table.js";
import type {Group} from "./selection.js";
import {explainCo2e, POLLUTANT_NAMES, pollutantLabel} from "./words.js";

const COLUMNS = Object.keys(POLLUTANT_NAMES) as Pollutant[];

type OnOpen = (group: Group, pollutant: Pollutant) => void;

function rangeLine({range, covered, caveat}: Interval): HTMLElement {
  const title = `${formatPercent(covered * 100)} of this total has a published uncertainty.`;
  return html`<small title=${title}>${range ? formatRange(range, "t") : "no range"}${caveat && "‡"}</small>`;
}

function totalCell(group: Group, pollutant: Pollutant, gwp: number, onOpen?: OnOpen): HTMLElement {
  const [label, rows] = group;
  const total = totalOf(rows, pollutant, gwp);
  const {value, partial} = total;
  if (total.below) return html`<span title=${gapIn(total)!.message}>NE†</span>`;
  if (isKey(value)) return html`<span title=${NOTATION_KEYS[value]}>${value}</span>`;
  const before = totalOf(rows, pollutant, gwp, "before").value;
  const interval = intervalOf(rows, pollutant, gwp);
  const text = `${formatQuantity(value, "t")}${partial ? "†" : ""}`;
  const figure = onOpen ? button(text, () => onOpen(group, pollutant), "link") : html`<b>${text}</b>`;
  return html`<span data-total=${`${label} ${pollutant}`}>${figure}
    ${interval && rangeLine(interval)}
    ${before === value ? null : html`<small>before: ${formatQuantity(before, "t")}</small>`}
  </span>`;
}

/** With `onOpen`, each total is a button. */
export function totalsTable(heading: string, list: readonly Group[], gwp: number, onOpen?: OnOpen): HTMLElement {
  const columns = [heading, ...COLUMNS.map(pollutantLabel)];
  const rows = list.map((group) => [
    `${group[0]}${isFilled(group[1]) ? "*" : ""}`,
    ...COLUMNS.map((pollutant) => totalCell(group, pollutant, gwp, onOpen)),
  ]);
  return html`<div class="totals">${table({columns, rows}, `Totals by ${heading.toLowerCase()}`)}</div>`;
}

/** How to read a table of totals. */
export function totalsKey(gwp: number): HTMLElement {
  return html`<ul class="key aside">
    <li>Each total is what is left after any measures that cut emissions. The figure marked “before” is the total without them.</li>
    <li>The range under a total is the ${INTERVAL_NAME}. It leaves out errors in your own figures.</li>
    <li>${explainCo2e(gwp)}</li>
    <li>NMVOC means volatile organic compounds other than methane. TSP means total suspended particles. PM10 and PM2.5 are the particles that are smaller than 10 and 2.5 µm.</li>
    <li>NE means not estimated, so the amount is not part of any total. NO means that the emission does not occur.</li>
    <li>* The total includes a year that is estimated from another year, in proportion to production.</li>
    <li>† The total leaves out a source whose method has no factor for this pollutant. If that would make total dust smaller than PM10, or PM10 smaller than PM2.5, the coarser size is shown as NE.</li>
    <li>‡ More than a tenth of the total has no published uncertainty, so the true range is wider. If more than half has none, no range is given.</li>
  </ul>`;
}
