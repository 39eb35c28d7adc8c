import {sum} from "d3-array";
import {caution, type Note} from "../model/caution.js";
import {formatNumber, formatPercent} from "../model/format.js";
import {isKey} from "../model/value.js";
import {REGISTERS} from "./mine.js";
import type {MineRow} from "./rows.js";
import type {Matched, Survey} from "./survey.js";
import type {MineSpreads} from "./trials.js";

/** How few of the mines, which are in order of methane, emit half of it. */
export function holdingHalf(mines: readonly Pick<MineRow, "ch4_kt">[]): number {
  const amounts = mines.flatMap(({ch4_kt: kt}) => (isKey(kt) || !kt ? [] : kt));
  let left = sum(amounts) / 2;
  for (const [i, kt] of amounts.entries()) {
    left -= kt;
    if (left <= 0) return i + 1;
  }
  return 0;
}

function spreadValues({underground, surface}: MineSpreads) {
  return {
    undergroundMines: underground.count,
    undergroundLow: underground.range[0],
    undergroundHigh: underground.range[1],
    surfaceMines: surface.count,
    surfaceLow: surface.range[0],
    surfaceHigh: surface.range[1],
  };
}

type SpreadValues = ReturnType<typeof spreadValues>;

const between = (low: number, high: number) => `between ${formatNumber(low, 2)} and ${formatNumber(high, 2)} times`;

const saySpreads = (values: SpreadValues) =>
  `Of ${values.undergroundMines} underground mines in the US, 80\u00a0% report ${between(values.undergroundLow, values.undergroundHigh)} the national average per tonne. Of ${values.surfaceMines} surface mines in Australia, 80\u00a0% report ${between(values.surfaceLow, values.surfaceHigh)} the average.`;

export const describeMineSpreads = (spreads: MineSpreads) => saySpreads(spreadValues(spreads));

export function describeMatched({country, reports, matched, kt, matchedKt}: Matched): string {
  const {name, period} = REGISTERS[country];
  const found = `${name} has ${reports} reports for ${period}, and we matched ${matched} of them to a mine.`;
  return kt ? `${found} These cover ${formatPercent((100 * matchedKt) / kt)} of the reported methane.` : found;
}

const nationalAverage = caution<SpreadValues>(
  "country-factor",
  (values) =>
    `A mine without a report is given its country’s average methane per tonne of coal. Its rank therefore shows how much coal it mines, and not how much gas that coal holds. ${saySpreads(values)}`,
);

const notInRegister = caution(
  "not-in-register",
  () =>
    "In Australia, only large emitters must report. A mine there that has no report may emit far less than we estimate.",
);

const mothballedShare = caution(
  "mothballed-share",
  () =>
    "Our figures for underground mines in Kazakhstan are probably too high. The national reports include gas from mines in Karaganda that are listed as closed for now (mothballed). Compare our figures with those from Kazakhstan’s official factors.",
);

const capacity = caution(
  "capacity",
  () => "Where a mine’s production is not known, we use its capacity instead. This applies to most mines in China.",
);

const usReport = caution(
  "us-report",
  () =>
    "Reports from US mines cover the gas from ventilation and drainage. They leave out the gas that the coal releases after it is mined.",
);

const pitReport = caution(
  "pit-report",
  () => "We believe that surface mines in Australia calculate the methane that they report, and do not measure it.",
);

const abatable = caution(
  "abatable",
  () =>
    "The methane that could be avoided is the share that the International Energy Agency (IEA) gives for a typical mine of this type, whatever the cost. A mine that already captures gas can avoid less.",
);

/** What a reader must know before quoting these mines. */
export function mineNotes(mines: readonly MineRow[], {spreads}: Pick<Survey, "spreads">): Note[] {
  const estimated = mines.filter(({ch4_basis}) => ch4_basis === "country-factor");
  const reporting = mines.filter(({reported_as}) => reported_as);
  const notes: Note[] = [];
  if (estimated.length) notes.push(nationalAverage(spreadValues(spreads)));
  if (estimated.some(({country}) => country === "AUS")) notes.push(notInRegister());
  if (estimated.some(({kz_order_kt}) => kz_order_kt !== "NA")) notes.push(mothballedShare());
  if (estimated.some(({output_basis}) => output_basis === "capacity")) notes.push(capacity());
  if (reporting.some(({country}) => country === "USA")) notes.push(usReport());
  if (reporting.some(({country, type}) => country === "AUS" && type !== "underground")) notes.push(pitReport());
  if (mines.some(({abatable_kt}) => !isKey(abatable_kt))) notes.push(abatable());
  return notes;
}
