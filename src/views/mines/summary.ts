import {sum as total} from "d3";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {Stat} from "../../components/results/headline.js";
import {MINE_BASES, type MineRow} from "../../core/mines/rows.js";
import {holdingHalf} from "../../core/mines/wording.js";
import {formatNumber, formatPercent, formatQuantity} from "../../core/model/format.js";
import {isKey, scale, sum, type Value} from "../../core/model/value.js";
import type {Atlas, View} from "./view.js";

const count = (n: number) => formatNumber(n, 9);
const counted = (n: number) => `${count(n)} mine${n === 1 ? "" : "s"}`;
const mass = (kt: Value) => formatQuantity(scale(kt, 1000), "t");
const added = (mines: readonly MineRow[], column: "ch4_kt" | "abatable_kt") =>
  mines.length ? sum(mines.map((mine) => mine[column])) : "NA";

/** A report earns three figures, and an estimate two. */
export const digitsOf = ({ch4_basis}: MineRow) => (ch4_basis === "reported" ? 3 : 2);

export function statsOf({mines, chosen, atlas}: View): Stat[] {
  const shown = chosen ? [chosen] : mines;
  const stat = (name: string, column: "ch4_kt" | "abatable_kt") => ({
    name,
    value: scale(added(shown, column), 1000),
    unit: "t",
  });
  const methane = {...stat("ch4", "ch4_kt"), colour: pollutantColour("ch4")};
  const abatable = {
    ...stat("abatable", "abatable_kt"),
    colour: COLOURS.saved,
    label: "Abatable",
    detail: "a year, at any cost",
    digits: 2,
  };
  if (!chosen)
    return [
      {...methane, label: `Methane, ${atlas.year}`, detail: `from ${counted(mines.length)}`},
      abatable,
      {
        name: "half",
        label: "Mines with half of it",
        value: holdingHalf(mines) || "NA",
        unit: "",
        digits: 9,
        detail: "the largest",
      },
    ];
  const {ch4_low_kt: low, ch4_high_kt: high, ch4_basis, output_mt, output_basis} = chosen;
  const range = isKey(low) || isKey(high) || !high ? "" : `: ${formatNumber(low, 2)}–${formatNumber(high, 2)}\u00a0kt`;
  return [
    {...methane, label: chosen.name, digits: digitsOf(chosen), detail: MINE_BASES[ch4_basis] + range},
    abatable,
    {
      name: "coal",
      label: "Coal",
      value: scale(output_mt, 1e6),
      unit: "t",
      colour: COLOURS.coal,
      detail: `${chosen.status === "mothballed" ? "last " : ""}${output_basis} a year`,
    },
  ];
}

/** How one mine stands among its country's. */
function standing(mine: MineRow, {all, totals, nameOf}: Atlas): string {
  const {name, country, ch4_kt: kt} = mine;
  const whole = totals[country]?.kt;
  if (isKey(kt) || !whole) return `${name} has no figure.`;
  const peers = all.filter((each) => each.country === country && !isKey(each.ch4_kt));
  const rank = peers.filter((each) => Number(each.ch4_kt) > kt).length + 1;
  return `${name} ranks ${count(rank)} of ${counted(peers.length)} listed in ${nameOf(country)}, with ${formatPercent((100 * kt) / whole)} of the country’s best estimate of ${mass(whole)}.`;
}

/** How the mines in view stand to the best estimate of their country, or of the world. */
export function sentenceOf({mines, chosen, values: {country, basin, type, search}, atlas}: View): string {
  if (chosen) return standing(chosen, atlas);
  if (!mines.length) return "No mine here fits. Mothballed mines are listed only on request.";
  const kt = added(mines, "ch4_kt");
  const unknown = mines.filter(({ch4_kt}) => isKey(ch4_kt)).length;
  const lacking = unknown ? ` ${counted(unknown)} ha${unknown === 1 ? "s" : "ve"} no figure.` : "";
  const half = holdingHalf(mines);
  const few =
    half && mines.length > 1
      ? `${count(half)} of these ${counted(mines.length)} hold${half === 1 ? "s" : ""} half of their methane.`
      : "";
  const totals = country ? [atlas.totals[country] ?? []].flat() : Object.values(atlas.totals);
  if (basin || type !== "all" || search.trim() || !totals.length)
    return mines.length ? few + lacking : "No mine here fits the search and filters.";
  const whose = country
    ? atlas.nameOf(country)
    : atlas.dataset.kind === "full"
      ? "the world"
      : `these ${totals.length} countries`;
  const [whole, closed, rest] = (["kt", "closed", "notListed"] as const).map((part) =>
    total(totals, (each) => each[part]),
  ) as [number, number, number];
  if (isKey(kt)) return `No listed mine has a share of the best estimate for ${whose}, ${mass(whole)}.${lacking}`;
  const parts = [
    `${mass(kt)} from these mines`,
    rest && `${mass(rest)} from mines not listed`,
    closed && `${mass(closed)} from closed mines`,
  ];
  return `${few} The best estimate for ${whose} is ${mass(whole)}: ${new Intl.ListFormat("en-GB").format(parts.filter((part) => part !== 0).map(String))}.${lacking}`;
}
