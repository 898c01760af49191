// How edits reach the worker, and what comes of slow work and of failures.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as turn } from "node:timers/promises";
import { Session } from "../../www/session/session.js";
import { PuppetEngine, fault } from "./support.js";

/** A session that shows n = 1, and is working on a first command. */
async function busySession(t) {
  t.mock.timers.enable({ apis: ["setTimeout"] });
  const engine = new PuppetEngine();
  const accepted = [];
  const session = new Session(engine, (outcome) => outcome?.author && accepted.push(outcome.gesture));
  session.setViewport({ width: 600, height: 400, ratio: 1 });
  await engine.reply({ n: "1" });
  session.command("first");
  return { engine, session, accepted };
}

test("commands and changes that wait arrive whole and in order", async (t) => {
  const { engine, session } = await busySession(t);
  session.command("second");
  session.command("third");
  session.change({ axis: "log" });
  session.change({ grid: "1" }, "", ["then"]);
  session.change({ grid: "0" });
  session.command("fourth");
  assert.deepEqual([session.wanted("grid"), session.wanted("n")], ["0", "1"]);
  await engine.reply({ n: "2" });
  assert.deepEqual(engine.edits, ["second", "third", "axis=log", "grid=1", "then", "grid=0", "fourth"]);
  assert.deepEqual(engine.requests.at(-1).params, [["n", "2"]]);
});

test("a drag sends only its newest position", async (t) => {
  const { engine, session } = await busySession(t);
  session.command("wheel", "move");
  for (const place of ["near", "far"]) session.change({ from: "5" }, "move", [place]);
  await engine.reply();
  assert.deepEqual(engine.edits, ["wheel", "from=5", "far"]);
});

test("a command ends slow work, and what that work was for is sent again", async (t) => {
  const { engine, session } = await busySession(t);
  t.mock.timers.tick(10_000);
  assert.equal(engine.stops, 0);
  session.command("second");
  assert.deepEqual([engine.stops, engine.edits], [1, ["first", "second"]]);
  await engine.reply({ n: "3" });
  assert.deepEqual([session.isBusy, session.values.n], [false, "3"]);
});

test("quick work is not ended, and steady input cannot starve slow work", async (t) => {
  const { engine, session } = await busySession(t);
  const typeFor = (milliseconds) => {
    for (let passed = 0; passed < milliseconds; passed += 50) {
      session.command("more");
      t.mock.timers.tick(50);
    }
  };
  typeFor(200);
  assert.equal(engine.stops, 0);
  typeFor(50 + 500 + 950);
  assert.equal(engine.stops, 2);
});

test("a change that leaves no picture is dropped, with its error", async (t) => {
  const { engine, session, accepted } = await busySession(t);
  await engine.reply({ n: "2" });
  session.change({ length: "3/2" });
  await engine.reply({ length: "3/2" }, { rejected: true, problems: [fault("length")] });
  assert.deepEqual([session.values, session.problems, accepted], [{ n: "2" }, [fault("length")], [""]]);
  assert.equal(session.isBusy, false);
});

test("an action that fails is no change", async (t) => {
  const { engine, accepted } = await busySession(t);
  await engine.reply({ n: "1" }, { problems: [fault(null)] });
  assert.deepEqual(accepted, []);
});

test("a link replaces what is on its way, Cancel drops it, and a figure out of sight keeps it", async (t) => {
  const { engine, session } = await busySession(t);
  session.suspend();
  session.setViewport({ width: 600, height: 400, ratio: 1 });
  assert.deepEqual([engine.requests.length, engine.edits], [3, ["first"]]);
  session.command("second");
  session.open("xi=pi");
  t.mock.timers.tick(250);
  assert.deepEqual([engine.requests.at(-1).link, engine.requests.at(-1).params, engine.edits], ["xi=pi", [], []]);
  session.cancel();
  await turn();
  assert.deepEqual([session.isBusy, session.values], [false, { n: "1" }]);
});

test("a worker that dies is replaced once, and a second death is reported", async (t) => {
  const { engine, session } = await busySession(t);
  await engine.die();
  assert.deepEqual([engine.requests.length, engine.edits, session.problems], [3, ["first"], []]);
  await engine.die();
  assert.deepEqual([engine.requests.length, session.isBusy, session.values], [3, false, { n: "1" }]);
  assert.match(session.problems[0].message, /could not be computed. It died/);
});
