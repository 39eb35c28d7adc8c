import {linkPairs} from "../../components/state/link.js";
import {Store} from "../../components/state/store.js";
import {readStudy, settingsOf, suggestStudy, writeStudy, type Study} from "../../core/analysis/study.js";
import {drop} from "../../core/methods/ap42/drop.js";
import {MODELS} from "../../core/methods/registry.js";
import {choice, text, type Input, type Values} from "../../core/model/input.js";
import type {Model} from "../../core/model/model.js";
import {defaultsOf, type Form, type Problem} from "../../core/model/scenario.js";
import {RECORD_MODELS} from "../../core/wind/record-inputs.js";
import {studyModel} from "../../core/wind/record-models.js";

/** An empty text is a value, which clears an optional input, so another must stand for "not in the link". */
const NOT_GIVEN = "(not given)";

/** An input that holds a value or a distribution just as a link writes it. */
const written = (label: string): Input => ({
  ...text({label, example: "2..8", normalise: (given) => given}),
  default: NOT_GIVEN,
});

function read({model, ...rest}: Values) {
  const given = Object.entries(rest).filter(([, value]) => value !== NOT_GIVEN);
  return readStudy(model === NOT_GIVEN ? drop : studyModel(model as string), Object.fromEntries(given));
}

/**
 * The form has a place for every input of every model, and the chosen model decides which of them are right. It has
 * one for any other name in the link too, so that the model can refuse that name and list its own.
 */
function studyForm(): Form {
  const models = [...MODELS, ...Object.values(RECORD_MODELS)];
  const names = [
    ...Object.keys(settingsOf(drop)),
    ...models.flatMap(({inputs}) => Object.keys(inputs)),
    ...linkPairs(location.search).map(([name]) => name),
  ].filter((name) => name !== "model");
  const options = Object.fromEntries(models.map(({id, title}) => [id, title]));
  return {
    inputs: {
      model: choice<string>({label: "Model", options, default: NOT_GIVEN}),
      ...Object.fromEntries(names.map((name) => [name, written(name)])),
      // No link uses this one. It names the place of all the ranges in the form.
      ranges: written("Ranges"),
    },
    conflicts: (values) => read(values).problems,
  };
}

/** The page's inputs, which `study` gives as a model with its values and distributions. */
export class StudyStore extends Store {
  /** Whether the page chose the result to study, and may still choose a better one. */
  outputIsSuggested = this.value.output === NOT_GIVEN;

  constructor() {
    super(studyForm());
    const {study} = this;
    // A link that names no result and no range comes from an explorer, and gets starting ranges.
    if (!this.outputIsSuggested || Object.keys(study.distributions).length) return;
    const {values, distributions} = suggestStudy(study.model, study.values);
    this.show({...study, values, distributions});
  }

  studyOf(scenario: Values): Study {
    return read(scenario).study;
  }

  get study(): Study {
    return this.studyOf(this.value);
  }

  /** Gives inputs a value or a distribution, or changes a setting. Returns what was refused. */
  override set(raw: Readonly<Record<string, unknown>>, dragging = false): Problem[] {
    const current = this.study;
    // Every input is named, so that naming one activity does not set the others to none.
    const {study, problems} = readStudy(current.model, {...current.values, ...writeStudy(current), ...raw});
    if (problems.length) return problems;
    if ("output" in raw) this.outputIsSuggested = false;
    return this.show(study, dragging);
  }

  /** Begins a study of another model, from its defaults. */
  start(model: Model): void {
    this.outputIsSuggested = true;
    this.show(suggestStudy(model, defaultsOf(model.inputs)));
  }

  override reset(): void {
    this.start(this.study.model);
  }

  private show(study: Study, dragging = false): Problem[] {
    return super.set({...defaultsOf(this.form.inputs), model: study.model.id, ...writeStudy(study)}, dragging);
  }
}
