// @ts-check
// What an attempt is told after a click: a sentence, and what to mark on the graph.

import { byTouch } from "./touch.js";

/**
 * @typedef {import("./attempt.js").Attempt} Attempt
 * @typedef {import("./rich.js").Rich} Rich
 * @typedef {(vertex: number) => import("./rich.js").Run} Namer
 * @typedef {{tone: "open" | "right", heading: string, words: Rich, path?: number[],
 *   member?: number[], spare?: number[]}} Feedback
 */

const [MOST_MEMBERS, MOST_NAMES] = [2, 6];
const HOW = "Click a vertex to pick it, and again to drop it. Keys: Tab to the graph, ↑\u00a0↓, Enter.";
const HOW_BY_TOUCH = "Tap a vertex to pick it, and again to drop it. Pinch to zoom.";

/** @param {Rich[]} parts @param {string} separator @returns {Rich} */
const joined = (parts, separator) => parts.flatMap((part, i) => (i ? [separator, ...part] : part));

/** @param {number[]} vertices @param {Namer} name @param {string} separator */
const names = (vertices, name, separator) => joined(vertices.map((v) => [name(v)]), separator);

/**
 * The line under the verdict: how to pick, and later the result, once it is earned or asked for.
 * @param {Attempt} attempt @param {Rich} result @returns {Rich}
 */
export function secondLine({ begun, shown, judged, built, exercise }, result) {
  if (!begun) return [byTouch() ? HOW_BY_TOUCH : HOW];
  if (shown) return ["An answer glows on the graph. ", ...result];
  if (!judged) return [];
  if (exercise.members.length < 2) return result;
  if (built.size === exercise.members.length) return [...result, " You have built them all."];
  if (!built.size) return [...result, " To build one exactly, pick its vertices and no others."];
  return [...result, ` You have built ${built.size}: change your set to find more.`];
}

/** What ends the exercises, once `attempt` is over. @param {Attempt} attempt @param {Attempt[]} all @returns {Rich} */
export function ending(attempt, all) {
  const solved = all.filter((each) => each.solved).length;
  if (all.length < 2 || !attempt.over) return [];
  if (solved === all.length) return [["strong", `All ${solved} exercises are solved.`]];
  return attempt === all.at(-1) ? [`That was the last exercise: you solved ${solved} of ${all.length}.`] : [];
}

/** @param {Attempt} attempt @param {Namer} name @returns {Feedback} */
export function feedbackOn(attempt, name) {
  const { missed, exercise } = attempt;
  const paths = `${exercise.k}-path`;
  if (missed === "unknown") {
    const words = [`There are too many paths to try, and a ${paths} may be left. Pick another vertex.`];
    return { tone: "open", heading: "Undecided.", words };
  }
  if (missed !== "none") {
    const words = [`The ${paths} `, ...names(missed, name, "–"), " has no picked vertex."];
    return { tone: "open", heading: attempt.begun ? "Not yet." : "", words, path: missed };
  }
  if (attempt.checked) return exercise.through.length ? onMembers(attempt, name) : onWeight(attempt, name);
  const [heading, words] = exercise.through.length
    ? ["That works.", `It meets every ${paths} through the insertion. Check which members it holds.`]
    : ["A cover.", `It meets every ${paths}. Is there a lighter one? Check when you think not.`];
  return { tone: "right", heading, words: [words] };
}

/** @param {Attempt} attempt @param {Namer} name @returns {Feedback} */
function onWeight(attempt, name) {
  const { excess, weights, exercise } = attempt;
  const yours = `Your cover weighs ${weights.text(weights.of(attempt.picks))}`;
  const best = exercise.proven ? "the optimum" : "the best found";
  if (excess > 0n) {
    const spare = attempt.spare();
    const hint = spare === undefined ? [" Try other vertices."] : [" It can do without ", name(spare), "."];
    const words = [`${yours}, which is ${weights.text(excess)} more than ${best}.`, ...hint];
    return { tone: "open", heading: "Too heavy.", words, spare: spare === undefined ? [] : [spare] };
  }
  if (exercise.proven)
    return { tone: "right", heading: "Optimal.", words: [`${yours}, and none is lighter.`] };
  const words = [`${yours}, ${excess < 0n ? "less than" : "the same as"} ${best}.`];
  return { tone: "right", heading: "Well done.", words };
}

/** @param {Attempt} attempt @param {Namer} name @returns {Feedback} */
function onMembers(attempt, name) {
  const { members, stray } = attempt.held();
  const verdict = /** @type {const} */ ({ tone: "right", heading: "Right." });
  if (stray === "unknown")
    return { ...verdict, words: ["There are too many paths to tell which members it holds."] };
  if (stray !== "none") {
    const why = `Yet it holds no member: a member also meets the ${attempt.exercise.k}-path `;
    const words = [why, ...names(stray, name, "–"), ", or cuts it off from the insertion."];
    return { ...verdict, words, path: stray };
  }
  const largest = members.toSorted((a, b) => b.vertices.length - a.vertices.length);
  const spelled = largest.slice(0, MOST_MEMBERS).map(({ number, vertices }) => {
    const more = vertices.length > MOST_NAMES ? ", …" : "";
    const set = ["{", ...names(vertices.slice(0, MOST_NAMES), name, ", "), `${more}}`];
    /** @type {Rich} */
    const label = number ? ["F", ["sub", String(number)], "\u00a0=\u00a0"] : [];
    return [...label, ...(vertices.length ? set : ["∅"])];
  });
  const member = largest[0].vertices;
  const itself = member.length === attempt.picks.size;
  const rest = itself ? spelled.slice(1) : spelled;
  const more = members.length > MOST_MEMBERS ? ` and ${members.length - MOST_MEMBERS} more` : "";
  const holds = [`holds the member${rest.length > 1 ? "s" : ""} `, ...joined(rest, ", "), more];
  const is = ["is the member ", ...spelled[0], ...(rest.length ? [", and ", ...holds] : [])];
  return { ...verdict, words: ["Your set ", ...(itself ? is : holds), "."], member };
}
