import {greatest} from "d3-array";
import {REGISTERS, type ListedMine, type Match, type MineReport, type Register} from "./mine.js";

/** In km. A report's address is often the company's office or plant, and the tracker's place is often approximate. */
const NEARBY = 40;
const SAME_SITE = 1.5;

const COMMON =
  /^(coal|mines?|mining|minesite|colliery|complex|operations?|project|underground|open|cut|deep|no|the|and|llc|inc|co|company|pty|ltd)$/;

/** The words that tell one name from another, without what stands in brackets. */
const wordsOf = (name: string) =>
  (
    name
      .toLowerCase()
      .replace(/\(.*?\)|\[.*?\]/g, "")
      .replace(/\bmt\b/g, "mount")
      .match(/[a-z]+|\d+/g) ?? []
  ).filter((word) => !COMMON.test(word));

const within = (part: readonly string[], whole: readonly string[]) =>
  part.length > 0 && part.every((word) => whole.includes(word));

/** "Twenty Mile" is "Twentymile". */
const same = (a: readonly string[], b: readonly string[]) => a.length > 0 && a.join("") === b.join("");

/** In km, on a plane, which serves for neighbours. A report that gives only its state is near all of it. */
function distance({place}: MineReport, {latitude, longitude, state}: ListedMine): number {
  if ("state" in place) return place.state === state ? NEARBY : Infinity;
  if (latitude === null || longitude === null) return Infinity;
  const east = (longitude - place.longitude) * Math.cos((latitude * Math.PI) / 180);
  return 111.2 * Math.hypot(latitude - place.latitude, east);
}

const namesOf = ({name, otherNames}: ListedMine) => [name, ...otherNames.split(",")].map(wordsOf);
const only = (mines: readonly ListedMine[]) => (mines.length === 1 ? mines : []);

type Rule = (words: string[], nearby: ListedMine[], report: MineReport) => readonly ListedMine[];

/** An Australian facility can span several mines. A US one is a single mine, so two candidates leave it in doubt. */
const spanned = (mines: readonly ListedMine[], {country}: MineReport) => (country === "AUS" ? mines : only(mines));

/** From the surest to the least sure. A mine that one rule has matched is closed to those after it. */
const RULES: readonly Rule[] = [
  (words, nearby, report) => {
    const named = only(nearby.filter(({name}) => same(wordsOf(name), words)));
    const sisters = nearby.filter((mine) => !named.includes(mine) && same(wordsOf(mine.owner), words));
    return named.length && report.country === "AUS" ? [...named, ...sisters] : named;
  },
  (words, nearby, report) =>
    spanned(
      nearby.filter((mine) => namesOf(mine).some((name) => same(name, words))),
      report,
    ),
  (words, nearby) => only(nearby.filter(({owner}) => same(wordsOf(owner), words))),
  // The report adds a portal or a company to the mine's name.
  (words, nearby, report) => {
    const shared = (mine: ListedMine) =>
      greatest(namesOf(mine).map((name) => (within(name, words) ? name.length : 0)))!;
    const most = report.country === "AUS" ? 1 : Math.max(1, ...nearby.map(shared));
    return spanned(
      nearby.filter((mine) => shared(mine) >= most),
      report,
    );
  },
  (words, nearby) => only(nearby.filter(({name}) => within(words, wordsOf(name)))),
  (words, nearby) => only(nearby.filter(({owner}) => within(wordsOf(owner), words))),
  (_, nearby, report) => only(nearby.filter((mine) => distance(report, mine) <= SAME_SITE)),
];

/** A mine of the right country and type, near enough to be the one that made a report. */
const couldBe = (report: MineReport, mine: ListedMine) =>
  mine.country === report.country &&
  !(REGISTERS[report.country].undergroundOnly && mine.type === "surface") &&
  distance(report, mine) <= NEARBY;

/**
 * Matches reports to mines by the facility's id, then by the matches to an `earlier` list, and then by name and place.
 * Each rule tries the operating mines before those that have stopped. Where two reports claim one mine, neither gets it.
 */
export function matchReports(
  reports: readonly MineReport[],
  mines: readonly ListedMine[],
  earlier: readonly Match[] = [],
): Match[] {
  const found = new Map<MineReport, readonly ListedMine[]>();
  const open = new Set(mines.filter(({country}) => country in REGISTERS));

  function settle(claim: (report: MineReport) => readonly ListedMine[]): void {
    const claims = reports.filter((report) => !found.has(report)).map((report) => ({report, claimed: claim(report)}));
    const all = claims.flatMap(({claimed}) => claimed);
    for (const {report, claimed} of claims) {
      if (!claimed.length || claimed.some((mine) => all.indexOf(mine) !== all.lastIndexOf(mine))) continue;
      found.set(report, claimed);
      for (const mine of claimed) open.delete(mine);
    }
  }

  settle(({facility, country}) =>
    facility ? [...open].filter((mine) => mine.facility === facility && mine.country === country) : [],
  );
  settle((report) => {
    const ids = earlier[reports.indexOf(report)]?.ids ?? [];
    return [...open].filter(({id, operating}) => operating && ids.includes(id));
  });
  for (const rule of RULES) {
    for (const operating of [true, false]) {
      const nearby = (report: MineReport) =>
        [...open].filter((mine) => mine.operating === operating && couldBe(report, mine));
      settle((report) => rule(wordsOf(report.name), nearby(report), report));
    }
  }
  return reports.map((report) => ({
    report: {country: report.country, name: report.name, kt: report.kt, year: REGISTERS[report.country].year},
    ids: found.get(report)?.map(({id}) => id) ?? [],
  }));
}

/** A state is too large to tell by itself, so there the names must have something in common: "DEN01" and "Dendrobium". */
function mayBelong(report: MineReport, mine: ListedMine): boolean {
  if (!couldBe(report, mine)) return false;
  if (!("state" in report.place)) return true;
  const own = [...namesOf(mine).flat(), ...wordsOf(mine.owner)];
  return wordsOf(report.name).some((word) => word.length > 2 && own.some((each) => each.startsWith(word)));
}

/** Marks the mines that a register covers and does not hold. `matches` are those of `reports`, in the same order. */
export function markAbsent(mines: readonly ListedMine[], reports: readonly MineReport[], matches: readonly Match[]) {
  const registers = new Set<string>(reports.map(({country}) => country));
  const matched = new Set(matches.flatMap(({ids}) => ids));
  const unmatched = reports.filter((_, i) => !matches[i]!.ids.length);

  function isAbsent(mine: ListedMine): boolean {
    if (!registers.has(mine.country) || matched.has(mine.id)) return false;
    if (REGISTERS[mine.country as Register].undergroundOnly && mine.type !== "underground") return false;
    return !unmatched.some((report) => mayBelong(report, mine));
  }

  return mines.map((mine): ListedMine => (isAbsent(mine) ? {...mine, notInRegister: true} : mine));
}
