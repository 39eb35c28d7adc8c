import {parseValue, quote, Refusal, type Input, type InputValue, type NumberInput} from "../../../core/model/input.js";
import {unitFactor} from "../../../core/model/units.js";
import {withMark, type Mark} from "../../table/decimal-mark.js";
import type {Cell} from "../../table/read.js";
import {massUnitIn} from "../../table/mass-units.js";
import {plain} from "../words/phrases.js";
import {FORMER_OPTIONS} from "../words/former-names.js";

const factors = new Map<string, number | undefined>();

/** What a number in a unit that the user wrote is multiplied by for an input. Undefined where the unit does not fit. */
export function factorFor(written: string, {unit}: NumberInput): number | undefined {
  if (written === unit) return 1;
  const key = `${written}\n${unit}`;
  if (!factors.has(key)) {
    const given = massUnitIn(written) ?? written.replace(/^c$/i, "°C");
    const yearless = (each: string) => each.replace(/\/(yr|year|год)$/, "");
    const found = [unit, ...unit.split(" or ")].map((own) => unitFactor(yearless(given), yearless(own)));
    factors.set(key, found.find(Boolean));
  }
  return factors.get(key);
}

function numberOf(input: NumberInput, cell: Cell, unit: string | undefined, mark: Mark): InputValue {
  const factor = unit ? factorFor(unit, input) : 1;
  if (!factor) {
    const wanted = input.unit ? `must be in ${input.unit}` : "must have no unit";
    throw new Refusal(`${wanted}, but the table says ${quote(unit)}`);
  }
  if (!mark && input.step === "log" && typeof cell === "string" && /^[1-9]\d{0,2}\.\d{3}$/.test(cell)) {
    throw new Refusal(
      `is ambiguous: ${quote(cell)} could be ${Number(cell)} or ${cell.replace(".", "")}. Write the number that you mean`,
    );
  }
  const raw = withMark(typeof cell === "string" && input.unit === "%" ? cell.replace(/\s*%$/, "") : cell, mark);
  if (factor === 1) return parseValue(input, raw);
  const written = parseValue(
    {...input, unit: unit!, integer: false, limits: [input.limits[0] / factor, input.limits[1] / factor]},
    raw,
  );
  return parseValue(input, Number((Number(written) * factor).toPrecision(15)));
}

const RUSSIAN_FLAGS = new Map(Object.entries({да: true, истина: true, нет: false, ложь: false}));

/** A cell as an input's value, in the input's own unit. Throws a `Refusal`. */
export function valueOf(input: Input, cell: Cell, unit: string | undefined, mark: Mark): InputValue {
  if (input.kind === "number") return numberOf(input, /^nil$/i.test(String(cell)) ? 0 : cell, unit, mark);
  // The apostrophe is what a spreadsheet, or our own export, puts before text that looks like a formula.
  if (input.kind === "text") return parseValue(input, String(cell).replace(/^'(?=\s*[=+\-@])/, ""));
  if (input.kind === "flag") return parseValue(input, RUSSIAN_FLAGS.get(String(cell).toLowerCase()) ?? cell);
  const names = [...Object.entries(input.options), ...FORMER_OPTIONS];
  const found = names.find(([key, label]) => Object.hasOwn(input.options, key) && plain(label) === plain(cell));
  return parseValue(input, found?.[0] ?? cell);
}
