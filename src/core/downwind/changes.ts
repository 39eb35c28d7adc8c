// What else changes when the reader picks another source, view or weather file, and the way back to the source's page.
import {LIMITS} from "../methods/screen3/limits.js";
import type {Values} from "../model/input.js";
import {defaultsOf, writeScenario} from "../model/scenario.js";
import {fileNameIn, NO_FILE} from "../wind/file-name.js";
import {handOver, hectaresOf, joinPairs} from "./hand-over.js";
import type {Site} from "./site.js";
import {isModelled, PILE_FORM, readSource, SOURCE_MODELS, type Modelled} from "./source-inputs.js";
import {footprintOf, sourceValues} from "./source.js";

const USUAL_LIMIT = "who-pm10-day";

const inputsOf = (source: Modelled) => (source === "pile" ? PILE_FORM.inputs : SOURCE_MODELS[source].inputs);

/** One source's inputs mean nothing to another, so the new one starts as its own page does. */
function forSource(site: Site, source: string): Values {
  const cleared = {scenario: "", name: "", mass: null, area: null};
  // An example's wind is not that of a real mine.
  if (source === "mine") return {...forView(site, "year"), ...cleared, meanWind: null, view: "year"};
  const needsPm10 = source === "pile" && LIMITS[site.limit]!.size === "pm25";
  const limit = needsPm10 ? USUAL_LIMIT : site.limit;
  if (site.view === "hour" || !isModelled(source)) return {...cleared, limit};
  const model = SOURCE_MODELS[source];
  return {...cleared, limit, ...handOver(model, defaultsOf(model.inputs))};
}

/** The hour measures from the source's centre, and the year from its edge. */
function forView(site: Site, view: string): Values {
  const {source} = site;
  if (view === site.view) return {};
  if (view === "hour") {
    const {length, width} = footprintOf(site);
    const sides = {length: Math.min(20_000, Math.round(length)), width: Math.min(20_000, Math.round(width))};
    const distance = Math.min(50_000, Math.max(1, Math.round(site.fromEdge + sides.length / 2)));
    if (!isModelled(source)) return {...sides, distance};
    const values = sourceValues(source, site);
    return {...sides, distance, wind: values.wind!, scenario: joinPairs(writeScenario(inputsOf(source), values))};
  }
  const fromEdge = site.distance - site.length / 2;
  const limit = site.limit.replace(/peak$/, "day");
  if (!isModelled(source)) return {fromEdge, limit, meanWind: site.meanWind ?? site.wind};
  const {values} = readSource(source, site.scenario);
  const area = source === "surface-mine" ? site.area : null;
  return {fromEdge, limit, meanWind: values.wind!, area: area ?? (hectaresOf(source, values) || null)};
}

/** The changes that follow from those that the reader asked for. */
export function changesWith(site: Site, asked: Readonly<Record<string, unknown>>): Values {
  const isNew = (name: keyof Site) => name in asked && asked[name] !== site[name];
  const leavesFile = site.checksum !== "" && (isNew("checksum") || isNew("climate"));
  return {
    ...(isNew("view") && forView(site, String(asked.view))),
    ...(isNew("source") && forSource(site, String(asked.source))),
    ...(leavesFile && {...NO_FILE, latitude: null, longitude: null, utcOffset: null, sensorHeight: null}),
  };
}

/** The query with which the source's own page shows this source. */
export function sourceQuery(source: Modelled, site: Site): [string, string][] {
  const values = sourceValues(source, site);
  const own = writeScenario(inputsOf(source), values);
  if (site.view === "hour" || site.climate !== "file" || source === "surface-mine")
    return values.interval ? [["climate", "weibull"], ...own] : own;
  const rebuilt = source === "pile" && !values.interval ? values.age : null;
  const weather = {climate: "file", interval: rebuilt, height: site.sensorHeight, ...fileNameIn(site)};
  const given = Object.entries(weather).filter(([, value]) => value);
  return [...own, ...given.map(([name, value]): [string, string] => [name, String(value)])];
}
