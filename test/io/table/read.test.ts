import fc from "fast-check";
import {gzipSync, zipSync} from "fflate";
import {expect, test} from "vitest";
import {rowsFromArrow, rowsToArrow} from "../../../src/io/arrow.js";
import {readTable} from "../../../src/io/table/read.js";
import {decodeText} from "../../../src/io/table/text.js";
import {workbook} from "../../fixtures/statistics.js";

const rowsOf = async (content, limit?) =>
  (await readTable(Buffer.from(content), limit && {bytes: limit, rows: 1e6}))[0].rows;

test.each([
  ["UTF-8 with a mark", Buffer.from("\ufeffВетер"), "Ветер"],
  ["UTF-16 LE", Buffer.from("\ufeffВетер", "utf16le"), "Ветер"],
  ["UTF-16 BE without a mark", Buffer.from("wind;5", "utf16le").swap16(), "wind;5"],
  ["Windows-1251", Buffer.from([0xc2, 0xe5, 0xf2, 0xe5, 0xf0]), "Ветер"],
  ["Windows-1252", Buffer.from("T\xfcrkiye \x80", "latin1"), "Türkiye €"],
])("decodes %s", (_, bytes, text) => expect(decodeText(bytes)).toBe(text));

test("rows carry their line, past empty lines and quoted line breaks", async () => {
  expect(await rowsOf('a;b\r\n\r\n"x\r\ny"; 1,5 \r\nz;2,5')).toEqual([
    {number: 1, cells: ["a", "b"]},
    {number: 3, cells: ["x\ny", "1,5"]},
    {number: 5, cells: ["z", "2,5"]},
  ]);
});

test("any table comes back, whatever its separator and encoding", async () => {
  const cell = fc.stringMatching(/^[a-zя0-9][a-z0-9,;" ]{0,5}[a-z0-9]$/);
  const table = fc.array(fc.tuple(cell, cell, cell), {minLength: 2, maxLength: 6});
  const forms = [fc.constantFrom(",", ";", "\t", "|"), fc.constantFrom("utf8", "utf16le")];
  const property = fc.asyncProperty(table, ...forms, async (rows, separator, encoding) => {
    const lines = rows.map((row) => row.map((text) => `"${text.replaceAll('"', '""')}"`).join(separator));
    const read = await rowsOf(Buffer.from(`\ufeff${lines.join("\n")}`, encoding));
    expect(read.map(({cells}) => cells)).toEqual(rows);
  });
  await fc.assert(property, {seed: 1, numRuns: 300});
});

test("reads workbooks and gzip", async () => {
  const book = await workbook({
    Wind: [[null], ["speed", null, "x"], [4.5, {value: new Date(Date.UTC(2020, 0, 2)), format: "yyyy-mm-dd"}, true]],
  });
  expect(await rowsOf(book)).toEqual([
    {number: 2, cells: ["speed", "", "x"]},
    {number: 3, cells: [4.5, "2020-01-02T00:00:00.000Z", "true"]},
  ]);
  expect(await rowsOf(gzipSync(Buffer.from("a,b")))).toEqual([{number: 1, cells: ["a", "b"]}]);
});

test("the size limit counts unzipped bytes", async () => {
  const big = new Uint8Array(2e6).fill(97);
  for (const file of [big, gzipSync(big), zipSync({"sheet.xml": big})]) {
    await expect(rowsOf(file, 1e6)).rejects.toThrow("over the limit of 1 MB");
  }
});

test.each([
  ["", /empty/],
  ['a,b\n1,"2', /row 2: .*never closed/],
  [[0xd0, 0xcf, 0x11, 0xe0], /old .xls/],
  [zipSync({"a.txt": Buffer.from("a")}), /not an .xlsx/],
  [gzipSync(Buffer.from("a,b\n1,2\n3,4")).subarray(0, 15), /cut short/],
])("refuses bad file %#", (file, message) => expect(rowsOf(file)).rejects.toThrow(message));

test("notation keys, nulls and zeros survive Arrow", () => {
  const rows = [
    {name: "a", kt: 0, depth: null, exact: true},
    {name: "b", kt: "NE", depth: 1.5, exact: false},
  ];
  expect(rowsFromArrow(rowsToArrow(rows))).toEqual(rows);
  expect(rowsFromArrow(rowsToArrow([]))).toEqual([]);
});
