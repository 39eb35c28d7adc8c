import {factorGrid} from "../model/factor.js";
import {SOURCES} from "../model/sources.js";

export type Subject = "methane" | "dust";

const stream = (subject: Subject, label: string) => ({subject, label});

/** The parts of an emission. A measure acts on one of them. */
export const STREAMS = {
  ventilation: stream("methane", "Ventilation air"),
  drainage: stream("methane", "Drainage gas"),
  combustion: stream("methane", "Incomplete combustion"),
  leaks: stream("methane", "Other leaks"),
  post: stream("methane", "Post-mining"),
  outcrops: stream("methane", "Outcrops and workings"),
  closed: stream("methane", "Closed mines"),
  piles: stream("dust", "Piles"),
  handling: stream("dust", "Handling"),
  roads: stream("dust", "Haul roads"),
  pit: stream("dust", "Other open-cast work"),
};

export type Stream = keyof typeof STREAMS;

/** In t a year. A stream that is absent is not estimated, or belongs to the other subject. */
export type Flows = Partial<Record<Stream, number>>;

export const totalOf = (flows: Flows) => Object.values(flows).reduce((total, flow) => total + flow, 0);

const row = (name: Stream, underground: number, surface: number) => ({
  label: STREAMS[name].label,
  cells: {underground, surface},
});

const METHANE_SHARES = factorGrid(
  {
    id: "iea-share",
    title: "Share of a mine's methane",
    source: SOURCES.iea,
    grade: "secondary",
    unit: "%",
    columns: {underground: "underground", surface: "surface"},
  },
  {
    ventilation: row("ventilation", 60, 0),
    drainage: row("drainage", 25, 15),
    combustion: row("combustion", 2, 1),
    leaks: row("leaks", 5, 1),
    post: row("post", 3, 8),
    outcrops: row("outcrops", 5, 75),
  },
);

const SHARES = Object.entries(METHANE_SHARES.of);

/** Splits underground and surface methane into the IEA's streams. */
export function methaneFlows(underground: number, surface: number): Flows {
  const flows: Flows = {};
  for (const [name, shares] of SHARES) {
    flows[name as Stream] = (underground * shares.underground.value + surface * shares.surface.value) / 100;
  }
  return flows;
}

/** A mine's methane in t, as the models that tell mining from post-mining give it. */
export type MineGas = Readonly<Record<`${"underground" | "surface"}${"Mining" | "Post"}`, number>>;

/** Keeps a mine's own post-mining gas, and splits only its mining gas, among the other five streams. */
export function mineFlows(gas: MineGas): Flows {
  const {underground, surface} = METHANE_SHARES.of.post;
  return {
    ...methaneFlows(
      gas.undergroundMining / (1 - underground.value / 100),
      gas.surfaceMining / (1 - surface.value / 100),
    ),
    post: gas.undergroundPost + gas.surfacePost,
  };
}
