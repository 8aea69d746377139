/** The row above the canvas. A hidden control keeps its room, so the canvas never moves. */

import { el, enable, press } from "../dom.js";
import * as commands from "./commands.js";
import { icon } from "./icons.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */

const TOOLS = {
  draw: ["Draw", "Click for a vertex, drag between two for an edge"],
  move: ["Move", "Drag a vertex, or pan"],
  select: ["Select", "Select several vertices"],
  erase: ["Erase", "Delete what you click"],
  cover: ["Pick cover", "Choose the old cover by hand"],
  mark: ["Mark inserted", "Make an existing vertex one of the inserted ones"],
};

/**
 * @param {Sheet} sheet @param {import("./field.js").Field} field
 * @returns {() => void} brings the controls up to date
 */
export function buildToolbar(sheet, field) {
  const refreshers = [];

  function control(name, title, content, action, { enabled, pressed } = {}) {
    const attributes = { type: "button", class: "pvc-button", "aria-label": name, title };
    const button = el("button", attributes, ...content);
    button.addEventListener("click", (event) => {
      // After a click the keys should draw; someone who tabbed here keeps their place.
      if (event.detail) sheet.focus();
      if (!(enabled?.() ?? true)) return;
      sheet.host.setEditing(true);
      action();
    });
    if (enabled) refreshers.push(() => enable(button, enabled()));
    if (pressed) refreshers.push(() => press(button, pressed()));
    return button;
  }

  const group = (name, ...controls) =>
    el("div", { class: "pvc-tools", role: "group", "aria-label": name }, ...controls);
  const selected = group("Selection", ...selection(sheet, field, control, refreshers));
  refreshers.push(() => selected.toggleAttribute("data-idle", !sheet.targets.length && !sheet.edge));
  sheet.host.toolbar.append(
    group("Tools", ...tools(sheet, control)),
    selected,
    group("History", ...history(sheet, control)),
  );
  return () => refreshers.forEach((refresh) => refresh());
}

/** @param {Sheet} sheet */
function tools(sheet, control) {
  const own = sheet.settings.inserting ? "mark" : "cover";
  return ["draw", "move", "select", "erase", own].map((tool) => {
    const [name, title] = TOOLS[tool];
    const pressed = () => sheet.tool === tool && !sheet.host.isPart();
    return control(name, title, [icon(tool), name], () => sheet.use(tool), { pressed });
  });
}

/** @param {Sheet} sheet */
function selection(sheet, field, control, refreshers) {
  const some = { enabled: () => sheet.targets.length > 0 };
  const step = (by) => () => commands.stepWeight(sheet, by);
  const weight = control("Weight", "Type or pick a weight", [], () => field.askWeight(), some);
  weight.classList.add("pvc-weight");
  refreshers.push(() => {
    const [one, another] = new Set(sheet.targets.map((v) => v.weight));
    weight.textContent = one === undefined || another !== undefined ? "Weight" : `Weight ${one}`;
  });
  return [
    control("Lighter", "Lower the weight by 1", ["−"], step(-1), some),
    weight,
    control("Heavier", "Raise the weight by 1", ["+"], step(1), some),
    control("Rename", "Rename the vertex (N)", ["Rename"], () => field.askName(), {
      enabled: () => sheet.targets.length === 1,
    }),
    control("Delete", "Delete what is selected", ["Delete"], () => commands.removeSelected(sheet), {
      enabled: () => sheet.targets.length > 0 || sheet.edge !== null,
    }),
  ];
}

/** @param {Sheet} sheet */
function history(sheet, control) {
  const onItsWay = (test) => sheet.host.pending().some((edit) => test(edit.type));
  return [
    control("Undo", "Undo (Ctrl+Z)", [icon("undo")], () => commands.travel(sheet, "undo"), {
      enabled: () => sheet.settings.canUndo || onItsWay((type) => type !== "undo"),
    }),
    control("Redo", "Redo (Ctrl+Y)", [icon("redo")], () => commands.travel(sheet, "redo"), {
      enabled: () => sheet.settings.canRedo || onItsWay((type) => type === "undo"),
    }),
  ];
}
