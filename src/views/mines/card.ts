// The profile of the chosen mine.
import {button, html, pageUrl} from "../../components/dom.js";
import {quantity} from "../../components/results/amount.js";
import {queryOf} from "../../components/state/link.js";
import {evidenceOf} from "../../core/mines/evidence.js";
import {methaneInputsOf, siteOf} from "../../core/mines/onward.js";
import {dustOf, explainFigure, otherSigns} from "../../core/mines/profile.js";
import type {MineRow} from "../../core/mines/rows.js";
import {orderRowOf} from "../../core/mines/rules.js";
import {formatExact, formatInterval, formatQuantity} from "../../core/model/format.js";
import {isKey, scale} from "../../core/model/value.js";
import {mineAirUrl} from "../downwind/link.js";
import {swatch} from "./kinds.js";
import {methaneOf} from "./summary.js";
import {TYPES, type View} from "./view.js";

const link = (label: string, page: string, query: Record<string, string | number>) =>
  html`<a href=${pageUrl(page, queryOf(Object.entries(query).map(([name, value]) => [name, String(value)])))}>${label}</a>`;

const unbroken = (text: string) => html`<span class="unbroken">${text}</span>`;

function factsOf(mine: MineRow, country: string): string {
  const {depth_m, depth_basis, output_mt, output_basis} = mine;
  const facts = [[mine.basin, country].filter(Boolean).join(", ")];
  if (mine.status !== "operating") facts.push(mine.status === "mothballed" ? "Idle" : "No longer listed");
  if (mine.type !== "unknown") facts.push(TYPES[mine.type]);
  if (!isKey(depth_m)) facts.push(`${depth_basis === "estimate" ? "about " : ""}${formatExact(depth_m, "m")} deep`);
  if (!isKey(output_mt) && output_mt) {
    const coal = formatQuantity(output_mt * 1e6, "t");
    facts.push(output_basis === "capacity" ? `capacity of ${coal} a year` : `${coal} of coal a year`);
  }
  if (isKey(mine.latitude) || isKey(mine.longitude)) facts.push("place unknown");
  return [...facts, mine.other_names, `ID ${mine.id}`].filter(Boolean).join(" · ");
}

function byOrder(mine: MineRow) {
  const row = orderRowOf(mine);
  if (!row) return null;
  const site = siteOf(mine);
  const order = link("Kazakhstan’s official factor", "methods/kz-underground", {
    mine: row,
    ...(site && {coal: site.underground!}),
  });
  const place = row === "karaganda" ? "the whole basin" : "this mine";
  const factor = formatQuantity(mine.kz_order_m3_per_t, "m³/t", 4);
  const when = mine.status === "operating" ? "" : " at its last production";
  const mass = formatQuantity(scale(mine.kz_order_kt, 1000), "t");
  const gives = site ? `That alone gives ${mass} a year${when}, before any gas is captured.` : "";
  return html`<p data-order>${order} for ${place} is ${factor}. ${gives}</p>`;
}

function methaneLinks(mine: MineRow) {
  const site = siteOf(mine);
  const inputs = methaneInputsOf(mine);
  if (!site || !inputs || isKey(mine.ch4_kt)) return null;
  const tonnes = (kt: number) => Number((kt * 1000).toPrecision(6));
  const {ch4_low_kt: low, ch4_high_kt: high} = mine;
  const range = isKey(low) || isKey(high) ? undefined : {emittedLow: tonnes(low), emittedHigh: tonnes(high)};
  const plan = {packages: 0, ...site, emitted: tonnes(mine.ch4_kt), ...range, site: mine.name};
  return html`<p class="links">
    ${link("Calculate its methane", "methane", inputs)}
    ${mine.ch4_kt > 0 ? link("Cut its methane", "abatement", plan) : null}
    ${link("Add to inventory", "inventory", {add: "methane", ...inputs, site: mine.name, year: mine.ch4_year})}
  </p>`;
}

function methaneSection(mine: MineRow, view: View) {
  const methane = methaneOf(view);
  const heading = isKey(mine.ch4_kt) ? "No figure for methane" : html`${quantity(methane, "of methane")} a year`;
  const range =
    methane.interval && html`Its likely range is ${unbroken(formatInterval(methane.interval, "t", methane.value))}.`;
  return html`<h3>${swatch(evidenceOf(mine))}${heading}</h3>
    <p>${explainFigure(mine)} ${range} ${otherSigns(mine).join(" ")}</p>
    ${byOrder(mine)}${methaneLinks(mine)}`;
}

function dustSection(mine: MineRow) {
  const dust = dustOf(mine);
  if (!dust) return html`<h3>No figure for dust</h3><p>An estimate of dust needs a working mine’s production.</p>`;
  const {pm10, interval} = dust;
  const amount = quantity({name: "pm10", value: pm10, unit: "t", pollutant: "pm10", digits: 2}, "of PM10 dust");
  const factor = link("European default factor", "methods/emep-coal-tier1", {
    coal: Math.round(Number(mine.output_mt) * 1e6),
  });
  // Tier 1's 0.042 kg/t is the sum of Tier 2's factors for surface mining and handling.
  const misfit = mine.type === "underground" ? "The factor suits surface mines, so it is probably too high here." : "";
  return html`<h3>${amount} a year</h3>
    <p>This uses the ${factor} (EMEP Tier 1). Its 95 % interval is ${unbroken(formatInterval(interval, "t", pm10))}. ${misfit}</p>
    <p class="links"><a href=${mineAirUrl({name: mine.name, pm10})}>See the air nearby</a></p>`;
}

export function mineCard(mine: MineRow, view: View, close: () => void): HTMLElement {
  return html`<div class="mine-card">
    <header><h2>${mine.name}</h2>${button("Close", close)}</header>
    <p class="aside">${factsOf(mine, view.atlas.nameOf(mine.country))}</p>
    ${methaneSection(mine, view)}${dustSection(mine)}
  </div>`;
}
