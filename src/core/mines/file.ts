// The mines as the page loads them: by column, which compresses to half the size of rows.
import type {DatasetSummary} from "../national/headline.js";
import {both} from "./allocation.js";
import type {Survey} from "./survey.js";

type Found = Survey["mines"][number];

const KEPT = [
  "id",
  "name",
  "country",
  "type",
  "depth",
  "depthEstimated",
  "output",
  "outputIsCapacity",
  "operating",
  "otherNames",
  "basin",
  "latitude",
  "longitude",
  "unlisted",
  "rating",
  "plume",
  "kt",
  "basis",
  "report",
] as const;

export interface MinesFile extends Omit<Survey, "mines" | "trials"> {
  readonly dataset: DatasetSummary;
  readonly countries: readonly {readonly code: string; readonly name: string}[];
  readonly columns: {readonly [K in (typeof KEPT)[number]]: readonly Found[K][]};
}

/** Degrees to about 100 m. */
const placed = (degrees: number | null) => degrees && Number(degrees.toFixed(3));

export function packMines(dataset: DatasetSummary, survey: Survey, nameOf: (code: string) => string): MinesFile {
  const {year, edition, renamed, totals, matched, spreads} = survey;
  const mines = survey.mines.map(({kt, ...mine}) => ({
    ...mine,
    latitude: placed(mine.latitude),
    longitude: placed(mine.longitude),
    kt: kt && both((method) => Number(kt[method].toPrecision(6))),
  }));
  const codes = new Set([...Object.keys(totals), ...mines.map(({country}) => country)]);
  const countries = [...codes].map((code) => ({code, name: nameOf(code)})).sort((a, b) => a.name.localeCompare(b.name));
  const columns = Object.fromEntries(KEPT.map((name) => [name, mines.map((mine) => mine[name])]));
  return {
    dataset,
    year,
    edition,
    renamed,
    totals,
    matched,
    spreads,
    countries,
    columns: columns as unknown as MinesFile["columns"],
  };
}

export const unpackMines = ({columns}: MinesFile): Found[] =>
  columns.id.map((_, i) => ({
    rank: null,
    owner: "",
    state: "",
    ...(Object.fromEntries(KEPT.map((name) => [name, columns[name][i]])) as Pick<Found, (typeof KEPT)[number]>),
  }));
