import {FARTHEST_HOME} from "../air/place.js";
import {caution} from "../model/caution.js";
import {formatExact, formatQuantity} from "../model/format.js";

export const onlyPm10 = caution(
  "only-pm10",
  () =>
    "The pile method estimates only fine dust (PM10), but this limit counts coarser dust too. The real figure is higher.",
);

export const erosionOnly = caution(
  "erosion-only",
  () =>
    "This counts only the dust that the wind takes from the pile. Loading, unloading and traffic in a stockyard raise more.",
);

export const strippedSurface = caution(
  "stripped-surface",
  () =>
    "This wind would remove all the loose coal from the pile. We spread that dust over the year, but it may come in a few storms, so the worst days may be far worse.",
);

export const windyHours = caution(
  "windy-hours",
  ({yearly, atMost}: {yearly: number; atMost: number}) =>
    `We use the published method, which gives ${formatQuantity(yearly, "t", 2)} of dust a year at the mean wind. The windy hours in your file could raise up to ${formatQuantity(atMost, "t", 2)}.`,
);

export const namedMine = caution(
  "named-mine",
  () =>
    "This mine's dust is a rough estimate, and we do not know its shape, its controls or the land around it. So this page does not say whether the mine meets any limit.",
);

// Each of the rest is the whole answer, because it says why there is no number.

export const readingFile = caution("reading-file", () => "We are reading your weather file.");

export const needsFile = caution("no-file", () => "Choose a weather file to see the dust in real weather.");

export const needsPlace = caution(
  "missing-place",
  () => "Your file does not say enough about where the weather was measured. Please answer the questions below.",
);

export const needsMass = caution(
  "missing-mass",
  () => "Enter the dust that the mine raises in a year, or open a surface mine on the mine map and follow its link.",
);

export const needsArea = caution(
  "missing-area",
  ({name}: {name: string}) =>
    `To see the dust around ${name}, enter the area that is being worked. Count only the pit, roads and dumps that are in use, which cover far less than the whole lease.`,
);

export const needsWind = caution(
  "missing-wind",
  () => "We do not know this mine's weather. Enter its mean wind, or choose a weather file from a station near it.",
);

export const windOutOfRange = caution(
  "wind-out-of-range",
  ({least, most}: {least: number; most: number}) =>
    `We can make up a year only for a mean wind from ${least} to ${formatExact(most, "m/s")}. Choose another wind.`,
);

export const noEstimate = caution(
  "not-estimated",
  () =>
    "This source has no estimate for the size of dust that the limit is for. Choose another limit, or change the source.",
);

export const tooLightForPile = caution(
  "light-wind",
  ({wind}: {wind: number}) =>
    `The pile method gives no dust in a mean wind of only ${formatQuantity(wind, "m/s", 2)}. Windy hours can still raise dust, so we cannot say whether the limit is met. You can enter your own dust rate under “Source”.`,
);

export const sourceTooLarge = caution(
  "source-too-large",
  () =>
    `This source is too large. The calculation holds up to ${FARTHEST_HOME / 1000} km from its centre, so choose a smaller area.`,
);

export const homeInside = caution(
  "inside-source",
  () =>
    "The home is inside the source or on its edge, where the calculation does not hold. Move the home further away.",
);

export const homeTooFar = caution(
  "too-far",
  () =>
    `The home is more than ${FARTHEST_HOME / 1000} km from the centre of the source, where the calculation does not hold. Move the home nearer.`,
);
