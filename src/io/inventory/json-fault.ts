const TOKEN =
  /\s*(?:([{}[\]:,])|("(?:[^"\\\n\r\t]+(?![^"\\\n\r\t])|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)|)/y;

/** The tokens that may follow one, where `closer` would end the object or list that is open. */
function allowedAfter(token: string, last: string, closer: string | undefined): string {
  if (token === "{") return "s}";
  if (token === "[") return "{[sv]";
  if (token === ":") return "{[sv";
  if (token === ",") return closer === "}" ? "s" : "{[sv";
  const isFieldName = token === "s" && closer === "}" && last !== ":";
  if (isFieldName) return ":";
  return closer ? `,${closer}` : "";
}

/**
 * The line of the first fault in text that is not JSON, and why. Nothing where the text only ends too soon.
 * `JSON.parse` gives no place in Safari, and only for some faults elsewhere.
 */
export function jsonFault(text: string): {line: number; why: string} | undefined {
  const open: string[] = [];
  const lineAt = (index: number) => text.slice(0, index).split(/\r\n?|\n/).length;
  // The tokens that may come next: a mark, "s" for a string or "v" for another plain value.
  let next = "{[sv";
  let last = "";
  let lastEnd = 0;
  TOKEN.lastIndex = 0;
  for (;;) {
    const [, mark, string, value] = TOKEN.exec(text)!;
    const token = mark ?? (string ? "s" : value && "v");
    const end = TOKEN.lastIndex;
    if (!token && !/[\n\r}\]]/.test(text.slice(end))) return undefined;
    if (last === "," && (token === "}" || token === "]"))
      return {line: lineAt(lastEnd), why: "a comma has nothing after it"};
    if (!token || !next.includes(token))
      return {line: lineAt(end), why: "a comma, bracket or quotation mark is missing or out of place"};
    if (token === "{" || token === "[") open.push(token === "{" ? "}" : "]");
    else if (token === "}" || token === "]") open.pop();
    next = allowedAfter(token, last, open.at(-1));
    last = token;
    lastEnd = end;
  }
}
