// The example company as a drawing: its three facilities, each under what it emits.
import {EXAMPLE} from "../../core/inventory/example.js";
import {latestYear} from "../../core/inventory/production.js";
import {rowsOf} from "../../core/inventory/rows.js";
import {totalOf} from "../../core/inventory/totals.js";
import {bold, box, clamp, element, fontSize, group, label, mass, path, picture, strength} from "../scenes/drawing.js";
import {hills, trees} from "../scenes/landscape.js";
import {dustPlume, gasPlume} from "../scenes/particles.js";
import {openPit, unbrokenRock, type Section} from "../scenes/section.js";
import {gasStrength, headframe} from "../scenes/underground.js";
import {coalHeap} from "../scenes/yard.js";

/** The third of the picture that one facility has. Its plume rises to `ceiling`. */
interface Plot extends Section {
  readonly centre: number;
  readonly ceiling: number;
}

function gasAbove({centre, ceiling, scale}: Plot, level: number, tonnes: number, foot: number) {
  const to = [centre + 24 * scale, ceiling] as const;
  return gasPlume({from: [centre, level], to, spread: [foot, 62 * scale], strength: gasStrength(tonnes), scale});
}

function mine(plot: Plot, tonnes: number): SVGElement {
  const {centre, ground, seam, thickness, scale} = plot;
  const reach = 100 * scale;
  const level = seam + thickness / 2;
  const bore = thickness * 0.6;
  return group("", [
    unbrokenRock(plot),
    path("tunnel", `M${centre} ${ground - 1}V${level}H${centre + reach}`, {"stroke-width": bore}),
    path("machine", box(centre + reach - 2, level - bore / 2, 14 * scale, bore)),
    gasAbove(plot, ground - 4, tonnes, 6 * scale),
    headframe([centre, ground - 1], scale),
    trees([centre - 100 * scale, ground], scale),
  ]);
}

function pit(plot: Plot, tonnes: number): SVGElement {
  const {centre, left, seam, scale} = plot;
  const half = centre - left;
  return group("", [openPit(plot, centre, 0.4 * half, 0.92 * half), gasAbove(plot, seam - 4, tonnes, 22 * scale)]);
}

function yard(plot: Plot, tonnes: number): SVGElement {
  const {centre, left, right, ground, scale} = plot;
  const half = centre - left;
  const height = 62 * scale;
  const at = [centre - 0.15 * half, ground] as const;
  const from = [at[0], ground - height] as const;
  const to = [right, ground - height - 30 * scale] as const;
  return group("", [
    unbrokenRock(plot),
    coalHeap({at, height, base: 0.6 * half, top: 0.14 * half, moisture: 2, scale}),
    dustPlume({from, to, spread: [5 * scale, 42 * scale], strength: strength(tonnes, 0.1, 100), scale}),
  ]);
}

const DRAWN = [
  {draw: mine, pollutant: "ch4", colour: "gas", words: "of methane"},
  {draw: pit, pollutant: "ch4", colour: "gas", words: "of methane"},
  {draw: yard, pollutant: "pm10", colour: "dust", words: "of dust"},
] as const;

export function companyScene(width: number): SVGSVGElement {
  const year = latestYear(EXAMPLE)!;
  const rows = rowsOf(EXAMPLE).filter((row) => row.year === year);
  const height = clamp(0.46 * width, 270, 500);
  const scale = clamp(width / 900, 0.45, 1.3);
  const font = fontSize(width);
  const ground = 0.7 * height;
  const levels = {ground, seam: 0.87 * height, bottom: height, thickness: 0.05 * height, ceiling: 8.2 * font, scale};
  const caption = `An example: a made-up company in ${year}`;

  const sites = EXAMPLE.facilities.map((facility, i) => {
    const {draw, pollutant, colour, words} = DRAWN[i]!;
    const own = rows.filter((row) => row.facility === facility);
    const tonnes = Number(totalOf(own, pollutant, EXAMPLE.gwp).value);
    const left = Math.floor((i * width) / 3);
    const right = Math.ceil(((i + 1) * width) / 3);
    const centre = (left + right) / 2;
    const figure = element("tspan", {"font-size": 1.9 * font}, [bold(mass(tonnes))]);
    const drawing = group("", [
      draw({...levels, left, right, centre}, tonnes),
      label("", [centre, 3.8 * font], "middle", bold(facility.name)),
      label(colour, [centre, 5.8 * font], "middle", figure),
      label("", [centre, 7.1 * font], "middle", words),
    ]);
    return {drawing, sentence: `${facility.name} emits ${mass(tonnes)} ${words}.`};
  });
  return picture(width, height, `${caption}. ${sites.map(({sentence}) => sentence).join(" ")}`, [
    hills(width, ground, scale),
    ...sites.map(({drawing}) => drawing),
    label("quiet", [14, 1.7 * font], "start", caption),
  ]);
}
