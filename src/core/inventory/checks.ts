import {group, groups, max, pairs, sort} from "d3-array";
import {caution, keyOf, noteAbout, type Note} from "../model/caution.js";
import {formatExact, formatQuantity} from "../model/format.js";
import {POLLUTANTS, type Pollutant} from "../model/model.js";
import {isKey, type Value} from "../model/value.js";
import {measureFaults} from "./measures.js";
import type {Facility, Project} from "./project.js";
import {facilityYears, sourceLabel, type InventoryRow} from "./rows.js";
import {totalOf} from "./totals.js";

/** A year's total is flagged when it is this many times the year before's, or that much smaller. */
const JUMP = 1.5;

const MINE_GAS = "the gas from underground mining";
const POST_GAS = "the gas released after mining";
const PIT_GAS = "the gas from the open pit";
const PIT = "the dust from the pit";
const STORAGE = "the dust from stored coal";
const HANDLING = "the dust from coal handling";
const NMVOC = "the volatile organic compounds (NMVOC)";

const listedTwice = caution<{source: string}>(
  "double-counting",
  ({source}) => `“${source}” is listed twice, with the same inputs.`,
  "twins",
);
const bothCount = caution<{first: string; second: string; emission: string}>(
  "double-counting",
  ({first, second, emission}) => `“${first}” and “${second}” both count ${emission}.`,
  "overlap",
);
const bothTakeAll = caution<{first: string; second: string; tonnes: number}>(
  "double-counting",
  ({first, second, tonnes}) => {
    const sources = first === second ? `Two sources named “${first}”` : `“${first}” and “${second}”`;
    return `${sources} use the same method, and each takes ${formatQuantity(tonnes, "t")}, which seems to be the facility's whole output. Check that the same emissions are not counted twice.`;
  },
  "whole-output",
);
const noPiles = caution(
  "no-pile-erosion",
  () =>
    "This stockyard counts the dust from handling, but not what the wind takes from its piles, which is often more. To count that, add a source with a pile method.",
);
const notAYear = caution<{months: number}>(
  "not-a-year",
  ({months}) => `This source covers ${months} months, but an inventory expects twelve.`,
);
const jump = caution<{pollutant: Pollutant; year: number; from: Value; to: Value}>(
  "jump",
  ({pollutant, year, from, to}) => {
    const change = `Before any measures, ${POLLUTANTS[pollutant]} changes from ${formatQuantity(from, "t")} in ${year} to ${formatQuantity(to, "t")} in this year.`;
    const advice = "A year that has any source of its own is not filled in, so copy the other sources to it.";
    return isKey(to) ? `${change} ${advice}` : change;
  },
  "change",
);
const startsLate = caution(
  "jump",
  () =>
    "This facility has no estimate before this year, but others do, so the earlier totals leave it out. Check that it opened in this year.",
  "start",
);
const endsEarly = caution<{last: number}>(
  "jump",
  ({last}) =>
    `This facility has no estimate after ${last}, but others do, so the later totals leave it out. A closed mine may still release methane.`,
  "end",
);
const gapUntil = caution<{until: number}>(
  "missing-year",
  ({until}) => `There is no estimate until ${until}. Give the production of a missing year, and it will be filled in.`,
  "gap",
);
const onlyProduction = caution(
  "missing-year",
  () => "This year has a production figure but no estimate, so it is not part of any total.",
  "production",
);

/** These models each cover a different part of a pit's dust. */
const PIT_PARTS = ["mine-operations", "haul-road"];

/** What a source accounts for. */
function covers({result: {model, values, results}}: InventoryRow): string[] {
  const topics: Record<string, unknown[]> = {
    "emep-coal-tier1": [PIT, STORAGE, HANDLING, NMVOC],
    "emep-coal-tier2": [
      values.surface && PIT,
      (values.uncontrolledArea || values.controlledArea) && STORAGE,
      values.handled && HANDLING,
      (values.surface || values.underground) && NMVOC,
    ],
    "surface-mine": [PIT, values.pileArea && STORAGE, values.drops && HANDLING],
    "mine-operations": [values.operation === "pile" ? STORAGE : PIT],
    "haul-road": [PIT],
    drop: [HANDLING],
    "vented-gas": [MINE_GAS],
  };
  const gas = (name: string, topic: string) => Number(results[name]) > 0 && topic;
  const other = /^(pile|wind-erosion)/.test(model.id) && values.material !== "overburden" ? [STORAGE] : [];
  const found = topics[model.id] ?? [
    gas("undergroundMining", MINE_GAS),
    gas("undergroundPost", POST_GAS),
    gas("surfaceMining", PIT_GAS),
    ...other,
  ];
  return found.filter((topic) => typeof topic === "string");
}

/** The inputs that take the tonnes that a facility mines, and those that take the tonnes that it handles. */
const MINED = ["underground", "surface", "coal", "mineral"];
const HANDLED = ["tonnage", "handled"];

/** A source that takes this share of the stated production takes all of it, since figures are often rounded. */
const NEARLY_ALL = 0.99;

function tonnesIn({result: {model, values}, ratio}: InventoryRow, name: string): number {
  const isUsed = name in model.inputs && model.inputs[name]!.applies?.(values) !== false;
  return isUsed ? Number(values[name]) * ratio : 0;
}

/** The least tonnage that counts as the whole output. With no stated production, it is the most that a source mines. */
function wholeOutput(rows: readonly InventoryRow[]): number {
  const {facility, year} = rows[0]!;
  const stated = facility.production[year];
  if (stated) return NEARLY_ALL * stated;
  return max(rows.flatMap((row) => MINED.map((name) => tonnesIn(row, name)))) || Infinity;
}

/** Which work a source describes. The same coal may be loaded by one source and tipped by another. */
const workOf = ({source, result}: InventoryRow) => `${source.model} ${String(result.values.operation)}`;

/** Finds sources of one method that each take the facility's whole output in the same input. */
function wholeOutputTwice(rows: readonly InventoryRow[]): Note[] {
  const whole = wholeOutput(rows);
  return [...MINED, ...HANDLED].flatMap((name) => {
    // A yard drops all its coal at each of its transfer points.
    const takers = rows.filter((row) => row.source.model !== "drop" && tonnesIn(row, name) >= whole);
    return [...group(takers, workOf).values()].flatMap(([first, ...others]) =>
      others.map((row) =>
        bothTakeAll({first: sourceLabel(first!), second: sourceLabel(row), tonnes: tonnesIn(row, name)}),
      ),
    );
  });
}

/** Takes the rows of one facility and year. */
export function doubleCounting(rows: readonly InventoryRow[]): Note[] {
  if (rows.length < 2) return [];
  const notes: Note[] = [];
  const firstToCover = new Map<string, InventoryRow>();
  const distinct = new Map<string, InventoryRow>();
  const method = ({source}: InventoryRow) => (PIT_PARTS.includes(source.model) ? "parts" : source.model);
  for (const row of rows) {
    const {source, result} = row;
    const identity = `${source.model} ${source.name} ${Object.values(result.values).join()}`;
    if (distinct.has(identity)) notes.push(listedTwice({source: sourceLabel(row)}));
    else distinct.set(identity, row);

    const covered = covers(row);
    for (const each of covered) if (!firstToCover.has(each)) firstToCover.set(each, row);
    const emission = covered.find((each) => method(firstToCover.get(each)!) !== method(row));
    if (!emission) continue;
    notes.push(bothCount({first: sourceLabel(firstToCover.get(emission)!), second: sourceLabel(row), emission}));
  }
  notes.push(...wholeOutputTwice([...distinct.values()]));
  return [...new Map(notes.map((note) => [keyOf(note), note])).values()];
}

function rowFaults(row: InventoryRow): Note[] {
  const {measure} = row.source;
  const {age} = row.result.values;
  const faults = measure ? measureFaults(row.result, measure) : [];
  if (typeof age === "number" && age !== 12) faults.push(notAYear({months: age}));
  return faults;
}

function lacksPiles(rows: readonly InventoryRow[]): boolean {
  const covered = rows.flatMap(covers);
  return rows[0]!.facility.type === "stockyard" && covered.includes(HANDLING) && !covered.includes(STORAGE);
}

/** The checks that need only one year's rows, and so go wherever that year's figures do. */
export function sourceChecks(rows: readonly InventoryRow[]): Note[] {
  return facilityYears(rows).flatMap((own) => {
    const place = `${own[0]!.facility.name}, ${own[0]!.year}`;
    return [
      ...doubleCounting(own).map((note) => noteAbout(place, note)),
      ...(lacksPiles(own) ? [noteAbout(place, noPiles())] : []),
      ...own.flatMap((row) => rowFaults(row).map((note) => noteAbout(`${place}, ${sourceLabel(row)}`, note))),
    ];
  });
}

function isSteady(from: Value, to: Value): boolean {
  if (!isKey(from) && !isKey(to)) return to <= from * JUMP && from <= to * JUMP;
  // A change between a notation key and zero is no jump.
  return isKey(from) === isKey(to) || from === 0 || to === 0;
}

function jumps(earlier: readonly InventoryRow[], later: readonly InventoryRow[], gwp: number): Note[] {
  return (["ch4", "co2", "nmvoc", "pm10"] as const).flatMap((pollutant) => {
    const from = totalOf(earlier, pollutant, gwp, "before").value;
    const to = totalOf(later, pollutant, gwp, "before").value;
    return isSteady(from, to) ? [] : jump({pollutant, year: earlier[0]!.year, from, to});
  });
}

/** Compares a facility's years with each other, and with the years of the whole project. */
function yearChecks(facility: Facility, byYear: readonly InventoryRow[][], allYears: number[], gwp: number): Note[] {
  const notes: Note[] = [];
  const add = (year: number, note: Note) => notes.push(noteAbout(`${facility.name}, ${year}`, note));
  const years = byYear.map((rows) => rows[0]!.year);
  if (years.length) {
    const first = years[0]!;
    const last = years.at(-1)!;
    const next = allYears.find((year) => year > last);
    if (allYears[0]! < first) add(first, startsLate());
    if (next) add(next, endsEarly({last}));
  }
  for (const [earlier, later] of pairs(byYear)) {
    const from = earlier[0]!.year;
    const to = later[0]!.year;
    for (const note of jumps(earlier, later, gwp)) add(to, note);
    if (to > from + 1) add(from + 1, gapUntil({until: to}));
  }
  for (const year of Object.keys(facility.production).map(Number))
    if (!years.includes(year)) add(year, onlyProduction());
  return notes;
}

/** How many points of one kind are shown. A register of mines gives thousands. */
const MOST_ALIKE = 5;

const moreAlike = caution<{count: number}>(
  "more",
  ({count}) =>
    `There are ${formatExact(count)} more points like the last one. The workbook's Notes sheet lists them all.`,
);

/** The first few checks of each kind, and a count of the rest. */
export function fewOfEach(checks: readonly Note[]): Note[] {
  return groups(checks, ({code, values}) => `${code} ${String(values.topic)}`).flatMap(([, alike]) =>
    alike.length > 2 * MOST_ALIKE
      ? [...alike.slice(0, MOST_ALIKE), moreAlike({count: alike.length - MOST_ALIKE})]
      : alike,
  );
}

/** What an inventory's author should look at again. Nothing here changes a result. */
export function checksOf({gwp, facilities}: Project, rows: readonly InventoryRow[]): Note[] {
  const allYears = sort(new Set(rows.map(({year}) => year)));
  const byFacility = group(facilityYears(rows), ([row]) => row!.facility);
  const ofYears = facilities.flatMap((facility) => yearChecks(facility, byFacility.get(facility) ?? [], allYears, gwp));
  return [...sourceChecks(rows), ...ofYears];
}
