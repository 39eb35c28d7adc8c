import type {Findings} from "../../core/analysis/findings.js";
import {describeWeather} from "../../core/wind/description.js";
import {fileNameIn} from "../../core/wind/file-name.js";
import {windMethod} from "../../core/wind/methods-text.js";
import {recordSubject} from "../../core/wind/record-inputs.js";
import {meanWindOf} from "../../core/wind/record-models.js";
import {onFileDrop} from "../../components/inputs/file-input.js";
import {fileBox} from "../wind/file-box.js";
import {isLoaded} from "../wind/shelf.js";
import type {Session} from "./session.js";

/** The weather file of a study that runs on one. `onChange` says that the file has come or gone. */
export function studyWeather(session: Session, onChange: () => void) {
  const box = fileBox((name) => session.setAll(name), onChange);
  const wanted = () => recordSubject(session.study.model.id) !== undefined;
  onFileDrop((file) => wanted() && box.open(file));

  /** Shows the box where the study needs a file, and gives the file where it is at hand. */
  function follow() {
    box.element.hidden = !wanted();
    if (!wanted()) return undefined;
    box.follow(fileNameIn(session.study.values));
    const found = box.find(fileNameIn(session.study.values));
    return isLoaded(found) ? found : undefined;
  }

  function method({model, inputs}: Findings) {
    const subject = recordSubject(model);
    const file = follow();
    if (!subject || !file) return undefined;
    return windMethod(subject, inputs, describeWeather(file.name, file.summary), meanWindOf(file, inputs));
  }

  return {element: box.element, wanted, follow, method};
}
