// A source's dust. Its mass is the one that the source's own page leads with, and only its timing is chosen here.
import {rollups, sum} from "d3-array";
import type {Part, Timing} from "../air/schedule.js";
import {mineParts} from "../methods/ap42/mining/surface-mine.js";
import type {Mine} from "../methods/ap42/mining/surface-mine-inputs.js";
import type {SourceName} from "../methods/ap42/mining/surface-mine-sources.js";
import {LIMITS} from "../methods/screen3/limits.js";
import type {Footprint} from "../methods/screen3/plume.js";
import {published} from "../model/factor.js";
import {formatExact, formatQuantity, significant} from "../model/format.js";
import type {Values} from "../model/input.js";
import {evaluate, POLLUTANTS, type DustSize, type Note} from "../model/model.js";
import {estimated} from "../model/prose.js";
import {isKey, type Value} from "../model/value.js";
import {onlyPm10} from "./cautions.js";
import {HECTARE, hectaresOf} from "./hand-over.js";
import {pileDust, type Recorded} from "./pile-source.js";
import type {Site} from "./site.js";
import {isModelled, readSource, SOURCE_MODELS, type Modelled} from "./source-inputs.js";

export const HOURS_A_YEAR = 8760;

/** The rate in g/s at which some tonnes leave in some hours. */
export const rateOf = (tonnes: number, hours = HOURS_A_YEAR) => (tonnes * 1e6) / (hours * 3600);

export interface SourceDust {
  /** In t a year, before this page's abatement. It is a key where the source has no estimate. */
  readonly yearly: Value;
  /** The most that a pile could give in the windy hours of a weather file, in t a year. */
  readonly atMost?: number;
  readonly parts: readonly Part[];
  /** Whether the pile's surface holds less than the equation gives. */
  readonly isLimited?: boolean;
  /** How the mass came about, and its cautions. */
  explain(): {text: string; notes: Note[]};
}

/** The mine's other sources are machines, which raise dust at a steady rate while they work. */
const MINE_TIMINGS: Partial<Record<SourceName, Timing>> = {
  overburdenHandling: "handling",
  coalHandling: "handling",
  piles: "wind",
  bareGround: "wind",
};

/** The inputs of a source's own page. In the year's view, the sliders for wind and area stand for two of them. */
export function sourceValues(source: Modelled, site: Site): Values {
  const {values} = readSource(source, site.scenario);
  if (site.view === "hour") return values;
  const wind = site.meanWind ?? values.wind!;
  if (source !== "pile" || site.area === null) return {...values, wind};
  return {...values, wind, area: significant(site.area * HECTARE, 12)};
}

/** The source's place on the ground in the year's view. */
export function footprintOf(site: Site): Footprint {
  const {source, height, length, width} = site;
  if (!source) return {height, length, width};
  const own = isModelled(source) ? hectaresOf(source, sourceValues(source, site)) : 0;
  const side = source === "drop" ? 0 : Math.sqrt(HECTARE * (site.area ?? own));
  return {height, length: side, width: side};
}

/** A real mine's mass is PM10, and no limit is set against it. */
export const sizeOf = ({source, limit}: Site): DustSize => (source === "mine" ? "pm10" : LIMITS[limit]!.size);

/** The wind erodes at all hours. */
function partOf(timing: Timing, share: number, {hours}: Site): Part {
  return timing === "wind" ? {timing, share} : {timing, share, hoursADay: Math.min(24, hours / 365)};
}

function partsOfMine(mine: Mine, site: Site): Part[] {
  const masses = rollups(
    mineParts(mine, published),
    (group) => sum(group, ({after}) => Number(after(sizeOf(site)))),
    ({name}) => MINE_TIMINGS[name] ?? "steady",
  ).filter(([, mass]) => mass > 0);
  const total = sum(masses, ([, mass]) => mass);
  return masses.map(([timing, mass]) => partOf(timing, mass / total, site));
}

function periodOf(years: number): string {
  if (Math.abs(years - 1) < 0.015) return "a year";
  const time = years < 2 ? formatQuantity(365 * years, "days") : formatQuantity(years, "years", 2);
  return `the ${time} that your file covers`;
}

function pileSource(values: Values, site: Site, record?: Recorded): SourceDust {
  const dust = pileDust(values as Parameters<typeof pileDust>[0], record);
  return {
    yearly: dust.mass / dust.years,
    atMost: dust.hourly && dust.hourly / dust.years,
    parts: [partOf("wind", 1, site)],
    isLimited: dust.isLimited,
    explain() {
      const {text, notes} = dust.explain(periodOf(dust.years));
      return {text, notes: sizeOf(site) === "pm10" ? notes : [...notes, onlyPm10()]};
    },
  };
}

/** The coal that is handled is that of the whole record, as on the page for handling. */
function workSource(source: Modelled, given: Values, site: Site, offered?: Recorded): SourceDust {
  // A surface mine's own page takes no weather file, so its mass takes none here.
  const record = source === "drop" ? offered : undefined;
  const unused = offered && !record ? " Your file decides where this dust goes, but not how much there is." : "";
  const values = record ? {...given, wind: record.meanWind} : given;
  const years = record?.years ?? 1;
  const size = sizeOf(site);
  const mass = SOURCE_MODELS[source].compute(values, published)[size]!;
  const subject = source === "drop" ? `handling ${formatExact(Number(values.tonnage), "t")} of coal` : "the mine";
  return {
    yearly: isKey(mass) ? mass : mass / years,
    parts: source === "drop" ? [partOf("handling", 1, site)] : partsOfMine(values as Mine, site),
    explain: () => ({
      text: `In a mean wind of ${formatQuantity(Number(values.wind), "m/s", 2)}, ${subject} raises ${estimated(mass)} of dust (${POLLUTANTS[size]}) in ${periodOf(years)}.${unused}`,
      notes: evaluate(SOURCE_MODELS[source], values).notes,
    }),
  };
}

/** The dust of a source with these inputs. */
export function modelledDust(source: Modelled, values: Values, site: Site, record?: Recorded): SourceDust {
  if (source === "pile") return pileSource(values, site, record);
  return workSource(source, values, site, record);
}

/** The source of the year's view. */
export function dustOf(site: Site, record?: Recorded): SourceDust {
  const {source, mass, rate, timing} = site;
  if (isModelled(source)) return modelledDust(source, sourceValues(source, site), site, record);
  const explain = () => ({text: "", notes: []});
  if (source === "mine") return {yearly: mass ?? "NE", parts: [partOf("steady", 1, site)], explain};
  return {yearly: rate / rateOf(1), parts: [{timing, share: 1}], explain};
}
