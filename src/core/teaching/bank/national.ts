import type {Exercise} from "../exercise.js";

export const NATIONAL: Readonly<Record<string, readonly Exercise[]>> = {
  "emep-coal-tier1": [
    {
      question: "A country mines {coal} t of coal. How much NMVOC does Tier 1 give?",
      inputs: {coal: 5e7},
      output: "nmvoc",
      vary: {coal: [1e7, 1.5e8, 1e6]},
      hint: "The factor is in kg per tonne.",
    },
    {
      question: "A country mines {coal} t of coal. How much PM10 does Tier 1 give?",
      inputs: {coal: 5e7},
      output: "pm10",
      vary: {coal: [1e7, 1.5e8, 1e6]},
      hint: "Take the PM10 column, and divide by 1,000 for tonnes.",
    },
  ],
  "emep-coal-tier2": [
    {
      question: "An open pit mines {surface} t, and {handled} t are handled. How much PM10 is that, with no storage?",
      inputs: {surface: 4e6, handled: 4e6},
      output: "pm10",
      vary: {surface: [4e6, 9e6, 250000], handled: [2e6, 4e6, 250000]},
      hint: "One factor is in kg/t and the other in g/t.",
    },
    {
      question:
        "A yard of {uncontrolledArea} ha of uncontrolled storage gets water sprays. How much PM10 is left in a year?",
      inputs: {uncontrolledArea: 12, measure: "sprays"},
      output: "pm10",
      vary: {uncontrolledArea: [3, 30, 0.2]},
      hint: "Use Table 3-4, then the efficiency in Table 3-7.",
    },
  ],
  "emep-quarry": [
    {
      question: "A quarry produces {mineral} t, and nothing is known of its controls. How much TSP does Tier 1 give?",
      inputs: {mineral: 3e6},
      output: "tsp",
      vary: {mineral: [5e5, 4e6, 25000]},
      hint: "The factor is in grams per tonne.",
    },
    {
      question: "A well-controlled quarry produces {mineral} t. How much PM10 does Tier 2 give?",
      inputs: {mineral: 3e6, level: "low"},
      output: "pm10",
      vary: {mineral: [5e5, 4e6, 25000]},
      hint: "Use the low to medium level.",
    },
  ],
};
