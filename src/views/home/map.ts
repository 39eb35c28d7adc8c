import {create, geoArea, geoCentroid, greatest} from "d3";
import {feature} from "topojson-client";
import type {Chart} from "../../components/charts/chart.js";
import {COLOURS, pollutantColour} from "../../components/charts/colours.js";
import {outlines, type World} from "../../components/charts/outlines.js";
import {formatQuantity} from "../../core/model/format.js";
import {SOURCE, type WorldView} from "./world.js";

/** The radius of the largest circle, as a share of the map's width. */
const LARGEST = 0.048;

/** The middle of a country's largest piece of land, so that far islands do not pull its circle into the sea. */
function middleOf({geometry}: GeoJSON.Feature): [number, number] {
  if (geometry.type !== "MultiPolygon") return geoCentroid(geometry);
  const pieces = geometry.coordinates.map((coordinates): GeoJSON.Polygon => ({type: "Polygon", coordinates}));
  return geoCentroid(greatest(pieces, (piece) => geoArea(piece))!);
}

/** A circle on each country, whose area shows its methane. */
export function worldMap(borders: World): (view: WorldView) => Chart {
  const outlinesAt = outlines(borders);
  const land = feature(borders, borders.objects.countries!) as GeoJSON.FeatureCollection;
  const shapeOf = new Map(land.features.map((shape) => [String(shape.id), shape]));

  function plot({countries}: WorldView, width: number): Element {
    const {height, shapes, projection} = outlinesAt(width);
    const drawn = countries.filter(({code}) => shapeOf.has(code));
    const circles = drawn.map(({code, name, kt}) => {
      const [x, y] = projection(middleOf(shapeOf.get(code)!))!;
      const radius = width * LARGEST * Math.sqrt(kt / drawn[0]!.kt);
      return {x, y, radius, name, amount: formatQuantity(kt * 1e3, "t", 2)};
    });
    const map = create("svg").attr("width", width).attr("height", height).attr("viewBox", `0 0 ${width} ${height}`);
    map
      .append("path")
      .attr("d", shapes.map(({d}) => d).join(""))
      .attr("fill", COLOURS.shade)
      .attr("stroke", COLOURS.neutral)
      .attr("stroke-width", 0.25);
    map
      .append("g")
      .attr("fill", pollutantColour("ch4"))
      .attr("fill-opacity", 0.45)
      .attr("stroke", pollutantColour("ch4"))
      .selectAll("circle")
      .data(circles)
      .join("circle")
      .attr("cx", ({x}) => x)
      .attr("cy", ({y}) => y)
      .attr("r", ({radius}) => radius)
      .append("title")
      .text(({name, amount}) => `${name}: ${amount}`);
    map
      .append("g")
      .attr("fill", COLOURS.ink)
      .attr("font-size", width < 700 ? 11 : 13)
      .attr("text-anchor", "middle")
      .attr("pointer-events", "none")
      .selectAll("text")
      .data(circles.slice(0, width < 700 ? 1 : 5))
      .join("text")
      .attr("x", ({x}) => x)
      .attr("y", ({y, radius}) => (radius > 42 ? y + 4 : y + radius + 14))
      .text(({name, amount}) => `${name} ${amount}`);
    return map.node()!;
  }

  return (view) => ({
    title: `Where the methane came from in ${view.latest.year}`,
    subtitle: "The area of each circle shows our best estimate of a country’s methane from coal mining.",
    source: `${SOURCE}; Natural Earth`,
    plot: (width) => plot(view, width),
    table: () => ({
      columns: ["Country", "Code", "Year", "Methane, best estimate (kt)"],
      rows: view.countries.map(({name, code, kt}) => [name, code, String(view.latest.year), kt]),
    }),
  });
}
