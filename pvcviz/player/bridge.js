// Between Streamlit and a player: messages from component.py come in, steps and events go out.

import { course } from "./app_course.js";
import { el } from "./dom.js";
import { showStepInAddress } from "./keeping/address.js";
import { Places } from "./keeping/places.js";
import { tab } from "./keeping/store.js";
import { Player } from "./player.js";
import { Queue } from "./queue.js";
import { claimArrows, offerFirstStop } from "./reach.js";
import { fillWindow } from "./sizing.js";
import { unpack } from "./story.js";
import { CONNECTED, SIDEBAR } from "./streamlit.js";
import { isDark } from "./theme.js";
import { forPointer } from "./touch.js";

const REPORT_MS = 250;
const HOLD_MS = 1500;

/** @type {WeakMap<HTMLElement, Bridge>} */
const bridges = new WeakMap();
const steps = new Places(tab);
/** The drawing tools' events outlast a player, and a reload: keeping/keeper.js hands them in. */
const strokes = new Queue((message) => {
  tab.set("strokes", message);
  postStrokes(message);
});
let postStrokes = () => {};
// They would not outlast the tab.
addEventListener("beforeunload", (event) => {
  const away = !document.querySelector(CONNECTED);
  if (away && strokes.pending.length) event.preventDefault();
});
/** The zoom and the scope that the visitor chose, which hold from view to view. */
const memory = new Map();
const fetched = new Map();

export function receive(parent, data, setState, address) {
  if (!bridges.has(parent)) bridges.set(parent, new Bridge(parent, address));
  return bridges.get(parent).receive(data, setState);
}

export function release(parent) {
  bridges.get(parent)?.destroy();
  bridges.delete(parent);
}

/** Add a script or a style sheet to the page, once. */
function fetchOnce(url) {
  const load = (onload, onerror) => {
    const source = url.endsWith(".css")
      ? ["link", { rel: "stylesheet", href: url }]
      : ["script", { src: url }];
    document.head.append(el(source[0], { ...source[1], onload, onerror }));
  };
  if (!fetched.has(url)) fetched.set(url, new Promise(load));
  return fetched.get(url);
}

class Bridge {
  #queue = new Queue((message) => this.#setState("queue", message));
  #turn = Promise.resolve();
  #ended = new AbortController();
  #shown = {};
  #reported = null;
  #reportedPlaces = "null";
  #timer = 0;
  #addressTimer = 0;
  #heldUntil = 0;
  #parent;
  #address;
  #latest;
  #setState;
  #player;
  #plugin;

  constructor(parent, address) {
    this.#parent = parent;
    this.#address = address;
  }

  /** Messages are taken one at a time, and one that is overtaken is never drawn. */
  receive(data, setState) {
    this.#latest = data;
    this.#setState = setState;
    this.#showPending();
    if (data.digest !== this.#shown.digest) this.#player?.playback.pause();
    const turn = this.#turn.then(async () => {
      const wanted = () => data === this.#latest && !this.#ended.signal.aborted;
      if (!wanted()) return;
      const [story, module] = await Promise.all([
        data.digest !== this.#shown.digest && unpack(data.story),
        this.#fetch(data),
      ]);
      if (wanted()) this.#apply(data, story, module);
    });
    this.#turn = turn.catch(() => {});
    return turn;
  }

  async #fetch({ library, folder, styles, plugin }) {
    const own = (name) => this.#address(`${folder}/${name}`);
    const files = [this.#address(library), ...styles.map(own)].map(fetchOnce);
    const module = plugin && (await import(own(plugin)));
    await Promise.all([
      ...files,
      ...(module?.styles ?? []).map(String).map(fetchOnce),
      document.fonts.ready,
    ]);
    return module;
  }

  #apply(data, story, module) {
    const before = this.#shown;
    this.#shown = data;
    this.#heldUntil = 0;
    const player = (this.#player ??= this.#create(data));
    const dark = isDark(this.#parent);
    const wasDark = player.stage.theme?.dark;
    if (dark !== wasDark) player.setTheme(data.look, dark);
    const { step, fresh } = steps.opening(data);
    const jumps = fresh && data.target !== null;
    const moves = jumps || data.topic !== before.topic;
    if (fresh) this.#reported = data.target ?? 0;
    if (moves || story) this.#reportedPlaces = "null";
    player.plugged = Boolean(module);
    if (story) player.load([Object.assign(story, { view: data.compact ? "" : data.key })], step);
    if (data.plugin) {
      this.#queue = strokes;
      postStrokes = (message) => this.#setState("queue", message);
    }
    if (data.receipt) this.#queue.settle(data.receipt);
    this.#setPicking(data.picked);
    if (data.plugin !== before.plugin) this.#plug(module);
    this.#plugin?.update(data.pluginData);
    if (moves) player.jump(step);
    else player.draw();
    this.#showPending();
    // Python colours the charts, and Streamlit does not rerun it for a change of theme.
    if (wasDark === !dark) this.#setState("report", { ...this.#place(), dark });
    // A chart further down the page asked for this step.
    if (jumps && !story && !data.compact) player.root.scrollIntoView({ block: "nearest" });
  }

  #create({ compact, key }) {
    const player = new Player(this.#parent, compact ? { compact } : { memory, course });
    const [{ signal }, path] = [this.#ended, location.pathname];
    player.onDraw = () => {
      const { step, last } = player.timeline;
      steps.note(this.#shown, step, last);
      clearTimeout(this.#timer);
      this.#timer = this.#isAwaited() ? setTimeout(() => this.#report(), REPORT_MS) : 0;
      this.#showPending();
      // Browsers refuse a change of address that comes as often as a held key repeats.
      clearTimeout(this.#addressTimer);
      const show = () => location.pathname === path && showStepInAddress(step);
      if (!compact) this.#addressTimer = setTimeout(show, REPORT_MS);
    };
    if (!compact || document.querySelector(".pvc") === player.root)
      offerFirstStop(player.root, player.canvas.element, signal);
    if (compact) return player;
    const { breakpoints } = player;
    breakpoints.points = tab.get(`breakpoints.${key}`) ?? {};
    breakpoints.onChange = () => tab.set(`breakpoints.${key}`, breakpoints.points);
    signal.addEventListener(
      "abort",
      fillWindow(player.root, () => this.#shown.reserve),
    );
    // The sidebar's link and figures are of the current step.
    const reached = ({ target }) => target.closest?.(SIDEBAR) && this.#report();
    for (const type of ["pointerover", "focusin"])
      document.addEventListener(type, reached, { signal });
    claimArrows(player.root, signal);
    // A choice on the page may change the address. A report that left before Python's answer came
    // would carry the old address, and so take the choice back.
    const hold = ({ target }) => {
      if (!target.closest?.(`.pvc, ${SIDEBAR}`)) this.#heldUntil = performance.now() + HOLD_MS;
    };
    for (const type of ["pointerup", "keydown"])
      document.addEventListener(type, hold, { capture: true, signal });
    return player;
  }

  /** Each report reruns the page, so a view that follows hears only of a change of tag. */
  #isAwaited() {
    const { story, frame } = this.#player;
    const retagged = story.frames[this.#reported]?.tag !== frame.tag;
    return (this.#shown.follow && retagged) || document.querySelector(`${SIDEBAR}:hover`);
  }

  #report() {
    clearTimeout(this.#timer);
    const [{ timeline }, { places }] = [this.#player, this.#player.viewing];
    const discreet = this.#player.frame === timeline.frameAt(timeline.step).discreet;
    const text = JSON.stringify(places) + (discreet ? " discreet" : "");
    const known = timeline.step === this.#reported && text === this.#reportedPlaces;
    const wait = known ? 0 : this.#heldUntil - performance.now();
    this.#timer = wait > 0 ? setTimeout(() => this.#report(), wait) : 0;
    this.#showPending();
    if (known || this.#timer) return;
    [this.#reported, this.#reportedPlaces] = [timeline.step, text];
    this.#setState("report", { ...this.#place(), places, discreet, digest: this.#shown.digest });
  }

  #place() {
    return { jump: this.#shown.jump, step: this.#player.timeline.step };
  }

  #send(event) {
    this.#queue.send(event);
    this.#showPending();
  }

  #showPending() {
    if (!this.#player) return;
    // What is on its way in either direction: events, a report of the step, a message not yet drawn.
    const count = this.#queue.pending.length + Boolean(this.#timer) + (this.#latest !== this.#shown);
    const { dataset } = this.#player.root;
    if (dataset.pending !== String(count)) dataset.pending = count;
  }

  /** A pick shows at once; Python's answer then takes its place. */
  #setPicking(picked) {
    const player = this.#player;
    if (!picked) return void (player.picking = null);
    const chosen = new Set(picked);
    for (const { vertex } of this.#queue.pending) if (!chosen.delete(vertex)) chosen.add(vertex);
    const onPick = (vertex) => {
      this.#send({ vertex });
      this.#setPicking(picked);
      player.draw();
    };
    player.picking = { picked: [...chosen], onPick };
  }

  #plug(module) {
    const player = this.#player;
    this.#plugin?.destroy?.();
    player.toolbar.replaceChildren();
    player.root.classList.toggle("pvc-plugged", player.plugged);
    this.#plugin = module?.mount({
      root: player.root,
      toolbar: player.toolbar,
      canvas: player.canvas,
      hint: (words) => {
        const text = forPointer(words);
        if (player.hint.textContent !== text) player.hint.replaceChildren(text);
      },
      scene: () => player.story.scene,
      /** Whether a part is on show, which cannot be edited. */
      isPart: () => Boolean(player.stage.scene.subject),
      setEditing: (editing) => player.viewing.setEditing(editing),
      pending: () => this.#queue.pending,
      send: (event) => this.#send(event),
    });
    player.viewing.plugin = this.#plugin ?? null;
    player.pluginKeys = this.#plugin?.keys ?? [];
  }

  destroy() {
    this.#ended.abort();
    if (this.#queue !== strokes) this.#queue.stop();
    clearTimeout(this.#timer);
    clearTimeout(this.#addressTimer);
    if (!this.#player) return;
    this.#plugin?.destroy?.();
    this.#player.destroy();
  }
}
