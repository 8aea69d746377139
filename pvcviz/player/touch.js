// @ts-check
// Hints for a finger: it taps, and it has no keys.

/** Whether the main pointer is a finger. */
export const byTouch = () => globalThis.matchMedia?.("(pointer: coarse)").matches ?? false;

/** A hint that was written for a mouse, in the words for this screen. @param {string} hint */
export const forPointer = (hint) =>
  byTouch() ? hint.replace(/^Click\b/, "Tap").replace(/^click\b/, "tap") : hint;
