import type {NationalRow} from "../../core/national/series.js";
import {isKey} from "../../core/model/value.js";
import {rowChart} from "../../components/charts/rows.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import {pollutantName, type Selection, type View} from "./view.js";

const LISTED = 12;

/** The producers with a figure above zero, largest first. */
export function ranked({rows, column}: Selection): {row: NationalRow; kt: number}[] {
  return rows
    .flatMap((row) => (isKey(row[column]) || !row[column] ? [] : {row, kt: row[column]}))
    .sort((a, b) => b.kt - a.kt);
}

export function rankingChart(view: View): Chart {
  const isChosen = ({country}: NationalRow) => view.chosen.some(({code}) => code === country);
  const colour = pollutantColour(view.pollutant);
  const withRange = view.column === "ch4_kt";
  return rowChart({
    title: `The largest emitters in ${view.year}`,
    subtitle: `${pollutantName(view)}, ${view.method}.${withRange ? " Whiskers run from the low to the high factors." : ""}`,
    source: view.source,
    legend: [
      {label: "Chosen", colour},
      {label: "Others", colour: COLOURS.neutral},
    ],
    label: pollutantName(view),
    unit: "kt",
    log: true,
    rows: ranked(view)
      .map(({row, kt}, i) => ({row, kt, rank: i + 1}))
      .filter(({row, rank}) => rank <= LISTED || isChosen(row))
      .map(({row, kt, rank}) => ({
        label: `${rank}. ${row.name}`,
        value: kt,
        colour: isChosen(row) ? colour : COLOURS.neutral,
        interval: withRange ? ([row.ch4_low_kt, row.ch4_high_kt] as const) : undefined,
        baseline: view.baseline?.figureOf(row.country),
      })),
  });
}
