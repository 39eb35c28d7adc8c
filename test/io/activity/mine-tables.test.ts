// The kinds of table that statistical offices and trackers publish. All values are made up.
import {readFileSync} from "node:fs";
import {join} from "node:path";
import {sum} from "d3-array";
import fc from "fast-check";
import {expect, test} from "vitest";
import {readActivity} from "../../../src/io/activity/read.js";
import {writeWorkbook} from "../../../src/io/workbook.js";
import {inventory} from "../../../src/library/index.js";
import {fixture} from "../../support/inventory.js";
import {expectPrinted} from "../../support/numbers.js";
import {STATISTICS} from "../../support/real-files.js";
import {SEEDED} from "../../support/scenarios.js";
import {said} from "../remarks.js";

const SHORT_TON = 0.90718474;

const read = (content, options?) => readActivity(Buffer.from(content), options);
const workbook = async (sheets) => new Uint8Array(await (await writeWorkbook(sheets)).arrayBuffer());
const sourcesOf = ({facilities}) => facilities.flatMap(({sources}) => sources);
const names = ({facilities}) => facilities.map(({name}) => name);
const years = (found) => [...new Set(sourcesOf(found).map(({year}) => year))];
const mined = (found) =>
  ["underground", "surface"].map((way) => Math.round(sum(sourcesOf(found), ({inputs}) => inputs[way])));

test.each(
  Object.entries({
    "a fiscal year across": "Mine,Type,2021-22\nA,UG,500000\nB,OC,3500000",
    "a fiscal year in a heading":
      "No.,Mine Name,Coal Production (million tonnes) (2021-2022),Type of Mine (OC/UG)\n1,A,0.5,UG\n2,B,3.5,OC",
    "a fiscal year in a column": "Mine,Type,Financial Year,Production (kt)\nA,UG,FY2021/22,500\nB,OC,FY 21-22,3500",
    "a fiscal year in a title":
      "Production during 2021–22 (lakh tonnes)\nName of the Colliery,Type,Quantity\nA,UG,5\nB,OC,35",
    "coal and lignite, under state and owner":
      "SL No.,State/UT Name,Area,Mine Name,Coal/ Lignite Production (Mt) (2021-2022),Coal/Lignite,Type of Mine (OC/UG/Mixed)\n1,N,East,A,0.5,Coal,UG\n2,S,West,B,3.5,Lignite,OC",
    "“Year of Production”":
      "Mine,Opening Year,Production (Mtpa),Year of Production,Mine Type\nA,1990,0.5,2021,Underground\nB,1995,3.5,2021,Surface",
    "two columns of kinds": "Mine,Mining Method,Mine Type,2021 (kt)\nA,Longwall,Underground,500\nB,,Surface,3500",
    "a column of links": `Mine,Type,Production (Mt) 2021,Source\nA,UG,0.5,https://example.org/${"a".repeat(130)}\nB,OC,3.5,Annual report`,
    "references before the names":
      "Reference,Works,Type,2021 (kt)\nwww.example.org,A,UG,500\nwww.example.org,B,OC,3500",
    "a rank, a region and a kind of coal":
      "Rank,Mine,Coal,Size,Type,2021 (kt)\n2,A,Lignite,tiny,UG,500\n1,B,Steam,huge,OC,3500",
    "a mixed mine": "Mine,Type,2021 (kt)\nA,Underground & Surface,600\nB,Mixed,300\nC,OC/UG,100\nD,OC,3000",
    "mixed mines under a heading": "Mine,2021 (kt)\nMixed mines,\nA,1000\nOpen pits,\nB,3000",
    "coal from refuse": "Mine,Type,2021 (kt)\nA,Underground,500\nB,Surface,3500\nC,Refuse,50\nTotal,,4050",
    "headings that wrap": "Mine,Mine,Year of,Production\nName,Type,Production,(kt)\nA,UG,2021,500\nB,OC,2021,3500",
    "headings on three lines":
      "Company,Production (kt),,,Despatch (kt),\n,2021-22,,,2021-22,\n,OC,UG,Total,OC,UG\n(1),(2),(3),(4),(5),(6)\nA,3000,500,3500,9,9\nB,500,-,500,9,9",
    "headings over only some columns": ",,Sales (kt),Production (kt)\nMine,Type,2021,2021\nA,UG,9,500\nB,OC,9,3500",
    "a year over the ways of mining": ",2021 (kt),\nMine,Underground,Surface\nA,500,3500",
    "a year under its heading": "Mine,Type,Production (kt)\n,,2021\nA,UG,500\nB,OC,3500",
    "a legend after an empty line":
      "Mine,2021 (kt),Type\nA,500,UG\nB,3500,OC\n\nUG,underground mine\nOC,open cast mine",
    "notes that name other years and kinds":
      "Output in 2021\nMine,Type,Production (kt)\nA,UG,500\nB,OC,3500\nNotes:,Figures are rounded\nUG = underground\nSource: report of 2023",
    "years with no figure":
      "Mine,Type,Year,Production (kt)\nA,UG,2021,500\nA,UG,2022,n/a\nB,OC,2021,3500\nB,OC,2022,\nC,,,*\nD,OC,2021,W",
    "headings that a program has joined":
      "MineName,MineType,CAL_YR,ProductionThousandTonnes\nA,Underground,2021,500\nB,Surface,2021,3500",
    "kinds in a letter or a miner's word":
      "Mine,Type,2021 (kt)\nA,U,200\nB,Drift,300\nC,S,3000\nD,Auger,200\nE,Mountaintop removal,300",
    "India's digits and “Nil”": 'Mine,Type,2021-22 (tonnes)\nA,UG,"5,00,000"\nB,OC,"35,00,000"\nC,OC,Nil',
    "namesakes that differ only in place or permit":
      "Permit No,Mine,Latitude,Type,2021 (kt)\nP1,A,23.1,UG,200\nP1,A,23.5,UG,300\nP2,B,24,OC,500\nP3,B,24,OC,3000",
    "states that are split into one kind or two":
      "State,2021 (kt)\nNorth,3000\nUnderground,500\nSurface,2500\nSouth,1000\nSurface,1000\nTotal,4000",
    "kinds that head mines of equal output":
      "Mine,2021 (kt)\nUnderground,500\nA,500\nOpen pits,500\nB,500\nSurface,3000\nD,3000",
    "mines with the names of kinds and totals":
      "Year,MSHA ID,Mine Name,Mine Type,Production (kt)\n2021,11,Surface Mine,Surface,1750\n2021,12,B,Surface,1750\n2021,13,Total Energy,Underground,500",
  }),
)("%s", async (_, text) => {
  const found = await read(text);
  expect([found.bad, years(found), mined(found)]).toEqual([[], [2021], [5e5, 3.5e6]]);
});

test.each([
  ["Mine,Type,2021-22 (kt),2022-23\nA,UG,5,6", /“2021-22” is read as 2021/],
  ["Mine,Type,FY23 (kt)\nA,UG,50", /calendar year 2023.*2022\/2023/],
  ["Mine,Type,2021 (kt)\nA,Mixed,50", /half of its coal each way/],
  ["Mine,Type,2021 (kt)\nA,UG,50\nBank,Refuse,5", /recovered from refuse.*3 \(“Bank”\)/],
  ["Mine,Type,Year,Production (kt)\nA,UG,2021,50\nA,UG,2022,n/a", /no figure for “A” in 2022/],
  ["facility,year,model,tonnage\nA,2021,drop,5\nA,2022,drop,\nA,2023,drop,n/a", /“A” in 2022, “A” in 2023/],
  ["facility,year,model,underground,surface\nA,2021,methane,n/a,5", /no figure for “underground” at “A” in 2021/],
  ["Mine,Type,2021 (tons)\nA,UG,50000", /“tons” as metric/],
])("%j gets a remark", async (text, remark) => {
  const found = await read(text);
  expect([found.bad, said(found)]).toEqual([[], expect.stringMatching(remark)]);
});

test("a column of types that says only “S” is not taken for surface mines", () =>
  expect(read("Mine,Type,2021 (kt)\nA,S,500")).rejects.toMatchObject({question: {name: "type"}}));

test("a span of two years beside those years is their sum", async () => {
  const found = await read("Mine,Type,2021 (kt),2022,2021-2022\nA,UG,200,300,500");
  expect([years(found), mined(found)]).toEqual([
    [2021, 2022],
    [5e5, 0],
  ]);
});

test.each(["Production_(short_tons)", "PRODUCTION_SHORT_TONS", "Production (US tons)", '"Output, short-tons"'])(
  "%s is in short tons",
  async (heading) =>
    expect(mined(await read(`Year,Mine_Name,Mine_Type,${heading}\n2015,A,Underground,1200000`))).toEqual([1088622, 0]),
);

test.each(["Production", "Production (Mst)", "Production (net tons)"])(
  "%s is asked about, with short tons on offer",
  async (heading) => {
    const text = `Year,Mine,Type,${heading}\n2015,A,Underground,1200`;
    await expect(read(text)).rejects.toMatchObject({question: {options: {"thousand short tons": expect.any(String)}}});
    expect(mined(await read(text, {unit: "thousand short tons"}))).toEqual([1088622, 0]);
  },
);

test.each([
  ["Mine ID", "11,2021\nA,12,2021", ["A (11)", "A (12)"]],
  ["Mine ID", "11,2021\nA,12,2022", ["A (11)", "A (12)"]],
  ["Mine ID", "11,2021\nA,11,2022", ["A"]],
  ["ID", "1,2021\nA,2,2022", ["A"]],
  ["State", "North,2021\nA,South,2021", ["A (North)", "A (South)"]],
  ["Owner", "Alder,2021\nA,Birch,2021", ["A (Alder)", "A (Birch)"]],
  ["Owner", "Alder,2021\nA,Birch,2022", ["A"]],
])("rows of one name with the %s %j are %j", async (heading, rows, expected) => {
  const found = await read(
    `Underground mines\nMine,${heading},Year,Production (kt)\nA,${rows.replace(/202\d/g, "$&,50")}`,
    {joint: "each"},
  );
  expect([found.bad, names(found), mined(found)]).toEqual([[], expected, [1e5, 0]]);
});

test("a register loses no coal, however its mines share names", () => {
  const mine = fc.record({
    name: fc.constantFrom("No. 1", "Surface Mine", "Deep Mine", "Preparation Plant", "Total"),
    type: fc.constantFrom("Underground", "Surface", "Mixed"),
    tons: fc.constantFrom(0, 1e5, 2e5, 3e5),
  });
  const property = fc.asyncProperty(fc.array(mine, {minLength: 1, maxLength: 8}), async (mines) => {
    const rows = mines.map(({name, type, tons}, i) => `2019,${9000 + i},${name},${type},${tons}`);
    const found = await read(["Year,MSHA ID,Mine Name,Mine Type,Production (short tons)", ...rows].join("\n"));
    expect(found.facilities).toHaveLength(mines.length);
    expect(Math.abs(sum(mined(found)) - SHORT_TON * sum(mines, ({tons}) => tons))).toBeLessThan(2);
  });
  return fc.assert(property, {...SEEDED, numRuns: 40});
});

const NOTES = [
  ["Made-up list"],
  ["Abbreviation", "Meaning"],
  ["UG", "underground mine"],
  ["Mtpa", "million tonnes a year"],
];

test("a sheet of notes is passed over, also when the table lacks something", async () => {
  const mines = (heading) => [
    ["Mine Name", heading, "Type"],
    ["A", 0.5, "UG"],
    ["B", 3.5, "OC"],
  ];
  expect(mined(await read(await workbook({About: NOTES, Mines: mines("Production (Mt) (2021-2022)")})))).toEqual([
    5e5, 3.5e6,
  ]);
  await expect(read(await workbook({About: NOTES, Mines: mines("Production (Mt)")}))).rejects.toThrow(
    /sheet “Mines” is known to hold the year.*--map COLUMN=year.*--sheet/,
  );
});

test.each(
  Object.entries({
    "Read me": "Column,Description\nMine Name,Its name\nProduction (Mt),Output in 2019-20\nNumber of mines,2",
    Sheet1: "Column,Description\nProduction (Mt),Output in 2019-20\nType,OC or UG",
    Summary: "Company,Type,Year,Production (kt)\nNorth,UG,2021,500\nSouth,OC,2021,3500",
  }),
)("the sheet %j looks like a table, and is left out with a remark", async (name, text) => {
  const rowsOf = (lines) => lines.split("\n").map((line) => line.split(","));
  const Mines = rowsOf("Mine,Type,Year,Production (kt)\nA,UG,2021,500\nB,OC,2021,3500");
  const found = await read(await workbook({[name]: rowsOf(text), Mines}));
  expect([found.bad, mined(found), said(found)]).toEqual([[], [5e5, 3.5e6], expect.stringContaining(`“${name}”`)]);
});

test("a hidden sheet is read only by name, and a number is read as it shows", async () => {
  const methane = async (name, options = {}) =>
    (await inventory(fixture(`workbooks/${name}.xlsx`), options)).totals.ch4;
  // 1, 0.9 and 1.5 Mt × (18 + 2.5) m³/t × 0.67 kg/m³
  expectPrinted(await methane("hidden-sheet"), "13735");
  expectPrinted(await methane("hidden-sheet", {sheet: "Old draft"}), "12361.5");
  expectPrinted(await methane("thousands-format"), "20602.5");
  expect(said(await read(fixture("workbooks/hidden-sheet.xlsx")))).toMatch(/Hidden sheets.*Old draft/);
});

test("rival columns are asked about, under names that differ", async () => {
  const text = "Mine,Type,Year,Output (kt),Output (kt)\nA,UG,2021,500,400";
  const options = {"4=production": "Output (kt) (column 4)", "5=production": "Output (kt) (column 5)"};
  await expect(read(text)).rejects.toMatchObject({question: {name: "map", options}});
  expect(mined(await read(text, {map: [{column: "5", role: "production"}]}))).toEqual([4e5, 0]);
});

test("unusable rows are left out on request, and are counted and listed", async () => {
  const text = "Mine,Type,Year,Production (kt)\nA,UG,2021,1000\nB,UG,,70\nC,UG,2021,lots\nD,OC,2021,0\nA,UG,2021,5";
  await expect(inventory(Buffer.from(text))).rejects.toThrow(
    /row 3.*no year[^]*identifier[^]*leave out 3\srows with --skip-bad/,
  );
  const remarks: string[] = [];
  const {totals} = await inventory(Buffer.from(text), {skipBad: true, onRemark: (remark) => remarks.push(remark)});
  expectPrinted(totals.ch4, "13735");
  expect(remarks.at(-1)).toMatch(/in 3\srows: 3–4, 6\.\nrow 3.*\nrow 4.*“lots”/);
});

test("a project file with a line before it is not taken for a table", () =>
  expect(inventory(Buffer.from(`// Mine\n${fixture("project-v1.json")}`))).rejects.toThrow(/on line 1/));

test("the user may choose a year for the rows that give none", async () => {
  for (const text of ["Mine,Type,Output (kt)\nA,UG,500", "Mine,Type,Year,Output (kt)\nA,UG,-,200\nB,UG,2021,300"]) {
    const found = await read(text, {assumeYear: 2021});
    expect([years(found), mined(found), said(found)]).toEqual([
      [2021],
      [5e5, 0],
      expect.stringContaining("counted in 2021"),
    ]);
  }
});

// A separate script added up the rows that have both a production and a year.
test.skipIf(!STATISTICS).each([
  ["gem-coal-mines-2024-04.xlsx", "4197.05"],
  ["gem-coal-mines-2026-05.csv", "4321.62"],
])("the tracker %s gives %s Mt", {timeout: 60_000}, async (name, mt) => {
  const found = await read(readFileSync(join(STATISTICS!, name)));
  expectPrinted(sum(mined(found)) / 1e6, mt);
});
