// One frame on one canvas, as a list of strokes from the back to the front.

import { sharesOf } from "./folds.js";
import { around, contains, overlap, shifted } from "./geometry.js";
import { Pen } from "./marks.js";
import { BLANK } from "./story.js";

/** @typedef {{cursor?: string | null, lit?: string | null, named?: string[], breakpoints?: Set<string>}} Extras */

const layered = new WeakMap();

/** For each layer, the role that each vertex shows: the last one that names it. */
export function layersOf(picture, theme) {
  if (layered.get(picture)?.theme === theme) return layered.get(picture).layers;
  const layers = { fill: new Map(), ring: new Map(), halo: new Map() };
  layered.set(picture, { theme, layers });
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

const grounds = new WeakMap();

/** Where the vertices are on screen, and the strokes that the last step made for them. */
function groundOf(canvas, hidden, { x, y }) {
  const setting = [canvas.labels, canvas.size, x, y, hidden.size && hidden];
  if (setting.every((part, i) => part === grounds.get(canvas)?.setting[i])) return grounds.get(canvas);
  const points = new Map();
  canvas.scene.vertices.forEach((vertex, place) => {
    if (!hidden.has(vertex.id)) points.set(vertex.id, { ...canvas.toScreen(vertex), vertex, place, last: null, marked: null });
  });
  const inserted = [...points.values()].filter((point) => point.vertex.inserted);
  grounds.set(canvas, { setting, points, inserted, edges: null });
  return grounds.get(canvas);
}

class Painting {
  strokes = [];

  constructor(ctx, canvas, extras) {
    const { theme, radius, size } = canvas;
    const picture = canvas.marksShown ? canvas.picture : { ...BLANK, faded: canvas.picture.faded };
    Object.assign(this, { canvas, picture, ...layersOf(picture, theme) });
    const least = (this.rules = theme.rules).smallest_stressed_radius;
    this.view = { left: 0, top: 0, right: size.width, bottom: size.height };
    this.origin = canvas.toScreen({ x: 0, y: 0 });
    this.ground = groundOf(canvas, picture.hidden, this.origin);
    Object.assign(this, { points: this.ground.points, inserted: this.ground.inserted });
    this.pen = this.ground.pen ??= new Pen(ctx, theme, radius);
    this.largePen = this.ground.largePen ??= radius < least ? new Pen(ctx, theme, least) : this.pen;
    this.pen.font = this.largePen.font = null;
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
    const { labelled } = this.canvas.labels;
    const sets = labelled ? picture.marks.map(([, ids]) => ids) : [];
    return {
      named: [...new Set(called)].filter(inView),
      marked: [...new Set(sets.sort((a, b) => a.length - b.length).flat())].filter(inView),
      badges: [...(labelled ? picture.badges : [])].filter(([id]) => inView(id)),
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
    const [left, top, right, bottom] = [-bow, -bow, this.view.right + bow, this.view.bottom + bow];
    const inView = (pairs) => {
      const found = [];
      for (const pair of pairs) {
        const a = this.points.get(pair[0]);
        const b = this.points.get(pair[1]);
        if (!a || !b || (a.x < left && b.x < left) || (a.x > right && b.x > right)) continue;
        if (!(a.y < top && b.y < top) && !(a.y > bottom && b.y > bottom)) found.push([a, b]);
      }
      return found;
    };
    const { ground } = this;
    const all = (ground.edges ??= inView(canvas.scene.edges));
    const tangled = all.length > rules.most_bold_edges;
    canvas.bending = canvas.labels.labelled && !tangled;
    for (const edge of all) {
      const [a, b] = edge;
      const attaches = Boolean(a.vertex.inserted) !== Boolean(b.vertex.inserted);
      const out = faded.size > 0 && (faded.has(a.vertex.id) || faded.has(b.vertex.id));
      const look = out || (tangled && !attaches) ? "faded" : attaches ? "attachment" : "plain";
      this.strokes.push((edge[look] ??= this.#edge(a, b, look)));
    }
    for (const [name, marked] of edges) {
      const [role, shown] = [canvas.theme.roles[name], inView(marked)];
      const thin = tangled && shown.length > rules.most_stressed;
      const look = thin ? { ...role, cue: "thin" } : role;
      for (const [a, b] of shown) {
        const known = (a.marked ??= new Map()).get(b);
        if (known?.name !== name || known.thin !== thin)
          a.marked.set(b, { name, thin, ...this.#edge(a, b, look) });
        this.strokes.push(a.marked.get(b));
      }
    }
  }

  #edge(a, b, role) {
    const { canvas, pen } = this;
    const bend = canvas.bending && canvas.bends.via(a.vertex, b.vertex);
    const via = bend ? canvas.toScreen(bend) : undefined;
    const bow = via ? Math.hypot(via.x - (a.x + b.x) / 2, via.y - (a.y + b.y) / 2) / 2 : 0;
    const key = `${a.place}-${b.place} ${role.name ?? role}${role.cue === "thin" ? "~" : ""}`;
    const box = spanning(a, b, pen.radius * 0.4 + 3 + bow);
    return { key: via ? `${key})` : key, box, draw: () => pen.edge(a, b, role, via) };
  }

  /** A stroke in or towards `unpanned`, a box that belongs to the vertex `id`. */
  #beside(id, look, unpanned, draw, towards = false) {
    const point = this.points.get(id);
    if (!point) return;
    const box = shifted(unpanned, this.origin);
    const { x, y } = towards ? point : { x: box.left, y: box.top };
    const padded = {
      left: Math.min(box.left, x) - 3,
      top: Math.min(box.top, y) - 5,
      right: Math.max(box.right, x) + 3,
      bottom: Math.max(box.bottom, y) + 5,
    };
    this.#add(`${point.place} ${look} ${box.left | 0} ${box.top | 0}`, padded, () => draw(box, point));
  }

  stubs() {
    for (const { id, box } of this.written.folds)
      this.#beside(id, "stub", box, (to, point) => this.pen.leader("stub", point, to), true);
  }

  vertices() {
    const { inside } = this.canvas.labels;
    const { covered } = this.written;
    const add = (point, pen) => {
      const { id, inserted } = point.vertex;
      const [role, faded] = [this.fill.get(id), this.picture.faded.has(id)];
      const name = covered.has(id) ? undefined : inside.get(id);
      const { last } = point;
      if (!last || last.role !== role || last.faded !== faded || last.name !== name) {
        const draw = () => {
          pen.vertex(point, role, { inserted, faded });
          if (name) pen.name(point, name, role, faded);
        };
        const key = `${point.place} vertex ${role?.name} ${faded} ${!name} ${pen.radius}`;
        point.last = { role, faded, name, key, box: around(point, pen.radius * 1.4 + 5), draw };
      }
      if (overlap(point.last.box, this.view)) this.strokes.push(point.last);
    };
    for (const point of this.points.values()) if (!point.vertex.inserted) add(point, this.pen);
    for (const point of this.inserted) add(point, this.#penFor(this.inserted.length));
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
