// How a source's own page hands its scenario to the year's view. Choosing a source there takes the same way.
import {significant} from "../model/format.js";
import type {Values} from "../model/input.js";
import type {Model} from "../model/model.js";
import {writeScenario} from "../model/scenario.js";
import {fileNameIn} from "../wind/file-name.js";

export const HECTARE = 10_000;

type Pair = [name: string, value: string];

/** A link holds the source's own inputs as NAME=VALUE, with semicolons between. */
export const joinPairs = (pairs: readonly Pair[]) => pairs.map((pair) => pair.join("=")).join(";");

export function splitPairs(scenario: string): Pair[] {
  const pairs = scenario.split(";").filter(Boolean);
  return pairs.map((pair) => {
    const [name = "", ...value] = pair.split("=");
    return [name, value.join("=")];
  });
}

/** The ground that a source's dust comes from, in hectares. A place where coal is dropped is taken as a point. */
export function hectaresOf(id: string, values: Values): number {
  if (id === "pile") return significant(Number(values.area) / HECTARE, 12);
  return id === "surface-mine" ? significant(Number(values.pileArea) + Number(values.bareArea), 12) : 0;
}

function ownInputs({id, inputs}: Model, values: Values): Pair[] {
  // The year's view has its own sliders for these two.
  const pairs = writeScenario(inputs, values).filter(([name]) => name !== "wind" && name !== "area");
  if (id !== "pile" || (values.climate ?? "steady") === "steady") return pairs;
  const steadyOnly = ["age", "reading", "designWind"];
  const rebuilt: Pair[] = [["interval", String(values.interval)]];
  if (values.erodible !== 100) rebuilt.push(["erodible", String(values.erodible)]);
  return [...pairs.filter(([name]) => !steadyOnly.includes(name)), ...rebuilt];
}

/** A page that leads with another size of dust than PM10 hands over a limit for that size. */
const LIMIT_FOR_SIZE: Partial<Record<string, string>> = {pm25: "who-pm25-day", tsp: "russia-tsp-day"};

/** The inputs of the year's view that describe a source. `values` are those of the source's own page. */
export function handOver(model: Model, values: Values): Values {
  const limit = LIMIT_FOR_SIZE[String(values.size)];
  return {
    source: model.id,
    area: hectaresOf(model.id, values) || null,
    meanWind: significant(Number(values.wind), 12),
    scenario: joinPairs(ownInputs(model, values)),
    ...(limit && {limit}),
    ...(values.climate === "file" && {climate: "file", ...fileNameIn(values), sensorHeight: values.height!}),
  };
}
