import * as XLSX from "@e965/xlsx";
import fc from "fast-check";
import {expect, test} from "vitest";
import {readActivity} from "../../../src/io/activity/read.js";
import {SEEDED} from "../../support/scenarios.js";
import {said} from "../remarks.js";

const read = (content, options?) => readActivity(Buffer.from(content), options);
const tonnes = ({facilities}) =>
  facilities.flatMap(({sources}) => sources.map(({inputs}) => inputs.underground ?? inputs.surface));
const places = (unit) => [
  `Coal production, ${unit}\nMine,Type,2024\nA,underground,20`,
  `Coal production (${unit})\nMine,Type,2024\nA,underground,20`,
  `Mine;Type;2024 (${unit})\nA;underground;20`,
  `Mine;Type;Year;Output, ${unit}\nA;underground;2024;20`,
  `Mine;Type;2023;2024\n;;${unit};${unit}\nA;underground;-;20`,
  `Mine;Type;2024\nUnderground mines, ${unit};;\nA;underground;20`,
  `facility;year;model;underground (${unit})\nA;2024;methane;20`,
];

test.each([
  ...["ths. tonnes", "th. tonnes", "k tonnes", "т.тонн", "t x 1000", "тис. тонн", "tys. ton", "10^3 t"].map((unit) => [
    unit,
    2e4,
  ]),
  ...["mn tonnes", "Mio. t", "1,000,000 t"].map((unit) => [unit, 2e7]),
  ["lakh tonnes", 2e6],
  ["10,000 tonnes", 2e5],
])("20 in “%s” is %d t, wherever the unit stands", async (unit, expected) => {
  for (const text of places(unit)) expect(tonnes(await read(text)), text).toEqual([expected]);
});

test.each([
  "m tonnes",
  "MT",
  "crore tonnes",
  "bin ton",
  "100 t",
  "tonnes x 100",
  "tonnes (mil)",
  "万 t",
  "hundred thousand tonnes",
])("“%s” is asked about, and the answer is used", async (unit) => {
  for (const text of places(unit)) {
    await expect(read(text), text).rejects.toMatchObject({question: {name: "unit"}});
    expect(tonnes(await read(text, {unit: "kt"})), text).toEqual([2e4]);
  }
});

test("no unknown word beside the unit is dropped, however large the amounts", () =>
  fc.assert(
    fc.asyncProperty(fc.stringMatching(/^[qzj][a-z]{1,6}$/), fc.boolean(), async (word, before) => {
      const text = `Output, ${before ? `${word} tonnes` : `tonnes ${word}`}\nMine,Type,2024\nA,pit,900000`;
      await expect(read(text)).rejects.toMatchObject({question: {text: expect.stringContaining(word)}});
    }),
    SEEDED,
  ));

const HEAD = "Output, kt\nMine,Type,2024\n";

test.each([
  [
    `${HEAD}A,pit,50\nCoal sales,,\nOpen pits,,\nA Mine,pit,45\nProduction,,\nB,pit,70`,
    /not describe coal that was mined.*Coal sales/,
  ],
  ["Mine,Type,Item,2024 (kt)\nA,pit,Production,50\nB,pit,Production,70\nC,pit,Purchased coal,9", /Purchased coal/],
  [
    "Объект;Показатель;Ед. изм.;2024\nРазрез А;Добыча;тыс. т;50\nРазрез А;Вскрыша;тыс. м3;9\nРазрез Б;Добыча;тыс. т;70",
    /Вскрыша/,
  ],
  [`${HEAD}A,pit,50\nExport Colliery,pit,70\nPurchased coal,,9\nCentral wash plant,,99`, /Purchased coal.*wash plant/],
  [`${HEAD}A,pit,50\n  coking,pit,30\n  thermal coal,pit,20\nB,pit,70`, /part of another row/],
  ["Mine,Type,2024\nNorth (kt),,\nA,pit,50\nSouth (Mt),,\nB,pit,0.07", /South.* are read in Mt/],
  [`${HEAD}Mt Owen,,\nA,pit,50\nB,pit,70`, /in kt/],
  [
    "Coal production, kt\nYear,North underground mine,East open pit,Total\n2024,50,70,120",
    /swapped its rows and columns/,
  ],
  ["Year,North pit (kt),East pit (Mt)\n2024,50,0.07", /swapped its rows and columns/],
])("%j is 50 and 70 kt", async (text, remark) => {
  const found = await read(text);
  expect([tonnes(found), found.bad]).toEqual([[5e4, 7e4], []]);
  expect(said(found)).toMatch(remark);
});

test.each([
  [`${HEAD}A,pit,50\nUpper seam,pit,30\nLower seam,pit,20\nB,pit,70`, /equals the sum.*“A”/],
  ["Coal sales, kt\nMine,Type,2024\nA,pit,50", /Coal sales.*read as coal mined/],
  ["Mine,Type,Item,2024 (kt)\nA,pit,Production,50\nB,pit,Railed,70", /Railed.*read as coal mined/],
  ["Mine,Type,2024 (t)\nA,pit,5", /“A” would mine under 10,000 t/],
])("%j gets a remark", async (text, remark) => expect(said(await read(text))).toMatch(remark));

test("an amount merged over two mines counts once, and is a bad cell over two kinds or years", async () => {
  const book = (kind, range) => {
    const rows = [
      ["Mine", "Type", "2023 (kt)", "2024 (kt)"],
      ["A", "pit", 50],
      ["B", kind],
    ];
    const sheet = {...XLSX.utils.aoa_to_sheet(rows), "!merges": [XLSX.utils.decode_range(range)]};
    return XLSX.write(XLSX.utils.book_new(sheet), {type: "buffer"});
  };
  expect(tonnes(await read(book("pit", "C2:C3")))).toEqual([5e4]);
  for (const found of [await read(book("underground", "C2:C3")), await read(book("pit", "C2:D2"))])
    expect(found.bad).toMatchObject([{message: expect.stringContaining("counted twice")}]);
});
