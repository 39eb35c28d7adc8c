import {formatExact, formatNumber, formatQuantity, withUnit} from "../../core/model/format.js";
import {methane} from "../../core/methods/ipcc/methane.js";
import {explorer} from "../../components/frame/explorer.js";
import {figure} from "../../components/charts/figure.js";
import {depthChart, flowChart, overburdenChart, warmingChart, type MethaneView} from "./charts.js";

const percent = (share: number) => withUnit(formatNumber(share * 100), "%");

function methaneSentence({values, results}: MethaneView): string {
  const {released, ch4, co2e, undergroundMining, undergroundPost} = results;
  if (released === 0) return "No coal is mined, so no methane is released.";
  const coal = values.underground + values.surface;
  const emitted = `Mining ${formatQuantity(coal, "t")} of coal emits ${formatQuantity(ch4, "t")} of methane, or ${formatQuantity(co2e, "t")} CO₂e at a GWP of ${formatExact(values.gwp)}.`;
  if (ch4 < released)
    return `${emitted} Flaring and use keep ${percent(1 - ch4 / released)} of the gas released out of the air.`;
  if (!values.underground || !values.surface) return emitted;
  return `${emitted} The underground mine gives ${percent(values.underground / coal)} of the coal and ${percent((undergroundMining + undergroundPost) / released)} of the gas.`;
}

export function methanePage(): HTMLElement {
  return explorer({
    model: methane,
    // A basin's mean or an own factor has no published interval, and one without it would look far too sure.
    spreads: ({factors, ownUnderground, ownSurface}) =>
      (factors === "ipcc" || factors === "interpolated") && (ownUnderground ?? ownSurface) === null ? {} : undefined,
    headline: ["ch4", "co2", "co2e"],
    details: ({results}) => ({
      ch4: `of ${formatQuantity(results.released, "t")} released`,
      co2: results.co2FromUse ? `memo: ${formatQuantity(results.co2FromUse, "t")} from gas used` : "",
    }),
    labels: ({values}) => ({co2e: `CO₂e at GWP ${formatExact(values.gwp)}`}),
    sentence: methaneSentence,
    figures: [
      figure(flowChart),
      figure(depthChart, {half: true}),
      figure(overburdenChart, {half: true}),
      figure(warmingChart),
    ],
  });
}
