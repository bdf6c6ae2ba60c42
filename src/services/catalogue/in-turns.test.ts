import { expect, it, vi } from "vitest";
import { manyRecords, snapshotOf } from "../../../test/support/cards.ts";
import { catalogueFrom } from "../../core/cards/catalogue.ts";
import { search } from "../../core/search/index.ts";
import { inTurns } from "./in-turns.ts";

it("lets other work run while indexes are built, and finds the same cards", async () => {
  const bytes = snapshotOf(manyRecords(3000).map((each, at) => ({ ...each, oracle_text: `Draw ${at} cards.` })));
  const [cold, other] = [catalogueFrom(bytes), catalogueFrom(bytes)];
  const queries = ["o:27 t:test order:usd", "o:27 -name:72", "is:commander or 299"];
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 100));
  const ask = vi.fn(search);
  const found = await Promise.all(queries.map((query) => inTurns(cold, () => ask(cold, query))));
  expect(ask.mock.calls.length).toBeGreaterThan(20);
  ask.mockClear();
  await inTurns(cold, () => ask(cold, queries[0]));
  clock.mockRestore();
  expect(ask).toHaveBeenCalledTimes(1);
  expect(found).toEqual(queries.map((query) => search(other, query)));
  expect(found.map(({ total }) => total > 0)).toEqual([true, true, true]);
});
