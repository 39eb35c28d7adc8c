import type {Project} from "../../core/inventory/project.js";
import {decodeText} from "../table/text.js";
import type {Activity, ActivityOptions} from "../activity/read.js";
import {readProject} from "./project-file.js";

/** A project file or an activity table, told apart by content. */
export async function readInventoryFile(
  bytes: Uint8Array,
  options?: ActivityOptions,
): Promise<{project: Project} | {activity: Activity}> {
  if (/^\s*\{/.test(decodeText(bytes.subarray(0, 64)))) return {project: readProject(decodeText(bytes))};
  return {activity: await (await import("../activity/read.js")).readActivity(bytes, options)};
}
