import {formatExact} from "../../core/model/format.js";
import {describeName, NO_FILE, type FileName} from "../../core/wind/file-name.js";
import type {Question} from "../../io/table/ambiguity.js";
import type {Mapping} from "../../io/table/mapping.js";
import {readAnswers, writeAnswers} from "../../io/wind/answers.js";
import {describeFile} from "../../io/wind/description.js";
import {WIND_LIMITS} from "../../io/wind/limits.js";
import {WIND_ROLES} from "../../io/wind/roles.js";
import {skyQuestion} from "../../io/wind/sky/question.js";
import {button, html} from "../../components/dom.js";
import {fileButton, questionBox} from "../../components/inputs/file-input.js";
import {mappingTable} from "../../components/inputs/mapping-table.js";
import {withAnswer, withChanges} from "./answering.js";
import {isLoaded, readInWorker, Shelf, type Found} from "./shelf.js";
import type {Kept} from "./storage.js";
import type {Request} from "./worker.js";

const invitation = (forAir: boolean) =>
  `You can also drop a file on this page. Any table of ${forAir ? "times, wind speeds and directions" : "times and wind speeds"} will do, as text or as a workbook of up to ${WIND_LIMITS.bytes / 1e6} MB. It can come from rp5.ru, NOAA, Open-Meteo, a national weather service or your own mast. The file stays in this browser, and a link holds only its name and checksum.`;

const problem = (text: string) => html`<p class="problem" role="alert">${text}</p>`;
const aside = (text: string) => html`<p class="aside">${text}</p>`;

/**
 * Takes a weather file, asks what it leaves open, keeps it, and says what was read. A bad file leaves the last good one
 * in use. `choose` puts a file into the page's link, and `onChange` says that `find` has a new answer. With
 * `forAir`, it also asks about the direction and the cloud.
 */
export function fileBox(choose: (name: FileName) => void, onChange: () => void, {forAir = false} = {}) {
  const shelf = new Shelf(onChange);
  const status = html`<div role="status"></div>`;
  const state = html`<div></div>`;
  const about = html`<dl></dl>`;
  const title = html`<summary></summary>`;
  const kept = html`<span></span>`;
  let named = NO_FILE;
  let turn = 0;
  let removed = false;
  let mapped: Request | undefined;
  let drawn: Found | undefined;
  const table = mappingTable((change) => {
    mapped = {...mapped!, answers: writeAnswers(withChanges(readAnswers(mapped!.answers), change))};
    void read(mapped);
  });
  const columns = html<HTMLDetailsElement>`<details hidden>${title}${about}${table.element}</details>`;

  function showMapping(request: Request, mapping: Mapping | undefined, heading: string, lines: string[][] = []): void {
    columns.hidden = !mapping;
    if (!mapping) return;
    mapped = request;
    title.textContent = heading;
    about.replaceChildren(...lines.map(([term, words]) => html`<div><dt>${term}</dt><dd>${words}</dd></div>`));
    table.show(mapping, WIND_ROLES);
  }

  function ask(question: Question, request: Request, mapping?: Mapping): HTMLElement {
    return questionBox(question, (answer) => {
      const answers = withAnswer(readAnswers(request.answers), question.name, answer, mapping);
      void read({...request, answers: writeAnswers(answers)});
    });
  }

  async function read(request: Request, fresh = false): Promise<void> {
    turn += 1;
    const own = turn;
    const wanted = named;
    const before = shelf.find(named);
    element.ariaBusy = "true";
    status.replaceChildren(`Reading ${request.file}…`);
    const reply = await readInWorker(request);
    if (own !== turn) return;
    const asked = before === "absent" && wanted.checksum !== "";
    if (fresh && asked && wanted.answers && reply.checksum === wanted.checksum)
      return read({...request, answers: wanted.answers});
    if (fresh) columns.open = false;
    if ("read" in reply) {
      const name = {file: request.file, checksum: reply.checksum!, answers: request.answers};
      await shelf.add(name, request.content, reply);
      if (own !== turn) return;
      const other = `This is not ${describeName(wanted)}, which the link named, so the results may differ from its author's.`;
      drawn = undefined;
      element.ariaBusy = "false";
      choose(name);
      return status.replaceChildren(asked && name.checksum !== wanted.checksum ? problem(other) : "");
    }
    columns.open = true;
    element.ariaBusy = "false";
    showMapping(request, reply.mapping, `These are the columns of ${request.file}. Change any that is wrong.`);
    status.replaceChildren(
      "error" in reply ? problem(reply.error) : ask(reply.question, request, reply.mapping),
      isLoaded(before) ? aside(`The results are still those of ${before.name.file}, as last read.`) : "",
    );
  }

  async function remove({file, checksum}: Kept): Promise<void> {
    await shelf.remove(checksum);
    if (shelf.files.has(checksum))
      return status.replaceChildren(problem(`The browser would not remove ${file}. Clear this site's data in it.`));
    removed = true;
    choose(checksum === named.checksum ? NO_FILE : named);
    status.replaceChildren(aside(`${file} is removed from this browser.`));
  }

  function use({file, checksum, answers, content}: Kept): void {
    void shelf.add({file, checksum, answers}, content).then(onChange);
    choose({file, checksum, answers});
  }

  function stateOf(found: Found): (HTMLElement | string)[] {
    if (found === "reading") return [html`<p class="aside" aria-busy="true">Looking for your weather file…</p>`];
    if (found === "absent")
      return named.checksum
        ? [problem(`This link needs ${describeName(named)}, which is not in this browser. Choose that file.`)]
        : [aside(invitation(forAir))];
    if (!isLoaded(found)) return [problem(found.error)];
    const unkept = `This browser's storage is full or blocked, so ${found.name.file} could not be kept. It works here, but a reload or another page will ask for it again.`;
    return shelf.unkept.has(named.checksum) ? [problem(unkept)] : [];
  }

  let key = "";

  /** Shows the file that the page's link names. Where it names none, the last chosen is put into it. */
  function follow(name: FileName): void {
    const [last] = shelf.list;
    if (!name.checksum && last && !removed)
      return choose({file: last.file, checksum: last.checksum, answers: last.answers});
    if (name.checksum !== named.checksum) status.replaceChildren();
    named = name;
    const found = shelf.find(name);
    const now = JSON.stringify([name, shelf.list.map(({checksum}) => checksum), [...shelf.unkept]]);
    if (found === drawn && now === key) return;
    drawn = found;
    key = now;
    state.replaceChildren(...stateOf(found));
    kept.replaceChildren(
      ...shelf.list.flatMap((each) => [
        " ",
        each.checksum === name.checksum ? "" : button(`Use ${each.file}`, () => use(each)),
        " ",
        button(`Remove ${each.file}`, () => remove(each)),
      ]),
    );
    columns.hidden = !isLoaded(found);
    if (!isLoaded(found)) return;
    const lines = describeFile(found.read, found.summary);
    const notes = [...found.read.remarks, ...(forAir ? found.read.airRemarks : [])];
    const remarks = notes.map(({message}) => ["Caution", message]);
    const request = {...found.name, content: shelf.files.get(name.checksum)!.content};
    const question = forAir && skyQuestion(found.read, found.mapping);
    if (question) state.append(ask(question, request, found.mapping));
    showMapping(request, found.mapping, `Check how the ${formatExact(found.summary.records)} readings were read`, [
      ["File", describeName(found.name)],
      ...lines,
      ...remarks,
    ]);
  }

  const open = (file: File) => void read({content: file, file: file.name, answers: ""}, true);
  const element: HTMLElement = html`<section class="file-box">
    <p>${fileButton("Choose a weather file", open)}${kept}</p>${status}${columns}${state}
  </section>`;
  return {element, open, follow, find: (name: FileName) => shelf.find(name)};
}
