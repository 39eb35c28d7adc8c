import {formatExact} from "../../core/model/format.js";
import {solve} from "../../core/teaching/exercise.js";
import type {Lesson} from "../../core/teaching/lesson.js";
import {markAnswer} from "../../core/teaching/marking.js";
import {isEmbedded} from "../../components/charts/embed.js";
import {button, html, pageUrl, setText} from "../../components/dom.js";
import {answerForm, working} from "../methods/answer-form.js";
import type {Progress} from "../methods/progress.js";
import {experimentOf} from "./experiment.js";

const keyOf = ({id}: Lesson, part: "guess" | "tried" | "answer") => `course/${id}/${part}`;

export const isDone = (lesson: Lesson, progress: Progress) =>
  markAnswer(progress.get(keyOf(lesson, "answer")) ?? "", solve(lesson.model, lesson.check).answer).right;

const stepTitle = (number: number, title: string) => html`<h2><span>${number}</span> ${title}</h2>`;

function outcomeOf({guesses, rightGuess}: Lesson, guess: string): string {
  const right = guesses[rightGuess]!;
  return guess === right ? "Your guess was right." : `You guessed “${guess}”. The answer is “${right}”.`;
}

function checkStep(lesson: Lesson, progress: Progress): HTMLElement {
  const {model, check, onward} = lesson;
  const solution = solve(model, check);
  return html`<section class="step">
    ${stepTitle(4, "Check yourself")}
    <p>${solution.question}</p>
    ${answerForm(solution, {progress, id: keyOf(lesson, "answer"), label: "Your answer", hint: check.hint})}
    ${working(solution)}
    <div class="tasks">
      <a href=${pageUrl(onward.page, onward.query)}>${onward.label}</a>
      <a href=${pageUrl(`methods/${model.id}`)}>Read about the method</a>
    </div>
  </section>`;
}

/** The explanation stays hidden until the student has guessed and has moved the slider to the goal. */
export function lessonView(lesson: Lesson, progress: Progress): HTMLElement {
  const {guesses, slider, goal} = lesson;
  const guessed = () => guesses[Number(progress.get(keyOf(lesson, "guess")))];
  const tried = () => progress.get(keyOf(lesson, "tried")) !== undefined;
  const experiment = experimentOf(lesson, tried() ? goal : slider.default);
  const choices = guesses.map((guess, i) => button(guess, () => choose(i)));
  const outcome = html`<p class="outcome" role="status"></p>`;
  const trial = html`<section class="step">
    ${stepTitle(2, `Move the slider to ${formatExact(goal, slider.unit)}`)}
    ${button("Do it for me", () => experiment.moveTo(goal), "link")}
  </section>`;
  const rest = html`<div>
    <div class="explained">
      <section class="step">${stepTitle(3, "See why")}${lesson.explanation.map((text) => html`<p>${text}</p>`)}</section>
      ${experiment.chart}
    </div>
    ${checkStep(lesson, progress)}
  </div>`;

  function choose(i: number): void {
    // The student may have played with the slider already.
    if (!tried()) experiment.moveTo(slider.default);
    progress.set(keyOf(lesson, "guess"), String(i));
    refresh();
    experiment.element.scrollIntoView({block: "nearest"});
  }

  function refresh(): void {
    const guess = guessed();
    if (guess !== undefined && experiment.position() >= goal && !tried()) progress.set(keyOf(lesson, "tried"), "yes");
    const finished = guess !== undefined && tried();
    for (const [i, choice] of choices.entries()) {
      choice.ariaPressed = String(guesses[i] === guess);
      choice.disabled = finished && guesses[i] !== guess;
    }
    trial.hidden = guess === undefined;
    rest.hidden = !finished && !isEmbedded;
    setText(outcome, finished ? outcomeOf(lesson, guess) : "");
  }

  experiment.store.subscribe(refresh);
  return html`<article class="lesson">
    <section class="step">
      ${stepTitle(1, "Make a guess")}
      <p>${lesson.question}</p>
      <div class="guesses" role="group" aria-label="Your guess">${choices}</div>
    </section>
    ${trial}${experiment.element}${outcome}${rest}
  </article>`;
}
