// What the page says of one hour.
import {html} from "../../components/dom.js";
import {amount, quantity} from "../../components/results/amount.js";
import type {Estimate} from "../../components/results/reliability.js";
import {exposureOf} from "../../core/downwind/exposure.js";
import type {Site} from "../../core/downwind/site.js";
import {conversionOf, downwind} from "../../core/methods/screen3/downwind.js";
import {FARTHEST} from "../../core/methods/screen3/inputs.js";
import {LIMITS, PERIODS} from "../../core/methods/screen3/limits.js";
import {published} from "../../core/model/factor.js";
import {formatExact, formatPercent, formatQuantity} from "../../core/model/format.js";
import {citableOf, type Citable} from "../../core/model/methods-text.js";
import {isKey} from "../../core/model/value.js";

export function hourOf(site: Site) {
  const exposure = exposureOf(site);
  return {...exposure, view: "hour" as const, outputs: exposure.results, headline: ["concentration"]};
}

export type Hour = ReturnType<typeof hourOf>;

const rough = (value: number, unit: string) => formatQuantity(value, unit, 2);

const periodOf = ({site}: Hour) => PERIODS[LIMITS[site.limit]!.period].label;

export function hourAnswer(hour: Hour): HTMLElement {
  const {site, outputs, limit} = hour;
  const pollutant = LIMITS[site.limit]!.size;
  const added = quantity({name: "concentration", value: outputs.concentration, unit: "µg/m³", pollutant}, "of dust");
  const when = site.stability === "worst" ? "In the worst hour" : "For one hour";
  const verdict = `The ${periodOf(hour)} is ${outputs.mean > limit ? "over" : "within"} the limit.`;
  return html`<span data-view="hour">${when}, this source adds about ${added} at ${formatExact(site.distance, "m")}. ${hour.judged ? verdict : ""}</span>`;
}

function describeReach({reach}: Hour): string {
  if (reach === 0) return "The limit is not exceeded anywhere outside the source.";
  if (reach > FARTHEST) return `The limit is still exceeded at ${FARTHEST / 1000} km, where the model ends.`;
  const distance = reach < 1000 ? rough(reach, "m") : rough(reach / 1000, "km");
  return `The limit is exceeded up to ${distance} from the source’s centre.`;
}

function describeRemedy(hour: Hour): string {
  const {site, values, outputs, limit} = hour;
  const {mean, allowedRate, neededAbatement} = outputs;
  if (isKey(neededAbatement)) return "The background dust alone is over the limit.";
  if (mean <= limit || isKey(allowedRate)) return describeReach(hour);
  const now = values.rate * (1 - site.abatement / 100);
  return `To meet it, the source must emit no more than ${rough(allowedRate, "g/s")}. It emits ${rough(now, "g/s")} now,
    and needs an abatement of ${formatPercent(neededAbatement)}. ${describeReach(hour)}`;
}

/** How the result compares with the limit, or how to ask for that comparison. */
export function comparison(hour: Hour): HTMLElement {
  if (!hour.judged) {
    return html`<span>One hour cannot show whether a limit for the ${periodOf(hour)} is met. Choose <em>A whole year</em> under <em>Time</em>, or set your own <em>Averaging factor</em>.</span>`;
  }
  const limit = `${formatExact(hour.limit, "µg/m³")} (${LIMITS[hour.site.limit]!.label})`;
  return html`<span>The ${periodOf(hour)} is ${amount(hour, "mean")}, and the limit is ${limit}. ${describeRemedy(hour)}</span>`;
}

const output = ({outputs}: Hour, name: keyof Hour["outputs"]): Estimate => ({
  ...downwind.outputs[name],
  name,
  value: outputs[name],
});

/** The figures that depend on the averaging factor. */
export function limitFigures(hour: Hour): Estimate[] {
  const reach = Math.min(hour.reach, FARTHEST) / 1000;
  const text = hour.reach > FARTHEST ? `more than ${reach} km` : undefined;
  return [
    output(hour, "mean"),
    {name: "reach", label: "Distance up to which the limit is exceeded", value: reach, unit: "km", text},
    output(hour, "allowedRate"),
    {...output(hour, "neededAbatement"), digits: Number(hour.outputs.neededAbatement) > 99 ? 4 : 2},
  ];
}

export function describeFactor(hour: Hour): string {
  const factor = conversionOf(hour.site, published);
  if (hour.judged) return `These figures use an averaging factor of ${factor}.`;
  return `The usual averaging factor of ${factor} would give these figures. Do not use them to judge a ${periodOf(hour)}.`;
}

export function hourFigures(hour: Hour): Estimate[] {
  const added = {...output(hour, "concentration"), pollutant: LIMITS[hour.site.limit]!.size};
  return [added, ...(hour.judged ? limitFigures(hour) : [])];
}

export function citableHour(hour: Hour): Citable {
  const {method, notes, sources} = citableOf(hour.model, hour);
  return {
    method: [...method, hour.rateText].filter(Boolean),
    notes,
    sources: [...sources, ...(hour.source.model?.sources ?? [])],
  };
}
