import {describe, expect, test} from "vitest";
import {loadDataset} from "../../data-loaders/dataset.js";
import {ORIGINS} from "../../data-loaders/origins.js";
import {MINES, PRODUCTION, statisticsWith, workbook} from "../fixtures/statistics.js";

const GEM = "gem-coal-mines-2024-04.xlsx";
const GHGRP = "epa-ghgrp-2023.xlsx";
const SAFEGUARD = "safeguard-2023-24.csv";

const listed = (country, name, ...more) => [country, name, "Operating", "*", 2, "Underground", 300, "Exact", ...more];
const TRACKER = [
  [...MINES[0], "GEM Mine ID", "MSHA ID", "State, Province", "Latitude", "Longitude"],
  listed("United States", "Elm", "M1", 77, "Ohio", 40, -80),
  listed("United States", "No. 1", "M2", 77, "Ohio", 40, -80),
  listed("Australia", "Gum", "M3", "-", "Queensland", -22, 148),
  listed("Australia", "Wattle", "M3", "-", "Queensland", "-", "-"),
];
const US = [
  ["Made up"],
  ["Facility Id", "Facility Name", "Latitude", "Longitude", "Underground Coal Mines"],
  [1, "Elm Mine", 40.1, -80, 250_000],
  [2, "A landfill", 40, -80, null],
];
const AUSTRALIA = `Facility name,State/Territory of operation,ANZSIC,GHG Methane
Gum Mine,QLD,Coal mining (060)," 140,000 "
Gum Mine,QLD,Coal mining (060),"28,000"
A railway,National,Rail freight transport (471), -
`;

async function load({tracker = TRACKER, us = US, australia = AUSTRALIA, later = undefined} = {}) {
  const COALSCOPE_DATA = await statisticsWith({
    "eia-production.csv": `${PRODUCTION}USA,2021,500,0\nAUS,2021,400,0\n`,
    [GEM]: await workbook({Mines: tracker}),
    [GHGRP]: await workbook({Emitters: us}),
    [SAFEGUARD]: australia,
    ...(later !== undefined && {[ORIGINS.laterMines.file]: later}),
  });
  return loadDataset({COALSCOPE_DATA});
}

test("reports are read at their own GWP, and each mine counts once under an id of its own", async () => {
  const {mineRows} = await load();
  expect(mineRows.map(({id, reported_kt, latitude}) => [id, reported_kt, latitude])).toEqual([
    ["M1", 10, 40],
    ["M3", 6, -22],
    ["M3-2", "NE", "NE"],
  ]);
});

test("a US mine never exceeds its facility's methane", async () => {
  const us = [
    [...US[1], "Methane (CH4) emissions"],
    [...US[2], 200_000],
  ];
  expect((await load({us})).mineRows[0]).toMatchObject({id: "M1", ch4_kt: 8});
});

test("a damaged file is named with its row", async () => {
  await expect(load({australia: AUSTRALIA.replace("28,000", "28,OOO")})).rejects.toThrow(
    /24.csv, row 3: “GHG Methane”/,
  );
  await expect(load({us: [...US, [3, "Ash", 40, -80, -5]]})).rejects.toThrow(/2023.xlsx, row 5: “Underground Coal/);
  const lost = [...TRACKER, listed("Australia", "Far", "M4", "-", "-", 148, -22)];
  await expect(load({tracker: lost})).rejects.toThrow(/04.xlsx, row 6: “Latitude”/);
});

test("a folder without the reports, or a tracker without places, still lists its mines", async () => {
  const {mineRows, description} = await loadDataset({COALSCOPE_DATA: await statisticsWith()});
  expect(mineRows.map(({name}) => name).sort()).toEqual(["Both", "Deep", "Pit", "Shaft"]);
  expect(description).toContain("US mines’ own reports");
  expect(description).toContain("gas ratings");
});

describe("the later tracker", () => {
  const LATER = `GEM Mine ID,Country / Area,Mine Name,Status,Capacity (Mtpa),Production (Mtpa),Mine Type,Mine Depth (m),Depth Accuracy,Latitude,Longitude,Gas-level Rating,Reported Coal Mine Methane Emissions (thousand tonnes CH4),Year of Reported Coal Mine Methane Emissions,Has associated plume data,ISO Code
M9,United States,Elm,Operating,,"2,5",Underground,300,Exact,"40,01",-80,,"55,5",2024,Y,840
M3,Australia,Gum,Operating,,2,Underground,300,Exact,"21,5",147,,,,N,36
C1,China,=Big <b>,Operating,20,,Underground,500,Estimate,"39,5","110,25",低瓦斯,,,N,156
C2,China,Hot,Operating,3,,Underground,500,Estimate,37,112,突出矿井,,,Y,156
P1,Poland,Dry,Operating,,6,Underground,700,Estimate,51,23,,0,2024,N,616
P2,Poland,Old,Operating,,1,Underground,700,Estimate,50,19,,"9,5",2019,N,616
X1,Poland,Shut,Gone,since,1990,,,,,,,,,,
`;

  test("is the list of mines, with its ratings, reports and plumes", async () => {
    const {mineRows} = await load({later: LATER});
    const byId = Object.fromEntries(mineRows.map((mine) => [mine.id, mine]));
    expect(Object.keys(byId).sort()).toEqual(["C1", "C2", "M3", "M9", "P1", "P2"]);
    expect(byId.M9).toMatchObject({output_mt: 2.5, ch4_kt: 10, ch4_year: 2023, plume_seen: true});
    expect(byId.C1).toMatchObject({name: "=Big <b>", ch4_kt: 14.1, ch4_basis: "low-gas-rating", longitude: 110.25});
    expect(byId.C2).toMatchObject({gas_rating: "outburst", ch4_basis: "country-factor"});
    expect(byId.P1).toMatchObject({ch4_kt: 0, ch4_basis: "reported", ch4_year: 2024});
    expect(byId.P2.ch4_basis).toBe("country-factor");
    expect([byId.M3.latitude, byId.M3.longitude]).toEqual([-22, 148]);
  });

  test("keeps every earlier id, and leaves the countries alone", async () => {
    const {survey, rows} = await load({later: LATER});
    expect(survey.renamed.ids).toEqual({M1: "M9"});
    expect(survey.mines.find(({id}) => id === "M3-2")).toMatchObject({unlisted: true, kt: null});
    expect(rows).toEqual((await load()).rows);
  });

  test.each([
    ["a number", '"2,5"', "two", /row 2: “Production/],
    ["a rating", "低瓦斯", "maybe", /row 4: “Gas-level Rating”/],
    ["a plume flag", ",Y,156", ",?,156", /row 5: “Has associated plume/],
    ["a report's year", ",0,2024", ",0,", /row 6: .*year is empty/],
    ["a negative report", ",0,2024", ",-3,2024", /row 6: “Reported/],
    ["a lost country code", ",N,36", ",N,", /row 3: “ISO Code” is empty/],
    ["a row that is cut short", /,19,,"9,5".*/s, "", /row 7: expected 16 cells/],
    ["a heading", "Gas-level Rating", "Rating", /row 1: no column/],
  ])("names the row of %s", async (_, good, bad, message) => {
    const loading = load({later: LATER.replace(good, bad)});
    await expect(loading).rejects.toThrow(message);
    await expect(loading).rejects.toThrow("gem-coal-mines-2026-05.csv");
  });
});
