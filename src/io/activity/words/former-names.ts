// A table may name a method or a choice by its label. These are the labels of earlier releases, which must still be read.

type Names = readonly (readonly [id: string, label: string])[];

export const FORMER_TITLES: Names = [
  ["pile-year", "A year of a pile that is re-formed"],
  ["pile-plume", "Pile dust measured in the plume"],
  ["pile-fines", "Pile erosion measured from the surface layer"],
  ["drop", "Dust from dropping coal (AP-42)"],
  ["mine-operations", "Surface-mine operations (AP-42)"],
];

export const FORMER_OPTIONS: Names = [
  ["printed", "As printed"],
  ["fastest", "Fastest mile or gust"],
  ["a", "A: cone"],
  ["b1", "B1: oval, wind at 0–20°"],
  ["b2", "B2: oval, wind at 20–40°"],
  ["b3", "B3: oval, wind at 40–90°"],
  ["coal", "Uncrusted coal pile"],
  ["tracks", "Scraper tracks on coal (unchecked)"],
  ["ground", "Ground coal (unchecked)"],
  ["overburdenDozer", "Dozer on overburden"],
  ["coalDozer", "Dozer on coal"],
  ["pile", "Active coal pile"],
  ["erosion", "Wind erosion of cones (13.2.5)"],
  ["active", "Active pile, TSP only (11.9)"],
  ["binder", "Sprinklers and binder"],
  ["ipcc", "IPCC classes"],
  ["interpolated", "IPCC, interpolated"],
  ["kuzbass", "Kuzbass means"],
  ["karaganda", "Karaganda mean"],
];
