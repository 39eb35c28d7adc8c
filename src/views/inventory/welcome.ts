// The first steps: for a visitor who has no project, and for a project that has no sources.
import {button, html} from "../../components/dom.js";
import {redrawn} from "../../components/state/panel.js";
import {companyScene} from "./company-scene.js";

function step(label: string, explanation: string, act: () => void, className = ""): HTMLElement {
  const element = button("", act, className);
  element.append(html`<b>${label}</b>`, " ", html`<span>${explanation}</span>`);
  return element;
}

const tableStep = (act: () => void) => step("Paste a table", "Use your own spreadsheet, or open a file.", act);

interface Starts {
  readonly example: () => void;
  readonly table: () => void;
  readonly empty: () => void;
}

export function welcome({example, table, empty}: Starts) {
  const scene = redrawn((_: null, width) => companyScene(width), "scene");
  scene.update(null);
  const picture = html`<div class="panel">${scene.element}</div>`;
  const element = html`<div>
    <p class="answer">List your mines and stockyards, and get a yearly report of their methane and dust.</p>
    <div class="first-steps">
      ${step("Open the example", "See the results of a made-up company.", example, "primary")}
      ${tableStep(table)}
      ${step("Start an empty project", "Type in one mine at a time.", empty)}
    </div>
    ${picture}
  </div>`;
  return {element, picture};
}

export function firstSources(addFacility: () => void, table: () => void): HTMLElement {
  return html`<div class="first-steps">
    ${step("Add a facility", "Give the production of a mine, stockyard or quarry.", addFacility, "primary")}
    ${tableStep(table)}
  </div>`;
}
