import {strFromU8, unzipSync} from "fflate";
import fc from "fast-check";
import {expect, test} from "vitest";
import writeXlsx from "write-excel-file/node";
import {inputsToStore} from "../../../src/core/inventory/edits.js";
import {EXAMPLE} from "../../../src/core/inventory/example.js";
import {emptyProject, SOURCE_MODELS} from "../../../src/core/inventory/project.js";
import {rowsOf} from "../../../src/core/inventory/rows.js";
import {requireScenario} from "../../../src/core/model/scenario.js";
import {writeCsv} from "../../../src/io/csv.js";
import {OWN_COLUMNS} from "../../../src/io/activity/words/roles.js";
import {plain} from "../../../src/io/activity/words/phrases.js";
import {readActivity} from "../../../src/io/activity/read.js";
import {activityTable, templateSheets, workbookSheets} from "../../../src/io/inventory/tables.js";
import {writeWorkbook} from "../../../src/io/workbook.js";
import {scenarios, SEEDED} from "../../support/scenarios.js";
import {said} from "../remarks.js";

const read = (content) => readActivity(Buffer.from(content));
const cp1251 = (text) =>
  [...text].map((letter) => (letter > "~" ? letter.charCodeAt(0) - 0x350 : letter.charCodeAt(0)));
const workbook = async (sheets) => new Uint8Array(await (await writeWorkbook(sheets)).arrayBuffer());

test.each(
  Object.entries({
    clean: "facility,year,model,tonnage,moisture\nШахта,2024,drop,1500000,4.5",
    "cp1251, semicolons and a title": cp1251(
      "Отчет;;\n\nОбъект;Год;Модель;TONNAGE, т;Moisture (%)\nШахта;2024;DROP;1 500 000;4,5%",
    ),
    "UTF-16 with tabs, in another order": Buffer.from(
      "\ufeffModel\tMoisture\tYEAR\tFacility\tTonnage\r\nDrop\t4,5\t2024\t Шахта \t1.500.000",
      "utf16le",
    ),
    "a row of units and a row of totals":
      "facility,year,model,tonnage,moisture\n,,,t,%\nШахта,2024,drop,1500000,4.5\nTotal,,,1500000,",
    "thousands commas, and a column of notes":
      'facility,year,model,tonnage,moisture,comment\nШахта,2024,drop,"1,500,000",4.5,checked',
  }),
)("%s", async (_, content) => {
  const {facilities, bad} = await read(content);
  expect(bad).toEqual([]);
  expect(facilities).toEqual([
    {
      name: "Шахта",
      type: "stockyard",
      production: {},
      sources: [{year: 2024, name: "", model: "drop", inputs: {tonnage: 1.5e6, moisture: 4.5}}],
    },
  ]);
});

test("every bad cell is listed by row and column, and the good rows are kept", async () => {
  const rows = [
    "A,2024,drop,1000,,",
    ",24,drop,lots,0,",
    "A,2024,heap,,,",
    "A,2024,drop,,4,",
    'A,2024,drop,"1,500",,300',
    "A,2024,drop,1,2,,3",
  ];
  const {facilities, bad} = await read(["facility,year,model,tonnage,moisture,depth", ...rows].join("\n"));
  expect(facilities[0].sources).toHaveLength(1);
  expect(bad.map(({place}) => place.replace(/row |, column| \(.*/g, ""))).toEqual([
    "3 A",
    "3 B",
    "3 D",
    "3 E",
    "4 C",
    "6 D",
    "6 F",
    "7",
  ]);
  expect(bad[5].message).toMatch(/ambiguous/);
});

test("a heading that would lose or misread its column is refused", async () => {
  await expect(read("facility,year,model,tonnage,moistrue\nA,2024,drop,1,2")).rejects.toThrow(
    /column E has the heading “moistrue”. If that means “moisture”/,
  );
  expect((await read("facility,year,model,tonnage (m3)\nA,2024,drop,1")).bad[0].message).toMatch(
    /must be in t, but the table says “m3”/,
  );
  await expect(read("mine,tonnage\nA,1")).rejects.toThrow(/no column is known to hold the year/);
  await expect(read(`facility,year,model,coal\n${"A,2024,emep-coal-tier1,1\n".repeat(100_001)}`)).rejects.toThrow(
    /at most 100,000 sources/,
  );
});

test("a project comes back from its CSV and its workbook, and names stay text", async () => {
  const project = {
    ...EXAMPLE,
    facilities: EXAMPLE.facilities.map((each, i) => ({...each, name: ["=1+1", "<b>", "@x, “y”"][i]})),
  };
  const bytes = await workbook({Activity: workbookSheets(project, rowsOf(project)).Activity});
  for (const file of [writeCsv(activityTable(project)), bytes])
    expect((await read(file)).facilities).toEqual(project.facilities);
  expect(
    Object.values(unzipSync(bytes))
      .map((part) => strFromU8(part))
      .join(),
  ).not.toMatch(/<f>|<b>/);
});

test("the template and an exported workbook are read as they are", async () => {
  for (const sheets of [templateSheets(), workbookSheets(EXAMPLE, rowsOf(EXAMPLE))]) {
    const {facilities, bad} = await read(await workbook(sheets));
    expect([bad, facilities.flatMap(({sources}) => sources).length]).toEqual([[], 16]);
  }
});

test.each([...SOURCE_MODELS])("any scenario of %s survives being stored, exported and read", async (id, model) => {
  expect(Object.keys(model.inputs).filter((name) => OWN_COLUMNS.map(plain).includes(plain(name)))).toEqual([]);
  const all = fc.sample(scenarios(model), {...SEEDED, numRuns: 30});
  const sources = all.map((values) => ({year: 2024, name: "", model: id, inputs: inputsToStore(model, values)}));
  const {facilities, bad} = await read(
    writeCsv(activityTable({...emptyProject("P"), facilities: [{name: "A", type: "pit", production: {}, sources}]})),
  );
  expect(bad).toEqual([]);
  const rounded = ({gwp, ...values}) =>
    JSON.stringify(values, (_, value) => (typeof value === "number" ? value.toPrecision(10) : value)) + typeof gwp;
  expect(facilities[0].sources.map(({inputs}) => rounded(requireScenario(model, inputs)))).toEqual(all.map(rounded));
});

test("a workbook's percentage is read as it shows", async () => {
  const row = ["A", 2024, "drop", 1000, {value: 0.08, format: "0%"}, {value: 0.5, format: "0.0"}];
  const {facilities} = await read(
    await writeXlsx([["facility", "year", "model", "tonnage", "moisture", "abatement"], row]).toBuffer(),
  );
  expect(facilities[0].sources[0].inputs).toEqual({tonnage: 1000, moisture: 8, abatement: 0.5});
});

test("an amount that could be misread, or that its operation does not use, is a bad cell", async () => {
  const {bad, remarks} = await read(
    "facility;year;model;coal;tonnage\nA;2024;kz-underground;850.000;\nA;2024;mine-operations;;5\nA;2024;kz-underground;5;0",
  );
  expect(bad.map(({message}) => message)).toEqual([
    expect.stringMatching(/ambiguous/),
    expect.stringMatching(/needs hours/),
  ]);
  expect(said({remarks})).toContain("“Mine” is “Karaganda basin mean”");
});
