import {formatExact} from "../../core/model/format.js";
import type {Model} from "../../core/model/model.js";
import {gradeBadge} from "../../components/results/evidence.js";
import {table} from "../../components/results/table.js";

/** The validity ranges that a model declares. */
export function validity({inputs}: Model): HTMLElement {
  const rows = Object.values(inputs).flatMap((input) => {
    if (input.kind !== "number" || !input.valid) return [];
    const {range, grade, beyond} = input.valid;
    return [[input.label, `${formatExact(range[0])}–${formatExact(range[1], input.unit)}`, gradeBadge(grade), beyond]];
  });
  return table(
    {columns: ["Input", "Valid range", "Evidence", "What happens outside the range"], rows},
    "Validity ranges",
  );
}
