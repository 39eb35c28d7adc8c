import {bisectRight, create, max} from "d3";
import {formatNumber} from "../../core/model/format.js";
import {formatKt} from "../../core/national/gap.js";
import {isKey, type Value} from "../../core/model/value.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Chart} from "../../components/charts/chart.js";
import {outlines, type World} from "../../components/charts/outlines.js";
import {pollutantName, type View} from "./view.js";

/** The share of the pollutant's colour in each class, in %. */
const TINTS = [26, 43, 61, 80, 100];

/** Classes a power of ten wide, the same for every year. */
function classesOf({national, column, pollutant}: View) {
  const top = Math.floor(Math.log10(max(national.rows, (row) => (isKey(row[column]) ? 0 : row[column])) || 1));
  const bounds = TINTS.slice(1).map((_, i) => Number(`1e${top - TINTS.length + 2 + i}`));
  const legend = TINTS.map((tint, i) => {
    const [from, to] = [bounds[i - 1], bounds[i]].map((bound) => (bound ? formatNumber(bound) : "")) as [
      string,
      string,
    ];
    return {
      label: !from ? `under ${to}` : to ? `${from}–${to}` : `${from} kt or more`,
      colour: `color-mix(in srgb, ${pollutantColour(pollutant)} ${tint}%, ${COLOURS.paper})`,
    };
  });
  const colourOf = (kt: Value) => (isKey(kt) || kt === 0 ? COLOURS.shade : legend[bisectRight(bounds, kt)]!.colour);
  return {legend, colourOf};
}

/** A producer's shape carries `data-country`, for whoever listens to clicks. */
export function mapChart(world: World): (view: View) => Chart {
  const outlinesAt = outlines(world);
  return (view) => {
    const {national, chosen, figureOf, column, year} = view;
    const {legend, colourOf} = classesOf(view);
    const isChosen = (code: string) => chosen.some((producer) => producer.code === code);
    const tip = (code: string) => {
      const name = national.producers.get(code)!.name;
      const kt = figureOf(code);
      return `${name}: ${isKey(kt) ? "no figure" : `${formatKt(kt)} kt`}`;
    };
    return {
      title: `${pollutantName(view)} from coal mining by country, ${year}`,
      subtitle: `kt a year, ${view.method}. Click a country to add or remove it.`,
      source: `${view.source}; Natural Earth`,
      legend: [...legend, {label: "none, or no figure", colour: COLOURS.shade}],
      plot(room) {
        const {width, height, shapes} = outlinesAt(Math.min(room, 620));
        const ordered = shapes.toSorted((a, b) => Number(isChosen(a.code)) - Number(isChosen(b.code)));
        const map = create("svg").attr("class", "world").attr("width", width).attr("height", height);
        map
          .selectAll("path")
          .data(ordered)
          .join("path")
          .attr("d", ({d}) => d)
          .attr("fill", ({code}) => colourOf(figureOf(code)))
          .attr("stroke", ({code}) => (isChosen(code) ? COLOURS.ink : COLOURS.neutral))
          .attr("stroke-width", ({code}) => (isChosen(code) ? 1 : 0.25))
          .filter(({code}) => national.producers.has(code))
          .attr("data-country", ({code}) => code)
          .append("title")
          .text(({code}) => tip(code));
        return map.attr("stroke-linejoin", "round").node()!;
      },
      table: () => ({
        columns: ["Country", "Code", "Year", "Coal (Mt)", `${pollutantName(view)}, ${view.method} (kt)`],
        rows: view.rows
          .toSorted((a, b) => (Number(b[column]) || 0) - (Number(a[column]) || 0))
          .map((row) => [row.name, row.country, year, row.production_mt, row[column]]),
      }),
    };
  };
}
