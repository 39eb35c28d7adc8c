import type {NationalRow} from "./series.js";

const EIA = "US EIA";
const TIER1 = "IPCC 2006 Tier 1, on US EIA and Global Energy Monitor";
const REPORTS = "UNFCCC (most reports come from an unofficial export; see ch4_reported_vintage)";
const CALIBRATED = "UNFCCC (mostly an unofficial export) and US EIA";
const BEST = "UNFCCC (mostly an unofficial export) and US EIA; Global Energy Monitor where it is fitted";
const EMEP = "EMEP/EEA guidebook 2019, on US EIA";
const TIER2_DUST =
  "by Tier 2, for surface mining and for handling each tonne once. Underground mining and storage are not estimated.";

/** What each column of the national table means, and where it comes from. A name ends in its unit. */
export const NATIONAL_COLUMNS: Record<keyof NationalRow, readonly [meaning: string, source: string]> = {
  country: ["The country's three-letter ISO code. Kosovo and former states have the EIA's code.", EIA],
  year: ["Year", EIA],
  production_mt: ["Coal mined", EIA],
  ch4_kt: ["Methane released during and after mining, by IPCC Tier 1. No gas is assumed to be captured.", TIER1],
  ch4_calibrated_kt: [
    "Methane as reported. In a year with no report, it is the coal mined × the reported methane per tonne, plus closed mines.",
    CALIBRATED,
  ],
  ch4_reported_kt: [
    "Methane as the country reported it. The built-in figures quote only some of the reports.",
    REPORTS,
  ],
  nmvoc_kt: ["Organic gases other than methane (NMVOC), by Tier 1", EMEP],
  tsp_kt: ["Total dust, by Tier 1", EMEP],
  pm10_kt: ["Dust finer than 10 µm, by Tier 1", EMEP],
  pm25_kt: ["Dust finer than 2.5 µm, by Tier 1", EMEP],
  name: ["The country's name", "ISO 3166"],
  production_basis: [
    "Where the coal figure comes from: statistics, interpolated (a year that the built-in figures do not quote), or chained (scaled from a later file)",
    EIA,
  ],
  mix_basis: [
    "Where the split between underground and surface coal comes from: mines (for a former state, those of its successors), or assumed if no mine is listed",
    "Global Energy Monitor",
  ],
  underground_mt: ["Coal mined underground, using the share of 2024 for every year", "Global Energy Monitor"],
  surface_mt: ["Coal mined at the surface", "Global Energy Monitor"],
  ch4_low_kt: [
    "Tier 1 methane if every mine had the low factor. If the split is assumed, all coal counts as surface coal. This is not a confidence limit.",
    TIER1,
  ],
  ch4_high_kt: [
    "Tier 1 methane if every mine had the high factor. If the split is assumed, all coal counts as underground coal. This is not a confidence limit.",
    TIER1,
  ],
  ch4_underground_kt: ["The underground part of ch4_kt", TIER1],
  ch4_surface_kt: ["The surface part of ch4_kt", TIER1],
  ch4_calibrated_basis: [
    "How ch4_calibrated_kt was found: reported, interpolated (between two reports in this data), held (extended beyond the first or last report), successors (for a former state), or none",
    CALIBRATED,
  ],
  ch4_closed_mines_kt: [
    "The part of ch4_calibrated_kt that comes from closed mines, and so does not change with the coal mined",
    CALIBRATED,
  ],
  ch4_reported_underground_kt: ["Methane as reported for underground mines, including closed ones", "UNFCCC"],
  ch4_reported_surface_kt: ["Methane as reported for surface mines", "UNFCCC"],
  ch4_reported_vintage: [
    "The report's category, the date of the data, and whether it comes from an unofficial export",
    "UNFCCC",
  ],
  ch4_iea_kt: ["The IEA's estimate for steam and coking coal", "IEA Global Methane Tracker"],
  nmvoc_tier2_kt: ["NMVOC from mining, by Tier 2. It is not estimated if the split is assumed.", EMEP],
  tsp_tier2_kt: [`Total dust ${TIER2_DUST}`, EMEP],
  pm10_tier2_kt: [`PM10 ${TIER2_DUST}`, EMEP],
  pm25_tier2_kt: [`PM2.5 ${TIER2_DUST}`, EMEP],
  pm10_reported_kt: ["PM10 as reported, in submissions up to about 2013", "EMEP/CEIP"],
  ch4_lower95_kt: [
    "The lower end of the published 95 % interval of ch4_kt. Only about half of the countries' reports fall inside that interval.",
    TIER1,
  ],
  ch4_upper95_kt: ["The upper end of that interval", TIER1],
  ch4_best_kt: [
    "The best estimate of methane, which is the figure to quote. It is calibrated if the country has a report from 2013 or later, and fitted if not.",
    BEST,
  ],
  ch4_best_basis: [
    "How ch4_best_kt was found: reported, interpolated (between two reports in this data), held (extended from a report), successors (for a former state), or fitted",
    CALIBRATED,
  ],
  ch4_fitted_kt: [
    "Methane from the coal mined × factors that were fitted to the countries' reports",
    "UNFCCC (mostly an unofficial export), US EIA and Global Energy Monitor",
  ],
  ch4_best_report_year: [
    "The year of the country's nearest report in this data, if ch4_best_kt rests on one",
    "UNFCCC",
  ],
};
