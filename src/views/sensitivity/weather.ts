import type {Study} from "../../core/analysis/study.js";
import {pile} from "../../core/methods/pile/erosion.js";
import {published} from "../../core/model/factor.js";
import {formatQuantity} from "../../core/model/format.js";
import {defaultsOf} from "../../core/model/scenario.js";
import {fileNameIn, type FileName} from "../../core/wind/file-name.js";
import {recordSubject} from "../../core/wind/record-inputs.js";
import {meanWindOf} from "../../core/wind/record-models.js";
import {siteOf} from "../../core/wind/site.js";
import {html} from "../../components/dom.js";
import {onFileDrop} from "../../components/inputs/file-input.js";
import {lasting} from "../../components/state/lasting.js";
import {fileBox} from "../wind/file-box.js";
import {isLoaded, type Loaded} from "../wind/shelf.js";
import type {StudyStore} from "./store.js";

export const needsFile = ({model}: Study) => recordSubject(model.id) !== undefined;

/** Whether the file's mean wind is too light to move any coal, so that the published method gives zero. */
function isCalm({model, values}: Study, file: Loaded): boolean {
  if (recordSubject(model.id) !== "pile") return false;
  const steady = {...defaultsOf(pile.inputs), ...siteOf(values), wind: meanWindOf(file, values)};
  return pile.compute(steady, published).m0 === 0;
}

/** The weather file of a study that runs on one. */
export class StudyWeather {
  private made?: ReturnType<typeof fileBox>;

  constructor(private readonly store: StudyStore) {
    store.subscribe(() => this.followLink());
    onFileDrop((file) => needsFile(store.study) && this.files.open(file));
  }

  /** Made when it is first needed, because it opens the browser's storage. */
  private get files() {
    this.made ??= fileBox(
      (name) => this.choose(name),
      () => this.store.refresh(),
    );
    return this.made;
  }

  private choose(name: FileName): void {
    if (!needsFile(this.store.study)) return;
    if (name.checksum !== this.store.study.values.checksum) this.store.outputIsSuggested = true;
    this.store.set({...name});
  }

  private followLink(): void {
    if (!needsFile(this.store.study)) return;
    this.files.follow(fileNameIn(this.store.study.values));
    const {study, outputIsSuggested} = this.store;
    const file = this.fileOf(study);
    if (!file || !outputIsSuggested) return;
    this.store.outputIsSuggested = false;
    // A result of zero depends on no input, so there would be nothing to study.
    if (study.output === "atMeanWind" && isCalm(study, file)) this.store.set({output: "hourly"});
  }

  /** The study's file, where it has one and that is at hand. */
  fileOf(study: Study): Loaded | undefined {
    const found = needsFile(study) ? this.files.find(fileNameIn(study.values)) : undefined;
    return found && isLoaded(found) ? found : undefined;
  }

  box(study: Study): HTMLElement | string {
    return needsFile(study) ? lasting(this.files.element) : "";
  }

  /** Says why a study of a calm file is not of the published method. */
  remark(study: Study): HTMLElement | string {
    const file = this.fileOf(study);
    if (!file || !isCalm(study, file)) return "";
    const wind = formatQuantity(meanWindOf(file, study.values), "m/s", 2);
    const instead = study.output === "hourly" ? " So this is a study of the hour-by-hour upper limit." : "";
    return html`<div class="calm">The published method gives zero, because the mean wind is only ${wind}.${instead}</div>`;
  }
}
