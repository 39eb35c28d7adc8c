import type {World} from "../../components/charts/outlines.js";
import {controls} from "../../components/frame/controls.js";
import {multiPicker} from "../../components/inputs/multi-picker.js";
import {Store} from "../../components/state/store.js";
import {rowsSources} from "../../core/national/citation.js";
import {citableOf} from "./citing.js";
import {loaded} from "./loading.js";
import {readNational, type National} from "./table.js";
import {inputsOf, viewOf, type Choices, type PageInputs, type View} from "./view.js";

/** The page's inputs, and the data that they choose from. */
class Countries extends Store<PageInputs> {
  private readonly picker: ReturnType<typeof multiPicker>;
  private readonly seriesSources: View["seriesSources"];

  constructor(
    readonly national: National,
    private readonly world: World,
  ) {
    super({inputs: inputsOf(national), opening: {year: national.dataset.latestYear, estimate: "best"}});
    const names = new Map([...national.producers].map(([code, {name}]) => [code, name]));
    this.picker = multiPicker(this, "country", names, "Add a country");
    this.seriesSources = rowsSources("best", [...national.producers.values()], national.rows);
  }

  controls() {
    return controls(this, {own: {country: this.picker.element}});
  }

  /** The result of a scenario, with those of the scenarios that the reader has kept. */
  explore(scenario: Choices): View {
    return {...this.resultOf(scenario), scenarios: this.kept((values) => this.resultOf(values))};
  }

  readonly cite = () => citableOf(this.resultOf(this.value));

  private resultOf(values: Choices): View {
    const {world, seriesSources} = this;
    return {...viewOf(this.national, values), world, seriesSources, pick: this.picker.toggle};
  }
}

export async function loadCountries(
  table: {arrayBuffer(): Promise<ArrayBuffer>},
  borders: {json(): Promise<World>},
): Promise<Countries> {
  const [national, world] = await loaded(Promise.all([table.arrayBuffer().then(readNational), borders.json()]));
  return new Countries(national, world);
}
