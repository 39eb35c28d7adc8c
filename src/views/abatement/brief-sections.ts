import {html} from "../../components/dom.js";
import {table} from "../../components/results/table.js";
import {describeCut, describeRounded, shareCut} from "../../core/abatement/amounts.js";
import type {Assessment, Option} from "../../core/abatement/assessment.js";
import {costParagraph, keptParagraph, outlookParagraph} from "../../core/abatement/brief-wording.js";
import {comparisonSentences, placeInWords, placeName} from "../../core/abatement/comparison.js";
import {costLabel, describeCost, describeYearlyCost, yearlyCostLabel} from "../../core/abatement/cost-wording.js";
import {linesOf, type Line} from "../../core/abatement/lines.js";
import {assumptions, costSentence} from "../../core/abatement/wording.js";
import type {Inputs} from "../../core/model/input.js";
import type {Source} from "../../core/model/sources.js";
import {bullets} from "./answer.js";
import type {Planned} from "./page.js";
import {comparisonTable} from "./side-by-side.js";
import {wrapping} from "./tables.js";

function costCell({plan}: Assessment, line: Line): string {
  const measures = line.parts.map(({measure}) => measure);
  const {priced} = measures[0]!;
  if (priced === "none") return `Not known. It pays if it costs under ${describeCost(line.breakEven)}.`;
  const cost = wrapping(describeYearlyCost(plan, line));
  return priced === "published" ? cost : `${cost} (${costLabel(measures)})`;
}

function measuresTable(all: Assessment, option: Option): HTMLElement {
  const lines = linesOf(all, option);
  const rows = lines.map((line) => [
    html`<span><b>${line.label}.</b> ${line.what}</span>`,
    describeRounded(all, line.rounded),
    costCell(all, line),
  ]);
  return table({columns: ["Measure", "Yearly\u00a0cut", yearlyCostLabel(lines)], rows}, option.label);
}

export function measuresSection(all: Assessment): HTMLElement {
  const {shown} = all;
  const measures = html`<div>
    <h3>The measures and their cost</h3>${measuresTable(all, shown)}<p>${costParagraph(all)}</p>
  </div>`;
  return html`<section>${shown.measures.length ? measures : null}<p>${outlookParagraph(all)}</p></section>`;
}

export const optionSection = (all: Assessment, option: Option) => html`<section>
  <h3>${option.label}</h3>
  <p>It avoids ${describeCut(all, option.avoided)} a year, or ${shareCut(all, option.avoided)}. ${costSentence(all, option)}</p>
  ${measuresTable(all, option)}
</section>`;

/** The countries that the reader compared and the scenarios that they kept, beside the main plan. */
export function comparisonSection(all: Planned, compared: readonly Assessment[], inputs: Inputs): HTMLElement | null {
  const {scenarios} = all;
  if (!compared.length && !scenarios.length) return null;
  const countries = [all, ...compared];
  const keptNames = scenarios.map(({name, view}) =>
    name === placeName(view) ? name : `${placeName(view)} (“${name}”)`,
  );
  const plans = [...countries, ...scenarios.map(({view}) => view)];
  const paragraphs = [
    ...(compared.length ? [comparisonSentences(countries).join(" ")] : []),
    ...scenarios.map(({name, view}) => keptParagraph(name, view, all, inputs)),
  ];
  return html`<section>
    <h3>How ${all.country ? placeInWords(all) : "this plan"} compares</h3>
    ${comparisonTable(plans, [...countries.map(placeName), ...keptNames])}
    ${paragraphs.map((text) => html`<p>${text}</p>`)}
  </section>`;
}

export function basisSection(all: Assessment, sources: readonly Source[], link: string): HTMLElement {
  const today = new Date().toLocaleDateString("en-GB", {dateStyle: "long"});
  const data = all.country && all.country.dataset.kind !== "full" ? ", from its rounded built-in figures" : "";
  return html`<section class="basis">
    <h3>Assumptions</h3>${bullets(assumptions(all))}
    <h3>Sources</h3>${bullets(sources.map(({citation}) => citation))}
    <p>This brief was made with Coalscope on ${today}${data}.
      This link repeats the calculation: <a href=${link}>${link}</a></p>
  </section>`;
}
