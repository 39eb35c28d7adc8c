// A project is never changed in place: an edit makes a new one, which shares whatever it leaves alone.
import {STREAMS, type Stream} from "../abatement/streams.js";
import {choice, number, Refusal, share, text, type InputValue} from "../model/input.js";
import {GWP} from "../methods/ipcc/gas.js";
import type {Model} from "../model/model.js";
import {MODELS} from "../methods/registry.js";

export const MOST_SOURCES = 100_000;

export const FACILITY_TYPES = {
  underground: "Underground mine",
  pit: "Open pit",
  stockyard: "Stockyard",
  quarry: "Quarry",
};

export const MEASURE_KINDS = {
  dust: "Holds back dust",
  burnt: "Flares or oxidises methane",
  used: "Uses or sells methane",
};

export interface SourceMeasure {
  readonly name: string;
  readonly kind: keyof typeof MEASURE_KINDS;
  /** The % of its part that it stops. */
  readonly efficiency: number;
  /** Without one, it acts on the source's whole dust or methane. */
  readonly part?: Stream;
}

/** One year of one source of emissions. */
export interface Source {
  readonly year: number;
  readonly name: string;
  readonly model: string;
  /** As in a link: an input that is left out has its default. */
  readonly inputs: Readonly<Record<string, InputValue>>;
  readonly measure?: SourceMeasure;
  /** Four digits. In the permit table it replaces the usual code of the source's dust, or else of its methane. */
  readonly permitCode?: string;
}

export interface Facility {
  readonly name: string;
  readonly type: keyof typeof FACILITY_TYPES;
  /** In t, by year. */
  readonly production: Readonly<Record<string, number>>;
  readonly sources: readonly Source[];
}

export interface Override {
  readonly value: number;
  /** Where the value comes from. */
  readonly source: string;
}

export interface Project {
  readonly name: string;
  readonly note: string;
  readonly gwp: number;
  /** Whether years with production but no sources are estimated. */
  readonly fill: boolean;
  /** By the factor's id. */
  readonly overrides: Readonly<Record<string, Override>>;
  readonly facilities: readonly Facility[];
}

export const emptyProject = (name: string): Project => ({
  name,
  note: "",
  gwp: GWP.of.AR5.value,
  fill: true,
  overrides: {},
  facilities: [],
});

export const emits = ({outputs}: Model) => Object.values(outputs).some(({pollutant}) => pollutant);

export const SOURCE_MODELS = new Map(MODELS.filter(emits).map((model) => [model.id, model]));

export const countSources = ({facilities}: {facilities: readonly {sources: readonly unknown[]}[]}) =>
  facilities.reduce((count, {sources}) => count + sources.length, 0);

/** Names that differ only in case or spacing are the same name. */
export const nameKey = (name: string) => name.normalize().trim().replace(/\s+/g, " ").toLowerCase();

/** A line of the user's words. Control characters would make a workbook unreadable. */
export function words(label: string, {needed = false, most = 120, example = "Name"} = {}) {
  const normalise = (given: string) => {
    const line = given.replace(/[\p{Cc}\s]+/gu, " ").trim();
    if (needed && !line) throw new Refusal("must not be empty");
    if (line.length > most) throw new Refusal(`must have at most ${most} characters`);
    return line;
  };
  return text({label, example, normalise});
}

/** A spreadsheet drops the leading zero of a code such as 0410, so it is put back. */
function fourDigits(given: string): string {
  const code = given.trim();
  if (!/^\d{0,4}$/.test(code)) throw new Refusal("must have four digits, such as 2908");
  return code && code.padStart(4, "0");
}

/** The rules for a project's own fields, whether they come from a control, a table or a file. */
export const FIELDS = {
  project: words("Project name", {needed: true}),
  note: words("Note for the report", {most: 2000, example: "Prepared for the 2024 return"}),
  facility: words("Facility", {needed: true}),
  type: choice({label: "Type", options: FACILITY_TYPES, default: "underground"}),
  year: number({
    label: "Year",
    unit: "",
    default: 2024,
    limits: [1900, 2100],
    slider: [1990, 2035],
    step: 1,
    integer: true,
  }),
  production: number({label: "Production", unit: "t", default: 0, limits: [0, 1e11], slider: [1e4, 1e8], step: "log"}),
  source: words("Name of the source", {example: "Main shaft"}),
  measure_name: words("Name of the measure"),
  measure_kind: choice({label: "What it does", options: MEASURE_KINDS, default: "dust"}),
  measure_efficiency: share({
    label: "Share that it stops",
    help: "This is the share of the chosen part that the measure stops.",
    step: 0.1,
  }),
  measure_part: choice({
    label: "Acts on",
    options: Object.fromEntries(Object.entries(STREAMS).map(([id, {label}]) => [id, label])) as Record<Stream, string>,
    default: "piles",
  }),
  permit_code: text({
    label: "Substance code (Код ЗВ)",
    help: "Leave this empty to use the usual code: 3749 for coal dust, 2908 for dust from rock, or 0410 for methane.",
    example: "2908",
    normalise: fourDigits,
  }),
  reference: words("Where the value comes from", {
    needed: true,
    most: 500,
    example: "Laboratory report 12 of 3 May 2024",
  }),
};

/** Whether a kind of measure has anything to act on in a model. */
export const measureFits = (kind: SourceMeasure["kind"], {outputs}: Model) =>
  Object.values(outputs).some(({pollutant}) => pollutant === (kind === "dust" ? "pm10" : "ch4"));

/** Whether a part is of the substance that a kind of measure stops. */
export const partFits = (kind: SourceMeasure["kind"], part: Stream) =>
  (STREAMS[part].subject === "dust") === (kind === "dust");

/** The type of facility that some sources suggest, where none is given. What is mined says the most. */
export function likelyType(sources: readonly Pick<Source, "model" | "inputs">[]): Facility["type"] {
  const uses = (models: RegExp) => sources.some(({model}) => models.test(model));
  const mines = (way: string) => sources.some(({inputs}) => inputs[way]);
  if (mines("underground") || uses(/^(kz-underground|vented-gas|closed-mine)$/)) return "underground";
  if (mines("surface") || uses(/^surface-mine$/)) return "pit";
  if (uses(/^emep-quarry$/)) return "quarry";
  if (uses(/^(mine-operations|haul-road|transport-fuel)$/)) return "pit";
  return uses(/^(pile|drop|wind-erosion)/) && !uses(/^emep-coal-tier1$/) ? "stockyard" : "underground";
}
