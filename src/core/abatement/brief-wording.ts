// The sentences that only a brief has.
import type {Note} from "../model/caution.js";
import {formatExact} from "../model/format.js";
import {describeValue, type Inputs} from "../model/input.js";
import {gatherNotes} from "../model/notes.js";
import {inWords, withArticle} from "../model/prose.js";
import {isKey} from "../model/value.js";
import type {Assessment} from "./assessment.js";
import {isBasis} from "./cautions.js";
import {placeInWords} from "./comparison.js";
import {isSpanNote} from "./cost-span.js";
import {describeEnds, unitCostOf, unitSpanOf} from "./cost-wording.js";
import {euRule} from "./eu-rule.js";
import {headlineText} from "./headline.js";
import {pathway} from "./pathway.js";
import {bookOf} from "./published-costs.js";
import {baselineSentence, costSentence, countedName, euSentence, pathwaySentence} from "./wording.js";

export function briefTitle(all: Assessment, compared: readonly Assessment[]): string {
  const {country, plan} = all;
  const place = country ? `from coal mining in ${withArticle(country.name)}` : `at ${plan.site || "one coal site"}`;
  const others = compared.length ? `, compared with ${inWords(compared.map(placeInWords))}` : "";
  return `Cutting ${plan.pollutant === "methane" ? "methane" : "dust (PM10)"} ${place}${others}`;
}

export function costParagraph(all: Assessment): string {
  const {plan, shown} = all;
  const cost = costSentence(all, shown);
  const unitCost = unitCostOf(shown);
  if (isKey(unitCost)) return cost;
  const each = describeEnds(unitSpanOf(plan, shown) ?? [unitCost, unitCost]);
  return `${cost} For each tonne of ${countedName(all)} avoided, the plan comes to ${each}.`;
}

function againstEuLimits(all: Assessment): string {
  if (!all.plan.underground) return "";
  const verdict = euSentence(all, euRule(all.plan, all.shown.measures));
  return `The EU’s limits on venting apply only to mines in the EU, but other mines can be compared with them. ${verdict}`;
}

/** What the plan assumes about the future, and whether it then meets its target in time. */
function future(all: Assessment): string {
  const {plan, country, shown} = all;
  const when = plan.start === plan.complete ? `during ${plan.start}` : `between ${plan.start} and ${plan.complete}`;
  const sentences = shown.measures.length ? [`The measures come in ${when}.`] : [];
  if (plan.trend) sentences.push(`We assume that coal output changes by ${formatExact(plan.trend, "%")} a year.`);
  else sentences.push(`We assume that coal output stays as it was in ${country!.year}.`);
  if (plan.undergroundShare !== null)
    sentences.push(`The share that is mined underground reaches ${formatExact(plan.undergroundShare, "%")} in 2050.`);
  if (plan.deepening) sentences.push(`Mines get ${formatExact(plan.deepening, "m")} deeper each year.`);
  return [...sentences, pathwaySentence(all, pathway(plan, country!, shown.measures))].join(" ");
}

export function outlookParagraph(all: Assessment): string {
  if (all.plan.pollutant !== "methane") return "";
  return all.country ? future(all) : againstEuLimits(all);
}

/** These inputs say what the page shows, or are already in a plan's headline. */
const NO_DIFFERENCE = ["view", "compare", "packages", "costsFor", "country", "pollutant"];

/** What a kept scenario is, and how it differs from the brief's own plan. */
export function keptParagraph(name: string, other: Assessment, {plan}: Assessment, inputs: Inputs): string {
  const differences = Object.entries(inputs).flatMap(([key, input]) => {
    const value = other.plan[key] ?? null;
    const appliesToBoth = input.applies?.(plan) !== false && input.applies?.(other.plan) !== false;
    if (NO_DIFFERENCE.includes(key) || !appliesToBoth || value === plan[key]) return [];
    return `“${input.label}” is set to “${describeValue(input, value)}”`;
  });
  const sentences = [`“${name}” is another plan, which was kept for comparison.`, headlineText(other)];
  if (differences.length) sentences.push(`Unlike in the main plan, ${inWords(differences)}.`);
  return sentences.join(" ");
}

/** The range of each plan's emission, then the cautions. One that the main plan has is not repeated for the others. */
export function reliabilityLines(all: Assessment, others: readonly {name: string; view: Assessment}[]): string[] {
  const plans = [{name: "", view: all}, ...others];
  const described = new Set<unknown>();
  /** Each country's costs have much the same caution, so it comes once for each set of published costs. */
  function isNew(note: Note, {plan}: Assessment): boolean {
    if (note.code !== "published-cost") return !isBasis(note) && !isSpanNote(note);
    const isFirst = !described.has(bookOf(plan));
    described.add(bookOf(plan));
    return isFirst;
  }
  const notes = gatherNotes(
    plans.map(({name, view}) => ({about: name, notes: view.notes.filter((note) => isNew(note, view))})),
  );
  return [...new Set(plans.map(({view}) => baselineSentence(view))), ...notes.map(({message}) => message)];
}
