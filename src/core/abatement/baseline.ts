import {published, type Factor, type Range, type Read} from "../model/factor.js";
import {formatExact, formatQuantity} from "../model/format.js";
import {EMEP_TIER2} from "../methods/emep/coal-tables.js";
import {activityTimesFactor} from "../methods/emep/equation.js";
import {haulRoad} from "../methods/ap42/haul-road.js";
import {FACTOR_SETS} from "../methods/ipcc/methane-streams.js";
import {methane} from "../methods/ipcc/methane.js";
import {shareOf} from "../national/mix.js";
import {defaultsOf} from "../model/scenario.js";
import {SOURCES, type Source} from "../model/sources.js";
import type {Plan} from "./inputs.js";
import {mined, nationalStart} from "./national-start.js";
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

const PUBLISHED = "Factors’ 95\u00a0%";
const assumedName = ({spread}: Plan) => `Assumed ±${spread}\u00a0%`;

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

function mine(plan: Plan): Baseline {
  const {underground, depth, surface, overburden, factors, emitted, emittedLow, emittedHigh} = plan;
  const spread: Range | undefined =
    emitted && emittedLow !== null && emittedHigh !== null
      ? [Math.min(1, emittedLow / emitted), Math.max(1, emittedHigh / emitted)]
      : undefined;
  const basin = factors === "kuzbass" || factors === "karaganda";
  const [assumed, error] = [!spread && (basin || emitted !== null), assumedError("mine", plan)];
  const parts = [
    underground && `${formatQuantity(underground, "t")} a year underground at ${formatExact(depth, "m")}`,
    surface &&
      `${formatQuantity(surface, "t")} a year at the surface under ${formatExact(overburden, "m")} of overburden`,
  ];
  return {
    who: plan.site || "This mine",
    flows(read) {
      const [gas, by] = [siteMethane(plan, read), assumed ? read(error) : 1];
      return Object.fromEntries(Object.entries(mineFlows(gas)).map(([stream, flow]) => [stream, flow * by]));
    },
    basis: `Coal mined: ${parts.filter(Boolean).join(" and ") || "none"}. ${emitted === null ? `Factors: ${FACTOR_SETS[factors]}. No gas is captured at the start.` : `Its methane is a given ${spread ? "estimate" : "figure"}, which does not follow the coal or the depth.`}`,
    sources: [
      SOURCES.ipcc,
      ...(basin ? [factors === "kuzbass" ? SOURCES.tailakov : SOURCES.kazakhstan] : []),
      SOURCES.iea,
    ],
    assumed,
    spread,
    rangeName: spread ? "Range given for this mine" : assumed ? assumedName(plan) : PUBLISHED,
  };
}

function nationalMethane(plan: Plan, country: Outlook): Baseline {
  const {underground, surface, closed, basis, sources, spread} = nationalStart(plan.estimate, country);
  const error = {...assumedError("report", plan), ...(spread && {interval: undefined})};
  return {
    who: `Coal mining in ${country.name}`,
    flows(read) {
      const by = 1e3 * read(error);
      return {...methaneFlows(underground * by, surface * by), ...(closed && {closed: closed * by})};
    },
    basis,
    sources: [...sources, SOURCES.iea],
    assumed: !spread,
    spread,
    rangeName: spread ? "Range of 80\u00a0% of reports" : assumedName(plan),
    missing: {closed: "Closed mines are not estimated in this starting figure."},
  };
}

const emep = (technology: "uncontrolled" | "handling" | "surface", activity: number, read: Read) =>
  activityTimesFactor(activity, EMEP_TIER2.of[technology].pm10, read);

function yard(plan: Plan): Baseline {
  const {pileArea, handled, distance, ownPiles, ownHandling, ownRoads} = plan;
  const [piles, handling, roads] = ["piles", "handling", "roads"].map((id) => assumedError(id, plan)) as [
    Factor,
    Factor,
    Factor,
  ];
  const road = {...defaultsOf(haulRoad.inputs), distance};
  const driven = ownRoads ?? haulRoad.compute(road, ({value}) => value).pm10;
  const said = (own: number | null, words: string) => (own === null ? words : `your own ${formatQuantity(own, "t")}`);
  return {
    who: "This site",
    flows: (read) => ({
      piles: ownPiles === null ? emep("uncontrolled", pileArea, read) : ownPiles * read(piles),
      handling: ownHandling === null ? emep("handling", handled, read) : ownHandling * read(handling),
      roads: driven * read(roads),
    }),
    basis:
      `Piles: ${said(ownPiles, `${formatExact(pileArea, "ha")} by EMEP Tier 2`)}. Handling: ${said(ownHandling, `${formatQuantity(handled, "t")} by EMEP Tier 2`)}. ` +
      `Roads: ${said(ownRoads, `${formatExact(distance, "km")} by AP-42, dry, with ${road.silt} % silt and ${road.weight} t trucks`)}.`,
    sources: [SOURCES.emepCoal, SOURCES.ap42Roads],
    assumed: true,
    rangeName: "Range, partly assumed",
  };
}

function nationalDust({storage, roadShare}: Plan, country: Outlook): Baseline {
  return {
    who: `Coal mining in ${country.name}`,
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
    basis: `EMEP Tier 2 on ${mined(country)}, each tonne handled once. Underground dust${storage === null ? " and storage are" : " is"} not estimated.`,
    sources: [SOURCES.eia, SOURCES.gem, SOURCES.emepCoal],
    assumed: false,
    rangeName: PUBLISHED,
    missing: {
      piles: "No statistics hold a country's storage area. Give it under “Open storage”.",
      roads: "EMEP does not split roads from other pit dust. Give their share.",
    },
  };
}

export function baselineOf(plan: Plan, country?: Outlook): Baseline {
  if (plan.pollutant === "methane") return country ? nationalMethane(plan, country) : mine(plan);
  return country ? nationalDust(plan, country) : yard(plan);
}
