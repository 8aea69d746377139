// How one vertex, ring or edge is drawn. The canvases and the legend share these.

import { font } from "./labels.js";

/** @typedef {import("./geometry.js").Point} Point */

const TURN = 2 * Math.PI;

export class Pen {
  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {import("./theme.js").Theme} theme
   * @param {number} radius a vertex's, in pixels
   */
  constructor(ctx, theme, radius) {
    Object.assign(this, { ctx, theme, radius, colours: theme.colours, sizes: theme.geometry });
  }

  /** A length of the geometry, in pixels. */
  length(name, least = 0) {
    return Math.max(least, this.sizes[name] * this.radius);
  }

  disc({ x, y }, radius, colour) {
    this.ctx.beginPath();
    this.ctx.arc(x, y, radius, 0, TURN);
    if (!colour) return;
    this.ctx.fillStyle = colour;
    this.ctx.fill();
  }

  stroke(colour, width, cue) {
    const { ctx } = this;
    const dashes = this.theme.dashes[cue];
    ctx.strokeStyle = colour;
    ctx.lineWidth = width;
    if (dashes) ctx.setLineDash(dashes.map((dash) => dash * Math.max(this.radius, 10)));
    ctx.stroke();
    if (dashes) ctx.setLineDash([]);
  }

  text(text, { x, y }, size, colour, weight, align = "center") {
    const wanted = font(this.theme, Math.round(size * 2) / 2, weight);
    // Setting a font is slow even when it is the same one.
    if (wanted !== this.font) this.ctx.font = this.font = wanted;
    this.ctx.fillStyle = colour;
    this.ctx.textAlign = align;
    this.ctx.textBaseline = "middle";
    this.ctx.fillText(text, x, y + size * 0.05);
  }

  shape(point, role, colour, scale = 1) {
    const { ctx } = this;
    const radius = this.radius * scale;
    if (!role?.corners.length) return this.disc(point, radius, colour);
    ctx.beginPath();
    for (const [x, y] of role.corners) ctx.lineTo(point.x + x * radius, point.y + y * radius);
    ctx.closePath();
    ctx.fillStyle = colour;
    ctx.fill();
  }

  /** @param {import("./theme.js").Role} [role] its fill, if it has one */
  vertex(point, role, { inserted = false, faded = false } = {}) {
    const { ctx, colours } = this;
    if (faded) {
      this.shape(point, role, colours.paper);
      ctx.globalAlpha = this.sizes.faded_opacity;
    }
    this.shape(point, role, role?.colour ?? colours.plain);
    if (inserted) this.stroke(colours.inserted, this.length("inserted_outline", 1.5));
    else if (!role) this.stroke(colours.outline, this.length("outline", 1));
    if (faded) ctx.globalAlpha = 1;
  }

  name(point, { name, size }, role, faded) {
    if (faded) this.text(name, point, size, this.colours.soft, 400);
    else this.text(name, point, size, role?.ink ?? this.colours.ink);
  }

  /** A name and a weight beside a vertex, on a ground that quietens any edge behind them. */
  label({ name, weight, crossed }, { left, top, right, bottom }, size, faded) {
    const { ctx, colours } = this;
    const [y, boldness] = [(top + bottom) / 2, faded ? 400 : 600];
    if (crossed) {
      Object.assign(ctx, { globalAlpha: 0.8, fillStyle: colours.paper });
      ctx.fillRect(left, top, right - left, bottom - top);
      ctx.globalAlpha = 1;
    }
    const ink = faded ? colours.soft : colours.ink;
    if (name) this.text(name, { x: left + 1, y }, size, ink, boldness, "left");
    if (weight) this.text(weight, { x: right - 1, y }, size, colours.soft, boldness, "right");
  }

  /** A small disc on the rim, towards the corner `[x, y]`. */
  rim(point, [x, y], colour) {
    const centre = { x: point.x + x * this.radius * 0.85, y: point.y + y * this.radius * 0.85 };
    this.disc(centre, this.length("rim_mark", 4), colour);
    this.stroke(this.colours.paper, 1);
    return centre;
  }

  plus(point) {
    const { x, y } = this.rim(point, [-1, -1], this.colours.inserted);
    const arm = this.length("rim_mark", 4) * 0.58;
    this.ctx.beginPath();
    this.line({ x: x - arm, y }, { x: x + arm, y });
    this.line({ x, y: y - arm }, { x, y: y + arm });
    this.stroke(this.colours.paper, Math.max(1.2, arm * 0.42));
  }

  tag(point, text) {
    const size = this.length("rim_mark", 4) * (text.length > 1 ? 1.3 : 1.6);
    this.text(text, this.rim(point, [-1, 1], this.colours.ink), size, this.colours.paper, 700);
  }

  ring(point, { colour, cue }) {
    const [radius, width] = [this.length("ring", this.radius + 3), this.length("ring_width", 1.6)];
    for (const offset of cue === "double" ? [-0.6, 0.7] : [0]) {
      this.disc(point, radius + offset * width);
      this.stroke(colour, cue === "double" ? width * 0.65 : width, cue);
    }
  }

  halo(point, { colour }) {
    this.ctx.globalAlpha = this.sizes.halo_opacity;
    this.disc(point, this.length("halo", this.radius + 4), colour);
    this.ctx.globalAlpha = 1;
  }

  /** Add an edge to the current path. Returns the point from which it heads into `b`. */
  line(a, b, bent = false) {
    this.ctx.moveTo(a.x, a.y);
    if (!bent) {
      this.ctx.lineTo(b.x, b.y);
      return a;
    }
    const bow = Math.min(Math.abs(a.y - b.y) * 0.4, this.radius * 6);
    const control = { x: a.x + bow, y: (a.y + b.y) / 2 };
    this.ctx.quadraticCurveTo(control.x, control.y, b.x, b.y);
    return control;
  }

  /** `role` is an edge role, or "plain", "attachment" or "faded". */
  edge(a, b, role, bent) {
    const { ctx, colours } = this;
    ctx.beginPath();
    const from = this.line(a, b, bent);
    if (role === "plain") this.stroke(colours.edge, this.length("edge", 1));
    else if (role === "faded") this.stroke(colours.edge, 0.3);
    else if (role === "attachment")
      this.stroke(colours.inserted, this.length("edge", 1) * 1.3, "dashed");
    else
      this.stroke(
        role.colour,
        this.length(role.cue === "thick" ? "thick_edge" : "marked_edge", 2),
        role.cue,
      );
    if (role.cue === "arrow") this.#arrowhead(from, b, role.colour);
  }

  #arrowhead(from, to, colour) {
    const angle = Math.atan2(from.y - to.y, from.x - to.x);
    const away = (point, length, turn) => ({
      x: point.x + length * Math.cos(angle + turn),
      y: point.y + length * Math.sin(angle + turn),
    });
    const [tip, size] = [away(to, this.radius * 1.02, 0), this.length("arrow", 5)];
    this.ctx.beginPath();
    for (const { x, y } of [tip, away(tip, size, 0.48), away(tip, size, -0.48)])
      this.ctx.lineTo(x, y);
    this.ctx.fillStyle = colour;
    this.ctx.fill();
  }

  badge(text, { left, top, right, bottom }, size) {
    this.ctx.beginPath();
    this.ctx.roundRect(left, top, right - left, bottom - top, size * 0.4);
    this.ctx.fillStyle = this.colours.ink;
    this.ctx.fill();
    this.text(text, { x: (left + right) / 2, y: (top + bottom) / 2 }, size, this.colours.paper);
  }

  /** Four corners around the vertex that the keyboard or a question is on. */
  cursor({ x, y }) {
    const reach = this.radius * 1.65 + 1;
    this.ctx.beginPath();
    for (const [dx, dy] of [
      [1, 1],
      [1, -1],
      [-1, 1],
      [-1, -1],
    ]) {
      this.ctx.moveTo(x + dx * reach * 0.5, y + dy * reach);
      this.ctx.lineTo(x + dx * reach, y + dy * reach);
      this.ctx.lineTo(x + dx * reach, y + dy * reach * 0.5);
    }
    this.stroke(this.colours.accent, Math.max(2, this.radius * 0.13));
  }
}
