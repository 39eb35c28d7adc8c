/** A published document. `short` goes under charts; `citation` goes in reference lists. */
export interface Source {
  readonly short: string;
  readonly citation: string;
}

export const SOURCES = {
  emepCoal: {
    short: "EMEP/EEA guidebook 2019, 1.B.1.a",
    citation:
      "EMEP/EEA air pollutant emission inventory guidebook 2019, chapter 1.B.1.a: Fugitive emissions from solid fuels, coal mining and handling (Russian edition).",
  },
  pile: {
    short: "Russian pile method (VNIIOGR)",
    citation: "VNIIOGR and Uraltekhenergo. Method for wind erosion and dusting of power-plant coal piles (in Russian).",
  },
  ap42Drop: {
    short: "US EPA AP-42, 13.2.4",
    citation:
      "US EPA. AP-42, Compilation of Air Pollutant Emission Factors, section 13.2.4: Aggregate Handling and Storage Piles (2006).",
  },
  ap42Wind: {
    short: "US EPA AP-42, 13.2.5",
    citation:
      "US EPA. AP-42, Compilation of Air Pollutant Emission Factors, section 13.2.5: Industrial Wind Erosion (2006).",
  },
  ap42Mining: {
    short: "US EPA AP-42, 11.9",
    citation:
      "US EPA. AP-42, Compilation of Air Pollutant Emission Factors, section 11.9: Western Surface Coal Mining (1998).",
  },
  ap42Roads: {
    short: "US EPA AP-42, 13.2.2",
    citation: "US EPA. AP-42, Compilation of Air Pollutant Emission Factors, section 13.2.2: Unpaved Roads (2006).",
  },
  emepQuarry: {
    short: "EMEP/EEA guidebook 2016, 2.A.5.a",
    citation:
      "EMEP/EEA air pollutant emission inventory guidebook 2016, chapter 2.A.5.a: Quarrying and mining of minerals other than coal (Russian edition).",
  },
  russia371: {
    short: "Russia's order 371 (2022)",
    citation:
      "Ministry of Natural Resources and Environment of the Russian Federation. Order 371 of 27 May 2022: methods for quantifying greenhouse gas emissions and removals (in Russian).",
  },
  ipcc: {
    short: "IPCC 2006 Guidelines, vol. 2, ch. 4",
    citation: "IPCC. 2006 Guidelines for National Greenhouse Gas Inventories, volume 2, chapter 4: Fugitive Emissions.",
  },
  ipccAssessments: {
    short: "IPCC assessment reports",
    citation: "IPCC. Second (1995), Fourth (2007), Fifth (2013) and Sixth (2021) Assessment Reports, Working Group I.",
  },
  kazakhstan: {
    short: "Kazakhstan order 280-ө (2010)",
    citation:
      "Ministry of Environmental Protection of Kazakhstan. Order 280-ө of 5 November 2010: guidelines for calculating greenhouse gas emissions from underground coal mining (in Russian).",
  },
  tailakov: {
    short: "Tailakov et al. 2023",
    citation:
      "Tailakov O.V., Sokolov S.V., Utkaev E.A. and Mikhalev D.S. Algorithmic support of the digital platform for monitoring fugitive greenhouse gas emissions from coal mining. Ugol', 2023, (5), 84–89 (in Russian). doi:10.18796/0041-5790-2023-5-84-89.",
  },
  iea: {
    short: "IEA Global Methane Tracker 2025",
    citation: "International Energy Agency. Global Methane Tracker 2025: documentation.",
  },
  epaCosts: {
    short: "US EPA 2019",
    citation:
      "US EPA. Global Non-CO2 Greenhouse Gas Emission Projections and Mitigation, 2019: coal mining in 2030, from a copy of its data annex.",
  },
  epaCurves: {
    short: "US EPA 2013",
    citation: "US EPA. Global Mitigation of Non-CO2 Greenhouse Gases, 2013: coal mining in 2030, from its workbook.",
  },
  screen3: {
    short: "US EPA SCREEN3",
    citation: "US EPA. SCREEN3 Model User's Guide, EPA-454/B-95-004 (1995), and the program, version 13043.",
  },
  pcrammet: {
    short: "US EPA PCRAMMET",
    citation:
      "US EPA. PCRAMMET, a meteorological preprocessor. Turner's stability classes, as in the program's source code.",
  },
  aermod: {
    short: "US EPA AERMOD",
    citation: "US EPA. AERMOD, version 15181. The rule for calm and missing hours, as in the program's source code.",
  },
  airLimits: {
    short: "WHO, EU, US and Russian air limits",
    citation:
      "WHO global air quality guidelines (2021); the EU's limit values until 2029 and Directive (EU) 2024/2881; 40 CFR 50; SanPiN 1.2.3685-21.",
  },
  mojave: {
    short: "Mojave Desert air district",
    citation:
      "Mojave Desert Air Quality Management District. Emissions inventory guidance for mineral handling and processing.",
  },
  euMethane: {
    short: "Regulation (EU) 2024/1787",
    citation: "Regulation (EU) 2024/1787 on the reduction of methane emissions in the energy sector, article 22.",
  },
  eia: {
    short: "US EIA",
    citation: "US Energy Information Administration. International Energy Statistics: coal production.",
  },
  gem: {short: "Global Energy Monitor", citation: "Global Energy Monitor. Global Coal Mine Tracker, April 2024."},
  gem2026: {
    short: "Global Energy Monitor",
    citation: "Global Energy Monitor. Global Coal Mine Tracker, from an unofficial export that we date to May 2026.",
  },
  ghgrp: {short: "US EPA", citation: "US EPA. Greenhouse Gas Reporting Program: facility data for 2023."},
  safeguard: {
    short: "Clean Energy Regulator",
    citation: "Clean Energy Regulator (Australia). Safeguard Mechanism: baselines and emissions table, 2023–24.",
  },
  unfccc: {
    short: "UNFCCC",
    citation: "UNFCCC. Greenhouse gas inventory data, category 1.B.1. Countries revise their past years.",
  },
  unfcccExport: {
    short: "UNFCCC (unofficial export)",
    citation:
      "Countries' reports of coal mine methane to the UNFCCC, up to 2023, from an unofficial export of October 2025. Countries revise their past years.",
  },
  ieaEstimates: {
    short: "IEA Global Methane Tracker",
    citation:
      "International Energy Agency. Global Methane Tracker: estimates for steam and coking coal, 2022 and 2023.",
  },
  emepReports: {
    short: "EMEP/CEIP",
    citation: "EMEP Centre on Emission Inventories and Projections. Reported PM10 of category 1 B 1 a, to about 2013.",
  },
  fitted: {
    short: "Coalscope, fitted to UNFCCC reports",
    citation:
      "Coalscope. Underground and surface factors from a robust fit to 52 countries' latest reports to the UNFCCC, most of them from an unofficial export of October 2025.",
  },
  user: {short: "Your own value", citation: "Some values were changed or added by the author."},
  coalscope: {
    short: "Coalscope's assumption",
    citation: "An assumption made by Coalscope, where the documents give no value.",
  },
} as const satisfies Record<string, Source>;

/** A source by its name, which survives being written into a data file. */
export type SourceName = keyof typeof SOURCES;
