import {MOST_SOURCES} from "../../core/inventory/project.js";
import {FileError} from "../table/file-error.js";

/** The largest project file or activity table, counted after unzipping. */
export const INVENTORY_BYTES = 100e6;

export const tooManySources = () =>
  new FileError(
    `a project holds at most ${MOST_SOURCES.toLocaleString("en-US")} sources. Split the file into smaller ones.`,
  );
