// vis-network holds the scene at rest, as hairlines, and turns drags, wheels and pinches into a
// view. Whatever changes from step to step is on the overlay, so a step never waits for it.

import { isBent } from "./geometry.js";

const OPTIONS = {
  autoResize: false,
  physics: false,
  layout: { improvedLayout: false },
  interaction: { dragNodes: false, selectable: false, selectConnectedEdges: false, zoomSpeed: 0.8 },
  nodes: { shape: "dot", size: 0, borderWidth: 0, color: "rgba(0,0,0,0)", chosen: false },
  edges: { smooth: false, width: 0, chosen: false },
};

export class Network {
  #nodes = new vis.DataSet();
  #edges = new vis.DataSet();
  #sent = { nodes: new Map(), edges: new Map() };
  #network;

  /** @param {(view: import("./geometry.js").View) => void} onGesture */
  constructor(container, onGesture) {
    const network = new vis.Network(container, { nodes: this.#nodes, edges: this.#edges }, OPTIONS);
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

  /** Pass on only what differs from the scene that it has. */
  setScene(scene, byId, hidden) {
    const nodes = scene.vertices.map(({ id, x, y }) => ({ id, x, y, hidden: hidden.has(id) }));
    const edges = scene.edges
      .filter(([u, v]) => !isBent(scene, byId.get(u), byId.get(v)))
      .map(([from, to]) => ({ id: JSON.stringify([from, to]), from, to }));
    this.#update(
      "nodes",
      this.#nodes,
      nodes,
      (a, b) => a.x === b.x && a.y === b.y && a.hidden === b.hidden,
    );
    this.#update("edges", this.#edges, edges, () => true);
  }

  #update(kind, dataSet, items, same) {
    const [before, after] = [this.#sent[kind], new Map(items.map((item) => [item.id, item]))];
    const gone = [...before.keys()].filter((id) => !after.has(id));
    const changed = [...after.values()].filter(
      (item) => !before.has(item.id) || !same(before.get(item.id), item),
    );
    if (gone.length) dataSet.remove(gone);
    if (changed.length) dataSet.update(changed);
    this.#sent[kind] = after;
  }

  setColour(colour) {
    this.#network.setOptions({ edges: { color: { color: colour, inherit: false } } });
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
