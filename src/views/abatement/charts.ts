import type {Assessment} from "../../core/abatement/assessment.js";
import {SOURCES} from "../../core/model/sources.js";
import {pollutantName} from "../../core/abatement/wording.js";
import {formatQuantity} from "../../core/model/format.js";
import {rowChart, type Row} from "../../components/charts/rows.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";

export const colourOf = ({plan}: Assessment) => pollutantColour(plan.pollutant === "methane" ? "ch4" : "pm10");

export const sourcesOf = ({baseline, measures}: Assessment) => [
  ...new Set([
    ...baseline.sources,
    ...measures.flatMap(({barred, efficiency, priced}) =>
      barred ? [] : [efficiency.source, ...(priced === "published" ? [SOURCES.epaCosts] : [])],
    ),
  ]),
];
export const sourceLine = (all: Assessment) =>
  sourcesOf(all)
    .map(({short}) => short)
    .join("; ");

const heading = (all: Assessment) => (all.plan.pollutant === "methane" ? "Methane a year" : "PM10 a year");

export function waterfallChart(all: Assessment): Chart {
  const {shown, total} = all;
  let level = total;
  const steps = shown.parts.map(({measure, avoided}): Row => ({
    label: measure.label,
    from: level,
    value: (level -= avoided),
    colour: COLOURS.saved,
  }));
  return rowChart({
    title: `${shown.label}: what each measure avoids`,
    subtitle: `${all.baseline.who}, ${pollutantName(all)} a year.${all.goal.needed ? ` The target is ${formatQuantity(all.goal.level, "t")}.` : ""}`,
    source: sourceLine(all),
    label: heading(all),
    unit: "t",
    rows: [
      {label: all.country ? `In ${all.country.year}` : "Today", value: total, colour: COLOURS.neutral},
      ...steps,
      {label: "What remains", value: shown.remaining, colour: colourOf(all)},
    ],
  });
}
