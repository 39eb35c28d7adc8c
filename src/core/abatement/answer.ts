import type {Assessment} from "./assessment.js";
import {CATALOGUE} from "./catalogue.js";
import type {Measure} from "./measures.js";
import {STREAMS} from "./streams.js";
import {namesOf} from "./cautions.js";
import {formatQuantity} from "../model/format.js";
import {costSentence, pollutantName, shareCut, waySentence} from "./wording.js";

const list = new Intl.ListFormat("en-GB");

/** The catalogue names each methane measure by what to do: "to use drainage gas and oxidise ventilation air". */
function inPlainWords(measures: readonly Measure[]): string {
  const verbs = measures.every(({id, stream}) => id in CATALOGUE && STREAMS[stream].subject === "methane");
  return verbs ? `to ${list.format(measures.map(({label}) => label.toLowerCase()))}` : namesOf(measures);
}

/** The emission, the way to cut it, and the cost, of the package shown: three sentences. */
export function answerOf(all: Assessment): string[] {
  const {baseline, total, shown, best, country, goal} = all;
  const mass = (tonnes: number) => formatQuantity(tonnes, "t");
  const chosen = shown.measures.length
    ? `With ${namesOf(shown.measures)}, it would avoid ${mass(shown.avoided)} a year, or ${shareCut(all, shown.avoided)}.`
    : `“${shown.label}” holds no measure that applies here.`;
  const base = goal.since === country?.year ? "" : `, and ${mass(goal.reference)} in ${goal.since!}`;
  return [
    `${baseline.who} ${country ? "emitted" : "emits"} about ${mass(total)} of ${pollutantName(all)} ${country ? `in ${country.year}` : "a year"}${base}.`,
    shown === best ? waySentence(all, inPlainWords) : chosen,
    costSentence(all, shown),
  ].filter(Boolean);
}
