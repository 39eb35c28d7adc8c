import {sha256 as digest} from "@noble/hashes/sha2";
import {bytesToHex} from "@noble/hashes/utils";
import type {Vintage} from "../src/core/national/country.js";

/** A published file, and a copy of it pinned to one commit of a public mirror. */
export interface Origin {
  readonly file: string;
  readonly bytes: number;
  readonly sha256: string;
  readonly url: string;
  /** Set for a file that a folder can do without: what it adds. */
  readonly adds?: string;
  /** For a layout with no closing line: the SHA-256 of the first 1,000 bytes and the count of lines, to tell a cut. */
  readonly edition?: {readonly start: string; readonly lines: number};
}

export const ORIGINS = {
  production: {
    file: "eia-production.csv",
    bytes: 168948,
    sha256: "6f2a476e200ff6de11d70c83c6d285a1aed1e5dc311d430f965fd66fdab38c08",
    url: "https://raw.githubusercontent.com/bexhorner/cmm-data-tool/36d9900fed193338f613d378ddcddd60868a3e23/eia_production.csv",
  },
  mines: {
    file: "gem-coal-mines-2024-04.xlsx",
    bytes: 1723231,
    sha256: "b81de1cd63356b3d8cd8804b2a7ebe030c4d79dc77eb30269e6d41851cb70f6a",
    url: "https://raw.githubusercontent.com/bexhorner/cmm-data-tool/36d9900fed193338f613d378ddcddd60868a3e23/Satellites/mitigation/data/GEM.xlsx",
  },
  annex1: {
    file: "unfccc-annex1-ch4.csv",
    bytes: 3589019,
    sha256: "fc02ea80a2aec1e39432f3c3584b5bf646107425f88138c6b68a3b066c14c16a",
    url: "https://raw.githubusercontent.com/JGCRI/CEDS/5ba82ec685b1258dc2909d3477be14b4f4d33e62/input/emissions-inventories/UNFCCC_update/CH4_Annual_Net_emissions_removals_in_kt.csv",
  },
  nonAnnex1: {
    file: "unfccc-non-annex1-ch4.json",
    bytes: 58650,
    sha256: "f1279630224035d4df6d0f1c88b480c2d9df53bfb51c21b26237609186030625",
    url: "https://raw.githubusercontent.com/openclimatedata/unfccc-detailed-data-by-party/fc42009a475ca11a671e9e4f8dbd68b45a33f319/archive/non-annex-one/1.B%20Fugitive%20Emissions%20from%20Fuels___1.B.1%20Solid%20Fuels___CH%E2%82%84.json",
  },
  iea: {
    file: "iea-methane-tracker.csv",
    bytes: 1161245,
    sha256: "21063898916f1713e78dff3f4399b13242b538d675c041e34a23868d05f794de",
    url: "https://raw.githubusercontent.com/bexhorner/cmm-data-tool/36d9900fed193338f613d378ddcddd60868a3e23/Satellites/rankings%20and%20ranges/data/iea_emissions.csv",
    edition: {start: "8d51f23e33d27a8af0354212f6dd233bb4b4c5ceada9f0bc822968569b5b3d2b", lines: 3033},
  },
  emep: {
    file: "emep-reported-pm10.txt",
    bytes: 3639844,
    sha256: "35e386e1304af2704a34b0dfcd0eeb888b58316f771e6207b9f1d16ba5f87987",
    url: "https://raw.githubusercontent.com/JGCRI/CEDS/5ba82ec685b1258dc2909d3477be14b4f4d33e62/input/emissions-inventories/EMEP/EMEP_NFR09_LEVEL2_PM10.txt",
    edition: {start: "346261a76edb202e1fed2de0d706f06661d7431dc1de90d00b2fd7d15286cab0", lines: 119096},
  },
  reports: {
    file: "unfccc-reports-to-2023.csv",
    bytes: 302676,
    sha256: "6b232110b5257579f1c439bedb66f26e04843ce565fcd64b1f01611ea5f6bddc",
    url: "https://raw.githubusercontent.com/bexhorner/cmm-data-tool/36d9900fed193338f613d378ddcddd60868a3e23/query_result_2025-10-28T11_08_05.248061868Z.csv",
    edition: {start: "c89d6c67a8bc2268ad5ea518b08b74886eea21e352c581ea44a2878459d98a69", lines: 7042},
    adds: "countries’ reports up to 2023",
  },
  ghgrp: {
    file: "epa-ghgrp-2023.xlsx",
    bytes: 2604555,
    sha256: "39cbfd35e349e4bf2e1e1ba855c63dd48dd8d04ea26c895be68e7fd0658126db",
    url: "https://raw.githubusercontent.com/aliyaa-04/GHG-Emissions/c1bf0713ae0267c0169df32d154a6c96c16f78fb/ghgp_data_2023.xlsx",
    adds: "US mines’ own reports",
  },
  safeguard: {
    file: "safeguard-2023-24.csv",
    bytes: 56843,
    sha256: "25694566acf9f5c7288a5c7ec88ef211fd2469e1803801d46d6017b843f9d1e7",
    url: "https://raw.githubusercontent.com/johnelliffe123/profilesapp/da16c94729156e659d22e5a5042bc74b0aa9c34e/data/2023-24-baselines-and-emissions-table.csv",
    edition: {start: "e44215999380798863725ab6da40d8b94034038dc5f344c868434d6671be13bf", lines: 234},
    adds: "Australian mines’ own reports",
  },
  laterMines: {
    file: "gem-coal-mines-2026-05.csv",
    bytes: 3852362,
    sha256: "cf1525cb0d1e18e5fa3fd39b44eb5dce05a50ccf8aaf34826eba15a418a0523d",
    url: "https://raw.githubusercontent.com/1ways/coal-mine-tracker/63c13711d93d57715f1f03a5de597a415bcb1714/non_closed_mines.csv",
    edition: {start: "95d16232664ddafa9adc5176b147971667e3834149fe641f8c113788c402f02e", lines: 7153},
    adds: "the mines of May 2026 with their gas ratings and plumes",
  },
} as const satisfies Record<string, Origin>;

/** The file of recent reports gives neither its date, which is that of the export, nor the category of its figures. */
export const RECENT: Vintage = {category: "", retrieved: "October 2025", unofficial: true};

export const sha256 = (bytes: Uint8Array) => bytesToHex(digest(bytes));
