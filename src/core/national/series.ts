import {least} from "d3-array";
import {published, type Range, type Read} from "../model/factor.js";
import {EMEP_TIER1, type EmepPollutant} from "../methods/emep/coal-tables.js";
import {emepCoalTier1} from "../methods/emep/coal-tier1.js";
import {emepCoalTier2} from "../methods/emep/coal-tier2.js";
import {isKey, scale, type Value} from "../model/value.js";
import {calibration, type Basis} from "./calibration.js";
import type {Country, Figure, Production, Vintage} from "./country.js";
import {fittedParts} from "./fitted.js";
import {shareOf, tier1Factors, tier1Interval} from "./mix.js";

/** One country in one year. The names, in this order, are the released columns of `coalscope national`. */
export type NationalRow = {
  country: string;
  year: number;
  production_mt: number;
  ch4_kt: number;
  ch4_calibrated_kt: Value;
  ch4_reported_kt: Value;
  nmvoc_kt: number;
  tsp_kt: number;
  pm10_kt: number;
  pm25_kt: number;
  name: string;
  production_basis: "statistics" | "interpolated" | "chained";
  mix_basis: "mines" | "assumed";
  underground_mt: number;
  surface_mt: number;
  ch4_low_kt: number;
  ch4_high_kt: number;
  ch4_underground_kt: number;
  ch4_surface_kt: number;
  ch4_calibrated_basis: Basis;
  ch4_closed_mines_kt: Value;
  ch4_reported_underground_kt: Value;
  ch4_reported_surface_kt: Value;
  ch4_reported_vintage: string;
  ch4_iea_kt: Value;
  nmvoc_tier2_kt: Value;
  /** Tier 2 dust covers open-cast mining and handling. Underground mining and storage are not estimated. */
  tsp_tier2_kt: Value;
  pm10_tier2_kt: Value;
  pm25_tier2_kt: Value;
  pm10_reported_kt: Value;
  /** Tier 1's 95 % interval, from the factors' own. */
  ch4_lower95_kt: number;
  ch4_upper95_kt: number;
  ch4_best_kt: number;
  ch4_best_basis: Exclude<Basis, "none"> | "fitted";
  ch4_fitted_kt: number;
  ch4_best_report_year: Value;
};

/** A country that has not reported since before this year gets the fitted factors as its best estimate. */
const RECENT_REPORT = 2013;

const inYear = <F extends Figure>(figures: readonly F[], year: number) => figures.find((f) => f.year === year);

/** EMEP Tier 2 in t, from tonnes. Holes and storage areas are in no statistics; each tonne is handled once. */
function tier2(underground: number, surface: number, read: Read) {
  const unknown = {holes: null, uncontrolledArea: 0, controlledArea: 0, measure: "none", abatement: 0} as const;
  return emepCoalTier2.compute({underground, surface, handled: underground + surface, ...unknown}, read);
}

function productionBasis({interpolated, chained}: Production): NationalRow["production_basis"] {
  if (interpolated) return "interpolated";
  return chained ? "chained" : "statistics";
}

function describeVintage({category, retrieved, unofficial}: Vintage): string {
  return ["UNFCCC", category, "as of", retrieved, unofficial && "(unofficial export)"].filter(Boolean).join(" ");
}

export function nationalSeries(country: Country, read: Read = published): NationalRow[] {
  const {mix, mixAssumed, vintage} = country;
  const [lower, upper] = tier1Interval([{mix, mt: 1}]);
  const methane = tier1Factors(mix, mixAssumed, read);
  const calibrate = calibration(country);
  const reported = country.reports.filter(({kt}) => !isKey(kt)).map(({year}) => year);
  const recent = country.successorsFactor !== undefined || reported.some((year) => year >= RECENT_REPORT);
  return country.production.map((production) => {
    const {year, mt} = production;
    const underground = mt * shareOf(mix, "underground");
    const surface = mt * shareOf(mix, "surface");
    const calibrated = calibrate({year, mt});
    const report = inYear(country.reports, year);
    const fitted = fittedParts({underground, surface}, read);
    const {total, basis} = calibrated;
    // No methane at all from a year's mining is a gap in the report, not a measurement.
    const follows = recent && basis !== "none" && !isKey(total) && (total > 0 || mt === 0);
    const nearestReport = least(reported.toReversed(), (each) => Math.abs(each - year)) ?? "NA";
    const first = emepCoalTier1.compute({coal: mt * 1e6}, read);
    const second = mixAssumed ? undefined : tier2(underground * 1e6, surface * 1e6, read);
    return {
      country: country.code,
      year,
      production_mt: mt,
      ch4_kt: mt * (methane.underground + methane.surface),
      ch4_calibrated_kt: calibrated.total,
      ch4_reported_kt: report?.kt ?? "NE",
      nmvoc_kt: first.nmvoc / 1000,
      tsp_kt: first.tsp / 1000,
      pm10_kt: first.pm10 / 1000,
      pm25_kt: first.pm25 / 1000,
      name: country.name,
      production_basis: productionBasis(production),
      mix_basis: mixAssumed ? "assumed" : "mines",
      underground_mt: underground,
      surface_mt: surface,
      ch4_low_kt: mt * methane.low,
      ch4_high_kt: mt * methane.high,
      ch4_underground_kt: mt * methane.underground,
      ch4_surface_kt: mt * methane.surface,
      ch4_calibrated_basis: calibrated.basis,
      ch4_closed_mines_kt: calibrated.closed,
      ch4_reported_underground_kt: report?.underground ?? "NE",
      ch4_reported_surface_kt: report?.surface ?? "NE",
      ch4_reported_vintage: report && vintage ? describeVintage(vintage) : "",
      ch4_iea_kt: inYear(country.iea, year)?.kt ?? "NE",
      nmvoc_tier2_kt: scale(second?.nmvoc ?? "NE", 1e-3),
      tsp_tier2_kt: scale(second?.tsp ?? "NE", 1e-3),
      pm10_tier2_kt: scale(second?.pm10 ?? "NE", 1e-3),
      pm25_tier2_kt: scale(second?.pm25 ?? "NE", 1e-3),
      pm10_reported_kt: inYear(country.pm10, year)?.kt ?? "NE",
      ch4_lower95_kt: mt * lower,
      ch4_upper95_kt: mt * upper,
      ch4_best_kt: follows ? total : fitted.underground + fitted.surface,
      ch4_best_basis: follows ? basis : "fitted",
      ch4_fitted_kt: fitted.underground + fitted.surface,
      ch4_best_report_year: follows ? nearestReport : "NA",
    };
  });
}

/** The rows under their column names, for a CSV file. */
export function nationalTable(rows: readonly NationalRow[]): (string | number)[][] {
  return [Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row))];
}

/** The 95 % interval of an EMEP Tier 1 figure, or of any sum of them, since they all share one factor. */
export function emepInterval(pollutant: EmepPollutant, figure: number): Range {
  const {value, interval} = EMEP_TIER1.of.coal[pollutant];
  return [(figure * interval![0]) / value, (figure * interval![1]) / value];
}
