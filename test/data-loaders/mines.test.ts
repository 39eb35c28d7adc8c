import {join} from "node:path";
import {expect, test} from "vitest";
import {loadDataset} from "../../data-loaders/dataset.js";
import {methaneInputsOf} from "../../src/core/mines/onward.js";
import {KNOWN_MINE_SPREADS} from "../../src/core/mines/trials.js";
import {run} from "../../src/core/run.js";
import {MINES, PRODUCTION, statisticsWith, workbook} from "../fixtures/statistics.js";
import {expectClose} from "../support/numbers.js";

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

async function load({tracker = TRACKER, us = US, australia = AUSTRALIA} = {}) {
  const COALSCOPE_DATA = await statisticsWith({
    "eia-production.csv": `${PRODUCTION}USA,2021,500,0\nAUS,2021,400,0\n`,
    [GEM]: await workbook({Mines: tracker}),
    [GHGRP]: await workbook({Emitters: us}),
    [SAFEGUARD]: australia,
  });
  return loadDataset({COALSCOPE_DATA});
}

test("reports are read at their own GWP, and each mine counts once under an id of its own", async () => {
  const {mineRows} = await load();
  expect(mineRows.map(({id, reported_kt, latitude}) => [id, reported_kt, latitude])).toEqual([
    ["M3-2", "NE", "NE"],
    ["M1", 10, 40],
    ["M3", 6, -22],
  ]);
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
});

test.skipIf(!process.env.COALSCOPE_TEST_DATA)("the published files", async () => {
  const {mineRows, survey, matches, rows} = await loadDataset({
    COALSCOPE_DATA: join(process.env.COALSCOPE_TEST_DATA, "statistics"),
  });
  expect([mineRows.length, new Set(mineRows.map(({id}) => id)).size]).toEqual([3796, 3796]);
  expect(survey.matched.map(({reports, matched, kt}) => [reports, matched, kt.toFixed(1)])).toEqual([
    [58, 55, "1158.2"],
    [70, 66, "700.5"],
  ]);
  const idsOf = (name) => matches.find(({report}) => report.name.startsWith(name)).ids.join();
  expect(["Mingo Logan", "Leer Mine", "LEER SOUTH", "Eagle", "Goonyella", "HVY01"].map(idsOf)).toEqual([
    "M1048",
    "M1036",
    "M1037",
    "",
    "M0016,M0043",
    "M0075",
  ]);
  for (const [method, {count, range}] of Object.entries(survey.spreads))
    expect({count, range: range.map((end) => Number(end.toPrecision(2)))}).toEqual(KNOWN_MINE_SPREADS[method]);
  for (const {country, ch4_best_kt} of rows.filter(({year}) => year === 2023)) {
    const kt = mineRows.reduce((total, mine) => total + ((mine.country === country && Number(mine.ch4_kt)) || 0), 0);
    expect(kt, country).toBeLessThanOrEqual(Number(ch4_best_kt) + 1e-6);
  }
  for (const mine of mineRows.filter(methaneInputsOf))
    expectClose(run("methane", methaneInputsOf(mine)).outputs.ch4, Number(mine.ch4_kt) * 1000, 1e-5);
});
