import assert from "node:assert/strict";
import { test } from "node:test";

import { shortcutOf } from "../../pvcviz/player/keyboard.js";
import { chooses } from "../../pvcviz/player/reach.js";
import { stepOf } from "../../pvcviz/player/swipe.js";

const meanings = (presses) => presses.map(([key, code]) => shortcutOf({ key, code })).join(" ");

test("a key of another script means what a US keyboard has in its place", () => {
  const presses = [
    ["Ф", "KeyA"],
    ["π", "KeyP"],
    [";", "KeyQ"],
    ["/", "KeyQ"],
    ["لا", "KeyB"],
    ["Process", "KeyT"],
    ["۲", "Digit2"],
  ];
  assert.equal(meanings(presses), "a p q q b t 2");
});

test("a Latin layout keeps its own letters and signs, wherever they are", () => {
  const presses = [
    ["A", "KeyQ"],
    ["z", "KeyY"],
    ["?", "KeyM"],
    [".", "KeyE"],
    ["é", "Digit2"],
    ["/", "Digit7"],
    ["ArrowLeft", "Numpad4"],
  ];
  assert.equal(meanings(presses), "a z ? . é / ArrowLeft");
  assert.equal(shortcutOf({}), "");
});

test("Enter makes a choice, and Space does unless it is typed", () => {
  assert.ok(chooses("Enter", true) && chooses(" ", false));
  assert.ok(!chooses(" ", true) && !chooses("Tab", false) && !chooses("4", true));
});

test("only a long and level stroke steps", () => {
  assert.deepEqual([stepOf(-80, 20), stepOf(80, -20)], [1, -1]);
  assert.deepEqual([stepOf(-20, 0), stepOf(-80, 70), stepOf(0, -200)], [0, 0, 0]);
});
