import type {Exercise} from "../exercise.js";

export const DOWNWIND: Readonly<Record<string, readonly Exercise[]>> = {
  downwind: [
    {
      question:
        "A point 2 m up gives off {rate} g/s in class D and a wind of {wind} m/s. At 1,000 m, σy is 68.13 m and σz is 32.09 m. What is the hour's concentration?",
      inputs: {rate: 3, wind: 5, height: 2, length: 0, width: 0, distance: 1000},
      output: "concentration",
      vary: {rate: [1, 9, 0.2], wind: [3, 9, 0.5]},
      hint: "V is just under 2. A gram is a million µg.",
    },
    {
      question:
        "At 200 m a source gives 468.1 µg/m³ in an hour for each g/s. The day's limit is 45 µg/m³, the background {background}, and a day's mean {conversion} of the hour's. What is the largest rate?",
      inputs: {height: 2, length: 0, width: 0, distance: 200, background: 15, conversion: 0.4},
      output: "allowedRate",
      vary: {background: [5, 35, 1], conversion: [0.2, 0.6, 0.05]},
      hint: "Only what the background leaves of the limit is yours.",
    },
  ],
};
