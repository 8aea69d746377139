// The legend of what is on screen now. Opened, it gives each set as text.

import { button, el, fill, press } from "./dom.js";
import { around } from "./geometry.js";
import { Pen } from "./marks.js";
import { layersOf } from "./paint.js";
import { indexOf } from "./part.js";
import { count, plain, rich } from "./rich.js";
import { nameOf, weightOf } from "./story.js";

const MOST_LISTED = 200;
const SWATCH = { width: 28, height: 24, density: 2 };

/** @typedef {{key: string, members: (string | string[])[][]}} Entry members for each pane */

export class Legend {
  #list = el("ul", { class: "pvc-legend-list", "aria-label": "Legend" });
  #widest = el("ul", { class: "pvc-legend-list pvc-ghost", "aria-hidden": "true" });
  #toggle = button("As text", () => this.toggle(), {
    icon: "list",
    worded: true,
    kind: "quiet",
    title: "Read this step's sets as text (T)",
  });
  #listed = "";
  #stage;
  #story;
  #pictures = [];

  /** @param {import("./stage.js").Stage} stage */
  constructor(stage) {
    this.#stage = stage;
    this.sheet = el("section", {
      class: "pvc-card pvc-sets",
      hidden: true,
      tabindex: "0",
      "aria-label": "This step's sets",
    });
    this.element = el(
      "div",
      { class: "pvc-legend" },
      el("div", { class: "pvc-overlaid" }, this.#widest, this.#list),
      this.#toggle,
    );
    press(this.#toggle, false);
  }

  /** Room is kept for the story's longest legend, so that the graph does not jump. */
  setStory(story) {
    this.#story = story;
    this.#listed = "";
    const length = (frame) => {
      const roles = frame.panes.flatMap((pane) => [
        ...[...(pane.marks ?? []), ...(pane.edges ?? [])].map(([role]) => role),
        ...("faded" in pane ? ["faded"] : []),
        ...("badges" in pane ? ["badge"] : []),
      ]);
      return [...new Set(roles)].reduce(
        (sum, key) => sum + 6 + plain(this.label(key) ?? []).length,
        0,
      );
    };
    const lengths = story.frames.map(length);
    const widest = story.frames[lengths.indexOf(lengths.reduce((a, b) => Math.max(a, b)))];
    const entries = this.#entries(story.pictures(widest), story.scene);
    if (story.near) entries.find(({ key }) => key === "fold").onScreen = true;
    fill(this.#widest, ...this.#items(entries));
  }

  label(key) {
    const [story, { roles, unmarked }] = [this.#story, this.#stage.theme];
    return story.texts[story.legend[key]] ?? roles[key]?.label ?? unmarked[key];
  }

  show(pictures) {
    this.#pictures = pictures;
    const entries = this.#entries(pictures, this.#stage.scene);
    const listed = entries.map(({ key, onScreen }) => onScreen && key).join();
    if (listed !== this.#listed) fill(this.#list, ...this.#items(entries));
    this.#listed = listed;
    if (!this.sheet.hidden) this.#writeSheet(this.#entries(pictures, this.#story.scene));
  }

  toggle(open = this.sheet.hidden) {
    this.sheet.hidden = !open;
    press(this.#toggle, open);
    this.show(this.#pictures);
  }

  /** @returns {Entry[]} */
  #entries(pictures, scene) {
    const [{ byId, neighbours }, { theme }] = [indexOf(scene), this.#stage];
    const entries = new Map();
    pictures.forEach((picture, side) => {
      const present = (id) => byId.has(id) && !picture.hidden.has(id);
      const add = (key, members, onScreen = members.length > 0) => {
        if (!entries.has(key)) entries.set(key, { key, members: [], onScreen });
        entries.get(key).members[side] = members;
        entries.get(key).onScreen ||= onScreen;
      };
      // One member is enough for an entry. Only the sheet lists them all.
      const kept = (all, test) =>
        this.sheet.hidden ? [all.find(test)].filter((one) => one !== undefined) : all.filter(test);
      const layers = layersOf(picture, theme);
      for (const [key, ids] of picture.marks) {
        const role = theme.roles[key];
        add(
          key,
          kept(ids, present),
          ids.some((id) => present(id) && layers[role.layer]?.get(id) === role),
        );
      }
      for (const [key, edges] of picture.edges)
        add(
          key,
          kept(edges, (ends) => ends.every(present)),
        );
      const inserted = scene.vertices.filter((v) => v.inserted && present(v.id)).map((v) => v.id);
      const isOld = (id) => present(id) && !byId.get(id).inserted;
      const attachments = inserted.flatMap((u) => neighbours.get(u).filter(isOld).map((v) => [u, v]));
      add("inserted", inserted);
      add(
        "attachment",
        attachments,
        attachments.some((ends) => !ends.some((id) => picture.faded.has(id))),
      );
      add("faded", kept([...picture.faded], present));
      add("fold", [], scene.beyond?.size > 0);
      add("badge", kept([...picture.badges.keys()], present));
      add("weight", scene.weighted ? kept([...byId.keys()], present) : []);
    });
    const fixed = Object.keys(theme.unmarked);
    return [...entries.values()].sort((a, b) => fixed.indexOf(a.key) - fixed.indexOf(b.key));
  }

  #items(entries) {
    const shown = entries.filter(({ key, onScreen }) => onScreen && this.label(key));
    return shown.map(({ key }) =>
      el("li", {}, this.#swatch(key), el("span", {}, rich(this.label(key)))),
    );
  }

  #writeSheet(entries) {
    const panes = this.#pictures.map((picture, side) => {
      const rows = entries
        .filter(({ members }) => members[side]?.length)
        .flatMap(({ key, members }) => [
          el("dt", {}, this.#swatch(key), el("span", {}, rich(this.label(key) ?? ["note"]))),
          el("dd", {}, this.#inWords(key, members[side], picture)),
        ]);
      const title =
        picture.title.length > 0 && el("p", { class: "pvc-card-title" }, rich(picture.title));
      return el(
        "div",
        {},
        title,
        rows.length ? el("dl", {}, ...rows) : el("p", {}, "Nothing is marked in this step."),
      );
    });
    fill(this.sheet, ...panes);
  }

  #inWords(key, members, picture) {
    const { byId } = indexOf(this.#story.scene);
    const name = (id) => nameOf(byId.get(id));
    const word = (member) => {
      if (Array.isArray(member)) return member.map(name).join("–");
      if (key === "badge") return `${name(member)}: ${picture.badges.get(member)}`;
      return key === "weight" ? `${name(member)}: ${weightOf(byId.get(member))}` : name(member);
    };
    const words = members.map(word).sort(new Intl.Collator("en", { numeric: true }).compare);
    const more = words.length - MOST_LISTED;
    return words.slice(0, MOST_LISTED).join(", ") + (more > 0 ? ` and ${count(more)} more` : "");
  }

  #swatch(key) {
    const { width, height, density } = SWATCH;
    const canvas = el("canvas", {
      class: "pvc-swatch",
      width: width * density,
      height: height * density,
      "aria-hidden": "true",
    });
    const ctx = canvas.getContext("2d");
    ctx.scale(density, density);
    drawSwatch(ctx, this.#stage.theme, key);
    return canvas;
  }
}

function drawSwatch(ctx, theme, key) {
  const role = theme.roles[key];
  const middle = { x: SWATCH.width / 2, y: SWATCH.height / 2 };
  const [left, right] = [
    { x: 1, y: middle.y },
    { x: SWATCH.width - 1, y: middle.y },
  ];
  if (key === "attachment" || role?.layer === "edge") {
    const beyond = role?.cue === "arrow" ? { x: right.x + 14, y: right.y } : right;
    return new Pen(ctx, theme, 14).edge(left, beyond, role ?? key);
  }
  const pen = new Pen(ctx, theme, role && role.layer !== "fill" ? 6.5 : 8);
  if (key === "fold") return pen.fold(9, [], around(middle, 13, 9));
  if (key === "badge") return pen.badge("n", around(middle, 9, 8), 12);
  if (key === "weight") {
    new Pen(ctx, theme, 6).vertex({ x: 8, y: middle.y });
    return pen.text("5", { x: 21, y: middle.y }, 14, theme.colours.soft);
  }
  if (role?.layer === "halo") pen.around(middle, role);
  pen.vertex(middle, role?.layer === "fill" ? role : null, {
    inserted: key === "inserted",
    faded: key === "faded",
  });
  if (role?.layer === "ring") pen.around(middle, role);
  if (role?.tag) pen.text(role.tag, middle, 11, role.ink);
  if (key === "inserted") new Pen(ctx, theme, 12).mark("plus", { x: middle.x + 4, y: middle.y + 4.5 });
}
