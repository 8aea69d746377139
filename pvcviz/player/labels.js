// Where names, weights and badges go: by their own vertex, clear of each other and of edges.
// All lengths are pixels at the current zoom, before panning.

import { around, crosses, distanceToBox, extent, overlap } from "./geometry.js";
import { nameOf, weightOf } from "./story.js";

const SMALLEST_TYPE = 11;
export const SMALLEST_LABELLED_RADIUS = 6;
const MOST_EDGES_TO_AVOID = 400;
const CELL = 64;

// Angles with y downward, and what each costs in crossed edges: the upper corners are wanted
// for badges and for the "+" of an inserted vertex.
const DIRECTIONS = [
  ...[90, 45, 135, 270, 0, 180, 68, 112, 22, 158].map((degrees) => [degrees, 0]),
  ...[248, 202, 225, 292, 338, 315].map((degrees) => [degrees, 0.5]),
].map(([degrees, cost]) => {
  const angle = (degrees * Math.PI) / 180;
  return { x: Math.cos(angle), y: Math.sin(angle), cost };
});
const CORNERS = [
  [1, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
];

const ruler = document.createElement("canvas").getContext("2d");

export const font = (theme, size, weight = 600) => `${weight} ${size}px ${theme.font}`;

export function textWidth(theme, text, size) {
  if (!theme.widths.has(text)) {
    ruler.font = font(theme, 20);
    theme.widths.set(text, ruler.measureText(text).width / 20);
  }
  return theme.widths.get(text) * size;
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

/** Things with a box, hashed by the cells that they touch. */
class Grid {
  #cells = new Map();

  #keys(box) {
    const keys = [];
    for (let x = Math.floor(box.left / CELL); x * CELL <= box.right; x++) {
      for (let y = Math.floor(box.top / CELL); y * CELL <= box.bottom; y++)
        keys.push(x * 65536 + y);
    }
    return keys;
  }

  add(box, item = box) {
    for (const key of this.#keys(box)) {
      if (!this.#cells.get(key)?.push(item)) this.#cells.set(key, [item]);
    }
  }

  some(box, test = (other) => overlap(box, other)) {
    return this.#keys(box).some((key) => this.#cells.get(key)?.some(test));
  }
}

export class Labels {
  /** @type {Map<string, {name: string, size: number}>} names written in their vertex */
  inside = new Map();
  /** @type {Map<string, {name: string, weight: string, crossed: boolean, box: import("./geometry.js").Box}>} */
  beside = new Map();
  /** How many labels found no room. */
  leftOut = 0;
  #written = new Grid();
  #vertices = new Grid();
  #points = new Map();
  #segments = [];
  #badgeBoxes = new Map();

  /** `margin` is how far past the outermost vertices a label may go and stay on the canvas. */
  constructor(theme, scene, { scale, radius, margin }) {
    const size = labelSize(theme, radius);
    Object.assign(this, { theme, radius, size, badgeSize: Math.max(SMALLEST_TYPE, size * 0.85) });
    if (radius < SMALLEST_LABELLED_RADIUS) return void (this.leftOut = scene.vertices.length);
    for (const { id, x, y } of scene.vertices) this.#points.set(id, { x: x * scale, y: y * scale });
    for (const point of this.#points.values()) this.#vertices.add(around(point, radius * 2), point);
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
    const width = textWidth(this.theme, name + weight, this.size) + 2;
    const box = this.#place(this.#points.get(vertex.id), width, this.size * (name ? 1 : 0.85));
    if (!box) return void this.leftOut++;
    this.#written.add(box);
    const crossed = !this.#segments.length || this.#segments.some(([a, b]) => crosses(box, a, b));
    this.beside.set(vertex.id, { name, weight, box, crossed });
  }

  /** The best box that is free and plainly this vertex's, or null: zooming in makes room. */
  #place(centre, width, height) {
    const { radius, room } = this;
    const near = around(centre, radius * 2 + width + height);
    const segments = this.#segments.filter(([a, b]) => crosses(near, a, b));
    const lean = (share) => Math.max(-1, Math.min(share * 1.5, 1)) / 2;
    // Outside the rings if it can be, else hard by the vertex.
    for (const reach of [radius * 1.6, radius * 1.15]) {
      let [best, lowest] = [null, Infinity];
      for (const direction of DIRECTIONS) {
        const x = centre.x + direction.x * reach + lean(direction.x) * width;
        const y = centre.y + direction.y * reach + lean(direction.y) * height;
        const box = around({ x, y }, width / 2, height / 2);
        if (this.#written.some(box) || this.#isNear(box, centre, reach * 1.3)) continue;
        const fits =
          box.left >= room.left &&
          box.right <= room.right &&
          box.top >= room.top &&
          box.bottom <= room.bottom;
        const clear = around({ x, y }, width / 2 + 2, height / 2 + 2);
        const crossed = segments.filter(([a, b]) => crosses(clear, a, b)).length;
        const cost = direction.cost + crossed + (fits ? 0 : 9);
        if (cost === 0) return box;
        if (cost < lowest) [best, lowest] = [box, cost];
      }
      if (best && (lowest < 1 || reach < radius * 1.6)) return best;
    }
    return null;
  }

  /** Whether a vertex other than `own` is within `reach` of `box`. */
  #isNear(box, own, reach) {
    return this.#vertices.some(box, (point) => point !== own && distanceToBox(point, box) < reach);
  }

  /**
   * One frame's badges, each on a corner of its vertex. They yield to the labels, which
   * therefore never move.
   * @param {Map<string, string>} badges
   */
  placeBadges(badges) {
    const others = new Grid();
    const placed = [];
    for (const [id, text] of this.#points.size ? badges : []) {
      const boxes = this.#points.has(id) ? this.#cornersFor(id, text) : [];
      const corner = boxes.findIndex((box) => !others.some(box));
      if (corner < 0) continue;
      others.add(boxes[corner]);
      placed.push({ id, text, corner, box: boxes[corner] });
    }
    return placed;
  }

  #cornersFor(id, text) {
    const key = `${text}\n${id}`;
    if (!this.#badgeBoxes.has(key)) {
      const { radius, badgeSize } = this;
      const centre = this.#points.get(id);
      const height = badgeSize * 1.25;
      const width = Math.max(height, textWidth(this.theme, text, badgeSize) + badgeSize * 0.55);
      const [dx, dy] = [radius * 0.5 + width / 2, radius * 0.55 + height / 2];
      const boxes = CORNERS.map(([x, y]) =>
        around({ x: centre.x + x * dx, y: centre.y + y * dy }, width / 2, height / 2),
      );
      this.#badgeBoxes.set(
        key,
        boxes.filter((box) => !this.#written.some(box) && !this.#isNear(box, centre, radius)),
      );
    }
    return this.#badgeBoxes.get(key);
  }
}
