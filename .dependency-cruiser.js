// Holds the layers, and refuses circles among files and among folders. Imports of types count too.

/** From the top down. A folder may import from those after it, and from those in its own entry. */
const LAYERS = [
  "src/cli/",
  "src/library/",
  "src/data/",
  "data-loaders/",
  "src/views/",
  "src/components/frame/",
  "src/components/charts/",
  "src/components/results/",
  "src/components/inputs/",
  "src/components/state/",
  "src/components/[^/]+$",
  "src/io/(?!table/)",
  "src/io/table/",
  "src/core/[^/]+$",
  "src/core/mines/",
  "src/core/(national|abatement|inventory|wind|air|downwind|analysis)/",
  "src/core/teaching/",
  "src/core/methods/",
  "src/core/model/",
].map((path) => `^${path}`);

const rule = (name, from, to, more) => ({name, severity: "error", from, to, ...more});

export default {
  forbidden: [
    ...LAYERS.slice(1).map((path, i) => rule("imports-point-down", {path}, {path: LAYERS.slice(0, i + 1)})),
    rule("node-code-draws-no-page", {path: LAYERS.slice(0, 4)}, {path: "^src/(views|components)/"}),
    rule(
      "kit-knows-no-method",
      {path: "^src/components/"},
      {path: "^src/core/(methods/.+/|mines|national|abatement|inventory|wind|air|downwind)"},
    ),
    rule("no-circle", {}, {circular: true}),
    rule(
      "no-circle-of-folders",
      {path: "^src/(views|io|core|core/methods)/[^/]+$"},
      {circular: true},
      {scope: "folder"},
    ),
  ],
  options: {tsPreCompilationDeps: true, includeOnly: "^(src|data-loaders)/", exclude: "\\.observablehq"},
};
