import {published} from "../../core/model/factor.js";
import {formatExact, formatNumber, formatQuantity} from "../../core/model/format.js";
import {pile as model} from "../../core/methods/pile/erosion.js";
import {layerDust, PILE, SURFACE_LAYER} from "../../core/methods/pile/factors.js";
import {html} from "../../components/dom.js";
import {WIND_AND_MOISTURE} from "../../components/inputs/assumed-spread.js";
import {amount} from "../../components/results/amount.js";
import {airStep} from "../downwind/link.js";
import type {WindView} from "../wind/charts.js";
import {WeatherExplorer, type WeatherResult} from "../wind/explorer.js";
import {periodOf, WAITING, weatherSteps} from "../wind/views.js";
import {factorsOf, type PileView} from "./charts.js";

export const pile = new WeatherExplorer({
  model,
  subject: "pile",
  first: ["wind", "moisture", "age", "interval", "area", "abatement", "fenced", "rolled", "climate"],
  headline: ["dustMass", "groundMass", "erosionRate"],
  spreads: WIND_AND_MOISTURE.spreads,
  steadyInputs: ({interval}, {designWind}) => ({age: interval!, designWind, reading: "corrected"}),
  totals({dust}) {
    const dustMass = dust.pile.atMeanWind;
    const erodedMass = dustMass / published(PILE.of.airborne);
    return {dustMass, erodedMass, groundMass: erodedMass - dustMass};
  },
});

const rough = (value: number, unit: string) => formatQuantity(value, unit, 2);

/** The equation has no limit of supply, so the answer says where it passes the `held` tonnes of dust. */
function dustIn(result: PileView, period: string, held: number, pile = "This pile"): HTMLElement {
  const dust = amount(result, "dustMass", "of dust");
  if (result.outputs.dustMass <= held) return html`<span>${pile} puts about ${dust} into the air in ${period}.</span>`;
  return html`<span>The equation gives ${dust} in ${period}, but the pile’s surface holds only about ${rough(held, "t")}.</span>`;
}

function answerInWeather(result: PileView & WeatherResult, weather: WindView): HTMLElement {
  const {dust, layer, meanWind} = weather.outcome;
  const rebuilt =
    layer.formings > 1
      ? `Rebuilt every ${formatExact(result.values.interval as number, "months")}, this pile`
      : undefined;
  if (dust.pile.atMeanWind > 0 || dust.pile.pm10 === 0)
    return dustIn(result, periodOf(weather), layer.formings * layer.pm10, rebuilt);
  return html`<span>The method gives ${amount(result, "dustMass")}, because the mean wind is only ${rough(meanWind, "m/s")}.
    Windy hours could raise up to ${rough(dust.pile.pm10, "t")} of dust.</span>`;
}

export function answer(result: PileView & WeatherResult): HTMLElement | string {
  if (result.weather) return answerInWeather(result, result.weather);
  if (result.values.climate !== "steady") return WAITING;
  const {wind, age, area} = result.values;
  if (result.outputs.m0 > 0) return dustIn(result, formatExact(age, "months"), layerDust(area, published));
  return html`<span>A wind of ${formatExact(wind, "m/s")} is too light to move coal, so the pile gives ${amount(result, "dustMass", "of dust")}.</span>`;
}

/** Where the eroded coal goes, unless the equation takes more than the surface holds. */
export function fate(result: PileView & WeatherResult): HTMLElement | string {
  if (!result.weather && result.values.climate !== "steady") return "";
  const eroded = amount(result, "erodedMass", "of coal");
  const held = (result.weather?.outcome.layer.formings ?? 1) * result.values.area * SURFACE_LAYER;
  if (result.outputs.erodedMass > held)
    return html`<span>The equation removes ${eroded}, which cannot be true, because the surface holds only about ${rough(held, "t")}.</span>`;
  return html`<span>The wind takes ${eroded} from this pile. Of that, ${amount(result, "groundMass")} settles nearby,
    and the rest stays in the air as dust that is finer than 10 µm (PM10).</span>`;
}

/** The method's equation as a row of tiles. A factor that cuts the erosion stands out. */
export function factorRow(result: PileView | undefined): HTMLElement | string {
  if (!result) return "";
  const {values, outputs} = result;
  const tile = (sign: string, value: string, label: string, acts = false) =>
    html`<li class=${acts ? "acts" : null}><i>${sign}</i><span><b>${value}</b> ${label}</span></li>`;
  const factors = factorsOf(result).slice(0, values.abatement ? undefined : -1);
  return html`<ol class="factors" aria-label="The erosion rate, factor by factor">
    ${tile("", rough(outputs.m0 * values.area, "g/s"), "Fresh, dry coal")}
    ${factors.map(({label, factor}) => tile("×", formatNumber(factor, 2), label, factor < 1))}
    ${tile("=", rough(outputs.erosionRate, "g/s"), "Coal lost now")}
  </ol>`;
}

export const onward = (result: WeatherResult) => weatherSteps("pile", result, airStep(result));
