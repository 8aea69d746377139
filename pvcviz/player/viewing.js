// @ts-check
// Keeps the stage on what the step is about, and takes it where the visitor asks.

import { listenToChips } from "./chips.js";
import { Find } from "./find.js";
import { Focus } from "./focus.js";
import { indexOf } from "./part.js";
import { ScopeBar } from "./scope.js";

/**
 * @typedef {import("./story.js").Scene} Scene
 * @typedef {{rescoped: () => void, found: (id: string) => void,
 *   takesFinger: (event: PointerEvent) => boolean}} Plugin
 */

export class Viewing {
  bar = new ScopeBar((scope) => this.setScope(scope));
  finder = new Find(
    () => this.#player.story.scene,
    (id) => this.find(id),
  );
  /** @type {Plugin | null} */
  plugin = null;
  /** What the stage was last given. @type {{scene?: Scene, frame?: object, asked?: number[]}} */
  #seen = {};
  /** @type {Focus} */
  #focus = /** @type {any} */ (null);
  /** What the bar last showed. @type {unknown[]} */
  #barState = [];
  #player;
  #memory;

  /** @param {any} player see player.js @param {Map<string, unknown>} memory */
  constructor(player, memory) {
    this.#player = player;
    this.#memory = memory;
    player.stage.onPaint = () => this.#showBar();
    listenToChips(player.root, {
      onPoint: (place) => this.#light(place === null ? null : player.story.ids[place]),
      onClick: (place) => this.find(player.story.ids[place]),
    });
  }

  /** Take up the player's story, and return the scene of its step. */
  enter() {
    const { story, plugged, frame } = this.#player;
    // An edit brings a new story, and nothing may move under the visitor's hand.
    const editing = plugged && Boolean(this.#focus?.editing);
    this.#focus = Object.assign(new Focus(story, this.#memory), { editing });
    this.fillBar();
    const { scene } = this.#sight();
    this.#seen = editing ? { scene, frame } : { scene };
    return scene;
  }

  fillBar() {
    const { story, stage } = this.#player;
    const { element } = this.bar;
    if (!this.#focus.editing) element.hidden = story.scene.total <= stage.theme.rules.most_read_whole;
    this.#barState = [];
    const home = element.hidden ? stage.element : element;
    if (stage.buttons.parentElement !== home) home.append(stage.buttons);
    this.bar.setScene(story.scene, this.#focus, stage.theme.colours);
  }

  #sight() {
    const { frame, columns, quiz } = this.#player;
    return this.#focus.sight(frame, { columns, asked: quiz.asked });
  }

  /** Give the stage the step's scene. The camera moves only for a new step, scope or question. */
  look() {
    if (this.#seen.frame && this.#seen.frame !== this.#player.frame) this.#focus.detour = false;
    const { scene, wanted, followed } = this.#sight();
    const { stage, frame, quiz } = this.#player;
    const seen = this.#seen;
    if (scene !== seen.scene) stage.setScene(scene);
    if (scene !== seen.scene || frame !== seen.frame || quiz.asked !== seen.asked)
      stage.reveal(wanted, followed);
    this.#seen = { scene, frame, asked: quiz.asked };
  }

  /** Like `look`, but the vertices are seen to move. */
  glide() {
    this.#seen = { scene: this.#sight().scene };
    this.#player.stage.glideTo(this.#seen.scene);
  }

  #showBar() {
    const { stage } = this.#player;
    const state = [stage.scene, stage.camera.view, stage.extras.lit, this.#focus.scope];
    if (this.bar.element.hidden || state.every((part, i) => part === this.#barState[i])) return;
    this.#barState = state;
    const far = typeof this.#focus.scope === "number" && !stage.scene.subject;
    const crowded = this.#player.canvas.labels.leftOut > 0;
    this.bar.show(stage.inView(), { far, crowded, lit: stage.extras.lit ?? null });
  }

  /** @param {string | null} id */
  #light(id) {
    const { stage } = this.#player;
    if (id === (stage.extras.lit ?? null)) return;
    stage.extras.lit = id;
    stage.redraw();
  }

  /** @param {import("./focus.js").Scope} scope */
  setScope(scope) {
    this.#focus.scope = scope;
    this.#rescoped();
  }

  /** While the visitor edits, the whole graph stays on show. @param {boolean} editing */
  setEditing(editing) {
    if (editing === this.#focus.editing) return;
    this.#focus.editing = editing;
    if (!editing) this.fillBar();
    if (this.#sight().scene !== this.#seen.scene) this.#rescoped();
  }

  #rescoped() {
    this.#seen = { scene: this.#seen.scene };
    this.#player.draw();
    this.plugin?.rescoped();
  }

  /** Show a vertex, wherever it is, and ask about it. @param {string | null} id */
  find(id) {
    const player = this.#player;
    const { stage, canvas } = player;
    canvas.element.focus({ preventScroll: true });
    if (id === null) return;
    if (this.plugin) this.setEditing(true);
    else if (!stage.byId.has(id)) {
      this.#focus.detour = true;
      this.#rescoped();
    }
    const vertex = stage.byId.get(id);
    if (!vertex) return;
    if (!canvas.labels.labelled || !stage.inView().includes(vertex)) stage.closeIn(vertex);
    if (this.plugin) return this.plugin.found(id);
    player.pointer.cursor = id;
    if (player.quiz.active || player.picking) player.draw();
    else player.why.open(id, canvas);
  }

  /**
   * For a figure: the vertices on screen as [place, x, y], or "all" for the story's whole scene.
   * Null means the same, where that is what the story opens on.
   */
  get places() {
    const { story, stage } = this.#player;
    const shown = /** @type {Scene["vertices"]} */ (stage.inView());
    const { byId } = indexOf(story.scene);
    const atHome = shown.every(({ id, x, y }) => byId.get(id)?.x === x && byId.get(id)?.y === y);
    if (atHome && shown.length === byId.size) return story.near && "all";
    const place = new Map([...byId.keys()].map((id, i) => [id, i]));
    return shown.filter(({ id }) => place.has(id)).map(({ id, x, y }) => [place.get(id), x, y]);
  }
}
