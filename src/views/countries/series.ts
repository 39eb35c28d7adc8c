import type {Range} from "../../core/model/factor.js";
import {shareOf} from "../../core/national/mix.js";
import {emepInterval, type NationalRow} from "../../core/national/series.js";
import {isKey, type Value} from "../../core/model/value.js";
import type {Band, Point, Series} from "../../components/charts/series.js";
import {lineChart} from "../../components/charts/lines.js";
import {CATEGORICAL, COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import {pollutantName, type Producer, type View} from "./view.js";

export const METHOD_COLOURS = {underground: CATEGORICAL[0]!, surface: CATEGORICAL[2]!, mixed: CATEGORICAL[3]!};

function seriesOf({rows, mix}: Producer, {pollutant, year, column}: View): Series[] {
  const line = (label: string, colour: string, kt: (row: NationalRow) => Value, mark?: Series["mark"]): Series => {
    const points = rows.flatMap((row): Point[] => (isKey(kt(row)) ? [] : [[row.year, kt(row) as number]]));
    return {label, colour, mark, points};
  };
  const marked = (series: Series, shown: boolean) =>
    shown ? {...series, current: series.points.find(([at]) => at === year)} : series;
  const part = (method: "underground" | "surface") => (row: NationalRow) =>
    pollutant === "ch4" ? row[`ch4_${method}_kt`] : row[`${pollutant}_kt`] * shareOf(mix, method);
  const calibrated = column === "ch4_calibrated_kt";
  const tier1 = [
    line("Underground", METHOD_COLOURS.underground, part("underground"), "dashed"),
    line("Surface", METHOD_COLOURS.surface, part("surface"), "dashed"),
    marked(
      line("Tier 1 total", pollutantColour(pollutant), (row) => row[`${pollutant}_kt`]),
      !calibrated,
    ),
  ];
  if (pollutant === "ch4") {
    return [
      ...tier1,
      marked(
        line("Calibrated", COLOURS.neutral, (row) => row.ch4_calibrated_kt),
        calibrated,
      ),
      line("Reported", COLOURS.ink, (row) => row.ch4_reported_kt, "ring"),
      line("IEA", METHOD_COLOURS.mixed, (row) => row.ch4_iea_kt, "ring"),
    ];
  }
  return [
    ...tier1,
    line("Tier 2 (partial)", COLOURS.neutral, (row) => row[`${pollutant}_tier2_kt`]),
    line("Reported", COLOURS.ink, (row) => (pollutant === "pm10" ? row.pm10_reported_kt : "NE"), "ring"),
  ];
}

function bandsOf({rows}: Producer, {pollutant}: View): Band[] {
  const band = (label: string, colour: string, ends: (row: NationalRow) => Range): Band => ({
    label,
    colour,
    points: rows.map((row) => [row.year, ...ends(row)]),
  });
  const colour = pollutantColour(pollutant);
  if (pollutant !== "ch4")
    return [band("Tier 1, 95 %", colour, (row) => emepInterval(pollutant, row[`${pollutant}_kt`]))];
  return [
    band("Tier 1, 95 %", COLOURS.neutral, (row) => [row.ch4_lower95_kt, row.ch4_upper95_kt]),
    band("Low to high factors", colour, (row) => [row.ch4_low_kt, row.ch4_high_kt]),
  ];
}

export function seriesChart(producer: Producer, view: View): Chart {
  const {rows, name, vintage} = producer;
  const methane = view.pollutant === "ch4";
  const [first, last] = [rows[0]!.year, rows.at(-1)!.year];
  const series = seriesOf(producer, view).filter(({points}) => points.length);
  const has = (label: string) => series.some((each) => each.label === label);
  const sources = [
    methane ? "US EIA; Global Energy Monitor; IPCC 2006" : view.source,
    has("Reported") && (methane && vintage ? `UNFCCC (${vintage.retrieved})` : "EMEP/CEIP"),
    has("IEA") && "IEA",
  ];
  const interpolated = rows.some((row) => row.production_basis === "interpolated");
  return lineChart({
    title: `${name}: ${methane ? "methane" : pollutantName(view)} from coal mining`,
    subtitle: `Underground and surface are the parts of Tier 1, with ${producer.mixAssumed ? "an assumed" : "the 2024"} mix in every year.${interpolated ? " Most years’ production is interpolated." : ""}`,
    source: sources.filter(Boolean).join("; "),
    x: {label: "Year", unit: "", domain: [Math.min(first, last - 8), last], year: true},
    y: {label: pollutantName(view), unit: "kt", log: !methane && view.pollutant !== "nmvoc"},
    series,
    bands: bandsOf(producer, view),
    height: 250,
  });
}
