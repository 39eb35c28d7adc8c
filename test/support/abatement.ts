import {assess} from "../../src/core/abatement/assessment.js";
import {abatementForm} from "../../src/core/abatement/inputs.js";
import {requireScenario} from "../../src/core/model/scenario.js";

const start = (underground, surface, closed, before) => ({
  underground,
  surface,
  closed,
  sources: [],
  history: [
    [2020, before],
    [2023, underground + surface + closed],
  ],
});

// A made-up country: 100 Mt, half from mines of average depth and half from average pits.
const half = {low: 0, average: 0.5, high: 0};
export const COUNTRY = {
  code: "AAA",
  name: "Aland",
  mix: {underground: half, surface: half},
  mixAssumed: false,
  year: 2023,
  mt: 100,
  starts: {
    calibrated: start(300, 100, 10, 500),
    tier1: start(686.75, 43.55, null, 800),
    fitted: start(365, 47, null, 450),
    iea: {...start(650, 50, null, 0), history: [[2023, 700]]},
  },
  best: "calibrated",
  reported: 2021,
  spreads: {count: 50, fitted: [0.2, 3], tier1: [0.1, 2]},
  dataset: {kind: "full", latestYear: 2023, reportsAsOf: "October 2025", unofficialReports: true},
  caveats: [],
};

/** Only pits, and no report. */
export const PITS = {
  ...COUNTRY,
  code: "BBB",
  name: "Borduria",
  mix: {underground: {...half, average: 0}, surface: {...half, average: 1}},
  starts: {tier1: start(0, 87.1, null, 80), fitted: start(0, 94, null, 90)},
  best: "fitted",
  reported: null,
};

export const form = abatementForm([COUNTRY, PITS]);
export const assessed = (raw) => assess(requireScenario(form, raw), [COUNTRY, PITS]);
