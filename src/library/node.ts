// The entry for Node, where a country's statistics can come from the disk.
import type {AbatementResult, RunInputs} from "./index.js";
import {asPrinted} from "./printed.js";

export * from "./index.js";

const statistics = async () => (await import("../../data-loaders/dataset.js")).loadDataset();

export async function abatement(inputs: RunInputs = {}): Promise<AbatementResult> {
  const {runAbatement} = await import("./abatement.js");
  return asPrinted((await runAbatement(inputs, statistics)).result);
}
