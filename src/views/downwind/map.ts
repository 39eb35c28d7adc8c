// The map around the source: what it adds, the limit's contour, and the home.
import {curveCatmullRomClosed, line, max, tickStep} from "d3";
import {svg} from "htl";
import type {Chart} from "../../components/charts/chart.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {contourOf, FIRST_RING, type Field} from "../../core/air/map.js";
import {edgeAlong, FARTHEST_HOME, nearestOnEdge} from "../../core/air/place.js";
import type {Site} from "../../core/downwind/site.js";
import {sizeOf} from "../../core/downwind/source.js";
import {describeStatistic} from "../../core/downwind/year-text.js";
import type {Setting, Year} from "../../core/downwind/year.js";
import {receptorAt, type Receptor} from "../../core/methods/screen3/any-direction.js";
import {formatExact, formatQuantity} from "../../core/model/format.js";
import {counted} from "../../core/model/prose.js";
import {SOURCES} from "../../core/model/sources.js";

export interface MapView extends Year {
  readonly setting: Setting;
  /** What 1 g/s adds, once that has been worked out. */
  readonly field?: Field;
  /** While the home is dragged, the map keeps this extent. */
  readonly heldExtent?: number;
}

/** The colours' levels in µg/m³, and each one's share of the dust's colour in %. */
const LEVELS = {day: [3, 10, 30, 100, 300], mean: [0.3, 1, 3, 10, 30]};
const TINTS = [14, 27, 42, 62, 88];

/** The distances in m from the centre to the top of the map. There are few, so that the scale seldom changes. */
const EXTENTS = [150, 220, 330, 500, 750, 1100, 1700, 2500, 3700, 5500, 8000, 11_000];

const HOUSE = "M0,-13L14,0H9V11H-9V0H-14Z";

export const AIR_SOURCE = SOURCES.screen3.short;

export const dustTint = (site: Site, band: number) =>
  `color-mix(in srgb, ${pollutantColour(sizeOf(site))} ${TINTS[band]!}%, ${COLOURS.paper})`;

type Contour = ReturnType<typeof contourOf>;

const contourAt = ({field, setting}: MapView, level: number) => field && contourOf(field, level / setting.rate);

/** What the source may add. There is no such level for a real mine, a high background, or a yearly limit in part of a year. */
function roomOf({site, setting: {standard, weather}}: MapView): number | undefined {
  if (!standard || site.background >= standard.value) return undefined;
  return standard.period === "year" && weather.years === 0 ? undefined : standard.value - site.background;
}

function limitContour(view: MapView): Contour | undefined {
  const room = roomOf(view);
  const contour = room === undefined ? undefined : contourAt(view, room);
  const isOutside = contour?.some(({bearing, distance}) => distance > edgeAlong(view.field!.source, bearing));
  return isOutside ? contour : undefined;
}

const reachOf = (view: MapView) => max(limitContour(view) ?? [], ({distance}) => distance) ?? 0;

function bandsOf({site, setting}: MapView) {
  const levels = LEVELS[setting.statistic === "mean" ? "mean" : "day"];
  return levels.map((level, i) => ({
    level,
    label: i + 1 < levels.length ? `${level}–${levels[i + 1]!}` : `Over ${formatExact(level, "µg/m³")}`,
    colour: dustTint(site, i),
  }));
}

/** Where places fall on a map that is `width` px wide. North is up, and both directions have one scale. */
export function layoutOf(view: MapView, width: number) {
  const {home, footprint} = view.setting;
  const reach = reachOf(view);
  const wanted = Math.max(1.2 * Math.hypot(home.east, home.north), 1.05 * reach, footprint.length, footprint.width);
  const extent = view.heldExtent ?? EXTENTS.find((each) => each >= wanted) ?? EXTENTS.at(-1)!;
  const height = width < 500 ? 280 : 475;
  const scale = Math.min(width, height) / 2 / extent;
  return {
    width,
    height,
    extent,
    scale,
    toPixel: ({east, north}: Receptor): [number, number] => [width / 2 + scale * east, height / 2 - scale * north],
    toPlace: (x: number, y: number): Receptor => ({east: (x - width / 2) / scale, north: (height / 2 - y) / scale}),
  };
}

export type Layout = ReturnType<typeof layoutOf>;

function label(text: string, x: number, y: number, anchor = "middle", weight = 400) {
  return svg`<text x=${x} y=${y} text-anchor=${anchor} font-size="13" font-weight=${weight} fill=${COLOURS.ink}
    stroke=${COLOURS.paper} stroke-width="3" stroke-linejoin="round" paint-order="stroke">${text}</text>`;
}

/** A bold label on a plate, so that no contour runs through it. */
function tag(text: string, x: number, y: number) {
  const width = 7 * text.length + 10;
  return svg`<g><rect x=${x - width / 2} y=${y - 14} width=${width} height="20" rx="5" fill=${COLOURS.paper} />
    ${label(text, x, y, "middle", 700)}</g>`;
}

const formatDistance = (metres: number) =>
  metres < 1000 ? formatQuantity(metres, "m") : formatQuantity(metres / 1000, "km");

function contours(view: MapView, {toPixel}: Layout) {
  const outline = line().curve(curveCatmullRomClosed).digits(1);
  const path = (contour: Contour = []) =>
    outline(contour.map(({bearing, distance}) => toPixel(receptorAt(bearing, distance))));
  const bands = bandsOf(view).map(({level, colour}) => svg`<path d=${path(contourAt(view, level))} fill=${colour} />`);
  const limit = limitContour(view);
  const dashed =
    limit &&
    svg`<path class="limit" d=${path(limit)} fill="none" stroke=${COLOURS.error} stroke-width="2.5" stroke-dasharray="7,4" />`;
  return svg`<g class="field">${bands}${dashed}</g>`;
}

/** The source's name stands on the side that is away from the home. */
function sourceMark({setting: {footprint, home}}: MapView, {width, height, scale}: Layout) {
  const across = Math.max(7, scale * footprint.width);
  const down = Math.max(7, scale * footprint.length);
  const side = home.east < 0 ? 1 : -1;
  return svg`<g>
    <rect x=${(width - across) / 2} y=${(height - down) / 2} width=${across} height=${down} rx="2" fill="#2b2e35" stroke=${COLOURS.ink} />
    ${label("Source", width / 2 + side * (across / 2 + 5), height / 2 + 4, side > 0 ? "start" : "end")}
  </g>`;
}

function homeMark({site, setting, atHome}: MapView, {toPixel, width}: Layout) {
  const [x, y] = toPixel(setting.home);
  const [edgeX, edgeY] = toPixel(nearestOnEdge(setting.footprint, setting.home));
  const fill = atHome?.verdict === "broken" ? COLOURS.error : COLOURS.ink;
  const words = atHome && `${formatQuantity(atHome.deciding, "µg/m³", 2)} at ${formatDistance(site.fromEdge)}`;
  const isLabelBelow = y < 45 || setting.home.north < -setting.footprint.length / 2;
  return svg`<g>
    <path d=${`M${edgeX},${edgeY}L${x},${y}`} stroke=${COLOURS.ink} stroke-dasharray="2,3" />
    <path d=${HOUSE} transform=${`translate(${x},${y})`} fill=${fill} stroke=${COLOURS.paper} stroke-width="2" />
    ${words && tag(words, Math.min(width - 80, Math.max(80, x)), y + (isLabelBelow ? 40 : -30))}
  </g>`;
}

function scaleBar({height, scale}: Layout) {
  const metres = tickStep(0, 80 / scale, 1);
  return svg`<g>
    <path d=${`M12,${height - 17}v5h${metres * scale}v-5`} fill="none" stroke=${COLOURS.ink} stroke-width="1.5" />
    ${label(formatDistance(metres), 17, height - 20, "start")}${label("↑ North", 12, 22, "start")}
  </g>`;
}

/** The inner picture cuts off whatever lies beyond the map, in a download too. A `hint` stands in its corner. */
export function drawMap(view: MapView, layout: Layout, hint = ""): Element {
  const {width, height} = layout;
  return svg`<svg width=${width} height=${height} viewBox=${`0 0 ${width} ${height}`}><svg width=${width} height=${height}>
    ${contours(view, layout)}${scaleBar(layout)}${sourceMark(view, layout)}${homeMark(view, layout)}
    ${hint && label(hint, width - 10, height - 12, "end")}
  </svg></svg>`;
}

function tableOf(view: MapView) {
  const room = roomOf(view);
  const limit = room === undefined ? [] : [{level: room, label: "Over the limit"}];
  const lines = [...limit, ...bandsOf(view).map(({level}) => ({level, label: `Over ${formatExact(level, "µg/m³")}`}))];
  const all = lines.map(({level}) => contourAt(view, level) ?? []);
  return {
    columns: ["Direction (°)", ...lines.map(({label}) => `${label}: up to this far from the centre (m)`)],
    rows: all[0]!.map(({bearing}, i) => [bearing, ...all.map((contour) => Math.round(contour[i]!.distance))]),
  };
}

function subtitleOf(view: MapView): string {
  const {standard, statistic, weather} = view.setting;
  if (weather.years === 0) return `This shows only the ${counted(weather.days, "day")} of your file, not a whole year.`;
  const isCutOff = reachOf(view) > FARTHEST_HOME - 1;
  if (isCutOff) return `The limit is still not met at ${formatDistance(FARTHEST_HOME)}, where the calculation ends.`;
  const isMetAllAround = view.field && roomOf(view) !== undefined && !limitContour(view);
  if (isMetAllAround) return `The limit is met beyond ${formatDistance(FIRST_RING)} from the source.`;
  if (!standard) return "";
  if (statistic === "mean") return "This average decides whether the limit is met.";
  if (statistic === 0) return "This day decides whether the limit is met.";
  return `The limit allows ${counted(statistic, "worse day")} than this one.`;
}

export function mapChart(view: MapView): Chart {
  const limit = {label: "The limit is not met up to here", colour: COLOURS.error, mark: "dashed" as const};
  return {
    title: `Dust added ${describeStatistic(view.setting.statistic)}`,
    subtitle: subtitleOf(view),
    source: AIR_SOURCE,
    legend: [...bandsOf(view), ...(roomOf(view) === undefined ? [] : [limit])],
    table: () => tableOf(view),
    plot: (width) => (view.field ? drawMap(view, layoutOf(view, width)) : "The map is still being worked out."),
  };
}
