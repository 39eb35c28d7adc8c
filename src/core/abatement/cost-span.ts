// The two ends of a country's published cost, and what each assumes.
import {caution, type Note} from "../model/caution.js";
import type {Plan} from "./inputs.js";
import type {Measure} from "./measures.js";
import {bookOf, PUBLISHED_COSTS, type CostBook} from "./published-costs.js";

/** `climbs` says that the cheapest mines act first, and `sells` that some of the gas is used. */
type Ends = {book: CostBook; climbs: boolean; sells: boolean};

function lowEnd({book, climbs, sells}: Ends): string {
  const order = "that the mines with the lowest costs act first";
  const sales = `that the captured gas finds a buyer at ${PUBLISHED_COSTS[book].adjective} prices`;
  if (!climbs) return `The lower cost assumes ${sales}.`;
  return `The lower cost assumes ${order}${sells ? `, and ${sales}` : ""}.`;
}

function sayEnds(ends: Ends): string {
  if (!ends.climbs && !ends.sells)
    return "Every mine takes these measures and no gas is sold, so the cost has one value, which is the published average.";
  const flared = ends.sells ? ", and that the gas is flared because nobody buys it" : "";
  return `${lowEnd(ends)} The higher cost assumes that each measure has its average cost${flared}.`;
}

const costSpan = caution<Ends>("cost-span", sayEnds);

export const isSpanNote = ({code}: Note) => code === "cost-span";

/** What the ends assume, where these measures are a country's and some have a published cost. */
function endsOf(plan: Plan, measures: readonly Measure[]): Ends | undefined {
  const book = bookOf(plan);
  const published = measures.filter(({priced}) => priced === "published");
  if (!plan.country || !book || !published.length) return undefined;
  return {
    book,
    climbs: published.some(({rollout}) => rollout !== undefined),
    sells: published.some(({fate}) => fate === "used"),
  };
}

export function spanNote(plan: Plan, measures: readonly Measure[]): Note | undefined {
  const ends = endsOf(plan, measures);
  return ends && costSpan(ends);
}

/** The same in few words, for a chart or a methods paragraph. */
export function shortEnds(plan: Plan, measures: readonly Measure[]): string {
  const {climbs, sells} = endsOf(plan, measures) ?? {};
  if (climbs && sells)
    return "The lower cost assumes that low-cost mines act first and sell their gas. The higher assumes average costs and no sales.";
  if (climbs)
    return "The lower cost assumes that the mines with the lowest costs act first. The higher assumes average costs.";
  return sells ? "The lower cost assumes that the gas is sold. The higher assumes that it is flared." : "";
}
