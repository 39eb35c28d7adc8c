import {gunzipSync} from "node:zlib";
import {expect, test} from "vitest";
import {pageTable} from "../../../data-loaders/page-table.js";
import {headlineOf} from "../../../src/core/national/headline.js";
import {PAGE_COLUMNS} from "../../../src/core/national/page-rows.js";
import {nationalSeries} from "../../../src/core/national/series.js";
import {readNational} from "../../../src/views/countries/table.js";
import {country, HALVES, report} from "../../support/countries.js";

const producer = country(HALVES, [2.5, 0, 1234.5678], {reports: [report(2000, 20.123456789), report(2001, "NO")]});
const rows = nationalSeries(producer);
const summary = {latestYear: 2002};
const zipped = pageTable({summary, countries: [producer], rows, ieaWorld: []});

test.each([
  ["as it is stored", zipped],
  ["when the browser has unzipped it", gunzipSync(zipped)],
])("the page reads the loader's table %s, with every figure and every reason for a missing one", async (_, bytes) => {
  const national = await readNational(new Uint8Array(bytes).buffer);
  const read = national.producers.get("AAA").rows;
  expect(read.map((row) => row.ch4_reported_kt)).toEqual([20.12346, "NO", "NE"]);
  expect(read.map((row) => row.production_mt)).toEqual([2.5, 0, 1234.568]);
  for (const [i, row] of rows.entries()) {
    for (const name of PAGE_COLUMNS) {
      if (typeof row[name] === "number")
        expect(Math.abs(read[i][name] - row[name])).toBeLessThanOrEqual(1e-6 * row[name]);
      else expect(read[i][name]).toBe(row[name]);
    }
  }
  expect(national.series).toEqual(headlineOf(summary, rows, []).series);
});
