import {cpSync, mkdirSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {describe, expect, test} from "vitest";
import {loadDataset} from "../../data-loaders/dataset.js";
import {cacheFolder} from "../../data-loaders/folder.js";
import {outlooksOf} from "../../src/core/abatement/outlook.js";
import {KNOWN_SPREADS, scoreFor} from "../../src/core/national/accuracy.js";
import {fitFactors, FITTED} from "../../src/core/national/fitted.js";
import {fullDataset} from "../support/full-dataset.js";
import {expectClose} from "../support/numbers.js";
import {STATISTICS} from "../support/real-files.js";
import {headlineOf} from "../../src/core/national/headline.js";
import {MINES, PRODUCTION, scratchFolder, statisticsWith, TEXTS, workbook} from "../fixtures/statistics.js";

const EIA = "eia-production.csv";
const GEM = "gem-coal-mines-2024-04.xlsx";
const load = async (changes?) => loadDataset({COALSCOPE_DATA: await statisticsWith(changes)});
const rowOf = ({rows}, code, year) => rows.find((row) => row.country === code && row.year === year);

test("the six files are joined by country", async () => {
  const data = await load();
  expect(data.countries.map(({code}) => code)).toEqual(["CHN", "NPL", "POL", "SUN", "VNM"]);
  // A quarter deep underground (29 m³/t) and three quarters average surface (1.3 m³/t).
  expect(rowOf(data, "POL", 2021).ch4_kt).toBeCloseTo(80 * (0.25 * 29 + 0.75 * 1.3) * 0.67);
  // (420.5 − 20) / 100.125 = 4 kg/t, and the closed mines stay at 20.
  expect(rowOf(data, "POL", 2021)).toMatchObject({
    ch4_calibrated_kt: 340,
    ch4_reported_kt: "NE",
    pm10_reported_kt: "IE",
  });
  expect(rowOf(data, "POL", 2020)).toMatchObject({
    ch4_reported_kt: 420.5,
    ch4_reported_surface_kt: "NE",
    ch4_reported_vintage: "UNFCCC 1.B.1.a as of May 2025",
    pm10_reported_kt: 6.5,
  });
  expect(rowOf(data, "VNM", 2021).ch4_calibrated_kt).toBe(100);
  expect(rowOf(data, "CHN", 2021)).toMatchObject({ch4_iea_kt: 1520.25, ch4_calibrated_kt: "NE"});
  // Without China: 1 Mt deep, 2 Mt average underground, 5 Mt average surface.
  expect(rowOf(data, "NPL", 2021).ch4_kt).toBeCloseTo((2 * (29 + 2 * 20.5 + 5 * 1.3) * 0.67) / 8);
  expect(headlineOf(data.summary, data.rows, data.ieaWorld).series.at(-1)).toMatchObject({
    productionMt: 1332,
    iea: 2000.5,
  });
  expect(data.description).toMatch(/npm run data.*reports up to 2023/);
});

const RECENT = "unfccc-reports-to-2023.csv";
const REPORTS = `COUNTRY_CODE,YEAR,EMISSIONS_CH4_KT,EMISSIONS_TYPE,SOURCE_EMISSIONS
CHN,"2,021","7,200.5",Report,UNFCCC
CHN,"2,020",1,Estimate,
EU,"2,021",900,Report,UNFCCC
NPL,"2,021",50,Report,IEA
POL,"2,021",160,Report,UNFCCC
`;

test("a country's reports come whole from the newest file that has it", async () => {
  const data = await load({[RECENT]: REPORTS});
  const best = (code, year) => ["kt", "basis"].map((field) => rowOf(data, code, year)[`ch4_best_${field}`]);
  expect([best("CHN", 2021), best("POL", 2020), best("VNM", 2021)]).toEqual([
    [7200.5, "reported"],
    [200.25, "held"],
    [100, "held"],
  ]);
  expect(best("NPL", 2021)[1]).toBe("fitted");
  expect(rowOf(data, "POL", 2021).ch4_reported_vintage).toBe("UNFCCC as of October 2025 (unofficial export)");
  await expect(load({[RECENT]: REPORTS.replace("160", "")})).rejects.toThrow(/2023.csv, row 6: a report has no figure/);
});

test("a file that reaches back to the two Germanies is read", async () => {
  const data = await load({[EIA]: PRODUCTION.replace("SUN,1991", "DDR,1990,250,0\nDEUW,1990,180,0\nSUN,1991")});
  expect(["DDR", "DEUW"].map((code) => rowOf(data, code, 1990).name)).toEqual(["East Germany", "West Germany"]);
});

describe("a newer production file", () => {
  const semicolons = PRODUCTION.replaceAll(",", ";").replaceAll(".", ",");
  test.each([
    ["with semicolons and decimal commas", semicolons],
    [
      "in UTF-16 with tabs",
      Buffer.from(`\ufeff${PRODUCTION.replaceAll(",", "\t").replaceAll("\n", "\r\n")}`, "utf16le"),
    ],
    ["with a title, capitals and empty rows", `Coal,,,\n\n${PRODUCTION.toUpperCase()},,,\n`],
  ])("%s reads the same", async (_, file) => {
    expect((await load({[EIA]: file})).rows).toEqual((await load()).rows);
  });

  test("brings its years, but one early entry makes no world total", async () => {
    const early = await load({[EIA]: `${PRODUCTION}POL,2022,70,0\nNPL,2022,--,0\n`});
    expect([rowOf(early, "POL", 2022).production_mt, rowOf(early, "NPL", 2022)]).toEqual([70, undefined]);
    expect(early.summary.latestYear).toBe(2021);
    expect((await load({[EIA]: `${PRODUCTION}POL,2022,70,0\nCHN,2022,1300,0\n`})).summary.latestYear).toBe(2022);
  });
});

test.each([
  [EIA, "80.0", "eighty", /row 9: .*must be a number/],
  [EIA, "80.0", "-80", /row 9: .*between 0/],
  [EIA, "NPL,2020", "QQQ,2020", /row 6: “QQQ” matches no country/],
  [EIA, "POL,2021", "POL,2020", /row 9: POL 2020 is already in row 8/],
  [EIA, "total coal", "coal", /row 1: no column has the heading “total coal/],
  [EIA, "SUN,1991", "RUS,1991,5,0\nSUN,1991", /row 11: SUN and its successor RUS/],
  [EIA, /0\.0,0\.0\n$/, "", /row 12: .*incomplete/],
  [EIA, /VNM,2021.*/s, "", /row 11: .*incomplete/],
  [EIA, /SUN.*/s, "", /row 9: .*without VNM/],
  ["unfccc-annex1-ch4.csv", "NO,20,", "NO,2O,", /row 9: “2020” must be a number/],
  ["unfccc-annex1-ch4.csv", /Poland,1.B.1.a.ii.*/s, "", /row 9: .*incomplete/],
  ["unfccc-non-annex1-ch4.json", /"generated.*/, "", /row 1: .*incomplete/],
  ["unfccc-non-annex1-ch4.json", "Viet Nam", "Atlantis", /“Atlantis” matches no country/],
  ["iea-methane-tracker.csv", /000.5.*/s, "", /row 6: .*cut short/],
  ["emep-reported-pm10.txt", "Gg;6.5", "Mg;6.5", /row 3: “UNIT”/],
  ["emep-reported-pm10.txt", "6.5", "-6.5", /row 3: .*negative/],
])("%s with %s damaged names the file and row", async (file, from, to, message) => {
  const {message: said} = await load({[file]: TEXTS[file].replace(from, to)}).catch((error) => error);
  expect(said).toContain(file);
  expect(said).toMatch(message);
});

test("a damaged tracker is named", async () => {
  const lost = await workbook({Mines: [...MINES, ["Atlantis", ...MINES[1].slice(1)]]});
  await expect(load({[GEM]: lost})).rejects.toThrow(/xlsx, row 7: “Atlantis” matches no country/);
  await expect(load({[GEM]: lost.subarray(0, 900)})).rejects.toThrow(/xlsx: .*incomplete/);
});

describe("the folder", () => {
  test("is not needed: twelve countries are built in", async () => {
    const data = await loadDataset({XDG_CACHE_HOME: scratchFolder()});
    expect(data.summary).toMatchObject({kind: "built-in", producers: 12, firstYear: 1992, latestYear: 2023});
    expect(rowOf(data, "RUS", 2021).ch4_kt / 2511).toBeCloseTo(1, 2);
    expect(rowOf(data, "RUS", 2022)).toMatchObject({production_mt: 457.6, production_basis: "interpolated"});
  });

  test("is the cache when that is full, and an error when it is half full", async () => {
    const env = {XDG_CACHE_HOME: scratchFolder()};
    cpSync(await statisticsWith(), cacheFolder(env), {recursive: true});
    expect((await loadDataset(env)).summary.kind).toBe("full");
    rmSync(join(cacheFolder(env), GEM));
    await expect(loadDataset(env)).rejects.toThrow(`lacks ${GEM}`);
  });

  test("must be complete when it is named", async () => {
    const folder = join(scratchFolder(), "none");
    await expect(loadDataset({COALSCOPE_DATA: folder})).rejects.toThrow(/COALSCOPE_DATA.*is not a folder/);
    mkdirSync(folder);
    await expect(loadDataset({COALSCOPE_DATA: folder})).rejects.toThrow(`lacks ${EIA}`);
  });
});

describe.skipIf(!STATISTICS)("the published files", () => {
  const folder = STATISTICS;

  test("give the check values for 2021", async () => {
    const data = await fullDataset();
    expect(data.summary).toMatchObject({lacks: [], kind: "full", producers: 85, firstYear: 1991, latestYear: 2023});
    expect(data.mines).toHaveLength(3801);
    const figures = (column) => ["RUS", "POL", "KAZ"].map((code) => Math.round(rowOf(data, code, 2021)[column]));
    expect(figures("ch4_kt")).toEqual([2511, 989, 187]);
    expect(figures("ch4_reported_kt")).toEqual([1682, 562, 307]);
    expect(rowOf(data, "UKR", 2023)).toMatchObject({ch4_reported_kt: "NE", ch4_calibrated_basis: "held"});
  });

  test("give the best estimates for 2023, as the built-in figures do", async () => {
    const [data, builtIn] = await Promise.all([fullDataset(), loadDataset()]);
    expectClose(headlineOf(data.summary, data.rows, data.ieaWorld).series.at(-1).best, 34_600, 0.01);
    for (const [code, kt] of Object.entries({CHN: 26_500, RUS: 1535, KAZ: 350}))
      expectClose(rowOf(data, code, 2023).ch4_best_kt, kt, 0.01);
    for (const {code} of builtIn.countries)
      expectClose(rowOf(builtIn, code, 2023).ch4_best_kt, rowOf(data, code, 2023).ch4_best_kt, 0.03);
    // Canada's report has no working underground mines.
    const canada = outlooksOf(data.countries, data.rows, data.summary).find(({code}) => code === "CAN");
    expectClose(canada.starts.calibrated.underground / rowOf(data, "CAN", 2023).underground_mt, 7.3);
  });

  test("make no jump in the world's methane per tonne when a state splits", async () => {
    const data = await fullDataset();
    const {series} = headlineOf(data.summary, data.rows, data.ieaWorld);
    const perTonne = (name, i) => series[i][name] / series[i].productionMt;
    for (const name of ["best", "tier1", "fitted"]) expectClose(perTonne(name, 0), perTonne(name, 1), 0.02);
    // Russia, Ukraine and Kazakhstan reported 6,111 kt from 566 Mt in 1992, and the Soviet Union mined 636.5 Mt.
    expectClose(rowOf(data, "SUN", 1991).ch4_best_kt, (6111 / 566) * 636.5, 0.02);
    for (const code of ["CSK", "YUG"]) expect(rowOf(data, code, 1991).ch4_best_basis).toBe("successors");
  });

  test("put the world near the IEA only by cancellation", async () => {
    const data = await fullDataset();
    const {name, own, others} = headlineOf(data.summary, data.rows, data.ieaWorld).series.at(-1).cancellation;
    expect([name, Math.round(own / 1000), Math.round(others / 1000)]).toEqual(["China", 7, -11]);
  });

  test("refit the fitted factors, and give the scores that SciPy's least_squares does", async () => {
    const {trials, summary} = await fullDataset();
    const rounded = (value) => Number(value.toPrecision(2));
    const {underground, surface} = fitFactors(trials);
    expect([underground, surface].map(rounded)).toEqual([FITTED.of.underground.value, FITTED.of.surface.value]);
    const scores = ["tier1", "fitted"].map((name) => scoreFor(trials, name));
    expect(scores.flatMap(({factor, weighted}) => [factor.toFixed(2), weighted.toFixed(2)])).toEqual([
      "1.87",
      "2.53",
      "2.04",
      "1.46",
    ]);
    const {count, fitted, tier1} = summary.spreads;
    expect({count, fitted: fitted.map(rounded), tier1: tier1.map(rounded)}).toEqual(KNOWN_SPREADS);
  });

  test("are known to be cut even between two rows", async () => {
    const file = "emep-reported-pm10.txt";
    const cut = await statisticsWith();
    writeFileSync(join(cut, file), readFileSync(join(folder, file), "utf8").split("\n").slice(0, 500).join("\n"));
    await expect(loadDataset({COALSCOPE_DATA: cut})).rejects.toThrow(/row 500: the file is incomplete/);
  });
});
