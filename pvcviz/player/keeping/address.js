// @ts-check
// Changes to the address that add nothing to the history. Python can only push a new one, and Back
// would then open the old one over later edits.

/** @param {(query: URLSearchParams) => void} change */
function rewrite(change) {
  const address = new URL(location.href);
  change(address.searchParams);
  if (address.href !== location.href) history.replaceState(history.state, "", address);
}

/** @param {string[]} names */
export function dropFromAddress(names) {
  rewrite((query) => names.forEach((name) => query.delete(name)));
}

/** @param {number} step */
export function showStepInAddress(step) {
  rewrite((query) => (step ? query.set("step", String(step)) : query.delete("step")));
}

/** How the page was loaded. Its address has changed since, with each view. */
export function loading() {
  return /** @type {PerformanceNavigationTiming} */ (performance.getEntriesByType("navigation")[0]);
}

/** Whether the page came by a reload, Back or Forward, rather than by a link. */
export const isReturning = () => loading().type !== "navigate";
