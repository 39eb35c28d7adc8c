import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {crfTable, crtTable} from "../../../src/core/inventory/gas-tables.js";
import {rowsOf} from "../../../src/core/inventory/rows.js";
import {totalNotes} from "../../../src/core/inventory/totals.js";
import {readTable} from "../../../src/io/table/read.js";
import {site, source} from "../../support/inventory.js";
import {expectClose, expectPrinted} from "../../support/numbers.js";
import {REPORTING} from "../../support/real-files.js";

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

test.skipIf(!REPORTING)("its rows, headings and filled cells are those of Italy's", async () => {
  const sheets = await readTable(readFileSync(`${REPORTING}/crt-italy-2023.xlsx`));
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

test("an implied factor never divides two mines' gas by one mine's coal", () => {
  const [a] = site([source("methane", {underground: 1e6, depth: 450})]).facilities;
  const vented = source("vented-gas", {volume: 1e7, ch4Share: 0.5});
  const rows = (production) => rowsOf({...site([]), facilities: [a, {...a, name: "B", production, sources: [vented]}]});
  const without = crtTable(rows({}));
  expect([row(without, "1.B.1.a.i.")[2], row(without, "1.B.1.a.i.1.")[2]]).toEqual(["NE", "NE"]);
  expect(row(crfTable(rows({})), "i.")[2]).toBe("NE");
  expect(without.join()).toContain("no coal mined for B");
  // Post-mining gas is the first mine's alone: 4 m³/t × 0.67.
  expectClose(row(without, "1.B.1.a.i.2.")[2], 2.68);
  const [, mt, factor, , kt] = row(crtTable(rows({[vented.year]: 3e6})), "1.B.1.a.i.");
  expect(mt).toBe(4);
  expectClose(factor, kt / 4);
});

test("the interval of IPCC methane comes with real mines' scatter, once", () => {
  const notes = totalNotes(rowsOf(site([drained])), 28).filter(({code}) => code === "own-error");
  expect(notes).toMatchObject([{values: {model: "methane"}}]);
});
