import type {NationalRow} from "../../core/national/series.js";
import {formatQuantity} from "../../core/model/format.js";
import {isKey} from "../../core/model/value.js";
import {rowChart} from "../../components/charts/rows.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import {pollutantName, type Selection, type View} from "./view.js";

const LISTED = 8;

/** The producers with a figure above zero, largest first. */
export function ranked({rows, column}: Selection): {row: NationalRow; kt: number}[] {
  return rows
    .flatMap((row) => (isKey(row[column]) || !row[column] ? [] : {row, kt: row[column]}))
    .sort((a, b) => b.kt - a.kt);
}

const basis = ({ch4_best_report_year: year}: NationalRow) => (isKey(year) ? "fitted" : `report of ${year}`);

export function rankingChart(view: View): Chart {
  const isChosen = ({country}: NationalRow) => view.chosen.some(({code}) => code === country);
  const colour = pollutantColour(view.pollutant);
  return rowChart({
    title: `The largest emitters in ${view.year}`,
    subtitle: `${pollutantName(view)}, ${view.method}.`,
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
        text: [formatQuantity(kt * 1e3, "t"), view.column === "ch4_best_kt" ? basis(row) : []].flat().join(" · "),
        value: kt,
        colour: isChosen(row) ? colour : COLOURS.neutral,
        key: row.country,
      })),
  });
}
