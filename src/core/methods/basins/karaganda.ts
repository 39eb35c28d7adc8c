import {factorGrid, factorList} from "../../model/factor.js";
import {SOURCES} from "../../model/sources.js";

const heading = {source: SOURCES.kazakhstan, grade: "source"} as const;
const columns = {low: "low", default: "default", high: "high"};

export const KZ_MINES = {
  karaganda: "Karaganda basin mean",
  kuzembaev: "Kuzembaev",
  saranskaya: "Saranskaya",
  abayskaya: "Abayskaya",
  shakhtinskaya: "Shakhtinskaya",
  kazakhstanskaya: "Kazakhstanskaya",
  lenin: "Lenin",
  tentekskaya: "Tentekskaya",
};

const row = <C>(mine: keyof typeof KZ_MINES, low: C, usual: C, high: C) => ({
  label: KZ_MINES[mine],
  cells: {low, default: usual, high},
});

const noData = (mine: keyof typeof KZ_MINES) => row<"NE">(mine, "NE", "NE", "NE");

/** The CO2 columns of Tables 2 and 3 read "no data" for every mine, so they are not declared. */
export const KZ_MINING = factorGrid(
  {...heading, id: "kz-mining", title: "Methane from mining", where: "Table 2", unit: "m³/t", columns},
  {
    karaganda: row<number>("karaganda", 30.41, 33.44, 36.46),
    kuzembaev: row<number>("kuzembaev", 20, 22.5, 25),
    saranskaya: row<number>("saranskaya", 20, 22.5, 25),
    abayskaya: row<number>("abayskaya", 22, 23.5, 25),
    shakhtinskaya: row<number>("shakhtinskaya", 52, 53, 54),
    kazakhstanskaya: row<number>("kazakhstanskaya", 12, 12.4, 13),
    lenin: row<number>("lenin", 38, 39, 40),
    tentekskaya: row<number>("tentekskaya", 33, 34.8, 36),
  },
);

export const KZ_STORAGE = factorGrid(
  {...heading, id: "kz-storage", title: "Methane from stored coal", where: "Table 3", unit: "m³/t", columns},
  {
    karaganda: noData("karaganda"),
    kuzembaev: row<number>("kuzembaev", 4, 4, 4),
    saranskaya: noData("saranskaya"),
    abayskaya: noData("abayskaya"),
    shakhtinskaya: noData("shakhtinskaya"),
    kazakhstanskaya: noData("kazakhstanskaya"),
    lenin: noData("lenin"),
    tentekskaya: noData("tentekskaya"),
  },
);

export const KZ_DENSITY = factorList(
  {...heading, id: "kz-density", title: "Gas densities in Kazakhstan's regulation", unit: "kg/m³"},
  {
    ch4: {label: "methane", value: 0.717, where: "equations 1 and 4"},
    flare: {label: "methane sent to a flare", value: 0.72, where: "equation 7"},
    co2: {label: "CO₂", value: 1.976, where: "equations 3 and 6"},
  },
);
