/** The drawing tools, as a plug-in of the player. */

import { Field } from "./field.js";
import { hintFor } from "./hints.js";
import { KEY_HELP, listenToKeys } from "./keys.js";
import { paint } from "./overlay.js";
import { listenToPointer, takesFinger } from "./pointer.js";
import { Sheet } from "./sheet.js";
import { buildToolbar } from "./toolbar.js";

export const styles = [new URL("./editor.css", import.meta.url)];

const PART_HINT = "To edit, pick a tool above: the whole graph then opens.";

export function mount(host) {
  const { root, canvas } = host;
  const listeners = new AbortController();
  const sheet = new Sheet(host, show);
  const field = new Field(sheet);
  let showToolbar = null;
  let hint = null;

  function show() {
    if (listeners.signal.aborted) return;
    showToolbar ??= buildToolbar(sheet, field);
    showToolbar();
    const { vertex, label, edge } = sheet.hover;
    root.dataset.tool = host.isPart() ? "" : sheet.tool;
    root.dataset.over = vertex ? "vertex" : label ? "label" : edge ? "edge" : "";
    root.toggleAttribute("data-refused", sheet.remark.refusal);
    const text = host.isPart() ? PART_HINT : hintFor(sheet);
    if (text !== hint) host.hint((hint = text));
    canvas.redraw();
  }

  canvas.onDraw((ctx) => {
    if (host.isPart()) return;
    paint(sheet, ctx);
    field.place();
  });
  listenToPointer(sheet, field, listeners.signal);
  listenToKeys(sheet, field, listeners.signal);
  return {
    keys: KEY_HELP,
    update: (settings) => sheet.receive(settings),
    takesFinger: (event) => takesFinger(sheet, event),
    rescoped: () => sheet.hold(null),
    found(id) {
      sheet.choose(id);
      sheet.say("");
    },
    destroy() {
      listeners.abort();
      sheet.say("");
    },
  };
}
