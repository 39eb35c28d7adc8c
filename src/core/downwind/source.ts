// Where the rate comes from: typed in, or another page's scenario, which is run again for each wind.
import {edgeOf} from "./edge.js";
import {drop} from "../methods/ap42/drop.js";
import {surfaceMine} from "../methods/ap42/mining/surface-mine.js";
import {pile} from "../methods/pile/erosion.js";
import {layerDust, PILE} from "../methods/pile/factors.js";
import {DOWNWIND_INPUTS} from "../methods/screen3/inputs.js";
import {LIMITS, PERIODS} from "../methods/screen3/limits.js";
import {published} from "../model/factor.js";
import {formatExact, formatQuantity} from "../model/format.js";
import {choice, number, text, type ValuesOf} from "../model/input.js";
import {evaluate, type Model, type Note} from "../model/model.js";
import {readScenario, type Form, type Problem} from "../model/scenario.js";

export const SOURCE_PAGES = {pile: "pile", drop: "dust", "surface-mine": "surface-mine"};

const MODELS: Record<keyof typeof SOURCE_PAGES, Model> = {pile, drop, "surface-mine": surfaceMine};

const {rate, wind, ...rest} = DOWNWIND_INPUTS;

const SITE_INPUTS = {
  source: choice({
    label: "Source",
    options: {"": "A rate that I give", pile: "A coal pile", drop: "Coal handling", "surface-mine": "A surface mine"},
    default: "",
  }),
  rate: {...rate, applies: ({source}: Readonly<Record<string, unknown>>) => !source},
  wind: {
    ...wind,
    help: "At 10 m. In the worst weather it is the strongest wind to try, such as the one exceeded 5 % of the time.",
    applies: ({source, stability}: Readonly<Record<string, unknown>>) => Boolean(source) || stability !== "worst",
  },
  ...rest,
  hours: number({
    label: "Working hours",
    help: "The hours in which a year's dust is raised.",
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
export const pairsOf = ({scenario}: Site) =>
  scenario
    .split(";")
    .flatMap((pair): [string, string][] => (pair ? [[pair.replace(/=.*/s, ""), pair.replace(/^[^=]*=?/, "")]] : []));

const scenarioOf = (site: Site, model: Model) => readScenario(model, Object.fromEntries(pairsOf(site)));

export const SITE_FORM: Form<typeof SITE_INPUTS> = {
  inputs: SITE_INPUTS,
  conflicts(site): Problem[] {
    if (!site.source) return [];
    if (site.source === "pile" && LIMITS[site.limit]!.size === "pm25")
      return [{inputs: ["source", "limit"], message: "limit is for PM2.5, which the pile method does not estimate."}];
    return scenarioOf(site, MODELS[site.source]).problems.map(({message}) => ({
      inputs: ["source", "scenario"],
      message: `In the source, ${message}`,
    }));
  },
};

export interface Source {
  /** In g/s, before this page's abatement. */
  rateAt(wind: number): number;
  /** How the rate in a wind came about, and its cautions. */
  explain(wind: number): {text: string; notes: Note[]};
  readonly model?: Model;
  /** Winds at which the rate bends, and so at which the concentration can peak. */
  readonly bends?: readonly number[];
}

/** Equation 3.1, the pile method's maximum rate. The layer cannot give more than it holds within the limit's period. */
function pileSource(site: Site): Source {
  const values = {...(scenarioOf(site, pile).values as ValuesOf<typeof pile.inputs>), designWind: null, age: 0};
  const period = LIMITS[site.limit]!.period === "peak" ? PERIODS.peak : PERIODS.day;
  const most = (layerDust(values.area, published) * (1 - values.abatement / 100) * 1e6) / period.seconds;
  const fresh = (wind: number) =>
    pile.compute({...values, wind}, published).maxErosionRate * published(PILE.of.airborne);
  return {
    model: pile,
    bends: [6, 7, 9, 12, Math.ceil(100 * edgeOf((wind) => fresh(wind) < most, 0, 20, 16)) / 100],
    rateAt: (wind) => Math.min(most, fresh(wind)),
    explain: (wind) => ({
      text:
        `The rate is the method’s maximum: that of a fresh pile of ${formatExact(values.area, "m²")} at ${formatExact(values.moisture, "%")} moisture in each wind, of which a tenth stays in the air.` +
        (fresh(wind) > most
          ? ` It is held at ${formatQuantity(most, "g/s")}, at which the whole erodible layer goes in ${period === PERIODS.day ? "a day" : "an hour"}${values.abatement ? ", less the pile’s own abatement" : ""}.`
          : ""),
      notes: [
        ...evaluate(pile, {...values, wind}).notes,
        ...(LIMITS[site.limit]!.period === "year"
          ? [{code: "fresh-pile", message: "A pile stays fresh for only weeks, so this overstates a year’s mean."}]
          : []),
      ],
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
      text: `In a wind of ${formatExact(wind, "m/s")} the source raises ${formatQuantity(tonnes(wind), "t")} a year. Spread evenly over ${formatExact(hours)} hours of 3,600 s, that is ${formatQuantity(rateAt(wind), "g/s")}.`,
      notes: evaluate(model, {...values, wind}).notes,
    }),
  };
}

export function sourceOf(site: Site): Source {
  if (!site.source) return {rateAt: () => site.rate, explain: () => ({text: "", notes: []})};
  return site.source === "pile" ? pileSource(site) : yearlySource(site, MODELS[site.source]);
}
