// One year's mine gas in the IPCC's categories under 1.B.1.a.
import {mineFlows, type MineGas} from "../abatement/streams.js";
import {caution} from "../model/caution.js";
import {formatQuantity} from "../model/format.js";
import {isKey, scale, sum, type Value} from "../model/value.js";
import {mineGasOf, tonnes as amount} from "./parts.js";
import {notesOn, tonnesMined} from "./reporting.js";
import {facilityYears, type InventoryRow} from "./rows.js";

const CATEGORIES = ["undergroundMining", "surfaceMining", "undergroundPost", "surfacePost", "abandoned"] as const;

type Category = (typeof CATEGORIES)[number];
type Entry = Record<"ch4" | "recovered" | "co2", Value[]>;

const coalWithoutGas = caution<{tonnes: number}>(
  "not-estimated",
  ({tonnes}) =>
    `${formatQuantity(tonnes, "t")} of the coal has no estimate of methane, so the emissions and implied factors may be too low.`,
  "coal",
);
const gasWithoutCoal = caution<{facilities: string}>(
  "no-production",
  ({facilities}) =>
    `There is gas but no coal mined for ${facilities}. The fuel produced is therefore too low, and the implied factors that include this gas are not estimated (NE). Give the production to correct this.`,
);

/** The models whose methane all belongs to one category. */
const SOLE_CATEGORY: Partial<Record<string, Category>> = {
  "closed-mine": "abandoned",
  "vented-gas": "undergroundMining",
};

/** What a measure on one stream takes from each category: the share that the category has of that stream. */
function takenByMeasure({result: {results, before, after}, source: {measure}}: InventoryRow): Partial<MineGas> {
  const gas = mineGasOf(results);
  const none = mineGasOf({});
  const part = measure?.part;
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
  const whole = SOLE_CATEGORY[model.id];
  const byCategory = whole ? {[whole]: before.ch4} : results;
  const gross = (name: Category) => byCategory[name];
  const measured: Partial<Record<Category, number>> = takenByMeasure(row);
  let taken =
    CATEGORIES.reduce((total, name) => total + amount(gross(name)) - amount(measured[name]), 0) - amount(after.ch4);
  for (const name of CATEGORIES) {
    const released = gross(name);
    if (released === undefined || released === "NO") continue;
    // A stream with no coal says nothing of its category.
    if (released === 0 && !whole && !gross(name.replace("Post", "Mining") as Category)) continue;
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

/** In t. `ch4` is what is left after recovery, and `co2` is the seam's own. */
export type GasLine = Record<"tonnes" | keyof Entry, Value> & {
  /** Whether some of the gas is from a mine whose coal is not in `tonnes`. */
  readonly unmatched: boolean;
};

function emptyEntries() {
  const entries = {} as Record<Category, Entry>;
  for (const name of CATEGORIES) entries[name] = {ch4: [], recovered: [], co2: []};
  return entries;
}

/** The categories in which one facility's year has gas, but no coal mined that way. A closed mine has none to give. */
function withoutCoal(own: readonly InventoryRow[]): Category[] {
  const entries = emptyEntries();
  const mined = tonnesMined(own);
  for (const row of own) allot(row, entries);
  return CATEGORIES.filter(
    (name) =>
      name !== "abandoned" &&
      Object.values(entries[name]).flat().some(amount) &&
      !amount(mined(name.startsWith("surface") ? "surface" : "underground")),
  );
}

/** The lines of Table 1.B.1, the CO2 of flares under and above ground in t, and the notes that go with them. */
export function gasCategories(rows: readonly InventoryRow[]) {
  const entries = emptyEntries();
  const flares = {below: 0, above: 0};
  for (const row of rows) {
    const {undergroundMining, surfaceMining} = row.result.results;
    flares[amount(surfaceMining) && !amount(undergroundMining) ? "above" : "below"] += allot(row, entries);
  }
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
  const coalless = facilityYears(rows).flatMap((own) =>
    withoutCoal(own).map((part) => ({part, name: own[0]!.facility.name})),
  );
  const names = [...new Set(coalless.map(({name}) => name))];
  const facilities = `${names.slice(0, 5).join(", ")}${names.length > 5 ? " and more" : ""}`;
  const notes = [
    ...(uncovered ? [coalWithoutGas({tonnes: uncovered})] : []),
    ...(names.length ? [gasWithoutCoal({facilities})] : []),
    ...notesOn(gassy, rows),
  ];

  const line = ({occurs, parts, tonnes}: typeof below | typeof all, only?: Category): GasLine => {
    const total = (key: keyof Entry, none: Value) => {
      const values = (only ? [only] : parts).flatMap((part) => entries[part][key]);
      if (!occurs) return "NO";
      return values.length ? sum(values) : none;
    };
    return {
      tonnes,
      ch4: total("ch4", "NE"),
      recovered: total("recovered", "NO"),
      co2: total("co2", "NE"),
      unmatched: coalless.some(({part}) => (only ? part === only : parts.includes(part))),
    };
  };
  return {
    all: line(all),
    underground: line(below),
    undergroundMining: line(below, "undergroundMining"),
    undergroundPost: line(below, "undergroundPost"),
    abandoned: line(below, "abandoned"),
    surface: line(above),
    surfaceMining: line(above, "surfaceMining"),
    surfacePost: line(above, "surfacePost"),
    flares,
    notes,
  };
}
