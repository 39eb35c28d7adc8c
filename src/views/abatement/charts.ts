import {describeLevel, digitsOf, roundedLevel} from "../../core/abatement/amounts.js";
import type {Assessment} from "../../core/abatement/assessment.js";
import {hasPathway} from "../../core/abatement/inputs.js";
import {linesOf} from "../../core/abatement/lines.js";
import {creditOf} from "../../core/abatement/sources.js";
import {pollutantName} from "../../core/abatement/wording.js";
import {formatQuantity} from "../../core/model/format.js";
import {rowChart} from "../../components/charts/rows.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import {plotColumns, type Column} from "./columns.js";

/** The least width of a column with its label, in px. With less, the chart is drawn as rows. */
const COLUMN_WIDTH = 96;

export const pollutantOf = ({plan}: Assessment) => (plan.pollutant === "methane" ? "ch4" : "pm10");

/** Today's emission, a step down for each measure, and what remains. The labels add up. */
function stepsOf(all: Assessment): Column[] {
  const {shown, total, country} = all;
  const mass = (tonnes: number) => formatQuantity(tonnes, "t", digitsOf(all) + 1);
  const today = country ? `In ${country.year}` : "Today";
  const steps: Column[] = [{label: today, value: total, text: mass(roundedLevel(all, total)), colour: COLOURS.neutral}];
  for (const {label, avoided, rounded} of linesOf(all)) {
    const from = steps.at(-1)!.value;
    steps.push({label, from, value: from - avoided, text: mass(-rounded), colour: COLOURS.saved});
  }
  const text = mass(roundedLevel(all, shown.remaining));
  return [...steps, {label: "What remains", value: shown.remaining, text, colour: pollutantColour(pollutantOf(all))}];
}

/** The plan as a few rows, which fit a printed page or a narrow screen. */
export function planRows(all: Assessment): Chart {
  const {plan, goal, shown, baseline} = all;
  const when = hasPathway(plan) ? ` by ${plan.by}` : "";
  const chart = rowChart({
    title: shown.label,
    subtitle: `${baseline.who} would have to emit at most ${describeLevel(all, goal.level)} a year${when}.`,
    source: creditOf([all]).line,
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
