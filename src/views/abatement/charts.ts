import {SOURCES} from "../../core/model/sources.js";
import type {Assessment} from "../../core/abatement/assessment.js";
import {hasPathway} from "../../core/abatement/inputs.js";
import {pollutantName} from "../../core/abatement/wording.js";
import {formatQuantity} from "../../core/model/format.js";
import {rowChart} from "../../components/charts/rows.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import {plotColumns, type Column} from "./columns.js";

/** The least width of a column with its label, in px. With less, the chart is drawn as rows. */
const COLUMN_WIDTH = 72;

export const pollutantOf = ({plan}: Assessment) => (plan.pollutant === "methane" ? "ch4" : "pm10");

export function sourcesOf({baseline, measures}: Assessment) {
  const usable = measures.filter(({barred}) => !barred);
  const costs = usable.some(({priced}) => priced === "published") ? [SOURCES.epaCosts] : [];
  return [...new Set([...baseline.sources, ...usable.map(({efficiency}) => efficiency.source), ...costs])];
}

export const sourceLine = (all: Assessment) =>
  sourcesOf(all)
    .map(({short}) => short)
    .join("; ");

/** Today's emission, a step down for each measure, and what remains. */
function stepsOf(all: Assessment): Column[] {
  const {shown, total, country} = all;
  const steps: Column[] = [{label: country ? `In ${country.year}` : "Today", value: total, colour: COLOURS.neutral}];
  for (const {measure, avoided} of shown.parts) {
    const from = steps.at(-1)!.value;
    steps.push({label: measure.label, from, value: from - avoided, colour: COLOURS.saved});
  }
  return [...steps, {label: "What remains", value: shown.remaining, colour: pollutantColour(pollutantOf(all))}];
}

/** The plan as a few rows, which fit a printed page or a narrow screen. */
export function planRows(all: Assessment): Chart {
  const {plan, goal, shown, baseline} = all;
  const when = hasPathway(plan) ? ` by ${plan.by}` : "";
  const chart = rowChart({
    title: shown.label,
    subtitle: `${baseline.who} would have to emit at most ${formatQuantity(goal.level, "t")} a year${when}.`,
    source: sourceLine(all),
    label: `Yearly ${pollutantName(all)}`,
    unit: "t",
    rows: stepsOf(all),
  });
  // Kept scenarios have other measures, so they get a bar chart of their own.
  return {...chart, marking: undefined};
}

export function planChart(all: Assessment): Chart {
  const chart = planRows(all);
  const columns = stepsOf(all);
  return {
    ...chart,
    plot(width) {
      if (!all.total || width / columns.length < COLUMN_WIDTH) return chart.plot(width);
      return plotColumns({columns, label: `Yearly ${pollutantName(all)}`, target: all.goal.level}, width);
    },
  };
}
