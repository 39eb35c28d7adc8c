import {readFileSync} from "node:fs";
import {join} from "node:path";
import Papa from "papaparse";
import {DISPERSION} from "./real-files.js";

/** The rows of a table of reference runs. */
export function referenceRuns(name: string) {
  const text = readFileSync(join(DISPERSION, name), "utf8");
  return Papa.parse(text, {header: true, dynamicTyping: true, skipEmptyLines: true}).data;
}

export const GREENSBORO = {latitude: 36.1, longitude: -79.95, utcOffset: -5};

/** A record that starts at 01:00 under a low overcast, which is class D at any hour. `at` gives a reading's speed and direction. */
export function overcastRecord(count: number, at: (i: number) => [speed: number, from: number], stepHours = 1) {
  const column = (value: (i: number) => number) => Float64Array.from({length: count}, (_, i) => value(i));
  return {
    times: column((i) => Date.UTC(2001, 0, 1, 1 + i * stepHours)),
    speeds: column((i) => at(i)[0]),
    directions: column((i) => at(i)[1]),
    gusts: column(() => NaN),
    cloud: column(() => 10),
    ceilings: column(() => 300),
    height: 10,
    station: GREENSBORO,
  };
}
