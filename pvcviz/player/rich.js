// Text with subscripts, names and symbols, as wire.py encodes it.

import { el } from "./dom.js";

/** @typedef {string | [style: string, text: string, vertex?: number] | [symbol: number, parts: Run[]]} Run */
/** @typedef {Run[]} Rich */

const TAGS = { sub: "sub", sup: "sup", strong: "strong", name: "bdi" };

/**
 * @param {Rich} runs
 * @param {Set<number> | null} [stops] symbols that have a tab stop already; null gives none a stop
 * @returns {DocumentFragment}
 */
export function rich(runs, stops = null) {
  const fragment = document.createDocumentFragment();
  for (const run of runs) {
    if (typeof run === "string") fragment.append(run);
    else if (typeof run[0] === "string")
      fragment.append(el(TAGS[run[0]], { "data-vertex": run[2] }, run[1]));
    else {
      const tabindex = stops && !stops.has(run[0]) ? "0" : null;
      stops?.add(run[0]);
      fragment.append(el("span", { "data-symbol": run[0], tabindex }, rich(run[1])));
    }
  }
  return fragment;
}

/** @param {Rich} runs */
export function plain(runs) {
  const text = (run) => (typeof run[0] === "string" ? run[1] : plain(run[1]));
  return runs.map((run) => (typeof run === "string" ? run : text(run))).join("");
}

export const count = new Intl.NumberFormat("en-GB").format;
