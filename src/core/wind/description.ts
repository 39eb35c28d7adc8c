// A site's results in words, for the pages and the command line.
import {formatExact, formatPercent, formatQuantity} from "../model/format.js";
import {describeName, type FileName} from "./file-name.js";
import type {Outcome} from "./outcome.js";
import type {WindSummary} from "./record.js";
import type {Site} from "./site.js";

const tonnes = (value: number) => formatQuantity(value, "t");

export const WHICH_FIGURE =
  "Report the figure as published where the Russian method is prescribed, AP-42's where a permit asks for AP-42, and EMEP's in a national inventory. " +
  "The hour-by-hour figure shows what storms could add. Never quote it as the Russian method.";

export const describeWeather = (name: FileName, {records, start, end, coverage}: WindSummary) =>
  `the record in ${describeName(name)}${name.answers && `, read with ${name.answers}`}: ${formatExact(records)} readings from ${start} to ${end}, covering ${formatPercent(coverage)} of that time`;

/** What the figures assume of the pile and of the coal handled. */
export function describeSite(site: Site): Record<"pile" | "handling", string> {
  const {area, moisture, interval, fenced, rolled, curve, abatement, tonnage, drops} = site;
  const shared = [`${formatExact(moisture, "%")} moisture`, abatement > 0 && `${formatExact(abatement, "%")} abated`];
  const listed = (...parts: (string | false)[]) => parts.filter(Boolean).join(", ");
  return {
    pile: listed(
      `${formatExact(area, "m²")} of surface`,
      `re-formed every ${interval === 1 ? "month" : formatExact(interval, "months")}`,
      ...shared,
      fenced && "fenced",
      rolled && "rolled",
      curve !== "" && "your own m° curve",
    ),
    handling: listed(
      `${formatExact(tonnage, "t")} in the whole period`,
      `dropped ${drops === 1 ? "once" : formatExact(drops, "times")}`,
      ...shared,
    ),
  };
}

export const describeLimit = ({layer: {limited, formings}}: Outcome) =>
  `${limited} of ${formings} ${formings === 1 ? "forming" : "formings"} reached the layer's limit`;

/** The dust that the layer holds, where the method as published gives more than that. */
export function exceededLayer({dust, layer}: Outcome): string | false {
  const held = layer.formings * layer.pm10;
  return dust.pile.atMeanWind > held && `but the layer holds ${tonnes(held)}`;
}

export function describePile(outcome: Outcome): string {
  const {dust, meanWind, emep, layer} = outcome;
  const but = exceededLayer(outcome);
  const bound = layer.limited ? "at most " : "";
  return (
    `The Russian method takes the mean wind, ${formatQuantity(meanWind, "m/s")}, and gives ${tonnes(dust.pile.atMeanWind)} of PM10${but ? `, ${but}` : ""}. ` +
    `AP-42 gives ${tonnes(dust.erosion.pm10)} and EMEP ${tonnes(emep.pm10)}. ` +
    `Our hour-by-hour extension gives ${bound}${tonnes(dust.pile.pm10)}: ${describeLimit(outcome)} of ${tonnes(layer.pm10)}.`
  );
}

export function describeHandling({dust, meanWind}: Outcome): string {
  const {pm10, atMeanWind, windiestShare} = dust.handling;
  if (windiestShare === null) return "AP-42's drop equation gives no dust here.";
  return (
    `AP-42's drop equation takes the mean wind, ${formatQuantity(meanWind, "m/s")}, and gives ${tonnes(atMeanWind)} of PM10. ` +
    `Our hour-by-hour extension gives ${tonnes(pm10)}, ${formatPercent(windiestShare)} of it in the windiest 1\u00a0% of the time.`
  );
}
