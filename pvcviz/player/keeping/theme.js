// @ts-check
// Streamlit stores the theme under the path at which the page was loaded, so each view would have a
// theme of its own. Give them all the one that was chosen.

import { loading } from "./address.js";
import { attempt } from "./store.js";

/** @param {string} path */
const keyAt = (path) => `stActiveTheme-${path}-v2`;

/** @type {string[]} */
let paths = [];
/** @type {?string} */
let shared = null;

function share() {
  const chosen = attempt(() => localStorage.getItem(keyAt(new URL(loading().name).pathname)));
  if (!chosen || chosen === shared) return;
  shared = chosen;
  for (const path of paths) attempt(() => localStorage.setItem(keyAt(path), chosen));
}

/** @param {string[]} views their addresses, from the app's own */
export function shareTheme(views) {
  paths = views.map((view) => new URL(view, document.baseURI).pathname);
  share();
}

for (const type of ["click", "keyup"]) addEventListener(type, () => setTimeout(share), true);
addEventListener("pagehide", share);
