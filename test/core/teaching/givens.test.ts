import {expect, test} from "vitest";
import {MODELS} from "../../../src/core/methods/registry.js";
import {formatTerm, symbolic} from "../../../src/core/model/steps.js";
import {calculate, isOperation, parse} from "../../../src/core/teaching/expression.js";
import {givensOf} from "../../../src/core/teaching/givens.js";
import {MOST_STUDENTS} from "../../../src/core/teaching/variant.js";
import {sheetOf} from "../../../src/core/teaching/worksheet.js";

const numbersIn = (text) => text.match(/\d[\d,]*(\.\d+)?/g).map((digits) => Number(digits.replaceAll(",", "")));
const asPrinted = (term) => numbersIn(formatTerm(term))[0];
const near = (a, b) => Math.abs(a - b) <= 2e-4 * Math.abs(b);

/** The dust before control at a surface mine, which the two questions describe in words. */
function dustBeforeControl(question) {
  if (question.includes("holes")) {
    const [holes, perHole, , , distance, perKm] = numbersIn(question);
    return [(holes * perHole) / 1000, (distance * perKm) / 1000];
  }
  const [coal, load, empty, trip, perKm, , divisor, power, shortTon] = numbersIn(question);
  return [((coal / load) * trip * perKm * ((empty + load / 2) / shortTon / divisor) ** power) / 1e6];
}

/** Answers a question as a student would, with only the numbers on the sheet. */
function answerFromSheet(solution) {
  const {model, question} = solution;
  const inQuestion = numbersIn(question).flatMap((number) => [number, number / 100]);
  if (model.id === "surface-mine") inQuestion.push(...dustBeforeControl(question));
  const results = [];
  for (const {step, constants, meanings} of givensOf(solution)) {
    const lookUp = (term) => {
      if (typeof term === "number" || isOperation(term)) return term;
      const named = ({symbol}) => symbol === term.symbol;
      const known = [...results, ...constants.filter(named).map(asPrinted)];
      if (meanings.some(named)) known.push(...inQuestion);
      const found = known.find((number) => near(number, term.value));
      if (found === undefined) throw new Error(`The sheet does not give ${term.symbol} for: ${question}`);
      return found;
    };
    results.push(step.formula ? calculate(parse(step.formula), lookUp) : asPrinted(step.result));
  }
  return results.at(-1);
}

test.each(["course", ...MODELS.map(({id}) => id)])("%s can be answered from the worksheet alone", (topic) => {
  for (let student = 1; student <= MOST_STUDENTS; student++) {
    for (const solution of sheetOf(topic, "2b", student)) {
      expect(answerFromSheet(solution) / solution.answer, solution.question).toBeCloseTo(1, 3);
      // The last line is an equation to solve, and never the answer itself.
      expect(givensOf(solution).at(-1).step.formula).toBeDefined();
    }
  }
});

test("the lesson on depth prints k and the density, and leaves the tonnage to the question", () => {
  const [given, ...others] = givensOf(sheetOf("course", "2b", 7)[2]);
  expect(others).toEqual([]);
  expect(symbolic(given.step.formula)).toBe("Q × G_u × k × ρ / 1000");
  expect(given.constants.map(({value}) => value)).toEqual([1.6, 0.67]);
  expect(given.meanings.map(({symbol}) => symbol)).toEqual(["Q", "G_u"]);
});
