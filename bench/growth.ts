import {execFileSync} from "node:child_process";
import {fileURLToPath} from "node:url";

const SIZES = {draws: 1e5, windHours: 26_298, airHours: 26_298, inventoryRows: 1e4};

/** Each size runs in a process of its own, so that its peak memory is its own. */
function measure(workload: string, size: number): {ms: number; mb: number} {
  const script = fileURLToPath(new URL("workload.ts", import.meta.url));
  const args = ["--import", "tsx", "--expose-gc", script, workload, String(size)];
  return JSON.parse(execFileSync(process.execPath, args, {encoding: "utf8"})) as {ms: number; mb: number};
}

export function growth() {
  const workloads = Object.entries(SIZES).map(([name, size]) => {
    const small = measure(name, size);
    const large = measure(name, size * 10);
    return {name, size, small, large, time: large.ms / small.ms, memory: large.mb / small.mb};
  });
  return {tenfoldGrowth: Math.max(...workloads.flatMap(({time, memory}) => [time, memory])), growth: workloads};
}
