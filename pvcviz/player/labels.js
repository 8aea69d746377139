// Where names, weights and badges go: by their own vertex, clear of each other and of edges.
// All lengths are pixels at the current zoom, before panning.

import { pieces } from "./bends.js";
import { lean, namesOfStep } from "./callouts.js";
import { foldSpots } from "./folds.js";
import { around, contains, crosses, distanceToBox, extent, overlap, within } from "./geometry.js";
import { count } from "./rich.js";
import { nameOf, weightOf } from "./story.js";

const CELL = 40;

const ruler = document.createElement("canvas").getContext("2d");

export const font = (theme, size, weight = 600) => `${weight} ${size}px ${theme.font}`;

/** Measured at the size that is drawn, since hinting widens small type. Size 1 gives the ratio. */
export function textWidth(theme, text, size) {
  const drawn = size > 1 ? Math.round(size * 2) / 2 : 20;
  const key = `${drawn}\n${text}`;
  if (!theme.widths.has(key)) {
    ruler.font = font(theme, drawn);
    theme.widths.set(key, ruler.measureText(text).width / drawn);
  }
  return theme.widths.get(key) * size;
}

export const foldText = (neighbours) => `+${count(neighbours)}`;

export const labelSize = (theme, radius) =>
  Math.max(theme.rules.smallest_type + 1, radius * theme.rules.label_size);

/** The type size at which `name` fits in a vertex, or 0. */
export function sizeInside(theme, name, radius) {
  const { smallest_type: least, name_size: share } = theme.rules;
  const size = Math.min(
    Math.max(radius * share, Math.min(least + 1, radius * 1.5)),
    (radius * 1.7) / textWidth(theme, name, 1),
  );
  return size >= Math.max(least + 1, radius * 0.62) ? size : 0;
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

  add(box, item = box) {
    for (let x = Math.floor(box.left / CELL); x * CELL <= box.right; x++) {
      for (let y = Math.floor(box.top / CELL); y * CELL <= box.bottom; y++) {
        if (!this.#cells.get(x * 65536 + y)?.push(item)) this.#cells.set(x * 65536 + y, [item]);
      }
    }
  }

  some(box, test = (other) => overlap(box, other)) {
    for (let x = Math.floor(box.left / CELL); x * CELL <= box.right; x++) {
      for (let y = Math.floor(box.top / CELL); y * CELL <= box.bottom; y++)
        if (this.#cells.get(x * 65536 + y)?.some(test)) return true;
    }
    return false;
  }
}

export class Labels {
  /** @type {Map<string, {name: string, size: number}>} names written in their vertex */
  inside = new Map();
  /** @type {Map<string, {name: string, weight: string, crossed: boolean, box: import("./geometry.js").Box}>} */
  beside = new Map();
  /** How many labels were cut short or found no room. */
  leftOut = 0;
  points = new Map();
  #written = new Grid();
  #vertices = new Grid();
  #byId = new Map();
  #avoidsAll;
  #spots = new Map();
  #rated = new Map();
  #names = new Map();

  /**
   * `margin` is how far past the outermost vertices a label may go and stay on the canvas. Only
   * the vertices in `window` are labelled.
   */
  constructor(theme, scene, { scale, radius, margin, window, bends }) {
    const size = labelSize(theme, radius);
    const { smallest_type: least, smallest_labelled_radius: labelled } = theme.rules;
    Object.assign(this, { theme, radius, size, badgeSize: Math.max(least, size * 0.85) });
    for (const vertex of scene.vertices) {
      this.#byId.set(vertex.id, vertex);
      this.points.set(vertex.id, { x: vertex.x * scale, y: vertex.y * scale });
    }
    this.labelled = radius >= labelled;
    if (!this.labelled) return void (this.leftOut = scene.vertices.length);
    const near = scene.vertices.filter(({ id }) => !window || contains(window, this.points.get(id)));
    for (const point of near.map(({ id }) => this.points.get(id)))
      this.#vertices.add(around(point, radius * 2.1), point);
    this.#noteEdges(scene.edges, bends, scale);
    const { left, top, right, bottom } = extent([...this.points.values()]);
    this.middle = { x: (left + right) / 2, y: (top + bottom) / 2 };
    const fitted = extent(scene.subject ?? scene.vertices);
    this.room = {
      left: Math.min(fitted.left * scale - margin.x, left - radius),
      right: Math.max(fitted.right * scale + margin.x, right + radius),
      top: Math.min(fitted.top * scale - margin.y, top - radius),
      bottom: Math.max(fitted.bottom * scale + margin.y, bottom + radius),
    };
    for (const vertex of near.sort((a, b) => b.inserted - a.inserted))
      this.#label(vertex, scene.weighted);
  }

  /** Among many edges, a label minds only those of its own vertex, and takes them as straight. */
  #noteEdges(edges, bends, scale) {
    this.#avoidsAll = edges.length <= this.theme.rules.most_edges_to_avoid;
    const own = new Map([...this.points.keys()].map((id) => [id, []]));
    const segments = edges.flatMap(([u, v]) => {
      const via = this.#avoidsAll && bends.via(this.#byId.get(u), this.#byId.get(v));
      const scaled = via && { x: via.x * scale, y: via.y * scale };
      const parts = pieces(this.points.get(u), scaled, this.points.get(v));
      for (const id of [u, v]) own.get(id).push(...parts);
      return parts;
    });
    const near = new Map();
    const reach = this.radius * 2 + this.size * 20;
    this.edgesAround = (id) => {
      if (!this.#avoidsAll) return own.get(id);
      if (!near.has(id)) {
        const box = around(this.points.get(id), reach, this.radius * 2 + this.size * 3);
        near.set(id, segments.filter((ends) => crosses(box, ends[0], ends[1])));
      }
      return near.get(id);
    };
  }

  nameOf(id) {
    if (!this.#names.has(id)) {
      const name = nameOf(this.#byId.get(id));
      this.#names.set(id, { name, width: textWidth(this.theme, name, this.size) + 2 });
    }
    return this.#names.get(id);
  }

  #label(vertex, weighted) {
    const fullName = nameOf(vertex);
    const centre = this.points.get(vertex.id);
    const overlaid = this.isNear(around(centre, 0), centre, this.radius * 1.7);
    const size = overlaid ? 0 : sizeInside(this.theme, fullName, this.radius);
    if (size) this.inside.set(vertex.id, { name: fullName, size });
    const cut = this.theme.rules.cut_name;
    const wordings = wordingsOf(size ? "" : fullName, weighted ? weightOf(vertex) : "", cut);
    for (const [rank, { name, weight }] of wordings.entries()) {
      const width = textWidth(this.theme, name + weight, this.size) + 2;
      const place = this.place(vertex.id, width, this.size * (name ? 1 : 0.85));
      if (!place || (!place.fits && (name || rank < wordings.length - 1))) continue;
      this.#written.add(place.box);
      this.beside.set(vertex.id, { name, weight, ...place });
      if (rank === 0) return;
      break;
    }
    if (wordings.length) this.leftOut++;
  }

  /** The best box that is free and plainly this vertex's, or null: zooming in makes room. */
  place(id, width, height, taken = this.#written) {
    const key = `${(width * 64) | 0} ${(height * 64) | 0}\n${id}`;
    if (!this.#rated.has(key)) this.#rated.set(key, []);
    const [rated, { spots }] = [this.#rated.get(key), this.theme.rules];
    let best = null;
    for (let i = 0; i < spots.length && !(best?.cost <= spots[i][3]); i++) {
      const spot = (rated[i] ??= this.#rate(id, width, height, spots[i]));
      if (spot && (!best || spot.cost < best.cost) && !taken.some(spot.box)) best = spot;
    }
    return best;
  }

  #rate(id, width, height, [dx, dy, radii, price]) {
    const [centre, reach] = [this.points.get(id), radii * this.radius];
    const x = centre.x + dx * reach + lean(dx) * width;
    const y = centre.y + dy * reach + lean(dy) * height;
    const box = around({ x, y }, width / 2, height / 2);
    if (this.isNear(box, centre, reach * 1.3)) return false;
    const clear = around({ x, y }, width / 2 + 2, height / 2 + 2);
    let crossings = 0;
    for (const ends of this.edgesAround(id)) crossings += crosses(clear, ends[0], ends[1]);
    const fits = within(this.room, box);
    const cost = price + crossings + (fits ? 0 : 9);
    return { box, cost, fits, crossed: crossings > 0 || !this.#avoidsAll };
  }

  /** Whether a vertex other than `own` is within `reach` of `box`. */
  isNear(box, own, reach) {
    return this.#vertices.some(box, (point) => point !== own && distanceToBox(point, box) < reach);
  }

  /**
   * All that one step writes. Names have the first choice, then hubs and badges. Other stubs are
   * left out of a crowd.
   * @param {{named: string[], marked: string[], view: import("./geometry.js").Box,
   *   badges: [string, string][], beyond: [string, number][]}} step
   */
  ofStep(step) {
    const taken = new Grid();
    const { shown, covered } = namesOfStep(this, step, taken);
    const settle = (kind, wanted, spotsFor) =>
      (this.labelled ? wanted : []).flatMap(([id, value]) => {
        const key = `${kind} ${value}\n${id}`;
        if (!this.#spots.has(key)) this.#spots.set(key, spotsFor(id, value));
        const box = this.#spots.get(key).find((spot) => within(step.view, spot) && !taken.some(spot));
        if (box) taken.add(box);
        return box ? [{ id, value, box }] : [];
      });
    const { smallest_type: size, least_folded: least } = this.theme.rules;
    const folds = (ofHubs) =>
      settle(
        "fold",
        step.beyond.filter(([, neighbours]) => neighbours >= least === ofHubs),
        (id, neighbours) => {
          const pad = ofHubs ? size * 0.7 : 2;
          return foldSpots(this, id, textWidth(this.theme, foldText(neighbours), size) + pad, size + pad);
        },
      );
    const hubs = folds(true);
    const badges = settle("badge", step.badges, (id, text) => this.#cornersFor(id, text));
    return { labels: shown, covered, badges, folds: [...hubs, ...(this.leftOut ? [] : folds(false))] };
  }

  #cornersFor(id, text) {
    const { radius, badgeSize } = this;
    const centre = this.points.get(id);
    const height = badgeSize * 1.25;
    const width = Math.max(height, textWidth(this.theme, text, badgeSize) + badgeSize * 0.55);
    const beside = (share, length) => share * radius + (Math.sign(share) * length) / 2;
    return this.theme.rules.corners
      .map(([x, y]) => ({ x: centre.x + beside(x, width), y: centre.y + beside(y, height) }))
      .map((middle) => around(middle, width / 2, height / 2))
      .filter((box) => !this.isNear(box, centre, radius * 1.2));
  }
}
