// A site in real wind as the methods paragraph of a paper.
import {formatQuantity} from "../model/format.js";
import type {Values} from "../model/input.js";
import {citableOf, describeInputs, type Citable} from "../model/methods-text.js";
import {evaluate, type Model} from "../model/model.js";
import {defaultsOf} from "../model/scenario.js";
import {SOURCES} from "../model/sources.js";
import {drop} from "../methods/ap42/drop.js";
import {pile} from "../methods/pile/erosion.js";
import {describeHandling, describePile} from "./description.js";
import {notesOf, METHODS_OF, type Outcome} from "./outcome.js";
import {SITE_INPUTS, siteOf, type Subject} from "./site.js";

const HOW = {
  pile: [
    "The figure as published applies these equations at the mean wind, to each forming of the pile in turn.",
    "The hour-by-hour figure is Coalscope's extension, not the published method: it applies them to each wind in turn, with m° and K3 from Tables 1 and 2 at that wind, and stops a forming's loss at the erodible part of the top 10 mm.",
    "AP-42's wind erosion (section 13.2.5) takes each forming's fastest wind, and EMEP's figure is its factor for uncontrolled storage.",
  ],
  handling: [
    "The figure as published applies the equation at the mean wind.",
    "The hour-by-hour figure is Coalscope's extension: it applies the equation to each wind in turn, with the coal handled at an even pace.",
  ],
};

/** The equations and factors of a subject's methods, and how they are run through `wind`, which is given in words. */
export function windMethod(subject: Subject, values: Values, wind: string, meanWind: number): Omit<Citable, "notes"> {
  const site = siteOf(values);
  const model: Model = subject === "pile" ? pile : drop;
  const steady = {...defaultsOf(pile.inputs), ...site, wind: meanWind, age: site.interval};
  const {method, sources} = citableOf(model, evaluate(model, steady));
  const {tonnage, drops, ...ofPile} = SITE_INPUTS;
  const {moisture, abatement, height} = SITE_INPUTS;
  return {
    method: [
      // The steady model's inputs and results are not this site's.
      ...method.filter((sentence) => !/^The (inputs|results) were/.test(sentence)),
      `The wind was ${wind}, with a mean of ${formatQuantity(meanWind, "m/s")} at 10 m.`,
      ...HOW[subject],
      ...describeInputs(subject === "pile" ? ofPile : {moisture, tonnage, drops, abatement, height}, site),
    ],
    sources: [...sources, ...(subject === "pile" ? [SOURCES.ap42Wind, SOURCES.emepCoal] : [])],
  };
}

export function citableWind(subject: Subject, values: Values, wind: string, outcome: Outcome): Citable {
  const {method, sources} = windMethod(subject, values, wind, outcome.meanWind);
  const results = (subject === "pile" ? describePile : describeHandling)(outcome);
  return {method: [...method, results], sources, notes: notesOf(outcome, METHODS_OF[subject])};
}
