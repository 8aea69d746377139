// vis-network turns drags, wheels and pinches into a view. The graph is on the overlay above it,
// so neither a step nor a large scene waits for it.

const OPTIONS = { autoResize: false, physics: false, interaction: { zoomSpeed: 0.8 } };

export class Network {
  #network;

  /** @param {(view: import("./geometry.js").View) => void} onGesture */
  constructor(container, onGesture) {
    const network = new vis.Network(container, {}, OPTIONS);
    this.#network = network;
    container.firstChild.removeAttribute("tabindex");
    // The events come before the view has moved.
    let moved = false;
    for (const gesture of ["dragging", "zoom"]) network.on(gesture, () => (moved = true));
    network.on("afterDrawing", () => {
      if (!moved) return;
      moved = false;
      onGesture({ ...network.getViewPosition(), scale: network.getScale() });
    });
  }

  setSize({ width, height }) {
    this.#network.setSize(`${width}px`, `${height}px`);
  }

  setView({ x, y, scale }) {
    this.#network.moveTo({ position: { x, y }, scale });
  }

  destroy() {
    this.#network.destroy();
  }
}
