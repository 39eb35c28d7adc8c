import {published, type Factor, type Range, type Read} from "../model/factor.js";
import {formatExact, formatQuantity} from "../model/format.js";
import {withArticle} from "../model/prose.js";
import {kept} from "../model/lists.js";
import {EMEP_TIER2} from "../methods/emep/coal-tables.js";
import {activityTimesFactor} from "../methods/emep/equation.js";
import {haulRoad} from "../methods/ap42/haul-road.js";
import {FACTOR_SETS} from "../methods/ipcc/methane-streams.js";
import {methane} from "../methods/ipcc/methane.js";
import {shareOf} from "../national/mix.js";
import {defaultsOf} from "../model/scenario.js";
import {SOURCES, type Source} from "../model/sources.js";
import {ASSUMED_SPREAD} from "./baseline-inputs.js";
import type {Plan} from "./inputs.js";
import {mined, nationalStart, type NationalStart} from "./national-start.js";
import type {Outlook} from "./outlook.js";
import {methaneFlows, mineFlows, type Flows, type MineGas, type Stream} from "./streams.js";

/** The emission before any measure. */
export interface Baseline {
  /** Starts a sentence: "This mine". */
  readonly who: string;
  readonly flows: (read: Read) => Flows;
  /** Where the figure comes from, in a sentence. */
  readonly basis: string;
  readonly sources: readonly Source[];
  /** Whether any of its uncertainty is the plan's assumed one. */
  readonly assumed: boolean;
  /** The measured range of the whole, as multiples of it, where that takes the place of the factors' intervals. */
  readonly spread?: Range;
  /** What its range covers, in a few words. */
  readonly rangeName: string;
  /** Why a stream is not estimated. */
  readonly missing?: Partial<Record<Stream, string>>;
}

const PUBLISHED = "Published 95\u00a0% interval";
const assumedName = ({spread}: Plan) => `Assumed range of ±${spread}\u00a0%`;

/** A multiplier of 1, which gives an interval to a figure that has none. */
const assumedError = (id: string, {spread}: Plan): Factor => ({
  id: `assumed.${id}`,
  label: "Assumed uncertainty",
  value: 1,
  unit: "",
  interval: [1 - spread / 100, 1 + spread / 100],
  source: SOURCES.coalscope,
  grade: "assumed",
});

/** A site's methane in t, with nothing captured. The factors only apportion a total that is known. */
export function siteMethane(plan: Plan, read: Read): MineGas {
  const {depth, surface, overburden, factors, gwp, emitted} = plan;
  const underground = plan.underground || (emitted && !surface ? 1 : 0);
  const gas = methane.compute(
    {...defaultsOf(methane.inputs), underground, depth, surface, overburden, factors, gwp},
    emitted === null ? read : published,
  );
  const by = emitted === null ? 1 : gas.released && emitted / gas.released;
  return {
    undergroundMining: gas.undergroundMining * by,
    undergroundPost: gas.undergroundPost * by,
    surfaceMining: gas.surfaceMining * by,
    surfacePost: gas.surfacePost * by,
  };
}

function mineBasis({underground, depth, surface, overburden, factors, emitted}: Plan): string {
  const parts = [
    underground &&
      `${formatQuantity(underground, "t")} of coal a year underground, at a depth of ${formatExact(depth, "m")}`,
    surface &&
      `${formatQuantity(surface, "t")} of coal a year at the surface, under ${formatExact(overburden, "m")} of overburden`,
  ];
  const coal = `The mine produces ${parts.filter(Boolean).join(", and ") || "no coal"}.`;
  if (emitted !== null)
    return `${coal} Its methane is a given figure, so it does not change with the coal or the depth.`;
  return `${coal} We use the emission factors “${FACTOR_SETS[factors]}”, and assume that no gas is captured today.`;
}

/** The range that is given with a mine's own figure, as multiples of that figure. */
function givenSpread({emitted, emittedLow, emittedHigh}: Plan): Range | undefined {
  if (!emitted || emittedLow === null || emittedHigh === null) return undefined;
  const high = Math.max(1, emittedHigh / emitted);
  return Number.isFinite(high) ? [Math.min(1, emittedLow / emitted), high] : undefined;
}

const BASIN_SOURCES: Partial<Record<Plan["factors"], Source>> = {
  kuzbass: SOURCES.tailakov,
  karaganda: SOURCES.kazakhstan,
};

function mine(plan: Plan): Baseline {
  const spread = givenSpread(plan);
  const basin = BASIN_SOURCES[plan.factors];
  const assumed = !spread && (basin !== undefined || plan.emitted !== null);
  const error = assumedError("mine", plan);
  const ownName = assumed ? assumedName(plan) : PUBLISHED;
  return {
    who: plan.site || "This mine",
    flows(read) {
      const flows = mineFlows(siteMethane(plan, read));
      const by = assumed ? read(error) : 1;
      return Object.fromEntries(Object.entries(flows).map(([stream, flow]) => [stream, flow * by]));
    },
    basis: mineBasis(plan),
    sources: kept([plan.emitted !== null && SOURCES.user, SOURCES.ipcc, basin ?? false, SOURCES.iea]),
    assumed,
    spread,
    rangeName: spread ? "Range given for this mine" : ownName,
  };
}

/** A country's range is measured or is a span. It is assumed only where the reader has typed an uncertainty. */
function nationalRange(plan: Plan, start: NationalStart): Pick<Baseline, "spread" | "rangeName"> {
  if (start.spread) return {spread: start.spread, rangeName: "Range that holds 80\u00a0% of national reports"};
  if (start.span && plan.spread === ASSUMED_SPREAD) return {spread: start.span.range, rangeName: start.span.name};
  return {rangeName: assumedName(plan)};
}

function nationalMethane(plan: Plan, country: Outlook): Baseline {
  const start = nationalStart(plan.estimate, country);
  const {underground, surface, closed, basis, sources} = start;
  const {spread, rangeName} = nationalRange(plan, start);
  const error = {...assumedError("report", plan), ...(spread && {interval: undefined})};
  return {
    who: `Coal mining in ${withArticle(country.name)}`,
    flows(read) {
      const by = 1e3 * read(error);
      return {...methaneFlows(underground * by, surface * by), ...(closed && {closed: closed * by})};
    },
    basis,
    sources: [...sources, SOURCES.iea],
    assumed: !spread,
    spread,
    rangeName,
    missing: {closed: "This estimate does not include closed mines."},
  };
}

const emep = (technology: "uncontrolled" | "handling" | "surface", activity: number, read: Read) =>
  activityTimesFactor(activity, EMEP_TIER2.of[technology].pm10, read);

function yard(plan: Plan): Baseline {
  const {pileArea, handled, distance, ownPiles, ownHandling, ownRoads} = plan;
  const piles = assumedError("piles", plan);
  const handling = assumedError("handling", plan);
  const roads = assumedError("roads", plan);
  const road = {...defaultsOf(haulRoad.inputs), distance};
  const driven = ownRoads ?? haulRoad.compute(road, ({value}) => value).pm10;
  const said = (what: string, own: number | null, how: string) =>
    `The dust from ${what} ${own === null ? `comes from ${how}` : `is your own figure, ${formatQuantity(own, "t")}`}.`;
  const trucks = `${formatExact(distance, "km")} on dry roads with ${road.silt} % silt and ${road.weight} t trucks`;
  return {
    who: "This site",
    flows: (read) => ({
      piles: ownPiles === null ? emep("uncontrolled", pileArea, read) : ownPiles * read(piles),
      handling: ownHandling === null ? emep("handling", handled, read) : ownHandling * read(handling),
      roads: driven * read(roads),
    }),
    basis: [
      said("piles", ownPiles, `the European EMEP Tier 2 factor, for ${formatExact(pileArea, "ha")}`),
      said("handling", ownHandling, `the EMEP Tier 2 factor, for ${formatQuantity(handled, "t")} of coal`),
      said("roads", ownRoads, `the US AP-42 equation, for ${trucks}`),
    ].join(" "),
    sources: kept([
      (ownPiles === null || ownHandling === null) && SOURCES.emepCoal,
      ownRoads === null && distance > 0 && SOURCES.ap42Roads,
      [ownPiles, ownHandling, ownRoads].some((own) => own !== null) && SOURCES.user,
    ]),
    assumed: true,
    rangeName: "Partly assumed range",
  };
}

function nationalDust({storage, roadShare}: Plan, country: Outlook): Baseline {
  return {
    who: `Coal mining in ${withArticle(country.name)}`,
    flows(read) {
      const pit = emep("surface", country.mt * 1e6 * shareOf(country.mix, "surface"), read);
      const roads = (pit * (roadShare ?? 0)) / 100;
      return {
        handling: emep("handling", country.mt * 1e6, read),
        pit: pit - roads,
        ...(roadShare !== null && {roads}),
        ...(storage !== null && {piles: emep("uncontrolled", storage, read)}),
      };
    },
    basis: `We apply the European EMEP Tier 2 factors to ${mined(country)}, and assume that each tonne is handled once. Dust from underground mines${storage === null ? " and from stockpiles" : ""} is not estimated.`,
    sources: [SOURCES.eia, SOURCES.gem, SOURCES.emepCoal],
    assumed: false,
    rangeName: PUBLISHED,
    missing: {
      piles: "No statistics give the area of a country's stockpiles. You can type it among the inputs.",
      roads:
        "The EMEP factor does not separate roads from other dust in a mine. You can type their share among the inputs.",
    },
  };
}

export function baselineOf(plan: Plan, country?: Outlook): Baseline {
  if (plan.pollutant === "methane") return country ? nationalMethane(plan, country) : mine(plan);
  return country ? nationalDust(plan, country) : yard(plan);
}
