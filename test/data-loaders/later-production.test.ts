import {readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {loadDataset} from "../../data-loaders/dataset.js";
import {readLaterProduction} from "../../data-loaders/later-production.js";
import {scratchFolder, workbook} from "../fixtures/statistics.js";
import {said} from "../io/remarks.js";
import {coalscope} from "../support/command.js";
import {expectPrinted} from "../support/numbers.js";

const fixture = (name) => new URL(`../fixtures/production/${name}.csv`, import.meta.url);
const kazakhstan = async (content) =>
  (await readLaterProduction(Buffer.from(content))).records
    .filter(({code}) => code === "KAZ")
    .map(({year, mt}) => [year, Number(mt.toFixed(3))]);

function load(content) {
  const path = join(scratchFolder(), "later.csv");
  writeFileSync(path, content);
  return loadDataset({...process.env, COALSCOPE_PRODUCTION: path});
}

const EI = (title, unit, ...figures) => [
  [title],
  [null],
  [unit, 2023, 2024, 2024],
  ["Kazakhstan", ...figures, 0.01],
  ["Total CIS", 1, 1, 0],
];

test.each([
  ...["eia-api", "eia-export", "energy-institute"].map((name) => [name, () => readFileSync(fixture(name))]),
  [
    "the Energy Institute's workbook",
    () =>
      workbook({
        "Oil Production - tonnes": EI("Oil: Production", "Million tonnes", 84, 83),
        "Coal Production - EJ": EI("Coal: Production", "Exajoules", 2, 2),
        "Coal Production - mt": EI("Coal: Production*", "Million tonnes", 101, 102),
      }),
  ],
  [
    "its narrow table",
    () =>
      "Country,Year,ISO3166_alpha3,Var,Value\nKazakhstan,2023,KAZ,coalprod_ej,2\nKazakhstan,2023,KAZ,coalprod_mt,101\nKazakhstan,2024,KAZ,coalprod_mt,102",
  ],
  [
    "the EIA's export by country",
    () =>
      '"API","","2023","2024"\n"","Kazakhstan"\n"INTL.7-1-KAZ-MT.A","Coal (Mmt)","101000","102000"\n"INTL.14-1-KAZ-MT.A","Lignite (Mmt)","5","5"\n"INTL.7-2-KAZ-MT.A","Consumption","7","7"',
  ],
  ...Object.entries({
    "a tidy table, with a total that has no year":
      "geo,year,coal_production_mt\nkazakhstan,2023,101\nkazakhstan,2024,102\nunited_states,2024,450\ntotal,,653",
    "countries under any heading":
      "No.,Producer,Year of Production,Output (kt)\n1,Kazakhstan,2023,101000\n2,Kazakhstan,2024,102000",
    "fiscal years, the latest first":
      "Coal production, million tonnes\nNo.,Country,2024-25,2023-24\n1,Kazakhstan,102,101",
    // 101 and 102 Mt ÷ 0.90718474
    "short tons": "Country,Year,Production_(short_tons)\nKazakhstan,2023,111333442\nKazakhstan,2024,112435754",
    "a unit on a second line, and references":
      "Country,Year,Coal production,Source\n,,(million tonnes),\nKazakhstan,2023,101,Yearbook 2025\nKazakhstan,2024,102,https://example.org",
    "a unit in the title": "Coal production (Mt)\nCountry,Year,Production\nKazakhstan,2023,101\nKazakhstan,2024,102",
    "headings on two lines": "Country,Exports (Mt),,Production (Mt),\n,2023,2024,2023,2024\nKazakhstan,30,31,101,102",
    "a legend below":
      "Country,Year,Coal (Mt)\nKazakhstan,2023,101\nKazakhstan,2024,102\n\nNA,not available\nMt,million tonnes,\nSource: made up",
    "oil beside coal":
      "country,year,oil_production_mt,coal_production_twh,coal_production_mt\nKAZ,2023,9,9,101\nKAZ,2024,9,9,102",
  }).map(([name, text]) => [name, () => text]),
  [
    "a sheet of notes first",
    () =>
      workbook({
        "About coal": [["Year", "The calendar year"]],
        Data: EI("Coal: Production", "Million tonnes", 101, 102),
      }),
  ],
  ["semicolons", () => "Coal production;;\nMillion tonnes;2023;2024\nKazakhstan;101,0;102,0"],
])("%s gives Kazakhstan 101 and 102 Mt", async (_, content) =>
  expect(await kazakhstan(await content())).toEqual([
    [2023, 101],
    [2024, 102],
  ]),
);

test.each([
  ["Coal production,,\nExajoules,2023,2024\nKazakhstan,2,2", /no table of coal production/],
  ["Coal: Consumption,,\nMillion tonnes,2023,2024\nKazakhstan,2,2", /no table of coal production/],
  ["Million tonnes oil equivalent,2023,2024\nKazakhstan,2,2", /no table of coal production/],
  ["Country,Year,Coal consumption (Mt)\nKazakhstan,2024,2", /no table of coal production/],
  ["Million tonnes,2023,2024\nKazakhstan,101,#REF!", /row 2: “2024” must be a number/],
  ["Million tonnes,2023,2024\nKazakhstan,101000,102000", /Is the unit right/],
])("refuses %j", (content, message) => expect(kazakhstan(content)).rejects.toThrow(message));

test("a year with no figure gets a remark, and a bad row is left out on request", async () => {
  const text = "Country,Year,Coal (Mt)\nIndia,2022-23,900\nIndia,2023-24,n/a\nChina,,4000\nPoland,2023,lots";
  await expect(kazakhstan(text)).rejects.toThrow(/row 5.*leave out 1\srow with --skip-bad/);
  const found = await readLaterProduction(Buffer.from(text), true);
  expect(found.records).toMatchObject([{code: "IND", year: 2022, mt: 900}]);
  expect(said(found)).toMatch(/“2022-23” is read as 2022.*no figure for India in 2023.*no year: 4.*in 1\srow: row 5/);
});

test("later years are chained by their ratio, and too few producers make no world total", async () => {
  const {stdout, stderr} = await coalscope([
    "national",
    "--production",
    fixture("eia-export").pathname,
    "--country",
    "KAZ",
    "--json",
  ]);
  const [before, last] = JSON.parse(stdout).slice(-2);
  expect([before.production_mt, last.year, last.production_basis]).toEqual([117.7, 2024, "chained"]);
  expectPrinted(last.production_mt, "118.9");
  expect(stderr).toMatch(/After 2023 .* no world total/);
});

test("a file with no year in common is taken as it stands, and 95 % of the coal moves the year on", async () => {
  const names = [
    "China",
    "India",
    "Indonesia",
    "US",
    "Russian Federation",
    "Australia",
    "South Africa",
    "Kazakhstan",
    "Atlantis",
  ];
  const {rows, summary, description} = await load(
    `Million tonnes,2024\n${names.map((name) => `${name},100`).join("\n")}`,
  );
  expect(rows.find(({country, year}) => country === "RUS" && year === 2024).production_mt).toBe(100);
  expect(summary.latestYear).toBe(2024);
  expect(description).toMatch(/no year in common.*used without scaling.*no country: Atlantis/);
});

test("countries may have Russian names", async () => {
  const text = "Добыча угля, млн т\nСтрана;2023\nКазахстан;100,0\nРоссия;400\nКитай;4000\nСША;500\nЮАР;200";
  const {records} = await readLaterProduction(Buffer.from(text));
  expect(Object.fromEntries(records.map(({code, mt}) => [code, mt]))).toEqual({
    KAZ: 100,
    RUS: 400,
    CHN: 4000,
    USA: 500,
    ZAF: 200,
  });
});

test.each([
  "Nation,Yr,CoalProductionMt\nKazakhstan,2023,110",
  "location,date,mt\nKazakhstan,2023,110",
  "geo,year,coal_production_mt\nkazakhstan,2023,110\nkazakhstan,,110\nkazakhstan,Total,110",
  "Country,Year,Flow,Value,Unit\nKazakhstan,2023,Production,110,Mt\nKazakhstan,2024,Exports,30,Mt",
  "Country,Year,Product,Output (Mt)\nKazakhstan,2023,Coal incl. lignite,110\nKazakhstan,2024,Lignite,5",
])("%j gives only the year's whole production", async (text) => expect(await kazakhstan(text)).toEqual([[2023, 110]]));
