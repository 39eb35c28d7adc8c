// What is known to be doubtful in a country's sources. Each caution holds only for the data that it is about.
import {caution, type Note} from "../model/caution.js";
import type {Profile} from "./country.js";
import type {NationalRow} from "./series.js";

const revisedSince = caution(
  "statistics",
  () => "Since this data was published, Russia has revised its report for 2021 from 2,803 kt to about 1,680 kt.",
  "revised-since",
);

const revisedDown = caution(
  "statistics",
  () => "Russia has revised its reports sharply downwards. Its figure for 2021 fell from 2,803 kt to 1,682 kt.",
  "revised-down",
);

const mothballedMines = caution(
  "statistics",
  () =>
    "The list of mines shows four underground mines in Kazakhstan as closed for now (mothballed). We may therefore underestimate how much of its coal is mined underground.",
  "mothballed-mines",
);

const productionJump = caution(
  "statistics",
  () =>
    "Our statistics give Kazakhstan 84 Mt of coal in 2021 and then jump, while the Energy Institute gives 116 Mt for that year. Figures that are scaled from an earlier report may be too high.",
  "production-jump",
);

export function caveatNotes(
  {code, vintage}: Profile,
  rows: readonly Pick<NationalRow, "year" | "production_mt">[],
): Note[] {
  const retrieved = vintage?.retrieved;
  if (code === "RUS" && retrieved === "March 2025") return [revisedSince()];
  if (code === "RUS" && retrieved === "October 2025") return [revisedDown()];
  if (code !== "KAZ") return [];
  const jumps = retrieved === "March 2025" && rows.some((row) => row.year === 2021 && row.production_mt < 90);
  return jumps ? [mothballedMines(), productionJump()] : [mothballedMines()];
}
