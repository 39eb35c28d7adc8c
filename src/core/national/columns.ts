import type {NationalRow} from "./series.js";

const EIA = "US EIA";
const TIER1 = "IPCC 2006 Tier 1, on US EIA and Global Energy Monitor";
const CALIBRATED = "UNFCCC and US EIA";
const EMEP = "EMEP/EEA guidebook 2019, on US EIA";
const TIER2_DUST = "Tier 2 for open-cast mining and one handling of each tonne; underground mining and storage are NE";

/** What each column of the national table means, and where it comes from. A name ends in its unit. */
export const NATIONAL_COLUMNS: Record<keyof NationalRow, readonly [meaning: string, source: string]> = {
  country: ["ISO 3166-1 alpha-3 code, or the EIA's for Kosovo and former states", EIA],
  year: ["Year", EIA],
  production_mt: ["Coal mined", EIA],
  ch4_kt: ["Methane from mining and post-mining, with no capture", TIER1],
  ch4_calibrated_kt: [
    "The report in a reported year; otherwise production × the implied factor, plus closed mines",
    CALIBRATED,
  ],
  ch4_reported_kt: ["Methane as reported", "UNFCCC"],
  nmvoc_kt: ["NMVOC, Tier 1", EMEP],
  tsp_kt: ["All dust, Tier 1", EMEP],
  pm10_kt: ["PM10, Tier 1", EMEP],
  pm25_kt: ["PM2.5, Tier 1", EMEP],
  name: ["The country's name", "ISO 3166"],
  production_basis: ["statistics, interpolated, or chained from a later file", EIA],
  mix_basis: ["mines, or assumed where the tracker lists none", "Global Energy Monitor"],
  underground_mt: ["Production, split by the 2024 mix of mines", "Global Energy Monitor"],
  surface_mt: ["The rest of production", "Global Energy Monitor"],
  ch4_low_kt: [
    "Every mine in the low class; with an assumed mix, all at the surface too. Not a confidence bound",
    TIER1,
  ],
  ch4_high_kt: [
    "Every mine in the high class; with an assumed mix, all underground too. Not a confidence bound",
    TIER1,
  ],
  ch4_underground_kt: ["The underground part of ch4_kt", TIER1],
  ch4_surface_kt: ["The surface part of ch4_kt", TIER1],
  ch4_calibrated_basis: [
    "reported, interpolated, held (extrapolated beyond the first or last report), or none",
    CALIBRATED,
  ],
  ch4_closed_mines_kt: ["The part of the calibrated figure that does not scale with production", CALIBRATED],
  ch4_reported_underground_kt: ["As reported for underground mines, closed ones included", "UNFCCC"],
  ch4_reported_surface_kt: ["As reported for surface mines", "UNFCCC"],
  ch4_reported_vintage: ["The report's category, and the date of the data", "UNFCCC"],
  ch4_iea_kt: ["The IEA's estimate for steam and coking coal", "IEA Global Methane Tracker"],
  nmvoc_tier2_kt: ["Tier 2 for mining; NE where the mix is assumed", EMEP],
  tsp_tier2_kt: [TIER2_DUST, EMEP],
  pm10_tier2_kt: [TIER2_DUST, EMEP],
  pm25_tier2_kt: [TIER2_DUST, EMEP],
  pm10_reported_kt: ["PM10 as reported, in submissions up to about 2013", "EMEP/CEIP"],
  ch4_lower95_kt: [
    "The lower end of ch4_kt's published 95 % interval, which holds only about half of countries' reports",
    TIER1,
  ],
  ch4_upper95_kt: ["The upper end of that interval", TIER1],
  ch4_best_kt: [
    "The figure to quote: calibrated where the country has a report from 2013 or later, else fitted",
    CALIBRATED,
  ],
  ch4_best_basis: ["reported, interpolated, held (extrapolated from a report), or fitted", CALIBRATED],
  ch4_fitted_kt: ["Production × factors fitted to countries' reports", "UNFCCC, US EIA and Global Energy Monitor"],
  ch4_best_report_year: ["The year of the nearest report behind ch4_best_kt", "UNFCCC"],
};
