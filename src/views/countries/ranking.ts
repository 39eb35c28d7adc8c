import type {Chart} from "../../components/charts/chart.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {rowChart, type Row} from "../../components/charts/rows.js";
import {formatQuantity} from "../../core/model/format.js";
import {isKey} from "../../core/model/value.js";
import type {PageRow} from "../../core/national/page-rows.js";
import {describeMethod, pollutantName, sourceOf} from "./subject.js";
import type {View} from "./view.js";

const LISTED = 8;

const basisOf = ({ch4_best_report_year: year}: PageRow) => (isKey(year) ? "fitted factors" : `${year} report`);

export function rankingChart(view: View): Chart {
  const colour = pollutantColour(view.pollutant);
  const rows = view.emitters.flatMap(({code, name, kt}, i): Row | [] => {
    const isChosen = view.chosen.some((each) => each.code === code);
    if (isKey(kt) || !kt || (i >= LISTED && !isChosen)) return [];
    const basis = view.column === "ch4_best_kt" ? ` (${basisOf(view.rows[i]!)})` : "";
    const text = formatQuantity(kt * 1000, "t") + basis;
    return {label: `${i + 1}. ${name}`, text, value: kt, colour: isChosen ? colour : COLOURS.neutral, key: code};
  });
  return rowChart({
    title: `The largest emitters in ${view.year}`,
    subtitle: `They are ranked using ${describeMethod(view)}.`,
    source: sourceOf(view),
    legend: [
      {label: "Chosen countries", colour},
      {label: "Other countries", colour: COLOURS.neutral},
    ],
    label: pollutantName(view),
    unit: "kt",
    log: true,
    rows,
  });
}
