import {gzipSync} from "node:zlib";
import {
  columnFromArray,
  dictionary,
  float32,
  int16,
  Table,
  tableFromColumns,
  tableToIPC,
  utf8,
} from "@uwdata/flechette";
import {isKey} from "../src/core/model/value.js";
import {headlineOf} from "../src/core/national/headline.js";
import {PAGE_COLUMNS, type AboutRows} from "../src/core/national/page-rows.js";
import type {Dataset} from "./dataset.js";

const numbers = (values: readonly unknown[]) =>
  columnFromArray(
    values.map((value) => (isKey(value) ? null : value)),
    float32(),
  );

const words = (values: unknown[]) => columnFromArray(values, dictionary(utf8(), int16()));

/**
 * The series for the Countries page, as Arrow. Numbers have single precision, which halves the file. As in
 * national.arrow, a column's notation keys are in a second column, `NAME:key`. It is gzipped here, because file servers
 * do not compress Arrow.
 */
export function pageTable({summary, countries, rows, ieaWorld}: Dataset): Uint8Array {
  const columns: Record<string, ReturnType<typeof columnFromArray>> = {};
  for (const name of PAGE_COLUMNS) {
    const values = rows.map((row) => row[name]);
    const isText = values.some((value) => typeof value === "string" && !isKey(value));
    columns[name] = isText ? words(values) : numbers(values);
    if (values.some(isKey)) columns[`${name}:key`] = words(values.map((value) => (isKey(value) ? value : "")));
  }
  const profiles = countries.map(({code, name, mix, mixAssumed, vintage}) => ({code, name, mix, mixAssumed, vintage}));
  const about: AboutRows = {dataset: summary, profiles, series: headlineOf(summary, rows, ieaWorld).series};
  const {schema, children} = tableFromColumns(columns);
  const metadata = new Map([["about", JSON.stringify(about)]]);
  return gzipSync(tableToIPC(new Table({...schema, metadata}, children), {format: "stream"})!, {level: 9});
}
