import type {Question} from "../../io/table/ambiguity.js";
import {button, html} from "../dom.js";

/** A button that opens the browser's choice of file. Choosing the same file again counts as a new choice. */
export function fileButton(label: string, onFile: (file: File) => void): HTMLElement {
  const input = html<HTMLInputElement>`<input type="file" hidden>`;
  input.onchange = () => {
    const file = input.files?.[0];
    input.value = "";
    if (file) onFile(file);
  };
  return html`<span>${button(label, () => input.click())}${input}</span>`;
}

/** Asks what a file leaves open. */
export function questionBox({text, options}: Question, onAnswer: (answer: string) => void): HTMLElement {
  return html`<div class="question" role="alert">
    <b>${text}</b>
    <div class="buttons">${Object.entries(options).map(([value, label]) => button(label, () => onAnswer(value)))}</div>
  </div>`;
}

/** Takes a file dropped anywhere on the page. Left alone, the browser would leave the page to show it. */
export function onFileDrop(onFile: (file: File) => void): void {
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    onFile(file);
  });
}
