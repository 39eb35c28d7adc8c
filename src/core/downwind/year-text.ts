// A year's result as worked steps, and as the methods paragraph of a paper.
import {figureOf, type Statistic} from "../air/standard.js";
import type {Footprint} from "../methods/screen3/plume.js";
import {formatExact, formatQuantity} from "../model/format.js";
import {kept} from "../model/lists.js";
import type {Citable} from "../model/methods-text.js";
import {counted, percent} from "../model/prose.js";
import {SOURCES, type Source} from "../model/sources.js";
import {fraction, math, step, term, type Step} from "../model/steps.js";
import {isKey} from "../model/value.js";
import type {Site} from "./site.js";
import {isModelled, SOURCE_MODELS} from "./source-inputs.js";
import {HOURS_A_YEAR, rateOf} from "./source.js";
import type {AtHome, Setting, Year} from "./year.js";

/** A year that has a result at the home. */
export type Answered = Year & {readonly setting: Setting; readonly atHome: AtHome};

const ORDINALS = new Intl.PluralRules("en", {type: "ordinal"});
const ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = {one: "st", two: "nd", few: "rd"};

/** "on average", "on the worst day", "on the 4th worst day". */
export function describeStatistic(statistic: Statistic): string {
  if (statistic === "mean") return "on average";
  const rank = statistic + 1;
  return rank === 1 ? "on the worst day" : `on the ${rank}${ENDINGS[ORDINALS.select(rank)] ?? "th"} worst day`;
}

const TIMINGS = {
  steady: "We assume that the dust leaves at a steady rate while work goes on.",
  handling: "We divide the dust from handling among the hours in proportion to the wind speed to the power 1.3.",
  wind: "We divide the dust from wind erosion among the hours in proportion to the cube of the wind speed.",
};

const describeTiming = ({request}: Setting) => request.parts.map(({timing}) => TIMINGS[timing]).join(" ");

function describeMass({source}: Site, {sourceText, weather}: Setting): string {
  const scaled = weather.years === 0 ? " We write that as a rate for one year, but we use it only for these days." : "";
  if (sourceText) return sourceText + scaled;
  return source ? "This is the figure under “Dust in a year”." : "This is your dust rate, kept up for 365 days.";
}

function limitSteps({site, setting, atHome}: Answered): (Step | false)[] {
  const {standard, statistic, yearly} = setting;
  const {neededAbatement, added} = atHome;
  if (!standard || isKey(neededAbatement)) return [];
  const room = term("R", standard.value - site.background, "µg/m³");
  const deciding = term("C_0", rateOf(yearly) * figureOf(added, statistic), "µg/m³");
  const allowed = `The limit allows ${counted(standard.allowedDays, "day")} over it in a year, so this day decides.`;
  return [
    step(
      "Room under the limit",
      room,
      math`${term("L", standard.value, "µg/m³")} − ${term("B", site.background, "µg/m³")}`,
      "L is the limit, and B is the background dust.",
    ),
    step(
      `Dust added ${describeStatistic(statistic)}, with no abatement`,
      deciding,
      math`${term("Q_0", rateOf(yearly), "g/s")} × ${term("χ", figureOf(added, statistic))}`,
      standard.allowedDays ? allowed : undefined,
    ),
    neededAbatement > 0 &&
      step("Abatement needed", term("η", neededAbatement, "%"), math`100 × (1 − ${room} / ${deciding})`),
  ];
}

export function yearSteps(year: Answered): Step[] {
  const {site, setting, atHome} = year;
  const mass = term("M", setting.yearly, "t/yr");
  const unabated = term("Q_0", rateOf(setting.yearly), "g/s");
  const rate = term("Q", setting.rate, "g/s");
  const perGram = "µg/m³ per g/s";
  const mean = term("χ_mean", atHome.added.mean, perGram);
  const day = term("χ_day", atHome.added.ranked[0]!, perGram);
  const turned = setting.weather.isMadeUp
    ? " We repeat this with the wind directions rotated by many angles, and take the median result."
    : "";
  return kept([
    step("Dust from the source", mass, describeMass(site, setting)),
    step("Mean dust rate", unabated, math`${mass} × 1000000 / (${HOURS_A_YEAR} × 3600)`),
    step("Mean dust rate after abatement", rate, math`${unabated} × (1 − ${fraction("η", site.abatement)})`),
    step(
      "Mean concentration from a source of 1 g/s",
      mean,
      `For each hour, we work out the plume with that hour’s wind and stability, as the view of one hour shows. In most hours it misses the home. We then average all the hours. ${describeTiming(setting)}`,
    ),
    step(
      "Worst day from a source of 1 g/s",
      day,
      `We average the hours of each day, and take the highest day.${turned}`,
    ),
    step("Dust added on average", term("C_mean", atHome.mean, "µg/m³"), math`${rate} × ${mean}`),
    step("Dust added on the worst day", term("C_day", atHome.highestDay, "µg/m³"), math`${rate} × ${day}`),
    ...limitSteps(year),
  ]);
}

export function yearSources({site, setting}: Answered): Source[] {
  const ofSource = isModelled(site.source) ? SOURCE_MODELS[site.source].sources : [];
  const ofLimit = setting.standard ? [SOURCES.airLimits] : [];
  return [SOURCES.screen3, SOURCES.pcrammet, SOURCES.aermod, ...ofSource, ...ofLimit];
}

function describeFootprint({length, width, height}: Footprint): string {
  const sides = `an area of ${formatQuantity(length, "m")} by ${formatQuantity(width, "m")}`;
  return `${length || width ? sides : "a point"} at a height of ${formatExact(height, "m")}`;
}

function describeLimit({site, setting: {standard, weather}, atHome}: Answered): string | false {
  if (!standard) return false;
  const against = `With a background of ${formatExact(site.background, "µg/m³")}, the limit of ${formatExact(standard.value, "µg/m³")} (${standard.label})`;
  if (!isKey(atHome.daysOver)) {
    const period = weather.years ? "a year" : `of the ${formatExact(weather.days)} that the record covers`;
    return `${against} was exceeded on ${formatQuantity(atHome.daysOver, "days")} ${period}.`;
  }
  const verdicts = {met: "was met", broken: "was exceeded", unknown: "could not be judged from part of a year"};
  return `${against} ${verdicts[atHome.verdict]}.`;
}

/** `record` describes the reader's weather file, where it was run. */
export function citableYear(year: Answered, record?: string): Citable {
  const {site, setting, atHome, notes} = year;
  const level = (value: number) => formatQuantity(value, "µg/m³", 2);
  const madeUp = `a synthetic year with a mean wind of ${formatQuantity(setting.weather.meanWind, "m/s")} and no prevailing direction`;
  const direction = setting.weather.isMadeUp ? "" : ` on a bearing of ${formatExact(site.bearing)}°`;
  const method = kept([
    "We ran the Gaussian plume of the US Environmental Protection Agency's SCREEN3 model for every hour, with Turner's stability classes, for flat rural ground with no settling.",
    `The weather was ${setting.weather.isMadeUp ? madeUp : record!}.`,
    setting.sourceText !== "" && setting.sourceText,
    site.abatement > 0 && `We assumed that further control measures removed ${percent(site.abatement)} of the dust.`,
    `The source was ${describeFootprint(setting.footprint)}, with a mean rate of ${formatQuantity(setting.rate, "g/s", 2)}.`,
    describeTiming(setting),
    `At ${formatExact(site.fromEdge, "m")} from its edge${direction}, it added ${level(atHome.mean)} on average and ${level(atHome.highestDay)} on the worst day.`,
    describeLimit(year),
  ]);
  return {method, notes, sources: yearSources(year)};
}
