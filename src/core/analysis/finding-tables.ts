import {prepare, readable, type Findings} from "./findings.js";
import {chunksOf} from "./monte-carlo.js";
import {drawNotes} from "./study-notes.js";
import type {Study} from "./study.js";

/**
 * The Monte Carlo draws again, a row each, after a row of headings. Any cautions go in the first row, in a column of
 * their own. The result is always last.
 */
export function* sampleRows(study: Study): Generator<(string | number)[]> {
  const experiment = prepare(study);
  const {variables} = experiment;
  const shown = variables.map(readable);
  const heading = (name: string, unit: string) => (unit ? `${name} (${unit})` : name);
  const notes = drawNotes(study, experiment).map(({message}) => message);
  yield [
    ...variables.map(({name, unit, factors}) => heading(name, factors ? "× published" : unit)),
    ...(notes.length ? ["notes on the whole sample"] : []),
    heading(study.output, study.model.outputs[study.output]!.unit),
  ];
  for (const {from, columns, results} of chunksOf(experiment, study.draws, study.seed)) {
    for (const [i, result] of results.entries()) {
      const note = notes.length ? [from + i ? "" : notes.join(" ")] : [];
      yield [...shown.map((show, j) => show(columns[j]![i]!)), ...note, result];
    }
  }
}

/** The findings as one long table. */
export function findingRows(findings: Findings): (string | number | null)[][] {
  const {monteCarlo, unit, output} = findings;
  const row = (
    quantity: string,
    of: string,
    value: number | string | null,
    units = "",
    [low, high]: readonly (number | null)[] = [],
  ) => [quantity, of, value, low ?? null, high ?? null, units];
  return [
    ["quantity", "of", "value", "low", "high", "unit"],
    row("model", "", findings.model),
    row("seed", "", findings.seed),
    row("draws", "", monteCarlo.draws),
    ...Object.entries(findings.inputs).map(([name, value]) =>
      row(
        "input",
        name,
        findings.variables[name]?.distribution ?? (typeof value === "boolean" ? String(value) : value),
      ),
    ),
    row("median with 95 % interval", output, monteCarlo.median, unit, monteCarlo.interval),
    row("interval name", output, findings.intervalName),
    row("mean", output, monteCarlo.mean, unit),
    row("standard deviation", output, monteCarlo.standardDeviation, unit),
    ...(monteCarlo.threshold === null
      ? []
      : [row(`probability above ${monteCarlo.threshold} ${unit}`, output, monteCarlo.exceedance)]),
    row(
      findings.approach1.applies ? "Approach 1" : "Approach 1 (does not apply)",
      output,
      findings.central,
      unit,
      findings.approach1.interval,
    ),
    ...Object.entries(findings.sobol).flatMap(([name, index]) => [
      row("first-order Sobol index", name, index.first, "", index.firstInterval),
      row("total Sobol index", name, index.total, "", index.totalInterval),
    ]),
    ...Object.entries(findings.tornado).map(([name, {results}]) =>
      row("result at the input's low and high end", name, findings.central, unit, results),
    ),
    ...Object.entries(findings.elasticities).map(([name, {value}]) => row("elasticity", name, value)),
    ...findings.approach1.reasons.map((reason) => row("note", "approach-1", reason)),
    ...findings.notes.map(({code, message}) => row("note", code, message)),
  ];
}
