import {inCell, redrawn} from "../state/panel.js";

/** A drawing in a notebook's cell, as wide as its place. With no data, the cell is empty. */
export function scene<S>(draw: (data: S, width: number) => Element, data: S | undefined): HTMLElement | string {
  return data ? inCell(draw, () => redrawn(draw, "scene"), data) : "";
}
