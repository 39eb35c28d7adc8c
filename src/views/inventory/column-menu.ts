// What a column of an imported table can hold, in plain names and with the likely ones first.
import {SOURCE_MODELS} from "../../core/inventory/project.js";
import type {Input} from "../../core/model/input.js";
import type {Model} from "../../core/model/model.js";
import {ACTIVITY_ROLES} from "../../io/activity/words/roles.js";
import type {Mapping} from "../../io/table/mapping.js";
import type {Roles} from "../../components/inputs/mapping-table.js";

const LIKELY = "Most tables";
const MEASURES = "Sources and measures";

const OF_MOST_TABLES = [
  "facility",
  "type",
  "year",
  "production",
  "yearly",
  "unit",
  "depth",
  "overburden",
  "identifier",
];

/** A short name such as "Blasting", or a share such as "Bulldozers on coal", makes sense only with its group. */
function plainName(input: Input): string {
  const {label, group} = input;
  const isShare = input.kind === "number" && input.unit === "%";
  const isShort = label.split(" ").length < 3;
  return group && (isShare || isShort) ? `${label} (${group.toLowerCase()})` : label;
}

/** The method that the user chose, and those that the table's first rows name. */
function methodsInUse({columns, sample}: Mapping, chosen = ""): Model[] {
  const at = columns.findIndex(({role}) => role === "model");
  const ids = [chosen, ...sample.map((cells) => String(cells[at] ?? ""))];
  return ids.flatMap((id) => SOURCE_MODELS.get(id) ?? []);
}

/** Methods share some inputs. Each is listed once, with the name that the likeliest method gives it. */
export function columnMenu(mapping: Mapping, chosenMethod?: string): Roles {
  const inUse = methodsInUse(mapping, chosenMethod);
  const likely = [...inUse, SOURCE_MODELS.get("methane")!];
  const menu: Record<string, Roles[string]> = {};
  const offer = (name: string, group: string, input?: Input) => {
    const role = ACTIVITY_ROLES[name]!;
    menu[name] ??= {...role, group, label: input ? plainName(input) : role.label};
  };
  const offerInputs = ({title, inputs}: Model) => {
    for (const [name, input] of Object.entries(inputs)) offer(name, title, input);
  };

  for (const name of OF_MOST_TABLES) offer(name, LIKELY, likely.find(({inputs}) => name in inputs)?.inputs[name]);
  for (const model of likely) offerInputs(model);
  const others = [...SOURCE_MODELS.values()];
  for (const name of Object.keys(ACTIVITY_ROLES)) {
    if (!others.some(({inputs}) => name in inputs)) offer(name, MEASURES);
  }
  for (const model of others) offerInputs(model);

  // A unit that a file states is shown as it is, even where its role does not offer it.
  for (const {role, unit} of mapping.columns) {
    const own = menu[role];
    if (own?.units && unit && !own.units.includes(unit)) menu[role] = {...own, units: [...own.units, unit]};
  }
  return menu;
}
