import {expect, test} from "vitest";
import {markAnswer} from "../../../src/core/teaching/exercise.js";

test.each([
  ["13700", /^Right/],
  ["13,735", /^Right/],
  ["13 735,0", /^Right/],
  ["13.7", /1,000 times too small/],
  ["137350", /10 times too large/],
  ["15000", /^Not yet: that is too large/],
  ["0", /^Not yet: that is too small/],
  ["a lot", /^Type a number/],
])("“%s” for 13,735", (text, message) => expect(markAnswer(text, 13_735).message).toMatch(message));
