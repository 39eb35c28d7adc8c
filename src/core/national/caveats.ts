import type {Profile} from "./country.js";
import type {NationalRow} from "./series.js";

/** What is known of a country's sources that the numbers do not show. Each holds only for the data that it is about. */
interface Caveat {
  readonly country: string;
  readonly text: string;
  /** Only for reports of this date. */
  readonly retrieved?: string;
  /** Only where that year's production is under this many Mt. */
  readonly productionBelow?: {readonly year: number; readonly mt: number};
}

const CAVEATS: readonly Caveat[] = [
  {
    country: "RUS",
    retrieved: "March 2025",
    text: "Russia has since revised its 2021 figure from 2,803 to about 1,680 kt.",
  },
  {
    country: "RUS",
    retrieved: "October 2025",
    text: "Russia has revised its reports far down: 2021 fell from 2,803 to 1,682 kt.",
  },
  {
    country: "KAZ",
    text: "The tracker lists four Kazakh underground mines as mothballed, so the underground share is low.",
  },
  {
    country: "KAZ",
    retrieved: "March 2025",
    productionBelow: {year: 2021, mt: 90},
    text: "The EIA’s production also jumps after 2021, when it has 84 Mt and the Energy Institute 116 Mt, so figures scaled from an earlier report may be too high.",
  },
];

export function caveatsOf({code, vintage}: Profile, rows: readonly NationalRow[]): string[] {
  const holds = ({country, retrieved, productionBelow: limit}: Caveat) =>
    country === code &&
    (!retrieved || retrieved === vintage?.retrieved) &&
    (!limit || rows.some((row) => row.year === limit.year && row.production_mt < limit.mt));
  return CAVEATS.filter(holds).map(({text}) => text);
}
