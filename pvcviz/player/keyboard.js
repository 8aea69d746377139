// @ts-check
// Which shortcut a key press means, whatever alphabet the keyboard types.

/**
 * A letter comes in lower case. One of another alphabet, or a digit of another script, stands for
 * what a US keyboard has in its place. Latin layouts keep their own letters and signs.
 * @param {{key?: string, code?: string}} event a browser's autofill sends one with neither
 */
export function shortcutOf({ key = "", code = "" }) {
  const [, letter, digit] = /^(?:Key([A-Z])|Digit(\d))$/.exec(code) ?? [];
  if (digit && /^\p{Nd}$/u.test(key)) return digit;
  // "Process" comes from an input method. Greek and Hebrew have a sign where Q would be.
  const foreign = /[^ -~]|^Process$/.test(key) || (letter === "Q" && [";", "/"].includes(key));
  if (letter && foreign) return letter.toLowerCase();
  return key.length === 1 ? key.toLowerCase() : key;
}
