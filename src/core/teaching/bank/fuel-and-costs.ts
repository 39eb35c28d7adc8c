import type {Exercise} from "../exercise.js";

export const FUEL_AND_COSTS: Readonly<Record<string, readonly Exercise[]>> = {
  "transport-fuel": [
    {
      question: "The trucks at a surface mine burn {diesel} t of diesel. How much CO₂ do they emit?",
      inputs: {diesel: 8000},
      output: "co2",
      vary: {diesel: [2000, 20000, 100]},
      hint: "Each tonne of fuel gives about three tonnes of CO₂.",
    },
    {
      question: "The vehicles at a mine burn {diesel} t of diesel and {petrol} t of petrol. How much CO₂ do they emit?",
      inputs: {diesel: 1500, petrol: 400},
      output: "co2",
      vary: {diesel: [800, 3000, 100], petrol: [200, 600, 50]},
      hint: "Calculate the CO₂ from each fuel separately, and then add the two results.",
    },
  ],
  "stationary-combustion": [
    {
      question:
        "A boiler burns {amount} t of Kuznetsk coal, and 2 % of the carbon stays in the ash. How much CO₂ does the boiler emit?",
      inputs: {amount: 10000, oxidised: 98},
      output: "co2",
      vary: {amount: [4000, 30000, 200]},
      hint: "The share of the carbon that is oxidised is 0.98.",
    },
    {
      question: "A coal dryer burns {amount} thousand m³ of natural gas. How much CO₂ does it emit?",
      inputs: {fuel: "gas", amount: 2500},
      output: "co2",
      vary: {amount: [1000, 7000, 50]},
      hint: "The emission factor for gas is given for one thousand m³.",
    },
  ],
  "measure-cost": [
    {
      question:
        "Water sprays cost ${capital} to install and ${running} a year to run. They last ten years, and they halve a dust emission of {baseline} t a year. If no interest is paid, what does it cost to avoid one tonne of dust?",
      inputs: {baseline: 40, capital: 2e5, running: 30000, discountRate: 0},
      output: "costPerTonne",
      vary: {capital: [1e5, 4e5, 20000], running: [20000, 50000, 5000], baseline: [20, 80, 5]},
      hint: "Spread the cost of installing the sprays evenly over the ten years.",
    },
    {
      question:
        "Water sprays cost ${capital} to install and ${running} a year to run. They last ten years. What is their total yearly cost at a discount rate of {discountRate} %?",
      inputs: {baseline: 40, capital: 2e5, running: 30000, discountRate: 10},
      output: "annualCost",
      vary: {capital: [1e5, 4e5, 20000], running: [20000, 50000, 5000], discountRate: [4, 12, 1]},
      hint: "First find f, the share of the capital that is repaid each year. It is a little over 0.16.",
    },
  ],
};
