import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {crtTable} from "../../../src/core/inventory/gas-tables.js";
import {rowsOf} from "../../../src/core/inventory/rows.js";
import {readTable} from "../../../src/io/table/read.js";
import {site, source} from "../../support/inventory.js";
import {expectClose, expectPrinted} from "../../support/numbers.js";

const drained = source("methane", {underground: 1e6, depth: 500, capture: 50, flared: 40, used: 60});
const row = (table, code) => table.find(([label]) => label.startsWith(`${code} `));

test("the CRT has emissions before recovery, recovery negative, and flares in their own row", () => {
  const table = crtTable(rowsOf(site([drained])));
  // 1 Mt × 25 m³/t × 0.67 is 16.75 kt. Half is captured, and 2 % of the 40 % flared escapes.
  const [, , factor, , emitted, , recovered] = row(table, "1.B.1.a.i.1.");
  expectClose(factor, 16.75);
  expectPrinted(emitted, "8.442");
  expectPrinted(-recovered, "8.308");
  for (const code of ["1.B.1.a.i.4.", "1.B.1.a.i.", "1. B. 1. a."]) expectPrinted(row(table, code)[5], "9.028");
  expect(row(table, "1.B.1.a.ii.").slice(1)).toEqual(Array(7).fill("NO"));
});

test("a flare at a pit is not put under underground mines", () => {
  const measure = {name: "Flare", kind: "burnt", efficiency: 50};
  const table = crtTable(rowsOf(site([{...source("methane", {surface: 1e6}), measure}], "pit")));
  expect(row(table, "1.B.1.a.i.4.")[5]).toBe("NO");
  // Half of 1 Mt × 1.3 m³/t × 0.67, at 2.75 t of CO2 a tonne.
  expectPrinted(row(table, "1.B.1.a.ii.3.")[5], "1.20");
});

test.skipIf(!process.env.COALSCOPE_TEST_DATA)("its rows, headings and filled cells are those of Italy's", async () => {
  const sheets = await readTable(readFileSync(`${process.env.COALSCOPE_TEST_DATA}/reporting/crt-italy-2023.xlsx`));
  const theirs = sheets.find(({name}) => name === "Table1.B.1").rows.filter(({number}) => number >= 7 && number <= 22);
  const ours = crtTable(rowsOf(site([drained])));
  const bare = (text) => text.replace(/\(\d\)|\s/g, "");
  expect(theirs).toHaveLength(16);
  theirs.forEach(({cells}, i) =>
    ours[i].forEach((cell, j) => {
      if (i >= 3 && j) expect(cell === "", `${ours[i][0]}, ${j}`).toBe((cells[j + 1] ?? "") === "");
      else if (cell) expect(bare(cell)).toBe(bare(cells[j + 1]));
    }),
  );
});
