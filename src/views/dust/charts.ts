import {published} from "../../core/model/factor.js";
import {drop} from "../../core/methods/ap42/drop.js";
import {activityTimesFactor} from "../../core/methods/emep/equation.js";
import {EMEP_TIER2} from "../../core/methods/emep/coal-tables.js";
import {DUST_SIZES, POLLUTANTS, type DustSize} from "../../core/model/model.js";
import {SOURCES} from "../../core/model/sources.js";
import {WIND_AND_MOISTURE} from "../../components/inputs/assumed-spread.js";
import {lineChart} from "../../components/charts/lines.js";
import {response} from "../../components/charts/response.js";
import {rowChart, type Row} from "../../components/charts/rows.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import type {ResultOf} from "../../components/results/result.js";

export type DropView = ResultOf<typeof drop>;

const source = SOURCES.ap42Drop.short;

function fractionsAgainst(name: "wind" | "moisture", view: DropView, title: string, subtitle: string): Chart {
  const {valid} = drop.inputs[name];
  const {range} = valid!;
  const {x, series, band} = response(drop, view, name, [...range, 0.3, 0.4, 0.55, 0.8]);
  return lineChart({
    title,
    subtitle,
    source,
    x,
    y: {label: "Dust", unit: "t", log: name === "moisture"},
    series: DUST_SIZES.map((size) => {
      const line = series(POLLUTANTS[size], pollutantColour(size), (results) => results[size]);
      // Only the size that the page's answer gives is marked.
      return size === "pm10" ? {...line, lead: true} : {...line, current: undefined};
    }),
    bands: band(WIND_AND_MOISTURE.label(view.values), pollutantColour("pm10"), "pm10"),
    valid: {range, label: "Not tested"},
    height: 230,
    digits: 2,
  });
}

export const windChart = (view: DropView) =>
  fractionsAgainst(
    "wind",
    view,
    "Twice the wind gives 2.5 times the dust",
    "TSP is all the dust in the air. PM10 and PM2.5 are its parts below 10 and 2.5 µm.",
  );

export const moistureChart = (view: DropView) =>
  fractionsAgainst(
    "moisture",
    view,
    "Wetter coal gives far less dust",
    "Twice the moisture cuts the dust by 62 %. The scale is logarithmic.",
  );

const emepHandling = ({values}: DropView, size: DustSize) =>
  activityTimesFactor(values.tonnage, EMEP_TIER2.of.handling[size], published);

export function handlingChart(view: DropView): Chart {
  const rows = DUST_SIZES.flatMap((size): Row[] => {
    const factor = EMEP_TIER2.of.handling[size];
    const at = (end: 0 | 1) => activityTimesFactor(view.values.tonnage, factor, () => factor.interval![end]);
    return [
      {label: `${POLLUTANTS[size]}, this method`, value: view.outputs[size], colour: pollutantColour(size)},
      {
        label: `${POLLUTANTS[size]}, European factor`,
        value: emepHandling(view, size),
        interval: [at(0), at(1)],
        colour: COLOURS.neutral,
      },
    ];
  });
  return rowChart({
    title: "How does the European factor compare?",
    subtitle:
      "The European guidebook (EMEP/EEA) has one factor for each tonne handled. It ignores wind, moisture, abatement and the number of drops.",
    source: `${source}; ${SOURCES.emepCoal.short}, Table 3-6`,
    label: "Dust",
    unit: "t",
    log: true,
    digits: 2,
    legend: [{label: "95 % range of the European factor", colour: COLOURS.neutral, mark: "line"}],
    rows,
  });
}
