import {noteAbout} from "../../../model/caution.js";
import type {Read} from "../../../model/factor.js";
import {formatExact} from "../../../model/format.js";
import {defineModel, DUST_SIZES, emissions, POLLUTANTS, type DustSize, type Output} from "../../../model/model.js";
import {emissionSentence, percent} from "../../../model/prose.js";
import {SOURCES} from "../../../model/sources.js";
import {added, fraction, math, step, term} from "../../../model/steps.js";
import {validityNote} from "../../../model/validity.js";
import {isKey, scale, sum, type Value} from "../../../model/value.js";
import {drop} from "../drop.js";
import {haulRoad} from "../haul-road.js";
import {mineOperations} from "./operations.js";
import {MINE_INPUTS, type Mine} from "./surface-mine-inputs.js";
import {meanTruckWeight, MINE_SOURCES, SOURCE_NAMES, type SourceName} from "./surface-mine-sources.js";
import {windErosion} from "../wind-erosion.js";

/** The sources that the mine has: each one's run of its method, and its dust in t a year before and after control. */
export function mineParts(mine: Mine, read: Read) {
  return SOURCE_NAMES.filter((name) => mine[MINE_SOURCES[name].activity] !== 0).map((name) => {
    const {label, control, run} = MINE_SOURCES[name];
    const {model, values} = run(mine);
    const before = model.compute(values, read) as Record<DustSize, Value>;
    const after = (size: DustSize) => scale(before[size], 1 - mine[control] / 100);
    return {name, label, model, values, control: mine[control], before, after};
  });
}

const TRUCK_WEIGHT = {...haulRoad.inputs.weight, label: "Mean truck weight"};

const bySource = <T>(entries: [SourceName, T][]) => Object.fromEntries(entries) as Record<SourceName, T>;

export const surfaceMine = defineModel({
  id: "surface-mine",
  title: "A whole surface mine (AP-42)",
  summary: "This adds up one year's dust from the machines, roads, coal handling and piles of a surface mine.",
  sources: [SOURCES.ap42Mining, SOURCES.ap42Roads, SOURCES.ap42Drop, SOURCES.ap42Wind, SOURCES.emepCoal],
  inputs: MINE_INPUTS,
  outputs: {
    ...emissions(...DUST_SIZES),
    uncontrolled: {label: "Dust of the chosen size, without control", unit: "t"},
    ...bySource<Output>(
      SOURCE_NAMES.map((name) => [name, {label: `${MINE_SOURCES[name].label} (dust of the chosen size)`, unit: "t"}]),
    ),
  },
  tables: [mineOperations, haulRoad, drop, windErosion].flatMap(({tables}) => tables),
  ownError:
    "AP-42 does not say how uncertain these equations are. The European EMEP/EEA guidebook says that its own factors for coal dust may be ten times too high or too low.",
  presets: [
    {label: "An example mine", values: {}},
    {label: "With no dust control", values: {roadControl: 0, coalHandlingControl: 0, pileControl: 0}},
    {
      label: "With strong dust control",
      values: {roadControl: 90, coalHandlingControl: 85, pileControl: 90, bareGroundControl: 50},
    },
    {
      label: "On a dry, windy plain",
      values: {wind: 6, fastestWind: 26, wetDays: 35, overburdenMoisture: 2.5, coalMoisture: 6},
    },
    {
      label: "A small mine",
      values: {
        coal: 5e5,
        overburden: 4e6,
        holes: 3000,
        blasts: 50,
        blastArea: 2000,
        draglineVolume: 0,
        overburdenDozerHours: 4000,
        coalDozerHours: 800,
        graderDistance: 8000,
        pileArea: 1,
        bareArea: 30,
        payload: 55,
        emptyWeight: 40,
        coalTrip: 4,
        overburdenTrip: 2,
      },
    },
  ],
  compute(mine, read) {
    const parts = mineParts(mine, read);
    const total = (size: DustSize) => sum(parts.map(({after}) => after(size)));
    return {
      tsp: total("tsp"),
      pm10: total("pm10"),
      pm25: total("pm25"),
      uncontrolled: sum(parts.map(({before}) => before[mine.size])),
      ...bySource<Value>(SOURCE_NAMES.map((name) => [name, "NO"])),
      ...bySource(parts.map(({name, after}) => [name, after(mine.size)])),
    };
  },
  notes(mine, _, read) {
    const ofSources = mineParts(mine, read).flatMap(({label, model, values, before}) => {
      const notes = model.notes?.(values, before, read) ?? [];
      return notes.map((note) => note && noteAbout(label, note));
    });
    return [...ofSources, validityNote("truckWeight", TRUCK_WEIGHT, meanTruckWeight(mine))];
  },
  steps(mine, results, read) {
    const parts = mineParts(mine, read);
    const part = (i: number, size: DustSize) => term(`E_${i + 1}`, parts[i]!.after(size), "t");
    const total = (size: DustSize) => {
      const terms = parts.map((_, i) => part(i, size)).filter(({value}) => !isKey(value));
      return step(
        `${POLLUTANTS[size]}, all sources`,
        term("E", results[size], "t"),
        terms.length ? added(terms) : "No source has an estimate.",
      );
    };
    return [
      ...parts.map(({name, label, model, before, control}, i) => {
        const title = `${label}, ${POLLUTANTS[mine.size]}`;
        const dust = before[mine.size];
        if (isKey(dust)) return step(title, part(i, mine.size), "The method gives no factor for this size of dust.");
        const source = name === "drilling" && mine.size !== "tsp" ? SOURCES.emepCoal : model.sources[0]!;
        const formula = math`${term("B", dust, "t")} × (1 − ${fraction("η", control)})`;
        return step(
          title,
          part(i, mine.size),
          formula,
          `B is the dust without control. It comes from ${source.short}.`,
        );
      }),
      ...DUST_SIZES.map(total),
    ];
  },
  describe: ({coal, overburden, wind, wetDays, roadControl}, {tsp, pm10, pm25}) => [
    "We estimated one year's dust from a surface coal mine with the emission factors of the US Environmental Protection Agency (AP-42).",
    "We added up mining operations (section 11.9), unpaved roads (13.2.2), material handling (13.2.4) and wind erosion (13.2.5).",
    `The mine produced ${formatExact(coal, "t")} of coal and moved ${formatExact(overburden, "t")} of overburden by truck.`,
    `The mean wind speed was ${formatExact(wind, "m/s")}, and ${formatExact(wetDays)} days of the year were wet.`,
    `Control measures removed ${percent(roadControl)} of the road dust.`,
    emissionSentence({tsp, pm10, pm25}),
  ],
});
