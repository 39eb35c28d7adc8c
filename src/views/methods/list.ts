import type {Model} from "../../core/model/model.js";
import {FAMILIES} from "../../core/methods/registry.js";
import {html, pageUrl} from "../../components/dom.js";

export function methodList(models: readonly Model[]): HTMLElement {
  const item = ({id, title, summary}: Model) =>
    html`<li><a href=${pageUrl(`methods/${id}`)}>${title}</a>${summary}</li>`;
  return html`<ul class="method-list">${models.map(item)}</ul>`;
}

export function allMethods(): HTMLElement {
  const family = ([name, models]: [string, readonly Model[]]) =>
    html`<section><h2>${name}</h2>${methodList(models)}</section>`;
  return html`<div class="families">${Object.entries(FAMILIES).map(family)}</div>`;
}
