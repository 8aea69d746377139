/** The edits that the pointer, the keys and the toolbar share. */

/**
 * @typedef {import("./sheet.js").Sheet} Sheet
 * @typedef {import("./events.js").Vertex} Vertex
 * @typedef {import("./events.js").Edge} Edge
 * @typedef {import("./events.js").Point} Point
 */

const ids = (vertices) => vertices.map((v) => v.id);
const anyOld = (vertices) => vertices.some((v) => !v.inserted);

/** @param {Vertex[]} vertices */
export function called(vertices) {
  return vertices.length === 1 ? `vertex ${vertices[0].name}` : `${vertices.length} vertices`;
}

/** @param {Sheet} sheet @param {Edge} edge */
export function edgeName(sheet, edge) {
  return edge.map((id) => sheet.byId.get(id)?.name).join("–");
}

/** @param {Sheet} sheet @param {Edge} edge */
export function isOld(sheet, edge) {
  return edge.every((id) => !sheet.byId.get(id)?.inserted);
}

/** On Insert, say why `what` cannot be changed, if it `isPartOfOld`. @param {Sheet} sheet */
function refuses(sheet, isPartOfOld, what) {
  if (!sheet.settings.inserting || !isPartOfOld) return false;
  sheet.say(`${what} ${sheet.settings.oldIsFixed}`, true);
  return true;
}

/** @param {Sheet} sheet @param {Point} place @param {Vertex[]} [neighbours] */
export function addVertex(sheet, place, neighbours = []) {
  const id = sheet.freshName();
  if (!id) return sheet.say("The app has not caught up with the drawing yet.", true);
  const inserted = sheet.settings.inserting;
  const vertex = { id, x: Math.round(place.x), y: Math.round(place.y), inserted };
  const edges = neighbours.map((v) => [v.id, id]);
  sheet.choose(id);
  sheet.send(
    { type: "add", vertices: [vertex], edges, outdates: !inserted && edges.length > 0 },
    `${inserted ? "Inserted" : "Added"} vertex ${id}. Type its weight, or drag from it for an edge. ` +
      "Ctrl+Z takes it back.",
  );
}

/** @param {Sheet} sheet @param {Edge[]} wanted */
export function addEdges(sheet, wanted) {
  const edges = wanted.filter((edge) => !sheet.has(edge));
  if (!edges.length) return sheet.say(`The edge ${edgeName(sheet, wanted[0])} is there already.`);
  const old = edges.find((edge) => isOld(sheet, edge));
  if (old && refuses(sheet, true, `${edgeName(sheet, old)} would join two old vertices.`)) return;
  const what = edges.length > 1 ? `${edges.length} edges` : `the edge ${edgeName(sheet, edges[0])}`;
  sheet.send({ type: "add", vertices: [], edges, outdates: Boolean(old) }, `Added ${what}.`);
}

/** Join the selected vertices as a path, in the order in which they were selected. */
export function joinSelected(/** @type {Sheet} */ sheet) {
  const path = ids(sheet.targets);
  if (path.length > 1)
    addEdges(
      sheet,
      path.slice(1).map((id, i) => [path[i], id]),
    );
}

/** @param {Sheet} sheet @param {Edge} edge */
export function removeEdge(sheet, edge) {
  const name = edgeName(sheet, edge);
  if (refuses(sheet, isOld(sheet, edge), `${name} is an old edge.`)) return;
  sheet.send(
    { type: "remove", ids: [], edges: [edge], outdates: true },
    `Deleted the edge ${name}. Ctrl+Z brings it back.`,
  );
}

/** @param {Sheet} sheet @param {Vertex[]} vertices */
function removeVertices(sheet, vertices) {
  if (!vertices.length || refusesOld(sheet, vertices)) return;
  sheet.send(
    { type: "remove", ids: ids(vertices), edges: [], outdates: true },
    `Deleted ${called(vertices)}. Ctrl+Z undoes that.`,
  );
}

/** @param {Sheet} sheet */
export function removeSelected(sheet) {
  if (sheet.edge) removeEdge(sheet, sheet.edge);
  else removeVertices(sheet, sheet.targets);
}

/** @param {Sheet} sheet @param {Vertex[]} vertices */
export function refusesOld(sheet, vertices) {
  const old = vertices.find((v) => !v.inserted);
  return refuses(sheet, Boolean(old), `${old?.name} is an old vertex.`);
}

/**
 * @param {Sheet} sheet @param {Vertex[]} vertices @param {string | number} typed
 * @returns {boolean} false if that is no weight
 */
export function setWeight(sheet, vertices, typed) {
  const text = String(typed).trim().replace(",", ".");
  const weight = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
  if (!Number.isFinite(weight)) {
    sheet.say(`A weight is a number that is not negative, so “${typed}” was not taken.`, true);
    return false;
  }
  if (vertices.some((v) => v.weight !== weight) && !refusesOld(sheet, vertices)) {
    sheet.send(
      { type: "weight", ids: ids(vertices), weight, outdates: anyOld(vertices) },
      `The weight of ${called(vertices)} is now ${weight}.`,
    );
  }
  return true;
}

/** @param {Sheet} sheet @param {number} by */
export function stepWeight(sheet, by) {
  const [first] = sheet.targets;
  if (first) setWeight(sheet, sheet.targets, Math.max(0, +(first.weight + by).toPrecision(15)));
}

/**
 * @param {Sheet} sheet @param {Vertex} vertex @param {string} typed
 * @returns {boolean} false if the name cannot be had
 */
export function rename(sheet, vertex, typed) {
  const name = typed.trim();
  if (name === vertex.name) return true;
  const taken = sheet.scene.vertices.some(
    (v) => v.id !== vertex.id && (v.id === name || v.name === name),
  );
  if (!name || taken) {
    sheet.say(name ? `Another vertex is already called ${name}.` : "A vertex needs a name.", true);
    return false;
  }
  sheet.choose(name);
  sheet.send(
    { type: "rename", id: vertex.id, name },
    `Vertex ${vertex.name} is now called ${name}.`,
  );
  return true;
}

/** The edit that shifts `vertices`. @param {Vertex[]} vertices @param {Point} by */
export function moving(vertices, by) {
  const place = ({ id, x, y }) => ({ id, x: Math.round(x + by.x), y: Math.round(y + by.y) });
  return { type: "move", vertices: vertices.map(place) };
}

/** What the Erase, Pick cover and Mark inserted tools do. @param {Sheet} sheet @param {Vertex} v */
export function applyTool(sheet, v) {
  if (sheet.tool === "erase") {
    removeVertices(sheet, [v]);
  } else if (sheet.tool === "mark") {
    sheet.send(
      { type: "mark", ids: [v.id], inserted: !v.inserted, outdates: true },
      `Vertex ${v.name} is now ${v.inserted ? "old" : "inserted"}.`,
    );
  } else if (v.inserted) {
    sheet.say(`Vertex ${v.name} is inserted later, so it cannot be in the old cover.`, true);
  } else {
    sheet.send({ type: "cover", ids: [v.id] });
  }
}

/** @param {Sheet} sheet @param {"undo" | "redo"} type */
export function travel(sheet, type) {
  sheet.send({ type });
}
