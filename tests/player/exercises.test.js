import assert from "node:assert/strict";
import { test } from "node:test";

import { Attempt } from "../../pvcviz/player/attempt.js";
import { Weights } from "../../pvcviz/player/decimals.js";
import { ending, feedbackOn, secondLine } from "../../pvcviz/player/feedback.js";
import { findPath } from "../../pvcviz/player/paths.js";
import { plain } from "../../pvcviz/player/rich.js";

const range = (n) => [...Array(n).keys()];
const graphOf = (n, edges) =>
  range(n).map((v) => edges.filter((edge) => edge.includes(v)).map(([a, b]) => (a === v ? b : a)));
const line = (n) => range(n - 1).map((v) => [v, v + 1]);

function allPaths(graph, k) {
  if (k === 1) return graph.map((_, v) => [v]);
  return allPaths(graph, k - 1).flatMap((path) =>
    graph[path.at(-1)].filter((v) => !path.includes(v)).map((v) => [...path, v]),
  );
}

function attemptAt(graph, given, ...picks) {
  const weights = graph.map(() => "1");
  const usual = { k: 3, weights, start: [], through: [], proven: true, members: [] };
  const attempt = new Attempt({ ...usual, ...given }, graph, given.absent ?? []);
  for (const v of picks) attempt.toggle(v);
  return attempt;
}

function said(attempt) {
  const { heading, words } = feedbackOn(attempt, (v) => ["name", "abcdefgh"[v], v]);
  return [heading, plain(words), plain(secondLine(attempt, ["RESULT."]))].join(" ").trim();
}

test("an attempt goes on from what was saved, and leaves out what is damaged", () => {
  const fresh = (...picks) => attemptAt(graphOf(5, line(5)), { answer: [2], absent: [4] }, ...picks);
  const [before, after] = [fresh(1, 3), fresh()];
  before.check();
  after.resume(JSON.parse(JSON.stringify(before.saved)));
  assert.equal(said(after), said(before));
  for (const damaged of [null, 7, { picks: 1 }]) after.resume(damaged);
  assert.equal(said(after), said(before));
  after.resume({ picks: [0, 4, 99, "x"], built: [3] });
  assert.deepEqual([[...after.picks], [...after.built], after.right], [[0], [], false]);
});

test("the search finds a path exactly where a list of all paths has one", () => {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const outcomes = { found: 0, none: 0 };
  for (const trial of range(3000)) {
    const [n, k, density] = [3 + (trial % 7), 2 + (trial % 6), 0.15 + 0.4 * random()];
    const pairs = range(n).flatMap((v) => range(v).map((u) => [u, v]));
    const graph = graphOf(n, pairs.filter(() => random() < density));
    const blocked = new Set(range(n).filter(() => random() < 0.15));
    const roots = range(n).filter(() => trial % 5 === 0 || random() < 0.3);
    const missed = allPaths(graph, k)
      .filter((path) => path.some((v) => roots.includes(v)) && !path.some((v) => blocked.has(v)))
      .map(String);
    const path = findPath(graph, k, roots, blocked);
    assert.ok(missed.length ? missed.includes(String(path)) : path === "none", `trial ${trial}`);
    outcomes[missed.length ? "found" : "none"]++;
  }
  assert.ok(outcomes.found > 500 && outcomes.none > 500);
});

test("a hopeless search gives up, and its set is called neither right nor wrong", () => {
  const graph = graphOf(40, range(5).flatMap((u) => range(35).map((v) => [u, 5 + v])));
  const attempt = attemptAt(graph, { k: 12, answer: [39] }, 38);
  attempt.check();
  assert.match(said(attempt), /^Undecided\./);
  assert.equal(attempt.checked, false);
  attempt.toggle(39);
  assert.equal(attempt.right, true);
});

test("weights add up exactly", () => {
  const weights = new Weights(["0.1", "0.2", "0.3", "1000000", "0.000000000001", "1".padEnd(31, "0")]);
  assert.equal(weights.of([0, 1]), weights.of([2]));
  assert.deepEqual(
    [[], [0, 1], [3], [3, 4], [5]].map((set) => weights.text(weights.of(set))),
    ["0", "0.3", "1000000", "1000000.000000000001", "about 1e+30"],
  );
});

test("the result waits for a checked cover, and then follows each click", () => {
  const attempt = attemptAt(graphOf(6, line(6)), { answer: [2], absent: [5] }, 0, 1, 5);
  attempt.check();
  assert.equal(said(attempt), "Not yet. The 3-path c–d–e has no picked vertex.");
  attempt.toggle(2);
  assert.doesNotMatch(said(attempt), /RESULT|optimum/);
  attempt.check();
  assert.equal(
    said(attempt),
    "Too heavy. Your cover weighs 3, which is 2 more than the optimum. It can do without a. RESULT.",
  );
  for (const v of [0, 1]) attempt.toggle(v);
  assert.equal(said(attempt), "Optimal. Your cover weighs 1, and none is lighter. RESULT.");
  attempt.restart();
  assert.deepEqual([attempt.picks.size, attempt.checked], [0, false]);
});

test("a cover that is too heavy shows its spare vertex, and only the lightest ends the exercise", () => {
  const [first, last] = [0, 1].map(() => attemptAt(graphOf(5, line(5)), { answer: [2] }, 0, 2));
  const ends = () => [first, last].map((attempt) => plain(ending(attempt, [first, last])));
  last.check();
  assert.deepEqual([feedbackOn(last, String).spare, last.over, ...ends()], [[0], false, "", ""]);
  last.toggle(0);
  assert.deepEqual(ends(), ["", "That was the last exercise: you solved 1 of 2."]);
  first.shown = true;
  assert.deepEqual([first.over, first.solved], [true, false]);
  first.toggle(0);
  assert.deepEqual(ends(), Array(2).fill("All 2 exercises are solved."));
});

test("an answer that is not proven is never the optimum, and can be beaten", () => {
  const verdicts = [[2], [1, 3], [1, 2, 3]].map((picks) => {
    const attempt = attemptAt(graphOf(5, line(5)), { answer: [1, 3], proven: false }, ...picks);
    attempt.check();
    return said(attempt).match(/(less than|the same as|more than) the best found/)[1];
  });
  assert.deepEqual(verdicts, ["less than", "the same as", "more than"]);
});

test("a set is told its members, whether or not the family is listed", () => {
  const given = { through: [0], answer: [0] };
  const listed = attemptAt(graphOf(6, line(6)), { ...given, members: [[0], [1], [2]] }, 1);
  listed.check();
  assert.match(said(listed), /is the member F2\s=\s\{b\}\. RESULT\. You have built 1:/);
  listed.toggle(2);
  assert.match(said(listed), /holds the members F2\s=\s\{b\}, F3\s=\s\{c\}\. .* built 1:/);
  for (const v of [1, 2, 0]) listed.toggle(v);
  assert.match(said(listed), /built them all/);

  const unlisted = attemptAt(graphOf(6, line(6)), given, 2, 4);
  unlisted.check();
  assert.equal(said(unlisted), "Right. Your set holds the member {c}. RESULT.");
});

test("a right set that holds no member is shown the path that is why", () => {
  const graph = graphOf(6, [...line(5), [2, 5]]);
  const attempt = attemptAt(graph, { k: 5, through: [5], answer: [5], members: [[5], [2]] });
  attempt.check();
  assert.match(said(attempt), /^Right\. Yet it holds no member: .* (a–b–c–d–e|e–d–c–b–a)/);
});
