import {STREAMS} from "../abatement/streams.js";
import {GAS, equivalentStep} from "../methods/ipcc/gas.js";
import {POLLUTANTS} from "../model/model.js";
import {fraction, math, step, term, type Step} from "../model/steps.js";
import type {Project} from "./project.js";
import {readWith} from "./reference.js";
import type {InventoryRow} from "./rows.js";
import {MASSES, reachOf} from "./source-result.js";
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

  const reach = measure && reachOf(row.result, measure, read);
  const measured = present.flatMap((pollutant) => {
    if (!measure || !reach || after[pollutant] === before[pollutant]) return [];
    const {name, part, efficiency} = measure;
    const E = mass("E", before[pollutant]);
    const η = fraction("η", efficiency);
    const P = mass(part ? "P" : "CH₄", reach[pollutant === "co2" ? "ch4" : pollutant]);
    const cut = part ? math`${E} − ${P} × ${η}` : math`${E} × (1 − ${η})`;
    const split =
      measure.kind === "dust"
        ? ""
        : " Where the method does not split the gas into parts, we use the shares of the International Energy Agency.";
    return step(
      `${POLLUTANTS[pollutant]} after “${name || "the measure"}”`,
      mass("E_after", after[pollutant]),
      pollutant === "co2" ? math`${E} + ${P} × ${η} × ${read(GAS.of.co2PerCh4)}` : cut,
      part && `P is the part that the measure acts on: ${STREAMS[part].label.toLowerCase()}.${split}`,
    );
  });
  const scaled = (row.ratio === 1 ? [] : present).map((pollutant) =>
    step(
      `${POLLUTANTS[pollutant]} in ${row.year}, estimated from ${row.filledFrom!}`,
      mass("E_filled", amountOf(row, pollutant, gwp)),
      math`${mass("E", after[pollutant])} × ${term("p", row.ratio)}`,
      `p is the production of ${row.year} divided by the production of ${row.filledFrom!}.`,
    ),
  );
  const ch4 = amountOf(row, "ch4", gwp);
  const co2 = amountOf(row, "co2", gwp);
  const warming = ch4 === undefined && co2 === undefined ? [] : [equivalentStep(ch4 ?? "NO", co2 ?? "NO", gwp)];
  // A filled year starts from the other year's working, and none of those figures is its own.
  const borrowed = (each: Step) => (row.ratio === 1 ? each : {...each, title: `In ${row.filledFrom!}: ${each.title}`});
  return [...[...own, ...measured].map(borrowed), ...scaled, ...warming];
}
