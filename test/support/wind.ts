import {readingsIn, summaryOf} from "../../src/core/wind/record.js";
import {readWind} from "../../src/io/wind/read.js";

/** What a weather file's text or bytes are read as, with the summary of its record. */
export async function read(content, answers?) {
  const {record, ...file} = await readWind(Buffer.from(content), answers);
  return {...summaryOf(readingsIn(record), record.height), ...file, record};
}

export const question = (content, answers?) => read(content, answers).catch((error) => error.question);
