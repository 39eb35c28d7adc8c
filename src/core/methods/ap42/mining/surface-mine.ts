import type {Read} from "../../../model/factor.js";
import {formatQuantity} from "../../../model/format.js";
import {
  defineModel,
  DUST_SIZES,
  emissions,
  POLLUTANTS,
  type DustSize,
  type Note,
  type Output,
} from "../../../model/model.js";
import {SOURCES} from "../../../model/sources.js";
import {added, fraction, math, step, term} from "../../../model/steps.js";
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

const bySource = <T>(entries: [SourceName, T][]) => Object.fromEntries(entries) as Record<SourceName, T>;

export const surfaceMine = defineModel({
  id: "surface-mine",
  title: "A whole surface mine (AP-42)",
  summary: "A year's dust from a mine's operations, haul roads, handling and piles, source by source.",
  sources: [SOURCES.ap42Mining, SOURCES.ap42Roads, SOURCES.ap42Drop, SOURCES.ap42Wind, SOURCES.emepCoal],
  inputs: MINE_INPUTS,
  outputs: {
    ...emissions(...DUST_SIZES),
    uncontrolled: {label: "Chosen size, before control", unit: "t"},
    ...bySource<Output>(
      SOURCE_NAMES.map((name) => [name, {label: `${MINE_SOURCES[name].label}, chosen size`, unit: "t"}]),
    ),
  },
  tables: [mineOperations, haulRoad, drop, windErosion].flatMap(({tables}) => tables),
  ownError:
    "AP-42 gives these equations no interval. EMEP/EEA puts its own Tier 2 factors for coal dust within a factor of ten.",
  presets: [
    {label: "A made-up 4 Mt mine", values: {}},
    {label: "With no control", values: {roadControl: 0, coalHandlingControl: 0, pileControl: 0}},
    {
      label: "With strong control",
      values: {roadControl: 90, coalHandlingControl: 85, pileControl: 90, bareGroundControl: 50},
    },
    {
      label: "On a dry steppe",
      values: {wind: 6, fastestWind: 26, wetDays: 35, overburdenMoisture: 2.5, coalMoisture: 6},
    },
    {
      label: "A small pit",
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
    const weight = meanTruckWeight(mine);
    const {range, beyond} = haulRoad.inputs.weight.valid!;
    return [
      ...mineParts(mine, read).flatMap(({label, model, values, before}) =>
        (model.notes?.(values, before, read) ?? []).map(
          (note): Note | false => note && {...note, message: `${label}. ${note.message}`},
        ),
      ),
      (weight < range[0] || weight > range[1]) && {
        code: "outside-validity",
        message: `The mean truck weight of ${formatQuantity(weight, "t")} is outside ${range.join("–")} t. ${beyond}`,
      },
    ];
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
        const [title, dust] = [`${label}, ${POLLUTANTS[mine.size]}`, before[mine.size]];
        if (isKey(dust)) return step(title, part(i, mine.size), "The method gives no factor for this size.");
        const source = name === "drilling" && mine.size !== "tsp" ? SOURCES.emepCoal : model.sources[0]!;
        const formula = math`${term("B", dust, "t")} × (1 − ${fraction("η", control)})`;
        return step(title, part(i, mine.size), formula, `B is the dust before control, by ${source.short}.`);
      }),
      ...DUST_SIZES.map(total),
    ];
  },
});
