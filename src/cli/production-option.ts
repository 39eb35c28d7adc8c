import {resolve} from "node:path";
import {Option} from "commander";

/** The file goes into the environment, where the data loaders of a build find it too. */
export const productionOption = () =>
  new Option("--production <file>", "add later years from the Energy Institute's or the EIA's own file").argParser(
    (path) => (process.env.COALSCOPE_PRODUCTION = resolve(path)),
  );
