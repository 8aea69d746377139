// @ts-check
// The way through the views and, while questions are on, through the exercises between them.

import { button } from "./dom.js";
import { rich } from "./rich.js";

/**
 * @typedef {[view: string, title: string, why: import("./rich.js").Rich]} Onward
 * @typedef {{label: string, go: () => void}} Link
 */

/**
 * @param {any} player see player.js @param {Onward} [onward]
 * @returns {Link | undefined} none if a lesson lacks that chapter
 */
function toView({ course, chapters }, [view, title] = ["", "", []]) {
  const tab = view && chapters.tabFor(view);
  if (view && course.go) return { label: `Next: ${title}`, go: () => course.go(view) };
  return tab ? { label: `Next: ${tab.textContent}`, go: () => tab.click() } : undefined;
}

/** @param {any} player @param {string} name @returns {Link | undefined} */
function toExercise({ course, chapters }, name) {
  const go = course.go ? () => course.go(name) : chapters.openerOf(name);
  return go && { label: `Try it: ${name}`, go };
}

/** From an exercise to the view that goes on from it. @param {any} player @param {string} name */
export const wayBack = (player, name) => toView(player, player.stage.theme.posed[name]);

/** @param {Link} link */
const linked = ({ label, go }) => button(label, go, { kind: "link" });

/** What stands under a frame that poses an exercise. @param {any} player @param {string} name */
export function offerOf(player, name) {
  const link = toExercise(player, name);
  return link ? [rich(player.stage.theme.posed[name][2]), " ", linked(link)] : [];
}

/** What stands under a story's last step. @param {any} player */
export function wayOn(player) {
  const { story, stage, course } = player;
  /** @type {{onward: Record<string, Onward>, posed: Record<string, Onward>}} */
  const { onward, posed } = stage.theme;
  const next = toView(player, onward[story.view]);
  const inserted = story.scene.vertices.some((/** @type {any} */ v) => v.inserted);
  if (!next || (course.go && !(story.view === "graph" ? story.ids.length : inserted))) return [];
  const [view, , why] = onward[story.view];
  const names = Object.keys(posed);
  if (view === "try" && names.every((name) => course.passed(name)))
    return ["That is the whole method, and you have been through every exercise."];
  const due = names.find((name) => posed[name][0] === view && course.withholds(name));
  const offer = due ? offerOf(player, due) : [];
  return [...(offer.length ? [...offer, " · "] : [rich(why), " "]), linked(next)];
}
