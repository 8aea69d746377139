// @ts-check
// An edge that would run through a vertex bows around it. export/bends.py is its twin.

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {{bend_within: number, bend_clear: number, bend_step: number, bend_tries: number}} Rules
 *   Lengths in radii.
 * @typedef {{along: number, aside: number}} Obstacle a share of the edge's length; a distance
 */

export class Bends {
  /** @type {Map<Point, Map<Point, Point | null>>} */
  #known = new Map();
  #points;
  #rules;

  /**
   * @param {Point[]} points every vertex
   * @param {number} radius a vertex's, in the same unit
   * @param {Rules} rules
   */
  constructor(points, radius, rules) {
    this.#points = [...points].sort((a, b) => a.x - b.x);
    this.radius = radius;
    this.#rules = rules;
  }

  /**
   * The control point of the edge's quadratic curve, or null if it can run straight.
   * @param {Point} u
   * @param {Point} v
   */
  via(u, v) {
    const [a, b] = (u.x - v.x || u.y - v.y) < 0 ? [u, v] : [v, u];
    const known = this.#known.get(a) ?? new Map();
    if (!known.has(b)) this.#known.set(a, known.set(b, this.#best(a, b)));
    return /** @type {Point | null} */ (known.get(b));
  }

  /** @param {Point} a @param {Point} b */
  #best(a, b) {
    const { bend_within, bend_clear, bend_step, bend_tries } = this.#rules;
    const [dx, dy, radius] = [b.x - a.x, b.y - a.y, this.radius];
    const length = Math.hypot(dx, dy);
    if (!this.#obstacles(a, b, bend_within * radius).length) return null;
    const widest = Math.min(bend_step * bend_tries * radius, length / 2);
    const obstacles = this.#obstacles(a, b, widest + bend_clear * radius);
    /** How deep a curve that bows this far cuts into the room around the vertices. */
    const harm = (/** @type {number} */ bow) =>
      obstacles.reduce((sum, { along, aside }) => {
        const slope = (4 * bow * (1 - 2 * along)) / length;
        const gap = Math.abs(aside - 4 * bow * along * (1 - along)) / Math.sqrt(1 + slope * slope);
        return sum + Math.max(0, bend_clear - gap / radius) ** 3;
      }, 0);
    let [best, least] = [0, harm(0)];
    for (let n = 1; n <= bend_tries && least > 0; n++) {
      const bow = (widest * n) / bend_tries;
      for (const side of [-bow, bow]) {
        const cost = harm(side);
        if (cost < least - 1e-9) [best, least] = [side, cost];
      }
    }
    const share = (2 * best) / length;
    return best ? { x: a.x + dx / 2 - dy * share, y: a.y + dy / 2 + dx * share } : null;
  }

  /**
   * The vertices within `reach` of the edge. One that overlaps an end cannot be avoided.
   * @param {Point} a @param {Point} b @param {number} reach
   */
  #obstacles(a, b, reach) {
    const [dx, dy, points] = [b.x - a.x, b.y - a.y, this.#points];
    const length = Math.hypot(dx, dy);
    let [low, high] = [0, points.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (points[middle].x < a.x - reach) low = middle + 1;
      else high = middle;
    }
    /** @type {Obstacle[]} */
    const found = [];
    for (let i = low; i < points.length && points[i].x <= b.x + reach; i++) {
      const x = points[i].x - a.x;
      const y = points[i].y - a.y;
      const aside = (y * dx - x * dy) / length;
      if (!(Math.abs(aside) < reach)) continue;
      const ahead = (x * dx + y * dy) / length;
      if (ahead > this.radius && ahead < length - this.radius)
        found.push({ along: ahead / length, aside });
    }
    return found;
  }
}

/**
 * An edge as straight pieces.
 * @param {Point} a @param {Point | null} via @param {Point} b
 * @returns {[Point, Point][]}
 */
export function pieces(a, via, b) {
  if (!via) return [[a, b]];
  const at = (/** @type {number} */ t) => ({
    x: (1 - t) ** 2 * a.x + 2 * t * (1 - t) * via.x + t ** 2 * b.x,
    y: (1 - t) ** 2 * a.y + 2 * t * (1 - t) * via.y + t ** 2 * b.y,
  });
  return [0, 1, 2, 3].map((n) => [at(n / 4), at((n + 1) / 4)]);
}
