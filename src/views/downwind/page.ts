// The page "Air nearby": its inputs, and its result in either view.
import {html, pageUrl} from "../../components/dom.js";
import {controls} from "../../components/frame/controls.js";
import {nextSteps, usualSteps} from "../../components/frame/next-steps.js";
import {boundControl} from "../../components/inputs/store-form.js";
import type {Estimate} from "../../components/results/reliability.js";
import {lasting} from "../../components/state/lasting.js";
import {EMBED, queryOf} from "../../components/state/link.js";
import {Store} from "../../components/state/store.js";
import {PLACE_NAMES} from "../../core/air/weather.js";
import {needsFile, needsPlace, readingFile} from "../../core/downwind/cautions.js";
import {changesWith, sourceQuery} from "../../core/downwind/changes.js";
import {SITE_FORM, usesFile, type Site} from "../../core/downwind/site.js";
import {isModelled, SOURCE_PAGES} from "../../core/downwind/source-inputs.js";
import {citableYear, type Answered} from "../../core/downwind/year-text.js";
import {withoutResult, yearOf, type WeatherFile, type Year} from "../../core/downwind/year.js";
import type {Citable} from "../../core/model/methods-text.js";
import {describeWeather} from "../../core/wind/description.js";
import {absentFile, PageFiles} from "../wind/page-files.js";
import {isLoaded, type Loaded} from "../wind/shelf.js";
import {citableHour, hourAnswer, hourFigures, hourOf, type Hour} from "./hour.js";
import {isAnswered, yearAnswer, yearFigures, type YearView} from "./year.js";

class SiteStore extends Store<typeof SITE_FORM.inputs> {
  override set(raw: Readonly<Record<string, unknown>>, dragging?: boolean) {
    return super.set({...changesWith(this.value, raw), ...raw}, dragging);
  }
}

/** A released embed gives its chart's number. It shows one hour, even where it names no input. */
const isReleasedEmbed = /^\d+$/.test(new URLSearchParams(location.search).get(EMBED) ?? "");

export const air = new SiteStore({
  ...SITE_FORM,
  opening: isReleasedEmbed ? undefined : {view: "year", source: "pile", area: 1, meanWind: 5, fromEdge: 150},
  // prettier-ignore
  first: ["source", "area", "mass", "rate", "fromEdge", "bearing", "distance", "meanWind", "wind", "stability", "conversion", "background", "abatement", "limit", "climate", "view"],
});

const files = new PageFiles(air, {usesFile, toFile: {view: "year", climate: "file"}, forAir: true});

/** The file's name has no controls, and those for its station stand beside it. */
export function airControls() {
  const elsewhere = ["file", "checksum", "answers", ...PLACE_NAMES];
  return controls(air, {own: Object.fromEntries(elsewhere.map((name) => [name, null]))});
}

function weatherFileOf({name, read, prepared, height}: Loaded): WeatherFile {
  const id = `${name.checksum} ${name.answers}`;
  return {id, record: read.record, remarks: [...read.remarks, ...read.airRemarks], prepared, height};
}

function yearViewOf(site: Site): YearView {
  const found = files.find(site);
  const withView = (year: Year, file?: Loaded): YearView => ({...year, view: "year", file, isPrivate: Boolean(file)});
  if (!found) return withView(yearOf(site));
  if (isLoaded(found)) return withView(yearOf(site, weatherFileOf(found)), found);
  if (found === "reading") return withView(withoutResult(site, readingFile()));
  const name = files.nameFor(site);
  return withView(withoutResult(site, name.checksum ? absentFile(name) : needsFile()));
}

type OneResult = Hour | YearView;

const resultOf = (site: Site): OneResult => (site.view === "hour" ? hourOf(site) : yearViewOf(site));

export const exploreAir = (site: Site) => ({...resultOf(site), scenarios: air.kept(resultOf)});

type Explored = ReturnType<typeof exploreAir>;

/** The result where it is of a kind, with only the kept scenarios of that kind, which can share its charts. */
function only<V extends OneResult>(result: Explored, isOfKind: (each: OneResult) => each is V) {
  const scenarios = result.scenarios.map(({name, view}) => ({name, view: isOfKind(view) ? view : undefined}));
  return isOfKind(result) ? {...result, scenarios} : undefined;
}

/** A result for each kind of cell, or undefined where that kind does not apply. */
export function viewsOf(result: Explored) {
  const answered = only(result, (each): each is YearView & Answered => each.view === "year" && isAnswered(each));
  const isMadeUp = answered?.setting.weather.isMadeUp;
  return {
    hour: only(result, (each) => each.view === "hour"),
    year: only(result, (each) => each.view === "year"),
    madeUp: isMadeUp ? answered : undefined,
    real: isMadeUp ? undefined : answered,
  };
}

export const answer = (result: OneResult) => (result.view === "hour" ? hourAnswer(result) : yearAnswer(result));

export function keptFigures(result: OneResult): Estimate[] {
  return result.view === "hour" ? hourFigures(result) : yearFigures(result);
}

export const fileBox = () => files.inCell();

const placeControls = PLACE_NAMES.map((name) => ({name, element: html`<div>${boundControl(air, name)}</div>`}));

const placeBox = html<HTMLDetailsElement>`<details class="question place">
  <summary>Where was this weather measured?</summary>
  <p>We need the place and its time zone to know how high the sun is. West and south are negative.</p>
  <div class="controls">${placeControls.map(({element}) => element)}</div>
</details>`;

/** Says why a file could not be run, or asks what it leaves open about its station. */
export function fileQuestions(year: YearView | undefined): HTMLElement | string {
  if (!year?.file) return "";
  const {site, file, setting} = year;
  if (setting?.flaw) return html`<div class="problem" role="alert">${setting.flaw.message}</div>`;
  if (year.obstacle?.code === needsPlace().code) placeBox.open = true;
  const {station} = file.read.record;
  for (const {name, element} of placeControls) element.hidden = station?.[name] !== undefined && site[name] === null;
  return placeControls.every(({element}) => element.hidden) ? "" : lasting(placeBox);
}

/** Sensitivity would hold a source's rate fixed while the wind varies, so only a typed rate is offered there. */
export function onward(result: OneResult): HTMLElement | string {
  const {site} = result;
  if (isModelled(site.source)) {
    const href = pageUrl(SOURCE_PAGES[site.source], queryOf(sourceQuery(site.source, site)));
    return nextSteps([{label: "Change the source", href}]);
  }
  return result.view === "hour" ? nextSteps(usualSteps(result)) : "";
}

export function cite(): Citable | undefined {
  const result = resultOf(air.value);
  if (result.view === "hour") return citableHour(result);
  if (!isAnswered(result)) return undefined;
  const {file} = result;
  return citableYear(result, file && describeWeather(file.name, file.summary));
}
