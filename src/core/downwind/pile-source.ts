// A pile's dust, as the pile's own page gives it: by the published method, and at most what its surface holds.
import {pile} from "../methods/pile/erosion.js";
import {layerDust} from "../methods/pile/factors.js";
import {YEAR} from "../methods/pile/year.js";
import {published} from "../model/factor.js";
import {formatExact, formatQuantity} from "../model/format.js";
import type {ValuesOf} from "../model/input.js";
import {evaluate, type Note} from "../model/model.js";
import {counted, estimated} from "../model/prose.js";
import {formingLimit, formingsIn} from "../wind/formings.js";
import {simulate, type Weather} from "../wind/simulation.js";
import {SITE_INPUTS, siteOf} from "../wind/site.js";
import type {PILE_FORM} from "./source-inputs.js";

type Pile = ValuesOf<typeof PILE_FORM.inputs>;

/** A reader's weather record, with the years that its readings cover and its mean wind at 10 m. */
export interface Recorded extends Weather {
  readonly years: number;
  readonly meanWind: number;
}

/** What the equation gives and what the surface holds, in t of dust, over some years. */
interface Loss {
  readonly equation: number;
  readonly held: number;
  /** The upper limit that a record's hours give. */
  readonly hourly?: number;
  readonly years: number;
}

const dustBy = (values: Pile, age: number) => pile.compute({...values, age}, published).dustMass;

/**
 * A pile that has only an age is taken to be built again when it reaches that age. A young one first lasts for the
 * usual interval, or it would give the dust of a fresh pile all year.
 */
const intervalOf = ({interval, age}: Pile) => interval ?? Math.max(age, SITE_INPUTS.interval.default);

function lossOf(values: Pile, record?: Recorded): Loss {
  const interval = intervalOf(values);
  const site = siteOf({...values, interval});
  if (record) {
    const {dust, layer} = simulate(record.prepared, record.height, site);
    const held = layer.formings * layer.pm10;
    return {equation: dust.pile.atMeanWind, held, hourly: dust.pile.pm10, years: record.years};
  }
  if (values.interval === null)
    return {equation: dustBy(values, interval), held: layerDust(values.area, published), years: interval / YEAR};
  const {count, last} = formingsIn(YEAR, interval);
  const equation = (count - 1) * dustBy(values, interval) + dustBy(values, last);
  return {equation, held: count * formingLimit(site), years: 1};
}

function sentences(values: Pile, {equation, held, years}: Loss, period: string): string {
  const {area, moisture, wind, abatement} = values;
  const controlled = abatement ? `, and its own controls remove ${formatExact(abatement, "%")} of its dust` : "";
  const subject = `The pile has ${formatExact(area, "m²")} of surface and ${formatExact(moisture, "%")} moisture${controlled}.`;
  const inWind = `In a mean wind of ${formatQuantity(wind, "m/s", 2)},`;
  const loss =
    equation > held
      ? `${inWind} the equation gives ${estimated(equation)} of dust in ${period}, but the surface holds only about ${estimated(held)}, so we use that.`
      : `${inWind} it gives ${estimated(equation)} of dust in ${period}.`;
  const interval = intervalOf(values);
  const isRebuilt = interval < YEAR * Math.max(1, years);
  const rebuilt = isRebuilt ? ` We assume that it is rebuilt every ${counted(interval, "month")}.` : "";
  return `${subject} ${loss}${rebuilt}`;
}

/** The pile's PM10 in t, over the years that its own page speaks of. */
export function pileDust(given: Pile, record?: Recorded) {
  const values = record ? {...given, wind: record.meanWind, reading: "corrected" as const} : given;
  const loss = lossOf(values, record);
  const isByAge = !record && values.interval === null;
  return {
    mass: Math.min(loss.equation, loss.held),
    hourly: loss.hourly,
    years: loss.years,
    isLimited: loss.equation > loss.held,
    explain(period: string): {text: string; notes: Note[]} {
      const {notes} = evaluate(pile, {
        ...values,
        age: Math.min(intervalOf(values), YEAR * loss.years),
        designWind: null,
      });
      return {text: sentences(values, loss, isByAge ? counted(intervalOf(values), "month") : period), notes};
    },
  };
}
