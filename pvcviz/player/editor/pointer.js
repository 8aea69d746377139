/** Mouse, pen and touch on the canvas. A drag that is not taken here pans it. */

import { distance } from "../geometry.js";
import { POPOVER } from "../streamlit.js";
import * as commands from "./commands.js";
import { sameEdge } from "./events.js";

/**
 * @typedef {import("./sheet.js").Sheet} Sheet
 * @typedef {import("./events.js").Point} Point
 * @typedef {{move: (point: Point) => void, drop: (point: Point) => void}} Drag
 */

/** How far, in px, a pointer may slip and still have clicked. */
const SLIP = { mouse: 5, pen: 8, touch: 12 };
const DOUBLE_CLICK_MS = 450;
/** A vertex is not drawn nearer to another than this many radii, where they would overlap. */
const ELBOW_ROOM = 2;

/** @param {Sheet} sheet @param {import("./field.js").Field} field @param {AbortSignal} signal */
export function listenToPointer(sheet, field, signal) {
  const { canvas } = sheet;
  let press = null;
  let lastClick = null;

  function cancel() {
    press = null;
    sheet.draft = null;
    sheet.hold(null);
  }

  function down(event) {
    if (!(event.target instanceof HTMLCanvasElement) || event.button !== 0) return;
    if (sheet.host.isPart()) return;
    if (!event.isPrimary) return cancel(); // a second finger pinches
    const dismissing = field.dismiss() || isMenuOpen();
    const start = canvas.pointOf(event);
    const hit = hitAt(canvas, start);
    const extend = event.shiftKey || event.ctrlKey || event.metaKey;
    const edits = event.pointerType !== "touch" || takesFinger(sheet, event);
    const drag = edits ? dragFrom(sheet, hit, start, extend) : null;
    press = { id: event.pointerId, start, hit, extend, drag, dismissing, dragged: false };
    sheet.focus();
    // vis-network must know of a finger, in case a second one joins it to pinch.
    if (drag && event.pointerType !== "touch") event.stopPropagation();
  }

  function move(event) {
    const point = canvas.pointOf(event);
    if (sheet.host.isPart()) return;
    if (!press) return hover(sheet, canvas.element.contains(event.target) ? point : null);
    if (event.pointerId !== press.id) return;
    if (press.drag) event.stopPropagation();
    press.dragged ||= distance(point, press.start) > (SLIP[event.pointerType] ?? SLIP.mouse);
    if (press.dragged) press.drag?.move(point);
  }

  function up(event) {
    if (event.pointerId !== press?.id) return;
    const { start, hit, extend, drag, dragged, dismissing } = press;
    press = null;
    sheet.draft = null;
    if (dragged) {
      lastClick = null;
      drag?.drop(canvas.pointOf(event));
    } else if (!dismissing || hit.vertex || hit.label) {
      const key = hit.vertex?.id ?? null;
      const twice =
        lastClick?.key === key &&
        event.timeStamp - lastClick.time < DOUBLE_CLICK_MS &&
        distance(start, lastClick.start) < SLIP.touch;
      lastClick = twice ? null : { key, start, time: event.timeStamp };
      click(sheet, field, hit, start, { extend, twice });
    }
    sheet.changed();
  }

  const options = { capture: true, signal };
  canvas.element.addEventListener("pointerdown", down, options);
  window.addEventListener("pointermove", move, options);
  window.addEventListener("pointerup", up, options);
  window.addEventListener("pointercancel", () => press && cancel(), options);
  window.addEventListener("keydown", (e) => e.key === "Escape" && press && cancel(), options);
  const ignore = (event) => event.target instanceof HTMLCanvasElement && event.preventDefault();
  // The mouse events that follow a tap would take the focus from a field that it has opened.
  canvas.element.addEventListener("mousedown", ignore, options);
}

/** Whether a finger that comes down here edits. Any other may swipe or scroll. @param {Sheet} sheet */
export function takesFinger(sheet, event) {
  const { canvas } = sheet;
  if (sheet.host.isPart()) return false;
  if (sheet.tool !== "move") return true;
  const { vertex, label } = hitAt(canvas, canvas.pointOf(event));
  const under = vertex ?? label;
  // Where vertices are only dots, every finger lands on one without meaning to.
  const aimed = canvas.radius >= canvas.theme.rules.smallest_labelled_radius;
  return Boolean(under && (aimed || sheet.targets.some(({ id }) => id === under.id)));
}

/** A click that closes one of the page's menus should not draw as well. */
function isMenuOpen() {
  const menus = `${POPOVER}, [role=menu], [role=listbox]`;
  return [...document.querySelectorAll(menus)].some((menu) => menu.checkVisibility());
}

function hitAt(canvas, point) {
  const vertex = canvas.vertexAt(point);
  if (vertex) return { vertex };
  const label = canvas.labelAt(point);
  if (label) return { label };
  const edge = canvas.edgeAt(point);
  return edge ? { edge } : {};
}

/** @param {Sheet} sheet @param {?Point} point */
function hover(sheet, point) {
  const now = point ? hitAt(sheet.canvas, point) : {};
  const before = sheet.hover;
  const same =
    now.vertex?.id === before.vertex?.id &&
    now.label?.id === before.label?.id &&
    (now.edge && before.edge ? sameEdge(now.edge, before.edge) : now.edge === before.edge);
  if (same) return;
  sheet.hover = now;
  sheet.byKeys = false;
  // A remark outlasts the pointer's way across the canvas; a refusal, its way to anything.
  const found = now.vertex ?? now.label;
  if (found && found.id !== sheet.cursor && !sheet.remark.refusal) sheet.say("");
  else sheet.changed();
}

/** @param {Sheet} sheet @param {import("./field.js").Field} field @param {Point} point */
function click(sheet, field, hit, point, { extend, twice }) {
  const { tool } = sheet;
  const vertex = hit.vertex ?? hit.label;
  sheet.say("");
  if (vertex && ["erase", "cover", "mark"].includes(tool)) {
    sheet.choose(null);
    commands.applyTool(sheet, vertex);
  } else if (vertex && (extend || tool === "select")) {
    if (extend && !sheet.selection.size && sheet.cursor) sheet.selection.add(sheet.cursor);
    sheet.toggle(vertex.id);
  } else if (vertex) {
    sheet.choose(vertex.id);
    if (hit.label || twice) field.askWeight();
  } else if (hit.edge && tool === "erase") {
    commands.removeEdge(sheet, hit.edge);
  } else if (hit.edge) {
    sheet.choose(null);
    sheet.edge = hit.edge;
  } else if ((tool === "draw" && !extend) || (tool === "move" && twice)) {
    sheet.tool = "draw";
    commands.addVertex(sheet, sheet.canvas.toWorld(point));
  } else if (!extend) {
    sheet.choose(null);
  }
}

/** @param {Sheet} sheet @param {Point} start @returns {?Drag} */
function dragFrom(sheet, hit, start, extend) {
  const vertex = hit.vertex ?? hit.label;
  if (!vertex) return extend || sheet.tool === "select" ? boxDrag(sheet, start, extend) : null;
  if (sheet.tool === "draw" && !extend) return edgeDrag(sheet, vertex);
  return moveDrag(sheet, vertex, start);
}

/** @param {Sheet} sheet @returns {Drag} */
function edgeDrag(sheet, from) {
  const { canvas } = sheet;
  const near = (point) =>
    canvas.vertexAt(point) ??
    sheet.scene.vertices.find(
      (v) => distance(canvas.toScreen(v), point) < ELBOW_ROOM * canvas.radius,
    );
  const inside = ({ x, y }) => x >= 0 && y >= 0 && x < canvas.size.width && y < canvas.size.height;
  return {
    move(point) {
      sheet.draft = { from: from.id, to: near(point) ?? canvas.toWorld(point) };
      sheet.say("");
    },
    drop(point) {
      const to = near(point);
      if (!inside(point) || !sheet.byId.has(from.id) || to?.id === from.id) return;
      if (to) commands.addEdges(sheet, [[from.id, to.id]]);
      else commands.addVertex(sheet, canvas.toWorld(point), [from]);
    },
  };
}

/** @param {Sheet} sheet @returns {Drag} */
function moveDrag(sheet, vertex, start) {
  const vertices = sheet.selection.has(vertex.id) ? sheet.targets : [vertex];
  const origin = sheet.canvas.toWorld(start);
  const edit = (point) => {
    const { x, y } = sheet.canvas.toWorld(point);
    return commands.moving(vertices, { x: x - origin.x, y: y - origin.y });
  };
  return { move: (point) => sheet.hold(edit(point)), drop: (point) => sheet.send(edit(point)) };
}

/** @param {Sheet} sheet @returns {Drag} */
function boxDrag(sheet, start, extend) {
  const kept = extend ? sheet.targets.map((v) => v.id) : [];
  const between = (value, a, b) => Math.min(a, b) <= value && value <= Math.max(a, b);
  return {
    move(point) {
      const boxed = sheet.scene.vertices.filter((v) => {
        const { x, y } = sheet.canvas.toScreen(v);
        return between(x, start.x, point.x) && between(y, start.y, point.y);
      });
      sheet.choose(null);
      sheet.selection = new Set([...kept, ...boxed.map((v) => v.id)]);
      sheet.draft = { box: [start, point] };
      sheet.say("");
    },
    drop() {},
  };
}
