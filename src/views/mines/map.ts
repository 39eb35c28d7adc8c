import type {Chart} from "../../components/charts/chart.js";
import {figure} from "../../components/charts/figure.js";
import {outlines, type World} from "../../components/charts/outlines.js";
import {button, html} from "../../components/dom.js";
import {inCell, type Panel} from "../../components/state/panel.js";
import {evidenceOf, sourcesOf} from "../../core/mines/evidence.js";
import {mineTable, type MineRow} from "../../core/mines/rows.js";
import {mineNotes} from "../../core/mines/wording.js";
import {creditFor} from "../../core/national/credit.js";
import {canvasMap} from "./canvas-map.js";
import {KINDS, LAYERS} from "./kinds.js";
import {stillMap} from "./still-map.js";
import type {View} from "./view.js";

function mapPanel(world: World, choose: (mine: MineRow) => void): Panel<View> {
  const projected = outlines(world);
  const outlineAt = (width: number) => projected(width, 3);
  const map = canvasMap(outlineAt, choose);

  const panel = figure(
    (view: View): Chart => {
      const {mines, atlas, values, chosen} = view;
      const credit = creditFor(atlas.dataset, sourcesOf(mines, atlas));
      const kinds = new Set(mines.map(evidenceOf));
      return {
        title: `Methane from each mine${values.country && ` in ${atlas.nameOf(values.country)}`}, around ${atlas.year}`,
        subtitle: "A larger dot means more methane. Its colour shows the evidence. Choose a dot to see that mine.",
        source: [credit.line, "Natural Earth"].filter(Boolean).join("; "),
        legend: LAYERS.filter((kind) => kinds.has(kind))
          .map((kind) => KINDS[kind])
          .reverse(),
        notes: chosen && mineNotes(mines, atlas),
        live: (width) => map.draw(view, width),
        plot: (width) => stillMap(mines, outlineAt(width), map.sight(width), chosen),
        table: () => mineTable(mines, Object.keys(atlas.all[0] ?? {})),
      };
    },
    {name: "map", formerly: 1},
  );
  const zoomButton = (sign: string, label: string, factor: number) =>
    Object.assign(
      button(sign, () => map.zoomBy(factor)),
      {ariaLabel: label},
    );
  panel.element
    .querySelector(".body")!
    .before(
      html`<div class="buttons zoom screen-only">${zoomButton("+", "Zoom in", 2)}${zoomButton("−", "Zoom out", 0.5)}${button("Show all", map.showAll)}</div>`,
    );
  return panel;
}

/** The map in a notebook's cell. It is made once, so it keeps its zoom from one result to the next. */
export const mineMap = (view: View, choose: (mine: MineRow) => void) =>
  inCell(mapPanel, () => mapPanel(view.atlas.world, choose), view);
