import assert from "node:assert/strict";
import { test } from "node:test";

import { Branches } from "../../pvcviz/player/branches.js";

/** A tree from each call's parent. Call i begins at step 10·i. */
const grown = (parents) => new Branches(parents.map((parent, i) => [i, parent, 10 * i, false]));
const open = (branches) =>
  branches.calls.filter((call) => call.held && branches.isOpen(call)).map((call) => call.label);
const TWO_BRANCHES = [null, 0, 1, 2, 0, 4];

test("a branch is open while it runs, and counts all that lies below it", () => {
  const branches = grown(TWO_BRANCHES);
  branches.moveTo(30, 4);
  assert.deepEqual(open(branches), [0, 1, 2]);
  branches.moveTo(50, 3);
  assert.deepEqual(open(branches), [0, 4]);
  assert.deepEqual(
    branches.calls.map((call) => call.held),
    [5, 2, 1, 0, 1, 0],
  );
});

test("after a return the caller is current, and after the search nothing is", () => {
  const branches = grown(TWO_BRANCHES);
  assert.equal(branches.moveTo(35, 2), true);
  assert.equal(branches.current.label, 1);
  assert.equal(branches.moveTo(36, 2), false);
  branches.moveTo(99, 0);
  assert.equal(branches.current, null);
  assert.deepEqual(open(branches), [0]);
});

test("an opened branch stays open, and a folded one opens when the work moves in it", () => {
  const branches = grown(TWO_BRANCHES);
  branches.moveTo(40, 2);
  branches.toggle(branches.calls[1]);
  branches.toggle(branches.calls[4]);
  assert.deepEqual(open(branches), [0, 1]);
  branches.moveTo(50, 3);
  assert.deepEqual(open(branches), [0, 1, 4]);
});

test("of many siblings a few are shown, the current among them, and the rest are counted", () => {
  const branches = grown([null, ...Array(500).fill(0)]);
  const [root, ...children] = branches.calls;
  for (const child of children) {
    branches.moveTo(child.step, 2);
    const { earlier, shown, later } = branches.rowOf(root);
    assert.ok(shown.includes(child) && shown.length < 10);
    assert.deepEqual(shown, children.slice(earlier, children.length - later));
    assert.ok(earlier !== 1 && later !== 1);
  }
  branches.showAllOf(root);
  assert.equal(branches.rowOf(root).shown.length, 500);
});
