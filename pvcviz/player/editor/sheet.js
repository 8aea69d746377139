/** The drawing as the visitor has left it: the scene with their edits, the tool, the selection. */

import { foreseen, sameEdge } from "./events.js";

/**
 * @typedef {import("./events.js").Vertex} Vertex
 * @typedef {import("./events.js").Edit} Edit
 * @typedef {"draw" | "move" | "select" | "erase" | "cover" | "mark"} Tool
 * @typedef {object} Settings
 * @property {boolean} inserting whether this is the Insert view
 * @property {string} subject changes when another graph is opened
 * @property {Tool} tool the one that a newly opened graph starts with
 * @property {string[]} names unused ones, in the order in which to give them out
 * @property {string} oldIsFixed why the Insert view refuses to change the old graph
 * @property {boolean} canUndo
 * @property {boolean} canRedo
 */

const REMARK_MS = 8000;

export class Sheet {
  /** @type {Settings} */ settings;
  /** @type {Tool} */ tool = "move";
  /** The vertex last touched. Commands act on it when nothing is selected. @type {?string} */
  cursor = null;
  /** @type {Set<string>} */ selection = new Set();
  /** @type {?import("./events.js").Edge} */ edge = null;
  /** What the pointer is over. @type {{vertex?: Vertex, label?: Vertex, edge?: string[]}} */
  hover = {};
  /** What is being drawn out. @type {?{from?: string, to?: object, box?: object[]}} */
  draft = null;
  /** Said in place of the hint, for a while or until the hand moves on. */
  remark = { text: "", refusal: false };
  byKeys = false;
  /** @type {Map<string, Vertex>} */ byId = new Map();
  /** A move that is still in the hand. @type {?Edit} */ #held = null;
  #onChange;
  #remarkTimer = 0;

  /** @param {any} host @param {() => void} onChange */
  constructor(host, onChange) {
    this.host = host;
    this.canvas = host.canvas;
    this.#onChange = onChange;
  }

  /** @param {Settings} settings */
  receive(settings) {
    const hadVertices = this.byId.size > 0;
    const opened = settings.subject !== this.settings?.subject && !this.host.pending().length;
    if (opened && this.settings) this.host.setEditing(false);
    this.settings = settings;
    this.#rebuild();
    if (opened || (hadVertices && !this.byId.size)) {
      this.tool = settings.tool;
      this.choose(null);
    }
    this.changed();
  }

  /** @param {Edit} edit @param {string} [remark] */
  send(edit, remark = "") {
    this.#held = null;
    this.host.setEditing(true);
    this.host.send(edit);
    this.#rebuild();
    this.say(remark);
  }

  /** Draw an edit without making it. @param {?Edit} edit */
  hold(edit) {
    this.#held = edit;
    this.#rebuild();
    this.changed();
  }

  /** @param {string} text @param {boolean} [refusal] */
  say(text, refusal = false) {
    this.remark = { text, refusal };
    clearTimeout(this.#remarkTimer);
    if (text) this.#remarkTimer = setTimeout(() => this.say(""), REMARK_MS);
    this.changed();
  }

  /** Give the canvas the keys, after a click. */
  focus() {
    this.canvas.element.focus({ preventScroll: true, focusVisible: false });
    this.byKeys = false;
  }

  changed() {
    this.#onChange();
  }

  /** @param {Tool} tool */
  use(tool) {
    this.tool = tool;
    this.draft = null;
    this.say("");
  }

  /** Select one vertex, or none. @param {?string} id */
  choose(id) {
    this.cursor = id;
    this.selection.clear();
    this.edge = null;
  }

  /** @param {string} id */
  toggle(id) {
    if (!this.selection.delete(id)) this.selection.add(id);
    this.cursor = this.selection.size ? id : null;
    this.edge = null;
  }

  /** The vertices that a command acts on. @returns {Vertex[]} */
  get targets() {
    const ids = this.selection.size ? [...this.selection] : [this.cursor];
    return ids.map((id) => this.byId.get(id)).filter(Boolean);
  }

  /** @param {import("./events.js").Edge} edge */
  has(edge) {
    return this.scene.edges.some((other) => sameEdge(edge, other));
  }

  freshName() {
    const promised = this.host.pending().flatMap((edit) => edit.ids ?? []);
    const taken = new Set([...this.byId.keys(), ...promised]);
    return this.settings.names.find((name) => !taken.has(name));
  }

  #rebuild() {
    const edits = [...this.host.pending(), ...(this.#held ? [this.#held] : [])];
    this.scene = edits.reduce(foreseen, this.host.scene());
    this.byId = new Map(this.scene.vertices.map((v) => [v.id, v]));
    for (const id of this.selection) if (!this.byId.has(id)) this.selection.delete(id);
    if (!this.byId.has(this.cursor)) this.cursor = null;
    if (this.edge && !this.has(this.edge)) this.edge = null;
    if (this.draft?.from && !this.byId.has(this.draft.from)) this.draft = null;
    if (this.canvas.scene !== this.scene && !this.host.isPart()) this.canvas.setScene(this.scene);
    this.canvas.showMarks(!edits.some((edit) => edit.outdates));
    const unanswered = edits.some((edit) => edit.type !== "move");
    this.host.root.toggleAttribute("data-outdated", unanswered);
  }
}
