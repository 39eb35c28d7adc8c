import type {Project} from "../../core/inventory/project.js";
import {checksOf} from "../../core/inventory/checks.js";
import {rowsOf} from "../../core/inventory/rows.js";

/** One tab of the workspace. Only the one in view is kept up to date. */
export interface InventoryView {
  readonly element: HTMLElement;
  update(): void;
  leave?(): void;
}

function work(project: Project) {
  const rows = rowsOf(project);
  return {rows, checks: checksOf(project, rows), years: [...new Set(rows.map(({year}) => year))].sort((a, b) => b - a)};
}

let latest: {project: Project; worked: ReturnType<typeof work>} | undefined;

/** A project's rows, checks and years (latest first), kept until it changes. */
export function worked(project: Project): ReturnType<typeof work> {
  if (latest?.project !== project) latest = {project, worked: work(project)};
  return latest.worked;
}
