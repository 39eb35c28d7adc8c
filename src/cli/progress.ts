/** Shows a share from 0 to 1 on one line of a terminal, and clears the line at 1. A pipe gets nothing. */
export function progressLine(label: string): (share: number) => void {
  let shown = "";
  return (share) => {
    const line = share < 1 ? `${label}: ${Math.floor(share * 100)} %` : "";
    if (!process.stderr.isTTY || line === shown) return;
    shown = line;
    process.stderr.write(`\r\u001b[K${line}`);
  };
}
