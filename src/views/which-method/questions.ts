import {choice} from "../../core/model/input.js";
import {follow, METHOD_CHOICE, nodesOf, type Advice, type Question} from "../../core/teaching/method-choice.js";
import {findModel} from "../../core/methods/registry.js";
import {button, html, pageUrl} from "../../components/dom.js";
import {Store} from "../../components/state/store.js";
import {linkProblems} from "../../components/frame/toolbar.js";

const QUESTIONS = nodesOf(METHOD_CHOICE).filter((node): node is Question => "answers" in node);

function inputOf({text, answers}: Question) {
  const options = Object.fromEntries(Object.entries(answers).map(([name, {label}]) => [name, label]));
  return choice<string>({label: text, options: {"": "Not answered", ...options}, default: ""});
}

function adviceCard({title, why, models}: Advice): HTMLElement {
  const links = models
    .map(findModel)
    .map(
      ({id, title, summary}) =>
        html`<a href=${pageUrl(`methods/${id}`)}><b>${title} →</b> <small>${summary}</small></a>`,
    );
  return html`<div class="panel advice"><h2>${title}</h2><p>${why}</p><div class="tasks">${links}</div></div>`;
}

/** A few questions, one at a time, that end at the pages of the right methods. */
export function methodQuestions(): HTMLElement {
  const store = new Store({
    inputs: Object.fromEntries(QUESTIONS.map((question) => [question.name, inputOf(question)])),
  });
  const result = html`<div role="status"></div>`;
  const fields = QUESTIONS.map((question) => {
    const {name, text, answers} = question;
    const element = html`<fieldset><legend>${text}</legend>${Object.entries(answers).map(
      ([value, {label}]) =>
        html`<label><input type="radio" name=${name} value=${value} onchange=${() => store.set({[name]: value})}> ${label}</label>`,
    )}</fieldset>`;
    return {question, element};
  });
  const restart = button("Start again", () => store.reset(), "link");
  store.subscribe(({values}) => {
    const {asked, advice} = follow(values);
    restart.hidden = !Object.values(values).some(Boolean);
    for (const {question, element} of fields) {
      element.hidden = !asked.includes(question);
      for (const radio of element.querySelectorAll("input")) radio.checked = radio.value === values[question.name];
    }
    result.replaceChildren(advice ? adviceCard(advice) : "");
  });
  return html`<div class="questions">
    ${linkProblems(store)}${fields.map(({element}) => element)}${result}${restart}
  </div>`;
}
