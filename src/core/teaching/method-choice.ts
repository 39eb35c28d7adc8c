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
  text: "Where does the dust come from?",
  answers: {
    mine: {
      label: "A whole surface mine",
      next: advice(
        "Use AP-42 for each source at the mine (Tier 3)",
        "AP-42 is the US collection of emission factors. The European guidebook recommends it when you have data for the site.",
        "surface-mine",
        "mine-operations",
        "haul-road",
      ),
    },
    handling: {
      label: "Loading, unloading or moving coal between conveyors",
      next: advice(
        "Use the AP-42 drop equation (Tier 3)",
        "It uses the wind speed at your site and the moisture of your coal.",
        "drop",
      ),
    },
    pile: {
      label: "Wind blowing over a coal pile",
      next: advice(
        "Use a wind erosion method (Tier 3)",
        "Choose the method that your regulator expects. The methods can differ by a factor of a hundred or more, so compare their results.",
        "wind-erosion",
        "pile",
        "pile-year",
      ),
    },
    measured: {
      label: "A coal pile where I can take samples",
      next: advice(
        "Measure the dust at the site (Tier 3)",
        "A measurement is more reliable than any default emission factor.",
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
    "Do you have separate figures for surface mining, underground mining, storage and handling?",
    advice(
      "Use Tier 2",
      "When you have these separate figures, the European guidebook asks you to use them.",
      "emep-coal-tier2",
    ),
    yesOrNo(
      "key",
      "Is coal mining one of the most important sources in your inventory (a key category), or must you show the effect of emission controls?",
      advice(
        "Collect the separate figures, and then use Tier 2",
        "Tier 1 is not enough for a key category, and it cannot show the effect of emission controls.",
        "emep-coal-tier2",
      ),
      advice("Use Tier 1", "You need only the amount of coal that was mined.", "emep-coal-tier1"),
    ),
  ),
);

const METHANE = yesOrNo(
  "measured",
  "Does the mine measure the gas in its ventilation air and its drainage system?",
  advice(
    "Use the measurements",
    "Measurements are much more reliable than emission factors. The gas that leaves the coal after mining cannot be measured in this way, so add it with a factor.",
    "vented-gas",
    "ru-methane",
  ),
  {
    name: "region",
    text: "Where is the mine?",
    answers: {
      kazakhstan: {
        label: "In Kazakhstan, and it is an underground mine",
        next: advice(
          "Use Kazakhstan's method",
          "It has emission factors for the mines of the Karaganda basin.",
          "kz-underground",
        ),
      },
      russia: {
        label: "In Russia",
        next: advice(
          "Use the Russian method",
          "You can use its emission factors for the Kuzbass, or enter your own.",
          "ru-methane",
        ),
      },
      other: {
        label: "Anywhere else",
        next: advice(
          "Use the Tier 1 method of the Intergovernmental Panel on Climate Change (IPCC)",
          "It needs only the amount of coal and the depth of the mine. If you know the type (rank) of the coal, compare the result with the gas content method.",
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
    dust: {label: "Dust or volatile organic compounds (NMVOC) from coal", next: TIER},
    methane: {label: "Methane from a working mine", next: METHANE},
    closed: {
      label: "Methane from a closed mine",
      next: advice(
        "Use the decline curves of the Intergovernmental Panel on Climate Change (IPCC)",
        "You need the gas flow just before the mine closed, and the number of years since then.",
        "closed-mine",
      ),
    },
    fuel: {
      label: "CO₂ from the fuel that a mine burns",
      next: advice(
        "Multiply the amount of fuel by its emission factor",
        "Vehicles and boilers are reported separately.",
        "transport-fuel",
        "stationary-combustion",
      ),
    },
    quarry: {
      label: "Dust from quarrying other minerals",
      next: advice(
        "Use the European guidebook's method for quarries",
        "Use Tier 2 if you know how well the site controls its dust. Otherwise, use Tier 1.",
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
