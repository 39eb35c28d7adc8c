import type {Findings} from "../../core/analysis/findings.js";
import {studyParagraph} from "../../core/analysis/paragraph.js";
import {citableOf, type Citable} from "../../core/model/methods-text.js";
import {evaluate} from "../../core/model/model.js";
import {describeWeather} from "../../core/wind/description.js";
import {windMethod} from "../../core/wind/methods-text.js";
import {recordSubject} from "../../core/wind/record-inputs.js";
import {meanWindOf, studyModel} from "../../core/wind/record-models.js";
import type {Loaded} from "../wind/shelf.js";

/** The model's method, then the study's. Of the model's own paragraph, only the sentence that names it is wanted. */
export function citableStudy(findings: Findings, file?: Loaded): Citable {
  const {inputs, notes} = findings;
  const model = studyModel(findings.model);
  const subject = recordSubject(model.id);
  const study = studyParagraph(findings, model);
  if (!subject || !file) {
    const {method, sources} = citableOf(model, evaluate(model, inputs));
    return {method: [method[0]!, ...study], notes, sources};
  }
  const wind = describeWeather(file.name, file.summary);
  const {method, sources} = windMethod(subject, inputs, wind, meanWindOf(file, inputs));
  return {method: [method[0]!, `Wind speeds came from ${wind}.`, ...study], notes, sources};
}
