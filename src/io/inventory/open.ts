import type {Project} from "../../core/inventory/project.js";
import {decodeText} from "../table/text.js";
import type {Activity, ActivityOptions} from "../activity/read.js";
import {readProject} from "./project-file.js";

/** A project with a stray line before it is still a project, and is refused as one. */
const STARTS_PROJECT = /^\s*\{|"format": ?"coalscope-project"/;

/** A project file or an activity table, told apart by content. */
export async function readInventoryFile(
  bytes: Uint8Array,
  options?: ActivityOptions,
): Promise<{project: Project} | {activity: Activity}> {
  if (STARTS_PROJECT.test(decodeText(bytes.subarray(0, 512)))) return {project: readProject(decodeText(bytes))};
  return {activity: await (await import("../activity/read.js")).readActivity(bytes, options)};
}
