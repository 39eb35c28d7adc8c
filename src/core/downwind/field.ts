// The figure that a limit is set against, all around a source of 1 g/s. It takes a second or so, and a worker runs it.
import {dispersion} from "../air/dispersion.js";
import {fieldAround, type Field} from "../air/map.js";
import {imageOf, keyOfPlace, plumeTables} from "../air/plume-table.js";
import type {Part} from "../air/schedule.js";
import {figureOf, type Statistic} from "../air/standard.js";
import {weatherFor, type AirWeather} from "../air/weather.js";
import type {Task} from "../analysis/task.js";
import type {Footprint} from "../methods/screen3/plume.js";
import {Recent} from "../model/recent.js";
import type {WindRecord} from "../wind/record.js";

export interface FieldRequest {
  /** The settings of the weather, and the id of its file where it has one. */
  readonly weather: Parameters<typeof weatherFor>[1] & {readonly file?: string};
  readonly footprint: Footprint;
  readonly parts: readonly Part[];
  readonly statistic: Statistic;
}

const weathers = new Recent<AirWeather>(1);
const tables = new Recent<ReturnType<typeof plumeTables>>(3);

export function fieldOf(request: FieldRequest, record?: WindRecord): Task<Field> {
  const {footprint, parts, statistic} = request;
  const weather = weathers.get(request.weather, () => weatherFor(record, request.weather));
  const tableAt = tables.get(footprint, () => plumeTables(footprint));
  const addedAt = dispersion(weather, footprint, parts, tableAt);
  const known = new Map<string, number>();
  return fieldAround(footprint, (receptor) => {
    // A made-up year gives a place the same as its mirror images.
    const key = keyOfPlace(weather.isMadeUp ? imageOf(footprint, receptor) : receptor);
    if (!known.has(key)) known.set(key, figureOf(addedAt(receptor), statistic));
    return known.get(key)!;
  });
}
