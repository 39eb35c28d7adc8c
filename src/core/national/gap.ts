import {published} from "../model/factor.js";
import {formatNumber, formatPercent, formatRatio, withUnit} from "../model/format.js";
import {isKey, type Value} from "../model/value.js";
import {PLAUSIBLE_FACTOR} from "./calibration.js";
import {caveatNotes} from "./caveats.js";
import type {Profile} from "./country.js";
import {shareOf, tier1Factors} from "./mix.js";
import type {PageRow} from "./page-rows.js";

type Outside = "ch4_reported_kt" | "ch4_iea_kt" | "pm10_reported_kt";

/** Whole kt, so that a figure can be found in its inventory; three figures below 100. */
export const formatKt = (kt: number) => formatNumber(kt, Math.max(3, Math.floor(Math.log10(kt || 1)) + 1));

const kt = (value: number) => withUnit(formatKt(value), "kt");
const percent = (share: number) => formatPercent(share * 100);
const amount = (value: Value) => (isKey(value) ? 0 : value);
const factorsOf = ({mix, mixAssumed}: Profile) => tier1Factors(mix, mixAssumed, published);

/** The row with a number in that column that is nearest to the year, the later of two. */
export function nearest<C extends Outside>(rows: readonly PageRow[], column: C, year: number) {
  const known = rows.filter((row): row is PageRow & Record<C, number> => !isKey(row[column]));
  return known.sort((a, b) => Math.abs(a.year - year) - Math.abs(b.year - year) || b.year - a.year)[0];
}

function aboutMix(profile: Profile): string {
  const share = shareOf(profile.mix, "underground");
  if (profile.mixAssumed) {
    return `No working mine is listed for this country. Tier 1 therefore assumes that ${percent(share)} of its coal is mined underground, as in the world outside China.`;
  }
  if (share === 0) return "Tier 1 assumes that all the coal comes from surface mines, as it did in 2024.";
  const {underground, surface} = factorsOf(profile);
  return `Tier 1 assumes that ${percent(share)} of the coal is mined underground, as in 2024. That coal gives ${percent(underground / (underground + surface))} of the estimate.`;
}

function aboutSplit(profile: Profile, row: PageRow): string[] {
  if (isKey(row.ch4_reported_underground_kt) && isKey(row.ch4_reported_surface_kt)) return [];
  const factors = factorsOf(profile);
  const parts = (["surface", "underground"] as const).map((method) => {
    const estimate = row.production_mt * factors[method];
    const report = row[`ch4_reported_${method}_kt`];
    const reported = isKey(report) ? `has no figure (${report})` : `gives ${kt(report)}`;
    const sentence = `For ${method} mines, Tier 1 gives ${kt(estimate)} and the report ${reported}.`;
    return {method, sentence, difference: Math.abs(amount(report) - estimate)};
  });
  parts.sort((a, b) => b.difference - a.difference);
  const sentences = [`The larger difference is at ${parts[0]!.method} mines.`, ...parts.map(({sentence}) => sentence)];
  const closed = amount(row.ch4_closed_mines_kt);
  if (closed) sentences.push(`The report includes ${kt(closed)} from closed mines, which Tier 1 leaves out.`);
  return [sentences.join(" ")];
}

function aboutRange(profile: Profile, row: PageRow, reported: number): string {
  const {low, high} = factorsOf(profile);
  if (reported - amount(row.ch4_closed_mines_kt) > PLAUSIBLE_FACTOR * row.production_mt) {
    return `The report implies more than ${PLAUSIBLE_FACTOR} kg of methane per tonne. That is too much to come from this coal, so we do not use the report for other years.`;
  }
  if (reported < low * row.production_mt) {
    return "The report is below even the lowest Tier 1 factors. The coal may hold little gas, much of the gas may be captured, or the report may be too low.";
  }
  if (reported > high * row.production_mt) {
    return "The reported methane is more than even the highest Tier 1 factors give, so depth alone cannot explain it. The coal may hold more gas, more of it may be mined underground, or the report may include other sources.";
  }
  return "The reported methane lies between the results of the lowest and the highest Tier 1 factors.";
}

function aboutReport(profile: Profile, rows: readonly PageRow[], year: number): string[] {
  const row = nearest(rows, "ch4_reported_kt", year);
  if (!row) return ["This data has no report from this country to compare with.", aboutMix(profile)];
  const reported = row.ch4_reported_kt;
  // The built-in figures, which alone interpolate the coal, leave many reports out.
  const report = rows.some((each) => each.production_basis === "interpolated") ? "a built-in report" : "a report";
  const when = row.year === year ? `In ${year},` : `In ${row.year}, the nearest year with ${report},`;
  if (row.production_mt === 0 || reported === 0) {
    return [
      `${when} Tier 1 gives ${kt(row.ch4_kt)} and the country reports ${kt(reported)}. Tier 1 counts only working mines.`,
    ];
  }
  const perTonne = (value: number) => formatNumber(value / row.production_mt);
  const sentences = [
    `${when} Tier 1 is ${formatRatio(row.ch4_kt, reported)} the reported figure. It gives ${perTonne(row.ch4_kt)} kg of methane per tonne of coal, and the report gives ${perTonne(reported)} kg.`,
    aboutMix(profile),
    ...aboutSplit(profile, row),
    aboutRange(profile, row, reported),
  ];
  if (profile.vintage?.category === "1.B.1") {
    sentences.push("The report covers all solid fuels (category 1.B.1), and not only coal mining.");
  }
  return sentences;
}

function aboutIea(rows: readonly PageRow[], year: number): string[] {
  const row = nearest(rows, "ch4_iea_kt", year);
  if (!row?.ch4_kt) return [];
  return [
    `The IEA estimates ${kt(row.ch4_iea_kt)} for ${row.year}, which is ${formatRatio(row.ch4_iea_kt, row.ch4_kt)} the Tier 1 figure for that year.`,
  ];
}

/** Why Tier 1, the report and the IEA differ for one country, in sentences. `rows` is that country's series. */
export function explainGap(profile: Profile, rows: readonly PageRow[], year: number): string[] {
  const caveats = caveatNotes(profile, rows).map(({message}) => message);
  return [...aboutReport(profile, rows, year), ...aboutIea(rows, year), ...caveats];
}
