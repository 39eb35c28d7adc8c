// What the page says of a year.
import {html} from "../../components/dom.js";
import {quantity} from "../../components/results/amount.js";
import {estimates, type Estimate} from "../../components/results/reliability.js";
import {REAL_WEATHER_RANGE} from "../../core/air/cautions.js";
import {enough, type Standard} from "../../core/air/standard.js";
import type {AirWeather} from "../../core/air/weather.js";
import {sizeOf} from "../../core/downwind/source.js";
import type {Answered} from "../../core/downwind/year-text.js";
import {YEAR_OUTPUTS, type Year} from "../../core/downwind/year.js";
import type {Range} from "../../core/model/factor.js";
import {formatExact, formatInterval, formatQuantity} from "../../core/model/format.js";
import {counted} from "../../core/model/prose.js";
import {isKey} from "../../core/model/value.js";
import type {Loaded} from "../wind/shelf.js";

export interface YearView extends Year {
  readonly view: "year";
  readonly file?: Loaded;
  readonly isPrivate: boolean;
}

export const isAnswered = <Y extends Year>(year: Y): year is Y & Answered => year.atHome !== undefined;

const SUBJECTS = {
  pile: "this pile",
  drop: "this coal handling",
  "surface-mine": "this mine",
  mine: "this mine",
  "": "this source",
};

function figure({site, outputs}: Year, name: keyof Year["outputs"]): Estimate {
  const value = outputs[name];
  const output = {...YEAR_OUTPUTS[name], name, value};
  if (name === "neededAbatement" && !isKey(value)) return {...output, value: enough(value), digits: 5};
  const pollutant = name === "mean" || name === "highestDay" ? sizeOf(site) : undefined;
  return {...output, digits: name === "daysOver" ? 3 : 2, pollutant};
}

const roundedDown = (level: number) => (level < 1 ? Math.floor(level * 100) / 100 : Math.floor(level));

/** The figures that apply to this source and this limit. */
export function yearFigures(year: Year): Estimate[] {
  const names = Object.keys(YEAR_OUTPUTS) as (keyof Year["outputs"])[];
  return names.map((name) => figure(year, name)).filter(({value}) => value !== "NA");
}

function describePeriod({isMadeUp, years, days}: AirWeather): string {
  if (isMadeUp) return "In a made-up year";
  if (years === 0) return `In the ${counted(days, "day")} of your file`;
  return years === 1 ? "In your year of weather" : `In your ${formatQuantity(years, "years", 2)} of weather`;
}

function limitClause(year: Answered): HTMLElement | string {
  const {standard, weather} = year.setting;
  const {verdict, daysOver} = year.atHome;
  if (!standard || (standard.period === "year" && verdict === "unknown")) return "";
  if (isKey(daysOver)) return `, and the yearly limit is ${verdict === "met" ? "met" : "exceeded"}`;
  const days = quantity({...figure(year, "daysOver"), digits: daysOver < 100 ? 2 : 3});
  return html`<span>, and the limit is exceeded on ${days}${weather.years > 1 ? " a year" : ""}</span>`;
}

export function yearAnswer(year: Year): HTMLElement {
  if (!isAnswered(year))
    return html`<span data-view="year" data-obstacle=${year.obstacle!.code}>${year.obstacle!.message}</span>`;
  const {source, name} = year.site;
  const subject = (source === "mine" && name) || SUBJECTS[source];
  const adds = source === "mine" ? "could add" : "adds";
  const mean = quantity(figure(year, "mean"), "of dust");
  const worst = quantity(figure(year, "highestDay"));
  return html`<span data-view="year">${describePeriod(year.setting.weather)}, ${subject} ${adds} about ${mean} at the home on average and ${worst} on the worst day${limitClause(year)}.</span>`;
}

function describeAllowance({period, value, allowedDays}: Standard): string {
  const level = formatExact(value, "µg/m³");
  if (period === "year") return `The limit is a yearly mean of ${level}.`;
  if (allowedDays === 0) return `No day may be over ${level}.`;
  return `The limit allows ${counted(allowedDays, "day")} a year over ${level}.`;
}

/** Real air is never clean, so a limit that is met with no background is met only on a condition. */
function describeMargin({site, setting, atHome}: Answered): string {
  if (site.background > 0) return "This home meets it without any abatement.";
  const margin = roundedDown(setting.standard!.value - atHome.deciding);
  return `This home meets it if the background is under ${formatExact(margin, "µg/m³")}.`;
}

/** A pile's mass is that of the mean wind. Where storms could break a limit that it meets, the answer says so. */
function describeDoubt({site, setting, atHome}: Answered): string {
  const {isStripped, atMost, yearly} = setting;
  const {period, value} = setting.standard!;
  if (isStripped && period === "day")
    return "The worst days may be far worse, because this dust may come in a few storms.";
  if (atMost === yearly || site.background + (atHome.deciding * atMost) / yearly <= value) return "";
  return `The published method meets it, but windy hours could raise up to ${formatQuantity(atMost, "t", 2)} of dust a year and break it.`;
}

function describeRemedy(year: Answered): HTMLElement | string {
  const {verdict, neededAbatement} = year.atHome;
  if (neededAbatement === "NA") return "The background alone is over it, so no abatement can meet it.";
  if (isKey(neededAbatement)) {
    if (verdict === "broken")
      return "These days already break it. We need a whole year to say what abatement is enough.";
    return "Part of a year cannot show that it is met.";
  }
  const doubt = verdict === "met" && describeDoubt(year);
  if (doubt) return doubt;
  if (neededAbatement === 0) return describeMargin(year);
  const needed = quantity(figure(year, "neededAbatement"));
  if (verdict === "met") return html`<span>This home meets it, and an abatement of ${needed} is enough.</span>`;
  return html`<span>To meet it, abatement must remove ${needed} of the dust.</span>`;
}

/** What abatement would meet the limit. */
export function remedy(year: Year | undefined): HTMLElement | string {
  if (!year || !isAnswered(year)) return "";
  const {standard} = year.setting;
  if (!standard) return "This is a rough estimate, so we do not say whether a real mine meets a limit.";
  return html`<span>${describeAllowance(standard)} ${describeRemedy(year)}</span>`;
}

const inRealWeather = (value: number): Range => [value * REAL_WEATHER_RANGE[0], value * REAL_WEATHER_RANGE[1]];

/** The year's figures. Those of a made-up year have the range that was measured against real years. */
export function yearEstimates(year: Year | undefined): HTMLElement | string {
  if (!year || !isAnswered(year)) return "";
  const withRange = (each: Estimate) =>
    each.pollutant ? {...each, interval: inRealWeather(Number(each.value))} : each;
  const figures = yearFigures(year);
  return estimates(year.setting.weather.isMadeUp ? figures.map(withRange) : figures, "Likely range in real weather");
}

export function madeUpRange(year: Answered | undefined): string {
  if (!year) return "";
  const {highestDay} = year.atHome;
  const range = formatInterval(inRealWeather(highestDay), "µg/m³", highestDay);
  return `The made-up wind blows equally from all sides. In real weather, the worst day at this distance would be ${range} for 80 % of homes. For a better answer, choose your own file under “Weather”.`;
}
