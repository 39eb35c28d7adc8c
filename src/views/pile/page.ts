import {published} from "../../core/model/factor.js";
import {formatExact, formatPercent, formatQuantity, formatRatio} from "../../core/model/format.js";
import {pile} from "../../core/methods/pile/erosion.js";
import {layerDust} from "../../core/methods/pile/factors.js";
import {WIND_AND_MOISTURE} from "../../components/inputs/assumed-spread.js";
import {downwindLink} from "../downwind/link.js";
import {explorer} from "../../components/frame/explorer.js";
import {figure} from "../../components/charts/figure.js";
import {realWind, withClimate} from "../wind/climate.js";
import {chainChart, decayChart, emepStorage, lossChart, storageChart, windChart, type PileView} from "./charts.js";
import {mapChart} from "./map.js";

const months = (age: number) => formatExact(age, age === 1 ? "month" : "months");

/** The dust that the erodible layer holds, where the method gives more than that. */
function exceededLayer({values, results}: PileView): string | false {
  const dust = layerDust(values.area, published);
  return results.dustMass > dust && formatQuantity(dust, "t");
}

function pileSentence(view: PileView): string {
  const {wind, age} = view.values;
  const {m0, erosionRate, erodedMass, dustMass} = view.results;
  const speed = formatExact(wind, "m/s");
  if (m0 === 0) return `A wind of ${speed} is too light to move coal, so nothing erodes.`;
  if (erosionRate === 0) return "No coal is exposed to the wind, so nothing erodes.";
  if (dustMass === 0)
    return `The pile has just been formed. In a wind of ${speed} it starts to erode at ${formatQuantity(erosionRate, "g/s")}.`;
  const emep = emepStorage(view, "uncontrolled");
  const layer = exceededLayer(view);
  if (layer)
    return (
      `For ${months(age)} of ${speed} wind the method gives ${formatQuantity(dustMass, "t")} of dust, but the top 10 mm, ` +
      `the only layer that it says can erode, holds just ${layer}. Quote the two together. ` +
      `EMEP's factor for uncontrolled storage gives ${formatQuantity(emep, "t")}.`
    );
  return (
    `In ${months(age)} of steady ${speed} wind the pile loses ${formatQuantity(erodedMass, "t")} of coal, and ` +
    `${formatQuantity(dustMass, "t")} of it stays in the air. That is ${formatRatio(dustMass, emep)} the ` +
    `${formatQuantity(emep, "t")} from EMEP's factor for uncontrolled storage. ` +
    `It now erodes at ${formatPercent(100 * view.results.k4)} of a fresh pile's rate, as the wind has stripped its fines.`
  );
}

export function pilePage(): HTMLElement {
  const half = {half: true};
  return explorer({
    model: pile,
    inputs: withClimate(pile.inputs, "pile"),
    alternative: realWind("pile"),
    spreads: WIND_AND_MOISTURE.spreads,
    headline: ["dustMass", "groundMass", "erosionRate"],
    labels: (view) => {
      const layer = exceededLayer(view);
      return {dustMass: layer ? `Dust, but the layer holds ${layer}` : "Dust in the air so far"};
    },
    details: ({values, results}) => ({
      dustMass: `below 10 µm, in ${months(values.age)}`,
      groundMass: "settles near the pile",
      erosionRate: `${formatQuantity(results.dustRate, "g/s")} of it is dust`,
    }),
    sentence: pileSentence,
    link: downwindLink(pile, ({area, wind, designWind}) => ({
      area: area as number,
      wind: (designWind ?? wind) as number,
    })),
    figures: [
      figure(chainChart),
      figure(windChart, half),
      figure(mapChart, half),
      figure(decayChart, half),
      figure(lossChart, half),
      figure(storageChart),
    ],
  });
}
