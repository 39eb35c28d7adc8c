export function formatOf({csv, json}: {csv?: boolean; json?: boolean}): "csv" | "json" | "text" {
  if (csv && json) throw new Error("Choose --csv or --json, not both.");
  if (csv) return "csv";
  return json ? "json" : "text";
}
