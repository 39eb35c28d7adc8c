// Runs at build time only, from observablehq.config.ts.
import temml from "temml";

type Rule = (tokens: {info: string; content: string}[], index: number, ...rest: never[]) => string;

/** A markdown-it plug-in that typesets ```math blocks as MathML, which needs no script or font file in the page. */
export function equations<M extends {renderer: {rules: {fence: Rule}}}>(markdown: M): M {
  const {fence} = markdown.renderer.rules;
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    const {info, content} = tokens[index]!;
    if (info.trim() !== "math") return fence(tokens, index, ...rest);
    const mathml = temml.renderToString(content, {displayMode: true, throwOnError: true});
    return `<div class="equation" tabindex="0" role="group" aria-label="Equation">${mathml}</div>\n`;
  };
  return markdown;
}
