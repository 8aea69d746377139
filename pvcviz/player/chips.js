// @ts-check
// A vertex's name in a sentence wears the vertex's colours, and points at it.

/**
 * @typedef {{colour: string, ink: string}} Role
 * @typedef {Record<"fill" | "ring" | "halo", Map<string, Role>>} Layers
 * @typedef {import("./story.js").Vertex} Vertex
 */

const CHIP = ":is(.pvc-words, .pvc-variables, .pvc-why, .pvc-said, .pvc-pane-title) [data-vertex]";

/**
 * Tell which vertex the pointer is on, or null, and which was clicked.
 * @param {HTMLElement} root
 * @param {{onPoint: (place: number | null) => void, onClick: (place: number) => void}} listeners
 */
export function listenToChips(root, { onPoint, onClick }) {
  /** @param {Event} event */
  const placeAt = ({ target }) => {
    const chip = target instanceof Element && target.closest(CHIP);
    return chip ? Number(chip.getAttribute("data-vertex")) : null;
  };
  root.addEventListener("pointerover", (event) => onPoint(placeAt(event)));
  root.addEventListener("pointerleave", () => onPoint(null));
  root.addEventListener("click", (event) => {
    const place = placeAt(event);
    if (place !== null) onClick(place);
  });
}

const stripe = (/** @type {Role} */ { colour }) =>
  `linear-gradient(to top, ${colour} 0.25em, transparent 0)`;

/**
 * A vertex that two panes fill differently has a stripe of the second colour.
 * @param {HTMLElement} root
 * @param {Vertex[]} vertices
 * @param {Layers[]} panes
 */
export function colourChips(root, vertices, panes) {
  for (const chip of /** @type {NodeListOf<HTMLElement>} */ (root.querySelectorAll(CHIP))) {
    // A hidden card may still hold a chip of the last chapter's graph.
    const { id = "", inserted = false } = vertices[Number(chip.dataset.vertex)] ?? {};
    const roles = (/** @type {keyof Layers} */ layer) =>
      panes.flatMap((layers) => layers[layer].get(id) ?? []);
    const [[fill, second], [rim]] = [roles("fill"), [...roles("ring"), ...roles("halo")]];
    const properties = {
      "--fill": fill?.colour,
      "--ink": fill?.ink,
      "--stripe": second && second !== fill ? stripe(second) : undefined,
      "--rim": rim?.colour ?? (inserted ? "var(--pvc-inserted)" : fill?.colour),
    };
    for (const [name, value] of Object.entries(properties))
      chip.style.setProperty(name, value ?? null);
  }
}
