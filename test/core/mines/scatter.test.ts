import {expect, test} from "vitest";
import {methane} from "../../../src/core/methods/ipcc/methane.js";
import {KNOWN_MINE_SPREADS} from "../../../src/core/mines/trials.js";

test("the methane model quotes the scatter that is measured on the mines", () =>
  expect(methane.ownError).toContain(`${KNOWN_MINE_SPREADS.underground.range.join(" and ")} times`));
