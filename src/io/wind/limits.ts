/** Room for thirty years of hourly readings in the widest format, or of ten-minute ones in a plain table. */
export const WIND_LIMITS = {bytes: 150e6, rows: 1.6e6, cells: 50e6};

/** How far down the first reading may be. */
export const MOST_PREAMBLE = 200;

/** How many rows show what a column holds. */
export const SAMPLE = 500;

/** Whether some readings are few enough to be left out. */
export const isFew = (count: number, all: number) => count <= Math.max(5, 0.05 * all);
