import {published} from "../model/factor.js";
import {formatExact, formatPercent, formatQuantity} from "../model/format.js";
import {drop} from "../methods/ap42/drop.js";
import {curveOf} from "../methods/pile/curve.js";
import {pile, surfaceLayerNote, windNotes} from "../methods/pile/erosion.js";
import {PILE} from "../methods/pile/factors.js";
import type {Note} from "../model/model.js";
import type {Outcome, Tally, WindMethod} from "./outcome.js";
import type {Site} from "./site.js";

const outside = (message: string) => ({code: "outside-validity", message});
const kept = (notes: (Note | false)[]) => notes.filter((note) => note !== false);

/** The methods' cautions, the published figure's first. `worstPeriod` is the most dust of one forming at the mean wind. */
export function cautions(
  site: Site,
  tallies: Record<WindMethod, Tally>,
  {dust, meanWind, layer}: Omit<Outcome, "notes">,
  worstPeriod: number,
): Record<WindMethod, Note[]> {
  const beyond = (tally: Tally, wind: number, what: string) =>
    tally.shareFrom(wind) > 0.005 &&
    outside(
      `Hour by hour, about ${formatPercent(100 * tally.shareFrom(wind))} of the dust comes at winds above ${wind} m/s, where ${what} is extrapolated.`,
    );
  const wet = (range: readonly [number, number], what: string) =>
    (site.moisture < range[0] || site.moisture > range[1]) &&
    outside(`Moisture of ${formatExact(site.moisture, "%")} is outside the ${range.join("–")} % of ${what}.`);
  const [mean, [calm, strong]] = [Number(meanWind.toPrecision(3)), drop.inputs.wind.valid!.range];
  return {
    pile: kept([
      surfaceLayerNote(worstPeriod / published(PILE.of.airborne), site.area, published, layer.formings),
      dust.pile.atMeanWind === 0 &&
        dust.pile.pm10 > 0 && {
          code: "calm-mean-wind",
          message: `The mean wind of ${formatQuantity(meanWind, "m/s")} is too light to move coal, so the method as published gives nothing. The windier hours do raise dust: quote another figure beside that zero.`,
        },
      ...windNotes("The mean wind", mean, site, published),
      wet(pile.inputs.moisture.valid!.range, "the pile method"),
      layer.limited > 0 && {
        code: "limited-by-layer",
        message: `Hour by hour, ${layer.limited} of ${layer.formings} formings lose all that can erode, taken as ${formatExact(site.erodible, "%")} of the top 10 mm. That assumption sets their dust, and the wind does not.`,
      },
      beyond(tallies.pile, curveOf(site.curve, published).winds.at(-1)!, "the blow-off m°"),
      site.moisture > published(PILE.of.airDry) &&
        tallies.pile.total > 0 &&
        outside("Hour by hour, K3 is held at its nearest value in winds outside Table 2's 5–10 m/s."),
    ]),
    erosion: [],
    handling: kept([
      (mean < calm || mean > strong) &&
        outside(
          `The mean wind of ${formatExact(mean, "m/s")} is outside the ${calm}–${strong} m/s of the drop equation.`,
        ),
      wet(drop.inputs.moisture.valid!.range, "the drop equation"),
      beyond(tallies.handling, Math.ceil(strong), "the drop equation"),
    ]),
  };
}
