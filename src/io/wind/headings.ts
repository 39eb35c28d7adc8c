// What the words over a column say about it, in English or Russian, and in the commonest words of other languages.

const word = (pattern: string) => new RegExp(`(?<!\\p{L})(${pattern})(?!\\p{L})`, "iu");

/** "HourlyWindSpeed" and "Spd40mNStd" as separate words. */
export const spaced = (text: string) =>
  text.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|_/gu, " ").replace(/\s+/g, " ");

const PER = "(?: ?/ ?| per )";
const UNITS: [string, RegExp][] = [
  ["km/h", word(`(km|kilomet(re|er)s?)${PER}h(ou)?r?|km[ _·]?hr?|kph|kmph|km/u|км ?/ ?(ч(ас)?|год)`)],
  ["mph", word(`mph|mp/h|mi(les)?${PER}h(ou)?r?|мил[ьи] ?/ ?ч`)],
  ["knots", word("kn|kts?|knots?|n(œ|oe)uds?|nudos?|nós|nodi|knoten|knopen|węzł\\p{L}+|уз(лы|лов|лах|ел)?")],
  // In "Spd40mS" the S is the mast's south boom.
  ["m/s", word(`(m|met(re|er)s?)${PER}s(ec(ond)?)?|(?<!\\d)m[ _·.]?s|mps|м ?/ ?[сc](ек)?|метр\\p{L}* в секунду`)],
  ["cm/s", word("cm ?/ ?s|см ?/ ?с")],
  ["ft/s", word(`(ft|feet)${PER}s(ec(ond)?)?|fps`)],
  ["m/min", word(`(m|met(re|er)s?)${PER}min(ute)?|м ?/ ?мин`)],
  ["ft/min", word(`(ft|feet)${PER}min(ute)?|fpm`)],
];
const TENTHS = /(?<![\d.,])0[.,]1 ?[mмkк]|tenths|десятых|1\/10(?!\d)|[x×*] ?10(?![\d-]| ?[mм])/i;

export function unitIn(text: string): string | undefined {
  const unit = UNITS.find(([, pattern]) => pattern.test(text) || pattern.test(spaced(text)))?.[0];
  return unit && TENTHS.test(text) && !/^(cm|ft)|min/.test(unit) ? `0.1 ${unit}` : unit;
}

/** In m: "wind_speed_10m", "WS50M", "Spd40mN", "на высоте 2 метра", "at 6 ft". */
export function heightIn(heading: string): number | null {
  const [, number = "", feet] =
    /(\d+(?:[.,]\d+)?)(?:m(?= s\b)|[ -]?(?:[mм]|met(?:re|er)s?|метр(?:а|ов|ах)?|(ft|feet))(?![\p{L}/]| s\b| ?\/| per))/iu.exec(
      spaced(heading),
    ) ?? [];
  const height = Number(number.replace(",", ".")) * (feet ? 0.3048 : 1);
  return height > 0.1 && height <= 300 ? height : null;
}

const NO_SPEED = new RegExp(
  [
    "dir(?!ect )|drct|bearing|azimuth|richtung|richting|riktning|kierun|směr|напрям|[风風]向|направ|румб|°|град|source|uncert|quality|качеств|flag|флаг|attribut|status|品質|均質|품질|풍향",
    "ctime|hhmm|uhrzeit|zeitpunkt|heure d|hora(?!ri)|godzina|tijd|時刻|起時|时间|시각|(gust|max|peak) (hour|hr|hh|minute|at|occurr.*)$|^(ddd|qf[fx])",
    "chill|temp|темп|std|deviat|отклон|sigma|σ|varian|turbul|shear|vertical|densit|factor|время|(?<!\\p{L}|/ ?|\\d-?|(?<![\\p{L}\\d])\\d+ )(m[ií]n(?!ut)|мин(?!ут))|最小",
    word(
      "deg(rees?|t)?|wd|q[acnf]?|code|valid(ity)?|type|sd|sig|dev|ti|tm[xn]?|err(or)?|run|count|samp(les?)?|tx|range|ratio|power|lull|lo(w|west)?(?! mast| level)|ско|time(?![ -]av)|hour of",
    ).source,
  ].join("|"),
  "iu",
);
const GUST =
  /(?<!au)gust|порыв|böe|spitze|rafale|racha|r[aá]faga|rajada|raffic|poryw|порив|n[aá]raz|windsto|byvind|vindkast|vindst[øö]|puusk|lökés|hamle|екпін|[阵陣][风風]|[极極]大|瞬[间間时時]|순간|^(wpgt|ff10|ff3|gst|fxi|ff ?x)\b/iu;
const MAXIMUM = new RegExp(
  `(?<!\\p{L})(m[aá]x|maks|massim|макс|наибол)|最大|최대|tertinggi|peak|пиков|${word("mx|hi(gh(est)?)?(?! mast| level)|fastest|extreme").source}`,
  "iu",
);
const SPEED =
  /speed|wind(?!ow)|spd|veloc|velmed|vitesse|(?<!\p{L})vi?ento?(?!\p{L})|prędko|rychlost|hastighet|швидк|[风風]速|풍속|angin|скорост|вет(ер|р)|^(ffm?|ws|sknt|sped)(?!\p{L})/iu;
const COMPONENTS = {
  u: /^u(?!\p{L})|(?<!\p{L})(u[ -]?(comp|wi?nd|grd)|wind u(?!\p{L})|eastward|zonal)|зональн/iu,
  v: /^v(?!\p{L})|(?<!\p{L})(v[ -]?(comp|wi?nd|grd)|wind v(?!\p{L})|northward|meridional)|меридион/iu,
};

/** "other" is a direction, flag, deviation or the like. "unit" has a speed's unit, and no more is known of it. */
export type Kind = "speed" | "unit" | "gust" | "u" | "v" | "other" | undefined;

export function kindOf(heading: string): Kind {
  // Words run together hide from `spaced`, as in "windspeedmax".
  const text = spaced(
    heading.replace(/(speed|spd|wind|ws|^v|^ff|\dm[nsew]{0,2})(max|min(?!ut)|sd|avg|mean|макс|мин|ср)/i, "$1 $2"),
  );
  if (NO_SPEED.test(text)) return "other";
  if (GUST.test(text)) return "gust";
  const named = SPEED.test(text);
  const unit = unitIn(heading);
  if (MAXIMUM.test(text)) return named || unit ? "gust" : "other";
  if (COMPONENTS.u.test(text)) return "u";
  if (COMPONENTS.v.test(text)) return "v";
  if (/component/i.test(text)) return "other";
  if (named) return "speed";
  return unit ? "unit" : undefined;
}

export const namesGust = (heading: string) => GUST.test(spaced(heading));

export const isTime = (heading: string) => /date|time|datum|^valid|дата|время|срок|年月日|yymmdd/i.test(heading);
