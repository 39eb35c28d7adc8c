import {caveatsOf} from "../national/caveats.js";
import {shareOf, type Mix} from "../national/mix.js";
import type {Profile} from "../national/country.js";
import type {NationalRow} from "../national/series.js";
import {isKey} from "../model/value.js";

/** What abatement needs to know of a country. Coal is in Mt, and methane in kt. */
export interface Outlook {
  readonly code: string;
  readonly name: string;
  readonly mix: Mix;
  readonly mixAssumed: boolean;
  /** The last year is the one that plans start from. */
  readonly history: readonly (readonly [year: number, tier1: number, calibrated: number | null])[];
  readonly mt: number;
  /** The IEA's estimate for that year. */
  readonly iea: number | null;
  /** What is known to be doubtful in its statistics. */
  readonly caveats: readonly string[];
  /** That year's calibrated figure in parts, and the last year with a report. */
  readonly calibrated: {underground: number; surface: number; closed: number; reported: number} | null;
}

function calibratedParts({mix}: Profile, rows: readonly NationalRow[], last: NationalRow): Outlook["calibrated"] {
  const report = rows.findLast((row) => !isKey(row.ch4_reported_kt));
  if (isKey(last.ch4_calibrated_kt) || !report) return null;
  const amount = (value: NationalRow["ch4_closed_mines_kt"]) => (isKey(value) ? 0 : value);
  const closed = amount(last.ch4_closed_mines_kt);
  const below = Math.max(0, amount(report.ch4_reported_underground_kt) - amount(report.ch4_closed_mines_kt));
  const above = amount(report.ch4_reported_surface_kt);
  // The report's own split, where it has one and the country mines both ways. Otherwise Tier 1's.
  const both = shareOf(mix, "underground") > 0 && shareOf(mix, "surface") > 0;
  const share = both && below + above > 0 ? below / (below + above) : last.ch4_underground_kt / last.ch4_kt;
  const working = last.ch4_calibrated_kt - closed;
  return {underground: working * share, surface: working * (1 - share), closed, reported: report.year};
}

/** The countries that mined coal in the year. */
export function outlooksOf(profiles: readonly Profile[], all: readonly NationalRow[], year: number): Outlook[] {
  const short = (kt: number) => Number(kt.toPrecision(6));
  return profiles.flatMap((profile) => {
    const rows = all.filter((row) => row.country === profile.code && row.year <= year);
    const last = rows.at(-1);
    if (last?.year !== year || !last.production_mt) return [];
    const {code, name, mix, mixAssumed} = profile;
    const history = rows.map(
      (row) =>
        [row.year, short(row.ch4_kt), isKey(row.ch4_calibrated_kt) ? null : short(row.ch4_calibrated_kt)] as const,
    );
    const caveats = caveatsOf(profile, rows);
    return {
      code,
      name,
      mix,
      mixAssumed,
      history,
      caveats,
      iea: isKey(last.ch4_iea_kt) ? null : last.ch4_iea_kt,
      mt: last.production_mt,
      calibrated: calibratedParts(profile, rows, last),
    };
  });
}
