import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { Places } from "../../pvcviz/player/keeping/places.js";
import { nameOf, Shelf } from "../../pvcviz/player/keeping/shelf.js";
import { Store } from "../../pvcviz/player/keeping/store.js";
import { HEIGHT, outline, unpacked, WIDTH } from "../../pvcviz/player/keeping/thumbnail.js";
import { Queue } from "../../pvcviz/player/queue.js";

/** A browser's storage that holds `room` characters. */
class Storage {
  items = new Map();

  constructor(room = Infinity) {
    this.room = room;
  }

  get length() {
    return this.items.size;
  }

  key = (index) => [...this.items.keys()][index];
  getItem = (key) => this.items.get(key) ?? null;
  removeItem = (key) => void this.items.delete(key);

  setItem(key, text) {
    const after = new Map(this.items).set(key, text);
    if ([...after].flat().join("").length > this.room) throw new Error("full");
    this.items = after;
  }
}

function tabOn(local, session = new Storage()) {
  const storages = [() => local, () => session];
  const browser = new Store("pvcviz.", storages);
  return { browser, storages, shelf: new Shelf(browser, new Store("pvcviz.tab.", [storages[1]])) };
}

const work = (line, packed, own = true) => ({ line, packed, own, title: "G" });
const held = (shelf) => Object.fromEntries(shelf.list().map((e) => [nameOf(e), e.packed]));

test("edits go to one entry, and another graph gets another", () => {
  const { shelf } = tabOn(new Storage());
  for (const state of [work("a", "a1"), work("a", "a2"), work("b", "b1"), work("a", "a3")])
    shelf.save(state);
  assert.deepEqual(held(shelf), { G: "a3", "G 2": "b1" });
});

test("a sample has an entry only while it is changed", () => {
  const { shelf } = tabOn(new Storage());
  const after = (state) => (shelf.save(state), held(shelf));
  assert.deepEqual(after(work("a", "sample", false)), {});
  assert.deepEqual(after(work("a", "changed")), { G: "changed" });
  assert.deepEqual(after(work("a", "sample", false)), {});
  assert.deepEqual(after(work("a", "changed")), { G: "changed" });
});

test("a file that is opened twice is kept once, and its edit leaves the first alone", () => {
  const { shelf } = tabOn(new Storage());
  for (const line of "ab") shelf.save(work(line, "file"));
  assert.deepEqual(held(shelf), { G: "file" });
  shelf.save(work("b", "edited"));
  assert.deepEqual(held(shelf), { G: "file", "G 2": "edited" });
});

test("a tab neither overwrites nor removes what another has changed", () => {
  const local = new Storage();
  const [one, two, three] = [1, 2, 3].map(() => tabOn(local).shelf);
  one.save(work("a", "first"));
  const [b, c] = [two, three].map((shelf) => shelf.open(one.list()[0].id));
  two.save(work(b.line, "second"));
  three.save(work(c.line, "first"));
  one.save(work("a", "sample", false));
  assert.deepEqual(held(one), { G: "second" });
  three.save(work(c.line, "third"));
  assert.deepEqual(held(one), { G: "second", "G 2": "third" });
});

test("a name outlasts edits, and a deleted graph stays away until it is edited", () => {
  const { shelf } = tabOn(new Storage());
  shelf.save(work("a", "a1"));
  const [{ id }] = shelf.list();
  assert.match(shelf.rename(id, "  "), /needs a name/);
  assert.equal(shelf.rename(id, " Mine "), "");
  shelf.save(work("a", "a2"));
  assert.deepEqual(held(shelf), { Mine: "a2" });
  shelf.remove(id);
  shelf.save(work("a", "a2"));
  assert.deepEqual(held(shelf), {});
  shelf.save(work("a", "a3"));
  assert.deepEqual(held(shelf), { G: "a3" });
});

test("an edit that does not fit leaves the stored state, and is stored once there is room", () => {
  const local = new Storage(500);
  const { shelf, browser } = tabOn(local);
  const [large, grown] = ["x".repeat(200), "y".repeat(200)];
  for (const state of [work("a", large), work("b", "small"), work("b", grown)]) shelf.save(state);
  assert.deepEqual(held(shelf), { G: large, "G 2": grown });
  assert.deepEqual(held(tabOn(local).shelf), { G: large, "G 2": "small" });
  assert.deepEqual([browser.refused("graph.").length, browser.blocked], [1, false]);
  shelf.remove(shelf.list().find(({ lasts }) => lasts).id);
  assert.deepEqual(held(tabOn(local).shelf), { "G 2": grown });
  assert.deepEqual(browser.refused("graph."), []);
});

test("without any storage the page's memory holds the graphs", () => {
  const { shelf, browser } = tabOn(null, null);
  for (const packed of ["a1", "a2"]) shelf.save(work("a", packed));
  assert.deepEqual([held(shelf), browser.blocked], [{ G: "a2" }, true]);
});

test("both copies of an earlier release become entries, and the tab's own opens", () => {
  const [local, session] = [new Storage(), new Storage()];
  local.setItem("pvcviz.work", "edited last");
  session.setItem("pvcviz.work", "this tab's");
  const { shelf, storages } = tabOn(local, session);
  assert.equal(shelf.open(shelf.adopt(storages)).packed, "this tab's");
  assert.equal(shelf.adopt(storages), null);
  const kept = tabOn(local).shelf.list();
  assert.deepEqual(kept.map(({ packed }) => packed).sort(), ["edited last", "this tab's"]);
});

for (const room of [1020, 1500])
  test(`an earlier release's work is never lost in a store of ${room} characters`, () => {
    const [local, packed] = [new Storage(room), "x".repeat(1000)];
    local.setItem("pvcviz.work", packed);
    for (const { shelf, storages } of [tabOn(local), tabOn(local)]) {
      shelf.adopt(storages);
      assert.deepEqual(Object.values(held(shelf)), [packed]);
    }
  });

test("a thumbnail shows every vertex and edge, inside its frame", async () => {
  const read = (name) => readFileSync(new URL(`../scenario/${name}`, import.meta.url), "utf8");
  const file = await unpacked(read("version-1.link").trim());
  assert.equal(file.graph.title, JSON.parse(read("version-1.json")).graph.title);
  const { old, inserted, edges } = outline(file);
  const points = [...(old + inserted).matchAll(/M(\S+) (\S+?)h/g)];
  assert.equal(points.length, file.nodes.length);
  assert.equal(edges.split("L").length - 1, file.edges.length);
  assert.ok(points.every(([, x, y]) => x > 0 && x < WIDTH && y > 0 && y < HEIGHT));
  assert.match(outline({ graph: { k: 3 }, nodes: [], edges: [] }).facts, /^0 vertices, 0 edges/);
  await assert.rejects(unpacked("eJ-broken"));
});

test("a shorter telling does not cost the longer one its step, and a jump is made once", () => {
  const places = new Places(new Store("", [() => null]));
  const [resume, jump] = [null, 5].map((target) => ({ topic: "t", jump: `${target}`, target }));
  places.note(resume, 40, 50);
  places.note(resume, 19, 19);
  assert.equal(places.opening(resume).step, 40);
  assert.equal(places.opening({ ...resume, topic: "other" }).step, 0);
  assert.equal(places.opening(jump).step, 5);
  places.note(jump, 6, 19);
  assert.equal(places.opening(jump).step, 6);
});

test("events wait for their receipt, and are dropped with the work that they were for", () => {
  const posts = [];
  const queue = new Queue((message) => posts.push(message));
  queue.settle({ session: "s", applied: {} });
  for (const event of "abc") queue.send(event);
  queue.settle({ session: "s", applied: { [posts[0].sender]: 1, other: 3 } });
  assert.deepEqual(queue.pending, ["b", "c"]);
  queue.settle({ session: "another", applied: {} });
  assert.deepEqual(queue.pending, []);
});
