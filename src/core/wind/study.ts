// A weather file's model has several results, by different methods. A study is of one, and carries only what concerns it.
import type {Note} from "../model/caution.js";
import {SOURCES, type Source} from "../model/sources.js";
import type {Model} from "../model/model.js";
import {recordSubject} from "./record-inputs.js";
import {onRecord} from "./record-models.js";
import type {Weather} from "./simulation.js";
import type {Study} from "../analysis/study.js";

/** The results that a caution is about, by its topic, its input or its code. Any other is about them all. */
const RESULTS_OF: Readonly<Record<string, readonly string[]>> = {
  meanWind: ["atMeanWind"],
  "exceeds-surface-layer": ["atMeanWind"],
  "calm-mean-wind": ["atMeanWind", "hourly"],
  "limited-by-layer": ["hourly"],
  "strong-hours": ["hourly"],
  "hourly-moisture-table": ["hourly"],
  "assumed-gust-factor": ["erosion"],
};

function isAbout(output: string, {code, values}: Note): boolean {
  return [values.topic, values.input, code].every((key) => RESULTS_OF[String(key)]?.includes(output) ?? true);
}

/** The study, with its model running on this weather. */
export function onWeather(study: Study, weather: Weather): Study {
  const model = onRecord(study.model, weather, study.values);
  const notes: Model["notes"] = (...given) =>
    model.notes!(...given).filter((note) => note && isAbout(study.output, note));
  return {...study, model: {...model, notes}};
}

/** The document that gives the method of a study's result. */
export const methodSource = (model: Model, output: string): Source =>
  recordSubject(model.id) && output === "erosion" ? SOURCES.ap42Wind : model.sources[0]!;
