// Coal that a table lists twice, in parts, or in a unit that only a note gives. All values are made up.
import {sum} from "d3-array";
import {expect, test} from "vitest";
import {fewOfEach, checksOf} from "../../../src/core/inventory/checks.js";
import {nfrTable} from "../../../src/core/inventory/reporting.js";
import {rowsOf} from "../../../src/core/inventory/rows.js";
import {readActivity} from "../../../src/io/activity/read.js";
import {groupedFaults} from "../../../src/io/activity/skipped.js";
import {resultRecords} from "../../../src/io/inventory/tables.js";
import {writeWorkbook} from "../../../src/io/workbook.js";
import {site, source} from "../../support/inventory.js";
import {said} from "../remarks.js";

const read = (content, options?) => readActivity(Buffer.from(content), options);
const workbook = async (sheets) => new Uint8Array(await (await writeWorkbook(sheets)).arrayBuffer());
const asks = (content, name, options?) => expect(read(content, options)).rejects.toMatchObject({question: {name}});

async function kilotonnes(content, options?) {
  const {facilities, bad} = await read(content, options);
  expect(bad).toEqual([]);
  const inputs = facilities.flatMap(({sources}) => sources.map((each) => each.inputs));
  return Math.round(sum(inputs, ({underground = 0, surface = 0}) => Number(underground) + Number(surface)) / 1e3);
}

test.each([
  [
    "under their parts",
    "Name,OC 2022 (kt),UG 2022 (kt)\nA,210,14\nB,330,25\nAB,540,39\nC,120,8\nLand,660,47",
    707,
    1993,
  ],
  [
    "over their parts",
    "Name,OC 2022 (kt),UG 2022 (kt)\nLand,660,47\nAB,540,39\nA,210,14\nB,330,25\nC,120,8",
    707,
    1993,
  ],
  ["of companies", "Company,Type,2022 (kt)\nA,OC,41\nB,OC,22\nAB,OC,63\nC,OC,50", 113, 176],
  ["rounded", "Mine,Type,2022 (kt)\nA,OC,410.3\nB,OC,220.4\nAB,OC,630.8\nC,OC,50", 681, 1312],
  [
    "of each kind",
    "Mine,Type,2022 (kt)\nA,OC,4101\nA,UG,1013\nB,OC,2202\nB,UG,1504\nAB,OC,6303\nAB,UG,2517",
    8820,
    17640,
  ],
])("unnamed totals %s are asked about", async (_, text, without, all) => {
  await asks(text, "sums");
  expect([await kilotonnes(text, {sums: "omit"}), await kilotonnes(text, {sums: "keep"})]).toEqual([without, all]);
});

test("a sum that may be chance is a mine, with a remark unless the table's total confirms it", async () => {
  const text = "Mine,Type,2022 (kt)\nA,OC,100\nB,OC,200\nC,OC,300\nD,OC,70";
  expect([await kilotonnes(text), await kilotonnes(text, {sums: "omit"})]).toEqual([670, 370]);
  expect(said(await read(text))).toMatch(/“C”.*--sums omit/);
  expect(said(await read(`${text}\nTotal,,670`))).not.toContain("--sums");
  expect(await kilotonnes(`${text}\nE,OC,1234\nLand,OC,1904\nF,OC,11`, {sums: "omit"})).toBe(1915);
});

test("the same output under two owners is asked about", async () => {
  const text = "Mine,State,Owner,Type,2022 (kt)\nA,N,X,UG,400\nA,N,Y,UG,400\nB,N,Z,OC,90";
  await asks(text, "joint");
  expect([await kilotonnes(text, {joint: "once"}), await kilotonnes(text, {joint: "each"})]).toEqual([490, 890]);
  expect(await kilotonnes(text.replace("A,N,Y", "A,S,Y"))).toBe(890);
});

test.each([
  "Mine,Type,Year,QTR,Production (kt)\nA,UG,2022,1,50\nA,UG,2022,2,50\nA,UG,2022,3,100\nA,UG,2022,4,30",
  "Mine,Type,Year,Production (kt)\nA,UG,2022 H1,110\nA,UG,2022 H2,120",
  "Mine,Type,Month,2022 (kt)\nA,UG,Jan,110\nA,UG,Feb,120\nA,UG,Annual,230",
])("parts of a year are added up on request: %j", async (text) => {
  await asks(text, "repeats");
  expect((await read(text, {repeats: "add"})).facilities).toMatchObject([
    {production: {2022: 230e3}, sources: [{inputs: {underground: 230e3}}]},
  ]);
});

test("a column of totals is offered first, and one answer serves every year", async () => {
  const text =
    "Mine,Type,Production 2022 (kt),,,Production 2023 (kt),,\n,,Coking,Other,Total,Coking,Other,Total\nA,UG,10,20,30,15,25,40";
  const {question} = await read(text, {parts: "add"}).catch((error) => error);
  expect(Object.keys(question.options)[0]).toBe("5=yearly");
  expect(await kilotonnes(text, {map: [{column: "5", role: "yearly"}]})).toBe(70);
});

test.each([
  "Mine,Type,Production 2022 (kt),\n,,Coking,Other\nA,UG,10,20\nB,OC,,45",
  "Mine,Type,Year,Coking production (kt),Steam production (kt)\nA,UG,2022,10,20\nB,OC,2022,,45",
])("grades with no total are added up on request: %j", async (text) => {
  await asks(text, "parts");
  await asks(text, "map", {parts: "one"});
  expect(await kilotonnes(text, {parts: "add"})).toBe(75);
});

const inTons = (heading) => `Mine,Type,Year,${heading}\nA,UG,2022,1000000`;

// A short ton is 2,000 lb of 0.45359237 kg.
test.each([
  [`Output (short tons)\n${inTons("Tons produced")}`, 907],
  [`${inTons("Production (tons)")}\n\nNote: all figures are in short tons (2000 lb).`, 907],
  [`Output in tons\n${inTons("Production")}\n\nNote: all figures are in short tons.`, 907],
  [`${inTons("Production (tonnes)")}\n\nNote: the source uses short tons.`, 1000],
  [`${inTons("Production (tons)")}\n\nNote: converted from short tons.`, 1000],
])("%j is %d kt", async (text, expected) => expect(await kilotonnes(text)).toBe(expected));

test("short tons in a sheet of notes, in a conversion or at another scale are asked about", async () => {
  const Mines = [
    ["Mine", "Type", "Year", "Production"],
    ["A", "UG", 2022, 1e6],
  ];
  for (const file of [
    await workbook({Notes: [["Amounts are in short tons."]], Mines}),
    `${inTons("Production (tons)")}\n\nNote: one short ton = 0.907 tonnes.`,
    `Output in thousand tons\n${inTons("Production")}\n\nNote: these are short tons.`,
    `Output (thousand short tons)\n${inTons("Tons produced")}`,
  ]) {
    await asks(file, "unit");
    expect(await kilotonnes(file, {unit: "short tons"})).toBe(907);
  }
});

test.each(["T3", "T-2.1", "MT"])("the sheet's name %s does not overrule a title's unit", async (name) => {
  const rows = [["Output in million tonnes"], ["Mine", "Type", "2022"], ["A", "UG", 2]];
  expect(await kilotonnes(await workbook({[name]: rows}))).toBe(2000);
});

test("equal faults are listed once", async () => {
  const rows = Array.from({length: 30}, (_, i) => `M${i},UG,,500`);
  const {bad} = await read(["Mine,Type,Year,Production (kt)", ...rows, "Z,UG,2022,lots"].join("\n"));
  expect(groupedFaults(bad).map(({place}) => place)).toEqual([
    "row 2, column C (Year), and also rows 3, 4, 5, 6, 7 and 24 more",
    "row 32, column D (Production (kt))",
  ]);
});

test("the NFR table and the results name double counting, and many such checks are cut short", () => {
  const twice = ["One", "Two"].map((name) => source("methane", {underground: 1e6}, 2022, name));
  const project = site(twice);
  const rows = rowsOf(project);
  expect(nfrTable(rows)[2]![3]).toContain("counted twice");
  expect(resultRecords(project, rows).map(({notes}) => notes)).toEqual([
    expect.stringContaining("counted twice"),
    expect.stringContaining("double-counting"),
  ]);
  const many = Array(30).fill(checksOf(project, rows)[0]);
  expect(fewOfEach(many).slice(4)).toMatchObject([{code: "double-counting"}, {values: {count: 25}}]);
});
