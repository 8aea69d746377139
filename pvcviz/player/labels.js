// Where names, weights and badges go: by their own vertex, clear of each other and of edges.
// All lengths are pixels at the current zoom, before panning.

import { around, contains, crosses, distanceToBox, extent, overlap } from "./geometry.js";
import { nameOf, weightOf } from "./story.js";

const CELL = 64;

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
  Math.max(theme.rules.smallest_type + 1, radius * theme.rules.label_size);

/** The type size at which `name` fits in a vertex, or 0. */
export function sizeInside(theme, name, radius) {
  const { smallest_type: least, name_size: share } = theme.rules;
  const size = Math.min(
    Math.max(radius * share, Math.min(least, radius * 1.4)),
    (radius * 1.7) / textWidth(theme, name, 1),
  );
  return size >= Math.max(least - 1, radius * 0.62) ? size : 0;
}

/** What a label may say, from the fullest to the least. */
function wordingsOf(name, weight, cut) {
  if (!name) return weight ? [{ name, weight }] : [];
  const letters = [...name];
  const names = letters.length > cut + 1 ? [name, `${letters.slice(0, cut).join("")}…`] : [name];
  const weights = weight ? [` · ${weight}`, ""] : [""];
  return names.flatMap((text) => weights.map((suffix) => ({ name: text, weight: suffix })));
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
  /** How many labels were cut short or found no room. */
  leftOut = 0;
  #written = new Grid();
  #vertices = new Grid();
  #points = new Map();
  #edgesAround;
  #avoidsAll;
  #badgeBoxes = new Map();

  /** `margin` is how far past the outermost vertices a label may go and stay on the canvas. */
  constructor(theme, scene, { scale, radius, margin }) {
    const size = labelSize(theme, radius);
    const { smallest_type: least, smallest_labelled_radius: labelled } = theme.rules;
    Object.assign(this, { theme, radius, size, badgeSize: Math.max(least, size * 0.85) });
    if (radius < labelled) return void (this.leftOut = scene.vertices.length);
    for (const { id, x, y } of scene.vertices) this.#points.set(id, { x: x * scale, y: y * scale });
    for (const point of this.#points.values()) this.#vertices.add(around(point, radius * 2.1), point);
    this.#noteEdges(scene.edges);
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

  /** Among many edges, a label minds only those of its own vertex. */
  #noteEdges(edges) {
    const segments = edges.map((ends) => ends.map((id) => this.#points.get(id)));
    this.#avoidsAll = edges.length <= this.theme.rules.most_edges_to_avoid;
    const own = new Map([...this.#points.keys()].map((id) => [id, []]));
    edges.forEach((ends, i) => ends.forEach((id) => own.get(id).push(segments[i])));
    this.#edgesAround = (id) => (this.#avoidsAll ? segments : own.get(id));
  }

  #label(vertex, weighted) {
    const fullName = nameOf(vertex);
    const size = sizeInside(this.theme, fullName, this.radius);
    if (size) this.inside.set(vertex.id, { name: fullName, size });
    const cut = this.theme.rules.cut_name;
    const wordings = wordingsOf(size ? "" : fullName, weighted ? weightOf(vertex) : "", cut);
    for (const [rank, { name, weight }] of wordings.entries()) {
      const width = textWidth(this.theme, name + weight, this.size) + 2;
      const place = this.#place(vertex.id, width, this.size * (name ? 1 : 0.85));
      if (!place || (!place.fits && rank < wordings.length - 1)) continue;
      this.#written.add(place.box);
      this.beside.set(vertex.id, { name, weight, ...place });
      if (rank === 0) return;
      break;
    }
    if (wordings.length) this.leftOut++;
  }

  /** The best box that is free and plainly this vertex's, or null: zooming in makes room. */
  #place(id, width, height) {
    const { radius, room } = this;
    const centre = this.#points.get(id);
    const near = around(centre, radius * 2 + width + height);
    const segments = this.#edgesAround(id).filter(([a, b]) => crosses(near, a, b));
    const lean = (share) => Math.max(-1, Math.min(share * 1.5, 1)) / 2;
    let best = null;
    for (const [dx, dy, radii, price] of this.theme.rules.spots) {
      if (best && best.cost <= price) break;
      const reach = radii * radius;
      const x = centre.x + dx * reach + lean(dx) * width;
      const y = centre.y + dy * reach + lean(dy) * height;
      const box = around({ x, y }, width / 2, height / 2);
      if (this.#isNear(box, centre, reach * 1.3) || this.#written.some(box)) continue;
      const fits =
        contains(room, { x: box.left, y: box.top }) &&
        contains(room, { x: box.right, y: box.bottom });
      const clear = around({ x, y }, width / 2 + 2, height / 2 + 2);
      const crossings = segments.filter(([a, b]) => crosses(clear, a, b)).length;
      const cost = price + crossings + (fits ? 0 : 9);
      if (!best || cost < best.cost)
        best = { box, cost, fits, crossed: crossings > 0 || !this.#avoidsAll };
    }
    return best;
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

  /**
   * The names of `vertices` that have none on show, each over its vertex whatever lies there.
   * @param {import("./story.js").Vertex[]} vertices
   */
  callOut(vertices, scale) {
    const placed = [];
    for (const vertex of vertices) {
      if (this.inside.has(vertex.id) || this.beside.get(vertex.id)?.name) continue;
      const name = nameOf(vertex);
      const above = {
        x: vertex.x * scale,
        y: vertex.y * scale - Math.max(this.radius * 1.6, 9) - this.size / 2,
      };
      const box = around(above, textWidth(this.theme, name, this.size) / 2 + 1, this.size / 2);
      if (placed.some((other) => overlap(box, other.box))) continue;
      placed.push({ id: vertex.id, name, weight: "", crossed: true, box });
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
      const boxes = this.theme.rules.corners.map(([x, y]) =>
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
