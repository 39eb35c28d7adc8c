import {choice} from "../../core/model/input.js";
import {LESSONS} from "../../core/teaching/course.js";
import {button, html, pageUrl, setText} from "../../components/dom.js";
import {linkProblems} from "../../components/frame/toolbar.js";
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
  const title = html`<h1 tabindex="-1"></h1>`;
  const body = html`<div></div>`;
  const tally = html`<span class="tally" role="status"></span>`;
  const stops = LESSONS.map(({id}) => button("", () => open(id)));

  function open(lesson: string): void {
    store.set({lesson});
    title.focus({preventScroll: true});
    scrollTo(0, 0);
  }

  function draw(): void {
    const at = LESSONS.findIndex(({id}) => id === store.value.lesson);
    const next = LESSONS[at + 1];
    const onward = next
      ? button("Go to the next lesson", () => open(next.id), "next")
      : html`<span>This is the last lesson. You can find more exercises on <a href=${pageUrl("methods/index")}>the page of each method</a>.</span>`;
    for (const [i, stop] of stops.entries()) stop.ariaCurrent = i === at ? "step" : null;
    setText(title, LESSONS[at]!.title);
    body.replaceChildren(lessonView(LESSONS[at]!, progress), html`<p class="after-lesson">${onward}</p>`);
  }

  function showProgress(): void {
    const done = LESSONS.map((lesson) => isDone(lesson, progress));
    for (const [i, {topic}] of LESSONS.entries()) {
      setText(stops[i]!, `${done[i] ? "✓" : i + 1} ${topic}`);
      stops[i]!.ariaLabel = `Lesson ${i + 1} ${topic}${done[i] ? ", done" : ""}`;
    }
    setText(tally, `You have finished ${done.filter(Boolean).length} of ${LESSONS.length} lessons.`);
  }

  store.subscribe(draw);
  progress.subscribe(showProgress);
  return html`<div class="course">
    <div class="lessons" role="group" aria-label="Lessons">${stops}${tally}</div>
    ${title}${linkProblems(store)}${progressProblem(progress)}${body}${clearProgress(progress, draw)}
  </div>`;
}
