import type {Exercise} from "../exercise.js";

export const NATIONAL: Readonly<Record<string, readonly Exercise[]>> = {
  "emep-coal-tier1": [
    {
      question:
        "A country mines {coal} t of coal. By the Tier 1 method, what is its emission of non-methane volatile organic compounds (NMVOC)?",
      inputs: {coal: 5e7},
      output: "nmvoc",
      vary: {coal: [1e7, 1.5e8, 1e6]},
      hint: "The emission factor is in kilograms per tonne of coal.",
    },
    {
      question: "A country mines {coal} t of coal. By the Tier 1 method, how much PM10 does it emit?",
      inputs: {coal: 5e7},
      output: "pm10",
      vary: {coal: [1e7, 1.5e8, 1e6]},
      hint: "Use the factor for PM10. Then divide by 1,000 to convert kilograms to tonnes.",
    },
  ],
  "emep-coal-tier2": [
    {
      question:
        "A surface mine produces {surface} t of coal, and {handled} t of coal is handled afterwards. No coal is stored. How much PM10 do the mining and the handling emit together?",
      inputs: {surface: 4e6, handled: 4e6},
      output: "pm10",
      vary: {surface: [4e6, 9e6, 250000], handled: [2e6, 4e6, 250000]},
      hint: "The factor for mining is in kg/t, but the factor for handling is in g/t.",
    },
    {
      question:
        "A coal stockyard of {uncontrolledArea} ha has no dust control. Water sprays are then installed. How much PM10 does the stockyard still emit in a year?",
      inputs: {uncontrolledArea: 12, measure: "sprays"},
      output: "pm10",
      vary: {uncontrolledArea: [3, 30, 0.2]},
      hint: "Take the emission factor from Table 3-4, and the efficiency of the sprays from Table 3-7.",
    },
  ],
  "emep-quarry": [
    {
      question:
        "A quarry produces {mineral} t of stone, and you know nothing about its dust control. By the Tier 1 method, how much total dust (TSP) does it emit?",
      inputs: {mineral: 3e6},
      output: "tsp",
      vary: {mineral: [5e5, 4e6, 25000]},
      hint: "The emission factor is in grams per tonne of stone.",
    },
    {
      question:
        "A quarry with good dust control produces {mineral} t of stone. By the Tier 2 method, how much PM10 does it emit?",
      inputs: {mineral: 3e6, level: "low"},
      output: "pm10",
      vary: {mineral: [5e5, 4e6, 25000]},
      hint: "Use the factor for the low to medium level of emissions.",
    },
  ],
};
