// The world's map. It is a function of plain data, so that any page can show it.
import {bisectRight, create, max} from "d3";
import type {Chart} from "../../components/charts/chart.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Charted} from "../../components/charts/marking.js";
import {outlines, type World} from "../../components/charts/outlines.js";
import type {Note} from "../../core/model/caution.js";
import {formatNumber, formatQuantity} from "../../core/model/format.js";
import {inWords} from "../../core/model/prose.js";
import type {SourceName} from "../../core/model/sources.js";
import {isKey, scale, type Value} from "../../core/model/value.js";
import {cancellationNotes} from "../../core/national/cancellation.js";
import {estimateNote, reportNotes} from "../../core/national/estimate-notes.js";
import type {CitedHeadline, Emitter, Headline} from "../../core/national/headline.js";
import {BASIS_HEADINGS} from "./provenance.js";
import {describeMethod, methodName, pollutantName, sourceOf, type Subject} from "./subject.js";

export interface WorldFigures extends Subject, Charted, Omit<Headline, "top"> {
  readonly world: World;
  readonly year: number;
  /** What the best estimate rests on in all years. */
  readonly seriesSources: readonly SourceName[];
  /** The largest figure of any year, in kt, so that a colour means the same in every year. */
  readonly largest?: number;
  /** These countries are outlined. */
  readonly chosen?: readonly {readonly code: string}[];
  /** Is called with a producer's code when the reader clicks it. */
  readonly pick?: (code: string) => void;
}

/** The cautions of the best estimate in the latest year. */
export function worldNotes({dataset, series}: Headline): Note[] {
  const cancels = cancellationNotes(series.at(-1)!.cancellation);
  return [estimateNote("best", dataset.spreads), ...cancels, ...reportNotes(dataset)];
}

/** The best estimate of methane in the latest year. */
export function worldMethane(headline: CitedHeadline, world: World): WorldFigures & CitedHeadline {
  const year = headline.dataset.latestYear;
  return {...headline, world, year, pollutant: "ch4", estimate: "best", notes: worldNotes(headline)};
}

/** The share of the pollutant's colour in each class, in %. */
const TINTS = [26, 43, 61, 80, 100];

function classLabel(from: number | undefined, to: number | undefined): string {
  if (!from) return `Under ${formatNumber(to!)}`;
  return to ? `${formatNumber(from)}–${formatNumber(to)}` : `${formatNumber(from)} kt or more`;
}

/** Classes that are a power of ten wide. */
function classesOf({largest, emitters, pollutant}: WorldFigures) {
  const top = Math.floor(Math.log10((largest ?? max(emitters, ({kt}) => Number(kt))) || 1));
  const bounds = TINTS.slice(1).map((_, i) => Number(`1e${top - TINTS.length + 2 + i}`));
  const legend = TINTS.map((tint, i) => ({
    label: classLabel(bounds[i - 1], bounds[i]),
    colour: `color-mix(in srgb, ${pollutantColour(pollutant)} ${tint}%, ${COLOURS.paper})`,
  }));
  const colourOf = (kt: Value) => (isKey(kt) || kt === 0 ? COLOURS.shade : legend[bisectRight(bounds, kt)]!.colour);
  return {legend, colourOf};
}

const tipOf = ({name, kt}: Emitter) => `${name}: ${isKey(kt) ? "no figure" : formatQuantity(scale(kt, 1000), "t")}`;

/** Draws the borders, and gives a function that colours them. Colouring again is far quicker than drawing again. */
function blankMap(world: World, width: number) {
  const {height, shapes} = outlines(world)(width);
  const map = create("svg").attr("width", width).attr("height", height).attr("stroke-linejoin", "round");
  const countries = map
    .selectAll("path")
    .data(shapes)
    .join("path")
    .attr("d", ({d}) => d)
    .attr("stroke", COLOURS.neutral)
    .attr("stroke-width", 0.25);
  const tips = countries.append("title");
  const outline = map.append("path").attr("fill", "none").attr("stroke", COLOURS.ink).attr("pointer-events", "none");

  function colour(figures: WorldFigures): Element {
    const {chosen = [], pick} = figures;
    const {colourOf} = classesOf(figures);
    const emitters = new Map(figures.emitters.map((each) => [each.code, each]));
    const chosenShapes = shapes.filter(({code}) => chosen.some((each) => each.code === code));
    countries
      .attr("fill", ({code}) => colourOf(emitters.get(code)?.kt ?? "NE"))
      .attr("data-country", ({code}) => (emitters.has(code) ? code : null))
      .on("click", (_, {code}) => emitters.has(code) && pick?.(code));
    tips.text(({code}) => (emitters.has(code) ? tipOf(emitters.get(code)!) : ""));
    outline.attr("d", chosenShapes.map(({d}) => d).join("") || null);
    return map.classed("pickable", Boolean(pick)).node()!;
  }

  return {width, colour};
}

/** The map that is on the page. */
const shownMaps = new WeakMap<World, ReturnType<typeof blankMap>>();

function liveMap(figures: WorldFigures, width: number): Element {
  const {world} = figures;
  if (shownMaps.get(world)?.width !== width) shownMaps.set(world, blankMap(world, width));
  return shownMaps.get(world)!.colour(figures);
}

/** A former state has a figure but no shape. */
function describeBorders({world, emitters}: WorldFigures): string {
  const {geometries} = world.objects.countries as {geometries: {id?: string | number}[]};
  const drawn = new Set(geometries.map(({id}) => id));
  const missing = emitters.filter(({code, kt}) => Number(kt) > 0 && !drawn.has(code)).map(({name}) => name);
  const borders = "Borders: Natural Earth, with Crimea in Ukraine";
  return missing.length ? `${borders}. Not drawn: ${inWords(missing)}` : borders;
}

export function worldMapChart(figures: WorldFigures): Chart {
  const {emitters, year, pick} = figures;
  const {legend} = classesOf(figures);
  const name = pollutantName(figures);
  const method = describeMethod(figures);
  const blank = figures.dataset.kind === "full" ? "None, or no figure" : "Not in the built-in figures";
  return {
    title: `${name} from coal mining in ${year}`,
    subtitle: `The map shows thousands of tonnes (kt), using ${method}.${pick ? " Click a country to choose it." : ""}`,
    source: `${sourceOf(figures)}. ${describeBorders(figures)}`,
    legend: [...legend, {label: blank, colour: COLOURS.shade}],
    live: (width) => liveMap(figures, width),
    plot: (width) => blankMap(figures.world, width).colour(figures),
    table: () => ({
      columns: ["Country", "Code", "Year", "Coal (Mt)", `${name}, ${methodName(figures)} (kt)`, ...BASIS_HEADINGS],
      rows: emitters.map((each) => [
        each.name,
        each.code,
        year,
        each.productionMt,
        each.kt,
        each.basis,
        each.productionBasis,
      ]),
    }),
  };
}
