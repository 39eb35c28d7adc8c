// The things in a coal yard: heaps, fences, sprays and conveyors.
import {box, clamp, dots, group, mix, path, placed, stroke, through, type Part, type Point} from "./drawing.js";
import {fallingCoal, SEEDS} from "./particles.js";

export interface Heap {
  /** The middle of the base. */
  readonly at: Point;
  readonly height: number;
  /** Half the width of the base and of the flat top. */
  readonly base: number;
  readonly top: number;
  /** In %. */
  readonly moisture: number;
  readonly scale: number;
}

/** A point on a heap's face. `across` runs from −1 to 1, and `up` from 0 to 1. */
function onHeap({at, height, base, top}: Heap, across: number, up: number): Point {
  return [at[0] + across * mix(base, top, up), at[1] - up * height];
}

function lumps(heap: Heap): SVGElement {
  const count = clamp((heap.base * heap.height) / (110 * heap.scale ** 2), 8, 220);
  const points = SEEDS.slice(0, count).map(({along, other}) =>
    onHeap(heap, mix(-0.92, 0.92, along), mix(0.04, 0.88, other ** 1.4)),
  );
  return dots("lumps", points, 1 + 1.6 * heap.scale);
}

/** Wet coal has drops of water on its face, and stands in a puddle. */
function water(heap: Heap, wetness: number): Part {
  if (wetness === 0) return false;
  const {at, base, height, scale} = heap;
  const size = 1 + 1.5 * scale;
  const most = clamp((base * height) / (520 * scale ** 2), 5, 30);
  const drops = Array.from({length: Math.ceil(most * wetness)}, (_, i) => {
    // These two irrational steps spread any number of drops evenly.
    const [x, y] = onHeap(heap, mix(-0.8, 0.8, (0.3 + i * 0.755) % 1), mix(0.12, 0.72, (0.4 + i * 0.57) % 1));
    return `M${x} ${y - 2 * size}l${size * 0.85} ${size * 1.5}a${size} ${size} 0 1 1 ${-size * 1.7} 0z`;
  });
  const reach = base * mix(0.5, 1.12, wetness);
  const puddle = stroke("puddle", `M${at[0] - reach} ${at[1] + 1}h${2 * reach}`, 4);
  return group("wet", [path("drops", drops.join("")), wetness > 0.6 && puddle]);
}

/** A heap that is lit from the left. It is grey while the coal is dry, and black once it is wet. */
export function coalHeap(heap: Heap): SVGElement {
  const wetness = clamp((heap.moisture - 2) / 16);
  const at = (across: number, up: number) => onHeap(heap, across, up).join(" ");
  const windward = `M${at(-1, 0)}L${at(-1, 0.88)}Q${at(-1, 1)} ${at(-0.6, 1)}`;
  const whole = `${windward}L${at(0.6, 1)}Q${at(1, 1)} ${at(1, 0.88)}L${at(1, 0)}z`;
  const lit = `${windward}L${at(0, 1)}L${at(-0.12, 0.62)}L${at(-0.3, 0.4)}L${at(-0.28, 0)}z`;
  const parts = [path("coal", whole), path("coal lit", lit), lumps(heap), water(heap, wetness)];
  return group("heap", parts, {style: `--wet: ${Math.round(100 * wetness)}%`});
}

/** A wall of boards along the foot of a heap. */
export function fence({at, base, height, scale}: Heap): SVGElement {
  const left = at[0] - base - 6 * scale;
  const length = 2 * (at[0] - left);
  const tall = Math.max(height * 0.3, 16 * scale);
  const bays = Math.round(length / (30 * scale));
  const posts = Array.from({length: bays + 1}, (_, i) => `M${left + (length * i) / bays} ${at[1] - 1}v${-tall}`);
  const boards = [0.06, 0.36, 0.66].map((up) => box(left, at[1] - tall * (up + 0.24), length, tall * 0.24));
  return group("fence", [path("boards", boards.join("")), stroke("posts", posts.join(""), 3 * scale)]);
}

/** A roller on top of a heap, with the layers that it has pressed. */
export function roller(heap: Heap): SVGElement {
  const layers = [0.25, 0.5, 0.75].map((up) => through([onHeap(heap, -0.97, up), onHeap(heap, 0.97, up)]));
  const machine = placed("", onHeap(heap, -0.15, 1), heap.scale, [
    path("machine", "M-17-7v-9h7v-11h14l2 11h9l3 9z"),
    path("glass", "M-7-24h8.5l1.5 8h-10z"),
    dots("steel", [[-10, -6]], 12),
    dots("steel", [[13, -7]], 14),
  ]);
  return group("roller", [stroke("layers", layers.join(""), 1), machine]);
}

/** A mast that sprays water at a point. It has more jets as the abatement, in %, grows. */
export function spray([x, ground]: Point, tall: number, target: Point, abatement: number, scale: number): Part {
  if (abatement === 0) return false;
  const top = ground - tall;
  const jets = Array.from({length: 1 + Math.ceil(abatement / 20)}, (_, i) => {
    const end = mix(x, target[0], 1 - i * 0.09);
    const peak = Math.min(top, target[1]) - (34 - i * 7) * scale;
    return `M${x} ${top}Q${mix(x, end, 0.5)} ${peak} ${end} ${target[1] + i * 5 * scale}`;
  });
  const mast = stroke("steel", `M${x} ${ground - 1}V${top}`, 3 * scale);
  return group("spray", [stroke("jets", jets.join(""), 0.8 + scale), mast, dots("nozzle", [[x, top]], 7 * scale)]);
}

interface Conveyor {
  readonly foot: Point;
  readonly head: Point;
  readonly ground: number;
  /** Where the coal lands. */
  readonly landing: Point;
  /** How full the belt is, from 0 to 1. */
  readonly load: number;
  readonly scale: number;
}

/** A belt on trestles, with the coal that it carries and drops. */
export function conveyor({foot, head, ground, landing, load, scale}: Conveyor): SVGElement {
  const along = (share: number, lift = 0): Point => [mix(foot[0], head[0], share), mix(foot[1], head[1], share) - lift];
  const trestles = [0.36, 0.68].map((share) => {
    const [x, y] = along(share);
    const half = (ground - y) * 0.16;
    return `M${x - half} ${ground - 1}L${x} ${y}L${x + half} ${ground - 1}M${x - half * 0.6} ${mix(y, ground, 0.6)}h${half * 1.2}`;
  });
  const length = Math.hypot(head[0] - foot[0], head[1] - foot[1]);
  const count = Math.ceil(length / (17 * scale));
  const idlers = Array.from({length: count + 1}, (_, i) => along(i / count));
  const cargo = SEEDS.slice(0, (length / scale) * mix(0.2, 1, load)).map((seed) =>
    along(seed.along, (6.5 + seed.other * 4 * load) * scale),
  );
  const lip: Point = [head[0] + 3 * scale, head[1] - 7 * scale];
  const falling = ((landing[1] - lip[1]) / scale) * mix(0.3, 1.8, load);
  return group("conveyor", [
    stroke("steel", trestles.join(""), 2.4 * scale),
    load > 0 && dots("cargo", cargo, 4.4 * scale),
    stroke("steel", through([foot, head]), 9 * scale),
    dots("idlers", idlers, 3.4 * scale),
    load > 0 && fallingCoal("cargo", lip, landing, falling, mix(3, 10, load) * scale, 4 * scale),
  ]);
}
