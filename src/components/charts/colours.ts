import type {Pollutant} from "../../core/model/model.js";

/** Colours are CSS variables (styles/theme.css), so that charts follow the light or dark theme without redrawing. */
export const pollutantColour = (pollutant: Pollutant) => `var(--${pollutant})`;

export const COLOURS = {
  ink: "var(--theme-foreground)",
  paper: "var(--card)",
  neutral: "var(--neutral)",
  shade: "var(--shade)",
  coal: "var(--coal)",
  error: "var(--error)",
  saved: "var(--saved)",
} as const;

/** For series that are not pollutants: countries, measures, inputs. */
export const CATEGORICAL = [1, 2, 3, 4, 5, 6, 7, 8].map((i) => `var(--series-${i})`);

/** For pinned scenarios, in order. */
export const SCENARIO_COLOURS = [7, 2, 6, 3].map((i) => CATEGORICAL[i]!);
