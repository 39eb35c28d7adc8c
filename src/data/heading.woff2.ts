import {readFileSync} from "node:fs";
import {createRequire} from "node:module";

// Source Serif 4, under the SIL Open Font License.
const font = createRequire(import.meta.url).resolve(
  "@fontsource/source-serif-4/files/source-serif-4-latin-700-normal.woff2",
);
process.stdout.write(readFileSync(font));
