import type {Note} from "../../core/model/caution.js";
import {quote} from "../../core/model/input.js";
import {firstFew} from "../../core/model/prose.js";
import type {WindRecord} from "../../core/wind/record.js";
import {Ambiguity} from "../table/ambiguity.js";
import {FileError} from "../table/file-error.js";
import {columnName, IGNORE, type Column, type Mapping} from "../table/mapping.js";
import {hiddenRemarks} from "../table/hidden.js";
import {readSheets, type Row, type Sheet} from "../table/read.js";
import {hasNumber} from "./heading-lines.js";
import {kindOf} from "./headings.js";
import {WIND_LIMITS} from "./limits.js";
import {byParameter} from "./parameters.js";
import {ANY_TABLE, presetOf, PRESETS, type Preset} from "./presets.js";
import {namesMean, propose} from "./propose.js";
import {requireComplete} from "./questions.js";
import {recordOf} from "./record.js";
import {gustAsMean, gustsElsewhere, headingsUnused, meanByUnit, otherTable, shortRow, speedsUnread} from "./remarks.js";
import {givesMean, type Answers} from "./roles.js";
import {splitAtSpaces} from "./spaces.js";
import {stationOf} from "./station.js";
import {tablesIn, undatedTable, type Table} from "./table.js";

export interface WindFile {
  readonly record: WindRecord;
  readonly format: string;
  /** The heading of the mean speed, and its unit. Tenths show in `mapping` alone. */
  readonly column: string;
  readonly unit: string;
  /** Every column of the table, in order. */
  readonly mapping: readonly Column[];
  /** The number of impossible readings left out. */
  readonly skipped: number;
  /** What the reader left out or assumed. */
  readonly remarks: readonly Note[];
  /** The same for the direction, the sky and the station, which matter only to the air downwind. */
  readonly airRemarks: readonly Note[];
}

interface Found {
  readonly table: Table;
  readonly preset: Preset;
  readonly remarks: Note[];
}

/** The table of readings in a sheet. Of several, the longest that names a mean wind. */
function tableIn(rows: readonly Row[]): Found | undefined {
  for (const preset of PRESETS) {
    const table = preset.unpack?.(rows);
    if (table && (preset.when?.(table) ?? true)) return {table, preset, remarks: []};
  }
  const split = splitAtSpaces(rows);
  const tables = tablesIn(split);
  const [table] = tables.toSorted(
    (a, b) => Number(namesMean(b)) - Number(namesMean(a)) || b.rows.length - a.rows.length,
  );
  const remarks = tables.filter((other) => other !== table).map(({rows: [first]}) => otherTable({row: first!.number}));
  if (!table) return undefined;
  const short = split === rows ? [] : table.rows.filter(({cells}) => cells.length < table.headings.length);
  // "Wind speed" is two headings between spaces, so none can be trusted to stand over its column.
  if (short.length === table.rows.length) {
    remarks.push(headingsUnused());
    return {table: {...table, headings: [], under: []}, preset: ANY_TABLE, remarks};
  }
  if (short.length) remarks.push(shortRow({row: short[0]!.number}));
  const preset = presetOf(table);
  return {table: preset === ANY_TABLE && !namesMean(table) ? byParameter(table) : table, preset, remarks};
}

/** A hidden sheet is read only on request, unless it is the only one. */
function chooseSheet(sheets: readonly Sheet[], answer?: string): Sheet {
  const filled = sheets.filter(({rows}) => rows.length);
  const ask = (text: string, among: readonly Sheet[]) => {
    const labels = among.map(({name, hidden}) => [name, hidden ? `${name} (hidden)` : name] as const);
    return new Ambiguity({name: "sheet", text, options: Object.fromEntries(labels)});
  };
  if (answer !== undefined) {
    const named = filled.find(({name}) => name.toLowerCase() === answer.toLowerCase());
    if (named) return named;
    if (!filled[0]!.name) throw new FileError(`there is no sheet ${quote(answer)} in a text file. Name no sheet.`);
    throw ask(`there is no sheet ${quote(answer)}, or it is empty. Which sheet holds the wind record?`, filled);
  }
  if (filled.length < 2) return filled[0]!;
  const dated = filled.map((sheet) => ({sheet, found: tableIn(sheet.rows)})).filter(({found}) => found);
  const windy = dated.filter(({found}) => found!.preset.columns?.speed ?? namesMean(found!.table));
  const usable = (windy.length ? windy : dated).map(({sheet}) => sheet);
  const shown = (usable.length ? usable : filled).filter(({hidden}) => !hidden);
  if (shown.length === 1 || !usable.length) return shown[0] ?? filled[0]!;
  if (shown.length) throw ask("Which sheet holds the wind record?", shown);
  const all = filled.filter((sheet) => dated.some((each) => each.sheet === sheet));
  throw ask("The wind record seems to be in a hidden sheet. Which sheet should be read?", all);
}

/** A weather file's mapping, which can be shown whether or not `read` then succeeds. */
export async function openWind(
  bytes: Uint8Array,
  answers: Answers = {},
): Promise<{mapping: Mapping; read: () => WindFile}> {
  const sheets = await readSheets(bytes, WIND_LIMITS);
  const sheet = chooseSheet(sheets, answers.sheet);
  const ofFile = [...sheet.remarks, ...hiddenRemarks(sheets, sheet)];
  const found = tableIn(sheet.rows);
  const undated = (table: Table): Found => ({table, preset: presetOf(table), remarks: []});
  const {table, preset, remarks: others} = found ?? undated(undatedTable(splitAtSpaces(sheet.rows)));
  const proposal = propose(table, preset, answers);
  const {columns} = proposal;
  const mapping = {columns, sample: table.rows.slice(0, 5).map(({cells}) => cells)};

  function read(): WindFile {
    if (!found && !table.rows.some(hasNumber))
      throw new FileError("the file has no readings. Download it again, for a period in which the station worked.");
    requireComplete(mapping, proposal.candidates);
    const means = [...columns.keys()].filter((i) => givesMean(columns[i]!.role));
    const {heading, unit} = columns[means[0]!]!;
    const remarks = [...ofFile, ...others, ...(preset.remark ? [preset.remark] : [])];
    if (kindOf(heading) === "gust") remarks.push(gustAsMean({column: heading}));
    for (const index of answers.map ? [] : proposal.unknown) {
      const column = columnName(columns, index);
      if (columns[index]!.role === IGNORE) remarks.push(speedsUnread({column}));
      else if (answers.column === undefined) remarks.push(meanByUnit({column}));
    }
    if (!answers.map && proposal.unreadGust !== undefined && !means.includes(proposal.unreadGust))
      remarks.push(gustsElsewhere({column: columnName(columns, proposal.unreadGust)}));
    const names = means.map((i) => columnName(columns, i));
    const column = names.length > 2 ? firstFew(names, 3) : names.join(" and ");
    const {record, skipped, airRemarks} = recordOf(table, proposal, preset, answers, remarks);
    return {
      record: {...record, ...stationOf(table, columns, preset, sheet.name !== "", airRemarks)},
      format: preset.name,
      column,
      unit: unit!.replace("0.1 ", ""),
      mapping: columns,
      skipped,
      remarks,
      airRemarks,
    };
  }

  return {mapping, read};
}

/** Reads a weather file by its content. Throws an `Ambiguity` where the user must choose, and else a `FileError`. */
export const readWind = async (bytes: Uint8Array, answers: Answers = {}) => (await openWind(bytes, answers)).read();
