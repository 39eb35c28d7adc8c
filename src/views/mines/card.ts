import {button, html, pageUrl} from "../../components/dom.js";
import {queryOf} from "../../components/state/link.js";
import {KZ_MINES} from "../../core/methods/basins/karaganda.js";
import {REGISTERS, type Register} from "../../core/mines/mine.js";
import {methaneInputsOf, siteOf} from "../../core/mines/onward.js";
import {orderRowOf} from "../../core/mines/rules.js";
import type {MineRow} from "../../core/mines/rows.js";
import {formatExact, formatQuantity} from "../../core/model/format.js";
import {isKey, scale} from "../../core/model/value.js";
import {TYPES, type Atlas} from "./view.js";

const link = (label: string, page: string, query: Record<string, string | number>) =>
  html`<a href=${pageUrl(page, queryOf(Object.entries(query).map(([name, value]) => [name, String(value)])))}>${label}</a>`;

function basisOf(mine: MineRow): string {
  const {ch4_basis, ch4_kt, output_mt, reported_as, country, status} = mine;
  if (isKey(ch4_kt)) {
    return status === "mothballed"
      ? "This mine is idle (mothballed), so we give it no share of its country’s methane."
      : "We cannot estimate its methane, because the data on its coal or on its country is missing.";
  }
  if (ch4_basis === "country-factor") {
    if (isKey(output_mt) || !output_mt) return "This mine is listed as operating, but it produced no coal.";
    const factor = formatQuantity(ch4_kt / output_mt, "kg", 2);
    return `We have no report, so we assume the national average for such mines: ${factor} of methane per tonne.`;
  }
  const {name, period} = REGISTERS[country as Register];
  const part = ch4_basis === "reported" ? "comes from" : "is this mine’s share of";
  return `The figure ${part} the report of “${reported_as}” (${name}, ${period}).`;
}

function byOrder(mine: MineRow) {
  const row = orderRowOf(mine);
  if (!row) return null;
  const site = siteOf(mine);
  const order = link("Kazakhstan’s official factor", "methods/kz-underground", {
    mine: row,
    ...(site && {coal: site.underground!}),
  });
  const place = row === "karaganda" ? "the whole basin" : KZ_MINES[row];
  const factor = formatQuantity(mine.kz_order_m3_per_t, "m³/t", 4);
  const mass = formatQuantity(scale(mine.kz_order_kt, 1000), "t");
  const when = mine.status === "mothballed" ? " at its last production" : "";
  return html`<p data-order>${order} for ${place} is ${factor}. That gives <b>${mass}</b> a year${when}, before any gas is captured.</p>`;
}

function onward(mine: MineRow, year: number) {
  const site = siteOf(mine);
  const inputs = methaneInputsOf(mine);
  if (!site || !inputs || isKey(mine.ch4_kt)) return null;
  const tonnes = (kt: number) => Number((kt * 1000).toPrecision(6));
  const {ch4_low_kt: low, ch4_high_kt: high} = mine;
  const range = isKey(low) || isKey(high) ? undefined : {emittedLow: tonnes(low), emittedHigh: tonnes(high)};
  return html`<p class="links">
    ${link("Calculate its methane", "methane", inputs)}
    ${link("Cut its methane", "abatement", {packages: 0, ...site, emitted: tonnes(mine.ch4_kt), ...range, site: mine.name})}
    ${link("Add to inventory", "inventory", {add: "methane", ...inputs, site: mine.name, year})}
  </p>`;
}

/** What is known of one mine, and the pages that it opens in. */
export function mineCard(mine: MineRow, atlas: Atlas, close: () => void): HTMLElement {
  const {depth_m, depth_basis} = mine;
  const facts = [
    [mine.basin, atlas.nameOf(mine.country)].filter(Boolean).join(", "),
    mine.type === "unknown" ? "Type unknown" : TYPES[mine.type],
    isKey(depth_m) ? "" : `${formatExact(depth_m, "m")} deep${depth_basis === "estimate" ? " (estimated)" : ""}`,
    isKey(mine.latitude) || isKey(mine.longitude) ? "Place unknown" : "",
    `ID ${mine.id}`,
  ];
  return html`<div class="mine-card">
    <header><h2>${mine.name}</h2>${button("Close", close)}</header>
    <p class="aside">${mine.other_names && `${mine.other_names}. `}${facts.filter(Boolean).join(". ")}.</p>
    <p>${basisOf(mine)}</p>
    ${byOrder(mine)}${onward(mine, atlas.year)}
  </div>`;
}
