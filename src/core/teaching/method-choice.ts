/** Where a line of questions ends: the models to use, the first being the main one. */
export interface Advice {
  readonly title: string;
  readonly why: string;
  readonly models: readonly string[];
}

export interface Question {
  /** The link parameter that holds the answer. */
  readonly name: string;
  readonly text: string;
  readonly answers: Readonly<Record<string, {readonly label: string; readonly next: Question | Advice}>>;
}

const advice = (title: string, why: string, ...models: string[]): Advice => ({title, why, models});

const yesOrNo = (name: string, text: string, yes: Question | Advice, no: Question | Advice): Question => ({
  name,
  text,
  answers: {yes: {label: "Yes", next: yes}, no: {label: "No", next: no}},
});

const SITE_DUST: Question = {
  name: "site",
  text: "Which source is it?",
  answers: {
    mine: {
      label: "A whole surface mine",
      next: advice(
        "Tier 3: AP-42, source by source",
        "The guidebook points to AP-42 for a site's own data.",
        "surface-mine",
        "mine-operations",
        "haul-road",
      ),
    },
    handling: {
      label: "Loading, tipping or conveyor transfers",
      next: advice("Tier 3: the AP-42 drop equation", "It takes your site's wind and moisture.", "drop"),
    },
    pile: {
      label: "Wind on a pile",
      next: advice(
        "Tier 3: a wind erosion method",
        "Use the one that your regulator expects. They can disagree by orders of magnitude, so compare them.",
        "wind-erosion",
        "pile",
        "pile-year",
      ),
    },
    measured: {
      label: "A pile that I can sample",
      next: advice(
        "Tier 3: a field measurement",
        "A measurement beats any default factor.",
        "pile-plume",
        "pile-fines",
      ),
    },
  },
};

/** The decision tree of the EMEP/EEA guidebook, chapter 1.B.1.a, section 3.1, with section 3.2.1's rule on abatement. */
const TIER = yesOrNo(
  "facility",
  "Do you have data for individual sites, such as wind, moisture or machine hours?",
  SITE_DUST,
  yesOrNo(
    "split",
    "Can you split the activity into open cast, underground, storage and handling?",
    advice("Tier 2", "Where the split is known, the guidebook asks you to use it.", "emep-coal-tier2"),
    yesOrNo(
      "key",
      "Is coal mining a key category in your inventory, or must you show the effect of abatement?",
      advice(
        "Collect the split, then use Tier 2",
        "Tier 1 is not enough for a key category, and it cannot take abatement.",
        "emep-coal-tier2",
      ),
      advice("Tier 1", "The tonnes of coal mined are enough.", "emep-coal-tier1"),
    ),
  ),
);

const METHANE = yesOrNo(
  "measured",
  "Is the gas in the mine's ventilation and drainage measured?",
  advice(
    "Use the measurements",
    "They are far surer than any factor. Add post-mining gas, which cannot be measured.",
    "vented-gas",
    "ru-methane",
  ),
  {
    name: "region",
    text: "Where is the mine?",
    answers: {
      kazakhstan: {
        label: "Underground, in Kazakhstan",
        next: advice("Kazakhstan's method", "It has factors for the Karaganda basin's mines.", "kz-underground"),
      },
      russia: {
        label: "In Russia",
        next: advice("The Russian method", "It takes the Kuzbass factors or your own.", "ru-methane"),
      },
      other: {
        label: "Anywhere else",
        next: advice(
          "IPCC Tier 1",
          "It needs only the tonnes mined and the depth. If you know the coal's rank, check it against the gas content.",
          "methane",
          "gas-content",
        ),
      },
    },
  },
);

export const METHOD_CHOICE: Question = {
  name: "source",
  text: "What do you need to estimate?",
  answers: {
    dust: {label: "Dust or NMVOC from coal", next: TIER},
    methane: {label: "Methane from a working mine", next: METHANE},
    closed: {
      label: "Methane from a closed mine",
      next: advice(
        "The IPCC decline curves",
        "They need the gas flow before closure and the years since.",
        "closed-mine",
      ),
    },
    fuel: {
      label: "CO₂ from the fuel that a mine burns",
      next: advice(
        "Fuel times its factor",
        "Vehicles and boilers are reported apart.",
        "transport-fuel",
        "stationary-combustion",
      ),
    },
    quarry: {
      label: "Dust from quarrying other minerals",
      next: advice(
        "EMEP quarrying",
        "Use Tier 2 if you know how well the site is controlled, and otherwise Tier 1.",
        "emep-quarry",
      ),
    },
  },
};

/** Every question and piece of advice below a question. */
export function nodesOf(node: Question | Advice): (Question | Advice)[] {
  return "answers" in node ? [node, ...Object.values(node.answers).flatMap(({next}) => nodesOf(next))] : [node];
}

/** The questions asked so far, and the advice once all are answered. */
export function follow(answers: Readonly<Record<string, string>>): {asked: Question[]; advice?: Advice} {
  const asked: Question[] = [];
  let node: Question | Advice | undefined = METHOD_CHOICE;
  while (node && "answers" in node) {
    asked.push(node);
    node = node.answers[answers[node.name] ?? ""]?.next;
  }
  return {asked, advice: node};
}
