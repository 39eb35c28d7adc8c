import type {Exercise} from "../exercise.js";

export const PILES: Readonly<Record<string, readonly Exercise[]>> = {
  pile: [
    {
      question:
        "A coal pile has a surface of {area} m² and {moisture} % moisture, and it is {age} months old. It has no fence and has not been rolled. How fast does it erode in a wind of 5 m/s?",
      inputs: {wind: 5, moisture: 10, age: 4, area: 20000},
      output: "erosionRate",
      vary: {area: [5000, 30000, 500], moisture: [10, 15, 5], age: [3, 8, 1]},
      hint: "Take m° from Table 1 and K₃ from Table 2. Remember that K₄ stops falling after 2.5 months.",
    },
    {
      question:
        "A new coal pile has a surface of {area} m² and {moisture} % moisture. It is fenced and rolled. How much dust does it put into the air in its first month, in a wind of 5 m/s?",
      inputs: {wind: 5, moisture: 10, age: 1, area: 10000, fenced: true, rolled: true},
      output: "dustMass",
      vary: {area: [5000, 30000, 500], moisture: [5, 15, 5]},
      hint: "Use equation 3.6 with the mean of K₄. One tenth of the eroded coal stays in the air.",
    },
    {
      question:
        "A fenced coal pile has a surface of {area} m² and {moisture} % moisture. The wind at the site is stronger than 10 m/s for 5 % of the time. What is the maximum erosion rate of the pile?",
      inputs: {designWind: 10, moisture: 15, area: 5000, fenced: true},
      output: "maxErosionRate",
      vary: {area: [5000, 30000, 500], moisture: [5, 15, 5]},
      hint: "The maximum rate is for a fresh pile, so its equation does not include K₄.",
    },
  ],
  "pile-year": [
    {
      question:
        "A coal pile has a surface of {area} m² and {moisture} % moisture. It is rebuilt every six months, and the wind is 5 m/s. How much dust does it put into the air in a year?",
      inputs: {wind: 5, moisture: 10, area: 10000, interval: 6},
      output: "dustMass",
      vary: {area: [5000, 30000, 500], moisture: [10, 15, 5]},
      hint: "Calculate the dust for one period of six months, and then double it.",
    },
    {
      question:
        "A coal pile has a surface of {area} m² and {moisture} % moisture. It is rebuilt every month, and the wind is 5 m/s. How much coal does the wind remove from it in a year?",
      inputs: {wind: 5, moisture: 10, area: 10000, interval: 1},
      output: "erodedMass",
      vary: {area: [5000, 30000, 500], moisture: [10, 15, 5]},
      hint: "The mean of K₄ over one month is 0.834 × 0.7. The question asks for all the eroded coal, and not only the tenth that stays in the air.",
    },
  ],
  "pile-plume": [
    {
      question:
        "A coal pile is {width} m wide. Downwind of it, a cloud 12 m high contains {concentration} mg/m³ of dust. The wind speed is {wind} m/s. How much dust does the pile emit each second?",
      inputs: {concentration: 1.5, width: 80, height: 12, wind: 6},
      output: "dustRate",
      vary: {concentration: [0.5, 3, 0.1], width: [40, 120, 10], wind: [4, 9, 1]},
      hint: "Multiply the four numbers together. Then convert milligrams to grams.",
    },
    {
      question:
        "A wind of {wind} m/s carries a cloud of dust away from a coal pile for {hours} hours. The cloud is {width} m wide and 12 m high, and it contains {concentration} mg/m³ of dust. How much dust leaves the pile in that time?",
      inputs: {concentration: 1.5, width: 80, height: 12, wind: 6, hours: 48},
      output: "dustMass",
      vary: {concentration: [0.5, 3, 0.1], width: [40, 120, 10], wind: [4, 9, 1], hours: [12, 72, 12]},
      hint: "One hour is 3,600 seconds, and one tonne is a million grams.",
    },
  ],
  "pile-fines": [
    {
      question:
        "A coal pile has a surface of {area} m² and a bulk density of 0.9 t/m³. In its top 0.05 m, the share of fine grains has fallen from {finesBefore} % to {finesAfter} %. How much coal has the wind removed?",
      inputs: {area: 20000, layer: 0.05, density: 0.9, finesBefore: 10, finesAfter: 6},
      output: "erodedMass",
      vary: {area: [5000, 40000, 1000], finesBefore: [9, 14, 1], finesAfter: [4, 8, 1]},
      hint: "First find the mass of the top layer.",
    },
    {
      question:
        "A coal pile has a surface of {area} m² and a bulk density of 0.9 t/m³. In its top 0.05 m, the share of fine grains has fallen from {finesBefore} % to {finesAfter} %. How much dust has gone into the air?",
      inputs: {area: 20000, layer: 0.05, density: 0.9, finesBefore: 10, finesAfter: 6},
      output: "dustMass",
      vary: {area: [5000, 40000, 1000], finesBefore: [9, 14, 1], finesAfter: [4, 8, 1]},
      hint: "By equation 3.7, one tenth of the eroded coal stays in the air.",
    },
  ],
};
