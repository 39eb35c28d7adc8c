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
    title: "Why does an old pile give less dust?",
    question:
      "A coal pile is left alone in a steady wind. After three months, how much dust does it give, next to its first day?",
    guesses: ["About as much", "About half", "About a twentieth"],
    rightGuess: 2,
    model: pile,
    output: "dustRate",
    slider: slider("Pile age", "months", 0, [0, 4], 0.1),
    goal: 3,
    cases: [{label: "Dust", inputs: (age) => ({age, wind: 5, moisture: 10, area: 1e4})}],
    chart: {title: "Dust as a pile ages", subtitle: "10,000 m² of coal with 10 % moisture, at 5 m/s", quantity: "Dust"},
    explanation: [
      "Wind lifts only fine grains. Once it has taken them, the lumps that remain shield the coal beneath. So digging into an old pile makes it young again.",
      "The method multiplies a fresh pile's erosion by an ageing factor, K₄. It falls from 1 to 0.05 in 2.5 months, and stays there. Most eroded coal lands nearby: only a tenth stays in the air as dust.",
    ],
    check: {
      question:
        "A fresh pile with 10 % moisture loses 0.002 g of coal a second from each m² at 5 m/s (in symbols, m° × K₃). This one has {area} m² and is {age} months old. How much dust goes into the air each second?",
      inputs: {wind: 5, moisture: 10, area: 30000, age: 6},
      output: "dustRate",
      vary: {area: [12000, 60000, 1000], age: [3, 9, 1]},
      hint: "Multiply by the area, by K₄, and by the share that stays in the air.",
    },
    onward: {label: "Explore a coal pile", page: "pile"},
  },
  {
    id: "wind",
    title: "Why do a few windy hours matter most?",
    question: "The wind on a fresh pile doubles, from 5 to 10 m/s. How much dust does it give then?",
    guesses: ["Twice as much", "About ten times as much", "Hundreds of times as much"],
    rightGuess: 2,
    model: pile,
    output: "dustRate",
    slider: slider("Wind", "m/s", 5, [5, 10], 0.1),
    goal: 10,
    cases: [{label: "Dust", inputs: (wind) => ({wind, age: 0, moisture: 10, area: 1e4})}],
    chart: {
      title: "Dust as the wind rises",
      subtitle: "A fresh pile of 10,000 m² with 10 % moisture",
      quantity: "Dust",
    },
    explanation: [
      "A stronger wind lifts more grains, and larger ones: dry coal's blow-off, m°, grows 59 times. Damp also holds them less well: the moisture factor, K₃, grows nearly 9 times. Erosion is m° × area × K₃, so the two multiply.",
      "One hour at 10 m/s thus gives as much as three weeks at 5 m/s, and a mean wind hides those hours. Such a rate cannot last: it would strip the loose top 10 mm in a few hours.",
    ],
    check: {
      question:
        "At 7 m/s, m° is 0.93 g a second from each m², and K₃ is 0.1 for 10 % moisture. How much dust goes into the air each second from a fresh pile of {area} m²?",
      inputs: {wind: 7, moisture: 10, area: 5000, age: 0},
      output: "dustRate",
      vary: {area: [2000, 15000, 100]},
      hint: "Multiply the three. A tenth of that stays in the air.",
    },
    onward: {label: "Try a year of changing wind", page: "pile", query: "climate=weibull"},
  },
  {
    id: "depth",
    title: "Why does a deep mine give more methane?",
    question:
      "Two mines dig the same amount of the same coal, one at 300 m and one at 600 m. How much more methane does the deeper one release?",
    guesses: ["None", "About a third more", "Twice as much"],
    rightGuess: 1,
    model: gasContent,
    output: "ch4",
    slider: slider("Mine depth", "m", 300, [0, 800], 10),
    goal: 600,
    cases: [{label: "Methane a year", inputs: (depth) => ({depth, underground: 1e6})}],
    chart: {title: "Methane as a mine deepens", subtitle: "1,000,000 t of bituminous coal a year", quantity: "Methane"},
    explanation: [
      "Pressure holds methane on the walls of the coal's pores, and mining lets it go. Pressure grows with depth, but the walls fill up, so each further metre adds less.",
      "To estimate it, multiply the tonnes mined by the gas in a tonne, and by k = 1.6 for the gas of the seams around. A cubic metre of methane weighs 0.67 kg.",
    ],
    check: {
      question:
        "At 339 m, bituminous coal holds 11.55 m³ of methane a tonne. How many tonnes of methane does mining {underground} t of it release?",
      inputs: {underground: 5e5, depth: 339},
      output: "ch4",
      vary: {underground: [5e5, 4e6, 25000]},
      hint: "Find the cubic metres, with k. Then turn them into kilograms, and into tonnes.",
    },
    onward: {label: "Explore one mine's methane", page: "methane"},
  },
  {
    id: "flare",
    title: "Can burning gas help the climate?",
    question:
      "A mine captures half of its mining gas. Burning that in a flare makes CO₂. What happens to the mine's warming effect?",
    guesses: ["It rises", "It falls by over a third", "It falls to nothing"],
    rightGuess: 1,
    model: methane,
    output: "co2e",
    slider: slider("Flared, of the captured gas", "%", 0, [0, 100], 5),
    goal: 100,
    cases: [{label: "CO₂e a year", inputs: (flared) => ({flared, underground: 1e6, depth: 500, capture: 50, gwp: 28})}],
    chart: {
      title: "Warming as more gas is flared",
      subtitle: "1,000,000 t a year from 500 m, at GWP 28",
      quantity: "CO₂e",
    },
    explanation: [
      "Over a century, a tonne of methane warms as much as 28 t of CO₂: its CO₂ equivalent, or CO₂e. Burnt, it becomes only 2.75 t of CO₂. A flare burns 98 % of the gas that it gets.",
      "Capture alone cuts nothing. And the gas that is not captured still escapes, most of it in the ventilation air, too thin for a flare.",
    ],
    check: {
      question:
        "Mining {underground} t releases 25 m³ of methane a tonne, at 0.67 kg/m³. The mine captures {capture} % and flares all of that. How many tonnes of methane are burnt?",
      inputs: {underground: 2e6, depth: 500, capture: 40, flared: 100},
      output: "burnt",
      vary: {underground: [5e5, 4e6, 1e5], capture: [35, 70, 5]},
      hint: "Find the tonnes released, then the share captured, then the share of that which burns.",
    },
    onward: {label: "Explore drainage and flaring", page: "methane"},
  },
  {
    id: "cost",
    title: "Which measure first?",
    question:
      "A flare costs $2.5 million. An engine costs $6 million and stops the same methane, but earns from it. If the gas is worth $150 a tonne, which stops a tonne more cheaply?",
    guesses: ["The flare", "The engine", "They cost about the same"],
    rightGuess: 1,
    model: measureCost,
    output: "costPerTonne",
    slider: slider("Value of the gas", "$/t", 0, [0, 200], 5),
    goal: 150,
    cases: [
      {label: "Flare", inputs: () => ({...PLANT, capital: 2.5e6, running: 2e5})},
      {label: "Engine", inputs: (price) => ({...PLANT, capital: 6e6, running: 3e5, revenue: 4750 * price})},
    ],
    chart: {
      title: "The cost of stopping a tonne of methane",
      subtitle: "Illustrative costs: 4,750 t a year, at 8 % over 15 years",
      quantity: "Cost",
    },
    explanation: [
      "Rank measures by what a tonne costs, not by their price. Spread the capital over the years, add the running cost, take off any revenue, and divide by the tonnes avoided each year.",
      "Here the engine wins once the gas is worth about $110 a tonne. With no buyer, the flare comes first. Take the cheapest tonnes first, and go on until the target is met.",
    ],
    check: {
      question:
        "An engine costs ${capital}, lasts ten years, costs ${running} a year to run and earns ${revenue} a year. It stops 95 % of {baseline} t of methane a year. With no interest, what does a tonne cost?",
      inputs: {baseline: 4000, efficiency: 95, capital: 5e6, running: 3e5, revenue: 42e4, discountRate: 0},
      output: "costPerTonne",
      vary: {
        capital: [4e6, 7e6, 25e4],
        running: [2e5, 4e5, 5e4],
        revenue: [3e5, 5e5, 2e4],
        baseline: [3000, 5000, 500],
      },
      hint: "A tenth of the capital falls in each year.",
    },
    onward: {label: "Rank the measures for a mine or a country", page: "abatement"},
  },
];
