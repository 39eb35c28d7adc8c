import {group, least} from "d3-array";
import {closedMine} from "../methods/ipcc/closed-mine.js";
import type {Facility, Project, Source} from "./project.js";
import {resultOf, type SourceResult} from "./source-result.js";

/** One source in one year. Its emissions are its result's, times `ratio`. */
export interface InventoryRow {
  readonly facility: Facility;
  readonly year: number;
  readonly source: Source;
  readonly result: SourceResult;
  readonly ratio: number;
  /** For a filled year, the year that it was estimated from. */
  readonly filledFrom?: number;
}

export const sourceLabel = ({source, result}: Pick<InventoryRow, "source" | "result">) =>
  source.name || result.model.title;

type Way = "underground" | "surface" | "unsplit" | "mineral";

/** The tonnes mined that a source's inputs state, by way of mining. */
function minedIn({model, values}: SourceResult): Partial<Record<Way, number>> {
  const {underground, surface, coal, mineral} = values as Record<string, number | undefined>;
  if (model.id === "kz-underground") return {underground: coal};
  if (model.id === "surface-mine") return {surface: coal};
  if (model.id === "emep-coal-tier1") return {unsplit: coal};
  return {underground, surface, mineral};
}

/**
 * What one facility mined in one year, in t, from that year's rows. Several methods may describe the same coal, so it is
 * the most that any one method counts. A method that does not say how it is mined adds only what the others leave over.
 * Where none says how, the facility's type does, and where none states any, it is the facility's stated production.
 */
export function minedBy(rows: readonly InventoryRow[]): Partial<Record<Way, number>> {
  const {facility, year} = rows[0]!;
  const mined: Partial<Record<Way, number>> = {};
  for (const same of group(rows, ({source}) => source.model).values()) {
    const stated = same.map(({result, ratio}) => ({ratio, tonnes: minedIn(result)}));
    for (const way of ["underground", "surface", "unsplit", "mineral"] as const) {
      const total = stated.reduce((sum, {ratio, tonnes}) => sum + (tonnes[way] ?? 0) * ratio, 0);
      if (total) mined[way] = Math.max(mined[way] ?? 0, total);
    }
  }
  const {unsplit = 0, ...split} = mined;
  const coal = (split.underground ?? 0) + (split.surface ?? 0);
  if (coal) return unsplit > coal ? {...split, unsplit: unsplit - coal} : split;
  const way = {underground: "underground", pit: "surface", quarry: "mineral", stockyard: undefined}[facility.type];
  if (unsplit) return way && way !== "mineral" ? {...split, [way]: unsplit} : mined;
  const stated = facility.production[year];
  return split.mineral || !way || !stated ? mined : {[way]: stated};
}

/**
 * Section 5 of Kazakhstan's order 280-ө: a year that has production but no sources takes the nearest year's emissions,
 * in proportion to production. A closed mine has no production, so it moves along its decline curve instead.
 */
function filled(facility: Facility, rows: readonly InventoryRow[], overrides: Project["overrides"]): InventoryRow[] {
  const years = Object.keys(facility.production).map(Number);
  if (!years.length) return [];
  const byYear = group(rows, ({year}) => year);
  const donors = [...byYear]
    .map(([year, own]) => ({
      year,
      own,
      tonnes: facility.production[year] ?? Object.values(minedBy(own)).reduce((a, b) => a + b, 0),
    }))
    .filter(({tonnes, own}) => tonnes > 0 || own.every(({source}) => source.model === closedMine.id));
  return years.flatMap((year) => {
    const donor = byYear.has(year)
      ? undefined
      : least(donors, (each) => Math.abs(each.year - year) + (each.year > year ? 0.5 : 0));
    return (donor?.own ?? []).flatMap((row): InventoryRow | [] => {
      const marks = {...row, year, filledFrom: row.year};
      if (row.source.model !== closedMine.id) return {...marks, ratio: facility.production[year]! / donor!.tonnes};
      const since = (row.result.values.years as number) + year - row.year;
      if (since < 0 || since > closedMine.inputs.years.limits[1]) return [];
      const source = {...row.source, inputs: {...row.source.inputs, years: since}};
      return {...marks, source, result: resultOf(source, overrides)};
    });
  });
}

export function rowsOf({facilities, overrides, fill}: Project): InventoryRow[] {
  return facilities.flatMap((facility) => {
    const rows = facility.sources.map((source): InventoryRow => ({
      facility,
      year: source.year,
      source,
      result: resultOf(source, overrides),
      ratio: 1,
    }));
    return [...rows, ...(fill ? filled(facility, rows, overrides) : [])].sort((a, b) => a.year - b.year);
  });
}

/** The rows of each facility in each year. */
export const facilityYears = (rows: readonly InventoryRow[]) =>
  [
    ...group(
      rows,
      ({facility}) => facility,
      ({year}) => year,
    ).values(),
  ].flatMap((years) => [...years.values()]);

/** Whether any of some rows is estimated from another year. */
export const isFilled = (rows: readonly InventoryRow[]) => rows.some(({filledFrom}) => filledFrom !== undefined);
