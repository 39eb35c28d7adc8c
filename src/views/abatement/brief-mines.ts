// A brief names a mine only where there is evidence of its gas.
import {sum} from "d3";
import {html, pageUrl} from "../../components/dom.js";
import {table} from "../../components/results/table.js";
import type {Outlook} from "../../core/abatement/outlook.js";
import type {TopMine, TopMines} from "../../core/mines/top.js";
import {formatPercent, formatTonnes} from "../../core/model/format.js";
import {inWords, withArticle} from "../../core/model/prose.js";

export type MinesByCountry = Partial<Record<string, TopMines>>;

export interface NamedMines {
  readonly country: Outlook;
  readonly mines: readonly TopMine[];
  readonly top?: TopMines;
}

/** So many mines fit the printed page, and the countries share them. */
const MOST_NAMED = 8;

export function namedMines(countries: readonly Outlook[], data: MinesByCountry): NamedMines[] {
  const each = Math.max(1, Math.floor(MOST_NAMED / countries.length));
  return countries.map((country) => {
    const top = data[country.code];
    return {country, top, mines: top?.mines.slice(0, each) ?? []};
  });
}

const methaneOf = (mines: readonly TopMine[]) => sum(mines, ({ch4Kt}) => ch4Kt);

function shareSentence({country, mines, top}: NamedMines): string {
  const share = formatPercent((100 * top!.share * methaneOf(mines)) / methaneOf(top!.mines));
  const subject = mines.length === 1 ? "this mine emits" : "these mines emit";
  const said = `In ${withArticle(country.name)}, ${subject} ${share} of our best estimate of the country’s methane`;
  if (top!.untraced < 0.05) return `${said}.`;
  return `${said}, and ${formatPercent(100 * top!.untraced)} cannot be traced to any mine.`;
}

function noEvidence(countries: readonly Outlook[]): string {
  if (!countries.length) return "";
  const names = inWords(
    countries.map(({name}) => withArticle(name)),
    "or",
  );
  const data = countries[0]!.dataset.kind === "full" ? "Our data has" : "The built-in figures have";
  return `${data} no evidence of gas for any mine in ${names}, so this brief names none there. Evidence would be a mine’s own report, an official rating or factor, or a plume of methane seen from above.`;
}

function minesTable(named: readonly NamedMines[], withCountry: boolean): HTMLElement {
  const rows = named.flatMap(({country, mines}) =>
    mines.map(({id, name, evidence, ch4Kt, abatableKt}) => [
      html`<span><a href=${pageUrl("mines", `mine=${encodeURIComponent(id)}`)}>${name}</a>${withCountry ? `, ${country.name}` : ""}</span>`,
      evidence,
      formatTonnes(ch4Kt * 1e3, 2),
      formatTonnes(abatableKt * 1e3, 2),
    ]),
  );
  return table({columns: ["Mine", "The figure rests on", "Yearly methane", "Could be avoided"], rows}, "Mines");
}

export function minesSection(all: readonly NamedMines[]): HTMLElement {
  const named = all.filter(({mines}) => mines.length);
  const without = all.filter(({mines}) => !mines.length).map(({country}) => country);
  const cautions = new Set(named.flatMap(({top}) => top!.notes.map(({message}) => message)));
  const explained = [
    ...named.map(shareSentence),
    "The last column counts every measure, even if its cost is not known.",
    ...cautions,
  ];
  return html`<section class="named-mines">
    <h3>Mines with evidence of gas</h3>
    ${named.length ? [minesTable(named, all.length > 1), html`<p class="aside">${explained.join(" ")}</p>`] : null}
    <p hidden=${!without.length}>${noEvidence(without)}</p>
  </section>`;
}
