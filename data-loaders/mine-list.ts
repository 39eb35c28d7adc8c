// Joins the trackers and the registers into one list of mines.
import {greatest, group, groups} from "d3-array";
import {markAbsent, matchReports} from "../src/core/mines/matching.js";
import type {ListedMine, MineList, MineReport} from "../src/core/mines/mine.js";
import type {LaterTracker} from "./later-mines.js";
import type {TrackerRow} from "./mines.js";

const distinct = (rows: readonly TrackerRow[]) => rows.filter(({repeated}) => !repeated);

/** Each earlier mine's entry in the later list: by its id, or else by a name that only one mine of its country has. */
function successorsOf(earlier: readonly ListedMine[], later: readonly ListedMine[]): Map<ListedMine, ListedMine> {
  const nameOf = ({country, name}: ListedMine) => `${country} ${name}`;
  const byId = new Map(later.map((mine) => [mine.id, mine]));
  const byName = group(later, nameOf);
  const successors = new Map<ListedMine, ListedMine>();
  for (const mine of earlier) {
    const namesakes = byName.get(nameOf(mine));
    const successor = byId.get(mine.id) ?? (namesakes?.length === 1 ? namesakes[0] : undefined);
    if (successor) successors.set(mine, successor);
  }
  return successors;
}

/** A basin that is no longer listed leads to the one that most of its mines are now in. */
function renamedBasins(successors: ReadonlyMap<ListedMine, ListedMine>): Record<string, string> {
  const kept = new Set([...successors.values()].map(({basin}) => basin));
  const moved = [...successors].filter(([{basin}]) => basin && !kept.has(basin));
  const entries = groups(
    moved,
    ([before]) => before.basin,
    ([, after]) => after.basin,
  ).map(([former, basins]) => [former, greatest(basins, ([, mines]) => mines.length)![0]] as const);
  return Object.fromEntries(entries);
}

/** A search for a mine's earlier name still finds it. */
function withEarlierName(mine: ListedMine, earlier: ListedMine | undefined): ListedMine {
  const name = earlier?.name.replace(/( Coal)? Mine$/, "");
  if (!name || `${mine.name} ${mine.otherNames}`.toLowerCase().includes(name.toLowerCase())) return mine;
  return {...mine, otherNames: [mine.otherNames, name].filter(Boolean).join(", ")};
}

/** Far from the equator, a latitude that has changed its sign is a slip. The export puts Jellinbah in the North Pacific. */
function withEarlierPlace(mine: ListedMine, earlier: ListedMine | undefined): ListedMine {
  if (!earlier?.latitude || !mine.latitude) return mine;
  const isMirrored = Math.abs(earlier.latitude) > 5 && Math.abs(earlier.latitude + mine.latitude) < 3;
  return isMirrored ? {...mine, latitude: earlier.latitude, longitude: earlier.longitude} : mine;
}

/** Where a pit and a deep mine now share one id, the id stays with the type that had it, and the other gets "-2". */
function withEarlierIds(later: readonly ListedMine[], earlierById: ReadonlyMap<string, ListedMine>): ListedMine[] {
  const byId = new Map(later.map((mine) => [mine.id, mine]));
  const swapped = new Map<ListedMine, string>();
  for (const first of later) {
    const second = byId.get(`${first.id}-2`);
    const earlierType = earlierById.get(first.id)?.type;
    if (!second || first.type === earlierType || second.type !== earlierType) continue;
    swapped.set(first, second.id);
    swapped.set(second, first.id);
  }
  return later.map((mine) => ({...mine, id: swapped.get(mine) ?? mine.id}));
}

function updated(earlier: readonly ListedMine[], tracker: LaterTracker) {
  const earlierById = new Map(earlier.map((mine) => [mine.id, mine]));
  const later = withEarlierIds(distinct(tracker.mines), earlierById);
  const successors = successorsOf(earlier, later);
  const projects = new Map(tracker.reportingProjects.map((mine) => [mine.id, mine]));

  /** The export has lost the main row of a few working mines. A recent report shows that they still work. */
  function leftOut(mine: ListedMine): ListedMine {
    const project = projects.get(mine.id);
    if (!project || !mine.operating) return {...mine, operating: false, unlisted: true};
    return {...mine, plume: project.plume, trackerReport: project.trackerReport};
  }

  function completed(mine: ListedMine): ListedMine {
    const before = earlierById.get(mine.id);
    return withEarlierPlace(withEarlierName(mine, before), before);
  }

  const renumbered = [...successors].filter(([before, after]) => before.id !== after.id);
  return {
    listed: [...later.map(completed), ...earlier.filter((mine) => !successors.has(mine)).map(leftOut)],
    renamed: {
      ids: Object.fromEntries(renumbered.map(([before, after]) => [before.id, after.id])),
      basins: renamedBasins(successors),
    },
  };
}

/** The list is the newest tracker. Mines that only the earlier one has are kept aside, so that their links open. */
export function mineListOf(
  tracker: readonly TrackerRow[],
  laterTracker: LaterTracker | undefined,
  reports: readonly MineReport[],
): MineList {
  const earlier = distinct(tracker);
  const tested = {listed: earlier, matches: matchReports(reports, earlier)};
  const {listed, renamed} = laterTracker ? updated(earlier, laterTracker) : {listed: earlier, renamed: undefined};
  const matches = laterTracker ? matchReports(reports, listed, tested.matches) : tested.matches;
  const edition = laterTracker ? "May 2026" : "April 2024";
  return {edition, listed: markAbsent(listed, reports, matches), matches, tested, renamed};
}
