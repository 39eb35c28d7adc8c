import type {Exercise} from "../exercise.js";

export const DOWNWIND: Readonly<Record<string, readonly Exercise[]>> = {
  downwind: [
    {
      question:
        "A point source 2 m above the ground emits {rate} g/s of dust. The air is neutral (stability class D), and the wind speed is {wind} m/s. At 1,000 m downwind, σy is 68.13 m and σz is 32.09 m. What is the one-hour concentration there?",
      inputs: {rate: 3, wind: 5, height: 2, length: 0, width: 0, distance: 1000},
      output: "concentration",
      vary: {rate: [1, 9, 0.2], wind: [3, 9, 0.5]},
      stated: {u: "the wind speed (m/s)", σ_y: "the spread across the wind (m)", σ_z: "the vertical spread (m)"},
      hint: "The vertical term V is just under 2. One gram is a million micrograms (µg).",
    },
    {
      question:
        "At a distance of 200 m, each g/s from a source adds χ = 468.1 µg/m³ to the one-hour concentration. Assume that the daily mean is {conversion} times the one-hour value. The daily limit is 45 µg/m³, and the background is {background} µg/m³. What is the largest emission rate that meets the limit?",
      inputs: {height: 2, length: 0, width: 0, distance: 200, background: 15, conversion: 0.4},
      output: "allowedRate",
      vary: {background: [5, 35, 1], conversion: [0.2, 0.6, 0.05]},
      stated: {χ: "the concentration for each g/s"},
      hint: "Subtract the background from the limit first. The source may add only the difference.",
    },
  ],
};
