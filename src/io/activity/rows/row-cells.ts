import {Refusal, type Input} from "../../../core/model/input.js";
import {FIELDS} from "../../../core/inventory/project.js";
import {isBlank, isUnknown} from "../../table/blanks.js";
import type {Mark} from "../../table/decimal-mark.js";
import {isErrorCell, type Cell} from "../../table/read.js";
import {columnLetter} from "../mapping/columns.js";
import {AMOUNTS, OWN_COLUMNS} from "../words/roles.js";
import {valueOf} from "./cell.js";
import {cellOf, type Entry} from "./entry.js";

/** Faults of one role share a code, unless they are given their own. */
export type Complain = (role: string, message: string, code?: string) => void;

/** "NA" and "X" may be names. */
const NAME_ROLES = ["facility", "source", "measure_name", "model"];

/** An entry's cells by role. A cell that cannot be read is complained of, and gives undefined. */
export class RowCells {
  constructor(
    readonly entry: Entry,
    private readonly table: {readonly mark: Mark; readonly template: boolean},
    readonly complain: Complain,
  ) {}

  cell(role: string): Cell {
    return cellOf(this.entry, role);
  }

  readonly has = (role: string) => !(NAME_ROLES.includes(role) ? isBlank : isUnknown)(this.cell(role));

  /** The inputs of any method that have a value in this row. */
  get given(): string[] {
    return [...this.entry.columns.keys()].filter((role) => this.has(role) && !OWN_COLUMNS.includes(role));
  }

  /** An amount takes the unit in its own row, then that of a heading above it, and then its column's. */
  unit(role: string): string | undefined {
    const ofColumn = this.entry.columns.get(role)?.unit;
    if (!AMOUNTS.includes(role)) return ofColumn;
    if (this.has("unit")) return String(this.cell("unit"));
    return this.entry.unit ?? ofColumn;
  }

  /** Complains of the cells that hold a spreadsheet's error, and says whether there are any. */
  reportErrors(): boolean {
    const broken = [...this.entry.columns].filter(([role]) => isErrorCell(this.cell(role)));
    for (const [role, {index}] of broken) {
      const what =
        this.cell(role) === "#FORMULA!"
          ? "a formula without a value. Recalculate the workbook and save it again"
          : `the error ${this.cell(role)}`;
      this.complain(role, `Cell ${columnLetter(index)}${this.entry.row.number} holds ${what}.`);
    }
    return broken.length > 0;
  }

  take<I extends Input>(role: string, input: I, cell = this.cell(role)): I["default"] | undefined {
    try {
      if (AMOUNTS.includes(role)) this.checkAmount(role);
      return valueOf(input, cell, this.unit(role), this.table.mark);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.complain(role, `${role} ${error.message}.`);
      return undefined;
    }
  }

  optional<K extends keyof typeof FIELDS>(role: K) {
    return this.has(role) ? this.take(role, FIELDS[role]) : undefined;
  }

  private checkAmount(role: string): void {
    const {row, columns} = this.entry;
    if (!this.unit(role)) throw new Refusal("has no unit. Write one in its row, or choose one (--unit)");
    const isMerged = !this.has("model") && !this.table.template && row.copied?.includes(columns.get(role)!.index);
    if (isMerged) throw new Refusal("is in a merged cell, so it would be counted twice. Give each row its own figure");
  }
}
