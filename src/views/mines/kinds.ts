// How each kind of evidence looks, on the map and beside it.
import type {LegendItem} from "../../components/charts/chart.js";
import {CATEGORICAL, COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {html} from "../../components/dom.js";
import {EVIDENCE, type Evidence} from "../../core/mines/evidence.js";

export const KINDS: Record<Evidence, LegendItem> = {
  report: {label: EVIDENCE.report, colour: CATEGORICAL[0]!, mark: "dot"},
  order: {label: EVIDENCE.order, colour: CATEGORICAL[3]!, mark: "dot"},
  gassy: {label: EVIDENCE.gassy, colour: pollutantColour("ch4"), mark: "dot"},
  low: {label: EVIDENCE.low, colour: CATEGORICAL[2]!, mark: "dot"},
  size: {label: EVIDENCE.size, colour: COLOURS.neutral, mark: "dot"},
  none: {label: EVIDENCE.none, colour: COLOURS.neutral, mark: "ring"},
};

/** The best evidence is drawn last, so that it lies on top. */
export const LAYERS = (Object.keys(KINDS) as Evidence[]).reverse();

export const swatch = (kind: Evidence) =>
  html`<i class=${`swatch ${KINDS[kind].mark!}`} style=${{color: KINDS[kind].colour}}></i>`;
