import {max, sum} from "d3-array";
import {CATALOGUE} from "../abatement/catalogue.js";
import {methaneFlows} from "../abatement/streams.js";
import type {Split} from "../national/fitted.js";

const mostStopped = (stream: string) =>
  max(Object.values(CATALOGUE), (entry) =>
    entry.stream === stream ? (entry.applicable * entry.efficiency.value) / 1e4 : 0,
  )!;

const shareOf = (underground: number, surface: number) =>
  sum(Object.entries(methaneFlows(underground, surface)), ([stream, flow]) => flow * mostStopped(stream));

/** The share of a mine's methane that the IEA's measures stop, at any cost. */
export const ABATABLE: Split = {underground: shareOf(1, 0), surface: shareOf(0, 1)};
