import {readFileSync} from "node:fs";
import * as XLSX from "@e965/xlsx";
import fc from "fast-check";
import {gzipSync, zipSync} from "fflate";
import {expect, test} from "vitest";
import {isErrorCell, readTable} from "../../../src/io/table/read.js";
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

test.each(["xls", "xlsx", "ods", "xlml"])("a workbook saved as %s reads the same, packed or not", async (bookType) => {
  const sheet = XLSX.utils.aoa_to_sheet([
    ["Шахта", "when", "share", "depth"],
    ["A", {t: "n", v: 43832.25, z: "yyyy-mm-dd hh:mm"}, {t: "n", v: 0.08, z: "0%"}, 450],
    ["B"],
  ]);
  sheet["!merges"] = [XLSX.utils.decode_range("D2:D3")];
  const book = XLSX.write(XLSX.utils.book_new(sheet, "S"), {bookType, type: "buffer"});
  for (const file of [
    book,
    gzipSync(book),
    zipSync({"data/": new Uint8Array(), "data/book": book, "README.txt": book}),
  ]) {
    const [{rows, remarks}] = await readTable(file);
    expect(rows.map(({cells}) => cells)).toEqual([
      ["Шахта", "when", "share", "depth"],
      ["A", "2020-01-02T06:00:00.000Z", "8%", 450],
      ["B", "", "", 450],
    ]);
    expect(remarks).toEqual([expect.objectContaining({code: "merged-numbers", values: {ranges: "D2:D3"}})]);
  }
});

test("an error, and a formula without its value, are neither empty nor zero", async () => {
  const cellsOf = async (name) =>
    (await rowsOf(readFileSync(new URL(`../../fixtures/workbooks/${name}.xlsx`, import.meta.url)))).flatMap(
      ({cells}) => cells,
    );
  expect((await cellsOf("error-cell")).filter(isErrorCell)).toEqual(["#REF!"]);
  expect((await cellsOf("formula-without-value")).filter(isErrorCell)).toEqual(["#FORMULA!"]);
  expect((await cellsOf("no-cell-addresses")).length).toBeGreaterThan(2 * 720);
  expect(["#ССЫЛКА!", "#DIV/0!", "#N/A", "#3", "# Station"].map(isErrorCell)).toEqual([true, true, true, false, false]);
});

test.each([
  ["cp1252", "4d696e652042e972e96e69636520286db329", "Mine Bérénice (m³)"],
  ["cp1251", "d8e0f5f2e020abd1e5e2e5f0ede0ffbb20f2fbf12e20f2", "Шахта «Северная» тыс. т"],
  ["cp1251", "d8c0d5d2c020b931", "ШАХТА №1"],
  ["cp1250", "4b6f70616c6e6961204d7973b36f776963652d5765736fb361", "Kopalnia Mysłowice-Wesoła"],
  ["koi8-r", "fbc1c8d4c120f3c5d7c5d2cec1d1", "Шахта Северная"],
  ["cp866", "98a0e5e2a02091a5a2a5e0ada0ef", "Шахта Северная"],
  ["gbk", "c9bdcef7b4f3cdacc3babff3d3d0cfdeb9abcbbeb5c4b5dad2bbb8f6bff3", "山西大同煤矿有限公司的第一个矿"],
  ["shift_jis", "8bfa98488352815b838b837d8343839382cc92598d7a", "釧路コールマインの炭鉱"],
])("a name in %s is read, with a remark unless the code page is a usual one", async (encoding, hex, name) => {
  const [{rows, remarks}] = await readTable(
    Buffer.concat([Buffer.from("facility,year\n"), Buffer.from(hex, "hex"), Buffer.from(",2024\n")]),
  );
  expect(rows[1].cells).toEqual([name, "2024"]);
  expect(remarks).toHaveLength(/125[12]/.test(encoding) ? 0 : 1);
});

test("a stray byte in UTF-8 gets a remark with its row", async () => {
  const [{remarks}] = await readTable(
    Buffer.concat([Buffer.from("a,b\nBérénice,1\nB"), Buffer.from([0xe9]), Buffer.from(",2")]),
  );
  expect(remarks).toEqual([expect.objectContaining({code: "garbled-text", values: {row: 3}})]);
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
  [[0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1], /damaged/],
  [zipSync({"a.txt": Buffer.from("a"), "b.txt": Buffer.from("b")}), /holds 2 files/],
  ["1,".repeat(500_000), /row 1: .*limit of 1,000 columns/],
  [gzipSync(Buffer.from("a,b\n1,2\n3,4")).subarray(0, 15), /incomplete/],
])("refuses bad file %#", (file, message) => expect(rowsOf(file)).rejects.toThrow(message));
