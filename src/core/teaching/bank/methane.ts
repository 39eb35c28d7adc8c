import type {Exercise} from "../exercise.js";

export const METHANE: Readonly<Record<string, readonly Exercise[]>> = {
  methane: [
    {
      question: "A mine {depth} m deep produces {underground} t. How much methane does it emit, post-mining included?",
      inputs: {underground: 1e6, depth: 300},
      output: "ch4",
      vary: {underground: [5e5, 4e6, 25000], depth: [130, 630, 100]},
      hint: "Add the two average factors, then turn cubic metres into tonnes.",
    },
    {
      question:
        "A mine 500 m deep produces {underground} t. It captures {capture} % of the mining gas and flares all of that. How much CO₂ does the flare make?",
      inputs: {underground: 1e6, depth: 500, capture: 50, flared: 100},
      output: "co2",
      vary: {underground: [5e5, 4e6, 25000], capture: [35, 70, 5]},
      hint: "Post-mining gas cannot be drained, and the flare burns 98 %.",
    },
  ],
  "gas-content": [
    {
      question:
        "A mine takes {underground} t of bituminous coal from a depth of {depth} m. How much methane does it release?",
      inputs: {underground: 2e6, depth: 339},
      output: "ch4",
      vary: {underground: [5e5, 4e6, 25000], depth: [200, 800, 50]},
      hint: "At a depth of L, the seam holds half of V.",
    },
    {
      question:
        "A pit takes {surface} t of lignite from under {overburden} m of overburden. How much methane does it release?",
      inputs: {surface: 1e7, overburden: 65, rank: "subbituminous"},
      output: "ch4",
      vary: {surface: [4e6, 2e7, 1e6], overburden: [30, 90, 5]},
      hint: "65 / (585 + 65) is a tenth, and k is 1.5 at the surface.",
    },
  ],
  "kz-underground": [
    {
      question: "The Lenin mine produces {coal} t. How much methane does mining release?",
      inputs: {mine: "lenin", coal: 2e6},
      output: "ch4",
      vary: {coal: [5e5, 2.5e6, 10000]},
      hint: "Take the default column of Table 2, and the regulation's own density.",
    },
    {
      question: "A Karaganda mine flares {flaredVolume} thousand m³ of methane. How much CO₂ does that make?",
      inputs: {flaredVolume: 5000},
      output: "co2",
      vary: {flaredVolume: [2000, 9000, 50]},
      hint: "Use equation 7. A thousand m³ at 0.72 kg/m³ weighs 0.72 t.",
    },
  ],
  "vented-gas": [
    {
      question:
        "A shaft vents {volume} thousand m³ of air with {ch4Share} % methane, stated at 20 °C. How much methane is that?",
      inputs: {volume: 1e5, ch4Share: 0.5},
      output: "ch4",
      vary: {volume: [1e5, 2e6, 50000], ch4Share: [0.2, 0.7, 0.1]},
      hint: "The share enters as 0.5, because the equation divides by 100 itself.",
    },
    {
      question:
        "A shaft vents {volume} thousand m³ of air with {co2Share} % CO₂, stated at 0 °C. How much CO₂ is that?",
      inputs: {volume: 1e5, co2Share: 0.2, temperature: 0},
      output: "co2",
      vary: {volume: [1e5, 2e6, 50000], co2Share: [0.1, 0.4, 0.1]},
      hint: "Take the density of CO₂ from the 0 °C column.",
    },
  ],
  "ru-methane": [
    {
      question: "An open pit under 40 m of overburden produces {surface} t. How much methane does it emit?",
      inputs: {surface: 4e6, overburden: 40},
      output: "ch4",
      vary: {surface: [2e6, 9e6, 50000]},
      hint: "Equation 3 takes the average class of surface mining.",
    },
    {
      question:
        "A Kuzbass underground mine measures its vented gas, and produces {underground} t. How much post-mining methane must it add?",
      inputs: {underground: 3e6, measured: true},
      output: "ch4",
      vary: {underground: [5e5, 4e6, 25000]},
      hint: "Only equation 2 applies.",
    },
  ],
  "closed-mine": [
    {
      question:
        "A bituminous mine gave off {flow} m³ a year until it closed {years} years ago. How much methane does it emit now?",
      inputs: {flow: 1.3e6, years: 10},
      output: "ch4",
      vary: {flow: [1e6, 9e6, 1e5], years: [3, 30, 1]},
      hint: "First find the share left: 38.2 to the power −0.42.",
    },
    {
      question: "What percentage of its last flow does a sub-bituminous mine emit after {years} years?",
      inputs: {rank: "subbituminous", years: 20},
      output: "remaining",
      vary: {years: [2, 51.5, 0.5]},
      hint: "With b = −1, the share is 1 / (1 + aT).",
    },
  ],
};
