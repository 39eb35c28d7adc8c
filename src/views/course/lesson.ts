import {solve} from "../../core/teaching/exercise.js";
import type {Lesson} from "../../core/teaching/lesson.js";
import {markAnswer} from "../../core/teaching/marking.js";
import {button, html, pageUrl, setText} from "../../components/dom.js";
import {EMBED} from "../../components/state/link.js";
import {answerForm, working} from "../methods/answer-form.js";
import type {Progress} from "../methods/progress.js";
import {experiment} from "./experiment.js";

const keyOf = ({id}: Lesson, part: "guess" | "tried" | "answer") => `course/${id}/${part}`;

export const isDone = (lesson: Lesson, progress: Progress) =>
  markAnswer(progress.get(keyOf(lesson, "answer")) ?? "", solve(lesson.model, lesson.check).answer).right;

/** Each part opens when the one before it is done, so that nothing gives the prediction away. */
export function lessonView(lesson: Lesson, progress: Progress): HTMLElement {
  const {guesses, rightGuess, check, onward} = lesson;
  const solution = solve(lesson.model, check);
  const embedded = new URLSearchParams(location.search).has(EMBED);
  const guessed = () => guesses[Number(progress.get(keyOf(lesson, "guess")))];
  const tried = () => progress.get(keyOf(lesson, "tried")) !== undefined;
  const choices = guesses.map((guess, i) =>
    button(guess, () => {
      progress.set(keyOf(lesson, "guess"), String(i));
      refresh();
      trial.scrollIntoView({block: "nearest"});
    }),
  );
  const outcome = html`<p class="outcome"></p>`;
  const trial = html`<section><h3>Try it</h3></section>`;
  const rest = html`<section>
    <h3>Why</h3>
    ${outcome}${lesson.explanation.map((text) => html`<p>${text}</p>`)}
    <h3>Check yourself</h3>
    <p>${solution.question}</p>
    ${answerForm(solution, {progress, id: keyOf(lesson, "answer"), label: "Your answer", hint: check.hint})}
    ${working(solution)}
    <p class="aside">Go further: <a href=${pageUrl(onward.page, onward.query)}>${onward.label}</a>, or read
      <a href=${pageUrl(`methods/${lesson.model.id}`)}>the method</a>.</p>
  </section>`;
  const refresh = () => {
    const guess = guessed();
    const right = guesses[rightGuess]!;
    choices.forEach((choice, i) => {
      choice.ariaPressed = String(guesses[i] === guess);
      choice.disabled = guess !== undefined && tried() && guesses[i] !== guess;
    });
    trial.hidden = guess === undefined && !embedded;
    rest.hidden = guess === undefined || !tried();
    setText(
      outcome,
      guess === right ? `You predicted it: “${right}”.` : `You said “${guess ?? ""}”. The answer is “${right}”.`,
    );
  };
  const onGoal = () => {
    if (tried()) return;
    progress.set(keyOf(lesson, "tried"), "yes");
    refresh();
  };
  trial.append(experiment(lesson, tried() ? lesson.goal : lesson.slider.default, onGoal));
  refresh();
  return html`<article class="lesson">
    <h2 tabindex="-1">${lesson.title}</h2>
    <h3>Predict</h3>
    <p>${lesson.question}</p>
    <div class="guesses" role="group" aria-label="Your prediction">${choices}</div>
    ${trial}${rest}
  </article>`;
}
