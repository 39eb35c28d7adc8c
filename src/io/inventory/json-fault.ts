const TOKEN =
  /\s*(?:([{}[\]:,])|("(?:[^"\\\n\r\t]+(?![^"\\\n\r\t])|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)|)/y;

/**
 * The line of the first fault in text that is not JSON, and why. Nothing where the text only ends too soon.
 * `JSON.parse` gives no place in Safari, and only for some faults elsewhere.
 */
export function jsonFault(text: string): {line: number; why: string} | undefined {
  const open: string[] = [];
  const lineAt = (index: number) => text.slice(0, index).split(/\r\n?|\n/).length;
  // The tokens that may come next: a mark, "s" for a string or "v" for another plain value.
  let [next, last, lastEnd] = ["{[sv", "", 0];
  TOKEN.lastIndex = 0;
  for (;;) {
    const [, mark, string, value] = TOKEN.exec(text)!;
    const [token, end] = [mark ?? (string ? "s" : value && "v"), TOKEN.lastIndex];
    if (!token && !/[\n\r}\]]/.test(text.slice(end))) return undefined;
    if (last === "," && (token === "}" || token === "]"))
      return {line: lineAt(lastEnd), why: "a comma has nothing after it"};
    if (!token || !next.includes(token))
      return {line: lineAt(end), why: "a comma, bracket or quotation mark is missing or out of place"};
    if (token === "{" || token === "[") open.push(token === "{" ? "}" : "]");
    else if (token === "}" || token === "]") open.pop();
    const closer = open.at(-1);
    if (token === "{") next = "s}";
    else if (token === "[") next = "{[sv]";
    else if (token === ",") next = closer === "}" ? "s" : "{[sv";
    else if (token === ":") next = "{[sv";
    else next = token === "s" && closer === "}" && last !== ":" ? ":" : closer ? `,${closer}` : "";
    [last, lastEnd] = [token, end];
  }
}
