import type {Assessment} from "../../core/abatement/assessment.js";
import {LAST_YEAR, pathway, type PathYear} from "../../core/abatement/pathway.js";
import {creditOf} from "../../core/abatement/sources.js";
import type {Band} from "../../components/charts/series.js";
import {lineChart} from "../../components/charts/lines.js";
import {rowChart, type Row} from "../../components/charts/rows.js";
import {CATEGORICAL, COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";

/** The series colour that methane itself has is left out. */
const WEDGE_COLOURS = CATEGORICAL.filter((_, i) => i !== 1);

export const pathOf = ({plan, country, shown}: Assessment) => pathway(plan, country!, shown.measures);

export function wedgeChart(all: Assessment): Chart {
  const {years, history, start, target} = pathOf(all);
  const band = (label: string, colour: string, ends: (year: PathYear) => [number, number]): Band[] => {
    const points = years.map((each) => [each.year, ...ends(each)] as const);
    return points.some(([, low, high]) => high > low * (1 + 1e-9)) ? [{label, colour, points, solid: true}] : [];
  };
  const upTo = ({total, wedges}: PathYear, count: number) =>
    wedges.slice(0, count).reduce((level, wedge) => level + wedge, total);
  const past = history.filter(([year]) => year >= Math.min(2010, target.since));
  const from = past[0]![0];
  const chart = lineChart({
    title: `${all.country!.name}: coal mine methane to ${LAST_YEAR}`,
    subtitle: `This is a scenario, and not a forecast. Each coloured band is what one measure avoids.`,
    source: creditOf([all]).line,
    x: {label: "Year", unit: "", domain: [from, LAST_YEAR], year: true},
    y: {label: "Methane a year", unit: "t"},
    series: [
      {
        label: "Emitted",
        colour: pollutantColour("ch4"),
        points: [...past, ...years.slice(1).map(({year, total}) => [year, total] as const)],
        current: [target.at.year, target.at.total],
      },
      {
        label: `Target: ${all.plan.target} % below ${target.since}`,
        colour: COLOURS.ink,
        mark: "dashed",
        points: [
          [from, target.level],
          [LAST_YEAR, target.level],
        ],
      },
    ],
    bands: [
      ...all.shown.measures.flatMap(({label}, i) =>
        band(label, WEDGE_COLOURS[i % WEDGE_COLOURS.length]!, (year) => [upTo(year, i), upTo(year, i + 1)]),
      ),
      ...band("Less or different mining", COLOURS.shade, ({unabated}) => [unabated, Math.max(start, unabated)]),
      ...band("Closed mines, still emitting", COLOURS.coal, ({closed, total}) => [0, Math.min(closed, total)]),
    ],
    height: 360,
  });
  const dot = {label: `Emitted in ${target.at.year}`, colour: pollutantColour("ch4"), mark: "dot" as const};
  return {...chart, legend: [...chart.legend!, dot]};
}

export function driversChart(all: Assessment): Chart {
  const {start, years, target} = pathOf(all);
  const {at} = target;
  let level = start;
  function change(label: string, by: number): Row[] {
    if (Math.abs(by) <= 1e-9 * start) return [];
    const from = level;
    level += by;
    return [{label, from, value: level, colour: by < 0 ? COLOURS.saved : COLOURS.coal}];
  }
  return rowChart({
    title: `What changes by ${at.year}?`,
    subtitle:
      "Each change is counted after those above it. A mine that is already deeper than 400 m emits no more when it goes deeper.",
    source: creditOf([all]).line,
    label: "Methane a year",
    unit: "t",
    rows: [
      {label: `In ${years[0]!.year}`, value: start, colour: COLOURS.neutral},
      ...change("Coal output", at.changes.production),
      ...change("Share mined underground", at.changes.share),
      ...change("Deeper mines", at.changes.depth),
      ...change("Newly closed mines", at.changes.closures),
      ...all.shown.measures.flatMap(({label}, i) => change(label, -at.wedges[i]!)),
      {label: `In ${at.year}`, value: at.total, colour: pollutantColour("ch4")},
    ],
  });
}
