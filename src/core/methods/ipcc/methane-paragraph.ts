import {formatExact} from "../../model/format.js";
import {coalMined, emissionSentence, inWords, percent, warmingSentence} from "../../model/prose.js";
import type {MethaneResults, MethaneValues} from "./methane-balance.js";
import type {FactorSet} from "./methane-streams.js";

const FACTORS: Record<FactorSet, string> = {
  ipcc: "the default factors for each depth class",
  interpolated: "the default factors, interpolated by depth",
  kuzbass: "mean factors for the Kuzbass (Tailakov et al. 2023) where available",
  karaganda: "Kazakhstan's factor for the Karaganda basin where available",
};

function factorSentence({factors, underground, surface, ownUnderground, ownSurface}: MethaneValues): string {
  const own = inWords([
    underground > 0 && ownUnderground !== null && `${formatExact(ownUnderground, "m³/t")} underground`,
    surface > 0 && ownSurface !== null && `${formatExact(ownSurface, "m³/t")} at the surface`,
  ]);
  if (!own) return `We used ${FACTORS[factors]}.`;
  const needsOthers = (underground > 0 && ownUnderground === null) || (surface > 0 && ownSurface === null);
  return `We used our own value of ${own}${needsOthers ? `, and otherwise ${FACTORS[factors]}` : ""}.`;
}

export function describeMethane(values: MethaneValues, {ch4, co2, co2e, captured}: MethaneResults): (string | false)[] {
  const drainage = `Drainage captured ${percent(values.capture)} of the underground mining gas, of which ${percent(values.flared)} was flared and ${percent(values.used)} used.`;
  return [
    "We estimated methane with the Tier 1 method of the 2006 IPCC Guidelines, which multiplies coal production by emission factors for the gas released during and after mining.",
    factorSentence(values),
    `The calculation covered ${coalMined(values)}.`,
    captured > 0 ? drainage : "We assumed that no gas was captured.",
    emissionSentence(co2 > 0 ? {ch4, co2} : {ch4}),
    warmingSentence(co2e, values.gwp),
  ];
}
