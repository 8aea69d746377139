import assert from "node:assert/strict";
import { test } from "node:test";

import { Course } from "../../pvcviz/player/course.js";
import { mistakesOf } from "../../pvcviz/player/mistakes.js";

test("a view's results wait only while questions are on, until its last step", () => {
  const course = new Course();
  course.finish("bfs");
  assert.equal(course.withholds("bfs"), false);
  course.asking = true;
  assert.equal(course.withholds("bfs"), true);
  course.finish("bfs");
  assert.deepEqual([course.withholds("bfs"), course.withholds("compare")], [false, true]);
});

test("what was earned outlasts a reload, but not a change of problem", () => {
  const first = new Course({ asking: true, subject: "one" });
  first.finish("compare");
  const course = new Course(JSON.parse(JSON.stringify(first.saved)));
  course.study("one");
  assert.equal(course.withholds("compare"), false);
  course.study("another");
  assert.equal(course.withholds("compare"), true);
});

test("each wrong vertex is traced back, and a right one is not", () => {
  const links = ["ap", "aq", "ps", "st"].map((pair) => [...pair]);
  const { missed, surplus, edges } = mistakesOf(["p", "t", "z"], ["p", "q"], links);
  assert.deepEqual([missed, surplus], [["q"], ["t", "z"]]);
  assert.deepEqual(edges.map((edge) => edge.join("")).sort(), ["ap", "aq", "ps", "st"]);
  assert.deepEqual(mistakesOf(["p"], ["p"], links).edges, []);
});
