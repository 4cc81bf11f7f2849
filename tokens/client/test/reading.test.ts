import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as settle } from "node:timers/promises";
import { current, GrubrelayError, latest, type Reading, Watcher } from "../src/index.js";

test("a reading goes stale when its source refuses or hangs, and is known again after", async (t) => {
  t.mock.timers.enable({ apis: ["setTimeout", "Date"] });
  const hang = () => new Promise<number>(() => {});
  const refuse = () => Promise.reject(new GrubrelayError("unavailable", "Down."));
  const answers = [refuse, async () => 1, refuse, async () => 2, hang, async () => 3];
  const seen: Reading<number>[] = [];
  const watcher = new Watcher(
    () => (answers.shift() ?? hang)(),
    { intervalMs: 15_000, patienceMs: 10_000 },
    (reading) => seen.push(reading),
  );
  for (let second = 0; second < 101; second++) {
    await settle();
    t.mock.timers.tick(1_000);
  }
  watcher.stop();
  assert.deepEqual(
    seen.map((reading) => [
      reading.status,
      current(reading),
      latest(reading),
      "at" in reading ? reading.at : undefined,
    ]),
    [
      ["unknown", undefined, undefined, undefined],
      ["known", 1, 1, 15_000],
      ["stale", undefined, 1, 15_000],
      ["known", 2, 2, 45_000],
      ["stale", undefined, 2, 45_000],
      ["known", 3, 3, 100_000],
    ],
  );
});

test("a reading from before the computer slept is stale as soon as it is read again", async (t) => {
  t.mock.timers.enable({ apis: ["Date"] });
  const seen: string[] = [];
  const pace = { intervalMs: 15_000, patienceMs: 10_000 };
  const watcher = new Watcher(
    async () => 1,
    pace,
    ({ status }) => seen.push(status),
  );
  await settle();
  t.mock.timers.tick(3_600_000);
  await watcher.refresh();
  watcher.stop();
  assert.deepEqual(seen, ["known", "stale", "known"]);
});
