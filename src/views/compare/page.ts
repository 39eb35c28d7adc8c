import {pointsAcross} from "../../core/analysis/sweep.js";
import {
  compare,
  COMPARISON_INPUTS,
  describeSpread,
  type Comparison,
  type Estimate,
} from "../../core/teaching/comparison.js";
import type {Range} from "../../core/model/factor.js";
import {formatQuantity, formatRatio} from "../../core/model/format.js";
import {evaluate, type Note} from "../../core/model/model.js";
import type {Citable} from "../../core/model/methods-text.js";
import {lineChart} from "../../components/charts/lines.js";
import {rowChart} from "../../components/charts/rows.js";
import {CATEGORICAL, COLOURS} from "../../components/charts/colours.js";
import {storeForm} from "../../components/inputs/store-form.js";
import {html} from "../../components/dom.js";
import type {Chart} from "../../components/charts/chart.js";
import {figure} from "../../components/charts/figure.js";
import {headline, notesBox, sentence, type Stat} from "../../components/results/headline.js";
import {workbench} from "../../components/frame/layout.js";
import {methodUrl} from "../../components/frame/scenario-links.js";
import {panel} from "../../components/state/panel.js";
import {pinnedViews, scenarioTable} from "../../components/frame/scenario-table.js";
import {Store} from "../../components/state/store.js";
import {linkProblems, toolbar} from "../../components/frame/toolbar.js";

interface View {
  readonly values: Comparison;
  readonly estimates: readonly Estimate[];
  readonly notes: readonly Note[];
}

const SUBJECTS = {
  pile: {label: "PM10", by: "wind", title: "Only two of the methods respond to wind, and not alike"},
  mine: {label: "Methane", by: "depth", title: "Only two of the methods respond to depth"},
} as const;

const sourcesOf = ({estimates}: View) => estimates.map(({model}) => model.sources[0]!.short).join("; ");

const labelledNotes = ({label, notes}: Estimate) =>
  notes.map((note) => ({...note, message: `${label}: ${note.message}`}));

function estimatesChart(view: View): Chart {
  const {label} = SUBJECTS[view.values.subject];
  return rowChart({
    title: `One ${view.values.subject}, ${view.estimates.length === 3 ? "three" : "four"} answers`,
    subtitle: `${label} in a year, without abatement.`,
    source: sourcesOf(view),
    label,
    unit: "t",
    log: view.values.subject === "pile",
    legend: [
      {label: "Factors at the ends of their 95 % intervals, where published", colour: COLOURS.neutral, mark: "line"},
    ],
    rows: view.estimates.flatMap((each, i) => [
      {...each, colour: CATEGORICAL[i]!},
      ...(each.layer === undefined
        ? []
        : [{label: "All that its layer holds", value: each.layer, colour: COLOURS.coal}]),
    ]),
  });
}

function responseChart(view: View): Chart {
  const {values, estimates} = view;
  const {label, by, title} = SUBJECTS[values.subject];
  const input = COMPARISON_INPUTS[by];
  const domain: Range = [0, Math.max(input.slider[1], values[by])];
  const runs = pointsAcross(domain, 40, [values[by], 199.9, 400.1]).map((x) => ({
    x,
    all: compare({...values, [by]: x}),
  }));
  return lineChart({
    title,
    subtitle: `${label} in a year, with the other inputs as set.${by === "wind" ? " The scale is logarithmic." : ""}`,
    source: sourcesOf(view),
    x: {label: input.label, unit: input.unit, domain},
    y: {label, unit: "t", log: by === "wind"},
    series: estimates.map((each, i) => ({
      label: each.label,
      colour: CATEGORICAL[i]!,
      points: runs.map(({x, all}) => [x, all[i]!.value]),
      current: each.value ? [values[by], each.value] : undefined,
    })),
  });
}

function reason({label, why, model, values}: Estimate): HTMLElement {
  return html`<li><b>${label}.</b> ${why} <a href=${methodUrl(model, values)}>See the steps</a></li>`;
}

function viewOf(values: Comparison): View {
  const estimates = compare(values);
  return {values, estimates, notes: estimates.flatMap(labelledNotes)};
}

function statsOf({values, estimates}: View, baseline?: View): Stat[] {
  const reference = estimates[values.subject === "pile" ? 2 : 0]!;
  return estimates.map(({label, model, value, layer}, i) => ({
    name: model.id,
    label,
    value,
    unit: "t",
    colour: CATEGORICAL[i],
    baseline: baseline?.estimates.find((each) => each.model === model)?.value,
    detail:
      layer !== undefined
        ? `but the layer holds ${formatQuantity(layer, "t")}`
        : label !== reference.label && value && reference.value
          ? `${formatRatio(value, reference.value)} ${reference.label}`
          : "",
  }));
}

async function citable({estimates, notes}: View): Promise<Citable> {
  const {citableOf} = await import("../../core/model/methods-text.js");
  const each = estimates.map(({model, values}) => citableOf(model, evaluate(model, values)));
  return {
    method: each.flatMap(({method}) => method),
    notes,
    sources: [...new Set(each.flatMap(({sources}) => sources))],
  };
}

export function comparePage(): HTMLElement {
  const store = new Store({inputs: COMPARISON_INPUTS});
  const stats = headline();
  const words = sentence();
  const notes = notesBox();
  const list = html`<ul class="reasons"></ul>`;
  const reasons = panel(html`<section class="section"><h2>Why they differ</h2>${list}</section>`, ({estimates}: View) =>
    list.replaceChildren(...estimates.map(reason)),
  );
  const panels = [figure(estimatesChart), reasons, figure(responseChart)];
  const pinned = pinnedViews<typeof COMPARISON_INPUTS, View>(viewOf);
  store.subscribe((state) => {
    const scenarios = pinned(state);
    const view = {...viewOf(state.values), scenarios};
    const {estimates} = view;
    stats.update(statsOf(view, scenarios[0]?.view));
    words.update(describeSpread(estimates));
    notes.update(view.notes);
    for (const each of panels) each.update(view);
  });
  return workbench({
    top: linkProblems(store),
    controls: [storeForm(store), toolbar(store, {cite: () => citable(viewOf(store.state.values))})],
    headline: stats.element,
    results: [words, notes, ...panels]
      .map(({element}) => element)
      .toSpliced(
        3,
        0,
        scenarioTable(store, (values) => {
          const view = viewOf(values);
          return {figures: statsOf(view), notes: view.notes};
        }),
      ),
  });
}
