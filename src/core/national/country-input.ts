import {quote, Refusal, type TextInput} from "../model/input.js";
import type {Profile} from "./country.js";

/** Such as "RUS KAZ". */
const SPACED_CODES = /^(\w{3}\s+)+\w{3}$/;

/** A list of countries, by code or by name. Its normal form is their codes with commas between. */
export function countriesInput(
  producers: readonly Pick<Profile, "code" | "name">[],
  {most, ...spec}: Pick<TextInput, "label" | "default"> & {readonly most: number},
): TextInput {
  const find = (given: string) => {
    const found = producers.find(({code, name}) =>
      [code, name].some((each) => each.toLowerCase() === given.toLowerCase()),
    );
    if (found) return found.code;
    const named = /nan|infinity|undefined/i.test(given) ? "something" : quote(given);
    throw new Refusal(`names ${named}, which is not one of the ${producers.length} coal producers in this data`);
  };
  return {
    kind: "text",
    ...spec,
    example: "RUS,KAZ",
    normalise(text) {
      const words = text.split(/[,;]/).map((part) => part.trim());
      const given = words.filter(Boolean).flatMap((part) => (SPACED_CODES.test(part) ? part.split(/\s+/) : part));
      const codes = [...new Set(given.map(find))];
      if (codes.length > most) throw new Refusal(`can name at most ${most} countries`);
      return codes.join();
    },
  };
}
