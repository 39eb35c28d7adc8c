/** Each kind of quantity, with its units by size and their spellings in English and Russian, as `plain` leaves them. */
const KINDS: readonly (readonly (readonly [size: number, spellings: string])[])[] = [
  [
    [1e-6, "g г"],
    [1e-3, "kg кг"],
    [1, "t т тн tonne tonnes metricton metrictons тонн тонна тонны"],
    [1e3, "kt кт gg"],
    [1e6, "mt мт"],
    [1e9, "gt"],
    [0.90718474, "st shortton shorttons"],
  ],
  [
    [1, "m м metre metres meter meters"],
    [1e3, "km км"],
    [0.01, "cm см"],
    [1e-3, "mm мм"],
    [0.3048, "ft feet"],
    [1609.344, "mi mile miles"],
  ],
  [
    [1, "m2 м2 квм"],
    [1e4, "ha га hectare hectares"],
    [1e6, "km2 км2"],
    [4046.8564224, "acre acres"],
  ],
  [[1, "m3 м3 кубм"]],
  [
    [1, "m/s м/с mps"],
    [1 / 3.6, "km/h км/ч kmh kph"],
    [0.44704, "mph"],
    [1852 / 3600, "kn kt knot knots"],
    [0.01, "cm/s см/с"],
    [0.3048, "ft/s fps"],
    [1 / 60, "m/min м/мин"],
    [0.3048 / 60, "ft/min fpm"],
  ],
  [
    [1, "h ч hour hours"],
    [24, "d day days сут"],
    [720, "month months мес"],
    [8640, "yr year years год года лет"],
  ],
  [
    [1, "g/s г/с"],
    [1e3 / 3600, "kg/h кг/ч"],
    [1e3, "kg/s кг/с"],
  ],
  [[1, "$ usd"]],
  [[1, "% percent"]],
];

const MULTIPLES: readonly (readonly [RegExp, number])[] = [
  [/^(100000(?!0)|lakhs?)/, 1e5],
  [/^10000(?!0)/, 1e4],
  [/^(thousand(s?of|s(?!h))?|1000|'?000s?|тысяч[аи]?|тыс)/, 1e3],
  [/^(million(s?of|s(?!h))?|mln|миллион(ов|а)?|млн|m(?=\$))/, 1e6],
  [/^(billions?(of)?|млрд)/, 1e9],
];

const plain = (unit: string) =>
  unit
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s.,^]/g, "");

/** Amounts here are a year's, whether or not their unit says so. */
const YEARLY = /(\/(yr|y|a|year|год|г)|peryear|вгод|(?<=t)pa)$/;

function sizeIn(kind: (typeof KINDS)[number], unit: string): number | undefined {
  const name = plain(unit).replace(YEARLY, "");
  const [prefix, times] = MULTIPLES.find(([pattern]) => pattern.test(name)) ?? [/^/, 1];
  const rest = name.replace(prefix, "");
  const found = kind.find(([, spellings]) => spellings.split(" ").includes(rest));
  return found && found[0] * times;
}

/** What a number in one unit is multiplied by to be in another. Undefined where they are not of one known kind. */
export function unitFactor(from: string, to: string): number | undefined {
  if (plain(from) === plain(to)) return 1;
  for (const kind of KINDS) {
    const given = sizeIn(kind, from);
    const wanted = sizeIn(kind, to);
    if (given && wanted) return given / wanted;
  }
  return undefined;
}
