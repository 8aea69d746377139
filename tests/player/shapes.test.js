import assert from "node:assert/strict";
import { test } from "node:test";

import { paintElement, pixels, placed } from "../../pvcviz/player/shapes.js";

const ELEMENT = { size: [1, 0, 0], width: [0, 1, 0], dashes: [], opacity: 1, at: [0, 0] };
const SPOT = { at: { x: 100, y: 50 }, radius: 10 };
const rounded = (outlines) =>
  outlines.map((points) => points.map(({ x, y }) => [Math.round(x), Math.round(y)]));

/** The calls that painting makes, each with the alpha and the colours then in force. */
function painted(element, spot, opacity) {
  const calls = [];
  const ctx = new Proxy(
    {},
    { get: (state, name) => state[name] ?? ((...args) => calls.push({ name, args, ...state })) },
  );
  paintElement(ctx, { plain: "grey", ink: "black" }, { ...ELEMENT, ...element }, spot, opacity);
  return { ctx, calls, call: (name) => calls.find((each) => each.name === name) };
}

test("a length follows the radius, but keeps its least", () => {
  assert.equal(pixels([1.5, 3, 1], 20), 30);
  assert.equal(pixels([1.5, 3, 1], 2), 5);
});

test("a body has its role's corners, and without any it is a disc", () => {
  const body = { ...ELEMENT, form: "body" };
  const corners = [[1, 0], [0, 1], [-1, 0]];
  assert.deepEqual(rounded(placed(body, { ...SPOT, role: { corners } }).outlines), [
    [[110, 50], [100, 60], [90, 50]],
  ]);
  assert.deepEqual(placed(body, SPOT), { centre: SPOT.at, size: 10, outlines: [] });
});

test("a cross stands around its own centre", () => {
  const cross = { ...ELEMENT, form: "cross", size: [0.5, 0, 0], at: [-1, 1] };
  assert.deepEqual(rounded(placed(cross, SPOT).outlines), [
    [[85, 60], [95, 60]],
    [[90, 55], [90, 65]],
  ]);
});

test("an arrow touches the rim where the edge arrives, also when that is bent", () => {
  const [arrow, from] = [{ ...ELEMENT, form: "arrow" }, { x: 0, y: 50 }];
  const tip = (spot) => rounded(placed(arrow, spot).outlines)[0][0];
  assert.deepEqual(tip({ ...SPOT, from }), [90, 50]);
  assert.deepEqual(tip({ ...SPOT, from, via: { x: 100, y: 0 } }), [100, 40]);
});

test("a colour is the palette's, the role's, or plain where there is no role", () => {
  const disc = { form: "disc", fill: "role", stroke: "ink" };
  const { call } = painted(disc, { ...SPOT, role: { colour: "red" } });
  assert.deepEqual([call("fill").fillStyle, call("stroke").strokeStyle], ["red", "black"]);
  assert.equal(painted(disc, SPOT).call("fill").fillStyle, "grey");
});

test("dashes and opacity do not outlast their element", () => {
  const line = { form: "line", stroke: "ink", dashes: [1, 0.5], opacity: 0.5 };
  const { ctx, calls, call } = painted(line, { ...SPOT, radius: 4, from: { x: 0, y: 0 } }, 0.5);
  const dashes = calls.filter(({ name }) => name === "setLineDash").map(({ args }) => args[0]);
  assert.deepEqual(dashes, [[10, 5], []]);
  assert.deepEqual([call("stroke").globalAlpha, ctx.globalAlpha], [0.25, 1]);
});

test("a bent edge is a curve", () => {
  const spot = { ...SPOT, from: { x: 100, y: 0 }, via: { x: 120, y: 25 } };
  const { call } = painted({ form: "line", stroke: "ink" }, spot);
  assert.deepEqual(call("quadraticCurveTo").args, [120, 25, 100, 50]);
});
