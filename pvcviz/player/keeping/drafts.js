// @ts-check
// What has been typed into a text box and not yet accepted. Python hears of it only when the box is
// left, and Streamlit forgets it with the box.

import { button, el } from "../dom.js";
import { tab } from "./store.js";

const DRAFT = "draft.";

/** @type {Record<string, string>} */
let dropped = {};
/** For each note under a box, what ends its listening. @type {WeakMap<Node, AbortController>} */
const listening = new WeakMap();

/** @param {Record<string, string>} accepted a token for each draft, new whenever it is accepted */
export function dropAccepted(accepted) {
  for (const [name, turn] of Object.entries(accepted))
    if (dropped[name] !== turn) tab.delete(DRAFT + name);
  dropped = accepted;
}

/** As if it were typed: React hears only of that.
 * @param {HTMLTextAreaElement} box @param {string} text */
function type(box, text) {
  Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, "value")?.set?.call(box, text);
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

/**
 * Put the draft back into its box, and store what is typed there.
 * @param {{data: {name: string, key: string, text: string}, parentElement: HTMLElement}} component
 */
export function offerDraft({ data: { name, key, text }, parentElement }) {
  const around = parentElement.closest("[class*=st-key-pvc-draft-]");
  if (!around) return;
  listening.get(around)?.abort();
  const ended = new AbortController();
  listening.set(around, ended);

  /** @type {?HTMLTextAreaElement} */
  let box = null;
  const discard = button("Discard it", () => box && type(box, text), { kind: "inline" });
  // Leaving the box would hand the draft in.
  discard.addEventListener("mousedown", (event) => event.preventDefault());
  const note = el("p", { class: "pvc-text pvc-soft" }, "This is a draft, not yet used. ", discard);
  const show = () => (note.hidden = (tab.get(DRAFT + name) ?? text) === text);
  parentElement.replaceChildren(note);
  show();

  const store = () => {
    if (box?.value === text) tab.delete(DRAFT + name);
    else if (box) tab.set(DRAFT + name, box.value);
    show();
  };
  around.addEventListener("input", store, { capture: true, signal: ended.signal });

  // Streamlit fetches a box's code when it first needs it, so the box may come later.
  const fill = () => {
    const found = around.querySelector(`.st-key-${CSS.escape(key)} textarea`);
    if (!(found instanceof HTMLTextAreaElement)) return;
    box = found;
    const draft = tab.get(DRAFT + name);
    if (typeof draft !== "string") return;
    // A box that is just being mounted takes its own text once more, over the first try.
    for (let tries = 0; tries < 2 && box.value !== draft; tries++) type(box, draft);
  };
  const watcher = new MutationObserver(fill);
  watcher.observe(around, { childList: true, subtree: true });
  ended.signal.addEventListener("abort", () => watcher.disconnect());
  fill();
}
