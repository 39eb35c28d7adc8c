import type {Chart} from "../../components/charts/chart.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {rowChart, type Row} from "../../components/charts/rows.js";
import {formatQuantity} from "../../core/model/format.js";
import {isKey, scale} from "../../core/model/value.js";
import {basisLabel} from "../../core/national/estimates.js";
import {sourcesIn} from "./provenance.js";
import {describeMethod, pollutantName, sourceOf} from "./subject.js";
import type {View} from "./view.js";

const LISTED = 8;

export function rankingChart(view: View): Chart {
  const colour = pollutantColour(view.pollutant);
  const isChosen = (code: string) => view.chosen.some((each) => each.code === code);
  const listed = view.emitters
    .map((emitter, i) => ({...emitter, rank: i + 1, row: view.rows[i]!}))
    .filter(({code, kt, rank}) => !isKey(kt) && kt > 0 && (rank <= LISTED || isChosen(code)));
  const rows = listed.map(({code, name, kt, rank, row}): Row => ({
    label: `${rank}. ${name}${view.column === "ch4_best_kt" ? ` (${basisLabel(row)})` : ""}`,
    text: formatQuantity(scale(kt, 1000), "t"),
    value: kt,
    colour: isChosen(code) ? colour : COLOURS.neutral,
    key: code,
  }));
  const listedRows = listed.map(({row}) => row);
  return rowChart({
    title: `The largest emitters in ${view.year}`,
    subtitle: `They are ranked using ${describeMethod(view)}.`,
    source: sourceOf(view, sourcesIn(view, view.profiles, listedRows)),
    legend: [
      {label: "Chosen countries", colour},
      {label: "Other countries", colour: COLOURS.neutral},
    ],
    label: pollutantName(view),
    unit: "kt",
    rows,
  });
}
