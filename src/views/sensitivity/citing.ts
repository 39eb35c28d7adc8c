import type {Findings} from "../../core/analysis/findings.js";
import {studyParagraph} from "../../core/analysis/paragraph.js";
import {citableOf, type Citable} from "../../core/model/methods-text.js";
import {evaluate} from "../../core/model/model.js";
import {SOURCES} from "../../core/model/sources.js";
import {describeWeather} from "../../core/wind/description.js";
import {windMethod} from "../../core/wind/methods-text.js";
import {recordSubject} from "../../core/wind/record-inputs.js";
import {meanWindOf, studyModel} from "../../core/wind/record-models.js";
import type {Loaded} from "../wind/shelf.js";

const AP42_EROSION = "We estimated wind erosion with section 13.2.5 of the US EPA’s AP-42.";

/** The model's method, then the study's. Of the model's own paragraph, only the sentence that names it is wanted. */
export function citableStudy(findings: Findings, file?: Loaded): Citable {
  const {inputs, notes, output} = findings;
  const model = studyModel(findings.model);
  const subject = recordSubject(model.id);
  const study = studyParagraph(findings, model);
  if (!subject || !file) {
    const {method, sources} = citableOf(model, evaluate(model, inputs));
    return {method: [method[0]!, ...study], notes, sources};
  }
  const wind = describeWeather(file.name, file.summary);
  const {method, sources} = windMethod(subject, inputs, wind, meanWindOf(file, inputs));
  const rest = [`Wind speeds came from ${wind}.`, ...study];
  if (output === "erosion") return {method: [AP42_EROSION, ...rest], notes, sources: [SOURCES.ap42Wind]};
  const extension = output === "hourly" ? ["We extended the method hour by hour."] : [];
  // A study compares no methods, and needs AP-42's wind profile only to convert a height.
  const convertsHeight = notes.some(({code}) => code === "scaled-height");
  const used = sources.filter((source) => source !== SOURCES.emepCoal && source !== SOURCES.ap42Wind);
  return {
    method: [method[0]!, ...extension, ...rest],
    notes,
    sources: convertsHeight ? [...used, SOURCES.ap42Wind] : used,
  };
}
