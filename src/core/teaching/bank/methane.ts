import type {Exercise} from "../exercise.js";

export const METHANE: Readonly<Record<string, readonly Exercise[]>> = {
  methane: [
    {
      question:
        "An underground mine is {depth} m deep and produces {underground} t of coal. How much methane does it emit, during and after mining?",
      inputs: {underground: 1e6, depth: 300},
      output: "ch4",
      vary: {underground: [5e5, 4e6, 25000], depth: [130, 630, 100]},
      hint: "Add the average factors for mining and for post-mining. Then convert the cubic metres to tonnes.",
    },
    {
      question:
        "An underground mine is 500 m deep and produces {underground} t of coal. It captures {capture} % of the methane that mining releases, and sends all the captured gas to a flare. How much CO₂ does the flare emit?",
      inputs: {underground: 1e6, depth: 500, capture: 50, flared: 100},
      output: "co2",
      vary: {underground: [5e5, 4e6, 25000], capture: [35, 70, 5]},
      hint: "The gas that leaves the coal after mining cannot be captured. The flare burns 98 % of the gas that it receives.",
    },
  ],
  "gas-content": [
    {
      question:
        "An underground mine produces {underground} t of bituminous coal from a depth of {depth} m. How much methane does it release?",
      inputs: {underground: 2e6, depth: 339},
      output: "ch4",
      vary: {underground: [5e5, 4e6, 25000], depth: [200, 800, 50]},
      hint: "When the depth equals L, the gas content of the seam is half of V.",
    },
    {
      question:
        "A surface mine produces {surface} t of lignite from under {overburden} m of overburden. How much methane does it release?",
      inputs: {surface: 1e7, overburden: 65, rank: "subbituminous"},
      output: "ch4",
      vary: {surface: [4e6, 2e7, 1e6], overburden: [30, 90, 5]},
      hint: "The fraction 65 / (585 + 65) is one tenth. For a surface mine, k is 1.5.",
    },
  ],
  "kz-underground": [
    {
      question: "The Lenin mine in Kazakhstan produces {coal} t of coal. How much methane does the mining release?",
      inputs: {mine: "lenin", coal: 2e6},
      output: "ch4",
      vary: {coal: [5e5, 2.5e6, 10000]},
      hint: "Use the default value in Table 2, and the density of methane that the regulation gives.",
    },
    {
      question:
        "A mine in the Karaganda basin sends {flaredVolume} thousand m³ of methane to a flare. How much CO₂ does the flare emit?",
      inputs: {flaredVolume: 5000},
      output: "co2",
      vary: {flaredVolume: [2000, 9000, 50]},
      hint: "Use equation 7. At a density of 0.72 kg/m³, one thousand m³ of methane weighs 0.72 t.",
    },
  ],
  "vented-gas": [
    {
      question:
        "A mine shaft releases {volume} thousand m³ of air, measured at 20 °C. The air contains {ch4Share} % methane. What is the mass of this methane?",
      inputs: {volume: 1e5, ch4Share: 0.5},
      output: "ch4",
      vary: {volume: [1e5, 2e6, 50000], ch4Share: [0.2, 0.7, 0.1]},
      hint: "Enter the share of methane as 0.5, because the equation already divides by 100.",
    },
    {
      question:
        "A mine shaft releases {volume} thousand m³ of air, measured at 0 °C. The air contains {co2Share} % CO₂. What is the mass of this CO₂?",
      inputs: {volume: 1e5, co2Share: 0.2, temperature: 0},
      output: "co2",
      vary: {volume: [1e5, 2e6, 50000], co2Share: [0.1, 0.4, 0.1]},
      hint: "Take the density of CO₂ from the column for 0 °C.",
    },
  ],
  "ru-methane": [
    {
      question:
        "A surface mine produces {surface} t of coal from under 40 m of overburden. How much methane does it emit?",
      inputs: {surface: 4e6, overburden: 40},
      output: "ch4",
      vary: {surface: [2e6, 9e6, 50000]},
      hint: "At this depth, equation 3 uses the average factor for surface mining.",
    },
    {
      question:
        "An underground mine in the Kuzbass produces {underground} t of coal. It already measures the gas that it vents. How much methane must it add to its report for the time after mining?",
      inputs: {underground: 3e6, measured: true},
      output: "ch4",
      vary: {underground: [5e5, 4e6, 25000]},
      hint: "You need only equation 2, which covers post-mining emissions.",
    },
  ],
  "closed-mine": [
    {
      question:
        "A mine of bituminous coal closed {years} years ago. Just before it closed, it emitted {flow} m³ of methane a year. How much methane does it emit this year?",
      inputs: {flow: 1.3e6, years: 10},
      output: "ch4",
      vary: {flow: [1e6, 9e6, 1e5], years: [3, 30, 1]},
      hint: "First find the share of the flow that is left. It is 38.2 to the power of −0.42.",
    },
    {
      question:
        "A mine of sub-bituminous coal closed {years} years ago. What percentage of its methane flow at closure does it still emit?",
      inputs: {rank: "subbituminous", years: 20},
      output: "remaining",
      vary: {years: [2, 51.5, 0.5]},
      hint: "Because b is −1, the share that is left is 1 / (1 + aT).",
    },
  ],
};
