// The grip with which the reader moves the home on the map, by pointer or by keyboard.
import {html} from "../../components/dom.js";
import {distanceFromEdge, FARTHEST_HOME} from "../../core/air/place.js";
import type {Site} from "../../core/downwind/site.js";
import type {Receptor} from "../../core/methods/screen3/any-direction.js";
import {formatExact, significant} from "../../core/model/format.js";
import type {Layout, MapView} from "./map.js";

export type Move = (place: Pick<Site, "fromEdge" | "bearing">, dragging: boolean) => unknown;

/** The pixels that each key moves the home, to the right and down. */
const KEYS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-10, 0],
  ArrowRight: [10, 0],
  ArrowUp: [0, -10],
  ArrowDown: [0, 10],
};

const within = (value: number, most: number) => Math.min(most, Math.max(0, value));

/** `element` goes just before the map, and has no height of its own. */
export function homeHandle(move: Move) {
  const grip = html`<div class="grip" role="slider" tabindex="0" aria-valuemin="0" aria-valuemax=${FARTHEST_HOME}
    aria-label="The home. The arrow keys move it north, south, east and west." title="Drag the home, or use the arrow keys."></div>`;
  const element = html`<div class="over-map">${grip}</div>`;
  let shown: {view: MapView; layout: Layout};
  let heldExtent: number | undefined;

  function moveTo(place: Receptor, dragging: boolean): void {
    const fromEdge = Math.round(significant(distanceFromEdge(shown.view.setting.footprint, place)));
    const degrees = (Math.atan2(place.east, place.north) * 180) / Math.PI;
    move({fromEdge, bearing: (Math.round(degrees) + 360) % 360}, dragging);
  }

  function follow({clientX, clientY}: PointerEvent): void {
    if (heldExtent === undefined) return;
    const {left, top} = element.getBoundingClientRect();
    const {toPlace, width, height} = shown.layout;
    moveTo(toPlace(within(clientX - left, width), within(clientY - top, height)), true);
  }

  grip.onpointerdown = ({pointerId}) => {
    grip.setPointerCapture(pointerId);
    heldExtent = shown.layout.extent;
  };
  grip.onpointermove = follow;
  grip.onlostpointercapture = () => {
    const {fromEdge, bearing} = shown.view.site;
    heldExtent = undefined;
    move({fromEdge, bearing}, false);
  };
  grip.onkeydown = (event) => {
    const step = KEYS[event.key];
    if (!step) return;
    event.preventDefault();
    const [x, y] = shown.layout.toPixel(shown.view.setting.home);
    moveTo(shown.layout.toPlace(x + step[0], y + step[1]), true);
  };

  return {
    element,
    heldExtent: () => heldExtent,
    show(view: MapView, layout: Layout): void {
      shown = {view, layout};
      const {fromEdge, bearing} = view.site;
      const [x, y] = layout.toPixel(view.setting.home);
      grip.style.translate = `${within(x, layout.width)}px ${within(y, layout.height)}px`;
      grip.ariaValueNow = String(within(fromEdge, FARTHEST_HOME));
      grip.ariaValueText = `${formatExact(fromEdge, "m")} from the source’s edge, in direction ${bearing}°`;
    },
  };
}
