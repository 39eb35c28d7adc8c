import {analyse} from "../core/analysis/findings.js";
import {readStudy, type Study} from "../core/analysis/study.js";
import {finish} from "../core/analysis/task.js";
import {InputError} from "../core/model/scenario.js";
import type {RunInputs} from "../core/run.js";
import {fileNameIn} from "../core/wind/file-name.js";
import {recordSubject} from "../core/wind/record-inputs.js";
import {studyModel} from "../core/wind/record-models.js";
import {onWeather} from "../core/wind/study.js";
import {readingsIn} from "../core/wind/record.js";
import {prepareReadings} from "../core/wind/simulation.js";
import {readAnswers} from "../io/wind/answers.js";
import {bytesOf, refusal, refuseOthers} from "./arguments.js";
import type {Bytes, SensitivityOptions} from "./types.js";

async function withWeather(study: Study, weather: Bytes | undefined): Promise<Study> {
  const {model} = study;
  if (!recordSubject(model.id)) {
    if (weather) throw refusal("weather", "can be given only for the models pile-record and drop-record");
    return study;
  }
  if (!weather)
    throw refusal(
      model.id,
      "needs a weather file. Give file=PATH on the command line, or the option weather in a program",
    );
  const [{readWind}, {checksumOf}] = await Promise.all([
    import("../io/wind/read.js"),
    import("../io/wind/checksum.js"),
  ]);
  const bytes = bytesOf(weather, "weather");
  const name = fileNameIn(study.values);
  const values = {...study.values, checksum: checksumOf(bytes)};
  if (name.checksum && name.checksum !== values.checksum)
    throw refusal("checksum", `is ${name.checksum}, but the checksum of this file is ${values.checksum}`);
  const {record} = await readWind(bytes, readAnswers(name.answers));
  const prepared = prepareReadings(readingsIn(record));
  return onWeather({...study, values}, {prepared, height: record.height});
}

export async function runStudy(
  id: string,
  inputs: RunInputs,
  options: SensitivityOptions,
  onProgress?: (share: number) => void,
) {
  const {output, seed, draws, exceed, published, weather, ...others} = options;
  refuseOthers(others);
  const settings = Object.entries({output, seed, draws, exceed, published}).filter(([, value]) => value !== undefined);
  const read = readStudy(studyModel(id), {...inputs, ...Object.fromEntries(settings)});
  if (read.problems.length) throw new InputError(read.problems);
  const study = await withWeather(read.study, weather);
  return {study, result: finish(analyse(study), onProgress)};
}
