import {expect, test} from "vitest";
import {seamContent} from "../../../../src/core/methods/gem/content.js";
import {published} from "../../../../src/core/model/factor.js";
import {run} from "../../../../src/core/run.js";
import {expectClose, expectPrinted} from "../../../support/numbers.js";

const millionCubicMetres = (inputs) => (run("gas-content", inputs).outputs.ch4 as number) / 670;

test("the tracker's own estimates", () => {
  expectPrinted(seamContent("bituminous", 465, published), "13.4");
  expectClose(millionCubicMetres({underground: 4.6e6, depth: 600}), 108.9, 0.01);
  expectClose(millionCubicMetres({surface: 32.5e6, overburden: 60}), 170.6, 0.01);
});

test("each rank holds half of its most at its own depth", () => {
  const halves = Object.entries({anthracite: 194, bituminous: 339, subbituminous: 585});
  expect(halves.map(([rank, depth]) => seamContent(rank as never, depth, published).toFixed(2))).toEqual([
    "16.80",
    "11.55",
    "4.90",
  ]);
});
