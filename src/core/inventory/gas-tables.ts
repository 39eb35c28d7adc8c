// The UNFCCC's Table 1.B.1, in today's layout (CRT) and the one before it (CRF).
import {noteRows} from "../model/notes.js";
import {isKey, scale, sum, type Value} from "../model/value.js";
import {gasCategories, type GasLine} from "./gas-categories.js";
import type {ReportTable} from "./reporting.js";
import type {InventoryRow} from "./rows.js";

const kt = (mass: Value) => scale(mass, 1e-3);
const mt = ({tonnes}: GasLine) => scale(tonnes, 1e-6);
const blanks = (count: number) => Array<string>(count).fill("");

function perTonne(mass: Value, {tonnes, unmatched}: GasLine): Value {
  if (isKey(mass)) return mass;
  if (isKey(tonnes)) return tonnes;
  return unmatched ? "NE" : (1000 * mass) / tonnes;
}

/** The implied factors of methane and CO2, in kg/t. Methane's is gross of recovery, as both layouts' notes ask. */
const implied = (line: GasLine) => [perTonne(sum([line.ch4, line.recovered]), line), perTonne(line.co2, line)];

/** Columns B to I and rows 7 to 22 of the CRT's sheet. Recovery is negative, and a cell that it shades is empty. */
export function crtTable(rows: readonly InventoryRow[]): ReportTable {
  const {flares, notes, ...gas} = gasCategories(rows);
  const masses = ({ch4, co2, recovered}: GasLine) => [kt(ch4), kt(co2), scale(recovered, -1e-3), "NO"];
  const withFlares = (line: GasLine, flared: number) => (flared ? {...line, co2: sum([line.co2, flared])} : line);
  const total = (line: GasLine) => [mt(line), ...implied(line), ...masses(line)];
  const part = (line: GasLine) => ["", ...implied(line), ...masses(line)];
  // Methane that a flare leaves unburnt stays in the row of the mining that released it.
  const flaring = (flared: number) => (flared ? ["NE", "NE", "NE", "IE", kt(flared)] : Array<string>(5).fill("NO"));
  const all = withFlares(gas.all, flares.below + flares.above);
  const closed = new Set(rows.filter(({source}) => source.model === "closed-mine").map(({facility}) => facility)).size;
  const noClosed = isKey(gas.abandoned.ch4) ? gas.abandoned.ch4 : undefined;
  return [
    [
      "GREENHOUSE GAS SOURCE AND",
      "ACTIVITY DATA",
      "IMPLIED EMISSION FACTORS",
      "",
      "EMISSIONS",
      "",
      "RECOVERY/FLARING",
      "",
    ],
    ["SINK CATEGORIES", "Amount of fuel produced", "CH4", "CO2", "CH4", "CO2", "CH4", "CO2"],
    ["", "(Mt)", "(kg/t)", "", "(kt)", "", "(kt)", ""],
    ["1. B. 1. a. Coal mining and handling", mt(all), "", "", ...masses(all)],
    ["1.B.1.a.i. Underground mines", ...total(withFlares(gas.underground, flares.below))],
    ["1.B.1.a.i.1. Mining activities", ...part(gas.undergroundMining)],
    ["1.B.1.a.i.2. Post-mining activities", ...part(gas.undergroundPost)],
    [
      "1.B.1.a.i.3. Abandoned underground mines (number of mines)",
      ...(noClosed ? [noClosed, noClosed, noClosed] : [closed, "NA", "NA"]),
      ...masses(gas.abandoned),
    ],
    ["1.B.1.a.i.4. Flaring of drained methane or conversion of methane to CO2", ...flaring(flares.below), "", ""],
    ["1.B.1.a.i.5. Other (please specify)", ...blanks(7)],
    ["1.B.1.a.ii. Surface mines", ...total(withFlares(gas.surface, flares.above))],
    ["1.B.1.a.ii.1. Mining activities", ...part(gas.surfaceMining)],
    ["1.B.1.a.ii.2. Post-mining activities", ...part(gas.surfacePost)],
    [
      "1.B.1.a.ii.3. Other (please specify)",
      ...(flares.above ? [...blanks(3), "IE", kt(flares.above), "", ""] : blanks(7)),
    ],
    ["1. B. 1. b. Fuel transformation", ...blanks(3), "NE", "NE", "", ""],
    ["1. B. 1. c. Other (please specify)", ...blanks(3), "NE", "NE", "NE", "NE"],
    ...noteRows(notes, 8),
  ];
}

/** The CRF puts recovery before emissions, and flaring under 1.B.1.c. */
export function crfTable(rows: readonly InventoryRow[]): ReportTable {
  const {flares, notes, ...gas} = gasCategories(rows);
  const masses = ({recovered, ch4, co2}: GasLine) => [recovered, ch4, co2].map(kt);
  const total = (line: GasLine) => [mt(line), ...implied(line), ...masses(line)];
  const part = (line: GasLine) => ["", ...implied(line), ...masses(line)];
  const flared = flares.below + flares.above;
  const other = ["NO", flared ? "IE" : "NO", flared ? flared / 1000 : "NO"];
  return [
    ["GREENHOUSE GAS SOURCE AND", "ACTIVITY DATA", "IMPLIED EMISSION FACTORS", "", "EMISSIONS", "", ""],
    ["SINK CATEGORIES", "Amount of fuel produced", "CH4", "CO2", "CH4", "", "CO2"],
    ["", "", "", "", "Recovery/Flaring", "Emissions", "Emissions"],
    ["", "(Mt)", "(kg/t)", "", "(kt)", "", ""],
    ["1. B. 1. a. Coal mining and handling", mt(gas.all), "", "", ...masses(gas.all)],
    ["i. Underground mines", ...total(gas.underground)],
    ["Mining activities", ...part(gas.undergroundMining)],
    ["Post-mining activities", ...part(gas.undergroundPost)],
    ["Abandoned underground mines", ...part(gas.abandoned)],
    ["ii. Surface mines", ...total(gas.surface)],
    ["Mining activities", ...part(gas.surfaceMining)],
    ["Post-mining activities", ...part(gas.surfacePost)],
    ["1. B. 1. b. Solid fuel transformation", ...Array<string>(6).fill("NE")],
    ["1. B. 1. c. Other (please specify)", "", "", "", ...other],
    ["Flaring and oxidation of mine gas", "NA", "NA", "NA", ...other],
    ...noteRows(notes, 7),
  ];
}
