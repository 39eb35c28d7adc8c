import {expect, test} from "vitest";
import {readAnswers, writeAnswers} from "../../../src/io/wind/answers.js";

test("answers survive a link, whatever a sheet or a column is called", () => {
  const map = [{column: "Ветер, м/с = 100%2C", role: "speed", unit: "km/h"}];
  const answers = {sheet: "a,b=c", dates: "dmy", missing: "-99", map, skipBad: true};
  expect(readAnswers(writeAnswers(answers))).toEqual(answers);
});

test.each(["colour=red", "map=2=pace", "dates=ymd"])("%s is refused", (line) => {
  expect(() => readAnswers(line)).toThrow("is not a valid setting");
});
