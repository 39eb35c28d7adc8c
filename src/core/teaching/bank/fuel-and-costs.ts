import type {Exercise} from "../exercise.js";

export const FUEL_AND_COSTS: Readonly<Record<string, readonly Exercise[]>> = {
  "transport-fuel": [
    {
      question: "A pit's trucks burn {diesel} t of diesel. How much CO₂ do they emit?",
      inputs: {diesel: 8000},
      output: "co2",
      vary: {diesel: [2000, 20000, 100]},
      hint: "Each tonne of fuel gives about three of CO₂.",
    },
    {
      question: "A fleet burns {diesel} t of diesel and {petrol} t of petrol. How much CO₂ is that?",
      inputs: {diesel: 1500, petrol: 400},
      output: "co2",
      vary: {diesel: [800, 3000, 100], petrol: [200, 600, 50]},
      hint: "Work out each fuel apart, then add.",
    },
  ],
  "stationary-combustion": [
    {
      question:
        "A boiler burns {amount} t of Kuznetsk coal, and 2 % of the carbon stays in the ash. How much CO₂ does it emit?",
      inputs: {amount: 10000, oxidised: 98},
      output: "co2",
      vary: {amount: [4000, 30000, 200]},
      hint: "The oxidised share is 0.98.",
    },
    {
      question: "A dryer burns {amount} thousand m³ of natural gas. How much CO₂ is that?",
      inputs: {fuel: "gas", amount: 2500},
      output: "co2",
      vary: {amount: [1000, 7000, 50]},
      hint: "The factor for gas is per thousand m³.",
    },
  ],
  "measure-cost": [
    {
      question:
        "Sprays cost ${capital}, last ten years and cost ${running} a year to run. They halve {baseline} t of dust a year. With no interest, what does a tonne cost?",
      inputs: {baseline: 40, capital: 2e5, running: 30000, discountRate: 0},
      output: "costPerTonne",
      vary: {capital: [1e5, 4e5, 20000], running: [20000, 50000, 5000], baseline: [20, 80, 5]},
      hint: "Spread the capital evenly over the ten years.",
    },
    {
      question:
        "Sprays cost ${capital}, last ten years and cost ${running} a year to run. What do they cost each year at a discount rate of {discountRate} %?",
      inputs: {baseline: 40, capital: 2e5, running: 30000, discountRate: 10},
      output: "annualCost",
      vary: {capital: [1e5, 4e5, 20000], running: [20000, 50000, 5000], discountRate: [4, 12, 1]},
      hint: "Find f first. It is a little over 0.16.",
    },
  ],
};
