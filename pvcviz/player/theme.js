// The visual language of story/look/, resolved for light or dark.

import { el } from "./dom.js";

/**
 * @typedef {{name: string, label: import("./rich.js").Rich, layer: string, cue: string, tag: string,
 *   corners: [number, number][], colour: string, ink: string}} Role
 * @typedef {{dark: boolean, roles: Record<string, Role>, colours: Record<string, string>,
 *   marks: object, rules: object, unmarked: object,
 *   meanings: import("./rich.js").Rich[], font: string, widths: Map<string, number>}} Theme
 */

/** Streamlit tells its theme only through colours. */
export function isDark(element) {
  const probe = element.appendChild(
    el("span", { style: "color: var(--st-background-color, white)" }),
  );
  const [red, green, blue] = getComputedStyle(probe)
    .color.match(/[\d.]+/g)
    .map(Number);
  probe.remove();
  return red + green + blue < 384;
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/**
 * Resolve `look`, and give its colours to the style sheets under `root`.
 * @returns {Theme}
 */
export function applyTheme(root, look, dark) {
  const side = Number(dark);
  const colours = mapValues(look.palette, (pair) => pair[side]);
  const roles = mapValues(look.roles, (role, name) => ({
    name,
    ...role,
    colour: role.colour[side],
    ink: role.ink[side],
  }));
  for (const [name, colour] of Object.entries(colours))
    root.style.setProperty(`--pvc-${name}`, colour);
  const font = getComputedStyle(root.parentElement).fontFamily;
  root.style.fontFamily = `"pvc script", ${font}`;
  root.dataset.theme = dark ? "dark" : "light";
  return {
    ...look,
    dark,
    colours,
    roles,
    font,
    widths: new Map(),
  };
}
