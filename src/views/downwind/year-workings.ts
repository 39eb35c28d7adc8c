// What lies behind a year's result: the worked steps, every figure, and the sources.
import {button, html, saveCsv} from "../../components/dom.js";
import {estimates} from "../../components/results/reliability.js";
import {scenarioRows} from "../../components/results/scenario-rows.js";
import {stepList} from "../../components/results/step-list.js";
import {sourceList, workingFolds} from "../../components/results/workings.js";
import {inCell} from "../../components/state/panel.js";
import {SITE_FORM} from "../../core/downwind/site.js";
import {yearSources, yearSteps, type Answered} from "../../core/downwind/year-text.js";
import {YEAR_OUTPUTS, type Year} from "../../core/downwind/year.js";
import type {Inputs} from "../../core/model/input.js";
import {isAnswered, yearFigures} from "./year.js";

/** The source's own inputs have no control here, but the result rests on them. */
const ALWAYS_SAVED = ["scenario", "bearing"];

function save(year: Answered): void {
  const {site, outputs, notes} = year;
  const used = Object.entries(SITE_FORM.inputs as Inputs).filter(
    ([name, input]) => ALWAYS_SAVED.includes(name) || input.applies?.(site) !== false,
  );
  const declared = {inputs: Object.fromEntries(used), outputs: YEAR_OUTPUTS, sources: yearSources(year)};
  const rows = scenarioRows(declared, {values: site, results: outputs, notes: [...notes], factors: []});
  saveCsv("coalscope-air.csv", [...rows, ["link", "", location.href, "", "", ""]]);
}

const steps = (year: Answered) => stepList(yearSteps(year));

function allResults(year: Answered): HTMLElement {
  const download = button("Download inputs and results (CSV)", () => save(year));
  return html`<div>${estimates(yearFigures(year))}<p>${download}</p></div>`;
}

const sources = (year: Answered) => sourceList(year.setting.standard?.factors ?? [], yearSources(year));

export function yearWorkings(year: Year | undefined): HTMLElement | string {
  if (!year || !isAnswered(year)) return "";
  return inCell(yearWorkings, () => workingFolds([steps, allResults, sources]), year);
}
