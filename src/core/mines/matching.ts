import {greatest} from "d3-array";
import {REGISTERS, type ListedMine, type Match, type MineReport} from "./mine.js";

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

/** Matches reports to operating mines by name and place. Where two reports claim one mine, neither gets it. */
export function matchReports(reports: readonly MineReport[], mines: readonly ListedMine[]): Match[] {
  const found = new Map<MineReport, readonly ListedMine[]>();
  const open = new Set(mines.filter(({operating, country}) => operating && country in REGISTERS));
  const couldBe = (report: MineReport, mine: ListedMine) =>
    mine.country === report.country &&
    !(REGISTERS[report.country].undergroundOnly && mine.type === "surface") &&
    distance(report, mine) <= NEARBY;
  for (const rule of RULES) {
    const claims = reports
      .filter((report) => !found.has(report))
      .map((report) => {
        const nearby = [...open].filter((mine) => couldBe(report, mine));
        return {report, claimed: rule(wordsOf(report.name), nearby, report)};
      });
    const all = claims.flatMap(({claimed}) => claimed);
    for (const {report, claimed} of claims) {
      if (!claimed.length || claimed.some((mine) => all.indexOf(mine) !== all.lastIndexOf(mine))) continue;
      found.set(report, claimed);
      for (const mine of claimed) open.delete(mine);
    }
  }
  return reports.map((report) => ({
    report: {country: report.country, name: report.name, kt: report.kt},
    ids: found.get(report)?.map(({id}) => id) ?? [],
  }));
}
