import {create, geoCentroid, geoEqualEarth, geoPath, max} from "d3";
import {feature} from "topojson-client";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import type {World} from "../../components/charts/outlines.js";
import {html} from "../../components/dom.js";
import type {Outlook} from "../../core/abatement/outlook.js";
import type {TopMine} from "../../core/mines/top.js";
import {inWords} from "../../core/model/prose.js";

const WIDTH = 260;
const HEIGHT = 150;
const MARGIN = 14;

/** A name near an edge of the map runs inwards. */
function anchorAt(x: number): string {
  if (x < 40) return "start";
  return x > WIDTH - 40 ? "end" : "middle";
}

/** The brief's countries among their neighbours, with a dot for each mine that it names. It scales with the page. */
export function briefMap(world: World, countries: readonly Outlook[], mines: readonly TopMine[]): HTMLElement | null {
  const land = feature(world, world.objects.countries!) as GeoJSON.FeatureCollection;
  const names = new Map(countries.map(({code, name}) => [code, name]));
  const chosen = {...land, features: land.features.filter(({id}) => names.has(String(id)))};
  if (!chosen.features.length) return null;
  const projection = geoEqualEarth()
    .rotate([-geoCentroid(chosen)[0], 0])
    .fitExtent(
      [
        [MARGIN, MARGIN],
        [WIDTH - MARGIN, HEIGHT - MARGIN],
      ],
      chosen,
    )
    .clipExtent([
      [-1, -1],
      [WIDTH + 1, HEIGHT + 1],
    ]);
  const path = geoPath(projection).digits(1);
  const dots = mines.flatMap(({longitude, latitude, ch4Kt}) =>
    longitude === null || latitude === null ? [] : {at: projection([longitude, latitude])!, ch4Kt},
  );
  const most = max(dots, ({ch4Kt}) => ch4Kt)!;
  const root = create("svg")
    .attr("viewBox", [0, 0, WIDTH, HEIGHT])
    .attr("role", "img")
    .attr("aria-label", `A map of ${inWords([...names.values()])}`);
  root.append("path").attr("d", path(land)).attr("fill", COLOURS.shade).attr("stroke", COLOURS.paper);
  root.append("path").attr("d", path(chosen)).attr("fill", COLOURS.neutral).attr("fill-opacity", 0.5);
  root
    .append("g")
    .attr("fill", pollutantColour("ch4"))
    .attr("fill-opacity", 0.8)
    .attr("stroke", COLOURS.paper)
    .attr("stroke-width", 0.5)
    .selectAll("circle")
    .data(dots)
    .join("circle")
    .attr("cx", ({at}) => at[0])
    .attr("cy", ({at}) => at[1])
    .attr("r", ({ch4Kt}) => Math.max(1.5, 4.5 * Math.sqrt(ch4Kt / most)));
  for (const shape of chosen.features) {
    const [x, y] = path.centroid(shape);
    const [[, top], [, bottom]] = path.bounds(shape);
    // A name would hide a small country and its mines, so it goes above.
    const isSmall = bottom - top < 30;
    root
      .append("text")
      .attr("x", x)
      .attr("y", isSmall ? top - 3 : y)
      .attr("text-anchor", anchorAt(x))
      .text(names.get(String(shape.id))!);
  }
  const key = dots.length ? "Dots are the mines named below. " : "";
  return html`<figure class="brief-map">${root.node()}<figcaption>${key}Map: Natural Earth.</figcaption></figure>`;
}
