// The sources that have a page of their own, and how a link gives their inputs.
import {drop} from "../methods/ap42/drop.js";
import {surfaceMine} from "../methods/ap42/mining/surface-mine.js";
import {pile} from "../methods/pile/erosion.js";
import {optionalNumber} from "../model/input.js";
import type {Model} from "../model/model.js";
import {readScenario, type Form} from "../model/scenario.js";
import {SITE_INPUTS} from "../wind/site.js";
import {splitPairs} from "./hand-over.js";

export const SOURCE_PAGES = {pile: "pile", drop: "dust", "surface-mine": "surface-mine"};

export type Modelled = keyof typeof SOURCE_PAGES;

export const SOURCE_MODELS: Record<Modelled, Model> = {pile, drop, "surface-mine": surfaceMine};

export const isModelled = (source: string): source is Modelled => Object.hasOwn(SOURCE_PAGES, source);

/** A pile from a steady wind has an age. One from a year of weather is rebuilt at an `interval` instead. */
export const PILE_FORM = {
  inputs: {
    ...pile.inputs,
    interval: optionalNumber({...SITE_INPUTS.interval, default: null}),
    erodible: SITE_INPUTS.erodible,
  },
};

export function readSource(source: Modelled, scenario: string) {
  const form: Form = source === "pile" ? PILE_FORM : SOURCE_MODELS[source];
  return readScenario(form, Object.fromEntries(splitPairs(scenario)));
}
