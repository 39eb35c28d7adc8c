// Joins the map to its worker and to the home's grip.
import type {Chart} from "../../components/charts/chart.js";
import {figure} from "../../components/charts/figure.js";
import {html} from "../../components/dom.js";
import {inCell, type Panel} from "../../components/state/panel.js";
import type {Setting} from "../../core/downwind/year.js";
import {FieldWorker} from "./field-worker.js";
import {homeHandle} from "./home-handle.js";
import {drawMap, layoutOf, mapChart, type MapView} from "./map.js";
import {air} from "./page.js";
import type {YearView} from "./year.js";

type Mapped = YearView & {readonly setting: Setting};

function mapPanel(): Panel<Mapped> {
  const handle = homeHandle((place, dragging) => air.set(place, dragging));
  const bar = html<HTMLProgressElement>`<progress></progress>`;
  const status = html`<label class="map-progress">Working out the map ${bar}</label>`;
  let latest: Mapped;
  const fields = new FieldWorker({
    progress(share) {
      bar.value = share;
      status.hidden = false;
      status.ariaBusy = "true";
    },
    done() {
      status.hidden = true;
      status.ariaBusy = null;
      frame.update(latest);
    },
    failed() {
      status.ariaBusy = null;
      status.replaceChildren("The map could not be worked out. Reload the page to try again.");
    },
  });

  /** While a new map is on its way, the page shows the old one faded, and a download has none. */
  function chartOf(year: Mapped): Chart {
    const view: MapView = {...year, field: fields.field, heldExtent: handle.heldExtent()};
    return {
      ...mapChart(fields.isBusy ? {...view, field: undefined} : view),
      live(width) {
        const layout = layoutOf(view, width);
        handle.show(view, layout);
        return drawMap(view, layout, "Drag the home to move it.");
      },
    };
  }

  const frame = figure(chartOf, {name: "map"});
  handle.element.append(status);
  frame.element.querySelector(".body")!.before(handle.element);
  return {
    element: frame.element,
    update(year) {
      latest = year;
      fields.ask(year.setting.request, year.file?.read.record);
      frame.update(year);
    },
  };
}

/** The map in a notebook's cell, which is empty until there is a source and its weather. */
export function airMap(year: YearView | undefined): HTMLElement | string {
  return year?.setting ? inCell(airMap, mapPanel, {...year, setting: year.setting}) : "";
}
