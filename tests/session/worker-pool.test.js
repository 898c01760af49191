import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as turn } from "node:timers/promises";
import { WorkerPool } from "../../www/session/worker-pool.js";

test("the eleventh waits for a place, and takes that of the longest idle", async () => {
  const pool = new WorkerPool();
  const working = new Set();
  const members = Array.from({ length: 12 }, (_, at) => ({
    stop() {
      working.delete(at);
      pool.leave(this);
    },
  }));
  members.forEach((member, at) => pool.join(member).then((isAdmitted) => isAdmitted && working.add(at)));
  await turn();
  assert.deepEqual([...working], [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  [11, 4, 2].forEach((at) => pool.spare(members[at]));
  await turn();
  assert.deepEqual([...working], [0, 1, 2, 3, 5, 6, 7, 8, 9, 10]);
});
