// The sentences of a methods paragraph that the pile's models share.
import {formatExact} from "../../model/format.js";
import {estimated, inWords, percent} from "../../model/prose.js";
import type {PileValues} from "./inputs.js";

export const PILE_METHOD = "the Russian method for power-plant coal piles (VNIIOGR and Uraltekhenergo)";

export function methodSentences({curve, reading}: Pick<PileValues, "curve" | "reading">): string[] {
  const misprints = reading === "printed" ? "exactly as printed" : "with three misprints corrected";
  const coal = curve ? "our own measured erosion rate of dry coal" : "the measured erosion rate of dry Kuznetsk coal";
  return [
    `We estimated wind erosion with ${PILE_METHOD}, ${misprints}.`,
    `It multiplies ${coal} by factors for fencing, rolling, moisture and age.`,
  ];
}

type Pile = Pick<PileValues, "area" | "moisture" | "fenced" | "rolled" | "abatement">;

/** "The fenced pile had a surface of 10,000 m², 10 % moisture and no dust control", to be continued. */
export function pileClause({area, moisture, fenced, rolled, abatement}: Pile): string {
  const kind = inWords([fenced && "fenced", rolled && "rolled"]) || "open";
  const control = abatement ? `${percent(abatement)} dust control` : "no dust control";
  return `The ${kind} pile had a surface of ${formatExact(area, "m²")}, ${percent(moisture)} moisture and ${control}`;
}

export const lossClause = ({erodedMass, dustMass}: {erodedMass: number; dustMass: number}) =>
  `the pile lost an estimated ${estimated(erodedMass)} of coal. The method counts one tenth of this, ${estimated(dustMass)}, as airborne dust (PM10).`;
