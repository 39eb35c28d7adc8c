import {button} from "../../components/dom.js";
import type {StudyStore} from "./store.js";

/** The form holds all the ranges as one control. This gives each its own button in a phone's dock instead. */
export function addRangeTabs(store: StudyStore, form: HTMLElement): void {
  const row = form.querySelector(".dock-tabs > div")!;
  const showRanges = row.querySelector("button")!;
  let tabs = new Map<string, HTMLElement>();
  let listed: string | undefined;
  let chosen: string | undefined;

  function showChosen(): void {
    const name = chosen && tabs.has(chosen) ? chosen : [...tabs.keys()][0];
    for (const [each, tab] of tabs) tab.ariaPressed = String(each === name);
    for (const range of form.querySelectorAll<HTMLElement>("[data-range]"))
      range.classList.toggle("docked", range.dataset.range === name);
  }

  function choose(name: string): void {
    chosen = name;
    showRanges.click();
    showChosen();
  }

  store.subscribe(() => {
    const {model, distributions} = store.study;
    const varied = Object.entries(model.inputs).filter(([name]) => name in distributions);
    const list = [model.id, ...varied.map(([name]) => name)].join();
    if (list === listed) return;
    listed = list;
    tabs = new Map(varied.map(([name, {short, label}]) => [name, button(short ?? label, () => choose(name))]));
    row.replaceChildren(...(tabs.size ? tabs.values() : [showRanges]));
    showChosen();
  });
}
