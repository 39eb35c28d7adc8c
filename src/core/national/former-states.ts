// A state that has split has neither reports nor listed mines. World-wide factors would make the world's series jump
// in the year of the split, so it takes after the states that followed it.
import {sum} from "d3-array";
import {GAS_CLASSES} from "../methods/ipcc/gas.js";
import type {Country} from "./country.js";
import {normalised, type Method, type Mix} from "./mix.js";
import {nationalSeries, type NationalRow} from "./series.js";

interface Heir {
  readonly country: Country;
  readonly row: NationalRow;
}

const lastYearOf = ({production}: Country) => production.findLast(({mt}) => mt > 0)?.year ?? -Infinity;

/** The successors that mined coal in the first year after the split, each with its row for that year. */
function heirsOf(state: Country, successors: readonly Country[]): Heir[] {
  const later = successors.flatMap((country) =>
    nationalSeries(country)
      .filter((row) => row.year > lastYearOf(state) && row.production_mt > 0)
      .map((row) => ({country, row})),
  );
  const first = Math.min(...later.map(({row}) => row.year));
  return later.filter(({row}) => row.year === first).sort((a, b) => b.row.production_mt - a.row.production_mt);
}

function mixByCoal(heirs: readonly Heir[]): Mix {
  const classesOf = (method: Method) => {
    const weights = GAS_CLASSES.map((level) => [
      level,
      sum(heirs, ({country, row}) => row.production_mt * country.mix[method][level]),
    ]);
    return Object.fromEntries(weights) as Mix[Method];
  };
  return normalised({underground: classesOf("underground"), surface: classesOf("surface")})!;
}

function takingAfter(state: Country, heirs: readonly Heir[]): Country {
  if (!heirs.length) return state;
  const mixed = {...state, mix: mixByCoal(heirs), mixAssumed: heirs.every(({country}) => country.mixAssumed)};
  const reporter = heirs.find(({row}) => row.ch4_best_basis !== "fitted");
  if (!reporter) return mixed;
  const methane = sum(heirs, ({row}) => row.ch4_best_kt);
  const coal = sum(heirs, ({row}) => row.production_mt);
  return {...mixed, vintage: state.vintage ?? reporter.country.vintage, successorsFactor: methane / coal};
}

/** Gives each former state its successors' mix of mines and methane per tonne, both weighted by their coal. */
export function withFormerStates(
  countries: readonly Country[],
  formerStates: Readonly<Record<string, {readonly successors: readonly string[]}>>,
): Country[] {
  const byCode = new Map(countries.map((country) => [country.code, country]));
  const states = countries.filter(({code}) => Object.hasOwn(formerStates, code));
  // The last to split comes first, because it may be the successor of another.
  for (const state of states.sort((a, b) => lastYearOf(b) - lastYearOf(a))) {
    const successors = formerStates[state.code]!.successors.flatMap((code) => byCode.get(code) ?? []);
    byCode.set(state.code, takingAfter(state, heirsOf(state, successors)));
  }
  return [...byCode.values()];
}
