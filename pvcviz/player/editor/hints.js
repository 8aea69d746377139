/** The hint line: what the pointer, or a key, will do now. */

import { byTouch } from "../touch.js";
import { called, edgeName, isOld } from "./commands.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */

/** @param {Sheet} sheet */
export function hintFor(sheet) {
  if (sheet.draft?.from) return drawingEdge(sheet);
  if (sheet.remark.refusal || (sheet.remark.text && !sheet.byKeys)) return sheet.remark.text;
  if (sheet.byKeys) return forKeys(sheet);
  const { vertex, label, edge } = sheet.hover;
  const over = sheet.byId.get((vertex ?? label)?.id);
  if (over) return overVertex(sheet, over, Boolean(label));
  if (sheet.edge) return `The edge ${edgeName(sheet, sheet.edge)} is selected. Delete removes it.`;
  if (edge && sheet.has(edge)) {
    const verb = sheet.tool === "erase" ? "delete" : "select";
    return `Click to ${verb} the edge ${edgeName(sheet, edge)}.`;
  }
  if (sheet.selection.size > 1) {
    return `${called(sheet.targets)} are selected: weigh, move or delete them, or press E to join them.`;
  }
  return overNothing(sheet);
}

/** @param {Sheet} sheet */
function overNothing({ tool, settings }) {
  const verb = settings.inserting ? "insert" : "add";
  const paste = settings.inserting || byTouch() ? "" : " Ctrl+V pastes a graph of your own.";
  return {
    draw: `Click to ${verb} a vertex. Drag from one vertex to another for an edge.${paste}`,
    move: `Drag a vertex to move it. To ${verb} vertices, choose Draw.${paste}`,
    select: "Click vertices, or drag a box round them, to select several.",
    erase: "Click a vertex or an edge to delete it.",
    cover: "Click a vertex to put it in the old cover, or to take it out.",
    mark: "Click a vertex to mark it as inserted, or as old again.",
  }[tool];
}

/** @param {Sheet} sheet */
function overVertex({ tool, settings }, vertex, onLabel) {
  const [name, { inserted }] = [called([vertex]), vertex];
  const fixed = settings.inserting && !inserted;
  if (onLabel && !fixed && (tool === "draw" || tool === "move")) {
    return `Click to change the weight of ${name}.`;
  }
  const click = `Click to select it${fixed ? "" : ", double-click for its weight"}.`;
  return {
    draw: `Drag from ${name} for an edge, or with Shift to move it. ${click}`,
    move: `Drag ${name} to move it. ${click}`,
    select: `Click to add ${name} to the selection, or to take it out. Drag to move.`,
    erase: fixed ? "An old vertex stays." : `Click to delete ${name} and its edges.`,
    cover: `Click to put ${name} in the old cover, or to take it out.`,
    mark: `Click to mark ${name} as ${inserted ? "old" : "inserted"}.`,
  }[tool];
}

/** @param {Sheet} sheet */
function drawingEdge(sheet) {
  const { from, to } = sheet.draft;
  const start = called([sheet.byId.get(from)]);
  const finish = sheet.byKeys ? "Press E" : "Let go";
  if (!to.id) return `Let go on a vertex to join it to ${start}, or here for a new vertex.`;
  if (to.id === from) {
    const how = sheet.byKeys ? "↑ ↓ choose its other end" : "drag to its other end";
    return `An edge from ${start}: ${how}. Esc cancels.`;
  }
  const edge = [from, to.id];
  const name = edgeName(sheet, edge);
  if (sheet.settings.inserting && isOld(sheet, edge)) return `${name}: both ends are old vertices.`;
  if (!sheet.has(edge)) return `${finish} to add the edge ${name}.`;
  return sheet.byKeys ? `Press E to delete the edge ${name}.` : `${name} is an edge already.`;
}

/** @param {Sheet} sheet */
function forKeys(sheet) {
  const vertex = sheet.byId.get(sheet.cursor);
  if (!vertex) return "A adds a vertex. ↑ ↓ go from vertex to vertex. Ctrl+Z undoes.";
  const state = sheet.selection.has(vertex.id) ? ", selected" : "";
  const enter = { erase: "deletes", cover: "picks", mark: "marks" }[sheet.tool];
  return [
    `Vertex ${vertex.name}, weight ${vertex.weight}${vertex.inserted ? ", inserted" : ""}${state}`,
    "↑ ↓ next",
    enter ? `Enter ${enter} it` : "0–9 weight",
    "A add",
    "Shift+A add joined",
    "E edge",
    "N name",
    "X select",
    "Shift+arrows move",
    "Delete",
  ].join(" · ");
}
