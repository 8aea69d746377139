// One tooltip, for symbols under the pointer or the focus, and for vertices.

import { el, fill } from "./dom.js";
import { clamp } from "./geometry.js";
import { plain, rich } from "./rich.js";

export class Tooltip {
  element = el("div", { class: "pvc-tooltip", role: "tooltip", hidden: true });
  #root;

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.#root = player.root;
    const explain = ({ target, type }) => {
      const symbol = target.closest?.("[data-symbol]");
      if (!symbol) return this.hide();
      const meaning = player.stage.theme.meanings[symbol.dataset.symbol];
      this.show(rich(meaning), symbol.getBoundingClientRect());
      if (type === "focusin") player.announce(plain(meaning));
    };
    for (const type of ["pointerover", "focusin"]) this.#root.addEventListener(type, explain);
    for (const type of ["pointerleave", "focusout"])
      this.#root.addEventListener(type, () => this.hide());
  }

  /** @param {import("./geometry.js").Box} anchor in client pixels */
  show(content, anchor) {
    const { element } = this;
    fill(element, content).hidden = false;
    element.style.left = "0";
    const root = this.#root.getBoundingClientRect();
    const [width, height] = [element.offsetWidth, element.offsetHeight];
    const above = anchor.top - root.top - height - 6;
    element.style.left = `${clamp((anchor.left + anchor.right - width) / 2 - root.left, 0, root.width - width)}px`;
    element.style.top = `${above >= 0 ? above : anchor.bottom - root.top + 6}px`;
  }

  hide() {
    this.element.hidden = true;
  }
}
