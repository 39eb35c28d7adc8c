// The total of all producers, year by year.
import type {Chart} from "../../components/charts/chart.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {lineChart} from "../../components/charts/lines.js";
import type {Point, Series} from "../../components/charts/series.js";
import {kept} from "../../core/model/lists.js";
import type {SourceName} from "../../core/model/sources.js";
import {cancellationNotes} from "../../core/national/cancellation.js";
import {reportNotes} from "../../core/national/estimate-notes.js";
import {ESTIMATES} from "../../core/national/estimates.js";
import type {Totals} from "../../core/national/headline.js";
import {pollutantName, sourceOf} from "./subject.js";
import type {WorldFigures} from "./world.js";

function worldLines({series, pollutant, estimate, year}: WorldFigures): Series[] {
  const line = (
    name: Exclude<keyof Totals, "cancellation" | "ieaCountries">,
    label: string,
    colour: string,
    mark?: Series["mark"],
  ): Series => {
    const points = series.flatMap(({year: at, [name]: kt}): Point[] => (kt === null ? [] : [[at, kt * 1000]]));
    const isLead = pollutant !== "ch4" || name === estimate;
    return {label, colour, mark, points, current: isLead ? points.find(([at]) => at === year) : undefined};
  };
  if (pollutant !== "ch4") return [line(`${pollutant}Kt`, "EMEP Tier 1", pollutantColour(pollutant))];
  return [
    line("best", ESTIMATES.best.label, pollutantColour("ch4")),
    line("tier1", "Default factors (IPCC Tier 1)", COLOURS.neutral, "dashed"),
    ...(estimate === "fitted" ? [line("fitted", ESTIMATES.fitted.label, COLOURS.coal, "dashed")] : []),
    line("iea", "International Energy Agency (IEA)", COLOURS.ink, "ring"),
  ].filter(({points}) => points.length);
}

/** What the chart of methane says beside its lines. */
function aboutMethane({dataset, series, seriesSources, estimate}: WorldFigures) {
  const compared = series.findLast(({iea}) => iea !== null);
  const sentences = ["Default factors give far more methane than the countries report."];
  if (compared?.cancellation) {
    const {name} = compared.cancellation;
    sentences.push(
      `Our total is near the IEA’s only because the differences in ${name} and in the other countries cancel.`,
    );
  }
  if (dataset.kind === "built-in") sentences.push("Many of the years are interpolated.");
  const rivals = kept<SourceName>([
    "gem",
    "ipcc",
    estimate === "fitted" && "fitted",
    Boolean(compared) && "ieaEstimates",
  ]);
  return {
    subtitle: sentences.join(" "),
    sources: [...seriesSources, ...rivals],
    notes: [...cancellationNotes(compared?.cancellation), ...reportNotes(dataset)],
  };
}

export function worldSeriesChart(figures: WorldFigures): Chart {
  const {dataset, pollutant} = figures;
  const name = pollutantName(figures);
  const whose = dataset.kind === "full" ? "the world’s coal mines" : `coal mines in ${dataset.producers} countries`;
  const methane = pollutant === "ch4" ? aboutMethane(figures) : undefined;
  return lineChart({
    title: `${name} from ${whose}`,
    subtitle:
      methane?.subtitle ?? "Every tonne of coal has the same factor, so the line follows the amount of coal mined.",
    source: sourceOf(figures, methane?.sources),
    notes: methane?.notes,
    x: {label: "Year", unit: "", domain: [dataset.firstYear, dataset.latestYear], year: true},
    y: {label: `${name} a year`, unit: "t"},
    series: worldLines(figures),
    digits: 2,
  });
}
