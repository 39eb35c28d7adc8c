// Runs one workload at one size, and prints its median time and the memory that it adds at its peak.
import {GCProfiler} from "node:v8";
import {median} from "d3";
import {dispersion} from "../src/core/air/dispersion.js";
import {hoursOf} from "../src/core/air/hours.js";
import {sample, summarise} from "../src/core/analysis/monte-carlo.js";
import {finish} from "../src/core/analysis/task.js";
import {checksOf} from "../src/core/inventory/checks.js";
import {emptyProject} from "../src/core/inventory/project.js";
import {rowsOf} from "../src/core/inventory/rows.js";
import {intervalOf, totalsOf} from "../src/core/inventory/totals.js";
import {defaultsOf} from "../src/core/model/scenario.js";
import {readingsIn} from "../src/core/wind/record.js";
import {prepareReadings, simulate} from "../src/core/wind/simulation.js";
import {SITE_INPUTS} from "../src/core/wind/site.js";
import {readActivity} from "../src/io/activity/read.js";
import {writeProject} from "../src/io/inventory/project-file.js";
import {readWind} from "../src/io/wind/read.js";
import {RECEPTORS, STOCKPILE} from "./air.js";
import {experimentFor, STOCKYARD} from "./sampling.js";

const csv = (heading: string, count: number, row: (i: number) => string) =>
  Buffer.from([heading, ...Array.from({length: count}, (_, i) => row(i))].join("\n"));

/** Each makes its input, and returns the work to be measured. */
const WORKLOADS: Record<string, (size: number) => () => unknown> = {
  draws: (size) => () => summarise(finish(sample(experimentFor(STOCKYARD), size, 1)), null),
  airHours(size) {
    const row = (i: number) =>
      `${new Date(Date.UTC(1995, 0, 1, i)).toISOString()},${((i * 7919) % 150) / 10},${(i * 70) % 360}`;
    const file = csv("time,wind (m/s),direction", size, row);
    return async () => {
      const {record} = await readWind(file);
      const weather = hoursOf(record, {latitude: 50, longitude: 0, utcOffset: 0}, 10);
      const addedAt = dispersion(weather, STOCKPILE, [{timing: "wind", share: 1}]);
      return RECEPTORS.map((receptor) => addedAt(receptor).ranked[0]);
    };
  },
  inventoryRows(size) {
    const sources = [
      "methane,1000000,300,,",
      "emep-coal-tier1,,,2000000,",
      "drop,,,,500000",
      "kz-underground,,,1000000,",
    ];
    const file = csv(
      "facility,year,source,model,underground,depth,coal,tonnage",
      size,
      (i) => `Mine ${Math.floor(i / 100)},${2000 + (i % 25)},Source ${i % 100},${sources[i % 4]!}`,
    );
    return async () => {
      const project = {...emptyProject("Bench"), facilities: (await readActivity(file)).facilities};
      const rows = rowsOf(project);
      return [
        totalsOf(rows, project.gwp),
        intervalOf(rows, "co2e", project.gwp),
        checksOf(project, rows),
        writeProject(project),
      ];
    };
  },
  windHours(size) {
    const file = csv(
      "time,wind (m/s)",
      size,
      (i) => `${new Date(Date.UTC(1995, 0, 1, i)).toISOString()},${((i * 7919) % 150) / 10}`,
    );
    return async () => {
      const {record} = await readWind(file);
      return simulate(prepareReadings(readingsIn(record)), null, defaultsOf(SITE_INPUTS));
    };
  },
};

const work = WORKLOADS[process.argv[2]!]!(Number(process.argv[3]));
const times: number[] = [];
for (let round = 0; round < 6; round++) {
  gc?.();
  const start = performance.now();
  await work();
  times.push(performance.now() - start);
}

// The heap is at its fullest just before a collection, or at the end.
const inUse = () => process.memoryUsage().heapUsed + process.memoryUsage().external;
gc?.();
gc?.();
const before = inUse();
const profiler = new GCProfiler();
profiler.start();
await work();
const peaks = profiler
  .stop()
  .statistics.map(({beforeGC: {heapStatistics}}) => heapStatistics.usedHeapSize + heapStatistics.externalMemory);
console.log(JSON.stringify({ms: median(times.slice(1)), mb: (Math.max(inUse(), ...peaks) - before) / 1e6}));
