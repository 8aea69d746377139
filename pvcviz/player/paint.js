// One frame on one canvas's overlay, from the back to the front.

import { around, contains, isBent } from "./geometry.js";
import { Pen } from "./marks.js";
import { BLANK } from "./story.js";

// What a step is about stays visible however far out the view is.
const SMALLEST_STRESSED_RADIUS = 5;
const MOST_STRESSED = 60;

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

export class Painting {
  /** @param {import("./canvas.js").Canvas} canvas */
  constructor(ctx, canvas) {
    const { theme, radius, size } = canvas;
    const picture = canvas.marksShown ? canvas.picture : { ...BLANK, faded: canvas.picture.faded };
    Object.assign(this, { ctx, canvas, picture, ...layersOf(picture, theme) });
    this.pen = new Pen(ctx, theme, radius);
    this.stressedPen =
      radius < SMALLEST_STRESSED_RADIUS ? new Pen(ctx, theme, SMALLEST_STRESSED_RADIUS) : this.pen;
    const reach = radius * 2 + 100;
    const view = around(
      { x: size.width / 2, y: size.height / 2 },
      size.width / 2 + reach,
      size.height / 2 + reach,
    );
    this.points = new Map();
    for (const vertex of canvas.scene.vertices) {
      if (picture.hidden.has(vertex.id)) continue;
      const point = canvas.toScreen(vertex);
      this.points.set(vertex.id, { x: point.x, y: point.y, vertex, seen: contains(view, point) });
    }
    this.seen = [...this.points.values()].filter((point) => point.seen);
  }

  /** @param {Extras} extras */
  paint({ cursor, breakpoints = [] }) {
    const penFor = (marked) => (marked.size <= MOST_STRESSED ? this.stressedPen : this.pen);
    this.#each(this.halo, (point, role) => penFor(this.halo).halo(point, role));
    this.#edges();
    const inserted = this.seen.filter((point) => point.vertex.inserted);
    for (const point of this.seen) if (!point.vertex.inserted) this.#vertex(point, this.pen);
    const insertedPen = penFor({ size: inserted.length });
    for (const point of inserted) this.#vertex(point, insertedPen);
    this.#each(this.ring, (point, role) => penFor(this.ring).ring(point, role));
    if (insertedPen.radius >= SMALLEST_STRESSED_RADIUS)
      for (const point of inserted) insertedPen.plus(point);
    if (this.pen.radius >= 8)
      this.#each(this.fill, (point, { tag }) => tag && this.pen.tag(point, tag));
    this.#each(
      [...breakpoints].map((id) => [id]),
      (point) => this.pen.rim(point, [1, 1], this.pen.colours.alert),
    );
    this.#writing();
    this.#each([[cursor]], (point) => this.pen.cursor(point));
  }

  #each(entries, draw) {
    for (const [id, value] of entries) {
      const point = this.points.get(id);
      if (point?.seen) draw(point, value);
    }
  }

  /** Edges that are out of play are left to the hairlines that vis-network draws underneath. */
  #edges() {
    const { scene } = this.canvas;
    const { faded, edges } = this.picture;
    const draw = ([u, v], roleOf) => {
      const [a, b] = [this.points.get(u), this.points.get(v)];
      if (!a || !b) return;
      const bent = isBent(scene, a.vertex, b.vertex);
      const role = roleOf(a.vertex, b.vertex, bent);
      if (role) this.pen.edge(a, b, role, bent);
    };
    const unmarked = (u, v, bent) => {
      if (faded.has(u.id) || faded.has(v.id)) return bent && "faded";
      return Boolean(u.inserted) === Boolean(v.inserted) ? "plain" : "attachment";
    };
    for (const edge of scene.edges) draw(edge, unmarked);
    for (const [name, marked] of edges)
      for (const edge of marked) draw(edge, () => this.pen.theme.roles[name]);
  }

  #vertex(point, pen) {
    const { id, inserted } = point.vertex;
    const role = this.fill.get(id);
    if (!this.picture.faded.has(id)) return pen.vertex(point, role, inserted);
    pen.shape(point, role, pen.colours.paper);
    this.ctx.globalAlpha = pen.sizes.faded_opacity;
    pen.vertex(point, role, inserted);
    this.ctx.globalAlpha = 1;
  }

  #writing() {
    const { pen, canvas, picture } = this;
    const { labels } = canvas;
    const origin = canvas.toScreen({ x: 0, y: 0 });
    this.#each(labels.inside, (point, { name, size }) => {
      const faded = picture.faded.has(point.vertex.id);
      const ink = faded
        ? pen.colours.soft
        : (this.fill.get(point.vertex.id)?.ink ?? pen.colours.ink);
      pen.text(name, point, size, ink, faded ? 400 : 600);
    });
    this.ctx.save();
    this.ctx.translate(origin.x, origin.y);
    this.#each(labels.beside, (point, label) =>
      this.#label(label, labels.size, picture.faded.has(point.vertex.id)),
    );
    const inView = (id) => this.points.get(id)?.seen;
    for (const { text, box } of labels.placeBadges(picture.badges, inView))
      pen.badge(text, box, labels.size);
    this.ctx.restore();
  }

  #label({ name, weight, box }, size, faded) {
    const { ctx, pen } = this;
    const y = (box.top + box.bottom) / 2;
    ctx.globalAlpha = 0.8;
    ctx.fillStyle = pen.colours.paper;
    ctx.fillRect(box.left, box.top + 1, box.right - box.left, box.bottom - box.top - 2);
    ctx.globalAlpha = 1;
    const boldness = faded ? 400 : 600;
    ctx.textAlign = "left";
    if (name)
      pen.text(
        name,
        { x: box.left + 1, y },
        size,
        faded ? pen.colours.soft : pen.colours.ink,
        boldness,
      );
    ctx.textAlign = "right";
    if (weight) pen.text(weight, { x: box.right - 1, y }, size, pen.colours.soft, boldness);
    ctx.textAlign = "center";
  }
}
