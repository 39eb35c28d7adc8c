/** Room for thirty years of hourly readings in the widest format, or of ten-minute ones in a plain table. */
export const WIND_LIMITS = {bytes: 150e6, rows: 1.6e6, cells: 50e6};
