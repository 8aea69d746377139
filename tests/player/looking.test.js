import assert from "node:assert/strict";
import { test } from "node:test";

import { Bends, pieces } from "../../pvcviz/player/bends.js";
import { Focus } from "../../pvcviz/player/focus.js";
import { Framing } from "../../pvcviz/player/framing.js";
import { distanceToSegment } from "../../pvcviz/player/geometry.js";
import { matching } from "../../pvcviz/player/matching.js";
import { closedUp, cut } from "../../pvcviz/player/part.js";

const RULES = { bend_within: 1.2, bend_clear: 1.7, bend_step: 0.5, bend_tries: 14 };
const at = (x, y = 0) => ({ x, y });
const idsOf = ({ vertices }) => vertices.map(({ id }) => id).join("");

/** The path a–b–c–…, along a line. */
function path(letters) {
  const ids = [...letters];
  const vertices = ids.map((id, i) => ({ id, name: id, ...at(100 * i) }));
  return { vertices, edges: ids.slice(1).map((id, i) => [ids[i], id]), layout: "line" };
}

function focus(more = {}, memory = new Map()) {
  const scene = path("abcdef");
  const homes = [0, 1, 2].map((i) => [i, 0, 50 * i, i + 1]);
  const near = { homes, spare: [], depth: 2, gap: 50 };
  const story = { scene, ids: [..."abcdef"], near, roams: false, frames: [], columns: null };
  return new Focus({ ...story, ...more }, memory);
}

test("an edge bends only where it must, the same both ways, and clears what it passes", () => {
  const points = [at(0), at(100, 5), at(200, -5), at(300)];
  const bends = new Bends(points, 20, RULES);
  assert.equal(bends.via(points[0], points[1]), null);
  const via = bends.via(points[0], points[3]);
  assert.deepEqual(bends.via(points[3], points[0]), via);
  for (const ends of pieces(points[0], via, points[3]))
    for (const point of points.slice(1, 3)) assert.ok(distanceToSegment(point, ...ends) > 24);
});

test("an edge bends to the side that has room", () => {
  const points = [at(0), at(200), at(100), at(100, -45), at(100, -90)];
  assert.ok(new Bends(points, 20, RULES).via(points[0], points[1]).y > 0);
});

test("a part counts the neighbours that it leaves out, and those that the scene did", () => {
  const scene = { ...path("abcd"), beyond: new Map([["c", 7]]) };
  const part = cut(scene, new Map([..."bc"].map((id) => [id, at(1, 2)])));
  assert.deepEqual(part.edges, [["b", "c"]]);
  assert.deepEqual(Object.fromEntries(part.beyond), { b: 1, c: 8 });
  assert.deepEqual(part.folded.get("c"), ["d"]);
});

test("a guest joins a column without moving the others", () => {
  const columns = new Map(Object.entries({ a: at(0), b: at(900, 500), c: at(900, -500) }));
  const [alone, joined] = [[], ["c"]].map((guests) => closedUp(columns, ["a", "b"], guests));
  assert.deepEqual(joined.get("b"), alone.get("b"));
  assert.ok(joined.get("c").y > joined.get("b").y);
});

test("a step shows the part, its guests, and whatever it names at any depth", () => {
  const seen = focus();
  const shown = (frame) => idsOf(seen.sight(frame, { columns: false }).scene);
  assert.equal(shown({}), "ab");
  assert.equal(shown({ named: [5], seats: [[5, 80, 0]] }), "abf");
  seen.scope = 1;
  assert.equal(shown({ named: [1] }), "ab");
  assert.equal(shown({}), "a");
});

test("a step far away, or a question with an answer there, is followed on the whole graph", () => {
  const ids = [..."abcdef", ...Array.from({ length: 400 }, (_, i) => `v${i}`)];
  const far = focus({ roams: true, ids }).sight({ named: [4], touched: [4] }, { columns: false });
  assert.deepEqual([idsOf(far.scene), far.followed[0], far.wanted], ["abcdef", "e", ["e"]]);
  assert.equal(idsOf(focus().sight({}, { columns: false, asked: [1, 3] }).scene), "abcdef");
});

test("the chosen scope holds for the next story on that layout alone", () => {
  const memory = new Map();
  focus({}, memory).scope = "whole";
  assert.equal(focus({}, memory).scope, "whole");
  assert.equal(focus({ scene: { ...path("abcdef"), layout: "other" } }, memory).scope, 2);
});

test("a camera that follows stays put until a step leaves its sight", () => {
  const scene = { vertices: Array.from({ length: 200 }, (_, i) => at(100 * i, i % 2 * 3000)) };
  const [framing, size] = [new Framing(), { width: 600, height: 400 }];
  const moves = [50, 52, 48, 150].map((i) => framing.follow(scene, [scene.vertices[i]], size));
  assert.deepEqual(moves, [true, false, false, true]);
  const [from, to] = framing.subject(scene);
  assert.ok(from.x < 15_000 && 15_000 < to.x && to.x - from.x < 5_000);
});

test("a part of a name finds it in any case and without accents, the whole name first", () => {
  const vertices = ["Thénardier", "MmeThenardier", "170", "17", "217"].map((name) => ({
    id: name,
    name,
  }));
  const found = (typed) => matching(vertices, typed).map(({ name }) => name);
  assert.deepEqual(found("THEN"), ["Thénardier", "MmeThenardier"]);
  assert.deepEqual(found(" 17 "), ["17", "170", "217"]);
  assert.deepEqual(found(""), []);
});
