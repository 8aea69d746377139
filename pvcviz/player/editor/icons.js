/** The toolbar's pictures, on a grid of 20. */

const PATHS = {
  draw: "M3 17l1-4 10-10 3 3-10 10zM12 5l3 3",
  move: "M10 2v16M2 10h16M8 4l2-2 2 2M8 16l2 2 2-2M4 8l-2 2 2 2M16 8l2 2-2 2",
  select: "M3 6V3h3M9 3h2M14 3h3v3M17 9v2M17 14v3h-3M11 17H9M6 17H3v-3M3 11V9",
  erase: "M7 17l-4-4 9-9 6 6-7 7zM7 9l6 6M11 17h6",
  cover: "M4 4h12v12H4zM7 10l2 2 4-4",
  mark: "M10 3a7 7 0 100 14 7 7 0 000-14M10 7v6M7 10h6",
  undo: "M7 4L3 8l4 4M3 8h9a4.5 4.5 0 010 9H8",
  redo: "M13 4l4 4-4 4M17 8H8a4.5 4.5 0 000 9h4",
};

/** @param {keyof PATHS} name */
export function icon(name) {
  const make = (tag) => document.createElementNS("http://www.w3.org/2000/svg", tag);
  const svg = make("svg");
  svg.setAttribute("viewBox", "0 0 20 20");
  svg.setAttribute("aria-hidden", "true");
  svg.classList.add("pvc-glyph");
  svg.appendChild(make("path")).setAttribute("d", PATHS[name]);
  return svg;
}
