import {expect, test} from "vitest";
import {readStudy} from "../../../src/core/analysis/study.js";
import {evaluate} from "../../../src/core/model/model.js";
import {RECORD_MODELS} from "../../../src/core/wind/record-inputs.js";
import {readingsIn} from "../../../src/core/wind/record.js";
import {prepareReadings} from "../../../src/core/wind/simulation.js";
import {methodSource, onWeather} from "../../../src/core/wind/study.js";

// A steady gale with no gusts and no stated height, which strips the pile's surface.
const record = {
  times: Float64Array.from({length: 2000}, (_, i) => i * 3_600_000),
  speeds: new Float64Array(2000).fill(9),
  gusts: new Float64Array(2000).fill(NaN),
};
const weather = {prepared: prepareReadings(readingsIn(record)), height: null};

const OWN_CAUTIONS = {atMeanWind: "exceeds-surface-layer", hourly: "limited-by-layer", erosion: "assumed-gust-factor"};

test.each(Object.entries(OWN_CAUTIONS))("a study of %s has its own cautions and the file's", (output, own) => {
  const {model, values} = onWeather(readStudy(RECORD_MODELS.pile, {output}).study, weather);
  const codes = evaluate(model, values).notes.map(({code}) => code);
  expect(codes).toContain("assumed-height");
  expect(Object.values(OWN_CAUTIONS).filter((code) => codes.includes(code))).toEqual([own]);
});

test("a study credits the method of its result", () => {
  expect(methodSource(RECORD_MODELS.pile, "erosion").short).toContain("13.2.5");
  expect(methodSource(RECORD_MODELS.pile, "hourly").short).toContain("Russian");
});
