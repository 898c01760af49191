// The figure, a draft and a motion are kept apart. The reducer is pure, so these tests need no worker and no clock.
import assert from "node:assert/strict";
import { test } from "node:test";
import { reduce } from "../../www/session/reducer.js";
import { INITIAL_STATE, lackOf, problemsOf, requestOf } from "../../www/session/state.js";
import { fault } from "./support.js";

/** Makes a request's changes, as the wasm module would. Any text with a question mark in it is faulty. */
function answer({ link, params, edits }) {
  const figure = new Map([...new URLSearchParams(link), ...params]);
  let problems = [];
  for (const { changes } of edits) {
    problems = changes.filter(([, text]) => text?.includes("?")).map(([name]) => fault(name));
    if (problems.length > 0) continue;
    for (const [name, text] of changes) void (text === null ? figure.delete(name) : figure.set(name, text));
  }
  const pairs = [...figure];
  const query = String(new URLSearchParams(pairs));
  const verdict = { problems, isRefused: problems.length > 0, rejected: false, progress: null };
  return { params: pairs, attributes: pairs, values: pairs, query, ...verdict };
}

class Run {
  state = INITIAL_STATE;
  /** The query at each `change` event. */
  changes = [];
  timers = new Map();

  constructor(link) {
    this.tell({ is: "sighted", isInSight: true }, edited({ author: "host", link })).finish();
  }

  tell(...events) {
    const before = structuredClone(this.state);
    const { state, effects } = reduce(this.state, events);
    assert.deepEqual(this.state, before, "The reducer has changed its argument.");
    if (state.outcome !== this.state.outcome && state.outcome.author === "visitor")
      this.changes.push(state.reply.query);
    this.state = state;
    for (const { to, name, event } of effects) if (to === "setTimer") this.timers.set(name, event);
    return this;
  }

  reply() {
    const { request } = this.state.job;
    return this.tell({ is: "replied", request, reply: answer(request) });
  }

  finish() {
    while (this.state.job) this.reply();
    return this;
  }

  type(field, ...texts) {
    for (const text of texts) this.tell(typed(field, text)).finish();
    return this;
  }

  get query() {
    return this.state.reply.query;
  }

  get faultyFields() {
    return problemsOf(this.state).map(({ field }) => field);
  }
}

const edited = (edit) => ({ is: "edited", edit: { gesture: "", changes: {}, commands: [], ...edit } });
const typed = (field, text) => ({ is: "typed", field, entry: { text, changes: { [field]: text } }, gesture: "type" });
const LEFT = { is: "fieldLeft" };
const begun = (endedBy) => ({
  is: "motionBegun",
  motion: { player: {}, author: "visitor", endedBy, phase: { rotation: { phase: 0.5 } }, glide: null },
});

test("each keystroke applies to the figure as it was when typing began", () => {
  const run = new Run("n=7").type("n", "3").tell(typed("n", "35"));
  assert.deepEqual(run.state.job.request.params, [["n", "7"]]);
  run.finish().tell(LEFT);
  assert.deepEqual([run.state.figure.params, run.state.job, run.changes], [[["n", "35"]], null, ["n=3", "n=35"]]);
});

test("a faulty text keeps the last picture until Enter or a pause, and then the figure comes back", () => {
  for (const end of [() => LEFT, (run) => run.timers.get("draft")]) {
    const run = new Run("xi=pi").type("xi", "1", "1?");
    assert.deepEqual([run.query, run.faultyFields], ["xi=1", ["xi"]]);
    run.tell(end(run)).finish();
    assert.deepEqual([run.changes, run.faultyFields], [["xi=1", "xi=pi"], ["xi"]]);
    assert.deepEqual(run.tell({ is: "draftDiscarded" }).faultyFields, []);
  }
});

test("Enter before the verdict counts as Enter after it", () => {
  const run = new Run("xi=pi").type("xi", "1").tell(typed("xi", "1?")).tell(LEFT).finish();
  assert.deepEqual([run.query, run.faultyFields], ["xi=pi", ["xi"]]);
  run.tell(typed("xi", "2")).tell(LEFT).type("xi", "2?").tell(LEFT).finish();
  assert.equal(run.query, "xi=2");
});

test("the two ends of the window are one draft", () => {
  const run = new Run("from=3000&to=4000").type("to", "50?").tell(LEFT).tell(typed("from", "10"));
  assert.deepEqual(Object.fromEntries(run.state.job.request.edits[0].changes), { to: "50?", from: "10" });
});

test("a host page that sets other parameters leaves the typing alone", () => {
  const run = new Run("xi=pi").type("xi", "1");
  run.tell(edited({ author: "host", changes: { n: "5" } })).finish();
  assert.equal(run.query, "xi=1&n=5");
  assert.equal(run.type("xi", "1?").tell(LEFT).finish().query, "xi=pi&n=5");
});

test("whatever replaces the figure ends a motion and a draft, and leaves no phase", () => {
  for (const edit of [{ link: "xi=e" }, { changes: { xi: "e" } }]) {
    const moving = new Run("xi=pi").tell(begun([])).tell(edited({ author: "host", ...edit }));
    assert.deepEqual([moving.state.motion, requestOf(moving.state).transients], [null, {}]);
    const typing = new Run("xi=pi").tell(typed("xi", "1")).tell(edited({ author: "host", ...edit }));
    assert.deepEqual([typing.finish().query, typing.state.draft], ["xi=e", null]);
  }
});

test("a visitor steers a motion that allows it, and typing ends any", () => {
  const goesOn = (endedBy, event) => new Run("").tell(begun(endedBy)).tell(event).state.motion !== null;
  const change = (changes) => edited({ author: "visitor", changes });
  assert.equal(goesOn(["n"], change({ xi: "e" })), true);
  assert.equal(goesOn("any", change({ theme: "dark" })), true);
  for (const event of [change({ n: "1" }), change({ view: "atlas" }), typed("xi", "e")])
    assert.equal(goesOn(["n"], event), false);
});

test("after any run of events the screen comes to show the figure, and the figure has no faulty text", () => {
  let seed = 29;
  const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
  for (let round = 0; round < 300; round++) {
    const run = new Run("xi=pi");
    for (let turn = 0; turn < 25; turn++) {
      const name = pick(["xi", "from", "to"]);
      const events = [
        typed(name, pick(["1", "2", "3?"])),
        typed(name, pick(["4", "5?"])),
        edited({ author: pick(["host", "visitor"]), changes: { [name]: "6" } }),
        edited({ author: "host", link: "xi=e" }),
        begun("any"),
        ...["fieldLeft", "typingPaused", "draftDiscarded", "cancelled"].map((is) => ({ is })),
      ];
      run.tell(pick(events));
      if (run.state.job && pick([true, false])) run.reply();
    }
    run.tell({ is: "resumed" }, { is: "motionEnded" }, LEFT).finish();
    assert.equal(lackOf(run.state), "nothing");
    assert.deepEqual(run.state.reply.params, run.state.figure.params, `round ${round}`);
    assert.doesNotMatch(decodeURIComponent(run.query), /\?/);
  }
});
