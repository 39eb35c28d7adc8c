import type {Grade, Range} from "./factor.js";
import {formatExact, significant} from "./format.js";
import {readingsOf} from "./number-text.js";
import {cutTo, shortened} from "./text.js";
import {unitFactor} from "./units.js";

interface Common {
  readonly label: string;
  /** One word for the label, where a phone has no room for it. */
  readonly short?: string;
  /** One sentence for someone who does not know the term. */
  readonly help?: string;
  /** A rare input, which pages fold away. */
  readonly advanced?: boolean;
  /** The heading under which pages fold this input, where a model has too many for one list. */
  readonly group?: string;
  /** Whether the input has any effect, given the others. Pages hide it where it has none. */
  readonly applies?: (values: Readonly<Record<string, unknown>>) => boolean;
}

export interface NumberInput<V extends number | null = number | null> extends Common {
  readonly kind: "number";
  readonly unit: string;
  readonly default: V;
  /** May be left empty, which is not the same as zero. */
  readonly optional: boolean;
  /** What an empty value means, in two or three words. */
  readonly whenEmpty?: string;
  /** Hard limits: a value beyond them is refused. */
  readonly limits: Range;
  /** The slider's ends. A typed value may lie beyond them. */
  readonly slider: Range;
  /** The slider's step, or "log" for one that spans orders of magnitude. */
  readonly step: number | "log";
  readonly integer?: boolean;
  /** Where the method holds. Outside, the result stands with the note `outside-validity`, which ends in `beyond`. */
  readonly valid?: {readonly range: Range; readonly grade: Grade; readonly beyond: string};
  /** The 95 % half-width, in % of the value, that the source gives for this kind of data. */
  readonly uncertainty?: number;
  /** One of several activities that add up. The defaults describe an example; once any is named, the rest are none. */
  readonly activity?: boolean;
  /** Names accepted in place of numbers. */
  readonly named?: Readonly<Record<string, {readonly label: string; readonly value: number}>>;
}

export interface FlagInput extends Common {
  readonly kind: "flag";
  readonly default: boolean;
}

export interface ChoiceInput<K extends string = string> extends Common {
  readonly kind: "choice";
  readonly default: K;
  readonly options: Readonly<Record<K, string>>;
}

/** Free text with a grammar of its own, such as a list of measured points. */
export interface TextInput extends Common {
  readonly kind: "text";
  readonly default: string;
  readonly example: string;
  /** Returns the text in its normal form, or throws a `Refusal`. */
  readonly normalise: (text: string) => string;
}

export type Input = NumberInput | FlagInput | ChoiceInput | TextInput;
export type InputValue = Input["default"];
export type Inputs = Readonly<Record<string, Input>>;
export type ValuesOf<I extends Inputs> = {-readonly [K in keyof I]: I[K]["default"]};
export type Values = ValuesOf<Inputs>;

type NumberSpec<V extends number | null> = Omit<NumberInput<V>, "kind" | "optional">;

// The kind comes after the spread, because a `spec` may be a copy of another input, with that input's kind in it.
export const number = (spec: NumberSpec<number>): NumberInput<number> => ({...spec, kind: "number", optional: false});

export const optionalNumber = (spec: NumberSpec<number | null>): NumberInput => ({
  ...spec,
  kind: "number",
  optional: true,
});

export const flag = (spec: Common): FlagInput => ({default: false, ...spec, kind: "flag"});

export const choice = <K extends string>(
  spec: Common & {options: Record<K, string>; default: NoInfer<K>},
): ChoiceInput<K> => ({...spec, kind: "choice"});

export const text = (spec: Omit<TextInput, "kind" | "default">): TextInput => ({default: "", ...spec, kind: "text"});

/** A share in %, none by default. */
export const share = (spec: Common & Partial<NumberSpec<number>>) =>
  number({unit: "%", default: 0, limits: [0, 100], slider: [0, 100], step: 1, ...spec});

/** A mass of coal or rock in t. The limit is about ten times the world's yearly output of coal. */
export const tonnes = (spec: Common & Partial<NumberSpec<number>>) =>
  number({unit: "t", default: 1e6, limits: [0, 1e11], slider: [1e4, 1e8], step: "log", uncertainty: 2, ...spec});

/** Why a value cannot be taken, worded to follow the input's name: "must be at least 0". */
export class Refusal extends Error {}

/** A user's text within a message, cut to a length that a page can show. */
export function quote(raw: unknown): string {
  const shown = typeof raw === "object" && raw !== null ? "a list or object" : String(raw);
  return `“${shortened(shown, 40)}”`;
}

const findName = (names: object, raw: unknown) =>
  Object.keys(names).find((name) => name.toLowerCase() === String(raw).trim().toLowerCase());

const NUMBER_WITH_UNIT = /^\s*([-−–+]?[\d\s.,'’]*\d(?:e[+-]?\d+)?)\s*([\p{L}%$].{0,30})$/iu;

/** The numbers that a text can mean, in a unit. It may end in another unit of the same kind: "2,5 Mt". */
function readingsIn(unit: string, text: string): number[] {
  const bare = readingsOf(text);
  if (bare.length || !unit) return bare;
  const [, digits, given] = NUMBER_WITH_UNIT.exec(cutTo(text, 100)) ?? [];
  if (!digits || !given) return [];
  const by = unitFactor(given, unit);
  return by === undefined ? [] : readingsOf(digits).map((value) => significant(value * by, 12));
}

function readNumber(input: NumberInput, raw: unknown): number {
  if (typeof raw === "number" && Number.isFinite(raw)) return raw;
  const name = findName(input.named ?? {}, raw);
  if (name !== undefined) return input.named![name]!.value;
  const [first, second] = typeof raw === "string" ? readingsIn(input.unit, raw) : [];
  if (first === undefined) {
    const names = input.named ? ` or one of ${Object.keys(input.named).join(", ")}` : "";
    // Echoing "NaN" or "Infinity" would read like a fault of the page's own.
    const given = /^\s*$|nan|infinity|undefined/i.test(String(raw)) ? "" : `, not ${quote(raw)}`;
    throw new Refusal(`must be a number${names}${given}`);
  }
  if (second !== undefined && second >= input.limits[0] && second <= input.limits[1]) {
    throw new Refusal(`is ambiguous: ${quote(raw)} could be ${first} or ${second}. Write the number that you mean`);
  }
  return first;
}

function parseNumber(input: NumberInput, raw: unknown): number | null {
  if (input.optional && (raw === null || (typeof raw === "string" && raw.trim() === ""))) return null;
  const value = readNumber(input, raw);
  const [min, max] = input.limits;
  const given = () => `not ${formatExact(value)}`;
  if (value < min) throw new Refusal(`must be at least ${formatExact(min, input.unit)}, ${given()}`);
  if (value > max) throw new Refusal(`must be at most ${formatExact(max, input.unit)}, ${given()}`);
  if (input.integer && !Number.isInteger(value)) throw new Refusal(`must be a whole number, ${given()}`);
  return value === 0 ? 0 : value;
}

/** Reads one value from a program, a link, a control or a command line, or throws a `Refusal`. */
export function parseValue(input: Input, raw: unknown): InputValue {
  switch (input.kind) {
    case "number":
      return parseNumber(input, raw);
    case "flag":
      if (/^(true|yes|on|1)$/i.test(String(raw).trim())) return true;
      if (/^(false|no|off|0)$/i.test(String(raw).trim())) return false;
      throw new Refusal(`must be true or false, not ${quote(raw)}`);
    case "choice": {
      const name = findName(input.options, raw);
      if (name !== undefined) return name;
      const names = Object.keys(input.options).filter(Boolean);
      const listed =
        names.length > 24 ? `${names.length} names such as ${names.slice(0, 3).join(", ")}` : names.join(", ");
      throw new Refusal(`must be one of ${listed}, not ${quote(raw)}`);
    }
    case "text":
      if (typeof raw !== "string") throw new Refusal(`must be text such as “${input.example}”`);
      return input.normalise(raw);
  }
}

/** An input's value in words, with its unit. */
export function describeValue(input: Input, value: InputValue): string {
  if (input.kind === "flag") return value ? "yes" : "no";
  if (input.kind === "choice") return input.options[String(value)] ?? String(value);
  if (input.kind === "text") return String(value) || "none";
  return typeof value === "number" ? formatExact(value, input.unit) : (input.whenEmpty ?? "not given");
}

/** The same inputs, shown only where a condition holds. */
export function onlyWhere<I extends Inputs>(applies: (values: Values) => boolean, inputs: I): I {
  return Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, {...input, applies}])) as unknown as I;
}
