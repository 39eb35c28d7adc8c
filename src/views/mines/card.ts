import {button, html, pageUrl} from "../../components/dom.js";
import {queryOf} from "../../components/state/link.js";
import {KZ_MINES} from "../../core/methods/basins/karaganda.js";
import {REGISTERS, type Register} from "../../core/mines/mine.js";
import {methaneInputsOf, siteOf} from "../../core/mines/onward.js";
import {orderRowOf, type MineRow} from "../../core/mines/rows.js";
import {formatExact, formatQuantity} from "../../core/model/format.js";
import {isKey, scale} from "../../core/model/value.js";
import {TYPES, type Atlas} from "./view.js";

const link = (label: string, page: string, query: Record<string, string | number>) =>
  html`<a href=${pageUrl(page, queryOf(Object.entries(query).map(([name, value]) => [name, String(value)])))}>${label}</a>`;

function basisOf(mine: MineRow, {year, nameOf}: Atlas): string {
  const {ch4_basis, ch4_kt, output_mt, reported_as, country, status} = mine;
  if (isKey(ch4_kt))
    return status === "mothballed"
      ? "It is mothballed, so it has no share of its country’s methane."
      : "The tracker or the statistics lack what an estimate needs.";
  if (ch4_basis === "country-factor") {
    if (isKey(output_mt) || !output_mt) return "The tracker lists it as operating, but with no output.";
    return `It has no report here. It takes ${formatQuantity(ch4_kt / output_mt, "kg/t", 2)}, from the best estimate for ${nameOf(country)} in ${year}. The range holds 80\u00a0% of the mines that do report.`;
  }
  const {name, period} = REGISTERS[country as Register];
  return `${ch4_basis === "reported" ? "Reported" : "Its share, by output and type, of the report"} as “${reported_as}” (${name}, ${period}).`;
}

function byOrder(mine: MineRow) {
  const row = orderRowOf(mine);
  const site = siteOf(mine);
  if (!row) return null;
  const whose = row === "karaganda" ? "has no factor for it; the basin’s mean is" : `gives ${KZ_MINES[row]}`;
  return html`<p data-order>${link("Kazakhstan’s order", "methods/kz-underground", {mine: row, ...(site && {coal: site.underground!})})}
    ${whose} ${formatQuantity(mine.kz_order_m3_per_t, "m³/t", 4)}: <b>${formatQuantity(scale(mine.kz_order_kt, 1000), "t")}</b>
    a year${mine.status === "mothballed" ? " at its last output" : ""}, before any capture.</p>`;
}

function onward(mine: MineRow, year: number) {
  const site = siteOf(mine);
  const inputs = methaneInputsOf(mine);
  if (!site || !inputs || isKey(mine.ch4_kt)) return null;
  const tonnes = (kt: number) => Number((kt * 1000).toPrecision(6));
  const {ch4_low_kt: low, ch4_high_kt: high} = mine;
  const range = isKey(low) || isKey(high) ? undefined : {emittedLow: tonnes(low), emittedHigh: tonnes(high)};
  return html`<p class="onward">
    ${link("Work out its methane", "methane", inputs)}
    ${link("Cut its methane", "abatement", {...site, emitted: tonnes(mine.ch4_kt), ...range, site: mine.name})}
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
    `Tracker id ${mine.id}`,
  ];
  return html`<section class="mine-card" aria-label="The chosen mine">
    <header><h2>${mine.name}</h2>${button("Close", close)}</header>
    <p class="aside">${mine.other_names && `${mine.other_names}. `}${facts.filter(Boolean).join(". ")}.</p>
    <p>${basisOf(mine, atlas)}</p>
    ${byOrder(mine)}${onward(mine, atlas.year)}
  </section>`;
}
