import {emptyProject, type Project, type Source} from "./project.js";

const years = (
  sources: (year: number, output: number) => Omit<Source, "year">[],
  outputs: Record<number, number>,
): Source[] =>
  Object.entries(outputs).flatMap(([year, output]) =>
    sources(Number(year), output).map((source) => ({year: Number(year), ...source})),
  );

export const EXAMPLE: Project = {
  ...emptyProject("Made-up example"),
  note: "This company and all its figures are made up.",
  facilities: [
    {
      name: "North mine",
      type: "underground",
      production: {2022: 1.8e6, 2023: 1.9e6, 2024: 2.1e6},
      sources: years(
        (year, underground): Omit<Source, "year">[] => [
          {
            name: "Mine gas",
            model: "methane",
            inputs: {underground, depth: 450},
            ...(year === 2024 && {
              measure: {name: "Flare drainage gas", kind: "burnt", efficiency: 71.25, part: "drainage"},
            }),
          },
          {name: "Boiler house", model: "stationary-combustion", inputs: {amount: 9000}},
        ],
        {2022: 1.8e6, 2024: 2.1e6},
      ),
    },
    {
      name: "East pit",
      type: "pit",
      production: {},
      sources: years(
        (_, surface): Omit<Source, "year">[] => [
          {name: "Seam gas", model: "methane", inputs: {surface, overburden: 60}},
          {name: "Dust and organic gases", model: "emep-coal-tier2", inputs: {surface}},
          {name: "Trucks", model: "transport-fuel", inputs: {diesel: surface / 500}},
        ],
        {2022: 4e6, 2023: 4.4e6, 2024: 4.6e6},
      ),
    },
    {
      name: "Rail yard",
      type: "stockyard",
      production: {},
      sources: years(
        (year, handled): Omit<Source, "year">[] => [
          {
            name: "Piles and loading",
            model: "emep-coal-tier2",
            inputs: {uncontrolledArea: 6, handled},
            ...(year > 2022 && {measure: {name: "Water sprays on piles", kind: "dust", efficiency: 50, part: "piles"}}),
          },
        ],
        {2022: 5.8e6, 2023: 6.3e6, 2024: 6.7e6},
      ),
    },
  ],
};
