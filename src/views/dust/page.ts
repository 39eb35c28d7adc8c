import {formatExact, formatTonnes} from "../../core/model/format.js";
import {drop} from "../../core/methods/ap42/drop.js";
import {html} from "../../components/dom.js";
import {WIND_AND_MOISTURE} from "../../components/inputs/assumed-spread.js";
import {amount} from "../../components/results/amount.js";
import {airStep} from "../downwind/link.js";
import {WeatherExplorer, type WeatherResult} from "../wind/explorer.js";
import {WAITING, weatherSteps} from "../wind/views.js";
import type {DropView} from "./charts.js";

export const handling = new WeatherExplorer({
  model: drop,
  subject: "handling",
  first: ["wind", "moisture", "tonnage", "drops", "abatement", "climate"],
  headline: ["pm10", "tsp", "pm25"],
  spreads: WIND_AND_MOISTURE.spreads,
});

export function answer(result: DropView & WeatherResult): HTMLElement | string {
  const {tonnage, drops, climate} = result.values;
  if (climate !== "steady" && !result.weather) return WAITING;
  const times = drops === 1 ? "once" : formatExact(drops, "times");
  return html`<span>Dropping ${formatTonnes(tonnage)} of coal ${times} raises about ${amount(result, "pm10", "of fine dust")} (PM10).</span>`;
}

export const onward = (result: WeatherResult) => weatherSteps("handling", result, airStep(result));
