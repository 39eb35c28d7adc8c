import {existsSync} from "node:fs";
import {readFile, stat} from "node:fs/promises";
import {join} from "node:path";
import {from, op, type ColumnTable} from "arquero";
import type {Country, Figure} from "../src/core/national/country.js";
import type {MineList} from "../src/core/mines/mine.js";
import {withFormerStates} from "../src/core/national/former-states.js";
import {mixOf, type Mine} from "../src/core/national/mix.js";
import {supersede} from "../src/core/national/reports.js";
import {sizeGuard} from "../src/io/table/archive.js";
import {FileError} from "../src/io/table/file-error.js";
import {USUAL_LIMITS} from "../src/io/table/read.js";
import {decodeText} from "../src/io/table/text.js";
import {countryName, FORMER_STATES} from "./country-codes.js";
import {readEmep} from "./emep.js";
import {readIea, WORLD} from "./iea.js";
import {readLaterMines} from "./later-mines.js";
import {mineListOf} from "./mine-list.js";
import {readGhgrp, readSafeguard} from "./mine-reports.js";
import {readMines} from "./mines.js";
import {ORIGINS, RECENT, sha256, type Origin} from "./origins.js";
import {readProduction} from "./production.js";
import {readRecentReports} from "./recent-reports.js";
import {readAnnex1, readNonAnnex1} from "./unfccc.js";

export interface Statistics {
  readonly countries: readonly Country[];
  /** The operating rows of the tracker, from which the countries' mixes come. */
  readonly mines: readonly Mine[];
  readonly mineList: MineList;
  /** The IEA's world total of coal mine methane. */
  readonly ieaWorld: readonly Figure[];
}

/** It mines half of all coal, so the mix that is assumed for other countries leaves it out. */
const DOMINANT = {code: "CHN", name: "China"};

/** A file that starts like the published one but has fewer lines was cut between two rows. */
function checkLength(bytes: Uint8Array, {edition}: Origin): void {
  if (!edition || sha256(bytes.subarray(0, 1000)) !== edition.start) return;
  const lines = decodeText(bytes).trimEnd().split("\n").length;
  if (lines < edition.lines)
    throw new FileError(`the file is incomplete. It should have ${edition.lines} rows.`, lines);
}

/** Words any fault with the file's path. */
export async function readPath<T>(path: string, reader: (bytes: Uint8Array) => T | Promise<T>): Promise<T> {
  try {
    sizeGuard(USUAL_LIMITS.bytes)((await stat(path)).size);
    return await reader(await readFile(path));
  } catch (cause) {
    const error = cause instanceof FileError ? cause : new FileError(`cannot be read (${(cause as Error).message}).`);
    throw new Error(error.within(path), {cause});
  }
}

const read = <T>(folder: string, origin: Origin, reader: (bytes: Uint8Array) => T | Promise<T>) =>
  readPath(join(folder, origin.file), async (bytes) => {
    const result = await reader(bytes);
    checkLength(bytes, origin);
    return result;
  });

const readIfThere = async <T>(folder: string, origin: Origin, reader: (bytes: Uint8Array) => Promise<T>) =>
  existsSync(join(folder, origin.file)) ? read(folder, origin, reader) : undefined;

const tableOf = (rows: readonly object[], ...columns: string[]) => from([...rows], ["code", ...columns]);

/** One row for each code, with its entries, in order of year, as a list in the column `name`. */
function listed(name: string, entries: readonly {code: string; year: number}[]): ColumnTable {
  const rows = entries.toSorted((a, b) => a.year - b.year).map(({code, ...entry}) => ({code, entry}));
  return tableOf(rows, "entry")
    .groupby("code")
    .rollup({[name]: op.array_agg("entry")});
}

type Joined = Pick<Country, "code" | "production"> & Partial<Country> & {mines?: Mine[]};

/** Reads the files and joins them by country code. Throws an error that names the file and the row. */
export async function readStatistics(folder: string): Promise<Statistics> {
  const production = await read(folder, ORIGINS.production, readProduction);
  const tracker = await read(folder, ORIGINS.mines, readMines);
  const mines = tracker.filter(({operating}) => operating);
  const annex1 = await read(folder, ORIGINS.annex1, readAnnex1);
  const nonAnnex1 = await read(folder, ORIGINS.nonAnnex1, readNonAnnex1);
  const iea = await read(folder, ORIGINS.iea, readIea);
  const pm10 = await read(folder, ORIGINS.emep, readEmep);
  const recent = await readIfThere(folder, ORIGINS.reports, readRecentReports);
  const ghgrp = (await readIfThere(folder, ORIGINS.ghgrp, readGhgrp)) ?? [];
  const safeguard = (await readIfThere(folder, ORIGINS.safeguard, readSafeguard)) ?? [];
  const laterTracker = await readIfThere(folder, ORIGINS.laterMines, readLaterMines);

  const output = listed(
    "production",
    production.map(({code, year, mt}) => ({code, year, mt, interpolated: false})),
  );
  const tracked = tableOf(
    mines.map((mine) => ({code: mine.country, mine})),
    "mine",
  )
    .groupby("code")
    .rollup({mines: op.array_agg("mine")});
  const unmatched = [...tracked.antijoin(output, "code").array("code")];
  if (unmatched.length) {
    const reason = `the file ends without ${unmatched.join(", ")}, where ${ORIGINS.mines.file} has operating mines. The file may be incomplete.`;
    throw new Error(new FileError(reason, production.at(-1)?.row).within(join(folder, ORIGINS.production.file)));
  }
  const assumedMix = mixOf(mines.filter(({country}) => country !== DOMINANT.code));
  if (!assumedMix)
    throw new Error(`${join(folder, ORIGINS.mines.file)}: no mine outside ${DOMINANT.name} is operating.`);

  const parties = tableOf([...annex1, ...nonAnnex1], "vintage", "reports").dedupe("code");
  const joined = [tracked, parties, listed("iea", iea), listed("pm10", pm10)]
    .reduce((left, right) => (right.numRows() ? left.join_left(right, "code") : left), output)
    .orderby("code")
    .objects() as Joined[];
  const producers = joined
    .filter(({production}) => production.some(({mt}) => mt > 0))
    .map(({code, production, mines = [], vintage = null, reports = [], iea = [], pm10 = []}) => {
      const mix = mixOf(mines);
      const profile = {code, name: countryName(code), mix: mix ?? assumedMix, mixAssumed: !mix, vintage};
      const newer = recent?.get(code);
      return {
        ...profile,
        production,
        reports,
        iea,
        pm10,
        ...(newer && {vintage: RECENT, reports: supersede(newer, reports)}),
      };
    });
  const countries = withFormerStates(producers, FORMER_STATES);
  const mineList = mineListOf(tracker, laterTracker, [...ghgrp, ...safeguard]);
  return {countries, mines, mineList, ieaWorld: iea.filter(({code}) => code === WORLD)};
}
