import {strFromU8, strToU8, unzipSync, zipSync} from "fflate";

/** The indices of a workbook's cell styles that show a number as a percentage. */
function percentStyles(styles: string): Set<string> {
  const custom = [...styles.matchAll(/<numFmt\b[^>]*>/g)]
    .filter(([tag]) => tag.replace(/&quot;.*?&quot;|\\./g, "").includes("%"))
    .map(([tag]) => /numFmtId="(\d+)"/.exec(tag)?.[1]);
  const formats = new Set(["9", "10", ...custom]);
  const cellStyles = /<cellXfs\b.*?<\/cellXfs>/s.exec(styles)?.[0].match(/<xf\b[^>]*>/g) ?? [];
  return new Set(
    cellStyles.flatMap((tag, i) => (formats.has(/numFmtId="(\d+)"/.exec(tag)?.[1] ?? "") ? String(i) : [])),
  );
}

/** A cell that shows 8% holds 0.08, and the workbook reader gives no formats. This rewrites such cells as they show. */
export function withPercentsAsText(workbook: Uint8Array): Uint8Array {
  const styles = unzipSync(workbook, {filter: ({name}) => name === "xl/styles.xml"})["xl/styles.xml"];
  const percents = percentStyles(styles ? strFromU8(styles) : "");
  if (!percents.size) return workbook;
  const rewrite = (cell: string, attributes: string, value: string) => {
    if (!percents.has(/\bs="(\d+)"/.exec(attributes)?.[1] ?? "") || /\bt="(?!n")/.test(attributes)) return cell;
    return `<c ${attributes.replace(/\s*\b[st]="[^"]*"/g, "")} t="str"><v>${Number((Number(value) * 100).toPrecision(12))}%</v></c>`;
  };
  const parts = Object.entries(unzipSync(workbook)).map(([name, bytes]): [string, Uint8Array] => {
    if (!/^xl\/worksheets\/[^/]+\.xml$/.test(name)) return [name, bytes];
    return [
      name,
      strToU8(
        strFromU8(bytes).replace(/<c ([^>/]*)>(?:<f\b[^>]*\/>|<f\b[^>]*>[^<]*<\/f>)?<v>([^<]+)<\/v><\/c>/g, rewrite),
      ),
    ];
  });
  return zipSync(Object.fromEntries(parts), {level: 0});
}
