// The part of a project that the reader is looking at.
import {groups, sort} from "d3";
import {checksOf, fewOfEach} from "../../core/inventory/checks.js";
import type {Project} from "../../core/inventory/project.js";
import {rowsOf, sourceLabel, type InventoryRow} from "../../core/inventory/rows.js";
import type {Note, Pollutant} from "../../core/model/model.js";
import {Watched} from "../../components/state/watched.js";
import type {Workspace} from "./workspace.js";

export const GROUPINGS = {
  facility: {label: "Facility", key: ({facility}: InventoryRow) => facility.name},
  source: {label: "Source", key: (row: InventoryRow) => `${row.facility.name}: ${sourceLabel(row)}`},
  method: {label: "Method", key: ({result}: InventoryRow) => result.model.title},
  year: {label: "Year", key: ({year}: InventoryRow) => String(year)},
};

export type Grouping = keyof typeof GROUPINGS;
export type Group = [label: string, rows: readonly InventoryRow[]];

export function grouped(rows: readonly InventoryRow[], by: Grouping): Group[] {
  const all = groups(rows, GROUPINGS[by].key);
  return by === "year" ? sort(all, ([year]) => year) : all;
}

interface Worked {
  readonly project: Project;
  readonly allRows: readonly InventoryRow[];
  readonly checks: readonly Note[];
  /** The latest comes first. */
  readonly years: readonly number[];
}

interface Choices {
  /** Left out, it is the latest year. */
  readonly year?: number | "all";
  readonly by: Grouping;
  /** Left out, it is greenhouse gases, or dust where the project has none. */
  readonly pollutant?: Pollutant;
}

export interface Shown extends Worked, Required<Choices> {
  /** The rows of the chosen year, or of all years. */
  readonly rows: readonly InventoryRow[];
}

function workOut(project: Project): Worked {
  const allRows = rowsOf(project);
  const years = sort(new Set(allRows.map(({year}) => year))).reverse();
  return {project, allRows, checks: fewOfEach(checksOf(project, allRows)), years};
}

export const mainPollutant = (rows: readonly InventoryRow[]): Pollutant =>
  rows.some(({result}) => result.after.ch4 ?? result.after.co2) ? "co2e" : "pm10";

function yearShown({years}: Worked, {year, by}: Choices): number | "all" {
  if (by === "year" || year === "all") return "all";
  return years.find((each) => each === year) ?? years[0] ?? "all";
}

function select(worked: Worked, choices: Choices): Shown {
  const {allRows} = worked;
  const year = yearShown(worked, choices);
  const rows = year === "all" ? allRows : allRows.filter((row) => row.year === year);
  return {...worked, year, rows, by: choices.by, pollutant: choices.pollutant ?? mainPollutant(allRows)};
}

/** Reports and official tables cover one year. An empty project has none. */
export const reportYear = ({year, years}: Shown) => (year === "all" ? years[0] : year);

export const rowsOfYear = ({allRows}: Shown, year: number) => allRows.filter((row) => row.year === year);

/** The open project's results, for the chosen year, grouping and pollutant. It changes when any of those does. */
export class Selection extends Watched {
  value!: Shown;
  private worked?: Worked;
  private choices: Choices = {by: "facility"};

  constructor(workspace: Workspace) {
    super();
    workspace.subscribe(() => {
      if (workspace.project === this.worked?.project) return;
      this.worked = workOut(workspace.project);
      this.choose({});
    });
  }

  choose(changes: Partial<Choices>): void {
    this.choices = {...this.choices, ...changes};
    this.value = select(this.worked!, this.choices);
    this.changed();
  }
}
