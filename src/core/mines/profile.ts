// What is said of one mine: where its methane figure comes from, the signs of gas, and its dust.
import {EMEP_TIER1} from "../methods/emep/coal-tables.js";
import type {Range} from "../model/factor.js";
import {formatQuantity} from "../model/format.js";
import {isKey} from "../model/value.js";
import {periodOf, registerOf} from "./evidence.js";
import type {GasRating} from "./mine.js";
import type {MineRow} from "./rows.js";
import {ceilingOf, LOW_GAS, type Basis} from "./rules.js";

function whyNoFigure({status, output_mt}: MineRow): string {
  if (status === "unlisted") return "The newest list no longer shows this mine as operating, so we give it no figure.";
  if (status === "mothballed") return "This mine is idle (mothballed). It may still emit gas, but we have no figure.";
  if (isKey(output_mt)) return "We do not know how much coal this mine produces, so we cannot estimate its methane.";
  if (!output_mt) return "This mine produced no coal in its latest year. It may still emit gas, but we have no figure.";
  return "Its country has no estimate that is left to share among the mines, so we give it no figure.";
}

function reportName(mine: MineRow): string {
  const register = registerOf(mine);
  if (!register) return `the mine’s own report for ${periodOf(mine)}, as Global Energy Monitor quotes it`;
  return `the report of “${mine.reported_as}” for ${periodOf(mine)} to ${register.name.replace(/^The/, "the")}`;
}

const perTonne = ({ch4_kt, output_mt}: MineRow) => formatQuantity(Number(ch4_kt) / Number(output_mt), "kg", 2);

const EXPLANATIONS: Record<Basis, (mine: MineRow) => string> = {
  reported: (mine) => `The figure comes from ${reportName(mine)}.`,
  "shared-report": (mine) => `The figure is this mine’s share of ${reportName(mine)}.`,
  "kazakh-order": () =>
    "The figure is this mine’s share of Kazakhstan’s underground methane, by its coal and its official factor.",
  "low-gas-rating": () =>
    `China rates this mine as low-gas. We assume ${LOW_GAS.factor} kg of methane per tonne of coal, up to the rating’s limit of ${LOW_GAS.ceiling} kt a year.`,
  "below-threshold": ({ch4_basis, country}) =>
    `This mine is not in its country’s register of large emitters. We use the national average per tonne, up to the reporting threshold of ${ceilingOf(ch4_basis, country)} kt a year.`,
  "country-factor": (mine) =>
    `We have no report, so we assume ${perTonne(mine)} of methane per tonne of coal, which is the country’s average for this type of mine. This figure reflects only the mine’s size.`,
  none: whyNoFigure,
};

export const explainFigure = (mine: MineRow) => EXPLANATIONS[mine.ch4_basis](mine);

const RATINGS: Record<GasRating, string> = {
  low: "China rates it as low-gas.",
  high: "China rates it as high-gas.",
  outburst: "China rates it as prone to outbursts of coal and gas.",
};

/** The signs of gas that do not enter the figure, as sentences. */
export function otherSigns({gas_rating, plume_seen, ch4_basis}: MineRow): string[] {
  const signs: string[] = [];
  if (gas_rating && ch4_basis !== "low-gas-rating") signs.push(RATINGS[gas_rating]);
  if (plume_seen) signs.push("A methane plume has been observed here.");
  return signs;
}

/** A working mine's PM10 in t a year by EMEP Tier 1, with the factor's 95 % interval. */
export function dustOf({status, output_mt}: MineRow): {pm10: number; interval: Range} | undefined {
  if (status !== "operating" || isKey(output_mt) || !output_mt) return undefined;
  const {value, interval} = EMEP_TIER1.of.coal.pm10;
  const [low, high] = interval!;
  const tonnesAt = (kgPerTonne: number) => output_mt * 1000 * kgPerTonne;
  return {pm10: tonnesAt(value), interval: [tonnesAt(low), tonnesAt(high)]};
}
