// Where names, weights and badges go: beside their vertex, clear of each other and of edges.
// All lengths are pixels at the current zoom, before panning.

import { around, contains, crosses, extent, overlap } from "./geometry.js";
import { nameOf, weightOf } from "./story.js";

const SMALLEST_TYPE = 11;
const SMALLEST_LABELLED_RADIUS = 6;
const MOST_EDGES_TO_AVOID = 400;
const CELL = 64;
// In order of preference, as angles with y downward: below, above, the sides, then between.
const DIRECTIONS = [90, 270, 0, 180, 45, 135, 315, 225, 68, 112, 292, 248, 22, 158, 338, 202].map(
  (degrees) => ({ x: Math.cos((degrees * Math.PI) / 180), y: Math.sin((degrees * Math.PI) / 180) }),
);

const ruler = document.createElement("canvas").getContext("2d");

export const font = (theme, size, weight = 600) => `${weight} ${size}px ${theme.font}`;

export function textWidth(theme, text, size) {
  ruler.font = font(theme, 20);
  return (ruler.measureText(text).width * size) / 20;
}

export const labelSize = (theme, radius) =>
  Math.max(SMALLEST_TYPE + 1, radius * theme.geometry.label_size);

/** The type size at which `name` fits in a vertex, or 0. */
export function sizeInside(theme, name, radius) {
  const size = Math.min(
    Math.max(radius * theme.geometry.name_size, Math.min(SMALLEST_TYPE, radius * 1.4)),
    (radius * 1.7) / textWidth(theme, name, 1),
  );
  return size >= Math.max(SMALLEST_TYPE - 1, radius * 0.62) ? size : 0;
}

/** Boxes that are taken, hashed by the cells that they touch. */
class Taken {
  #cells = new Map();

  *#keys(box) {
    for (let x = Math.floor(box.left / CELL); x * CELL <= box.right; x++) {
      for (let y = Math.floor(box.top / CELL); y * CELL <= box.bottom; y++) yield x * 65536 + y;
    }
  }

  add(box) {
    for (const key of this.#keys(box)) this.#cells.set(key, [box, ...(this.#cells.get(key) ?? [])]);
  }

  meets(box) {
    for (const key of this.#keys(box)) {
      if (this.#cells.get(key)?.some((other) => overlap(box, other))) return true;
    }
    return false;
  }
}

export class Labels {
  /** @type {Map<string, {name: string, size: number}>} names written in their vertex */
  inside = new Map();
  /** @type {Map<string, {name: string, weight: string, box: import("./geometry.js").Box}>} */
  beside = new Map();
  #taken = new Taken();
  #points = new Map();
  #segments = [];

  /** `margin` is how far past the outermost vertices a label may go and stay on the canvas. */
  constructor(theme, scene, { scale, radius, margin }) {
    Object.assign(this, { theme, radius, size: labelSize(theme, radius) });
    if (radius < SMALLEST_LABELLED_RADIUS) return;
    for (const { id, x, y } of scene.vertices) this.#points.set(id, { x: x * scale, y: y * scale });
    for (const point of this.#points.values()) this.#taken.add(around(point, radius * 1.05));
    if (scene.edges.length <= MOST_EDGES_TO_AVOID) {
      this.#segments = scene.edges.map((ends) => ends.map((id) => this.#points.get(id)));
    }
    const { left, top, right, bottom } = extent([...this.#points.values()]);
    this.room = {
      left: left - margin.x,
      right: right + margin.x,
      top: top - margin.y,
      bottom: bottom + margin.y,
    };
    const insertedFirst = [...scene.vertices].sort((a, b) => b.inserted - a.inserted);
    for (const vertex of insertedFirst) this.#label(vertex, scene.weighted);
  }

  #label(vertex, weighted) {
    const fullName = nameOf(vertex);
    const size = sizeInside(this.theme, fullName, this.radius);
    if (size) this.inside.set(vertex.id, { name: fullName, size });
    const name = size ? "" : fullName;
    const weight = weighted ? `${name && " · "}${weightOf(vertex)}` : "";
    if (!name && !weight) return;
    const box = this.#place(
      vertex.id,
      textWidth(this.theme, name + weight, this.size) + 2,
      this.size,
    );
    if (!box) return;
    this.#taken.add(box);
    this.beside.set(vertex.id, { name, weight, box });
  }

  /**
   * Places for one frame's badges. They yield to the labels, which therefore never move.
   * @param {Map<string, string>} badges
   * @param {(id: string) => boolean} inView
   */
  placeBadges(badges, inView) {
    const others = new Taken();
    const placed = [];
    for (const [id, text] of badges) {
      if (!this.#points.has(id) || !inView(id)) continue;
      const height = this.size * 1.25;
      const width = Math.max(
        height,
        textWidth(this.theme, text, this.size * 0.92) + this.size * 0.6,
      );
      const box = this.#place(id, width, height, others);
      if (!box) continue;
      others.add(box);
      placed.push({ id, text, box });
    }
    return placed;
  }

  /** The best free box beside a vertex, or null: zooming in makes room. */
  #place(id, width, height, alsoTaken) {
    const centre = this.#points.get(id);
    const reach = this.radius * 1.5;
    const near = around(centre, reach + width + height);
    const segments = this.#segments.filter(([a, b]) => crosses(near, a, b));
    let [best, lowest] = [null, Infinity];
    for (const direction of DIRECTIONS) {
      const lean = (share) => Math.max(-1, Math.min(share * 1.5, 1));
      const x = centre.x + direction.x * reach + (lean(direction.x) * width) / 2;
      const y = centre.y + direction.y * reach + (lean(direction.y) * height) / 2;
      const box = around({ x, y }, width / 2, height / 2);
      if (this.#taken.meets(box) || alsoTaken?.meets(box)) continue;
      const fits =
        contains(this.room, { x: box.left, y: box.top }) &&
        contains(this.room, { x: box.right, y: box.bottom });
      const clear = around({ x, y }, width / 2 + 3, height / 2 + 3);
      const ambiguous = this.#nearerToAnother(box, { x, y }, centre);
      const cost =
        segments.filter(([a, b]) => crosses(clear, a, b)).length +
        (fits ? 0 : 9) +
        (ambiguous ? 1.5 : 0);
      if (cost === 0) return box;
      if (cost < lowest) [best, lowest] = [box, cost];
    }
    return best;
  }

  /** Whether something else stands so close behind `box` that the label could seem to be its. */
  #nearerToAnother(box, middle, centre) {
    const length = Math.hypot(middle.x - centre.x, middle.y - centre.y);
    const [dx, dy] = [middle.x - centre.x, middle.y - centre.y].map(
      (d) => (d / length) * this.radius * 0.6,
    );
    return this.#taken.meets({
      left: box.left + dx,
      right: box.right + dx,
      top: box.top + dy,
      bottom: box.bottom + dy,
    });
  }
}
