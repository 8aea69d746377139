// One frame on one canvas, as a list of strokes from the back to the front.

import { sharesOf } from "./folds.js";
import { around, contains, overlap, shifted } from "./geometry.js";
import { Pen } from "./marks.js";
import { BLANK } from "./story.js";

/** @typedef {{cursor?: string | null, lit?: string | null, named?: string[], breakpoints?: Set<string>}} Extras */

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
  const painting = new Painting(ctx, canvas, extras);
  painting.halos();
  painting.edges();
  painting.stubs();
  painting.vertices();
  painting.rims(extras);
  painting.writing();
  painting.cursor(extras);
  return painting.strokes;
}

const spanning = (a, b, slack) => ({
  left: Math.min(a.x, b.x) - slack,
  top: Math.min(a.y, b.y) - slack,
  right: Math.max(a.x, b.x) + slack,
  bottom: Math.max(a.y, b.y) + slack,
});

class Painting {
  strokes = [];
  points = new Map();

  constructor(ctx, canvas, extras) {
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
    this.origin = canvas.toScreen({ x: 0, y: 0 });
    const step = this.#toWrite(extras);
    this.written = canvas.written = canvas.labels.ofStep(step);
    const crowd = canvas.scene.vertices.length > this.rules.most_unstressed;
    this.highlighted = new Set(crowd ? step.named : []);
  }

  #toWrite({ named = [], cursor, lit }) {
    const { picture, rules, origin } = this;
    const inView = (id) => this.points.has(id) && contains(this.view, this.points.get(id));
    const few = (ids) => (ids.length <= rules.most_called_out ? ids : []);
    const inserted = this.inserted.map(({ vertex }) => vertex.id);
    const called = [...named, ...few([...this.ring.keys()]), ...few(inserted), cursor, lit];
    const sets = this.canvas.labels.labelled ? picture.marks.map(([, ids]) => ids) : [];
    return {
      named: [...new Set(called)].filter(inView),
      marked: [...new Set(sets.sort((a, b) => a.length - b.length).flat())].filter(inView),
      badges: [...picture.badges].filter(([id]) => inView(id)),
      beyond: [...(this.canvas.scene.beyond ?? [])].filter(([id]) => inView(id)),
      view: shifted(this.canvas.clear, { x: -origin.x, y: -origin.y }),
    };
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

  edges() {
    const { canvas, rules } = this;
    const { faded, edges } = this.picture;
    const bow = canvas.labels.labelled ? this.pen.radius * rules.bend_step * rules.bend_tries : 3;
    const inView = (pairs) =>
      pairs
        .map(([u, v]) => [this.points.get(u), this.points.get(v)])
        .filter(([a, b]) => a && b && overlap(spanning(a, b, bow), this.view));
    const all = inView(canvas.scene.edges);
    const tangled = all.length > rules.most_bold_edges;
    canvas.bending = canvas.labels.labelled && !tangled;
    for (const [a, b] of all) {
      const attaches = Boolean(a.vertex.inserted) !== Boolean(b.vertex.inserted);
      const faint = faded.has(a.vertex.id) || faded.has(b.vertex.id) || (tangled && !attaches);
      this.#edge(a, b, faint ? "faded" : attaches ? "attachment" : "plain");
    }
    for (const [name, marked] of edges) {
      const [role, shown] = [canvas.theme.roles[name], inView(marked)];
      const thin = tangled && shown.length > rules.most_stressed;
      for (const [a, b] of shown) this.#edge(a, b, thin ? { ...role, cue: "thin" } : role);
    }
  }

  #edge(a, b, role) {
    const { canvas, pen } = this;
    const bend = canvas.bending && canvas.bends.via(a.vertex, b.vertex);
    const via = bend ? canvas.toScreen(bend) : undefined;
    const bow = via ? Math.hypot(via.x - (a.x + b.x) / 2, via.y - (a.y + b.y) / 2) / 2 : 0;
    const key = `${a.place}-${b.place} ${role.name ?? role} ${role.cue} ${canvas.bending}`;
    this.#add(key, spanning(a, b, pen.radius * 0.4 + 3 + bow), () => pen.edge(a, b, role, via));
  }

  /** A stroke in or towards `unpanned`, a box that belongs to the vertex `id`. */
  #beside(id, look, unpanned, draw, towards = false) {
    const point = this.points.get(id);
    if (!point) return;
    const box = shifted(unpanned, this.origin);
    const [{ x, y }, key] = [towards ? point : { x: box.left, y: box.top }, `${box.left} ${box.top}`];
    const padded = {
      left: Math.min(box.left, x) - 3,
      top: Math.min(box.top, y) - 5,
      right: Math.max(box.right, x) + 3,
      bottom: Math.max(box.bottom, y) + 5,
    };
    this.#add(`${point.place} ${look} ${key}`, padded, () => draw(box, point));
  }

  stubs() {
    for (const { id, box } of this.written.folds)
      this.#beside(id, "stub", box, (to, point) => this.pen.leader("stub", point, to), true);
  }

  vertices() {
    const { inside } = this.canvas.labels;
    const { covered } = this.written;
    const add = ({ id, inserted }, pen) => {
      const [role, faded] = [this.fill.get(id), this.picture.faded.has(id)];
      this.#at(id, `vertex ${role?.name} ${faded} ${covered.has(id)}`, 1.4, pen, (point) => {
        pen.vertex(point, role, { inserted, faded });
        if (inside.has(id) && !covered.has(id)) pen.name(point, inside.get(id), role, faded);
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
    const { pen, picture, written } = this;
    const { labels, scene } = this.canvas;
    for (const { id, value, box } of written.folds) {
      const shares = sharesOf(scene.folded?.get(id) ?? [], this.fill);
      const look = `fold ${shares.map(([role, share]) => role.name + share)}`;
      this.#beside(id, look, box, (panned) => pen.fold(value, shares, panned));
    }
    for (const [id, { leader, box }] of written.labels) {
      if (leader) this.#beside(id, "leader", box, (to, at) => pen.leader("leader", at, to), true);
    }
    for (const [id, label] of written.labels) {
      const faded = picture.faded.has(id) && !label.leader;
      const lit = this.highlighted.has(id) && Boolean(label.name);
      this.#beside(id, `label ${faded} ${lit} ${label.name}${label.weight}`, label.box, (box) =>
        pen.label({ ...label, lit }, box, labels.size, faded && !lit),
      );
    }
    for (const { id, value, box } of written.badges)
      this.#beside(id, `badge ${value}`, box, (panned) => pen.badge(value, panned, labels.badgeSize));
  }

  /** A vertex that is out of sight is lit at the stubs that stand for it. */
  cursor({ cursor, lit }) {
    for (const id of [cursor, lit])
      this.#at(id, "cursor", 1.8, this.largePen, (point, pen) => pen.cursor(point));
    for (const { id, box } of lit && !this.points.has(lit) ? this.written.folds : []) {
      if (!this.canvas.scene.folded?.get(id).includes(lit)) continue;
      const middle = shifted(box, this.origin);
      const at = { x: (middle.left + middle.right) / 2, y: (middle.top + middle.bottom) / 2 };
      const pen = new Pen(this.pen.ctx, this.canvas.theme, (box.right - box.left) / 3 + 1);
      this.#add(`${id} lit`, around(at, pen.radius * 1.8 + 5), () => pen.cursor(at));
    }
  }
}
