import { setImmediate } from "node:timers/promises";
import { expect, it, onTestFinished, vi } from "vitest";
import { nextStep, noteConnection, repeatInTurns, takeTurn } from "./turns.ts";

it("lets the event loop go round between long steps, and finishes one request before the next begins", async () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const events = [];
  const longStep = (name) => {
    events.push(name);
    now += 100;
  };
  const requests = ["a", "b", "c"].map(async (name) => {
    await setImmediate();
    await takeTurn();
    longStep(name);
    await nextStep();
    longStep(name);
  });
  while (now < 600) {
    await setImmediate();
    if (events.at(-1) !== " ") events.push(" ");
  }
  await Promise.all(requests);
  expect(events.join("").trim()).toBe("a a b b c c");
});

it("lets long tasks and new requests alternate", async () => {
  const events = [];
  const task = (name) => repeatInTurns(async () => events.push(name) < 6);
  await Promise.all([task("a"), task("b"), takeTurn().then(() => events.push("r"))]);
  expect(events.join("")).toMatch(/^aba?r(ab|ba)+a?b?$/);
});

it("accepts a crowd of new connections before the next turn", async () => {
  const events = [];
  const task = repeatInTurns(async () => events.push("t") < 8);
  for (let accepted = 0; accepted < 5; accepted++) {
    events.push("c");
    noteConnection();
    await setImmediate();
  }
  await task;
  expect(events.join("")).toMatch(/^t+ccccct+$/);
});
