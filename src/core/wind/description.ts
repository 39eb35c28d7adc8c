// A site's results in words, for the pages and the command line.
import {formatExact, formatPercent, formatQuantity} from "../model/format.js";
import {counted, estimated, howOften, inWords, percent} from "../model/prose.js";
import {describeName, type FileName} from "./file-name.js";
import type {Outcome} from "./outcome.js";
import type {WindSummary} from "./record.js";
import type {Site} from "./site.js";

export const WHICH_FIGURE =
  "If your rules require the Russian method, report its published figure. If a permit asks for the US method AP-42, report that one. " +
  "For a national inventory, report the figure from the European EMEP/EEA guidebook. " +
  "The hour-by-hour figure is our own upper limit on what storms could add, so never quote it as the Russian method.";

/** The file's checksum identifies it. How its columns were read is left to the link that goes with this text. */
export function describeWeather(name: FileName, {records, start, end, coverage}: WindSummary): string {
  return `the record in ${describeName(name)}, whose ${counted(records, "reading")} from ${start} to ${end} cover ${formatPercent(coverage)} of that time`;
}

/** What the figures assume of the pile and of the coal handled. */
export function describeSite(site: Site): Record<"pile" | "handling", string> {
  const {area, moisture, interval, fenced, rolled, curve, abatement, tonnage, drops} = site;
  const shared = [`${percent(moisture)} moisture`, abatement > 0 && `${percent(abatement)} abatement`];
  const features = inWords([
    `${formatExact(area, "m²")} of surface`,
    ...shared,
    fenced && "a fence",
    rolled && "a rolled surface",
    curve !== "" && "your own erosion curve",
  ]);
  return {
    pile: `${features}, rebuilt every ${interval === 1 ? "month" : counted(interval, "month")}`,
    handling: `${formatExact(tonnage, "t")} of coal with ${inWords(shared)}, dropped ${howOften(drops)}`,
  };
}

/** Says in how many periods the wind took all that could erode. */
export function describeEmptied({limited, formings}: {limited: number; formings: number}): string {
  const removed = "removed all the loose coal from its surface";
  if (formings === 1) return `The pile was built once, and the wind ${limited ? "" : "never "}${removed}.`;
  const built = `The pile was built ${howOften(formings)}.`;
  if (limited === 0) return `${built} The wind never ${removed}.`;
  if (limited === formings) return `${built} Each time, the wind ${removed}.`;
  return `${built} The wind ${removed} ${howOften(limited)}.`;
}

/** The dust that the layer holds, where the method as published gives more than that. */
export function exceededLayer({dust, layer}: Outcome): string | false {
  const held = layer.formings * layer.pm10;
  return dust.pile.atMeanWind > held && `but the pile's surface holds only about ${estimated(held)}`;
}

/** What the published pile method gives, and why if that is zero or more than the pile holds. */
export function describePublished(outcome: Outcome): string {
  const {atMeanWind, pm10} = outcome.dust.pile;
  const wind = formatQuantity(outcome.meanWind, "m/s");
  if (atMeanWind === 0 && pm10 > 0) {
    return `The Russian method gives zero, because the mean wind of ${wind} is too light to move coal.`;
  }
  const but = exceededLayer(outcome);
  return `At the mean wind of ${wind}, the Russian method gives ${estimated(atMeanWind)} of dust (PM10)${but ? `, ${but}` : ""}.`;
}

export function describePile(outcome: Outcome): string {
  const {dust, emep} = outcome;
  return [
    describePublished(outcome),
    `The US method AP-42 gives ${estimated(dust.erosion.pm10)}, and the European EMEP/EEA factor gives ${estimated(emep.pm10)}.`,
    `Our hour-by-hour calculation gives an upper limit of ${estimated(dust.pile.pm10)}.`,
    describeEmptied(outcome.layer),
  ].join(" ");
}

export function describeHandling({dust, meanWind}: Outcome): string {
  const {pm10, atMeanWind, windiestShare} = dust.handling;
  if (windiestShare === null) return "The AP-42 drop equation gives no dust here.";
  return [
    `At the mean wind of ${formatQuantity(meanWind, "m/s")}, the AP-42 drop equation gives ${estimated(atMeanWind)} of dust (PM10).`,
    `Our hour-by-hour calculation gives ${estimated(pm10)}.`,
    `The windiest 1\u00a0% of the time causes ${formatPercent(windiestShare)} of that dust.`,
  ].join(" ");
}
