/** Drawing by keyboard. ← → Home End and Space are left to the player. */

import { clamp, distance } from "../geometry.js";
import { shortcutOf } from "../keyboard.js";
import { TABLE } from "../streamlit.js";
import * as commands from "./commands.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */

const NUDGE = 20;
const STRIDE = 120;
const MARGIN = 40;
const LONGEST_PASTE = 1_000_000;
const TYPING = `input, textarea, ${TABLE}`;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** For the player's card of keys. */
export const KEY_HELP = [
  ["↑ ↓", "go through the vertices"],
  ["A Shift+A", "add a vertex; with Shift, joined to this one"],
  ["E", "begin an edge, and end it"],
  ["1…9 Enter", "type a weight"],
  ["N", "rename"],
  ["X Ctrl+A", "select this vertex too, select all"],
  ["Shift+arrows", "move"],
  ["Delete", "delete"],
  ["Ctrl+Z Ctrl+Y", "undo, redo"],
  ["Ctrl+V", "in the Graph view, open the copied text as a graph"],
];

/** @param {Sheet} sheet @param {import("./field.js").Field} field @param {AbortSignal} signal */
export function listenToKeys(sheet, field, signal) {
  const { element } = sheet.canvas;

  function onCanvas(event) {
    const action = event.target === element && !event.altKey && actionFor(sheet, field, event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    if (sheet.host.isPart()) return sheet.host.setEditing(true);
    // Typing a weight between two clicks is not working by keyboard.
    sheet.byKeys ||= !/^([\d.]|Delete|Backspace|Escape)$/.test(shortcutOf(event));
    sheet.say("");
    action();
    keepInView(sheet);
    sheet.changed();
  }

  // Undo works wherever the focus is, except in a text field or a table, which have their own.
  function anywhere(event) {
    const key = shortcutOf(event);
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
    if (event.target.closest?.(TYPING)) return;
    event.preventDefault();
    commands.travel(sheet, key === "y" || event.shiftKey ? "redo" : "undo");
  }

  function paste(event) {
    if (sheet.settings.inserting || event.target.closest?.(`${TYPING}, dialog, [role=dialog]`)) return;
    const text = event.clipboardData.getData("text");
    if (!text.trim()) sheet.say("The clipboard holds no text. A picture of a graph cannot be read.", true);
    else if (text.length > LONGEST_PASTE) sheet.say("That is too long to paste. Open it as a file.", true);
    else sheet.host.send({ type: "paste", text });
  }

  function onFocus() {
    sheet.byKeys = element.matches(":focus-visible") && (sheet.byKeys || !sheet.cursor);
    sheet.changed();
  }

  element.addEventListener("keydown", onCanvas, { capture: true, signal });
  element.addEventListener("focus", onFocus, { signal });
  document.addEventListener("keydown", anywhere, { signal });
  document.addEventListener("paste", paste, { signal });
}

/** @param {Sheet} sheet @param {KeyboardEvent} event @returns {?() => void} */
function actionFor(sheet, field, event) {
  const key = shortcutOf(event);
  const some = sheet.targets.length > 0;
  if (event.ctrlKey || event.metaKey) {
    return key === "a" ? () => (sheet.selection = new Set(sheet.byId.keys())) : null;
  }
  if (key in ARROWS && event.shiftKey && some) {
    const [x, y] = ARROWS[key];
    return () => sheet.send(commands.moving(sheet.targets, { x: x * NUDGE, y: y * NUDGE }));
  }
  if (/^[\d.]$/.test(key)) return some ? () => field.askWeight(key) : null;
  const remove = () => commands.removeSelected(sheet);
  return {
    ArrowDown: () => advance(sheet, 1),
    ArrowUp: () => advance(sheet, -1),
    a: () => commands.addVertex(sheet, freeSpot(sheet), event.shiftKey ? sheet.targets : []),
    e: () => edgeKey(sheet),
    x: () => sheet.cursor && sheet.toggle(sheet.cursor),
    n: () => field.askName(),
    F2: () => field.askName(),
    Enter: () => enter(sheet, field),
    Delete: remove,
    Backspace: remove,
    Escape: () => (sheet.draft ? (sheet.draft = null) : sheet.choose(null)),
  }[key];
}

/** @param {Sheet} sheet @param {1 | -1} by */
function advance(sheet, by) {
  const { vertices } = sheet.scene;
  if (!vertices.length) return;
  const at = vertices.findIndex((v) => v.id === sheet.cursor);
  const next = vertices.at((at < 0 ? Math.min(by, 0) : at + by) % vertices.length);
  sheet.cursor = next.id;
  sheet.edge = null;
  if (sheet.draft?.from) sheet.draft.to = next;
}

/** Begin an edge, or end it. Going over one that exists deletes it. @param {Sheet} sheet */
function edgeKey(sheet) {
  const from = sheet.draft?.from;
  sheet.draft = null;
  if (from && sheet.cursor && from !== sheet.cursor) {
    const edge = [from, sheet.cursor];
    if (sheet.has(edge)) commands.removeEdge(sheet, edge);
    else commands.addEdges(sheet, [edge]);
  } else if (sheet.selection.size > 1) {
    commands.joinSelected(sheet);
  } else if (!from && sheet.cursor) {
    sheet.draft = { from: sheet.cursor, to: sheet.byId.get(sheet.cursor) };
  }
}

/** @param {Sheet} sheet */
function enter(sheet, field) {
  const vertex = sheet.byId.get(sheet.cursor);
  if (sheet.draft?.from) edgeKey(sheet);
  else if (!vertex || ["draw", "move"].includes(sheet.tool)) field.askWeight();
  else if (sheet.tool === "select") sheet.toggle(vertex.id);
  else commands.applyTool(sheet, vertex);
}

/** The nearest place to the cursor with room for a vertex, on screen if there is one. */
function freeSpot(/** @type {Sheet} */ sheet) {
  const { canvas, scene } = sheet;
  const { width, height } = canvas.size;
  const origin = sheet.byId.get(sheet.cursor) ?? canvas.toWorld({ x: width / 2, y: height / 2 });
  const free = (spot) => scene.vertices.every((v) => distance(v, spot) > 0.8 * STRIDE);
  let fallback = null;
  for (let ring = 0; ring < 8 || !fallback; ring += 1) {
    for (let turn = 0; turn < Math.max(1, 6 * ring); turn += 1) {
      const angle = ring && (turn * Math.PI) / (3 * ring);
      const reach = ring * STRIDE;
      const spot = { x: origin.x + reach * Math.cos(angle), y: origin.y + reach * Math.sin(angle) };
      if (!free(spot)) continue;
      if (overhang(canvas, spot).every((by) => by === 0)) return spot;
      fallback ??= spot;
    }
  }
  return fallback;
}

/** How far to pan, across and down, to bring `place` into view. */
function overhang(canvas, place) {
  const { x, y } = canvas.toScreen(place);
  const back = (value, size) => clamp(value, MARGIN, size - MARGIN) - value;
  return [back(x, canvas.size.width), back(y, canvas.size.height)];
}

/** @param {Sheet} sheet */
function keepInView(sheet) {
  const vertex = sheet.byKeys && sheet.byId.get(sheet.cursor);
  const by = vertex ? overhang(sheet.canvas, vertex) : [];
  if (by.some(Boolean)) sheet.canvas.panBy(...by);
}
