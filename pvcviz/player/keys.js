// The keys, and the card that lists them.

import { button, el, fill } from "./dom.js";
import { shortcutOf } from "./keyboard.js";

const moves = (player) => player.timeline.length > 1;
const picks = (player) => !player.plugged;
const debugs = (player) => !player.breakpoints.element.hidden && !player.compact;
const nests = (player) => player.story.has("stack");
const always = () => true;

/** Each row: how the help writes the keys, what they do, when they apply, and their actions. */
const KEYS = [
  [
    "← →",
    "back, forward; or Page Up, Page Down",
    moves,
    {
      ArrowLeft: (p) => p.playback.back(),
      PageUp: (p) => p.playback.back(),
      ArrowRight: (p) => p.playback.forward(),
      PageDown: (p) => p.playback.forward(),
    },
  ],
  [
    "Home End",
    "first step, last step",
    moves,
    { Home: (p) => p.jump(0), End: (p) => p.jump(Infinity) },
  ],
  ["Space", "play or pause", moves, { " ": (p) => p.playback.toggle() }],
  [
    "↑ ↓",
    "go through the vertices",
    picks,
    { ArrowUp: (p) => p.pointer.move(-1), ArrowDown: (p) => p.pointer.move(1) },
  ],
  ["Enter", "ask why about that vertex, or pick it", picks, { Enter: (p) => p.pointer.enter() }],
  [
    "+ − 0",
    "zoom in, zoom out, fit",
    always,
    {
      "+": (p) => p.stage.zoom(1),
      "=": (p) => p.stage.zoom(1),
      "-": (p) => p.stage.zoom(-1),
      0: (p) => p.stage.fit(),
    },
  ],
  ["/", "find a vertex", always, { "/": (p) => p.viewing.finder.open() }],
  ["T", "the sets as text", always, { t: (p) => p.legend.toggle() }],
  ["L", "levels as columns", (p) => p.story.columns && !p.quiz.enabled, { l: (p) => p.toggleColumns() }],
  [
    "S",
    "skip the minor steps",
    (p) => p.timeline.has("minor"),
    { s: (p) => p.playback.toggleSkipping() },
  ],
  [
    "Q",
    "predict the next step",
    (p) => p.timeline.has("question") || p.quiz.enabled,
    { q: (p) => p.togglePredicting() },
  ],
  [
    "1 2 3",
    "answer which cover wins",
    (p) => p.quiz.active,
    { 1: (p) => p.quiz.choose(0), 2: (p) => p.quiz.choose(1), 3: (p) => p.quiz.choose(2) },
  ],
  ["P", "presenter mode", always, { p: (p) => p.presenter.toggle() }],
  [
    "B",
    "break on that vertex",
    debugs,
    { b: (p) => p.marked !== null && p.breakpoints.toggleVertex(p.marked) },
  ],
  ["N", "run to the next breakpoint", debugs, { n: (p) => p.breakpoints.run() }],
  [
    "O U",
    "step over, step out",
    nests,
    { o: (p) => p.breakpoints.over(), u: (p) => p.breakpoints.out() },
  ],
  ["?", "this list", always, { "?": (p) => p.help.toggle() }],
  ["Esc", "close, or leave presenter mode", always, { Escape: (p) => p.dismiss() }],
];

/** @param {import("./player.js").Player} player */
export function listenToKeys(player) {
  const { root } = player;
  root.addEventListener("keydown", (event) => {
    const key = shortcutOf(event);
    if (
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      !player.story ||
      belongsTo(event.target, key)
    )
      return;
    const row = KEYS.find(([, , applies, actions]) => key in actions && applies(player));
    if (!row) return;
    event.preventDefault();
    event.stopPropagation();
    row[3][key](player);
  });
  // After a click on a control, Space must play, not press that control again.
  root.addEventListener("click", (event) => {
    const control = event.target.closest("button, [type=range]");
    if (event.detail > 0 && control && document.activeElement === control)
      root.focus({ preventScroll: true });
  });
}

/** Whether the focused control needs this key for itself. */
function belongsTo(target, key) {
  if (target.matches("input:not([type=range]), textarea")) return true;
  if (target.matches("select")) return [" ", "Enter", "ArrowUp", "ArrowDown"].includes(key);
  if (target.matches(".pvc-card, .pvc-section-body")) return ["ArrowUp", "ArrowDown"].includes(key);
  return target.matches("button") && [" ", "Enter"].includes(key);
}

export class Help {
  element = el("section", {
    class: "pvc-card pvc-help",
    hidden: true,
    tabindex: "0",
    "aria-label": "Keys and gestures",
  });
  #player;

  constructor(player) {
    this.#player = player;
  }

  toggle(open = this.element.hidden) {
    if (!open && this.element.contains(document.activeElement))
      this.#player.root.focus({ preventScroll: true });
    this.element.hidden = !open;
    if (!open) return;
    const rows = [
      ...this.#player.pluginKeys,
      ...KEYS.filter(([, , applies]) => applies(this.#player)),
    ].flatMap(([keys, meaning]) => [
      el("dt", {}, ...keys.split(" ").map((key) => el("kbd", {}, key))),
      el("dd", {}, meaning),
    ]);
    const close = button("Close", () => this.toggle(false), { icon: "close", kind: "quiet" });
    const gestures =
      "Click the player to give it the keys and the wheel. Drag to pan; scroll or pinch to zoom. " +
      "Swipe to step.";
    fill(
      this.element,
      el("p", { class: "pvc-card-title" }, "Keys and gestures", close),
      el("p", {}, gestures),
      el("dl", {}, ...rows),
    );
    this.element.focus({ preventScroll: true });
  }
}
