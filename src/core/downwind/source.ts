// The dust rate is either typed in, or comes from another page's scenario, which is run again for each wind.
import {edgeOf} from "./edge.js";
import {drop} from "../methods/ap42/drop.js";
import {surfaceMine} from "../methods/ap42/mining/surface-mine.js";
import {pile} from "../methods/pile/erosion.js";
import {layerDust, PILE} from "../methods/pile/factors.js";
import {DOWNWIND_INPUTS} from "../methods/screen3/inputs.js";
import {LIMITS, PERIODS} from "../methods/screen3/limits.js";
import {caution} from "../model/caution.js";
import {published} from "../model/factor.js";
import {formatExact, formatQuantity} from "../model/format.js";
import {choice, number, text, type ValuesOf} from "../model/input.js";
import {evaluate, type Model, type Note} from "../model/model.js";
import {readScenario, type Form, type Problem} from "../model/scenario.js";

export const SOURCE_PAGES = {pile: "pile", drop: "dust", "surface-mine": "surface-mine"};

const MODELS: Record<keyof typeof SOURCE_PAGES, Model> = {pile, drop, "surface-mine": surfaceMine};

const {rate, wind, conversion, ...rest} = DOWNWIND_INPUTS;

const SITE_INPUTS = {
  source: choice({
    label: "Source",
    options: {"": "My own dust rate", pile: "A coal pile", drop: "Coal handling", "surface-mine": "A surface mine"},
    default: "",
  }),
  rate: {...rate, applies: ({source}: Readonly<Record<string, unknown>>) => !source},
  wind: {
    ...wind,
    help: "The wind speed at a height of 10 m. If you choose the worst weather, this is the strongest wind that we try.",
    applies: ({source, stability}: Readonly<Record<string, unknown>>) => Boolean(source) || stability !== "worst",
  },
  ...rest,
  conversion: {
    ...conversion,
    help: "The mean of a day or a year, as a share of this one hour. Set it to compare the result with the limit. The usual values are 0.4 for a day and 0.08 for a year, but they can be far from the truth.",
    whenEmpty: "not set",
  },
  hours: number({
    label: "Working hours",
    help: "The number of hours in a year during which the source raises dust.",
    unit: "h/yr",
    default: 8760,
    limits: [1, 8784],
    slider: [500, 8760],
    step: 20,
    applies: ({source}) => source === "drop" || source === "surface-mine",
  }),
  scenario: {
    ...text({label: "The source’s inputs", example: "moisture=8;fenced=true", normalise: (given) => given.trim()}),
    applies: () => false,
  },
};

export type Site = ValuesOf<typeof SITE_INPUTS>;

/** The source's own inputs, which a link holds as NAME=VALUE with semicolons between. */
export function pairsOf({scenario}: Site): [string, string][] {
  const pairs = scenario.split(";").filter(Boolean);
  return pairs.map((pair) => {
    const [name = "", ...value] = pair.split("=");
    return [name, value.join("=")];
  });
}

const scenarioOf = (site: Site, model: Model) => readScenario(model, Object.fromEntries(pairsOf(site)));

export const SITE_FORM: Form<typeof SITE_INPUTS> = {
  inputs: SITE_INPUTS,
  conflicts(site): Problem[] {
    if (!site.source) return [];
    if (site.source === "pile" && LIMITS[site.limit]!.size === "pm25")
      return [
        {
          inputs: ["source", "limit"],
          message: "The pile method does not estimate PM2.5. Choose a limit for PM10, or another source.",
        },
      ];
    return scenarioOf(site, MODELS[site.source]).problems.map(({message}) => ({
      inputs: ["source", "scenario"],
      message: `In the source, ${message}`,
    }));
  },
};

export interface Source {
  /** The dust rate in g/s, before this page's abatement. */
  rateAt(wind: number): number;
  /** How the rate in a wind came about, and its cautions. */
  explain(wind: number): {text: string; notes: Note[]};
  readonly model?: Model;
  /** The winds at which the rate's curve bends. The concentration can have a peak at each of them. */
  readonly bends?: readonly number[];
}

const freshPile = caution(
  "fresh-pile",
  () => "A pile stays fresh for only a few weeks, so this rate is much too high for a whole year.",
);

/** The pile method's maximum rate (equation 3.1). In a day, or an hour for a peak, the pile cannot lose more than it holds. */
function pileSource(site: Site): Source {
  const values = {...(scenarioOf(site, pile).values as ValuesOf<typeof pile.inputs>), designWind: null, age: 0};
  const {period} = LIMITS[site.limit]!;
  const {seconds} = period === "peak" ? PERIODS.peak : PERIODS.day;
  const most = (layerDust(values.area, published) * (1 - values.abatement / 100) * 1e6) / seconds;
  const fresh = (wind: number) =>
    pile.compute({...values, wind}, published).maxErosionRate * published(PILE.of.airborne);
  const emptyingWind = edgeOf((wind) => fresh(wind) < most, 0, 20, 16);

  function describe(wind: number): string {
    const size = `The source is a freshly built pile of ${formatExact(values.area, "m²")} with ${formatExact(values.moisture, "%")} moisture.`;
    if (fresh(wind) <= most) return `${size} It gives ${formatQuantity(fresh(wind), "g/s", 2)} of dust in this wind.`;
    const time = period === "peak" ? "an hour" : "a day";
    return `${size} We limit its dust to ${formatQuantity(most, "g/s", 2)}, because its surface then loses all its loose coal in ${time}.`;
  }

  return {
    model: pile,
    bends: [6, 7, 9, 12, Math.ceil(100 * emptyingWind) / 100],
    rateAt: (wind) => Math.min(most, fresh(wind)),
    explain: (wind) => ({
      text: describe(wind),
      notes: [...evaluate(pile, {...values, wind}).notes, ...(period === "year" ? [freshPile()] : [])],
    }),
  };
}

function yearlySource(site: Site, model: Model): Source {
  const {values} = scenarioOf(site, model);
  const {size, period} = LIMITS[site.limit]!;
  // A year's mean counts the idle hours too.
  const hours = period === "year" ? 8760 : site.hours;
  const tonnes = (wind: number) => model.compute({...values, wind}, published)[size] as number;
  const rateAt = (wind: number) => (tonnes(wind) * 1e6) / (hours * 3600);
  return {
    model,
    rateAt,
    explain: (wind) => ({
      text: `In a wind of ${formatExact(wind, "m/s")}, the source raises ${formatQuantity(tonnes(wind), "t", 2)} of dust a year. Spread evenly over ${formatExact(hours)} hours, that is ${formatQuantity(rateAt(wind), "g/s", 2)}.`,
      notes: evaluate(model, {...values, wind}).notes,
    }),
  };
}

export function sourceOf(site: Site): Source {
  if (!site.source) return {rateAt: () => site.rate, explain: () => ({text: "", notes: []})};
  return site.source === "pile" ? pileSource(site) : yearlySource(site, MODELS[site.source]);
}
