import {GAS, equivalentStep} from "../methods/ipcc/gas.js";
import {POLLUTANTS} from "../model/model.js";
import {fraction, math, step, term, type Step} from "../model/steps.js";
import type {Project} from "./project.js";
import {readWith} from "./reference.js";
import type {InventoryRow} from "./rows.js";
import {MASSES} from "./source-result.js";
import {amountOf} from "./totals.js";

/** A row's whole working: its method's steps, then its measure, any filling, and the project's GWP. */
export function rowSteps(row: InventoryRow, {overrides, gwp}: Project): Step[] {
  const {model, values, results, before, after} = row.result;
  const {measure} = row.source;
  const read = readWith(overrides);
  const own = model.steps(values, results, read).filter(({result}) => result.symbol !== "CO₂e");
  const present = MASSES.filter((pollutant) => typeof after[pollutant] === "number");
  const mass = (symbol: string, value: number | string | undefined) =>
    term(symbol, typeof value === "number" ? value : 0, "t");

  const measured = present.flatMap((pollutant) => {
    if (!measure || after[pollutant] === before[pollutant]) return [];
    const [E, η] = [mass("E", before[pollutant]), fraction("η", measure.efficiency)];
    const burnt = math`${E} + ${mass("CH₄", before.ch4)} × ${η} × ${read(GAS.of.co2PerCh4)}`;
    const title = `${POLLUTANTS[pollutant]} after “${measure.name || "the measure"}”`;
    return step(title, mass("E_after", after[pollutant]), pollutant === "co2" ? burnt : math`${E} × (1 − ${η})`);
  });
  const scaled = (row.ratio === 1 ? [] : present).map((pollutant) =>
    step(
      `${POLLUTANTS[pollutant]} in ${row.year}, filled`,
      mass("E_filled", amountOf(row, pollutant, gwp)),
      math`${mass("E", after[pollutant])} × ${term("p", row.ratio)}`,
      `p is the production of ${row.year} over that of ${row.filledFrom!}.`,
    ),
  );
  const [ch4, co2] = [amountOf(row, "ch4", gwp), amountOf(row, "co2", gwp)];
  const warming = ch4 === undefined && co2 === undefined ? [] : [equivalentStep(ch4 ?? "NO", co2 ?? "NO", gwp)];
  return [...own, ...measured, ...scaled, ...warming];
}
