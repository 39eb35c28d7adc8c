// The page's answer in one sentence, and "How reliable is this?".
import {cautionsOf} from "../../core/inventory/cautions.js";
import {sourceChecks} from "../../core/inventory/checks.js";
import {intervalOf, totalNotes, totalOf} from "../../core/inventory/totals.js";
import {formatInterval} from "../../core/model/format.js";
import type {Note} from "../../core/model/model.js";
import {isKey} from "../../core/model/value.js";
import {html} from "../../components/dom.js";
import {quantity} from "../../components/results/amount.js";
import {pager} from "../../components/results/pager.js";
import {cautionCount, cautions} from "../../components/results/reliability.js";
import type {Selection, Shown} from "./selection.js";
import {explainCo2e, POLLUTANT_NAMES} from "./words.js";

const NOTES_ON_A_PAGE = 10;

function period({year, years}: Shown): string {
  if (year !== "all") return `In ${year}`;
  return years.length > 1 ? `From ${years.at(-1)!} to ${years[0]!}` : `In ${years[0]!}`;
}

function answer(shown: Shown): Node | string {
  const {project, rows, pollutant} = shown;
  if (!rows.length) return "This project has no sources of emissions yet.";
  const name = POLLUTANT_NAMES[pollutant];
  const {value, partial} = totalOf(rows, pollutant, project.gwp);
  if (isKey(value)) return `${period(shown)}, this company has no estimate of its ${name}.`;
  const total = quantity({name: pollutant, value, unit: "t", pollutant}, `of ${name}`);
  const isDoubled = sourceChecks(rows).some(({code}) => code === "double-counting");
  return html`<span>${period(shown)}, this company emitted about ${total}.
    ${partial ? "Some sources are not estimated." : ""} ${isDoubled ? "Some emissions may be counted twice." : ""}</span>`;
}

function rangeSentence({project, rows, pollutant}: Shown): string {
  const range = intervalOf(rows, pollutant, project.gwp)?.range;
  if (!range) return "No range can be given for this total.";
  const ends = formatInterval(range, "t", totalOf(rows, pollutant, project.gwp).value);
  return `The uncertainty of the emission factors gives a 95\u00a0% range of ${ends}. Errors in your own figures, such as production, would widen it.`;
}

const noteList = () => pager((notes: readonly Note[]) => html`<div>${cautions({notes})}</div>`, NOTES_ON_A_PAGE);

export function summary(selection: Selection): HTMLElement {
  const sentence = html`<p class="answer" role="status"></p>`;
  const count = html`<span></span>`;
  const range = html`<p></p>`;
  const verdict = html`<p></p>`;
  const ofMethods = noteList();
  const ofChecks = noteList();
  const fold = html`<details class="reliability">
    <summary>How reliable is this? ${count}</summary>${range}${ofMethods.element}${verdict}${ofChecks.element}
  </details>`;

  selection.subscribe(() => {
    const shown = selection.value;
    const {project, rows, pollutant, checks} = shown;
    const notes = [...totalNotes(rows, project.gwp, [pollutant]), ...cautionsOf(rows)];
    sentence.replaceChildren(answer(shown));
    fold.hidden = !rows.length;
    count.replaceChildren(cautionCount({notes: [...notes, ...checks]}));
    range.textContent = `${rangeSentence(shown)} ${pollutant === "co2e" ? explainCo2e(project.gwp) : ""}`;
    verdict.textContent = checks.length
      ? "Please check these points in your data."
      : "We found no emission that is counted twice, no measure that does not suit its source, and no sudden change between years.";
    ofMethods.show(notes);
    ofChecks.show(checks);
  });
  return html`<div class="summary">${sentence}${fold}</div>`;
}
