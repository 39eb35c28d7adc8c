import {writeFile} from "node:fs/promises";
import {Command} from "commander";
import {findingRows, sampleRows} from "../core/analysis/finding-tables.js";
import type {Findings} from "../core/analysis/findings.js";
import {formatInterval, formatNumber, formatQuantity} from "../core/model/format.js";
import {kept} from "../core/model/lists.js";
import {csvChunks, writeCsv} from "../io/csv.js";
import {WIND_LIMITS} from "../io/wind/limits.js";
import {runStudy} from "../library/sensitivity.js";
import {readAssignments} from "./assignments.js";
import {readUserFile} from "./files.js";
import {bullets, columns, paragraph} from "./layout.js";
import {formatOf} from "./output-format.js";
import {progressLine} from "./progress.js";

interface Options {
  output?: string;
  seed?: string;
  draws?: string;
  exceed?: string;
  published: boolean;
  samples?: string;
  json?: boolean;
  csv?: boolean;
}

export function describeFindings(findings: Findings): string {
  const {output, unit, monteCarlo, intervalName, approach1, sobol, variables, reading, notes, seed} = findings;
  const amount = (value: number) => formatQuantity(value, unit);
  const index = (value: number, [low, high]: readonly [number, number]) =>
    `${value.toFixed(3)} (${low.toFixed(3)}–${high.toFixed(3)})`;
  const {median, mean, interval, threshold, exceedance, draws} = monteCarlo;
  const propagated = formatInterval(approach1.interval, unit, median);
  const summary = kept([
    ["Median", amount(median)],
    ["Mean", amount(mean)],
    [intervalName, formatInterval(interval, unit, median)],
    ["Error propagation (IPCC Approach 1)", approach1.applies ? propagated : `${propagated} (does not apply)`],
    threshold !== null && [`Chance of more than ${amount(threshold)}`, `${formatNumber(exceedance! * 100)} %`],
  ]);
  const indices = Object.entries(sobol)
    .sort(([, a], [, b]) => b.total - a.total)
    .map(([name, each]) => [
      name,
      variables[name]!.distribution,
      index(each.first, each.firstInterval),
      index(each.total, each.totalInterval),
    ]);
  const cautions = [
    ...approach1.reasons.map((reason) => `Approach 1: ${reason}`),
    ...notes.map(({message}) => message),
  ];
  return [
    `${output}, from ${formatNumber(draws, 9)} samples with seed ${seed}:\n${columns(summary)}`,
    `Each input's share of the variance (Sobol indices, with 95 % confidence intervals):\n${columns([["", "", "alone (first order)", "with others (total)"], ...indices])}`,
    paragraph(reading),
    ...(cautions.length ? [`Notes:\n${bullets(cautions)}`] : []),
  ].join("\n\n");
}

export const sensitivityCommand = new Command("sensitivity")
  .description("find how uncertain a model's result is, and which input matters most")
  .argument(
    "<model>",
    "any model of “coalscope run”, or pile-record or drop-record with a weather file given as file=PATH",
  )
  .argument(
    "[name=value...]",
    "a fixed value, a range (LOW..HIGH) or a distribution: normal:MEAN:SD, lognormal:MEDIAN:GSD or triangular:LOW:MODE:HIGH. SD is the standard deviation, and GSD the geometric one",
  )
  .option("--output <name>", "the result to analyse (default: the model's PM10 or methane)")
  .option("--no-published", "keep the emission factors fixed at their published values")
  .option("--exceed <value>", "give the chance that the result is above this value")
  .option("--draws <number>", "the number of Monte Carlo samples (default: 32768)")
  .option("--seed <number>", "the random seed; the same seed gives the same numbers here and on the site (default: 1)")
  .option("--samples <file>", "write every sample to this CSV file")
  .option("--json", "print everything, unrounded, as JSON")
  .option("--csv", "print the results as CSV")
  .addHelpText("after", "\nExample:\n  coalscope sensitivity drop wind=2..6 moisture=normal:4:0.5 --output pm10")
  .action(async (id: string, args: string[], options: Options) => {
    const format = formatOf(options);
    const {output, seed, draws, exceed, published, samples} = options;
    const inputs = readAssignments(args);
    const progress = progressLine("Sampling");
    const settings = {output, seed, draws, exceed, ...(!published && {published})};
    const run = (weather?: Uint8Array) =>
      runStudy(id, inputs, {...settings, weather}, progress).finally(() => progress(1));
    const {study, result: findings} = await (inputs.file ? readUserFile(inputs.file, WIND_LIMITS.bytes, run) : run());
    if (samples !== undefined) await writeFile(samples, csvChunks(sampleRows(study)));
    if (format === "csv") process.stdout.write(writeCsv(findingRows(findings)));
    else console.log(format === "json" ? JSON.stringify(findings, null, 2) : describeFindings(findings));
  });
