import {readFileSync} from "node:fs";
import {createRequire} from "node:module";

// STIX Two Math, under the SIL Open Font License.
const font = createRequire(import.meta.url).resolve(
  "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2",
);
process.stdout.write(readFileSync(font));
