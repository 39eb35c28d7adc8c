// One year's rows in the layouts of the two conventions' reporting tables.
import {mineFlows, type MineGas} from "../abatement/streams.js";
import {formatQuantity} from "../model/format.js";
import {noteRows} from "../model/notes.js";
import {isKey, scale, sum, type Value} from "../model/value.js";
import {cautionsOf} from "./cautions.js";
import {sourceChecks} from "./checks.js";
import {mineGasOf, tonnes as amount} from "./parts.js";
import {facilityYears, minedBy, type InventoryRow} from "./rows.js";
import {gapIn, totalOf} from "./totals.js";

export type ReportTable = (string | number)[][];

const tonnesMined = (rows: readonly InventoryRow[]) => {
  const mined = facilityYears(rows).map(minedBy);
  return (...ways: (keyof (typeof mined)[number])[]) =>
    sum(["NE", ...mined.flatMap((each) => ways.flatMap((way) => each[way] ?? []))]);
};

/** A cell of a spreadsheet holds only so much. */
const MOST_NOTES = 40;

/** The cautions and checks of the rows that a table draws on. */
function notesOn(rows: readonly InventoryRow[]) {
  const notes = [...cautionsOf(rows), ...sourceChecks(rows)];
  const more = {code: "more", message: `${notes.length - MOST_NOTES} more are in the workbook's Notes sheet.`};
  return notes.length > MOST_NOTES ? [...notes.slice(0, MOST_NOTES), more] : notes;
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
      ...[...totals].map(([heading, total]) => total.below && `${heading}: ${gapIn(total)!}.`),
      ...notesOn(rows.filter(({result: {after}}) => "pm10" in after || "nmvoc" in after)).map(({message}) => message),
    ];
    return [...start, notes.filter(Boolean).join(" "), ...cells, rows.length ? activity : "NO", unit];
  };
  const [coal, quarries] = [all.filter((row) => !isQuarry(row)), all.filter(isQuarry)];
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

const CATEGORIES = ["undergroundMining", "surfaceMining", "undergroundPost", "surfacePost", "abandoned"] as const;

type Category = (typeof CATEGORIES)[number];
type Entry = Record<"ch4" | "recovered" | "co2", Value[]>;

/** What a measure on one stream takes from each category: the share that the category has of that stream. */
function takenByMeasure({result: {results, before, after}, source: {measure}}: InventoryRow): Partial<MineGas> {
  const [gas, none, part] = [mineGasOf(results), mineGasOf({}), measure?.part];
  const whole = part && mineFlows(gas)[part];
  if (!whole) return {};
  const share = (amount(before.ch4) - amount(after.ch4)) / whole;
  return Object.fromEntries(
    Object.entries(gas).map(([name, mass]) => [name, share * mineFlows({...none, [name]: mass})[part]!]),
  );
}

/** Puts a row's gas into categories. Recovery of no known stream comes off mining first. Returns its flares' CO2. */
function allot(row: InventoryRow, entries: Record<Category, Entry>): number {
  const {result, ratio} = row;
  const {model, results, before, after} = result;
  if (after.ch4 === undefined) return 0;
  const whole = model.id === "closed-mine" ? "abandoned" : model.id === "vented-gas" ? "undergroundMining" : undefined;
  const gross = (name: Category) => (whole ? (name === whole ? before.ch4 : undefined) : results[name]);
  const measured: Partial<Record<Category, number>> = takenByMeasure(row);
  let taken =
    CATEGORIES.reduce((total, name) => total + amount(gross(name)) - amount(measured[name]), 0) - amount(after.ch4);
  for (const name of CATEGORIES) {
    const released = gross(name);
    // A stream with no coal says nothing of its category.
    if (
      released === undefined ||
      released === "NO" ||
      (released === 0 && !whole && !gross(name.replace("Post", "Mining") as Category))
    )
      continue;
    const other = taken > 1e-9 * amount(after.ch4) ? Math.min(taken, amount(released) - amount(measured[name])) : 0;
    const recovered = other + amount(measured[name]);
    taken -= other;
    entries[name].ch4.push(isKey(released) ? released : (released - recovered) * ratio);
    if (recovered) entries[name].recovered.push(recovered * ratio);
  }
  const seam = {undergroundMining: whole ? before.co2 : results.miningCo2, undergroundPost: results.storageCo2};
  for (const [name, co2] of Object.entries(seam))
    if (co2 !== undefined && co2 !== "NO") entries[name as Category].co2.push(scale(co2, ratio));
  const flared = amount(after.co2) - amount(seam.undergroundMining) - amount(seam.undergroundPost);
  return flared > 1e-9 * amount(after.co2) ? flared * ratio : 0;
}

/** CRF Table 1.B.1. Implied methane factors are gross of recovery, and flaring goes under 1.B.1.c, as its notes ask. */
export function crfTable(rows: readonly InventoryRow[]): ReportTable {
  const entries = {} as Record<Category, Entry>;
  for (const name of CATEGORIES) entries[name] = {ch4: [], recovered: [], co2: []};
  const flares = rows.reduce((total, row) => total + allot(row, entries), 0);
  const mined = tonnesMined(rows);
  const way = (name: "underground" | "surface", type: string, parts: readonly Category[]) => {
    const occurs =
      !isKey(mined(name)) ||
      rows.some(({facility}) => facility.type === type) ||
      parts.some((part) => entries[part].ch4.length);
    return {occurs, parts, tonnes: occurs ? mined(name) : ("NO" as const)};
  };
  const below = way("underground", "underground", ["undergroundMining", "undergroundPost", "abandoned"]);
  const above = way("surface", "pit", ["surfaceMining", "surfacePost"]);
  const all = {
    occurs: below.occurs || above.occurs,
    parts: CATEGORIES,
    tonnes: sum([below.tonnes, above.tonnes, amount(mined("unsplit")) || "NO"]),
  };
  const gassy = rows.filter(({result}) => "ch4" in result.after);
  const coal = (own: readonly InventoryRow[]) => amount(tonnesMined(own)("underground", "surface", "unsplit"));
  // Measured gas comes with no tonnage, and stands for all of its facility's coal.
  const uncovered = facilityYears(rows).reduce((total, own) => {
    const gas = own.filter(({result, source}) => "ch4" in result.after && source.model !== "closed-mine");
    return total + (gas.some(({source}) => source.model === "vented-gas") ? 0 : Math.max(0, coal(own) - coal(gas)));
  }, 0);
  const lacking = `${formatQuantity(uncovered, "t")} of the coal has no estimate of methane, so emissions and implied factors may be too low.`;
  const notes = [...(uncovered ? [{code: "not-estimated", message: lacking}] : []), ...notesOn(gassy)];

  const line = (label: string, {occurs, parts, tonnes}: typeof below | typeof all, only?: Category, implied = true) => {
    const total = (key: keyof Entry, none: Value) => {
      const values = (only ? [only] : parts).flatMap((part) => entries[part][key]);
      return !occurs ? "NO" : values.length ? sum(values) : none;
    };
    const [ch4, recovered, co2] = [total("ch4", "NE"), total("recovered", "NO"), total("co2", "NE")];
    const perTonne = (mass: Value) =>
      !implied ? "" : isKey(mass) ? mass : isKey(tonnes) ? tonnes : (1000 * mass) / tonnes;
    return [
      label,
      only ? "" : scale(tonnes, 1e-6),
      perTonne(sum([ch4, recovered])),
      perTonne(co2),
      ...[recovered, ch4, co2].map((mass) => scale(mass, 1e-3)),
    ];
  };
  const other = ["NO", flares ? "IE" : "NO", flares ? flares / 1000 : "NO"];
  return [
    ["GREENHOUSE GAS SOURCE AND", "ACTIVITY DATA", "IMPLIED EMISSION FACTORS", "", "EMISSIONS", "", ""],
    ["SINK CATEGORIES", "Amount of fuel produced", "CH4", "CO2", "CH4", "", "CO2"],
    ["", "", "", "", "Recovery/Flaring", "Emissions", "Emissions"],
    ["", "(Mt)", "(kg/t)", "", "(kt)", "", ""],
    line("1. B. 1. a. Coal mining and handling", all, undefined, false),
    line("i. Underground mines", below),
    line("Mining activities", below, "undergroundMining"),
    line("Post-mining activities", below, "undergroundPost"),
    line("Abandoned underground mines", below, "abandoned"),
    line("ii. Surface mines", above),
    line("Mining activities", above, "surfaceMining"),
    line("Post-mining activities", above, "surfacePost"),
    ["1. B. 1. b. Solid fuel transformation", ...Array<string>(6).fill("NE")],
    ["1. B. 1. c. Other (please specify)", "", "", "", ...other],
    ["Flaring and oxidation of mine gas", "NA", "NA", "NA", ...other],
    ...noteRows(notes, 7),
  ];
}
