import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as turn } from "node:timers/promises";
import { Fault } from "../../www/engine/module.js";
import { CANCELLED, SharedWork, Task, allWork, untracked } from "../../www/engine/tasks.js";

/** A task that is stopped when its test ends, with the caller of each of its runs. */
function taskOf(context, work, options) {
  const callers = [];
  const task = new Task(async (caller, input) => (callers.push(caller), work(caller, input)), options);
  context.after(() => task.stop());
  return [task, callers];
}

/** Shared work that the test itself reports on and finishes. */
function sharedWork(mostKept = 2) {
  const started = [];
  const work = (caller, question, report) =>
    new Promise((finish) => started.push({ signal: caller.signal, question, report, finish }));
  return [new SharedWork(work, mostKept), started];
}

const never = () => new Promise(() => {});

test("a task depends on just the keys that it reads, before or after an await", async (context) => {
  const [task, callers] = taskOf(context, async (_, input) => {
    const { early } = input;
    await turn();
    return [early, input.late, untracked(input).other];
  });
  task.run({ early: { a: 1, b: 2 }, late: 1, other: 1 });
  assert.deepEqual(await task.run({ early: { b: 2, a: 1 }, late: 2, other: 2 }), [{ a: 1, b: 2 }, 2, 2]);
  await task.run({ early: { a: 1, b: 2 }, late: 2, other: 3 });
  assert.equal(callers.length, 1);
  assert.deepEqual(await task.run({ early: { a: 1, b: 2 }, late: 3, other: 3 }), [{ a: 1, b: 2 }, 3, 3]);
  assert.deepEqual(
    callers.map(({ signal }) => signal.aborted),
    [true, false],
  );
});

test("a dropped run rejects at once, reports no error and keeps its own input", async (context) => {
  const [inputs, errors] = [[], []];
  const work = async (_, input) => {
    inputs.push(input);
    if (input.key === 1) throw await turn(new Error("late"));
  };
  const [task] = taskOf(context, work, { onError: (error) => errors.push(error) });
  const first = task.run({ key: 1, other: 1 });
  task.run({ key: 2, other: 2 });
  await assert.rejects(first, { name: "AbortError" });
  await turn();
  assert.deepEqual([errors, { ...inputs[0] }, task.status], [[], { key: 1, other: 1 }, "done"]);
});

test("a task that runs another on its own input depends on what that reads", async (context) => {
  const [inner, innerRuns] = taskOf(context, (_, { a }) => a);
  const [outer] = taskOf(context, async (_, input) => (await inner.run(input)) + input.b);
  const sums = [];
  for (const [a, b] of [
    [1, 10],
    [1, 20],
    [2, 20],
  ])
    sums.push(await outer.run({ a, b }));
  assert.deepEqual([sums, innerRuns.length], [[11, 21, 22], 2]);
});

test("a refusal stands, and a fault of the machinery is tried again", async (context) => {
  for (const [error, runs] of [
    [new Error("refused"), 1],
    [new Fault("offline"), 2],
  ]) {
    const [task, callers] = taskOf(context, () => Promise.reject(error));
    for (const other of [1, 2]) await assert.rejects(task.run({ other }), error);
    assert.equal(callers.length, runs);
  }
});

test("cancelled lasts until it is started again, or what it read changes", async (context) => {
  const [task, callers] = taskOf(context, (_, { key }) => never(key));
  task.run({ key: 1, other: 1 });
  assert.equal(allWork.isBusy(), true);
  allWork.cancel();
  await assert.rejects(task.run({ key: 1, other: 2 }), CANCELLED);
  assert.deepEqual([callers.length, allWork.isBusy(), allWork.has("cancelled")], [1, false, true]);
  allWork.startAgain();
  assert.deepEqual([callers.length, task.status], [2, "running"]);
  allWork.cancel();
  task.update({ key: 2 });
  assert.deepEqual([callers.length, allWork.has("cancelled")], [2, false]);
});

test("a quiet task neither makes the page busy nor is cancelled", (context) => {
  const [task] = taskOf(context, never, { isQuiet: true });
  task.run({});
  allWork.cancel();
  assert.deepEqual([task.status, allWork.has("running")], ["running", false]);
});

test("shared work outlives a new run that asks the same, and ends when nobody wants it", async (context) => {
  const [shared, started] = sharedWork();
  const [task] = taskOf(context, async (caller, { question, scale }) => {
    await turn();
    return question && scale * (await shared.ask(caller, question));
  });
  for (const [question, scale] of [
    ["a", 1],
    ["a", 2],
    ["b", 2],
  ]) {
    task.run({ question, scale });
    await turn();
  }
  assert.deepEqual(
    started.map(({ question, signal }) => [question, signal.aborted]),
    [
      ["a", true],
      ["b", false],
    ],
  );
  await task.run({ question: "", scale: 2 });
  assert.equal(started[1].signal.aborted, true);
});

test("cancelled shared work gives what it had reached, and only a click starts it again", async (context) => {
  const [[shared, started], drawn] = [sharedWork(), []];
  const [task] = taskOf(context, (caller, { scale }) =>
    shared.ask(caller, "a", (soFar) => drawn.push(scale * soFar)),
  );
  task.run({ scale: 1 });
  started[0].report(3);
  allWork.cancel();
  await assert.rejects(task.run({ scale: 2 }), CANCELLED);
  assert.deepEqual([drawn, started.length, task.status], [[3, 6], 1, "cancelled"]);
  const [download] = taskOf(context, (caller) => shared.ask(caller, "a"));
  const answer = download.start({});
  started[1].finish(7);
  assert.equal(await answer, 7);
  assert.deepEqual([await task.run({ scale: 3 }), started.length], [7, 2]);
});

test("the answers that were last used are kept", async (context) => {
  const asked = [];
  const shared = new SharedWork(async (_, question) => asked.push(question), 2);
  const [task] = taskOf(context, (caller, { question }) => shared.ask(caller, question));
  for (const question of "abacab") await task.run({ question });
  assert.deepEqual(asked, ["a", "b", "c", "b"]);
});
