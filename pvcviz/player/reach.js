// @ts-check
// Reaching a player by keyboard from the page around it.

import { TABLE } from "./streamlit.js";

/** These use ← and → at all times. */
const KEEPERS = `.pvc, textarea, dialog, [role=dialog], [role=menu], [role=listbox], [role=slider],
  [type=range], [role=combobox][aria-expanded=true], ${TABLE}`;
const FIELDS = "input:not([type=radio], [type=checkbox])";
/** These use them until the visitor has made a choice. */
const CHOOSERS = `${FIELDS}, [role=radiogroup], [role=toolbar], [role=tablist]`;

/**
 * Whether a choice stands made after a key press: Enter makes one, and so does Space outside a
 * text field. Any other key means that the visitor is moving on, or still choosing.
 * @param {string} key
 * @param {boolean} inField
 */
export function chooses(key, inField) {
  return key === "Enter" || (key === " " && !inField);
}

/** @param {Event} event */
const targetOf = (event) => /** @type {Element} */ (event.composedPath()[0]);

/** A choice may replace the player, so this outlives it. */
let chosen = false;

/**
 * Give the player at `root` each ← and → that nothing else on the page needs.
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 */
export function claimArrows(root, signal) {
  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const [target, { key }] = [targetOf(event), event];
    if (key !== "ArrowLeft" && key !== "ArrowRight") {
      chosen = chooses(key, target.matches(FIELDS));
      return;
    }
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (target.closest(KEEPERS) || (!chosen && target.closest(CHOOSERS))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    root.focus({ preventScroll: true });
    root.dispatchEvent(new KeyboardEvent("keydown", { key }));
  }

  /** @param {PointerEvent} event */
  function onPress(event) {
    chosen = !targetOf(event).matches(FIELDS);
  }

  document.addEventListener("keydown", onKey, { capture: true, signal });
  document.addEventListener("pointerdown", onPress, { capture: true, signal });
}

let tabbed = false;

/**
 * Make the player the page's first tab stop, ahead of the sidebar and the navigation. The next Tab
 * goes on to those.
 * @param {HTMLElement} root
 * @param {HTMLElement} graph where the stop leads
 * @param {AbortSignal} signal
 */
export function offerFirstStop(root, graph, signal) {
  const stop = Object.assign(document.createElement("button"), {
    className: "pvc-button pvc-primary pvc-first-stop",
    textContent: "Go to the graph",
    tabIndex: 1,
    onclick: () => graph.focus(),
  });
  root.append(stop);

  /**
   * Once a dialog has closed, the browser would go on from where that was.
   * @param {KeyboardEvent} event
   */
  function onFirstTab(event) {
    if (tabbed || event.key !== "Tab" || event.shiftKey || event.target !== document.body) return;
    tabbed = true;
    event.preventDefault();
    stop.focus();
  }

  document.addEventListener("keydown", onFirstTab, { signal });
}
