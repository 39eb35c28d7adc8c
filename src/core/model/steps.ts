import {formatNumber, withUnit} from "./format.js";
import {isKey, type Value} from "./value.js";

export interface Term {
  /** An underscore starts a subscript: "K_3". */
  readonly symbol: string;
  readonly value: Value;
  readonly unit: string;
}

/** Text and terms in turn. The text uses + − × / ^ ( ) ln min max, so that a reader, or a test, can redo it. */
export type Formula = readonly (string | Term)[];

/** One line of a worked calculation. A step without a formula is a value read from a table, and `why` says how. */
export interface Step {
  readonly title: string;
  readonly result: Term;
  readonly formula?: Formula;
  readonly why?: string;
}

export const term = (symbol: string, value: Value, unit = ""): Term => ({symbol, value, unit});

/** A share given in %, as the fraction that enters a formula. */
export const fraction = (symbol: string, percent: number): Term => term(symbol, percent / 100);

/** Writes a formula once, for both its symbolic and its substituted form. A formula can hold other formulas. */
export function math(strings: TemplateStringsArray, ...parts: (Term | Formula | number)[]): Formula {
  return strings.flatMap((text, i) => {
    const part = parts[i] ?? [];
    return [text, typeof part === "number" ? String(part).replace("-", "−") : part].flat();
  });
}

/** The terms or formulas, added up. */
export function added(parts: readonly (Term | Formula)[]): Formula {
  return parts.flatMap((part, i) => [i ? " + " : "", part].flat());
}

export function step(title: string, result: Term, how: Formula | string, why?: string): Step {
  return typeof how === "string" ? {title, result, why: how} : {title, result, formula: how, why};
}

/** Steps carry five figures, so that redoing one by hand gives the three that the page shows. */
export function formatTerm({value, unit}: Term): string {
  return isKey(value) ? value : withUnit(formatNumber(value, 5), unit);
}

export function symbolic(formula: Formula): string {
  return formula.map((part) => (typeof part === "string" ? part : part.symbol)).join("");
}

export function substituted(formula: Formula): string {
  return formula
    .map((part, i) => {
      if (typeof part === "string") return part;
      const next = formula[i + 1];
      const raised = typeof next === "string" && next.startsWith("^");
      return raised && part.unit ? `(${formatTerm(part)})` : formatTerm(part);
    })
    .join("");
}
