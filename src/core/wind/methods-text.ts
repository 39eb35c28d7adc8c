// A site in real wind as the methods paragraph of a paper.
import {formatQuantity} from "../model/format.js";
import type {Values} from "../model/input.js";
import {citableOf, type Citable} from "../model/methods-text.js";
import {evaluate, type Model} from "../model/model.js";
import {counted, estimated} from "../model/prose.js";
import {defaultsOf} from "../model/scenario.js";
import {SOURCES} from "../model/sources.js";
import {drop, DROP_METHOD} from "../methods/ap42/drop.js";
import {pile} from "../methods/pile/erosion.js";
import {PILE_METHOD, pileClause} from "../methods/pile/paragraph.js";
import {describePublished, describeSite} from "./description.js";
import {notesOf, METHODS_OF, type Outcome} from "./outcome.js";
import {siteOf, type Site, type Subject} from "./site.js";

function pileSentences(site: Site, wind: string): string[] {
  const curve = site.curve ? " and our own erosion curve" : "";
  return [
    `We estimated wind erosion with ${PILE_METHOD}, with three misprints corrected${curve}.`,
    `${pileClause(site)}, and it was rebuilt every ${counted(site.interval, "month")}.`,
    wind,
    "We also extended the method hour by hour, limiting each loss to the pile's top 10 mm.",
  ];
}

function handlingSentences(site: Site, wind: string): string[] {
  return [
    `We estimated the dust from coal handling with ${DROP_METHOD}.`,
    `We applied it to ${describeSite(site).handling}.`,
    wind,
    "The published equation uses the mean wind. We also extended it hour by hour, assuming that the coal was handled at a steady rate.",
  ];
}

/** How a subject's methods are run through `wind`, which is given in words. */
export function windMethod(subject: Subject, values: Values, wind: string, meanWind: number): Omit<Citable, "notes"> {
  const site = siteOf(values);
  const model: Model = subject === "pile" ? pile : drop;
  const steady = {...defaultsOf(pile.inputs), ...site, wind: meanWind, age: site.interval};
  const {sources} = citableOf(model, evaluate(model, steady));
  const windSentence = `Wind speeds came from ${wind}.`;
  if (subject === "handling") return {method: handlingSentences(site, windSentence), sources};
  // The page and its cautions compare the pile with these two methods.
  return {method: pileSentences(site, windSentence), sources: [...sources, SOURCES.ap42Wind, SOURCES.emepCoal]};
}

function resultSentences(subject: Subject, outcome: Outcome): string[] {
  const {atMeanWind, pm10} = outcome.dust[subject];
  if (subject === "pile")
    return [describePublished(outcome), `The extension gives an upper limit of ${estimated(pm10)}.`];
  const wind = formatQuantity(outcome.meanWind, "m/s");
  return [
    `At the mean wind of ${wind}, the equation gives ${estimated(atMeanWind)} of dust (PM10).`,
    `The extension gives ${estimated(pm10)}.`,
  ];
}

export function citableWind(subject: Subject, values: Values, wind: string, outcome: Outcome): Citable {
  const {method, sources} = windMethod(subject, values, wind, outcome.meanWind);
  const notes = notesOf(outcome, METHODS_OF[subject]);
  return {method: [...method, ...resultSentences(subject, outcome)], sources, notes};
}
