import {measureCost} from "../methods/cost/measure-cost.js";
import {gasContent} from "../methods/gem/gas-content.js";
import {methane} from "../methods/ipcc/methane.js";
import {pile} from "../methods/pile/erosion.js";
import {number} from "../model/input.js";
import type {Lesson} from "./lesson.js";

const slider = (label: string, unit: string, start: number, range: [number, number], step: number) =>
  number({label, unit, default: start, limits: range, slider: range, step});

const PLANT = {baseline: 5000, efficiency: 95, lifetime: 15, discountRate: 8};

export const LESSONS: readonly Lesson[] = [
  {
    id: "age",
    topic: "Age",
    title: "Does the age of a pile matter?",
    question:
      "A coal pile stands untouched in a steady wind. How much dust does it emit on one day three months later, compared with its first day?",
    guesses: ["About as much", "About half as much", "About a twentieth as much"],
    rightGuess: 2,
    model: pile,
    output: "dustRate",
    slider: slider("Age of the pile", "months", 0, [0, 4], 0.1),
    goal: 3,
    cases: [
      {
        label: "Dust",
        sentence: ["The pile emits", "of dust."],
        inputs: (age) => ({age, wind: 5, moisture: 10, area: 1e4}),
      },
    ],
    chart: {
      title: "How the dust changes as a pile ages",
      subtitle: "The pile has 10,000 m² of surface and 10 % moisture, and the wind is 5 m/s.",
      quantity: "Dust",
    },
    explanation: [
      "The wind can lift only fine grains. When it has removed them from the surface, the larger lumps protect the coal below. Digging into an old pile uncovers fine grains, so the dust returns.",
      "The method multiplies the erosion of a fresh pile by an ageing factor, K₄. This factor falls from 1 to 0.05 in 2.5 months, and then stays at 0.05. Most of the eroded coal lands nearby. Only one tenth of it stays in the air as dust.",
    ],
    check: {
      question:
        "In a wind of 5 m/s, a fresh pile with 10 % moisture loses 0.002 g of coal per second from each m². Another pile of the same coal has a surface of {area} m² and is {age} months old. How much dust does it put into the air each second?",
      inputs: {wind: 5, moisture: 10, area: 30000, age: 6},
      output: "dustRate",
      vary: {area: [12000, 60000, 1000], age: [3, 9, 1]},
      hint: "Multiply the loss from one m² by the area, by K₄, and by the share that stays in the air.",
    },
    onward: {label: "Explore a coal pile", page: "pile"},
  },
  {
    id: "wind",
    topic: "Wind",
    title: "Why do a few windy hours matter most?",
    question: "The wind over a fresh coal pile doubles from 5 to 10 m/s. How much dust does the pile emit now?",
    guesses: ["Twice as much", "About ten times as much", "Hundreds of times as much"],
    rightGuess: 2,
    model: pile,
    output: "dustRate",
    slider: slider("Wind speed", "m/s", 5, [5, 10], 0.1),
    goal: 10,
    cases: [
      {
        label: "Dust",
        sentence: ["The pile emits", "of dust."],
        inputs: (wind) => ({wind, age: 0, moisture: 10, area: 1e4}),
      },
    ],
    chart: {
      title: "How the dust changes as the wind rises",
      subtitle: "The pile is fresh, with 10,000 m² of surface and 10 % moisture.",
      quantity: "Dust",
    },
    explanation: [
      "A stronger wind lifts more grains and larger grains. The erosion of dry coal from each m², called m°, becomes 59 times as large. Moisture also holds the grains less well in a strong wind, so the moisture factor, K₃, becomes nearly 9 times as large. The erosion of the pile is m° × area × K₃, so the two effects multiply.",
      "One hour at 10 m/s therefore gives as much dust as three weeks at 5 m/s. A mean wind speed hides these windy hours. Such a high rate cannot last, because the wind would remove the loose top 10 mm of the pile in a few hours.",
    ],
    check: {
      question:
        "In a wind of 7 m/s, m° is 0.93 g per second from each m². For coal with 10 % moisture, K₃ is 0.1. One tenth of the eroded coal stays in the air. How much dust does a fresh pile of {area} m² put into the air each second?",
      inputs: {wind: 7, moisture: 10, area: 5000, age: 0},
      output: "dustRate",
      vary: {area: [2000, 15000, 100]},
      hint: "Multiply m°, the area and K₃ to get the erosion. Then take one tenth of it.",
    },
    onward: {label: "Try a year of changing wind", page: "pile", query: "climate=weibull"},
  },
  {
    id: "depth",
    topic: "Depth",
    title: "Why does a deep mine give more methane?",
    question:
      "Two mines produce the same amount of the same coal. One is 300 m deep, and the other is 600 m deep. How much methane does the deeper mine release?",
    guesses: ["The same amount", "About a third more", "Twice as much"],
    rightGuess: 1,
    model: gasContent,
    output: "ch4",
    slider: slider("Depth of the mine", "m", 300, [0, 800], 10),
    goal: 600,
    cases: [
      {
        label: "Methane a year",
        sentence: ["The mine releases", "of methane a year."],
        inputs: (depth) => ({depth, underground: 1e6}),
      },
    ],
    chart: {
      title: "How the methane changes with depth",
      subtitle: "The mine produces 1,000,000 t of bituminous coal a year.",
      quantity: "Methane",
    },
    explanation: [
      "Coal is full of tiny pores. Pressure holds methane on the walls of these pores, and mining releases it. The pressure rises with depth, so deep coal holds more gas. But the walls gradually fill up, so each extra metre adds less.",
      "To estimate the methane, multiply the tonnes of coal by the gas in one tonne. Then multiply by k = 1.6, because the nearby coal seams also release gas. One cubic metre of methane weighs 0.67 kg.",
    ],
    check: {
      question:
        "At a depth of 339 m, one tonne of bituminous coal holds 11.55 m³ of methane. A mine produces {underground} t of this coal. How many tonnes of methane does it release?",
      inputs: {underground: 5e5, depth: 339},
      output: "ch4",
      vary: {underground: [5e5, 4e6, 25000]},
      stated: {G_u: "the gas in one tonne of coal (m³/t)"},
      hint: "First find the cubic metres of methane, and remember k. Then convert them to kilograms, and the kilograms to tonnes.",
    },
    onward: {label: "Explore the methane of one mine", page: "methane"},
  },
  {
    id: "flare",
    topic: "Flaring",
    title: "Can burning gas help the climate?",
    question:
      "A mine captures half of the methane that mining releases. It burns this gas in a flare, which produces CO₂. What happens to the mine's effect on the climate?",
    guesses: ["It rises", "It falls by more than a third", "It falls to zero"],
    rightGuess: 1,
    model: methane,
    output: "co2e",
    slider: slider("Captured gas that is flared", "%", 0, [0, 100], 5),
    goal: 100,
    cases: [
      {
        label: "CO₂ equivalent a year",
        sentence: ["The mine warms the climate as much as", "of CO₂ a year."],
        inputs: (flared) => ({flared, underground: 1e6, depth: 500, capture: 50, gwp: 28}),
      },
    ],
    chart: {
      title: "How the warming effect changes as more gas is flared",
      subtitle:
        "The mine is 500 m deep and produces 1,000,000 t of coal a year. A tonne of methane counts as 28 t of CO₂.",
      quantity: "CO₂ equivalent",
    },
    explanation: [
      "Over a century, one tonne of methane warms the climate as much as 28 t of CO₂. This amount is called its CO₂ equivalent (CO₂e). When the same tonne is burnt, it becomes only 2.75 t of CO₂. A flare burns 98 % of the gas that it receives.",
      "Capturing the gas does not help unless the gas is then burnt. The methane that is not captured still escapes. Most of it leaves in the ventilation air, where it is too diluted to burn in a flare.",
    ],
    check: {
      question:
        "A mine produces {underground} t of coal. Each tonne releases 25 m³ of methane, which weighs 0.67 kg/m³. The mine captures {capture} % of this methane and sends it all to a flare. How many tonnes of methane does the flare burn?",
      inputs: {underground: 2e6, depth: 500, capture: 40, flared: 100},
      output: "burnt",
      vary: {underground: [5e5, 4e6, 1e5], capture: [35, 70, 5]},
      hint: "First find the tonnes of methane that are released. Then take the share that is captured, and the share that the flare burns.",
    },
    onward: {label: "Explore capturing and flaring methane", page: "methane"},
  },
  {
    id: "cost",
    topic: "Costs",
    title: "Which measure should come first?",
    question:
      "A flare costs $2.5 million. A gas engine costs $6 million and burns the same amount of methane, but it earns money from the gas. If the gas is worth $150 a tonne, which is the cheaper way to avoid a tonne of methane?",
    guesses: ["The flare", "The engine", "They cost about the same"],
    rightGuess: 1,
    model: measureCost,
    output: "costPerTonne",
    slider: slider("Value of the gas", "$/t", 0, [0, 200], 5),
    goal: 150,
    cases: [
      {
        label: "Flare",
        sentence: ["The flare costs", "per tonne."],
        inputs: () => ({...PLANT, capital: 2.5e6, running: 2e5}),
      },
      {
        label: "Engine",
        sentence: ["The engine costs", "per tonne."],
        inputs: (price) => ({...PLANT, capital: 6e6, running: 3e5, revenue: 4750 * price}),
      },
    ],
    chart: {
      title: "The cost of avoiding one tonne of methane",
      subtitle: "The costs are examples. Each measure avoids 4,750 t a year for 15 years, at a discount rate of 8 %.",
      quantity: "Cost",
    },
    explanation: [
      "Compare measures by the cost of each tonne that they avoid, and not by their purchase price. Spread the purchase price over the years of use, add the yearly running cost, and subtract any income. Then divide by the tonnes avoided each year.",
      "Here the engine is cheaper when the gas is worth more than about $110 a tonne. If nobody buys the gas, the flare is cheaper. To reach a target, start with the cheapest measure, and add others until the target is met.",
    ],
    check: {
      question:
        "A gas engine costs ${capital} and lasts ten years. Each year it costs ${running} to run and earns ${revenue}. It avoids 95 % of a methane emission of {baseline} t a year. If no interest is paid, what does it cost to avoid one tonne?",
      inputs: {baseline: 4000, efficiency: 95, capital: 5e6, running: 3e5, revenue: 42e4, discountRate: 0},
      output: "costPerTonne",
      vary: {
        capital: [4e6, 7e6, 25e4],
        running: [2e5, 4e5, 5e4],
        revenue: [3e5, 5e5, 2e4],
        baseline: [3000, 5000, 500],
      },
      hint: "Count one tenth of the purchase price in each year.",
    },
    onward: {label: "Rank the measures for a mine or a country", page: "abatement"},
  },
];
