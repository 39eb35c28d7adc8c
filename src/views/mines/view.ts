import type {World} from "../../components/charts/outlines.js";
import {EVIDENCE, evidenceOf, hasEvidenceOfGas} from "../../core/mines/evidence.js";
import {unpackMines, type MinesFile} from "../../core/mines/file.js";
import {mineRow, type MineRow} from "../../core/mines/rows.js";
import {searcher} from "../../core/mines/search.js";
import {holdingHalf, mineNotes} from "../../core/mines/wording.js";
import {choice, flag, quote, Refusal, text, type ValuesOf} from "../../core/model/input.js";
import {cutTo} from "../../core/model/text.js";
import {scale, sum} from "../../core/model/value.js";
import {countriesInput} from "../../core/national/country-input.js";

export const TYPES = {
  underground: "Underground",
  surface: "Surface",
  mixed: "Underground and surface",
  unknown: "Unknown",
};

/** The mines, with the ways to look one up. */
export function atlasOf(file: MinesFile, world: World) {
  const all = unpackMines(file).map((mine) => mineRow(mine, mine, file));
  const names = new Map(file.countries.map(({code, name}) => [code, name]));
  return {
    ...file,
    world,
    all,
    byId: new Map(all.map((mine) => [mine.id, mine])),
    search: searcher(all),
    nameOf: (code: string) => names.get(code) ?? code,
  };
}

export type Atlas = ReturnType<typeof atlasOf>;

export function inputsOf({all, countries, dataset, renamed}: Atlas) {
  /** A `former` name, which an older link may use, leads to the present one. */
  const oneOf = (label: string, example: string, known: readonly string[], former: Record<string, string> = {}) => {
    const names = [...known.map((each) => [each, each] as const), ...Object.entries(former)];
    const spelt = new Map(names.map(([name, present]) => [name.toLowerCase(), present]));
    const where = dataset.kind === "full" ? "this data" : "the built-in data";
    const normalise = (given: string) => {
      const found = given.trim() && spelt.get(given.trim().toLowerCase());
      if (found !== undefined) return found;
      const named = /nan|infinity|undefined/i.test(given) ? "something" : quote(given);
      throw new Refusal(`names ${named}, which is not in ${where}`);
    };
    return text({label, example, normalise});
  };
  return {
    mine: oneOf(
      "Mine",
      "M0717",
      all.map(({id}) => id),
      renamed?.ids,
    ),
    search: text({label: "Search", example: "Bogatyr, Богатырь", normalise: (given) => cutTo(given, 200)}),
    country: countriesInput(countries, {label: "Country", default: "", most: 1}),
    basin: oneOf(
      "Basin",
      "Karaganda",
      all.map(({basin}) => basin),
      renamed?.basins,
    ),
    type: choice({label: "Type", options: {all: "All types", ...TYPES}, default: "all"}),
    evidence: choice({
      label: "Evidence",
      options: {all: "All mines", gas: "Any evidence of gas", ...EVIDENCE},
      default: "all",
    }),
    mothballed: flag({label: "Include idle mines"}),
  };
}

export type MineInputs = ReturnType<typeof inputsOf>;

/** In t. */
const added = (mines: readonly MineRow[], column: "ch4_kt" | "abatable_kt") =>
  mines.length ? scale(sum(mines.map((mine) => mine[column])), 1000) : "NA";

type Filters = ValuesOf<MineInputs>;

/** Only its own link shows a mine that the newest tracker has dropped. */
export const isOffered = ({status}: MineRow, mothballed: boolean) =>
  status === "operating" || (mothballed && status === "mothballed");

function passes(mine: MineRow, {country, basin, type, evidence, mothballed}: Filters): boolean {
  if (!isOffered(mine, mothballed)) return false;
  if (country && mine.country !== country) return false;
  if (basin && mine.basin !== basin) return false;
  if (type !== "all" && mine.type !== type) return false;
  if (evidence === "gas") return hasEvidenceOfGas(mine);
  return evidence === "all" || evidenceOf(mine) === evidence;
}

/** The totals of the countries on the map. There are none where the filters leave only a part of a country. */
function totalsFor({totals}: Atlas, {country, basin, type, evidence, search}: Filters) {
  if (basin || type !== "all" || evidence !== "all" || search.trim()) return [];
  return Object.entries(totals).flatMap(([code, total]) => (!country || code === country ? total : []));
}

/** The mines that the filters leave. The `outputs` and `notes` are about the chosen mine, if there is one. */
export function viewOf(atlas: Atlas, values: Filters) {
  const mines = atlas.search(values.search).filter((mine) => passes(mine, values));
  const totals = totalsFor(atlas, values);
  const chosen: MineRow | undefined = atlas.byId.get(values.mine);
  /** Changes with the filters, and not with the chosen mine. */
  const filter = JSON.stringify({...values, mine: ""});
  const counted = chosen ? [chosen] : mines;
  const outputs = {ch4: added(counted, "ch4_kt"), abatable: added(counted, "abatable_kt"), half: holdingHalf(mines)};
  return {atlas, values, mines, totals, chosen, filter, outputs, notes: mineNotes(counted, atlas)};
}

export type View = ReturnType<typeof viewOf>;
