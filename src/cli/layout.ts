import {Help} from "commander";

/** Indented lines whose cells line up. */
export function columns(rows: readonly (readonly string[])[]): string {
  const width = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) => `  ${row.map((cell, i) => cell.padEnd(width(i))).join("  ")}`.trimEnd()).join("\n");
}

/** A character that Unicode keeps for private use. */
const GLUE = "\ue000";

/** Prose wrapped to the terminal, and never wider than is easy to read. */
export function paragraph(text: string, indent = 0): string {
  const width = Math.min(process.stdout.columns || 100, 100);
  // Commander would break a line at a no-break space, and so part a number from its unit.
  const wrapped = new Help().boxWrap(text.replaceAll("\u00a0", GLUE), width - indent);
  return wrapped.replaceAll(GLUE, "\u00a0").replace(/^/gm, " ".repeat(indent));
}

export const bullets = (items: readonly string[]) =>
  items.map((item) => paragraph(item, 4).replace("    ", "  - ")).join("\n");
