// Measuring a scene: its extent, how close its vertices stand, and the view that fits it.

/** @typedef {{x: number, y: number}} Point */
/** @typedef {{x: number, y: number, scale: number}} View the world point in the middle, and the zoom */
/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

const USUAL_SPACING = 100;

export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
export const clamp = (value, low, high) => Math.max(low, Math.min(value, high));

/** @returns {Box} */
export function extent(points) {
  if (!points.length) return { left: 0, top: 0, right: 0, bottom: 0 };
  const [xs, ys] = [points.map((p) => p.x), points.map((p) => p.y)];
  return {
    left: Math.min(...xs),
    top: Math.min(...ys),
    right: Math.max(...xs),
    bottom: Math.max(...ys),
  };
}

/** The room between near neighbours. A few crowded vertices do not shrink all the others. */
export function spacing(points) {
  const sorted = [...points].sort((a, b) => a.x - b.x);
  const gaps = sorted.map((point, place) => {
    let nearest = Infinity;
    for (const direction of [-1, 1]) {
      for (
        let i = place + direction;
        sorted[i] && Math.abs(sorted[i].x - point.x) < nearest;
        i += direction
      ) {
        nearest = Math.min(nearest, distance(point, sorted[i]) || Infinity);
      }
    }
    return nearest;
  });
  const known = gaps.filter(Number.isFinite).sort((a, b) => a - b);
  if (!known.length) return USUAL_SPACING;
  return Math.max(known[Math.floor(known.length / 12)], known[known.length >> 1] / 2);
}

/** The scale at which `box` just fills `size`; Infinity for a single point. */
export function scaleToFit(box, size) {
  const along = (room, length) => (length > 0 ? Math.max(room, 20) / length : Infinity);
  return Math.min(
    along(size.width, box.right - box.left),
    along(size.height, box.bottom - box.top),
  );
}

export function distanceToSegment(point, a, b) {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const t = clamp(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return distance(point, { x: a.x + t * dx, y: a.y + t * dy });
}

/** @param {Box} box */
export function crosses(box, a, b) {
  if (Math.max(a.x, b.x) < box.left || Math.min(a.x, b.x) > box.right) return false;
  if (Math.max(a.y, b.y) < box.top || Math.min(a.y, b.y) > box.bottom) return false;
  const side = (x, y) => Math.sign((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x));
  const { left, top, right, bottom } = box;
  return (
    Math.abs(side(left, top) + side(right, top) + side(left, bottom) + side(right, bottom)) < 4
  );
}

export const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const contains = (box, { x, y }) =>
  box.left <= x && x <= box.right && box.top <= y && y <= box.bottom;

/** @returns {Box} */
export function around({ x, y }, halfWidth, halfHeight = halfWidth) {
  return { left: x - halfWidth, top: y - halfHeight, right: x + halfWidth, bottom: y + halfHeight };
}

/** @returns {Box} */
export function shifted({ left, top, right, bottom }, { x, y }) {
  return { left: left + x, top: top + y, right: right + x, bottom: bottom + y };
}

/** How far `point` is from the nearest part of `box`. */
export function distanceToBox({ x, y }, { left, top, right, bottom }) {
  const dx = x - clamp(x, left, right);
  const dy = y - clamp(y, top, bottom);
  return Math.sqrt(dx * dx + dy * dy);
}

/** Whether all of `box` lies in `outer`. */
export const within = (outer, box) =>
  outer.left <= box.left &&
  box.right <= outer.right &&
  outer.top <= box.top &&
  box.bottom <= outer.bottom;
