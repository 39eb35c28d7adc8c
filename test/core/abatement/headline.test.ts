import {expect, test} from "vitest";
import {headlineText} from "../../../src/core/abatement/headline.js";
import {paragraphOf} from "../../../src/core/abatement/paragraph.js";
import {assessed} from "../../support/abatement.js";

const said = (raw) => headlineText(assessed(raw)).replace(/\s/g, " ");

test.each([
  [{country: "AAA"}, /30 % by 2030, .*\$.* at US costs\.$/],
  [{country: "AAA", since: 2020, costs: "india"}, /30 % between 2020 and 2030, .* at Indian costs\.$/],
  // The low end is 25 × −86,863.5 and the high end 25 × 628,350 dollars.
  [{country: "AAA"}, /for anything from a gain of \$2\.2 million to a cost of \$16 million a year/],
  [{country: "AAA", by: 2028}, /miss .* 2028\.$/],
  [{country: "AAA", trend: 5}, /miss .* 2030\.$/],
  // 410 kt is already 18 % below the 500 kt of 2020.
  [{country: "AAA", since: 2020, target: 10}, /already/],
  [{country: "AAA", since: 2020, target: 99}, /cannot .* 99 %.* below the 2020 level\.$/],
  [{costs: "own"}, /made-up/],
  // 90 % of 10 ha at 4.1 t each, with no published cost.
  [{pollutant: "dust", distance: 0, handled: 0, target: 80}, /36\.9 t .* 90 %\.$/],
  [{underground: 0}, /no emission/],
])("the headline of %o", (raw, expected) => {
  expect(said(raw)).toMatch(expected);
});

test.each([{country: "AAA"}, {}, {pollutant: "dust"}, {country: "AAA", pollutant: "dust"}, {shown: "b"}])(
  "the methods paragraph of %o is short enough for a paper",
  (raw) => {
    const words = paragraphOf(assessed(raw)).join(" ").split(" ");
    expect(words.length).toBeLessThan(125);
    expect(words.length).toBeGreaterThan(50);
  },
);
