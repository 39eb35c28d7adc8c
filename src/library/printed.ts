/** A result as its JSON gives it back: plain data that shares nothing with the models' tables. */
export const asPrinted = <T>(result: T) => JSON.parse(JSON.stringify(result)) as T;
