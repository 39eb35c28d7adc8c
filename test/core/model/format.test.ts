import {expect, test} from "vitest";
import {formatInterval, formatQuantity} from "../../../src/core/model/format.js";
import {writeCsv} from "../../../src/io/csv.js";

test.each([
  [13_735, "t", "13.7 kt"],
  [999.7, "t", "1 kt"],
  [0.3914, "t/yr", "391 kg/yr"],
  [0, "t", "0 t"],
  [-2500, "t", "−2.5 kt"],
  [1234, "g/s", "1,230 g/s"],
  [2.5e-7, "", "2.5×10⁻⁷"],
  ["NE", "t", "NE"],
])("%s %s reads %s", (value, unit, text) => expect(formatQuantity(value, unit).replace("\u00a0", " ")).toBe(text));

test("CSV keeps text as text and missing as empty", () => {
  expect(writeCsv([["=1+1", 'a "b", c', -1, null, 0.1 + 0.2, "NE"]])).toBe(`'=1+1,"a ""b"", c",-1,,0.3,NE\n`);
});

test.each([
  [[472, 573], 519, "470–570 t"],
  [[41.4, 1880], 279, "41–1,900 t"],
  [[610, 2440], 1220, "0.61–2.4 kt"],
  [[11.02, 11.38], 11.2, "11–11.4 t"],
  [[1.04, 1.44], 1.42, "1.04–1.44 t"],
  [[-12.3, 45.6], 20, "−12 to 46 t"],
])("the interval %j about %d has its figure's unit, and no more digits than it needs", (range, figure, text) => {
  expect(formatInterval(range, "t", figure).replace("\u00a0", " ")).toBe(text);
});
