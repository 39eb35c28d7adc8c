import type {World} from "../../components/charts/outlines.js";
import {html} from "../../components/dom.js";
import {controls} from "../../components/frame/controls.js";
import {lasting} from "../../components/state/lasting.js";
import {Store} from "../../components/state/store.js";
import type {MinesFile} from "../../core/mines/file.js";
import type {MineRow} from "../../core/mines/rows.js";
import type {ValuesOf} from "../../core/model/input.js";
import {loaded} from "../countries/loading.js";
import {mineCard} from "./card.js";
import {filters} from "./filters.js";
import {citableOf} from "./summary.js";
import {atlasOf, inputsOf, viewOf, type Atlas, type MineInputs, type View} from "./view.js";

/** The page's inputs, and the mines that they choose from. */
class Mines extends Store<MineInputs> {
  /** The card's place stays in the page, so that it can hold the keyboard's focus while the card comes and goes. */
  private readonly place = html`<section tabindex="-1" aria-label="The chosen mine"></section>`;

  constructor(private readonly atlas: Atlas) {
    super({inputs: inputsOf(atlas)});
  }

  controls() {
    return controls(this, {own: {mine: null, ...filters(this, this.atlas)}});
  }

  explore(scenario: ValuesOf<MineInputs>): View {
    return viewOf(this.atlas, scenario);
  }

  card(view: View): HTMLElement {
    const close = () => {
      this.set({mine: ""});
      this.place.focus({preventScroll: true});
    };
    this.place.replaceChildren(view.chosen ? mineCard(view.chosen, view, close) : "");
    return lasting(this.place);
  }

  readonly choose = ({id}: MineRow) => this.set({mine: id});

  /** Chooses a mine from further down the page, and takes the reader up to it. */
  readonly goTo = (mine: MineRow) => {
    this.choose(mine);
    this.place.focus({preventScroll: true});
    scrollTo(0, 0);
  };

  readonly cite = () => citableOf(this.explore(this.value));
}

export async function loadMines(
  mines: {json(): Promise<MinesFile>},
  borders: {json(): Promise<World>},
): Promise<Mines> {
  const [file, world] = await loaded(Promise.all([mines.json(), borders.json()]));
  return new Mines(atlasOf(file, world));
}
