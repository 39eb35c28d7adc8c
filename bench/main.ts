import {writeFileSync} from "node:fs";
import {cpus} from "node:os";
import {air} from "./air.js";
import {growth} from "./growth.js";
import {pages} from "./pages.js";
import {restart} from "./restart.js";
import {sampling} from "./sampling.js";

const TARGETS = {
  sliderVsBarePage: 2,
  firstChartVsBarePage: 1.5,
  largestPageKilobytes: 400,
  restartVsFirstStart: 0.1,
  monteCarloVsPlainLoop: 0.6,
  airVsPlainLoop: 0.05,
  tenfoldGrowth: 12,
};

const measured = {...sampling(), ...air(), ...growth(), ...(await restart()), ...(await pages())};
const machine = {cpu: cpus()[0]?.model, cores: cpus().length, node: process.version};
writeFileSync(new URL("results.json", import.meta.url), `${JSON.stringify({...measured, machine}, null, 2)}\n`);

for (const [name, target] of Object.entries(TARGETS)) {
  const ratio = measured[name as keyof typeof TARGETS];
  console.log(
    `${name.padEnd(22)} ${ratio.toPrecision(3).padStart(7)}  ${ratio <= target ? "meets" : "MISSES"} ≤ ${target}`,
  );
}
console.log(
  `${"accuracyVsPlainLoop".padEnd(22)} ${measured.accuracyVsPlainLoop.toPrecision(3).padStart(7)}  has no target`,
);
console.log("The details are in bench/results.json.");
// The site is still being served.
process.exit();
