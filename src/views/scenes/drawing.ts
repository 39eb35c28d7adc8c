// The few SVG elements that every scene is made of. Their colours come from scenes.css, by class.
import {formatQuantity} from "../../core/model/format.js";

export type Point = readonly [x: number, y: number];

/** A part of a drawing. One that has nothing to show is `false`. */
export type Part = SVGElement | false;

type Attributes = Readonly<Record<string, string | number>>;

export function element(tag: string, attributes: Attributes, children: readonly (Part | string)[] = []): SVGElement {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children.filter((child) => child !== false));
  return node;
}

export const path = (name: string, d: string, more: Attributes = {}) => element("path", {class: name, d, ...more});

export const stroke = (name: string, d: string, width: number) => path(`line ${name}`, d, {"stroke-width": width});

export const group = (name: string, parts: readonly Part[], more: Attributes = {}) =>
  element("g", {class: name, ...more}, parts);

/** Parts that are drawn around their own origin, moved to a point and scaled. */
export const placed = (name: string, [x, y]: Point, scale: number, parts: readonly Part[]) =>
  group(name, parts, {transform: `translate(${x} ${y}) scale(${scale})`});

export const through = (points: readonly Point[]) => `M${points.join("L")}`;

export const box = (x: number, y: number, width: number, height: number) => `M${x} ${y}h${width}v${height}h${-width}z`;

/** Round dots in one path, which is far cheaper to draw than a circle for each. */
export function dots(name: string, points: readonly Point[], size: number): SVGElement {
  const d = points.map(([x, y]) => `M${x.toFixed(1)} ${y.toFixed(1)}h0`);
  return stroke(name, d.join(""), size);
}

export const clamp = (value: number, low = 0, high = 1) => Math.min(high, Math.max(low, value));

export const mix = (from: number, to: number, share: number) => from + (to - from) * share;

/** Where an amount lies between a small and a large one, from 0 to 1 on a log scale. Only zero gives 0. */
export function strength(amount: number, small: number, large: number): number {
  if (amount <= 0) return 0;
  return clamp(Math.log(amount / small) / Math.log(large / small), 0.02);
}

/** A mass in t, to two significant figures. */
export const mass = (tonnes: number) => formatQuantity(tonnes, "t", 2);

export const bold = (text: string) => element("tspan", {"font-weight": 700}, [text]);

export function label(name: string, [x, y]: Point, anchor: "start" | "middle" | "end", ...words: (Part | string)[]) {
  return element("text", {class: name, x, y, "text-anchor": anchor}, words);
}

/** The size of a label's letters in px. */
export const fontSize = (width: number) => clamp(9.5 + width / 150, 12, 15);

export function picture(width: number, height: number, description: string, parts: readonly Part[]): SVGSVGElement {
  const size = {width, height, viewBox: `0 0 ${width} ${height}`, "font-size": fontSize(width)};
  return element("svg", {class: "drawing", role: "img", "aria-label": description, ...size}, parts) as SVGSVGElement;
}
