import {readFileSync} from "node:fs";
import * as XLSX from "@e965/xlsx";
import {strFromU8, strToU8, unzipSync, zipSync} from "fflate";
import {describe, expect, test} from "vitest";
import {readTable, USUAL_LIMITS} from "../../../src/io/table/read.js";

const fixture = (name) => readFileSync(new URL(`../../fixtures/workbooks/${name}.xlsx`, import.meta.url));
const cellsOf = ({rows}) => rows.map(({cells}) => cells);
const codesOf = ({remarks}) => remarks.map(({code}) => code);
const sheetOf = (...rows) => XLSX.utils.aoa_to_sheet(rows);
const written = (book, bookType) => XLSX.write(book, {bookType, type: "buffer"});
const small = (bookType) => written(XLSX.utils.book_new(sheetOf(["a", "b"], [1, 2]), "S"), bookType);

function edited(file, part, edit) {
  const parts = unzipSync(file);
  return zipSync({...parts, [part]: strToU8(edit(strFromU8(parts[part])))}, {level: 1});
}

const odsWith = (rows) => edited(small("ods"), "content.xml", (xml) => xml.replace("</table:table>", `${rows}$&`));
const xlsxWith = (rows) =>
  edited(small("xlsx"), "xl/worksheets/sheet1.xml", (xml) => xml.replace("</sheetData>", `${rows}$&`));

describe("what is hidden", () => {
  function withDraft(bookType, visibility) {
    const book = XLSX.utils.book_new(sheetOf(["draft"]), "Draft");
    XLSX.utils.book_append_sheet(book, {...sheetOf(["a"], [1], [2]), "!rows": [{}, {hidden: true}]}, "Final");
    XLSX.utils.book_set_sheet_visibility(book, "Draft", visibility);
    return written(book, bookType);
  }

  test.each([
    ["xlsx", 1],
    ["xlsx", 2],
    ["xls", 1],
    ["xlsb", 1],
    ["xlml", 1],
  ])("a hidden sheet in %s is read only by name (state %i)", async (bookType, visibility) => {
    const file = withDraft(bookType, visibility);
    const sheets = await readTable(file);
    expect(sheets.map(cellsOf)).toEqual([[["a"], [1], [2]]]);
    expect(codesOf(sheets[0])).toContain("hidden-sheets");
    // SheetJS writes no hidden rows in .xls.
    if (bookType !== "xls") expect(sheets[0].remarks[0]).toMatchObject({code: "hidden-rows", values: {count: 1}});
    expect(codesOf((await readTable(file, USUAL_LIMITS, "draft"))[0])).toEqual(["hidden-sheet-read"]);
  });

  test("OpenDocument hides a sheet by its style", async () => {
    const style = '<style:style style:name="gone"><style:table-properties table:display="false"/></style:style>';
    const file = edited(withDraft("ods", 0), "content.xml", (xml) =>
      xml
        .replace("</office:automatic-styles>", `${style}$&`)
        .replace(/(table:name="Draft" table:style-name=")\w+/, "$1gone")
        .replace(/(table:name="Final".*?<table:table-row)/s, '$1 table:visibility="collapse"'),
    );
    expect((await readTable(file)).map(codesOf)).toEqual([["hidden-rows", "hidden-sheets"]]);
  });

  test("a hidden draft is not added to the table", async () =>
    expect(await readTable(fixture("hidden-sheet"))).toHaveLength(1));
});

describe("a format that scales a number", () => {
  test("is read as it shows, with a remark", async () => {
    const [sheet] = await readTable(fixture("thousands-format"));
    expect(sheet.rows[1].cells[3]).toBe(1500);
    expect(sheet.remarks).toMatchObject([{code: "scaled-numbers", values: {cell: "D2", held: 1_500_000}}]);
  });

  test.each([
    ["#,##0.0,,;[Red]-#,##0.0,,", 1.5],
    ["#,##0,_);(#,##0,)", 1500],
    ["#,##0", 1_500_000],
    ['0.0,," Mt"', 1_500_000],
  ])("%s gives %d", async (z, expected) => {
    const [sheet] = await readTable(written(XLSX.utils.book_new(sheetOf([{t: "n", v: 1.5e6, z}])), "xlsx"));
    expect(cellsOf(sheet)).toEqual([[expected]]);
  });
});

describe("a small file that stands for many cells", () => {
  const repeated = (cell) => `<table:table-row table:number-rows-repeated="1000000">${cell}</table:table-row>`;
  const WIDE = 'table:number-columns-repeated="1000"';

  test("a hyperlink over a whole sheet is passed over", async () =>
    expect((await readTable(fixture("link-huge")))[0].rows).toHaveLength(3));

  test.each([
    `<table:table-cell ${WIDE}/>`,
    `<table:table-cell ${WIDE}></table:table-cell>`,
    `<table:covered-table-cell ${WIDE}/>`,
  ])("empty repeats are passed over: %s", async (cell) =>
    expect((await readTable(odsWith(repeated(cell))))[0].rows).toHaveLength(2),
  );

  test("a merge over a whole sheet in Excel's XML is not expanded", async () => {
    const xml = String(small("xlml")).replace(
      /<Cell(?=[^>]*><Data[^>]*>2<)/,
      '$& ss:MergeAcross="9000" ss:MergeDown="900000"',
    );
    expect((await readTable(Buffer.from(xml)))[0].rows).toHaveLength(2);
  });

  const withPart = (name, xml) => zipSync({...unzipSync(small("xlsx")), [name]: Buffer.from(xml)}, {level: 0});
  const farRight = (_, i) => `<row r="${i + 3}"><c r="ALL${i + 3}"><v>1</v></c></row>`;
  const farLeft = (_, i) => `<row r="${i + 4}"><c r="A${i + 4}"><v>1</v></c></row>`;
  const number = `<table:table-cell ${WIDE} office:value-type="float" office:value="1"><text:p>1</text:p></table:table-cell>`;

  test.each([
    ["repeated numbers", () => odsWith(repeated(number)), /4,000,000 filled cells/],
    ["cells far to the right", () => xlsxWith(Array.from({length: 21_000}, farRight).join("")), /20,000,000 cells/],
    [
      "one wide row",
      () => xlsxWith(farRight(0, 0) + Array.from({length: 21_000}, farLeft).join("")),
      /20,000,000 cells/,
    ],
    [
      "unused texts",
      () => withPart("xl/sharedStrings.xml", "<si><t>a</t></si>".repeat(2_000_001)),
      /2,000,000 different texts/,
    ],
    ["unused styles", () => withPart("xl/styles.xml", "<xf/>".repeat(1_000_001)), /1,000,000 styles/],
    ["separators", () => Buffer.from(`1${",".repeat(999)}\n`.repeat(21_000)), /20,000,000 cells.*split the file/],
  ])("%s are refused", (_, file, message) => expect(readTable(file())).rejects.toThrow(message));
});
