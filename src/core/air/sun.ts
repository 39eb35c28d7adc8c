/** Degrees north and east, and the hours by which local standard time is ahead of UTC. */
export interface Place {
  readonly latitude: number;
  readonly longitude: number;
  readonly utcOffset: number;
}

const {sin, cos, asin} = Math;
const RADIAN = Math.PI / 180;

/**
 * The sun's height above the horizon in degrees, on `day` 1–366 of the year, at `hour` 1–24 of local standard time.
 * The equations are those of the US EPA's program PCRAMMET.
 */
export function sunElevation({latitude, longitude, utcOffset}: Place, day: number, hour: number): number {
  const g = 0.0172028 * (day - 1);
  const solarLongitude =
    279.9348 + g / RADIAN + 1.914827 * sin(g) - 0.079525 * cos(g) + 0.019938 * sin(2 * g) - 0.00162 * cos(2 * g);
  const declination = asin(0.39785 * sin(solarLongitude * RADIAN));
  const noon = 12 + 0.12357 * sin(g) - 0.004289 * cos(g) + 0.153809 * sin(2 * g) + 0.060783 * cos(2 * g);
  const hourAngle = (15 * (hour - noon - utcOffset) + longitude) * RADIAN;
  const north = latitude * RADIAN;
  const sine = sin(north) * sin(declination) + cos(north) * cos(declination) * cos(hourAngle);
  return asin(Math.max(-1, Math.min(1, sine))) / RADIAN;
}
