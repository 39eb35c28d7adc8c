import {figure} from "../../components/charts/figure.js";
import {html, pageUrl, setText} from "../../components/dom.js";
import {workbench} from "../../components/frame/layout.js";
import {scenarioLinks} from "../../components/frame/scenario-links.js";
import {pinnedViews, scenarioTable} from "../../components/frame/scenario-table.js";
import {linkProblems, toolbar} from "../../components/frame/toolbar.js";
import {storeForm} from "../../components/inputs/store-form.js";
import {headline, notesBox, sentence, type Stat} from "../../components/results/headline.js";
import {workings} from "../../components/results/workings.js";
import {queryOf} from "../../components/state/link.js";
import {Store} from "../../components/state/store.js";
import {exposureOf, type Exposure} from "../../core/downwind/exposure.js";
import {pairsOf, SITE_FORM, SOURCE_PAGES} from "../../core/downwind/source.js";
import {conversionOf, downwind} from "../../core/methods/screen3/downwind.js";
import {FARTHEST} from "../../core/methods/screen3/inputs.js";
import {AVERAGING, LIMITS} from "../../core/methods/screen3/limits.js";
import {published} from "../../core/model/factor.js";
import {formatExact, formatPercent, formatQuantity, formatRatio} from "../../core/model/format.js";
import {isKey} from "../../core/model/value.js";
import {colourOf, describeWeather, distanceChart, meanName, weatherChart} from "./charts.js";
import {plumeChart} from "./plume.js";

const metres = (distance: number) =>
  distance < 1000 ? formatQuantity(distance, "m", 2) : formatQuantity(distance / 1000, "km", 2);

function statsOf(view: Exposure): Stat[] {
  const {results, values, limit, reach} = view;
  const common = {colour: colourOf(view), digits: 2};
  return [
    {
      ...common,
      name: "mean",
      label: meanName(view),
      value: results.mean,
      unit: "µg/m³",
      detail: `${formatRatio(results.mean, limit)} the limit of ${limit}`,
    },
    {
      ...common,
      name: "reach",
      label: reach > FARTHEST ? "Over the limit beyond" : "Over the limit out to",
      value: Math.min(reach, FARTHEST) / 1000,
      unit: "km",
      detail: reach ? "from its centre" : "nowhere outside the source",
    },
    {
      ...common,
      name: "allowedRate",
      label: "Largest rate",
      value: results.allowedRate,
      unit: "g/s",
      detail: `it gives ${formatQuantity(values.rate, "g/s", 2)}`,
    },
    {
      ...common,
      name: "neededAbatement",
      label: "Abatement needed",
      value: results.neededAbatement,
      unit: "%",
      digits: Number(results.neededAbatement) > 99 ? 4 : 2,
      detail: `at ${formatExact(values.distance, "m")}`,
    },
  ];
}

function answerOf(view: Exposure): string {
  const {site, results, limit, weather, reach} = view;
  const {mean, allowedRate, neededAbatement} = results;
  const where = `At ${formatExact(site.distance, "m")} the air is ${mean > limit ? "over" : "within"} the limit in ${site.stability === "worst" ? `the worst weather${site.source ? ` with winds up to ${formatExact(site.wind, "m/s")}` : ""}: ` : ""}${describeWeather(weather)}.`;
  if (isKey(neededAbatement)) return `${where} The background alone exceeds it.`;
  if (mean <= limit || isKey(allowedRate))
    return reach
      ? `${where} It is exceeded as far as ${reach > FARTHEST ? "the model reaches" : metres(reach)}.`
      : where;
  return `${where} To meet it, the source must fall to ${formatQuantity(allowedRate, "g/s", 2)}, which takes abating ${formatPercent(neededAbatement)} of ${site.source ? "the dust that its own controls leave" : "its dust"}.`;
}

function conversionText(view: Exposure): string {
  const {site, results, rateText} = view;
  const grade = site.conversion === null ? AVERAGING.of[LIMITS[site.limit]!.period].grade : "your own";
  return `${rateText} The source adds ${formatQuantity(results.concentration, "µg/m³")} in one hour. The ${meanName(view).toLowerCase()} is taken as ${conversionOf(site, published)} of that (${grade}).`;
}

export function downwindPage(): HTMLElement {
  const store = new Store(SITE_FORM);
  const stats = headline();
  const words = sentence();
  const notes = notesBox();
  const links = scenarioLinks();
  const how = html`<span></span>`;
  const back = html<HTMLAnchorElement>`<a>Change the source</a>`;
  const [first, ...panels] = [figure(distanceChart), figure(plumeChart), figure(weatherChart), ...workings(downwind)];
  const pinned = pinnedViews<typeof SITE_FORM.inputs, Exposure>(exposureOf);
  const scenarios = scenarioTable(store, (site) => {
    const view = exposureOf(site);
    return {figures: statsOf(view), notes: view.notes};
  });
  const cite = async () => {
    const view = exposureOf(store.state.values);
    const citable = (await import("../../core/model/methods-text.js")).citableOf(downwind, view);
    const sources = [...citable.sources, ...(view.source.model?.sources ?? [])];
    return {...citable, method: [...citable.method, conversionText(view), answerOf(view)], sources};
  };
  store.subscribe((state) => {
    const view = {...exposureOf(state.values), scenarios: pinned(state)};
    const {site} = view;
    stats.update(statsOf(view));
    words.update(answerOf(view));
    notes.update(view.notes);
    setText(how, `${conversionText(view)} “More inputs” changes that share.`);
    back.hidden = !site.source;
    if (site.source) back.href = pageUrl(SOURCE_PAGES[site.source], queryOf(pairsOf(site)));
    // A study of this model alone would hold the rate fixed while the wind varies.
    links.element.hidden = Boolean(site.source);
    links.update(downwind, view.values);
    for (const each of [first, ...panels]) each.update(view);
  });
  const form = storeForm(store);
  // One source's inputs mean nothing to another, so they go before the source changes.
  form
    .querySelector("[name=source]")!
    .addEventListener("change", ({target}) => store.set({source: (target as HTMLSelectElement).value, scenario: ""}), {
      capture: true,
    });
  return workbench({
    top: linkProblems(store),
    controls: [form, toolbar(store, {cite}), links.element],
    headline: stats.element,
    results: [
      words.element,
      notes.element,
      first.element,
      html`<p class="aside">${how} ${back}</p>`,
      scenarios,
      ...panels.map(({element}) => element),
    ],
  });
}
