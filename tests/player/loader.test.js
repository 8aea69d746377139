import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import send from "../../pvcviz/player/loader.js";

const site = mkdtempSync(join(tmpdir(), "loader-"));
const bridge = join(site, "component", "files", "bridge.js");
mkdirSync(join(bridge, ".."), { recursive: true });
writeFileSync(join(site, "package.json"), '{"type": "module"}');
writeFileSync(
  bridge,
  `export const receive = (parent, data) => parent.hear(data.name);
   export const release = (parent) => parent.hear("released");`,
);
globalThis.document = { baseURI: `${pathToFileURL(site)}/` };
after(() => rmSync(site, { recursive: true }));

test("messages arrive in order, and one that Streamlit takes back neither shows nor ends the player", async () => {
  const heard = [];
  const parentElement = { isConnected: true, hear: (name) => heard.push(name), append: assert.fail };
  const message = (name, folder) => send({ parentElement, data: { name, folder } });

  message("first", "files");
  // Two imports of one file may finish in either order, so there is no second one to go wrong.
  const unmount = message("second", "nowhere");
  await message("overtaken", "nowhere")();
  assert.deepEqual(heard, ["first", "second"]);

  parentElement.isConnected = false;
  await unmount();
  assert.deepEqual(heard, ["first", "second", "released"]);
});
