// The check values for single mines, in the built-in figures and in the published files.
import {mkdtempSync, readdirSync, rmSync, symlinkSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {cross, mean, sum} from "d3-array";
import {beforeAll, describe, expect, test} from "vitest";
import {loadDataset} from "../../data-loaders/dataset.js";
import {ORIGINS} from "../../data-loaders/origins.js";
import {breakdownOf} from "../../src/core/mines/breakdown.js";
import {sourcesOf} from "../../src/core/mines/evidence.js";
import {methaneInputsOf} from "../../src/core/mines/onward.js";
import {explainFigure} from "../../src/core/mines/profile.js";
import {rowsOf} from "../../src/core/mines/survey.js";
import {topMines} from "../../src/core/mines/top.js";
import {KNOWN_MINE_SPREADS} from "../../src/core/mines/trials.js";
import {run} from "../../src/core/run.js";
import {fullDataset} from "../support/full-dataset.js";
import {expectClose, expectPrinted} from "../support/numbers.js";
import {STATISTICS} from "../support/real-files.js";

const builtIn = await loadDataset({XDG_CACHE_HOME: join(import.meta.dirname, "no-cache")});
const full = STATISTICS && (await fullDataset());
const datasets = Object.entries({builtIn, full}).filter(([, dataset]) => dataset);

describe.each(datasets)("%s", (_, {mineRows, survey, rows}) => {
  const byId = (id) => mineRows.find((mine) => mine.id === id);

  test.each([
    ["Bulianta", "M0340", "14.1", "low-gas-rating"],
    ["Bogdanka", "M0754", "0", "reported"],
    ["Knurów-Szczygłowice", "M1261", "89.3", "reported"],
    ["Ulan", "M0106", "1.8", "reported"],
    ["Bull Mountains", "M1000", "0.70", "below-threshold"],
  ])("%s", (name, id, kt, basis) => {
    expect(byId(id)).toMatchObject({name: expect.stringContaining(name), ch4_basis: basis});
    expectPrinted(byId(id).ch4_kt, kt);
  });

  test("Karaganda has its eight underground mines", () => {
    const mines = mineRows.filter(({basin, type}) => basin === "Karaganda" && type === "underground");
    const bases = mines.map(({ch4_basis}) => ch4_basis).sort();
    // The order does not name Kostenko, and Tentekskaya produced no coal.
    expect(bases).toEqual(["country-factor", ...Array(6).fill("kazakh-order"), "none"]);
  });

  test("about half of China's gas is not traced, and each country's parts add up to its best estimate", () => {
    expect(survey.totals.CHN.untraced / survey.totals.CHN.kt).toBeCloseTo(0.5, 1);
    for (const {country, ch4_best_kt} of rows.filter(({year}) => year === 2023)) {
      const own = rowsOf(survey, true).filter((mine) => mine.country === country);
      const parts = sum(breakdownOf(own, [survey.totals[country]]), ({kt}) => kt);
      // New Zealand's mines report more than its best estimate.
      if (country === "NZL") expect(parts).toBeGreaterThan(ch4_best_kt);
      else expect(parts, country).toBeCloseTo(ch4_best_kt, 4);
    }
  });

  test("a brief names only mines with evidence of gas", () => {
    const top = topMines(mineRows, survey);
    expect(top.POL.mines[0]).toMatchObject({id: "M1261", evidence: "Own report for 2024; methane plume seen"});
    expect(top.POL.mines.map(({id}) => id)).not.toContain("M0754");
    expect(top.IDN.mines).toEqual([]);
    for (const {evidence} of Object.values(top).flatMap(({mines}) => mines))
      expect(evidence).toMatch(/report for|Kazakhstan|high-gas|outburst|plume/);
  });

  test("a mine's citation has the sources that its figure uses", () => {
    const sources = (id) => sourcesOf([byId(id)], survey).sort();
    expect(sources("M0988")).toEqual(["gem2026", "ghgrp"]);
    expect(sources("M0005")).toEqual(["gem2026", "safeguard"]);
    expect(sources("M1261")).toEqual(["gem2026"]);
    expect(sources("M0340")).toEqual(["coalscope", "gem2026"]);
    expect(sources("M1436")).toEqual(["eia", "gem2026", "kazakhstan", "unfccc", "unfcccExport"]);
  });

  test("every mine is explained, and has the same figure in the methane model", () => {
    expect(rowsOf(survey, true).map(explainFigure).join()).not.toMatch(/NaN|undefined|\bNE\b/);
    for (const mine of mineRows.filter(methaneInputsOf))
      expectClose(run("methane", methaneInputsOf(mine)).outputs.ch4, mine.ch4_kt * 1000, 1e-5);
  });
});

describe.skipIf(!STATISTICS)("the published files", () => {
  let earlier;
  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), "coalscope-data-"));
    const files = readdirSync(STATISTICS).filter((file) => file !== ORIGINS.laterMines.file);
    for (const file of files) symlinkSync(join(STATISTICS, file), join(folder, file));
    earlier = await loadDataset({COALSCOPE_DATA: folder}).finally(() => rmSync(folder, {recursive: true}));
  }, 120_000);

  test("are matched to the registers, and give the known ranges", () => {
    const {survey, mineList} = full;
    expect(survey.matched.map(({reports, matched}) => [reports, matched])).toEqual([
      [58, 58],
      [70, 68],
    ]);
    const idsOf = (name) => mineList.matches.find(({report}) => report.name.startsWith(name)).ids.join();
    expect(["Mingo Logan", "Leer Mine", "LEER SOUTH", "HVY01"].map(idsOf)).toEqual([
      "M1048",
      "M1036",
      "M1037",
      "M0075",
    ]);
    for (const [method, {count, range}] of Object.entries(survey.spreads))
      expect({count, range: range.map((end) => Number(end.toPrecision(2)))}).toEqual(KNOWN_MINE_SPREADS[method]);
  });

  test("leave no gas to unlisted mines in Australia, whose listed mines produce more than all its coal", () => {
    const {notListed, untraced} = full.survey.totals.AUS;
    expect(notListed).toBe(0);
    expect(untraced).toBeGreaterThan(0);
  });

  test("leave the same gas untraced as the built-in figures do", () => {
    for (const [country, {untraced}] of Object.entries(builtIn.survey.totals)) {
      const whole = full.survey.totals[country];
      expect(Math.abs(untraced - whole.untraced), country).toBeLessThan(0.01 * whole.kt);
    }
  });

  test("keep a released id with its own mine, where a second mine now shares it", () => {
    const typeIn = ({mineRows}) => mineRows.find(({id}) => id === "M0173").type;
    expect([earlier, full].map(typeIn)).toEqual(["surface", "surface"]);
  });

  test("put no low-gas mine in China's top 50, and use no report from South Africa", () => {
    const inCountry = (code) => full.mineRows.filter(({country}) => country === code);
    const ratings = inCountry("CHN").map(({gas_rating}) => gas_rating);
    expect(ratings.slice(0, 50)).not.toContain("low");
    expect(inCountry("ZAF").map(({ch4_basis}) => ch4_basis)).not.toContain("reported");
  });

  test("rank mines with plumes as well as the accuracy page says", () => {
    const mines = full.mineRows.filter(
      (mine) => mine.country === "CHN" && mine.type === "underground" && mine.ch4_kt > 0,
    );
    const pairs = cross(
      mines.filter(({plume_seen}) => plume_seen),
      mines.filter(({plume_seen}) => !plume_seen),
    );
    // A tie counts as half.
    const outranks = (column) => mean(pairs, ([seen, other]) => (1 + Math.sign(seen[column] - other[column])) / 2);
    expect([mines.length, outranks("ch4_kt").toFixed(2), outranks("output_mt").toFixed(2)]).toEqual([
      1700,
      "0.82",
      "0.67",
    ]);
  });

  test("give the quoted mines the built-in evidence and figures, and lead each brief alike", () => {
    const published = new Map(rowsOf(full.survey, true).map((mine) => [mine.id, mine]));
    for (const {id, ch4_basis, gas_rating, plume_seen, status, ch4_kt} of rowsOf(builtIn.survey, true)) {
      expect(published.get(id), id).toMatchObject({ch4_basis, gas_rating, plume_seen, status});
      if (ch4_kt > 0) expectClose(ch4_kt, published.get(id).ch4_kt, 0.05);
    }
    const [quoted, all] = [builtIn, full].map(({mineRows, survey}) => topMines(mineRows, survey));
    const leaders = ({mines}) => mines.slice(0, 3).map(({id}) => id);
    for (const code of Object.keys(quoted)) expect(leaders(quoted[code]), code).toEqual(leaders(all[code]));
  });

  test("work without the later tracker, and keep each of those ids with it", () => {
    expect(earlier.mineRows).toHaveLength(3796);
    const ids = new Set(full.survey.mines.map(({id}) => id));
    expect(ids.size).toBe(full.survey.mines.length);
    expect(earlier.survey.mines.filter(({id}) => !ids.has(full.survey.renamed.ids[id] ?? id))).toEqual([]);
  });
});
