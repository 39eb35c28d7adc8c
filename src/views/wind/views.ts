// What a page's cells take from a result in real weather.
import {HOUR} from "../../core/model/time.js";
import {formatQuantity} from "../../core/model/format.js";
import {onwardScenario} from "../../core/wind/onward.js";
import {RECORD_MODELS} from "../../core/wind/record-inputs.js";
import {siteOf, type Subject} from "../../core/wind/site.js";
import {sensitivityStep, usualSteps, nextSteps, type NextStep} from "../../components/frame/next-steps.js";
import type {WindView} from "./charts.js";
import type {WeatherResult} from "./explorer.js";

const isSteady = (result?: WeatherResult) => result?.values.climate === "steady";

/**
 * A result for each kind of chart, or undefined where that kind does not apply: `steady` in a steady wind, `weather` in
 * any real wind, and `record` on a weather file. Each has only the kept scenarios that can share its axes.
 */
export function viewsOf(result: WeatherResult) {
  const {weather, scenarios = []} = result;
  const kept = <V>(pick: (view?: WeatherResult) => V) => scenarios.map(({name, view}) => ({name, view: pick(view)}));
  const onSameFile = (view?: WeatherResult) => (view?.weather?.file === weather?.file ? view?.weather : undefined);
  return {
    steady: isSteady(result) ? {...result, scenarios: kept((view) => (isSteady(view) ? view : undefined))} : undefined,
    weather: weather && {...weather, scenarios: kept((view) => view?.weather)},
    record: weather?.file && {...weather, scenarios: kept(onSameFile)},
  };
}

/** The time that a result in real weather covers: "a year", "31 days". */
export function periodOf({file}: WindView): string {
  if (!file) return "a year";
  const {start, end} = file.prepared.readings;
  const hours = (end - start) / HOUR;
  const days = hours / 24;
  if (hours < 48) return formatQuantity(hours, "hours");
  if (days >= 360 && days <= 367) return "a year";
  return days < 730 ? formatQuantity(days, "days") : formatQuantity(days / 365.25, "years", 2);
}

export const WAITING = "Choose a weather file to see the dust in real weather.";

/** The links onward from a page that can run in real weather. `air` leads to the air nearby. */
export function weatherSteps(subject: Subject, result: WeatherResult, air: NextStep) {
  const {weather, values} = result;
  if (isSteady(result)) return nextSteps([air, ...usualSteps(result)]);
  if (!weather) return "";
  const {outcome, file} = weather;
  const onward = onwardScenario(subject, siteOf(values), outcome, file && "The inventory takes");
  const [atMeanWind, ...others] = usualSteps(onward);
  const sensitivity = file ? sensitivityStep(RECORD_MODELS[subject], {...values, windScale: 100}) : atMeanWind!;
  return nextSteps([air, sensitivity, ...others], onward.caveat);
}
