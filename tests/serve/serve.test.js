// The README's first command, as a newcomer runs it.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { heightOf, launch, serve, settled } from "../browser/support.js";

async function freePort() {
  const { origin, close } = await serve({});
  close();
  return new URL(origin).port;
}

test("./dev serve shows the walk", async (t) => {
  const port = await freePort();
  const dev = spawn("./dev", ["serve", "--port", port], { detached: true, stdio: ["ignore", "inherit", "inherit"] });
  const ended = once(dev, "exit");
  const stop = () => dev.exitCode ?? dev.signalCode ?? process.kill(-dev.pid);
  // It has a process group of its own, which Ctrl-C does not reach.
  process.once("SIGINT", stop);
  t.after(() => Promise.all([stop(), ended]));

  // Trunk listens once its first build has ended, whether or not that succeeded.
  const home = `http://127.0.0.1:${port}/`;
  let response;
  while (!(response = await fetch(home).catch(() => null))) {
    assert.equal(dev.exitCode ?? dev.signalCode, null, "./dev serve has ended");
    await pause(500);
  }
  assert.equal(response.status, 200);

  const browser = await launch();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${home}?xi=sqrt2&n=10^1000`);
  assert.deepEqual([await settled(page), await heightOf(page)], ["ready", "-10"]);
});
