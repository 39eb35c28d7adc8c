import {sum} from "d3-array";
import {caution, type Note} from "../model/caution.js";
import {formatNumber, formatPercent, formatQuantity} from "../model/format.js";
import {isKey} from "../model/value.js";
import {GASSIEST} from "./allocation.js";
import {evidenceOf, isReported} from "./evidence.js";
import {REGISTERS, type Register} from "./mine.js";
import type {MineRow} from "./rows.js";
import {LOW_GAS, type Basis} from "./rules.js";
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
    `A mine without a report or other evidence is given its country’s average methane per tonne of coal. That shows how much coal it mines, and not how much gas the coal holds. ${saySpreads(values)}`,
);

const gassyBySize = caution(
  "gassy-by-size",
  () =>
    "A gassy rating or a plume shows that a mine has gas, but not how much. Unless the mine reports, its figure still comes from its size.",
);

const lowGas = caution(
  "low-gas-rating",
  () =>
    `For a mine that China rates as low-gas, we assume ${LOW_GAS.factor} kg of methane per tonne of coal, up to the rating’s limit of ${LOW_GAS.ceiling} kt a year.`,
);

const notInRegister = caution<{country: Register; threshold: number}>("not-in-register", ({country, threshold}) =>
  country === "USA"
    ? `An underground mine in the US must report if it emits more than ${threshold} kt a year. We give no more than that to a mine without a report.`
    : `We give no more than ${threshold} kt a year to an Australian mine without a report, because larger emitters must report. We have not checked this threshold against the law.`,
);

const kazakhOrder = caution(
  "kazakh-order",
  () =>
    "Kazakhstan’s official factors date from 2010. We use them only to share the country’s underground methane among the mines that they name.",
);

const mothballedShare = caution(
  "mothballed-share",
  () =>
    "This list shows some of Karaganda’s mines as idle (mothballed), although the national reports include their gas. Our figures for the others may be too high.",
);

const highPerTonne = caution<{factor: number}>(
  "high-per-tonne",
  ({factor}) =>
    `Some reports come to more than ${formatNumber(factor, 2)} kg of methane per tonne of coal, which is unusually high. A mine vents gas even when it produces little, and its figure for coal may be for another year.`,
);

const reportsExceed = caution<{country: string; reported: number; total: number}>(
  "reports-exceed-total",
  ({country, reported, total}) =>
    `The mines of one country (${country}) report ${formatNumber(reported, 2)} kt in all, which is more than our national estimate of ${formatNumber(total, 2)} kt. We keep their reports, and give its other mines no figure.`,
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

type Context = Pick<Survey, "spreads" | "totals" | "edition">;

function estimateNotes(mines: readonly MineRow[], {spreads, edition}: Context): Note[] {
  const having = (basis: Basis) => mines.filter(({ch4_basis}) => ch4_basis === basis);
  const notes: Note[] = [];
  if (having("country-factor").length) notes.push(nationalAverage(spreadValues(spreads)));
  if (mines.some((mine) => evidenceOf(mine) === "gassy")) notes.push(gassyBySize());
  if (having("low-gas-rating").length) notes.push(lowGas());
  for (const country of new Set(having("below-threshold").map((mine) => mine.country as Register)))
    notes.push(notInRegister({country, threshold: REGISTERS[country].threshold}));
  if (having("kazakh-order").length) notes.push(kazakhOrder());
  if (having("kazakh-order").length && edition === "April 2024") notes.push(mothballedShare());
  if (mines.some((mine) => mine.output_basis === "capacity" && !isKey(mine.ch4_low_kt))) notes.push(capacity());
  return notes;
}

function reportNotes(mines: readonly MineRow[], {totals}: Context): Note[] {
  const reporting = mines.filter(isReported);
  const notes: Note[] = [];
  if (reporting.some(({country}) => country === "USA")) notes.push(usReport());
  if (reporting.some(({country, type}) => country === "AUS" && type !== "underground")) notes.push(pitReport());
  if (reporting.some(({ch4_kt, output_mt}) => Number(ch4_kt) > GASSIEST * Number(output_mt)))
    notes.push(highPerTonne({factor: GASSIEST}));
  for (const country of new Set(mines.map((mine) => mine.country))) {
    const total = totals[country];
    if (total && total.reported > total.kt - total.closed)
      notes.push(reportsExceed({country, reported: total.reported, total: total.kt - total.closed}));
  }
  return notes;
}

/** What a reader must know before quoting these mines. */
export function mineNotes(mines: readonly MineRow[], context: Context): Note[] {
  const notes = [...estimateNotes(mines, context), ...reportNotes(mines, context)];
  if (mines.some(({abatable_kt}) => !isKey(abatable_kt))) notes.push(abatable());
  return notes;
}

/** `kt` is the gas that is not traced to a mine, and `whole` is the best estimate that it is part of. */
export const describeUntraced = (kt: number, whole: number) =>
  `We cannot trace ${formatQuantity(kt * 1000, "t", 2)} (${formatPercent((100 * kt) / whole)}) to a mine. The mines’ figures add up to less than the national total, mostly where they report little or show signs of little gas. We do not know which mines emit the rest.`;
