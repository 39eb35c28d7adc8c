import {pageUrl} from "../../components/dom.js";

/**
 * WebKit draws an operator only from a maths font, so without one its equations lose their minus signs. The font comes
 * after the page, and only to a computer that has none.
 */
export function loadMathFont(): void {
  const file = new URL("data/math.woff2", pageUrl("index")).href;
  const face = new FontFace("Coalscope Math", `local("STIX Two Math"), local("Cambria Math"), url("${file}")`, {
    display: "swap",
  });
  requestAnimationFrame(() => setTimeout(() => document.fonts.add(face)));
}
