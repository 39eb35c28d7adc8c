import {formatExact} from "../../core/model/format.js";
import type {Inputs, Values, ValuesOf} from "../../core/model/input.js";
import type {Citable} from "../../core/model/methods-text.js";
import type {Results} from "../../core/model/model.js";
import {describeSite, describeWeather} from "../../core/wind/description.js";
import type {FileName} from "../../core/wind/file-name.js";
import {METHODS_OF, notesOf, type Outcome} from "../../core/wind/outcome.js";
import {simulate} from "../../core/wind/simulation.js";
import {siteOf, type Subject} from "../../core/wind/site.js";
import {weibullYear} from "../../core/wind/weibull.js";
import {Explorer, resultOf, type Explored} from "../../components/frame/explore.js";
import type {Result} from "../../components/results/result.js";
import type {WindView} from "./charts.js";
import {withClimate} from "./climate.js";
import {absentFile, PageFiles} from "./page-files.js";
import {isLoaded, type Loaded} from "./shelf.js";

/** In real weather the outputs are those of the published method at the mean wind. They are NE until a file is read. */
export interface WeatherResult<I extends Inputs = Inputs, R extends Results = Results> extends Result<I, R> {
  readonly weather?: WindView;
  readonly isPrivate?: boolean;
  readonly scenarios?: readonly {readonly name: string; readonly view: WeatherResult<I, R> | undefined}[];
}

interface Page<I extends Inputs, R extends Results> extends Explored<I, R> {
  readonly subject: Subject;
  /** The model's inputs, besides the wind, that stand for a whole record. */
  readonly steadyInputs?: (values: Values, outcome: Outcome) => Values;
  /** The outputs that add up over a whole record. */
  readonly totals?: (outcome: Outcome) => Partial<R>;
}

function windViewOf(subject: Subject, values: Values, file?: Loaded): WindView {
  const site = siteOf(values);
  const methods = METHODS_OF[subject];
  const mean = values.wind as number;
  const shape = values.weibull as number;
  const outcome = file ? simulate(file.prepared, file.height, site) : weibullYear(mean, shape, site);
  const wind = file?.name.file ?? `a Weibull curve with a mean of ${formatExact(mean, "m/s")} and a shape of ${shape}`;
  return {
    outcome,
    methods,
    wind,
    file,
    isPrivate: file !== undefined,
    site: describeSite(site)[subject],
    notes: [...notesOf(outcome, methods), ...(file?.read.remarks ?? [])],
  };
}

/** An explorer whose wind can also be a Weibull climate or the reader's weather file. */
export class WeatherExplorer<I extends Inputs, R extends Results> extends Explorer<I, R> {
  private readonly files: PageFiles<I>;

  constructor(private readonly site: Page<I, R>) {
    super({...site, inputs: withClimate(site.model.inputs, site.subject)});
    this.files = new PageFiles(this, {usesFile: ({climate}) => climate === "file", toFile: {climate: "file"}});
  }

  fileBox(): HTMLElement | string {
    return this.files.inCell();
  }

  override resultOf(values: ValuesOf<I>): WeatherResult<I, R> {
    if (values.climate === "steady") return super.resultOf(values);
    const found = this.files.find(values);
    if (found && !isLoaded(found))
      return this.waiting(values, found === "reading" ? undefined : this.files.nameFor(values));
    const {subject, steadyInputs, totals, model, headline} = this.site;
    const weather = windViewOf(subject, values, found);
    const {outcome, notes} = weather;
    const steady = resultOf({model, headline}, {...values, ...steadyInputs?.(values, outcome), wind: outcome.meanWind});
    return {
      ...steady,
      outputs: {...steady.outputs, ...totals?.(outcome)},
      notes: [...notes],
      weather,
      isPrivate: weather.isPrivate,
    };
  }

  private waiting(values: ValuesOf<I>, absent?: FileName): WeatherResult<I, R> {
    const {model, headline} = this.site;
    const outputs = Object.fromEntries(Object.keys(model.outputs).map((name) => [name, "NE"])) as R;
    const notes = absent ? [absentFile(absent)] : [];
    return {model, headline, values, outputs, notes, factors: []};
  }

  protected override async citable(): Promise<Citable | undefined> {
    if (this.value.climate === "steady") return super.citable();
    const {weather} = this.resultOf(this.value);
    if (!weather) return undefined;
    const {citableWind} = await import("../../core/wind/methods-text.js");
    const wind = weather.file ? describeWeather(weather.file.name, weather.file.summary) : weather.wind;
    return citableWind(this.site.subject, this.value, wind, weather.outcome);
  }
}
