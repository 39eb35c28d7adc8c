import {Refusal, text, type Values} from "../model/input.js";

/** The hex digits of a file's SHA-256 that a link holds. */
export const CHECKSUM_DIGITS = 16;

const oneLine = (most: number) => (given: string) => {
  if (given.length > most) throw new Refusal(`must be at most ${most} characters long`);
  return given.replace(/\p{Cc}/gu, " ");
};

/** How a link names a weather file, which it does not carry. A page sets these, and has no controls for them. */
export const FILE_INPUTS = {
  file: text({label: "Weather file", example: "mast.csv", normalise: oneLine(1000)}),
  checksum: text({
    label: "Checksum of the file (SHA-256)",
    example: "9f86d081884c7d65",
    normalise(given) {
      if (!/^([\da-f]{16,64})?$/i.test(given))
        throw new Refusal("must be the first 16 or more digits of a SHA-256 checksum");
      return given.toLowerCase().slice(0, CHECKSUM_DIGITS);
    },
  }),
  answers: text({
    label: "Settings for reading the file",
    example: "map=2=speed:m/s,skip-bad",
    normalise: oneLine(4000),
  }),
};

export type FileName = Record<keyof typeof FILE_INPUTS, string>;

export const NO_FILE: FileName = {file: "", checksum: "", answers: ""};

export const fileNameIn = ({file, checksum, answers}: Values) => ({file, checksum, answers}) as FileName;

export const describeName = ({file, checksum}: FileName) => `${file || "a weather file"} (SHA-256 ${checksum}…)`;
