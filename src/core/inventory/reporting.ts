// One year's rows in the layout of the NFR, and what every reporting table needs.
import {caution, type Note} from "../model/caution.js";
import {scale, sum, type Value} from "../model/value.js";
import {cautionsOf} from "./cautions.js";
import {sourceChecks} from "./checks.js";
import {facilityYears, minedBy, type InventoryRow} from "./rows.js";
import {gapIn, totalOf} from "./totals.js";

export type ReportTable = (string | number)[][];

export const tonnesMined = (rows: readonly InventoryRow[]) => {
  const mined = facilityYears(rows).map(minedBy);
  return (...ways: (keyof (typeof mined)[number])[]) =>
    sum(["NE", ...mined.flatMap((each) => ways.flatMap((way) => each[way] ?? []))]);
};

/** A cell of a spreadsheet holds only so much. */
const MOST_NOTES = 40;

const moreNotes = caution<{count: number}>("more", ({count}) => `The workbook's Notes sheet has ${count} more notes.`);

/**
 * The cautions and checks of the rows that give a table's emissions. Its tonnes of coal come from `all` its rows, so
 * double counting among any of those is named, and named first.
 */
export function notesOn(rows: readonly InventoryRow[], all: readonly InventoryRow[]) {
  const isDouble = ({code}: Note) => code === "double-counting";
  const others = sourceChecks(rows).filter((note) => !isDouble(note));
  const notes = [...sourceChecks(all).filter(isDouble), ...cautionsOf(rows), ...others];
  if (notes.length <= MOST_NOTES) return notes;
  return [...notes.slice(0, MOST_NOTES), moreNotes({count: notes.length - MOST_NOTES})];
}

const METALS = ["Pb", "Cd", "Hg", "As", "Cr", "Cu", "Ni", "Se", "Zn"];
const PAHS = [
  "benzo(a) pyrene",
  "benzo(b) fluoranthene",
  "benzo(k) fluoranthene",
  "Indeno (1,2,3-cd) pyrene",
  "Total 1-4",
];
const each = (headings: readonly string[], unit: string) => headings.map((heading) => [heading, unit] as const);

const NFR_COLUMNS = [
  ...each(["NOx (as NO2)", "NMVOC", "SOx (as SO2)", "NH3", "PM2.5", "PM10", "TSP", "BC", "CO"], "kt"),
  ...each(METALS, "t"),
  ...each(["PCDD/ PCDF (dioxins/ furans)"], "g I-TEQ"),
  ...each(PAHS, "t"),
  ...each(["HCB", "PCBs"], "kg"),
  ...each([""], ""),
  ...each(["Liquid Fuels", "Solid Fuels", "Gaseous Fuels", "Biomass", "Other Fuels"], "TJ NCV"),
];

const NFR_POLLUTANTS = {NMVOC: "nmvoc", "PM2.5": "pm25", PM10: "pm10", TSP: "tsp"} as const;

/** NFR 2019-1, Annex I: the headings and units of rows 12 and 13, then 1B1a and 2A5a. Keys follow the guidebook. */
export function nfrTable(all: readonly InventoryRow[]): ReportTable {
  const isQuarry = ({facility, source}: InventoryRow) =>
    source.model === "emep-quarry" || (facility.type === "quarry" && !source.model.startsWith("emep-coal"));
  const line = (
    start: string[],
    rows: readonly InventoryRow[],
    unestimated: readonly string[],
    activity: Value,
    unit: string,
  ) => {
    const estimated = Object.entries(NFR_POLLUTANTS).filter(([heading]) => unestimated.includes(heading));
    const totals = new Map(estimated.map(([heading, pollutant]) => [heading, totalOf(rows, pollutant, 0)]));
    const cells = NFR_COLUMNS.map(([heading]) => {
      if (!heading) return "";
      if (!rows.length) return "NO";
      return scale(totals.get(heading)?.value ?? (unestimated.includes(heading) ? "NE" : "NA"), 1e-3);
    });
    const partial = [...totals].filter(([, total]) => total.partial).map(([heading]) => heading);
    const notes = [
      partial.length > 0 && `Some sources are not estimated: ${partial.join(", ")}.`,
      ...[...totals].map(([heading, total]) => total.below && `${heading}: ${gapIn(total)!.message}`),
      ...notesOn(
        rows.filter(({result: {after}}) => "pm10" in after || "nmvoc" in after),
        rows,
      ).map(({message}) => message),
    ];
    return [...start, notes.filter(Boolean).join(" "), ...cells, rows.length ? activity : "NO", unit];
  };
  const coal = all.filter((row) => !isQuarry(row));
  const quarries = all.filter(isQuarry);
  const dust = ["PM2.5", "PM10", "TSP"];
  return [
    ["", "", "", "", ...NFR_COLUMNS.map(([heading]) => heading), "Other activity (specified)", "Other Activity Units"],
    [
      "NFR Aggregation for Gridding and LPS (GNFR)",
      "NFR Code",
      "Long name",
      "Notes",
      ...NFR_COLUMNS.map(([, unit]) => unit),
      "",
      "",
    ],
    line(
      ["D_Fugitive", "1B1a", "Fugitive emission from solid fuels: Coal mining and handling"],
      coal,
      [...dust, "NMVOC", "BC", ...METALS],
      scale(tonnesMined(coal)("underground", "surface", "unsplit"), 1e-6),
      "Coal produced [Mt]",
    ),
    line(
      ["B_Industry", "2A5a", "Quarrying and mining of minerals other than coal"],
      quarries,
      dust,
      scale(tonnesMined(quarries)("mineral"), 1e-3),
      "Material quarried [kt]",
    ),
  ];
}
