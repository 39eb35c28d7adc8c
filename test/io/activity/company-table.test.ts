import fc from "fast-check";
import {expect, test} from "vitest";
import {emptyProject} from "../../../src/core/inventory/project.js";
import {rowsOf} from "../../../src/core/inventory/rows.js";
import {totalsOf} from "../../../src/core/inventory/totals.js";
import {readActivity} from "../../../src/io/activity/read.js";
import {massUnitIn} from "../../../src/io/table/mass-units.js";
import {jsonFault} from "../../../src/io/inventory/json-fault.js";
import {readInventoryFile} from "../../../src/io/inventory/open.js";
import {writeWorkbook} from "../../../src/io/workbook.js";
import {fixture} from "../../support/inventory.js";
import {expectPrinted} from "../../support/numbers.js";
import {SEEDED} from "../../support/scenarios.js";
import {said} from "../remarks.js";

const read = (text, options?) => readActivity(Buffer.from(text), options);
const methane = ({facilities}) => totalsOf(rowsOf({...emptyProject("P"), facilities}), 28).ch4;
const amounts = ({facilities}) =>
  facilities
    .flatMap(({sources}) => sources.map(({year, inputs}) => `${year} ${Object.entries(inputs).sort().join(" ")}`))
    .sort();

test.each([
  ["years-across-ru.xlsx", "89676"],
  ["merged-depth.xlsx", "38860"],
  ["stray-byte.csv", "194300"],
])("%s gives %s t of methane, with a remark", async (name, tonnes) => {
  const found = await readActivity(fixture(`activity/${name}`));
  expectPrinted(methane(found), tonnes);
  expect([found.bad, said(found)]).toEqual([[], expect.stringMatching(/Итого|merged|could not be read|UTF-8/)]);
});

test.each(["error-cell.xlsx", "formula-without-value.xlsx"])("%s is refused by its cell", async (name) => {
  expect((await readActivity(fixture(`activity/${name}`))).bad[0].message).toMatch(/^Cell G2 holds/);
});

test("an error is no name, but may stand in a column that is not read", async () => {
  const {bad} = await read("Mine,Kind,Note,2024 (kt)\n#N/A,underground,,5\nB,underground,#REF!,5");
  expect(bad.map(({message}) => message)).toEqual(["Cell A2 holds the error #N/A."]);
});

test.each(
  Object.entries({
    "a title and a total":
      "Coal production ('000 tonnes)\nMine,Type,2023,2024\nA,Underground,1200,1350.5\nB,Open-cut,4000,4200\nTOTAL,,5200,5550.5",
    "Mt in the headings, and a sum across":
      "Site;Mining method;FY23 (Mt);FY24 (Mt);Total\nA;UG;1,2;1,3505;2,5505\nB;OC;4;4,2;8,2",
    "two rows of headings, and numbered columns":
      "№;Наименование;Добыча угля, тыс. тонн;;Вскрыша, тыс. м3;\n;;2023 г.;2024 г.;2023 г.;2024 г.\n1;2;3;4;5;6\n1;Шахта А;1 200;1 350,5;;\n2;Разрез Б;4 000;4 200;9;9\n;Всего по компании;5 200;5 550,5;9;9",
    "merged headings": "Объект;Добыча, млн т;Добыча, млн т\nОбъект;2023;2024\nш. Южная;1,2;1,3505\nразрез Б;4;4,2",
    "groups with subtotals, and a note":
      "Mine,2023,2024\nUnderground mines,,\nA,1200,1350.5\nSubtotal,1200,1350.5\nOpen pits,4000,4200\nB,4000,4200\nAll figures in kt,,",
    "the company's own row, and a part of a mine":
      "Добыча, тыс.т\n;2023;2024\nАО «Уголь»;5200;5550,5\nв т.ч. шахта А;1200;1350,5\nв т.ч. коксующийся;100;100\nРазрез Б;4000;4200",
    "a column of units, a plan, and a year without a figure":
      "Предприятие;Способ;Ед. изм.;2022;2023;2024 план;2024 факт\nА;подземный;тыс. т;н/д;1200;9;1350,5\nБ;открытый;млн т;-;4;9;4,2",
    "a site split by kind": "Site,2023 (kt),2024 (kt)\nA,5200,5550.5\nunderground,1200,1350.5\nsurface,4000,4200",
    "a total split by kind, and names of one letter":
      "Объект;2023, тыс. т;2024\nШахта В;1200;1350,5\nРазрез Г;4000;4200\nИтого;5200;5550,5\nподземная;1200;1350,5\nоткрытая;4000;4200",
    "decomposed letters and wide brackets":
      "Объект（название）;Способ;2023, тыс. т;2024\nА;подземный;1200;1350,5\nБ;открытый;4000;4200".normalize("NFD"),
    "a row of units": "Mine,Kind,2023,2024\n,,kt,kt\nA,underground,1200,1350.5\nB,surface,4000,4200",
    "years down, with the way of mining as the method":
      "Facility,Year,Method,ROM coal (kt)\nA,2023,underground,1200\nA,2024,underground,1350.5\nB,2023,open pit,4000\nB,2024,open pit,4200",
    "one site mined both ways, under its company":
      "Company,Mine,Kind,2023 kt,2024 kt\nC,A,underground,1200,1350.5\nC,A,surface,4000,4200",
    "rows pasted without headings":
      "A\tunderground\t2023\t1200000\nA\tunderground\t2024\t1350500\nB\tpit\t2023\t4000000\nB\tpit\t2024\t4200000",
    "the template, with a unit in its title and a heading":
      "Добыча, тыс. т\nfacility;year;model;underground;surface (Mt)\nA;2023;methane;1200;\nA;2024;methane;1350,5;\nB;2023;methane;;4\nB;2024;methane;;4,2",
  }),
)("%s", async (_, text) => {
  const found = await read(text);
  expect(found.bad).toEqual([]);
  expect(amounts(found)).toEqual([
    "2023 surface,4000000",
    "2023 underground,1200000",
    "2024 surface,4200000",
    "2024 underground,1350500",
  ]);
});

test("a sheet for each year is read, and a cover is not", async () => {
  const sheet = (tonnes) => [
    ["Mine", "Underground, kt", "Surface, kt", "Depth (ft)"],
    ["A", tonnes, 2, 1000],
  ];
  const book = await writeWorkbook({Cover: [["Report"]], 2023: sheet(1), 2024: sheet(3)});
  const found = await readActivity(new Uint8Array(await book.arrayBuffer()));
  expect(amounts(found)).toEqual([
    "2023 depth,304.8 surface,2000 underground,1000",
    "2024 depth,304.8 surface,2000 underground,3000",
  ]);
});

test("what a table leaves open is asked, and the answers are used", async () => {
  const text = "Mine\t2024\nA\t1,200";
  const answers = {};
  for (const [name, answer] of Object.entries({decimal: "point", unit: "kt", type: "pit"})) {
    await expect(read(text, answers)).rejects.toMatchObject({
      question: {name, options: {[answer]: expect.any(String)}},
    });
    answers[name] = answer;
  }
  expect(amounts(await read(text, answers))).toEqual(["2024 surface,1200000"]);
});

test("the user's mapping and method hold", async () => {
  const map = [{column: "Q", role: "production", unit: "Mt"}];
  expect(amounts(await read("Mine,Year,Q\nA,2024,2", {map, model: "emep-coal-tier1"}))).toEqual(["2024 coal,2000000"]);
});

test.each([
  ["Mine,Type,Working depth below surface (m),2023 (kt)\nOld,underground,450,1", "2023 depth,450 underground,1000"],
  ["Mine,Type,2023 (kt)\nOpen pit,open pit,1", "2023 surface,1000"],
  ["facility,year,tonnage,moisture\nYard,2023,1000000,5", "2023 moisture,5 tonnage,1000000"],
])("%j gives %s", async (text, expected) => expect(amounts(await read(text))).toEqual([expected]));

test("a second figure for a mine and year is refused, and a total that does not add up is remarked on", async () => {
  const {bad} = await read("Mine,Kind,Item,2024 (kt)\nA,pit,Coal,5\nA,pit,Other,50");
  expect(bad[0].message).toMatch(/already has a figure for 2024, from row 2/);
  expect(said(await read("Mine,Kind,2024 (kt)\nA,pit,5\nTotal,,9"))).toContain("adds up to 5, but its total says 9");
});

test.each([
  ["Добыча за 2024 г., тыс. т", "kt"],
  ["Output 2020–2024, million tonnes", "Mt"],
  ["Output 2024 Mt", "Mt"],
  ["Tonnes (thousands)", "kt"],
  ["1,000 short tons", "thousand short tons"],
  ["в т.ч. за 2024 г.", undefined],
  ["A 5 Mt mine", undefined],
  ["Gas, m3/t", undefined],
  ["kt, or Mt", undefined],
])("the unit in “%s” is %s", (text, unit) => expect(massUnitIn(text)).toBe(unit));

test("a fault in a project file is named by its line", async () => {
  await expect(readInventoryFile(fixture("activity/trailing-comma.json"))).rejects.toThrow(/line 21, a comma/);
  expect(jsonFault('{\n"a": 1\n"b": 2}').line).toBe(3);
  fc.assert(
    fc.property(fc.jsonValue(), (value) => !jsonFault(JSON.stringify(value, null, 1))),
    SEEDED,
  );
});

test("the defaults that fill a table's gaps are named by their labels, with their units", async () => {
  const {remarks} = await readActivity(Buffer.from("Mine,Type,2023 (kt)\nOld,underground,500"));
  const {values, message} = remarks.find(({code}) => code === "defaults-used");
  expect(values).toEqual({model: "methane", inputs: "depth factors"});
  expect(message).toContain("“Mine depth” is 300\u00a0m");
});
