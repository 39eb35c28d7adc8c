import {formatNumber, formatPercent, formatRatio, withUnit} from "../model/format.js";
import {isKey} from "../model/value.js";
import {PLAUSIBLE_FACTOR} from "./calibration.js";
import {caveatsOf} from "./caveats.js";
import type {Profile} from "./country.js";
import {shareOf} from "./mix.js";
import type {NationalRow} from "./series.js";

type Outside = "ch4_reported_kt" | "ch4_iea_kt" | "pm10_reported_kt";

/** Whole kt, so that a figure can be found in its inventory; three figures below 100. */
export const formatKt = (kt: number) => formatNumber(kt, Math.max(3, Math.floor(Math.log10(kt || 1)) + 1));

const kt = (value: number) => withUnit(formatKt(value), "kt");
const percent = (share: number) => formatPercent(share * 100);

/** The row with a number in that column that is nearest to the year, the later of two. */
export function nearest<C extends Outside>(rows: readonly NationalRow[], column: C, year: number) {
  const known = rows.filter((row): row is NationalRow & Record<C, number> => !isKey(row[column]));
  return known.sort((a, b) => Math.abs(a.year - year) - Math.abs(b.year - year) || b.year - a.year)[0];
}

function aboutMix({mix, mixAssumed}: Profile, row: NationalRow): string {
  const share = shareOf(mix, "underground");
  if (mixAssumed) {
    return `The mine tracker lists no working mine here, so Tier 1 assumes the mix of the world without China (${percent(share)} underground).`;
  }
  if (share === 0) return "Tier 1 takes all output as surface-mined, as the tracked mines were in 2024.";
  const part = row.ch4_kt > 0 ? `, which gives ${percent(row.ch4_underground_kt / row.ch4_kt)} of its estimate` : "";
  return `Tier 1 takes ${percent(share)} of output as underground, as in 2024${part}.`;
}

function aboutSplit(row: NationalRow): string | false {
  const {ch4_reported_underground_kt: below, ch4_reported_surface_kt: above, ch4_closed_mines_kt: closed} = row;
  if (isKey(below) && isKey(above)) return false;
  const [underground, surface] = [below, above].map((value) => (isKey(value) ? 0 : value)) as [number, number];
  const said = (value: typeof below) => (isKey(value) ? `no figure (${value})` : kt(value));
  const gaps = {
    underground: `underground mines: ${kt(row.ch4_underground_kt)} by Tier 1 against ${said(below)} reported`,
    surface: `surface mines: ${kt(row.ch4_surface_kt)} by Tier 1 against ${said(above)} reported`,
  };
  const deeper = Math.abs(underground - row.ch4_underground_kt) > Math.abs(surface - row.ch4_surface_kt);
  const [first, second] = deeper ? [gaps.underground, gaps.surface] : [gaps.surface, gaps.underground];
  const shut = isKey(closed) || !closed ? "" : ` The report includes ${kt(closed)} from closed mines; Tier 1 has none.`;
  return `The larger difference is at ${first}. At ${second}.${shut}`;
}

function aboutRange(row: NationalRow, reported: number): string {
  const closed = isKey(row.ch4_closed_mines_kt) ? 0 : row.ch4_closed_mines_kt;
  if (reported - closed > PLAUSIBLE_FACTOR * row.production_mt) {
    return `Over ${PLAUSIBLE_FACTOR} kg per tonne is too much to come from that coal, so the report is not carried to other years.`;
  }
  if (reported < row.ch4_low_kt) {
    return "The report is below even the low factors: the coal holds less gas than they assume, much of it is captured, or the report is too low.";
  }
  return reported > row.ch4_high_kt
    ? "The report is above even the high factors, so it is not just a matter of depth: it takes gassier coal, more underground mining or sources that Tier 1 leaves out."
    : "The report lies between the low and the high factors.";
}

function aboutReport(profile: Profile, rows: readonly NationalRow[], year: number): (string | false)[] {
  const row = nearest(rows, "ch4_reported_kt", year);
  const current = rows.find((each) => each.year === year) ?? rows.at(-1)!;
  if (!row) return ["This data has no reported figure to compare or calibrate with.", aboutMix(profile, current)];
  const reported = row.ch4_reported_kt;
  const when = row.year === year ? `In ${year}` : `In ${row.year}, the nearest year with a report,`;
  if (row.production_mt === 0 || reported === 0) {
    return [
      `${when} Tier 1, which counts only working mines, gives ${kt(row.ch4_kt)} against ${kt(reported)} reported.`,
    ];
  }
  const perTonne = (value: number) => formatNumber(value / row.production_mt);
  return [
    `${when} Tier 1 is ${formatRatio(row.ch4_kt, reported)} the reported figure: ${perTonne(row.ch4_kt)} against ${perTonne(reported)} kg of methane per tonne of coal.`,
    aboutMix(profile, row),
    aboutSplit(row),
    aboutRange(row, reported),
    profile.vintage?.category === "1.B.1" && "The report covers all solid fuels (1.B.1), not mining alone.",
  ];
}

/** Why Tier 1, the report and the IEA differ for one country, in sentences. `rows` is that country's series. */
export function explainGap(profile: Profile, rows: readonly NationalRow[], year: number): string[] {
  const iea = nearest(rows, "ch4_iea_kt", year);
  return [
    ...aboutReport(profile, rows, year),
    iea !== undefined &&
      iea.ch4_kt > 0 &&
      `The IEA’s ${kt(iea.ch4_iea_kt)} for ${iea.year} is ${formatRatio(iea.ch4_iea_kt, iea.ch4_kt)} that year’s Tier 1.`,
    ...caveatsOf(profile, rows),
  ].filter((sentence) => sentence !== false);
}
