import {choice} from "../../core/model/input.js";
import {LESSONS} from "../../core/teaching/course.js";
import {button, html, pageUrl, setText} from "../../components/dom.js";
import {Store} from "../../components/state/store.js";
import {clearProgress, Progress, progressProblem} from "../methods/progress.js";
import {isDone, lessonView} from "./lesson.js";

const options = Object.fromEntries(LESSONS.map(({id, title}) => [id, title]));
const INPUTS = {lesson: choice({label: "Lesson", options, default: LESSONS[0]!.id})};

/** One lesson at a time. The bare address opens on the first that is not done. */
export function coursePage(): HTMLElement {
  const progress = new Progress();
  const resume = LESSONS.find((lesson) => !isDone(lesson, progress)) ?? LESSONS[0]!;
  const store = new Store({inputs: INPUTS, opening: {lesson: resume.id}});
  const body = html`<div></div>`;
  const tally = html`<span class="tally" role="status"></span>`;
  const open = (lesson: string) => {
    store.set({lesson});
    body.querySelector("h2")!.focus({preventScroll: true});
    scrollTo(0, 0);
  };
  const stops = LESSONS.map(({id}) => button("", () => open(id)));
  const draw = () => {
    const at = LESSONS.findIndex(({id}) => id === store.state.values.lesson);
    const next = LESSONS[at + 1];
    stops.forEach((stop, i) => (stop.ariaCurrent = i === at ? "step" : null));
    body.replaceChildren(
      ...store.state.linkProblems.map((problem) => html`<p class="error" role="alert">Not used: ${problem}</p>`),
      lessonView(LESSONS[at]!, progress),
      next
        ? html`<p>${button(`Next: ${next.title}`, () => open(next.id))}</p>`
        : html`<p>That is the last lesson. Each of <a href=${pageUrl("methods/index")}>the methods</a> has more exercises.</p>`,
    );
  };
  store.subscribe(draw);
  progress.subscribe(() => {
    const done = LESSONS.map((lesson) => isDone(lesson, progress));
    stops.forEach((stop, i) => {
      setText(stop, `${i + 1}${done[i] ? " ✓" : ""}`);
      stop.title = stop.ariaLabel = `Lesson ${i + 1}: ${LESSONS[i]!.title}${done[i] ? " Done." : ""}`;
    });
    setText(tally, `${done.filter(Boolean).length} of ${LESSONS.length} done`);
  });
  return html`<div class="course">
    <div class="lessons" role="group" aria-label="Lessons">${stops}${tally}</div>
    ${progressProblem(progress)}${body}${clearProgress(progress, draw)}
  </div>`;
}
