// The package's public interface. Whatever is exported here must keep working in every later release.
// Each function loads its own code when first called, so that a program that only runs a model stays small.
import type {RunInputs} from "../core/index.js";
import {asPrinted} from "./printed.js";
import type * as Types from "./types.js";

export * from "../core/index.js";
export {FileError} from "../io/table/file-error.js";
export type * from "./types.js";

/** How sure a model's result is, and what drives it. An input may be a range or a distribution: "2..6", "normal:4:0.5". */
export async function sensitivity(
  model: string,
  inputs: RunInputs = {},
  options: Types.SensitivityOptions = {},
): Promise<Types.SensitivityResult> {
  const {runStudy} = await import("./sensitivity.js");
  return asPrinted((await runStudy(model, inputs, options)).result);
}

/** Reads a weather file, and runs a stockyard through it. */
export async function wind(bytes: Types.Bytes, inputs: Types.WindInputs = {}): Promise<Types.WindResult> {
  const {runWind} = await import("./wind.js");
  return asPrinted((await runWind(bytes, inputs)).result);
}

/** The dust that a source adds at homes around it, over a weather file's hours. With no file, the year is made up. */
export async function air(bytes?: Types.Bytes, inputs: Types.AirInputs = {}): Promise<Types.AirResult> {
  const {runAir} = await import("./air.js");
  return asPrinted(await runAir(bytes, inputs));
}

/** Totals a project file, a company's table of production, or a table of sources. */
export async function inventory(
  bytes: Types.Bytes,
  options: Types.InventoryOptions = {},
): Promise<Types.InventoryResult> {
  const {inventoryResult, openInventory} = await import("./inventory.js");
  return asPrinted(inventoryResult(await openInventory(bytes, options)));
}

/** The cheapest cut of methane or dust. A country takes the command's statistics in Node, and else the built-in figures. */
export async function abatement(inputs: RunInputs = {}): Promise<Types.AbatementResult> {
  const {runAbatement} = await import("./abatement.js");
  const statistics = async () => (await import("./built-in.js")).builtInNational();
  return asPrinted((await runAbatement(inputs, statistics)).result);
}
