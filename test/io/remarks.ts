import type {Note} from "../../src/core/model/caution.js";

/** The sentences of a reader's remarks, as one text. */
export const said = ({remarks}: {remarks: readonly Note[]}) => remarks.map(({message}) => message).join(" ");
