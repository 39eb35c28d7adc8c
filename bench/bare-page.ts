/** The yardstick: a Framework page with one slider and one line of 200 points. It is bundled as our pages are. */
export const BARE_FILES = {
  "bare.md": `# Bare

\`\`\`js
import {line} from "./bare.js";
const slider = Object.assign(document.createElement("input"), {type: "range", min: 0, max: 16, step: 0.1, value: 5});
const x = view(slider);
\`\`\`

\`\`\`js
display(line(x));
\`\`\`
`,
  "bare.js": `import * as Plot from "@observablehq/plot";
export const line = (x) => Plot.line(Array.from({length: 200}, (_, i) => [i, Math.sin(i / 20 + x)])).plot();
`,
};
