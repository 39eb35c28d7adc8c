// The worst weather includes the wind's direction. A rectangle usually gives most with the wind near its diagonal.
import {greatest} from "../../model/lists.js";
import {Recent} from "../../model/recent.js";
import {openSky, plumeAt, receptorAt, type Vertical} from "./any-direction.js";
import {crossSection, verticalTerm, type Footprint} from "./plume.js";
import {windAt, type Stability, type Weather} from "./stability.js";

/** The search starts along the sides and the diagonal, and then tries these steps to either side, in degrees. */
const STEPS = [16, 8, 4, 2, 1];

const angles = new Recent<number>(2000);

/** C·u straight downwind of the source's centre, with the wind at `angle` degrees to its length. */
function turned(source: Footprint, stability: Stability, distance: number, angle: number, vertical: Vertical): number {
  return plumeAt(source, receptorAt(angle + 180, distance), stability, angle, vertical);
}

/** The angle between the wind and the source's length that gives the most dust, in whole degrees. */
export function worstAngle(source: Footprint, stability: Stability, distance: number): number {
  const {height, length, width} = source;
  if (!length && !width) return 0;
  return angles.get([height, length, width, stability, distance], () => {
    const trial = (angle: number) => ({angle, dust: turned(source, stability, distance, angle, openSky(height))});
    const diagonal = Math.round((Math.atan2(width, length) * 180) / Math.PI);
    let best = greatest([0, diagonal, 90].map(trial), ({dust}) => dust);
    for (const step of STEPS) {
      const beside = [best.angle - step, best.angle + step].filter((angle) => angle > 0 && angle < 90);
      best = greatest([best, ...beside.map(trial)], ({dust}) => dust);
    }
    return best.angle;
  });
}

/** The hour's concentration in µg/m³ for 1 g/s, `distance` m downwind of the centre, with the wind at that angle. */
export function worstDilution(source: Footprint, weather: Weather, distance: number): number {
  const angle = worstAngle(source, weather.stability, distance);
  if (angle === 0) return crossSection(source, weather, distance)(0);
  const vertical = (spread: number) => verticalTerm(weather, source.height, spread);
  return turned(source, weather.stability, distance, angle, vertical) / windAt(weather, source.height);
}
