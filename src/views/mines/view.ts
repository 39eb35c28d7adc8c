import type {World} from "../../components/charts/outlines.js";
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

export function inputsOf({all, countries, dataset}: Atlas) {
  const oneOf = (label: string, example: string, known: readonly string[]) => {
    const spelt = new Map(known.map((each) => [each.toLowerCase(), each]));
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
    ),
    search: text({label: "Search", example: "Bogatyr, Богатырь", normalise: (given) => cutTo(given, 200)}),
    country: countriesInput(countries, {label: "Country", default: "", most: 1}),
    basin: oneOf(
      "Basin",
      "Karaganda",
      all.map(({basin}) => basin),
    ),
    type: choice({label: "Type", options: {all: "All types", ...TYPES}, default: "all"}),
    mothballed: flag({label: "Include idle (mothballed) mines"}),
  };
}

export type MineInputs = ReturnType<typeof inputsOf>;

/** In t. */
const added = (mines: readonly MineRow[], column: "ch4_kt" | "abatable_kt") =>
  mines.length ? scale(sum(mines.map((mine) => mine[column])), 1000) : "NA";

/** The mines that the filters leave. The `outputs` and `notes` are about the chosen mine, if there is one. */
export function viewOf(atlas: Atlas, values: ValuesOf<MineInputs>) {
  const {country, basin, type, mothballed} = values;
  const mines = atlas
    .search(values.search)
    .filter(
      (mine) =>
        (mothballed || mine.status === "operating") &&
        (!country || mine.country === country) &&
        (!basin || mine.basin === basin) &&
        (type === "all" || mine.type === type),
    );
  const chosen: MineRow | undefined = atlas.byId.get(values.mine);
  /** Changes with the filters, and not with the chosen mine. */
  const filter = JSON.stringify({...values, mine: ""});
  const counted = chosen ? [chosen] : mines;
  const outputs = {ch4: added(counted, "ch4_kt"), abatable: added(counted, "abatable_kt"), half: holdingHalf(mines)};
  return {atlas, values, mines, chosen, filter, outputs, notes: mineNotes(counted, atlas)};
}

export type View = ReturnType<typeof viewOf>;
