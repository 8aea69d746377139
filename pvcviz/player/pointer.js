// Choosing a vertex, by mouse, touch or keyboard. What a choice means is the player's business.

import { around, distance } from "./geometry.js";
import { indexOf } from "./part.js";
import { count, plain } from "./rich.js";
import { nameOf, weightOf } from "./story.js";
import { listenToSwipes } from "./swipe.js";
import { forPointer } from "./touch.js";

const LONGEST_CLICK = 6;
const LONGEST_TAP = 12;

export class Pointer {
  /** The vertex that the keyboard is on. */
  cursor = null;
  #down = null;
  #player;

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.#player = player;
    const { element } = player.stage;
    const listen = (type, handle) =>
      element.addEventListener(type, (event) => {
        const canvas = this.#canvasOf(event.target);
        if (canvas && !player.plugged) handle(canvas, canvas.pointOf(event), event);
      });
    listen("pointerdown", (canvas, point, event) => {
      this.#down = event.isPrimary && event.button === 0 ? point : null;
      canvas.element.focus({ preventScroll: true });
    });
    listen("pointerup", (canvas, point, { pointerType }) => {
      const longest = pointerType === "touch" ? LONGEST_TAP : LONGEST_CLICK;
      if (this.#down && distance(this.#down, point) <= longest) {
        this.cursor = null;
        player.choose(canvas.vertexAt(point)?.id ?? null, canvas);
      }
      this.#down = null;
    });
    listen("pointermove", (canvas, point, event) =>
      this.#hover(canvas, event.buttons ? null : canvas.vertexAt(point)),
    );
    // The click that follows a tap would land on the card that the tap has just opened.
    listen("touchend", (canvas, point, event) => {
      if (player.why.vertex !== null && event.cancelable) event.preventDefault();
    });
    const { stage } = player;
    const zoomedIn = () => stage.camera.held && stage.inView().length < stage.scene.vertices.length;
    const busy = (event) => player.viewing.plugin?.takesFinger(event) || zoomedIn();
    listenToSwipes(player.root, busy, player.playback);
    // Until the player is clicked, the wheel scrolls the page past it.
    const wheel = (event) =>
      event.ctrlKey || player.root.matches(":focus-within") || event.stopPropagation();
    element.addEventListener("wheel", wheel, { capture: true, passive: true });
  }

  #canvasOf(target) {
    return this.#player.stage.canvases.find(({ element }) => element.contains(target));
  }

  #hover(canvas, vertex) {
    const { tooltip, why } = this.#player;
    canvas.element.classList.toggle("pvc-over-vertex", Boolean(vertex));
    if (!vertex || vertex.id === why.vertex) return tooltip.hide();
    const [{ x, y }, pane] = [canvas.toScreen(vertex), canvas.element.getBoundingClientRect()];
    const beyond = canvas.scene.beyond?.get(vertex.id);
    const more = beyond ? ` · joined to ${count(beyond)} out of sight` : "";
    const text = `${vertex.name.slice(0, 200)} · weight ${weightOf(vertex)}${more} · ${forPointer(this.#player.invitation)}`;
    tooltip.show(text, around({ x: x + pane.left, y: y + pane.top }, canvas.radius * 1.5));
  }

  /** @param {1 | -1} direction */
  move(direction) {
    const { stage, legend } = this.#player;
    const canvas = this.#canvasOf(document.activeElement) ?? stage.canvases[0];
    const vertices = stage.scene.vertices.filter(({ id }) => !canvas.picture.hidden.has(id));
    if (!vertices.length) return;
    const place = vertices.findIndex(({ id }) => id === this.cursor);
    const vertex = vertices.at(
      place < 0 ? Math.min(direction, 0) : (place + direction) % vertices.length,
    );
    this.cursor = vertex.id;
    canvas.element.focus({ preventScroll: true });
    stage.bringIntoView(vertex);
    this.#player.draw();
    const roles = canvas.picture.marks
      .filter(([, ids]) => ids.includes(vertex.id))
      .map(([role]) => plain(legend.label(role)));
    const whole = indexOf(this.#player.story.scene);
    const neighbours = whole.neighbours.get(vertex.id).map((id) => nameOf(whole.byId.get(id)));
    const joined = neighbours.length
      ? `joined to ${neighbours.slice(0, 20).join(", ")}`
      : "no neighbours";
    this.#player.announce(
      [nameOf(vertex), `weight ${weightOf(vertex)}`, ...roles, joined].join("; "),
    );
  }

  enter() {
    const { stage, quiz } = this.#player;
    if (quiz.answered) return quiz.advance();
    const canvas = this.#canvasOf(document.activeElement) ?? stage.canvases[0];
    this.#player.choose(stage.byId.has(this.cursor) ? this.cursor : null, canvas);
  }
}
