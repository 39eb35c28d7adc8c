import {formatExact, formatQuantity, formatRatio} from "../../core/model/format.js";
import {drop} from "../../core/methods/ap42/drop.js";
import {DUST_SIZES} from "../../core/model/model.js";
import {WIND_AND_MOISTURE} from "../../components/inputs/assumed-spread.js";
import {downwindLink} from "../downwind/link.js";
import {explorer} from "../../components/frame/explorer.js";
import {figure} from "../../components/charts/figure.js";
import {realWind, withClimate} from "../wind/climate.js";
import {emepHandling, handlingChart, moistureChart, windChart, type DropView} from "./charts.js";

function dropSentence(view: DropView): string {
  const {tonnage, drops} = view.values;
  const {pm10} = view.results;
  if (pm10 === 0) return "With no wind, no coal dropped or complete abatement, the equation gives no dust.";
  const emep = emepHandling(view, "pm10");
  return (
    `Dropping ${formatQuantity(tonnage, "t")} of coal ${drops === 1 ? "once" : formatExact(drops, "times")} raises ` +
    `${formatQuantity(pm10, "t")} of PM10, or ${formatQuantity((pm10 / tonnage) * 1e6, "g")} for each tonne. ` +
    `That is ${formatRatio(pm10, emep)} the ${formatQuantity(emep, "t")} from EMEP's factor for handling.`
  );
}

export function dustPage(): HTMLElement {
  return explorer({
    model: drop,
    inputs: withClimate(drop.inputs, "handling"),
    alternative: realWind("handling"),
    spreads: WIND_AND_MOISTURE.spreads,
    headline: DUST_SIZES,
    details: () => ({tsp: "all suspended dust", pm10: "below 10 µm", pm25: "below 2.5 µm"}),
    sentence: dropSentence,
    // A transfer point is taken as a point.
    link: downwindLink(drop, ({wind}) => ({area: 0, wind: wind as number})),
    figures: [figure(windChart), figure(moistureChart), figure(handlingChart)],
  });
}
