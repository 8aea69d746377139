// How one vertex, ring or edge is drawn. The canvases and the legend share these.

import { clamp, distance } from "./geometry.js";
import { foldText, font } from "./labels.js";
import { paintElement, placed } from "./shapes.js";

/** @typedef {import("./geometry.js").Point} Point */

export class Pen {
  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {import("./theme.js").Theme} theme
   * @param {number} radius a vertex's, in pixels
   */
  constructor(ctx, theme, radius) {
    Object.assign(this, { ctx, theme, radius, colours: theme.colours });
  }

  /** One of the look's marks. `spot` may hold its `role`, and the end that an edge comes `from`. */
  mark(name, at, spot = {}, opacity = 1) {
    const here = { at, radius: this.radius, ...spot };
    for (const element of this.theme.marks[name]) {
      if (element.form === "text") {
        const { centre, size } = placed(element, here);
        this.text(spot.role.tag, centre, size, this.colours[element.fill], 700);
      } else paintElement(this.ctx, this.colours, element, here, opacity);
    }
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

  /** @param {import("./theme.js").Role} [role] its fill, if it has one */
  vertex(point, role, { inserted = false, faded = false } = {}) {
    if (faded) this.mark("under faded", point, { role });
    const name = inserted ? "inserted" : role ? "filled" : "vertex";
    this.mark(name, point, { role }, faded ? this.theme.rules.faded_opacity : 1);
  }

  name(point, { name, size }, role, faded) {
    if (faded) this.text(name, point, size, this.colours.soft, 400);
    else this.text(name, point, size, role?.ink ?? this.colours.ink);
  }

  /** A name and a weight beside a vertex, on a ground that quietens any edge behind them. */
  label({ name, weight, crossed, leader, lit }, { left, top, right, bottom }, size, faded) {
    const { ctx, colours } = this;
    const [y, boldness] = [(top + bottom) / 2, faded ? 400 : 600];
    if (lit) {
      ctx.fillStyle = colours.highlight;
      ctx.fillRect(left - 1, top - 1, right - left + 2, bottom - top + 2);
    } else if (crossed) {
      Object.assign(ctx, { globalAlpha: leader ? 1 : 0.8, fillStyle: colours.paper });
      ctx.fillRect(left, top, right - left, bottom - top);
      ctx.globalAlpha = 1;
    }
    const ink = faded ? colours.soft : colours.ink;
    if (name) this.text(name, { x: left + 1, y }, size, ink, boldness, "left");
    if (weight) this.text(weight, { x: right - 1, y }, size, colours.soft, boldness, "right");
  }

  /** A ring or a halo. */
  around(point, role) {
    this.mark(`${role.layer} ${role.cue}`, point, { role });
  }

  /** `role` is an edge role, or "plain", "attachment" or "faded". */
  edge(a, b, role, via) {
    this.mark(role.cue ? `edge ${role.cue}` : role, b, { role, from: a, via });
  }

  /** A line from the rim of the vertex at `point` to `box`. */
  leader(name, point, { left, top, right, bottom }) {
    const end = { x: clamp(point.x, left, right), y: clamp(point.y, top, bottom) };
    const share = Math.min(1, this.radius / distance(point, end));
    const from = { x: point.x + (end.x - point.x) * share, y: point.y + (end.y - point.y) * share };
    this.mark(name, end, { from });
  }

  /** The number of neighbours out of sight. A hub's has a frame, and a bar of their `shares`. */
  fold(count, shares, { left, top, right, bottom }) {
    const { ctx, colours } = this;
    const { smallest_type: size, least_folded: least } = this.theme.rules;
    const middle = { x: (left + right) / 2, y: (top + bottom) / 2 };
    if (count >= least) {
      ctx.beginPath();
      ctx.roundRect(left, top, right - left, bottom - top, size * 0.4);
      ctx.fillStyle = colours.fold;
      ctx.fill();
    }
    let x = left + 2;
    for (const [role, share] of shares) {
      const width = ((right - left - 4) * share) / count;
      ctx.fillStyle = role.colour;
      ctx.fillRect(x, bottom - 2, width, 3);
      x += width;
    }
    this.text(foldText(count), middle, size, count >= least ? colours.ink : colours.soft);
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
    this.ctx.strokeStyle = this.colours.accent;
    this.ctx.lineWidth = Math.max(2, this.radius * 0.13);
    this.ctx.stroke();
  }
}
