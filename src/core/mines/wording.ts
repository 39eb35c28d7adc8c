import {formatNumber, formatPercent} from "../model/format.js";
import type {Note} from "../model/model.js";
import {isKey} from "../model/value.js";
import {REGISTERS} from "./mine.js";
import type {MineRow} from "./rows.js";
import type {Matched, Survey} from "./survey.js";
import type {MineSpreads} from "./trials.js";

/** How few of the mines, which are in order of methane, hold half of it. */
export function holdingHalf(mines: readonly Pick<MineRow, "ch4_kt">[]): number {
  const amounts = mines.flatMap(({ch4_kt: kt}) => (isKey(kt) || !kt ? [] : kt));
  let left = amounts.reduce((total, kt) => total + kt, 0) / 2;
  return amounts.findIndex((kt) => (left -= kt) <= 0) + 1;
}

const times = ({range}: MineSpreads["surface"]) => range.map((end) => formatNumber(end, 2)).join("–");

export const describeMineSpreads = ({underground, surface}: MineSpreads) =>
  `80\u00a0% of ${underground.count} US underground mines report ${times(underground)} times their country’s factor, and 80\u00a0% of ${surface.count} Australian pits ${times(surface)} times.`;

export const describeMatched = ({country, reports, matched, kt, matchedKt}: Matched) =>
  `${REGISTERS[country].name}, ${REGISTERS[country].period}: ${matched} of ${reports} reports are matched to a mine (${formatPercent((100 * matched) / reports)})${kt ? `, with ${formatPercent((100 * matchedKt) / kt)} of the methane` : ""}.`;

/** What a reader must know before quoting these mines. */
export function mineNotes(mines: readonly MineRow[], {spreads}: Pick<Survey, "spreads">): Note[] {
  const note = (code: string, applies: (mine: MineRow) => boolean, message: string) =>
    mines.some(applies) ? [{code, message}] : [];
  const estimated = ({ch4_basis}: MineRow) => ch4_basis === "country-factor";
  return [
    ...note(
      "country-factor",
      estimated,
      `A mine without a report takes its country’s factor, so its rank follows its output, not its gas. ${describeMineSpreads(spreads)}`,
    ),
    ...note(
      "not-in-register",
      (mine) => estimated(mine) && mine.country === "AUS",
      "Australia’s register is for large emitters, so a mine with no report there may emit far less than its share by output.",
    ),
    ...note(
      "mothballed-share",
      (mine) => estimated(mine) && mine.kz_order_kt !== "NA",
      "Kazakhstan’s underground factor is probably too high: its reports also hold the gas of Karaganda mines that the tracker lists as mothballed. Compare the order’s figure.",
    ),
    ...note(
      "capacity",
      (mine) => estimated(mine) && mine.output_basis === "capacity",
      "Where the tracker has no production, as for most of China, capacity stands in for it.",
    ),
    ...note(
      "us-report",
      ({country, reported_as}) => country === "USA" && !!reported_as,
      "US reports cover ventilation and drainage, and leave out post-mining gas.",
    ),
    ...note(
      "pit-report",
      ({country, reported_as, type}) => country === "AUS" && !!reported_as && type !== "underground",
      "Australian pits’ reports are believed to be calculated, not measured.",
    ),
    ...note(
      "abatable",
      ({abatable_kt}) => !isKey(abatable_kt),
      "Abatable is what the IEA’s measures stop at a typical mine of this type, at any cost. A mine that already captures gas has less left.",
    ),
  ];
}
