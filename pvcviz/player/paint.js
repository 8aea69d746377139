// One frame on one canvas, as a list of strokes from the back to the front.

import { around, isBent, overlap, shifted } from "./geometry.js";
import { Pen } from "./marks.js";
import { BLANK } from "./story.js";

/** @typedef {{cursor?: string | null, breakpoints?: Set<string>}} Extras */

/** For each layer, the role that each vertex shows: the last one that names it. */
export function layersOf(picture, theme) {
  const layers = { fill: new Map(), ring: new Map(), halo: new Map() };
  for (const [name, ids] of picture.marks) {
    const role = theme.roles[name];
    for (const id of ids) layers[role.layer]?.set(id, role);
  }
  return layers;
}

/**
 * @param {CanvasRenderingContext2D} ctx
 * @param {import("./canvas.js").Canvas} canvas
 * @param {Extras} extras
 * @returns {import("./sheet.js").Stroke[]}
 */
export function strokesOf(ctx, canvas, extras) {
  const painting = new Painting(ctx, canvas);
  painting.halos();
  painting.edges();
  painting.vertices();
  painting.rims(extras);
  painting.writing();
  painting.cursor(extras);
  return painting.strokes;
}

class Painting {
  strokes = [];
  points = new Map();

  constructor(ctx, canvas) {
    const { theme, radius, size } = canvas;
    const picture = canvas.marksShown ? canvas.picture : { ...BLANK, faded: canvas.picture.faded };
    Object.assign(this, { canvas, picture, ...layersOf(picture, theme) });
    this.pen = new Pen(ctx, theme, radius);
    const least = (this.rules = theme.rules).smallest_stressed_radius;
    this.largePen = radius < least ? new Pen(ctx, theme, least) : this.pen;
    this.view = { left: 0, top: 0, right: size.width, bottom: size.height };
    canvas.scene.vertices.forEach((vertex, place) => {
      if (picture.hidden.has(vertex.id)) return;
      const { x, y } = canvas.toScreen(vertex);
      this.points.set(vertex.id, { x, y, vertex, place });
    });
    this.inserted = [...this.points.values()].filter((point) => point.vertex.inserted);
  }

  #add(key, box, draw) {
    if (overlap(box, this.view)) this.strokes.push({ key, box, draw });
  }

  /** A stroke that stays within `reach` radii of the vertex `id`. */
  #at(id, look, reach, pen, draw) {
    const point = this.points.get(id);
    if (!point) return;
    const key = `${point.place} ${look} ${pen === this.pen}`;
    this.#add(key, around(point, pen.radius * reach + 5), () => draw(point, pen));
  }

  #penFor(howMany) {
    return howMany <= this.rules.most_stressed ? this.largePen : this.pen;
  }

  halos() {
    for (const [id, role] of this.halo) {
      this.#at(id, role.name, 1.65, this.#penFor(this.halo.size), (at, pen) => pen.around(at, role));
    }
  }

  /** Edges that are out of play are left to the hairlines that vis-network draws underneath. */
  edges() {
    const { scene, theme } = this.canvas;
    const { faded, edges } = this.picture;
    for (const [u, v] of scene.edges) {
      this.#edge(u, v, (a, b, bent) => {
        if (faded.has(u) || faded.has(v)) return bent && "faded";
        return Boolean(a.inserted) === Boolean(b.inserted) ? "plain" : "attachment";
      });
    }
    for (const [name, marked] of edges) {
      for (const [u, v] of marked) this.#edge(u, v, () => theme.roles[name]);
    }
  }

  #edge(u, v, roleOf) {
    const [a, b] = [this.points.get(u), this.points.get(v)];
    if (!a || !b) return;
    const bent = isBent(this.canvas.scene, a.vertex, b.vertex);
    const role = roleOf(a.vertex, b.vertex, bent);
    if (!role) return;
    const slack = this.pen.radius * (bent ? 4 : 0.4) + 3;
    const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
    const box = around(middle, Math.abs(a.x - b.x) / 2 + slack, Math.abs(a.y - b.y) / 2 + slack);
    this.#add(`${a.place}-${b.place} ${role.name ?? role}`, box, () =>
      this.pen.edge(a, b, role, bent),
    );
  }

  vertices() {
    const { inside } = this.canvas.labels;
    const add = ({ id, inserted }, pen) => {
      const [role, faded] = [this.fill.get(id), this.picture.faded.has(id)];
      this.#at(id, `vertex ${role?.name} ${faded}`, 1.4, pen, (point) => {
        pen.vertex(point, role, { inserted, faded });
        if (inside.has(id)) pen.name(point, inside.get(id), role, faded);
      });
    };
    for (const { vertex } of this.points.values()) if (!vertex.inserted) add(vertex, this.pen);
    for (const { vertex } of this.inserted) add(vertex, this.#penFor(this.inserted.length));
  }

  rims({ breakpoints = [] }) {
    const add = (id, look, pen, draw) => this.#at(id, look, 1.65, pen, draw);
    for (const [id, role] of this.ring) {
      add(id, role.name, this.#penFor(this.ring.size), (point, pen) => pen.around(point, role));
    }
    if (this.#penFor(this.inserted.length).radius >= this.rules.smallest_stressed_radius) {
      for (const { vertex } of this.inserted)
        add(vertex.id, "plus", this.largePen, (point, pen) => pen.mark("plus", point));
    }
    for (const [id, role] of this.pen.radius >= this.rules.smallest_tagged_radius ? this.fill : []) {
      if (role.tag) add(id, `tag ${role.tag}`, this.pen, (at, pen) => pen.mark("tag", at, { role }));
    }
    for (const id of breakpoints) {
      add(id, "breakpoint", this.pen, (point, pen) => pen.mark("breakpoint", point));
    }
  }

  writing() {
    const { pen, picture } = this;
    const { labels } = this.canvas;
    const origin = this.canvas.toScreen({ x: 0, y: 0 });
    const add = (id, look, unpanned, draw) => {
      if (!this.points.has(id)) return;
      const { left, top, right, bottom } = shifted(unpanned, origin);
      const padded = { left: left - 3, top: top - 5, right: right + 3, bottom: bottom + 5 };
      const key = `${this.points.get(id).place} ${look}`;
      this.#add(key, padded, () => draw({ left, top, right, bottom }));
    };
    for (const [id, label] of labels.beside) {
      const faded = picture.faded.has(id);
      add(id, `label ${faded}`, label.box, (box) => pen.label(label, box, labels.size, faded));
    }
    // The caption names these, so they are named even in a crowd.
    const few = (all) => (all.length <= this.rules.most_called_out ? all.map((p) => p.vertex) : []);
    const ringed = [...this.ring.keys()].map((id) => this.points.get(id)).filter(Boolean);
    for (const label of labels.callOut(
      [...few(ringed), ...few(this.inserted)],
      this.canvas.scale,
    )) {
      add(label.id, "call-out", label.box, (box) => pen.label(label, box, labels.size));
    }
    for (const { id, text, box, corner } of labels.placeBadges(picture.badges)) {
      add(id, `badge ${corner} ${text}`, box, (panned) =>
        pen.badge(text, panned, labels.badgeSize),
      );
    }
  }

  cursor({ cursor }) {
    this.#at(cursor, "cursor", 1.8, this.largePen, (point, pen) => pen.cursor(point));
  }
}
