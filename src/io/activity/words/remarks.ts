// What the activity reader tells its user about the things that it left out or assumed.
import {SOURCE_MODELS} from "../../../core/inventory/project.js";
import {caution} from "../../../core/model/caution.js";
import {formatExact, significant} from "../../../core/model/format.js";
import {describeValue, quote} from "../../../core/model/input.js";
import {inWords} from "../../../core/model/prose.js";

const titleOf = (model: string) => `“${SOURCE_MODELS.get(model)!.title}”`;

// Sheets and columns

export const sheetAside = caution<{sheet: string}>(
  "sheet-unread",
  ({sheet}) =>
    `The sheet ${quote(sheet)} is not read, because it seems to hold notes or totals. To read it, choose that sheet.`,
  "aside",
);

export const sheetUnread = caution<{sheet: string}>(
  "sheet-unread",
  ({sheet}) =>
    `The sheet ${quote(sheet)} is not read, because we found no table of facilities, years and amounts in it.`,
);

export const settingsUnread = caution(
  "settings-unread",
  () =>
    "Only the activity data are imported from a workbook. To keep your global warming potential (GWP) and your own factors too, open the project file.",
);

export const tableTurned = caution(
  "table-turned",
  () =>
    "The table has a column for each mine, so we swapped its rows and columns. Row numbers and column letters in these messages refer to the swapped table.",
);

export const columnUnread = caution<{letter: string; heading: string; template: boolean}>(
  "column-unread",
  ({letter, heading, template}) =>
    `Column ${letter}, ${quote(heading)}, is not read${template ? ", because no method has an input of that name" : ""}.`,
);

export const columnsUnread = caution<{headings: string}>(
  "column-unread",
  ({headings}) => `These columns are not read: ${headings}.`,
  "many",
);

export const columnsAdded = caution<{headings: string}>(
  "columns-added",
  ({headings}) => `These columns are added up: ${headings}.`,
);

export const legendUnread = caution<{row: number}>(
  "legend-unread",
  ({row}) => `The lines from row ${row} on have no figures, so they are taken as notes on the table.`,
);

export const columnUnused = caution<{heading: string; model: string; forPit: boolean}>(
  "column-unused",
  ({heading, model, forPit}) =>
    `Column ${quote(heading)} is not used by the method ${titleOf(model)}${forPit ? " for an open pit" : ""}.`,
);

export const gwpUnused = caution(
  "gwp-unused",
  () => "The gwp column is not used, because the whole inventory has one global warming potential (GWP).",
);

// Units

export const unitFromTitle = caution<{unit: string}>(
  "unit-from-title",
  ({unit}) => `The amounts are read in ${unit}, because the title says so.`,
);

export const unitFromNote = caution<{unit: string}>(
  "unit-from-note",
  ({unit}) => `The amounts are read in ${unit}, because the title or a note says so.`,
);

export const unitFromHeading = caution<{heading: string; unit: string}>(
  "unit-from-heading",
  ({heading, unit}) => `The amounts under ${quote(heading)} are read in ${unit}.`,
);

export const tonnesAssumed = caution(
  "tonnes-assumed",
  () => "The table gives no unit. Its amounts are so large that they are read as tonnes.",
);

export const tonsAsMetric = caution(
  "tons-as-metric",
  () => "We read “tons” as metric tonnes. If they are the short tons of the United States, write that in the heading.",
);

export const tooLarge = caution<{facility: string}>(
  "too-large",
  ({facility}) => `${quote(facility)} would be far larger than any real mine. Check the unit.`,
);

export const tooSmall = caution<{facility: string; others: number}>(
  "too-small",
  ({facility, others}) =>
    `${quote(facility)}${others ? ` and ${others} more` : ""} would mine under 10,000 t in a year, which is very little. Check the unit.`,
);

// Rows

export const totalsLeftOut = caution<{rows: string}>(
  "totals-left-out",
  ({rows}) => `Rows of totals are left out${rows && `: ${rows}`}.`,
);

export const partsLeftOut = caution<{rows: string}>(
  "parts-left-out",
  ({rows}) => `These rows are left out, because each is part of another row: ${rows}.`,
);

export const othersLeftOut = caution<{rows: string}>(
  "others-left-out",
  ({rows}) => `These rows are left out, because they do not describe coal that was mined: ${rows}.`,
);

export const refuseLeftOut = caution<{rows: string}>(
  "refuse-left-out",
  ({rows}) => `These rows are left out, because their coal is recovered from refuse and not newly mined: ${rows}.`,
);

export const yearAssumed = caution<{year: number}>(
  "year-assumed",
  ({year}) => `The rows that give no year are counted in ${year}, as you chose.`,
);

export const mixedHalved = caution(
  "mixed-halved",
  () => "Where a mine works both underground and at the surface, we count half of its coal each way.",
);

export const namesShared = caution<{names: string}>(
  "names-shared",
  ({names}) => `Mines that share a name are told apart by their id, place or owner: ${names}.`,
);

export const takenAsMined = caution<{words: string}>(
  "taken-as-mined",
  ({words}) =>
    `The figures for ${quote(words)} are read as coal mined. If they are something else, remove them from the file.`,
);

export const mergedAmount = caution<{rows: string}>(
  "merged-amount",
  ({rows}) =>
    `An amount in a merged cell is counted once, for the first mine. It is not counted for these rows: ${rows}.`,
);

export const possibleSums = caution<{rows: string; answered: boolean}>("possible-sums", ({rows, answered}) => {
  const advice = answered ? "write “Total” after their names" : "leave them out (--sums omit)";
  return `Each of these rows equals the sum of the rows above or below it: ${rows}. That may be chance, so they are counted as mines. If they are totals, ${advice}.`;
});

export const jointOnce = caution<{rows: string}>(
  "joint-once",
  ({rows}) => `These rows are left out, because each repeats a mine under another owner: ${rows}.`,
);

export const rowsAdded = caution<{places: string}>(
  "rows-added",
  ({places}) => `Several figures are added up for ${places}. Check that they cover the whole year.`,
);

export const noFigure = caution<{places: string}>(
  "no-figure",
  ({places}) => `There is no figure for ${places}, so nothing is estimated there.`,
);

export const totalDiffers = caution<{letter: string; found: number; stated: number}>(
  "total-differs",
  ({letter, found, stated}) =>
    `Column ${letter} adds up to ${formatExact(significant(found, 9))}, but its total says ${formatExact(stated)}.`,
);

// Methods and defaults

export const methodProposed = caution<{model: string}>(
  "method-proposed",
  ({model}) => `The table does not name a method, so we use ${titleOf(model)}.`,
);

export const ownMethods = caution("own-methods", () => "The table names its own methods, so those are used.");

export const typeGuessed = caution(
  "type-guessed",
  () => "Where the table does not give a facility's type, we chose the type that fits its sources.",
);

/** `inputs` holds the inputs' names, with spaces between them. */
export const defaultsUsed = caution<{model: string; inputs: string}>("defaults-used", ({model, inputs}) => {
  const defaults = inputs.split(" ").map((name) => {
    const input = SOURCE_MODELS.get(model)!.inputs[name]!;
    const value = describeValue(input, input.default);
    return `“${input.label}” is ${input.kind === "number" ? value : `“${value}”`}`;
  });
  return `The method ${titleOf(model)} needs more than the table gives. Where a value is missing, we assume that ${inWords(defaults)}.`;
});
