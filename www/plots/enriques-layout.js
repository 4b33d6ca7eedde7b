// An Enriques diagram as a staircase that only goes up and to the right, so that nothing in it meets.
//
// The edge to a free point is curved, and leaves its predecessor along the edge before. The satellites of one point lie
// on a straight line, at a right angle to the edge that leaves that point. Off the plane a point may be proximate to
// further ones, and each of those is a dashed tie.

/** @import { NearPoint } from "../generated/core/arf_explorer.js" */

/** @typedef {[number, number]} Place */
/** A cubic curve, with the number of points that it leaves out. @typedef {{ curve: Place[], isStraight?: boolean, skipped?: number }} Edge */
/** @typedef {keyof typeof KINDS} Kind */

export const KINDS = { free: "free", satellite: "satellite", spatial: "proximate to three or more" };

const STEP = 30;
/** An edge that leaves points out has room for their number. */
const GAP = 64;
/** One edge that makes a whole quarter turn is longer, or its ends would be too close. */
const LONE_ARC = 1.4 * STEP;
/** A tie hangs by this share of its span and leaves at this angle. Less would run into the staircase. */
const TIE = { sag: 0.35, angle: 0.3 };

/** @type {(from: Place, angle: number, length: number) => Place} */
const moved = ([x, y], angle, length) => [x + Math.cos(angle) * length, y + Math.sin(angle) * length];

/**
 * An arc that starts in one direction and turns by an angle.
 * @type {(from: Place, heading: number, turn: number, length: number) => Place[]}
 */
function arc(from, heading, turn, length) {
  const [chord, handle] =
    turn === 0
      ? [length, length / 3]
      : [(2 * length * Math.sin(turn / 2)) / turn, (4 * length * Math.tan(turn / 4)) / (3 * turn)];
  const to = moved(from, heading + turn / 2, chord);
  return [from, moved(from, heading, handle), moved(to, heading + turn, -handle), to];
}

/**
 * For each point, the one on whose line of satellites it lies, if there is one.
 * @param {NearPoint[]} points
 */
function linesOf(points) {
  /** @type {number | undefined} */
  let line;
  return points.map(
    ({ place, proximates }) => (line = [place - 2, line].find((source) => proximates.includes(source ?? -1))),
  );
}

/**
 * Places are in pixels from the first point, with y upward.
 * @param {NearPoint[]} points
 */
export function layOutEnriques(points) {
  const lines = linesOf(points);
  const skipped = (/** @type {number} */ index) => points[index].place - points[index - 1].place - 1;
  /** @type {Place[]} */
  const places = [[0, 0]];
  /** @type {Edge[]} */
  const edges = [];
  let heading = Math.PI / 2;
  for (let index = 1; index < points.length;) {
    const across = heading > Math.PI / 4 ? -Math.PI / 2 : Math.PI / 2;
    const isStraight = lines[index] !== undefined;
    let end = index + 1;
    while (end < points.length && lines[end] === lines[index]) end++;
    // A curved run makes a quarter turn over its length, and a straight one before it starts.
    const lengths = points
      .slice(index, end)
      .map((_, later) =>
        skipped(index + later) > 0 ? GAP : end - index > 1 || isStraight ? STEP : LONE_ARC,
      );
    const total = lengths.reduce((sum, length) => sum + length);
    heading += isStraight ? across : 0;
    for (const length of lengths) {
      const turn = isStraight ? 0 : (across * length) / total;
      const curve = arc(places[index - 1], heading, turn, length);
      edges.push({ curve, isStraight, skipped: skipped(index) });
      [heading, places[index++]] = [heading + turn, curve[3]];
    }
  }
  const ties = points.flatMap(({ proximates }, index) =>
    proximates
      .filter((source) => source !== lines[index])
      .map((source) => {
        const [from, to] = [places[points.findIndex(({ place }) => place === source)], places[index]];
        const sag = TIE.sag * (to[0] - from[0] + to[1] - from[1]);
        return { curve: [from, moved(from, -TIE.angle, sag), moved(to, TIE.angle - Math.PI / 2, sag), to] };
      }),
  );
  const marks = points.map(({ multiplicity, proximates }, index) => ({
    at: places[index],
    multiplicity,
    kind: /** @type {Kind} */ (Object.keys(KINDS)[Math.min(proximates.length, 2)]),
  }));
  return { marks, edges, ties };
}

/** The middle of a cubic curve. @type {(curve: Place[]) => Place} */
export const middleOf = ([a, b, c, d]) => [
  (a[0] + 3 * b[0] + 3 * c[0] + d[0]) / 8,
  (a[1] + 3 * b[1] + 3 * c[1] + d[1]) / 8,
];
