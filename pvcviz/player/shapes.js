// @ts-check
// The marks of story/look/marks.py, as shapes on a canvas. export/pen.py does the same for figures.

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {[share: number, least: number, beyond: number]} Length
 * @typedef {{form: string, size: Length, fill: string, stroke: string, width: Length,
 *   dashes: number[], opacity: number, at: [number, number]}} Element
 * @typedef {{colour: string, corners: [number, number][], tag: string}} Role
 * @typedef {{at: Point, radius: number, role?: Role, from?: Point, via?: Point}} Spot
 *   An edge comes `from` its other end, and may bow out towards `via`.
 */

/** @type {(length: Length, radius: number) => number} */
export const pixels = ([share, least, beyond], r) => Math.max(share * r, least + beyond * r);

/** @type {(point: Point, length: number, angle: number) => Point} */
const away = ({ x, y }, length, angle) => ({
  x: x + length * Math.cos(angle),
  y: y + length * Math.sin(angle),
});

/**
 * An element's centre and size, and its outlines. One without any is a disc, or a text.
 * @param {Element} element
 * @param {Spot} spot
 * @returns {{centre: Point, size: number, outlines: Point[][]}}
 */
export function placed(element, { at, radius, role, from = at, via = from }) {
  const centre = { x: at.x + element.at[0] * radius, y: at.y + element.at[1] * radius };
  const size = pixels(element.size, radius);
  /** @type {Point[][]} */
  let outlines = [];
  if (element.form === "line") outlines = [[from, at]];
  if (element.form === "body" && role?.corners.length)
    outlines = [role.corners.map(([x, y]) => ({ x: at.x + x * size, y: at.y + y * size }))];
  if (element.form === "cross")
    outlines = [0, Math.PI / 2].map((angle) => [-size, size].map((l) => away(centre, l, angle)));
  if (element.form === "arrow") {
    const back = Math.atan2(via.y - at.y, via.x - at.x);
    const tip = away(at, radius * 1.02, back);
    outlines = [[tip, away(tip, size, back + 0.48), away(tip, size, back - 0.48)]];
  }
  return { centre, size, outlines };
}

/**
 * Draw an element that is not a text.
 * @param {CanvasRenderingContext2D} ctx
 * @param {Record<string, string>} colours the palette
 * @param {Element} element
 * @param {Spot} spot
 */
export function paintElement(ctx, colours, element, spot, opacity = 1) {
  const { centre, size, outlines } = placed(element, spot);
  const { radius, role, via } = spot;
  /** @type {(key: string) => string} */
  const colour = (key) => colours[key] ?? role?.colour ?? colours.plain;
  ctx.beginPath();
  if (!outlines.length) ctx.arc(centre.x, centre.y, size, 0, 2 * Math.PI);
  for (const [first, ...others] of outlines) {
    ctx.moveTo(first.x, first.y);
    if (via && element.form === "line") ctx.quadraticCurveTo(via.x, via.y, centre.x, centre.y);
    else for (const { x, y } of others) ctx.lineTo(x, y);
    if (others.length > 1) ctx.closePath();
  }
  ctx.globalAlpha = opacity * element.opacity;
  if (element.fill) {
    ctx.fillStyle = colour(element.fill);
    ctx.fill();
  }
  if (element.stroke) {
    ctx.strokeStyle = colour(element.stroke);
    ctx.lineWidth = pixels(element.width, radius);
    if (element.dashes.length) ctx.setLineDash(element.dashes.map((d) => d * Math.max(radius, 10)));
    ctx.stroke();
    if (element.dashes.length) ctx.setLineDash([]);
  }
  ctx.globalAlpha = 1;
}
