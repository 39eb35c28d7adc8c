// What a source adds to the air at one home, over a year of weather.
import {HOUR} from "../model/time.js";
import {dispersion, type Added} from "../air/dispersion.js";
import {AIR_INPUTS, USUAL_WIND} from "../air/inputs.js";
import {distanceFromCentre, FARTHEST_HOME, NEAREST_HOME} from "../air/place.js";
import {plumeTables} from "../air/plume-table.js";
import {assess, figureOf, standardOf, statisticOf} from "../air/standard.js";
import type {Assessment, Standard, Statistic} from "../air/standard.js";
import {airNotes, flawOf, missingPlace, weatherFor, type AirWeather} from "../air/weather.js";
import {windAt10m} from "../methods/ap42/erosion-potential.js";
import {pile} from "../methods/pile/erosion.js";
import type {PileValues} from "../methods/pile/inputs.js";
import {receptorAt, type Receptor} from "../methods/screen3/any-direction.js";
import type {Footprint} from "../methods/screen3/plume.js";
import type {Note} from "../model/caution.js";
import {published} from "../model/factor.js";
import {gatherNotes} from "../model/notes.js";
import {Recent} from "../model/recent.js";
import {isKey, type Value} from "../model/value.js";
import type {WindRecord} from "../wind/record.js";
import type {Weather} from "../wind/simulation.js";
import * as cautions from "./cautions.js";
import type {FieldRequest} from "./field.js";
import type {Recorded} from "./pile-source.js";
import type {Site} from "./site.js";
import {isModelled} from "./source-inputs.js";
import {dustOf, footprintOf, HOURS_A_YEAR, rateOf, sizeOf, sourceValues} from "./source.js";

/** A weather file that has been read. Its `id` stands for its content and for how it was read. */
export interface WeatherFile extends Weather {
  readonly id: string;
  readonly record: WindRecord;
  readonly remarks: readonly Note[];
}

/** The source in its weather: all that does not depend on where the home is. */
export interface Setting {
  readonly weather: AirWeather;
  /** Why the reader's file could not be run, where that is so. */
  readonly flaw?: Note;
  readonly footprint: Footprint;
  /** In t a year before this page's abatement, with how that came about. */
  readonly yearly: number;
  readonly sourceText: string;
  /** In t a year, if a file's windy hours raise all that they can. */
  readonly atMost: number;
  /** Whether the wind removes all that a pile's surface holds. */
  readonly isStripped: boolean;
  /** The mean rate after abatement, in g/s. */
  readonly rate: number;
  /** No limit is set against a real mine. */
  readonly standard?: Standard;
  readonly statistic: Statistic;
  /** What the map is worked out from. */
  readonly request: FieldRequest;
  readonly home: Receptor;
}

export interface AtHome extends Assessment {
  /** What 1 g/s adds. */
  readonly added: Added;
  /** The figure that the limit is set against, in µg/m³ and without the background. */
  readonly deciding: number;
}

export const YEAR_OUTPUTS = {
  mean: {label: "Dust added on average", unit: "µg/m³"},
  highestDay: {label: "Dust added on the worst day", unit: "µg/m³"},
  daysOver: {label: "Days over the limit", unit: "days"},
  neededAbatement: {label: "Abatement needed", unit: "%"},
  yearlyMass: {label: "Dust from the source, before abatement", unit: "t/yr"},
};

export interface Year {
  readonly site: Site;
  readonly notes: readonly Note[];
  readonly outputs: Readonly<Record<keyof typeof YEAR_OUTPUTS, Value>>;
  readonly setting?: Setting;
  readonly atHome?: AtHome;
  /** Why there is no result at the home. */
  readonly obstacle?: Note;
}

const NO_OUTPUTS = {yearlyMass: "NE", mean: "NE", highestDay: "NE", daysOver: "NE", neededAbatement: "NE"} as const;

// A slider changes only one stage of the work, so the others are remembered for this scenario and for the kept ones.
const flaws = new Recent<Note | undefined>(6);
const weathers = new Recent<AirWeather>(6);
const sources = new Recent<ReturnType<typeof sourceOf>>(6);
const tables = new Recent<ReturnType<typeof plumeTables>>(6);
const dispersions = new Recent<ReturnType<typeof dispersion>>(6);
const homes = new Recent<Added>(12);

export const withoutResult = (site: Site, obstacle: Note): Year => ({site, obstacle, notes: [], outputs: NO_OUTPUTS});

const flawIn = (file: WeatherFile) => flaws.get(file.id, () => flawOf(file.record));

/** What the reader must still say about a file's station. A file that cannot be run needs no place. */
function placeQuestions(site: Site, file: WeatherFile) {
  return flawIn(file) ? [] : missingPlace(file.record, {...site, wind: null});
}

function meanWindOf(site: Site): number {
  if (isModelled(site.source)) return Number(sourceValues(site.source, site).wind);
  return site.meanWind ?? USUAL_WIND;
}

/** A file that cannot be run gives way to a whole year, so a short one gives the source only its mean wind. */
function sourceOf(site: Site, file?: WeatherFile) {
  const height = site.sensorHeight ?? file?.height ?? null;
  const record: Recorded | undefined = file && {
    prepared: file.prepared,
    height,
    years: file.prepared.readings.covered / HOUR / HOURS_A_YEAR,
    meanWind: windAt10m(file.prepared.mean, height ?? 10),
  };
  const isTooShort = file && flawIn(file) && record!.years < 0.95 && site.source !== "surface-mine";
  const dust = isTooShort ? dustOf({...site, meanWind: record!.meanWind}) : dustOf(site, record);
  return {...dust, ...dust.explain(), footprint: footprintOf(site), wind: record?.meanWind ?? meanWindOf(site)};
}

/** A pile whose method gives nothing is not a pile that raises no dust. */
function faultOfPile(site: Site, wind: number): Note | undefined {
  const values = sourceValues("pile", site);
  const {m0} = pile.compute({...(values as PileValues), wind}, published);
  return m0 === 0 ? cautions.tooLightForPile({wind}) : undefined;
}

function faultOfSource(site: Site, {yearly, footprint, wind}: ReturnType<typeof sourceOf>): Note | undefined {
  if (isKey(yearly)) return site.source === "mine" ? cautions.needsMass() : cautions.noEstimate();
  if (site.source === "mine" && !site.area) return cautions.needsArea({name: site.name || "this mine"});
  if (Math.hypot(footprint.length, footprint.width) / 2 >= FARTHEST_HOME) return cautions.sourceTooLarge();
  return site.source === "pile" && yearly === 0 ? faultOfPile(site, wind) : undefined;
}

function faultOfWeather(site: Site, file?: WeatherFile): Note | undefined {
  if (file) return placeQuestions(site, file).length ? cautions.needsPlace() : undefined;
  if (site.source === "mine" && site.meanWind === null) return cautions.needsWind();
  const [least, most] = AIR_INPUTS.wind.limits;
  const wind = meanWindOf(site);
  return wind < least || wind > most ? cautions.windOutOfRange({least, most}) : undefined;
}

function faultOfHome({fromEdge}: Site, {east, north}: Receptor): Note | undefined {
  if (fromEdge < NEAREST_HOME) return cautions.homeInside();
  return Math.hypot(east, north) > FARTHEST_HOME + 1e-6 ? cautions.homeTooFar() : undefined;
}

function assessHome(site: Site, {request, weather, footprint, home, rate, yearly, statistic}: Setting): AtHome {
  const run = [request.weather, footprint, request.parts];
  const tableAt = tables.get(footprint, () => plumeTables(footprint));
  const addedAt = dispersions.get(run, () => dispersion(weather, footprint, request.parts, tableAt));
  const added = homes.get([run, home], () => addedAt(home));
  const conditions = {background: site.background, standard: standardOf(site.limit), years: weather.years};
  const atHome = {...assess(added, {...conditions, rate}), added, deciding: rate * figureOf(added, statistic)};
  if (site.source === "mine") return {...atHome, verdict: "unknown", daysOver: "NA", neededAbatement: "NA"};
  // The abatement that is needed is the one to put on the slider, so it counts from none.
  return {...atHome, neededAbatement: assess(added, {...conditions, rate: rateOf(yearly)}).neededAbatement};
}

function settingOf(site: Site, source: ReturnType<typeof sourceOf>, file?: WeatherFile): Setting {
  const {footprint, parts} = source;
  const {latitude, longitude, utcOffset, sensorHeight, bearing, fromEdge} = site;
  const settings = {file: file?.id, wind: file ? null : source.wind, latitude, longitude, utcOffset, sensorHeight};
  const weather = weathers.get(settings, () => weatherFor(file?.record, settings));
  const standard = site.source === "mine" ? undefined : standardOf(site.limit);
  const statistic = standard ? statisticOf(standard, weather.years) : 0;
  const yearly = Number(source.yearly);
  return {
    weather,
    flaw: file && flawIn(file),
    footprint,
    yearly,
    sourceText: source.text,
    atMost: Math.max(yearly, source.atMost ?? 0),
    isStripped: source.isLimited === true,
    rate: rateOf(yearly) * (1 - site.abatement / 100),
    standard,
    statistic,
    request: {weather: settings, footprint, parts, statistic},
    home: receptorAt(bearing, distanceFromCentre(footprint, bearing, fromEdge)),
  };
}

function notesOn(site: Site, setting: Setting, ofSource: readonly Note[], file?: WeatherFile) {
  const {weather, request, standard, isStripped, yearly, atMost} = setting;
  const ofAir = airNotes(weather, {
    isSteady: request.parts.some(({timing}) => timing === "steady"),
    limit: standard ? site.limit : "",
    isBackgroundOver: standard !== undefined && site.background > standard.value,
  });
  const ofMine = standard ? [] : [cautions.namedMine()];
  const ofPile = site.source === "pile" ? [cautions.erosionOnly()] : [];
  const ofSurface = isStripped ? [cautions.strippedSurface()] : [];
  const ofStorms = atMost > 2 * yearly ? [cautions.windyHours({yearly, atMost})] : [];
  return gatherNotes([
    {notes: [...ofMine, ...ofSurface, ...ofStorms, ...ofAir, ...ofPile, ...(file?.remarks ?? [])]},
    {about: "The source", notes: ofSource},
  ]);
}

/** With no file, the year is made up. */
export function yearOf(site: Site, file?: WeatherFile): Year {
  const {source: kind, scenario, area, meanWind, rate, timing, mass, hours, height, length, width, sensorHeight} = site;
  const from = [kind, scenario, area, meanWind, rate, timing, mass, hours, height, length, width, sensorHeight];
  const source = sources.get([from, sizeOf(site), file?.id], () => sourceOf(site, file));
  const fault = faultOfSource(site, source) ?? faultOfWeather(site, file);
  if (fault) return withoutResult(site, fault);
  const setting = settingOf(site, source, file);
  const year = {site, setting, notes: notesOn(site, setting, source.notes, file)};
  const obstacle = faultOfHome(site, setting.home);
  if (obstacle) return {...year, obstacle, outputs: {...NO_OUTPUTS, yearlyMass: setting.yearly}};
  const atHome = assessHome(site, setting);
  const {mean, highestDay, daysOver, neededAbatement} = atHome;
  return {...year, atHome, outputs: {yearlyMass: setting.yearly, mean, highestDay, daysOver, neededAbatement}};
}
