import {formatNumber} from "../../core/model/format.js";
import type {Pollutant} from "../../core/model/model.js";

/** Each pollutant as it is named within a sentence. */
export const POLLUTANT_NAMES: Record<Pollutant, string> = {
  co2e: "greenhouse gases (CO₂e)",
  ch4: "methane",
  co2: "carbon dioxide",
  nmvoc: "organic gases (NMVOC)",
  tsp: "total dust (TSP)",
  pm10: "fine dust (PM10)",
  pm25: "very fine dust (PM2.5)",
};

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const pollutantLabel = (pollutant: Pollutant) => capitalised(POLLUTANT_NAMES[pollutant]);

export const counted = (count: number, one: string, many = `${one}s`) =>
  `${formatNumber(count, 9)} ${count === 1 ? one : many}`;

export const explainCo2e = (gwp: number) =>
  `CO₂e means carbon dioxide equivalent. One tonne of methane counts as ${gwp} tonnes of carbon dioxide.`;

/** A reader's message gives the command's flag in brackets. On the page, the choice is in a menu. */
export const withoutFlags = (message: string) => message.replace(/ \(--[a-z-]+( [\w=]+)?\)/g, "");
