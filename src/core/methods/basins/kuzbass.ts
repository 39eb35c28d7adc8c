import {factorList} from "../../model/factor.js";
import {SOURCES} from "../../model/sources.js";

export const KUZBASS = factorList(
  {id: "kuzbass", title: "Kuzbass mean methane factors", source: SOURCES.tailakov, grade: "source", unit: "m³/t"},
  {
    undergroundMining: {label: "underground mining", value: 15.1},
    undergroundPost: {label: "underground post-mining", value: 3},
    surfaceMining: {label: "surface mining", value: 5.5},
  },
);
