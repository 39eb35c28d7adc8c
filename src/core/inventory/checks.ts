import {group, pairs, sort} from "d3-array";
import {formatQuantity} from "../model/format.js";
import {POLLUTANTS, type Note} from "../model/model.js";
import {isKey} from "../model/value.js";
import {measureFaults} from "./measures.js";
import type {Project} from "./project.js";
import {facilityYears, sourceLabel, type InventoryRow} from "./rows.js";
import {totalOf} from "./totals.js";

/** A year's total is flagged when it is this many times the year before's, or that much smaller. */
const JUMP = 1.5;

const [MINE_GAS, POST_GAS, PIT_GAS] = ["the gas of underground mining", "post-mining gas", "open-pit gas"];
const [PIT, STORAGE, HANDLING, NMVOC] = ["pit dust", "storage dust", "handling dust", "NMVOC"];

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

function doubleCounting(rows: readonly InventoryRow[]): string[] {
  const messages = new Set<string>();
  const [firsts, seen] = [new Map<string, InventoryRow>(), new Set<string>()];
  const method = ({source}: InventoryRow) => (PIT_PARTS.includes(source.model) ? "parts" : source.model);
  for (const row of rows) {
    const {source, result} = row;
    const twins = rows.length > 1 ? `${source.model} ${source.name} ${Object.values(result.values).join()}` : "";
    if (twins && seen.has(twins)) messages.add(`“${sourceLabel(row)}” is there twice, with the same inputs.`);
    seen.add(twins);
    const topic = covers(row).filter(
      (each) => method(firsts.get(each) ?? firsts.set(each, row).get(each)!) !== method(row),
    )[0];
    if (topic) messages.add(`“${sourceLabel(firsts.get(topic)!)}” and “${sourceLabel(row)}” both count ${topic}.`);
  }
  return [...messages];
}

/** The checks that need only one year's rows, and so go wherever that year's figures do. */
export function sourceChecks(rows: readonly InventoryRow[]): Note[] {
  return facilityYears(rows).flatMap((own) => {
    const {facility, year} = own[0]!;
    const note = (code: string) => (message: string) => ({code, message: `${facility.name}, ${year}: ${message}`});
    const each = own.flatMap((row) => {
      const [{measure}, {age}] = [row.source, row.result.values];
      const faults = measure ? measureFaults(row.result, measure) : [];
      if (typeof age === "number" && age !== 12)
        faults.push({code: "not-a-year", message: `covers ${age} months, not twelve.`});
      return faults.map(({code, message}) => note(code)(`“${sourceLabel(row)}” ${message}`));
    });
    return [...doubleCounting(own).map(note("double-counting")), ...each];
  });
}

function jumps(earlier: readonly InventoryRow[], later: readonly InventoryRow[], gwp: number): string[] {
  return (["ch4", "co2", "nmvoc", "pm10"] as const).flatMap((pollutant) => {
    const [from, to] = [earlier, later].map((rows) => totalOf(rows, pollutant, gwp, "before").value) as [
      number,
      number,
    ];
    const steady =
      isKey(from) || isKey(to) ? isKey(from) === isKey(to) || !from || !to : to <= from * JUMP && from <= to * JUMP;
    if (steady) return [];
    return `${POLLUTANTS[pollutant]} before measures goes from ${formatQuantity(from, "t")} in ${earlier[0]!.year} to ${formatQuantity(to, "t")}.${isKey(to) ? " A year with any source of its own is not filled, so copy the other sources to it." : ""}`;
  });
}

/** What an inventory's author should look at again. Nothing here changes a result. */
export function checksOf({gwp, facilities}: Project, rows: readonly InventoryRow[]): Note[] {
  const notes = sourceChecks(rows);
  const all = sort(new Set(rows.map(({year}) => year)));
  const byFacility = group(facilityYears(rows), ([row]) => row!.facility);
  for (const facility of facilities) {
    const years = byFacility.get(facility) ?? [];
    const add = (code: string, year: number, messages: readonly string[]) => {
      for (const message of messages) notes.push({code, message: `${facility.name}, ${year}: ${message}`});
    };
    const [first, last] = [years[0]?.[0]!.year, years.at(-1)?.[0]!.year];
    const [prior, next] = [all.findLast((year) => year < first!), all.find((year) => year > last!)];
    const lacking = "while other facilities have one, so those years' totals leave it out.";
    if (prior) add("jump", first!, [`there is no estimate before this year, ${lacking} Is this when it opened?`]);
    if (next)
      add("jump", next, [`there is no estimate after ${last!}, ${lacking} A closed mine may still give off methane.`]);
    for (const [earlier, later] of pairs(years)) {
      const [from, to] = [earlier[0]!.year, later[0]!.year];
      add("jump", to, jumps(earlier, later, gwp));
      if (to > from + 1)
        add("missing-year", from + 1, [
          `there is nothing until ${to}. Give a missing year's production to have it filled.`,
        ]);
    }
    for (const year of Object.keys(facility.production).map(Number)) {
      if (!years.some(([row]) => row!.year === year))
        add("missing-year", year, ["there is production but no estimate, so the year is in no total."]);
    }
  }
  return notes;
}
