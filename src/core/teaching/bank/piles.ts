import type {Exercise} from "../exercise.js";

export const PILES: Readonly<Record<string, readonly Exercise[]>> = {
  pile: [
    {
      question:
        "A loose, unfenced pile of {area} m² has {moisture} % moisture and is {age} months old. How fast does it erode in a wind of 5 m/s?",
      inputs: {wind: 5, moisture: 10, age: 4, area: 20000},
      output: "erosionRate",
      vary: {area: [5000, 30000, 500], moisture: [10, 15, 5], age: [3, 8, 1]},
      hint: "Take m° from Table 1 and K3 from Table 2. What is K4 after 2.5 months?",
    },
    {
      question:
        "A fenced and rolled pile of {area} m² with {moisture} % moisture stands for one month at 5 m/s. How much dust goes into the air?",
      inputs: {wind: 5, moisture: 10, age: 1, area: 10000, fenced: true, rolled: true},
      output: "dustMass",
      vary: {area: [5000, 30000, 500], moisture: [5, 15, 5]},
      hint: "Use equation 3.6 with the mean of K4, then take the airborne tenth.",
    },
    {
      question:
        "The wind exceeded 5 % of the time is 10 m/s. What is the maximum erosion rate of a fenced pile of {area} m² with {moisture} % moisture?",
      inputs: {designWind: 10, moisture: 15, area: 5000, fenced: true},
      output: "maxErosionRate",
      vary: {area: [5000, 30000, 500], moisture: [5, 15, 5]},
      hint: "The maximum rate leaves out K4.",
    },
  ],
  "pile-year": [
    {
      question:
        "A pile of {area} m² with {moisture} % moisture is re-formed every six months, in a wind of 5 m/s. How much dust does it give in a year?",
      inputs: {wind: 5, moisture: 10, area: 10000, interval: 6},
      output: "dustMass",
      vary: {area: [5000, 30000, 500], moisture: [10, 15, 5]},
      hint: "Work out one period of six months, then double it.",
    },
    {
      question:
        "A pile of {area} m² with {moisture} % moisture is re-formed every month, in a wind of 5 m/s. How much coal does it lose in a year?",
      inputs: {wind: 5, moisture: 10, area: 10000, interval: 1},
      output: "erodedMass",
      vary: {area: [5000, 30000, 500], moisture: [10, 15, 5]},
      hint: "The mean of K4 over one month is 0.834 × 0.7. The question asks for all the coal, not the airborne tenth.",
    },
  ],
  "pile-plume": [
    {
      question:
        "Downwind of a pile {width} m wide, the air holds {concentration} mg/m³ of dust in a cloud 12 m high. The wind is {wind} m/s. What is the dust rate?",
      inputs: {concentration: 1.5, width: 80, height: 12, wind: 6},
      output: "dustRate",
      vary: {concentration: [0.5, 3, 0.1], width: [40, 120, 10], wind: [4, 9, 1]},
      hint: "Multiply the four, then turn milligrams into grams.",
    },
    {
      question:
        "For {hours} hours, a wind of {wind} m/s carries a cloud {width} m wide and 12 m high from a pile, with {concentration} mg/m³ of dust. How much dust is that?",
      inputs: {concentration: 1.5, width: 80, height: 12, wind: 6, hours: 48},
      output: "dustMass",
      vary: {concentration: [0.5, 3, 0.1], width: [40, 120, 10], wind: [4, 9, 1], hours: [12, 72, 12]},
      hint: "An hour has 3,600 seconds, and a tonne a million grams.",
    },
  ],
  "pile-fines": [
    {
      question:
        "The top 0.05 m of a pile of {area} m², at 0.9 t/m³, has gone from {finesBefore} % fines to {finesAfter} %. How much coal has eroded?",
      inputs: {area: 20000, layer: 0.05, density: 0.9, finesBefore: 10, finesAfter: 6},
      output: "erodedMass",
      vary: {area: [5000, 40000, 1000], finesBefore: [9, 14, 1], finesAfter: [4, 8, 1]},
      hint: "Find the mass of the layer first.",
    },
    {
      question:
        "Fines fall from {finesBefore} % to {finesAfter} % in the top 0.05 m of a pile of {area} m², at 0.9 t/m³. How much went into the air?",
      inputs: {area: 20000, layer: 0.05, density: 0.9, finesBefore: 10, finesAfter: 6},
      output: "dustMass",
      vary: {area: [5000, 40000, 1000], finesBefore: [9, 14, 1], finesAfter: [4, 8, 1]},
      hint: "Equation 3.7 takes a tenth.",
    },
  ],
};
