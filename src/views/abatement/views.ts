import type {Assessment} from "../../core/abatement/assessment.js";
import {euRule} from "../../core/abatement/eu-rule.js";
import type {Plan} from "../../core/abatement/inputs.js";
import {pathway} from "../../core/abatement/pathway.js";
import * as say from "../../core/abatement/wording.js";
import {SOURCES} from "../../core/model/sources.js";
import {button, html, saveCsv} from "../../components/dom.js";
import {figure} from "../../components/charts/figure.js";
import {redrawn, type Panel} from "../../components/state/panel.js";
import type {Store} from "../../components/state/store.js";
import {brief, type MinesByCountry} from "./brief.js";
import {packageBuilder} from "./builder.js";
import {catalogue} from "./catalogue.js";
import {waterfallChart} from "./charts.js";
import {curveChart} from "./curve-chart.js";
import {sideBySide} from "./side-by-side.js";
import type {Outlook} from "../../core/abatement/outlook.js";
import {driversChart, wedgeChart} from "./pathway-charts.js";
import {euTable, optionRows, optionsTable} from "./tables.js";

export interface View {
  readonly sentence: (all: Assessment) => string;
  readonly panels: readonly Panel<Assessment>[];
  /** Whether the view means anything for a plan. */
  readonly offered?: (plan: Plan) => boolean;
}

const pathOf = ({plan, country, shown}: Assessment) => pathway(plan, country!, shown.measures);

export function viewsOf(
  store: Store,
  countries: readonly Outlook[],
  loadMines: () => Promise<MinesByCountry>,
): Record<Plan["view"], View> {
  const assumptions = redrawn(
    (all: Assessment) => html`<section class="section">
      <h2>What this assumes</h2><ul class="reasons">${say.assumptions(all).map((line) => html`<li>${line}</li>`)}</ul>
      <p>${button("Download the options (CSV)", () => saveCsv("coalscope-options.csv", optionRows(all, store.link)))}</p>
    </section>`,
  );
  const comparison = redrawn(
    (all: Assessment) => html`<div>${optionsTable(all)}
      <p class="aside">${all.options.flatMap(({label, refused}) => refused.map((why) => `${label}: ${why} `))}</p>
    </div>`,
  );
  const eu = redrawn(
    (all: Assessment) => html`<div>${euTable(all)}<p class="aside">
      Article 22 of ${SOURCES.euMethane.short}, as adopted, limits what underground mines other than coking-coal mines may
      vent through their shafts. Since 2025 it has also forbidden venting from drainage, and asked flares to burn 99 %. All
      mining gas that no measure takes is counted as vented here. This is a screening by default factors: compliance is judged on measurements.
    </p></div>`,
  );
  return {
    options: {
      sentence: (all) => `${say.targetSentence(all)}\n\n${say.budgetSentence(all)}`.trim(),
      panels: [figure(waterfallChart), comparison, packageBuilder(store), assumptions],
    },
    curve: {
      sentence: (all) => `${say.curveSentence(all)} ${say.budgetSentence(all) || say.targetSentence(all)}`,
      panels: [figure(curveChart)],
    },
    measures: {
      sentence: (all) => `${say.baselineSentence(all)} Change any measure, or add your own.`,
      panels: [catalogue(store)],
    },
    pathway: {
      offered: ({pollutant, country}) => pollutant === "methane" && country !== "",
      sentence: (all) => say.pathwaySentence(all, pathOf(all)),
      panels: [
        figure((all: Assessment) => wedgeChart(all, pathOf(all))),
        figure((all: Assessment) => driversChart(all, pathOf(all))),
      ],
    },
    compare: {
      offered: ({pollutant, country}) => pollutant === "methane" && country !== "",
      sentence: say.targetSentence,
      panels: [sideBySide(store, countries)],
    },
    eu: {
      offered: ({pollutant, country}) => pollutant === "methane" && country === "",
      sentence: (all) => say.euSentence(all, euRule(all.plan, all.shown.measures)),
      panels: [eu],
    },
    brief: {sentence: () => "", panels: [brief(store, loadMines)]},
  };
}
