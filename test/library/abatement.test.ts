import {expect, test} from "vitest";
import {abatement} from "../../src/library/index.js";
import {codes, expectPrinted} from "../support/numbers.js";

test("Kazakhstan's 30 % costs from $2.1 million to $13.4 million, and says what each end assumes", async () => {
  const plan = await abatement({country: "KAZ", target: 30});
  expectPrinted(plan.costLow / 1e6, "2.1");
  expectPrinted(plan.costHigh / 1e6, "13.4");
  expect(plan.rangeNames.cost).not.toMatch(/80|percentile/);
  expect(plan.notes.find(({code}) => code === "cost-span").message).toMatch(
    /lower cost.*act first.*higher cost.*average/,
  );
});

test("India takes India's costs, also when it is compared, unless others are asked for", async () => {
  const plan = await abatement({country: "POL", compare: "IND"});
  expect([plan.costBook, plan.compared[0].costBook]).toEqual(["us", "india"]);
  expect(await abatement({country: "IND", costs: "us"})).toMatchObject({costBook: "us"});
});

test("a plan cites the sources that it uses, and no others", async () => {
  const cited = async (inputs) => (await abatement(inputs)).sources.join("\n");
  expect(await cited({country: "POL"})).toMatch(/unofficial export[^]*US EPA/);
  expect(await cited({country: "POL", estimate: "tier1"})).not.toContain("UNFCCC");
  expect(await cited({shown: "a", a: "leaks"})).not.toContain("US EPA");
  expect(codes(await abatement({}))).not.toContain("cost-span");
});
