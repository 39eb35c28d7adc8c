import {readStudy, suggestStudy, writeStudy, type Study} from "../../core/analysis/study.js";
import {drop} from "../../core/methods/ap42/drop.js";
import type {Model} from "../../core/model/model.js";
import {studyModel} from "../../core/wind/record-models.js";
import {defaultsOf, InputError, type Problem} from "../../core/model/scenario.js";
import {addressWriter, linkPairs, linkWith} from "../../components/state/link.js";

/** A link that names no result and no range comes from an explorer, and gets starting ranges. */
function readAddress(): {study: Study; problems: string[]} {
  const {model: id = drop.id, ...raw} = Object.fromEntries(linkPairs(location.search));
  try {
    const {study, problems} = readStudy(studyModel(id), raw);
    const bare = raw.output === undefined && !Object.keys(study.distributions).length;
    const {values, distributions} = bare ? suggestStudy(study.model, study.values) : study;
    return {study: {...study, values, distributions}, problems: problems.map(({message}) => message)};
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {study: suggestStudy(drop, defaultsOf(drop.inputs)), problems: [error.message]};
  }
}

/** The page's study. Like a `Store`, it is always valid and always in the address bar. */
export class Session {
  study: Study;
  readonly linkProblems: readonly string[];
  private readonly listeners: ((study: Study) => void)[] = [];
  private readonly writeAddress = addressWriter(() => this.link);

  constructor() {
    ({study: this.study, problems: this.linkProblems} = readAddress());
  }

  subscribe(listener: (study: Study) => void): void {
    this.listeners.push(listener);
    listener(this.study);
  }

  /** Sets an input to a value or a distribution, or sets a setting. Returns what was refused. */
  set(name: string, raw: unknown, dragging = false): Problem[] {
    return this.setAll({[name]: raw}, dragging);
  }

  setAll(raw: Readonly<Record<string, unknown>>, dragging = false): Problem[] {
    const {model, values} = this.study;
    // Every input is named, so that naming one activity does not set the others to none.
    const {study, problems} = readStudy(model, {...values, ...writeStudy(this.study), ...raw});
    if (!problems.length) this.commit(study, dragging);
    return problems;
  }

  start(model: Model): void {
    this.commit(suggestStudy(model, defaultsOf(model.inputs)));
  }

  get link(): string {
    return linkWith(Object.entries({model: this.study.model.id, ...writeStudy(this.study)}));
  }

  private commit(study: Study, dragging = false): void {
    this.study = study;
    this.writeAddress(dragging);
    for (const listener of this.listeners) listener(study);
  }
}
