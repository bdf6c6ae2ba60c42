import { afterAll, beforeEach, expect, it } from "vitest";
import { fakeGames } from "../../../test/fakes/games.ts";
import { politeFetch } from "./polite-fetch.ts";

const fake = await fakeGames();
afterAll(fake.close);
beforeEach(() => void fake.asked());

function askTimes(count, pace = { requests: 1, perMs: 0 }) {
  const fetch = politeFetch(false);
  return Promise.allSettled(
    Array.from({ length: count }, () => fetch({ url: `${fake.url}/a.png`, maxBytes: 999, pace })),
  );
}

it("keeps to a host's pace", async () => {
  const start = performance.now();
  await askTimes(5, { requests: 2, perMs: 100 });
  expect(performance.now() - start).toBeGreaterThan(190);
  expect(fake.asked()).toHaveLength(5);
});

it.each([
  [429, 1],
  [401, 1],
  [503, 3],
  [403, 6],
])("after status %i, sends %i of six requests", async (status, sent) => {
  fake.fault = () => status;
  const answers = await askTimes(6);
  expect(fake.asked()).toHaveLength(sent);
  expect(answers.map(({ reason }) => reason.message.includes(`answered ${status}`))).toEqual(Array(6).fill(true));
});
