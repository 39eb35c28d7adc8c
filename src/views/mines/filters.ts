import {html} from "../../components/dom.js";
import {picker} from "../../components/inputs/picker.js";
import type {Store} from "../../components/state/store.js";
import {isOffered, type Atlas, type MineInputs} from "./view.js";

/** The search box and the filters. A change in any of them clears the chosen mine. */
export function filters(store: Store<MineInputs>, {all, countries}: Atlas) {
  const {inputs} = store.form;
  const search = html<HTMLInputElement>`<input type="search" name="search" autocomplete="off" maxlength="200" placeholder=${inputs.search.example}>`;
  search.oninput = () => store.set({search: search.value, mine: ""}, true);
  const country = picker("Country", "country", (code) => store.set({country: code, basin: "", mine: ""}));
  const basin = picker("Basin", "basin", (name) => store.set({basin: name, mine: ""}));
  const type = picker("Type", "type", (name) => store.set({type: name, mine: ""}));
  const evidence = picker("Evidence", "evidence", (kind) => store.set({evidence: kind, mine: ""}));
  const listed = new Set(all.filter((mine) => isOffered(mine, true)).map((mine) => mine.country));
  store.subscribe(({values}) => {
    if (search.value !== values.search) search.value = values.search;
    const offered = countries.filter(({code}) => listed.has(code) || code === values.country);
    country.show([["", "All countries"], ...offered.map(({code, name}) => [code, name] as const)], values.country);
    const here = all.filter(
      (mine) => (!values.country || mine.country === values.country) && isOffered(mine, values.mothballed),
    );
    const basins = [...new Set([values.basin, ...here.map((mine) => mine.basin)])].filter(Boolean).sort();
    basin.show([["", "All basins"], ...basins.map((name) => [name, name] as const)], values.basin);
    type.show(Object.entries(inputs.type.options), values.type);
    evidence.show(Object.entries(inputs.evidence.options), values.evidence);
  });
  return {
    search: html`<label class="picker">Search ${search}</label>`,
    country: country.element,
    basin: basin.element,
    type: type.element,
    evidence: evidence.element,
  };
}
