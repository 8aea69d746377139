// The view that all panes share, and how large a vertex is in it.

import { clamp, extent, scaleToFit, spacing } from "./geometry.js";
import { labelSize, sizeInside, textWidth } from "./labels.js";
import { nameOf } from "./story.js";

// In units of the player's type size, which grows with the screen and in presenter mode.
const LARGEST_RADIUS = 1.4;
const LONGEST_FITTED_GAP = 11;
const RADIUS_TO_SPACING = 0.3;
// In a part, names too long for their vertices get the room instead.
const RADIUS_AMONG_WORDS = 0.19;
const MARGIN_OF_PART = 2.2;
const CLOSE_ENOUGH = 1.05;

const spacings = new WeakMap();

export class Camera {
  /** @type {import("./geometry.js").View} */
  view = { x: 0, y: 0, scale: 1 };
  /** Whether the visitor chose the view. Until then it follows the size of the pane. */
  held = false;
  /** The room around the fitted graph, in pixels. */
  slack = { x: 60, y: 60 };
  spacing = spacing([]);
  unit = 16;
  #fitsNames = () => true;
  #isPart = false;

  get radius() {
    return this.#radiusAt(this.view.scale);
  }

  #radiusAt(scale) {
    const sized = (share) => clamp(this.spacing * scale * share, 2, this.unit * LARGEST_RADIUS);
    const radius = sized(RADIUS_TO_SPACING);
    return this.#fitsNames(radius) ? radius : sized(RADIUS_AMONG_WORDS);
  }

  /** Size the vertices for `scene`. An edit does not call this, so they keep their size. */
  study(scene, theme) {
    const points = scene.subject ?? scene.vertices;
    if (!spacings.has(points)) spacings.set(points, spacing(points));
    this.spacing = spacings.get(points);
    this.#isPart = Boolean(scene.subject);
    const names = (scene.subject ?? []).filter((v) => v.name).map(nameOf);
    const usual = names.sort((a, b) => a.length - b.length)[Math.floor(names.length * 0.66)];
    this.#fitsNames = (radius) => !usual || sizeInside(theme, usual, radius) > 0;
  }

  /** The view nearest to this one that has all of `points` in `size`, below `top` pixels. */
  holding(points, size, top) {
    const box = extent(points);
    const margin = Math.min(this.radius + this.unit * 1.5, size.width / 4, size.height / 4);
    const room = { width: size.width - 2 * margin, height: size.height - top - 2 * margin };
    const scale = Math.min(this.view.scale, scaleToFit(box, room));
    const [across, down] = [room.width / 2 / scale, room.height / 2 / scale];
    const shift = top / 2 / scale;
    return {
      x: clamp(this.view.x, box.right - across, box.left + across),
      y: clamp(this.view.y, box.bottom - down - shift, box.top + down - shift),
      scale,
    };
  }

  /** Keep the picture still while its pane grows or shrinks at the right or the bottom. */
  anchor(before, after) {
    const { x, y, scale } = this.view;
    const [dx, dy] = [after.width - before.width, after.height - before.height];
    if (dx || dy) this.view = { x: x + dx / 2 / scale, y: y + dy / 2 / scale, scale };
  }

  /** Show all of `vertices` in `size`, below `top` pixels that are kept for a title. */
  fit(theme, vertices, size, top) {
    const box = extent(vertices);
    const closest = vertices.length > 1 ? (this.unit * LONGEST_FITTED_GAP) / this.spacing : 1;
    const within = (margin) =>
      Math.min(
        closest,
        scaleToFit(box, {
          width: size.width - 2 * margin.x,
          height: size.height - top - 2 * margin.y,
        }),
      );
    // The margin grows with the scale, so the largest scale that leaves its own is searched for.
    const allowedBy = (scale) => within(this.#margin(theme, vertices, scale, size));
    let tooLarge = within({ x: this.unit * 1.5, y: this.unit * 1.5 });
    let scale = allowedBy(tooLarge);
    while (tooLarge > scale * CLOSE_ENOUGH) {
      const middle = (scale + tooLarge) / 2;
      if (allowedBy(middle) >= middle) scale = middle;
      else tooLarge = middle;
    }
    const [width, height] = [(box.right - box.left) * scale, (box.bottom - box.top) * scale];
    this.slack = { x: (size.width - width) / 2, y: (size.height - top - height) / 2 };
    this.view = {
      x: (box.left + box.right) / 2,
      y: (box.top + box.bottom - top / scale) / 2,
      scale,
    };
  }

  #margin(theme, vertices, scale, size) {
    const radius = this.#radiusAt(scale);
    const type = labelSize(theme, radius);
    const y = radius * 1.6 + type * 1.1 + 4;
    const outside =
      radius < theme.rules.smallest_labelled_radius
        ? []
        : vertices.filter((v) => v.name).map(nameOf).filter((name) => !sizeInside(theme, name, radius));
    const widest = Math.max(0, ...outside.map((name) => textWidth(theme, `${name} · 00`, type)));
    const most = this.#isPart ? this.unit * MARGIN_OF_PART : size.width / 5;
    return { x: clamp(widest / 2 + 6, y, Math.max(y, most)), y };
  }
}
