import {describeCut, describeTotal, shareCut} from "./amounts.js";
import type {Assessment} from "./assessment.js";
import {CATALOGUE} from "./catalogue.js";
import type {Measure} from "./measures.js";
import {STREAMS} from "./streams.js";
import {namesOf} from "./cautions.js";
import {formatTonnes} from "../model/format.js";
import {costSentence, pollutantName, waySentence} from "./wording.js";

const list = new Intl.ListFormat("en-GB");

/** The catalogue names each methane measure by what to do: "to use drainage gas and oxidise ventilation air". */
function inPlainWords(measures: readonly Measure[]): string {
  const verbs = measures.every(({id, stream}) => id in CATALOGUE && STREAMS[stream].subject === "methane");
  return verbs ? `to ${list.format(measures.map(({label}) => label.toLowerCase()))}` : namesOf(measures);
}

export function emissionSentence(all: Assessment): string {
  const {baseline, country, goal} = all;
  const amount = `about ${describeTotal(all)} of ${pollutantName(all)}`;
  if (!country) return `${baseline.who} emits ${amount} a year.`;
  const before = goal.since === country.year ? "" : `, and ${formatTonnes(goal.reference)} in ${goal.since!}`;
  return `${baseline.who} emitted ${amount} in ${country.year}${before}.`;
}

/** What the package shown does. */
export function packageSentence(all: Assessment): string {
  const {shown, best} = all;
  if (shown === best) return waySentence(all, inPlainWords);
  if (!shown.measures.length) return `“${shown.label}” has no measure that applies here.`;
  return `With ${namesOf(shown.measures)}, the emission would fall by ${describeCut(all, shown.avoided)} a year, or ${shareCut(all, shown.avoided)}.`;
}

/** The emission, the way to cut it, and the cost, of the package shown. */
export function answerOf(all: Assessment): string[] {
  return [emissionSentence(all), packageSentence(all), costSentence(all, all.shown)].filter(Boolean);
}
