import {loadDataset, type Dataset} from "../../data-loaders/dataset.js";
import {STATISTICS} from "./real-files.js";

let loading: Promise<Dataset> | undefined;

/** The published statistics take seconds to read, so all the tests in a process share one reading. */
export function fullDataset(): Promise<Dataset> {
  loading ??= loadDataset({COALSCOPE_DATA: STATISTICS});
  return loading;
}
