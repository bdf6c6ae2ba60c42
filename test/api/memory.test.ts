// Requests within the limits that would take far more memory than their size suggests.
import { afterEach, expect, it } from "vitest";
import { useCappedInstance } from "../support/capped-instance.ts";

const MB = 2 ** 20;
const instance = useCappedInstance(512);
afterEach(async () => expect((await fetch(`${instance.url}/healthz`)).status).toBe(200));

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

function inheriting(fields) {
  const printings = times(19_000, (at) => ({ name: "Heir", collector_number: String(at) }));
  const cards = [{ name: "Heir", mana_cost: "", type: "Land", ...fields }, ...printings];
  return { list: `[CustomCards]\n${JSON.stringify(cards)}\n[Main]\n999 Heir` };
}

it.each([
  ["brackets", "[".repeat(20 * MB), "32 deep"],
  ["empty objects", `[${"{},".repeat(6 * MB)}{}]`, "10,000 items"],
])("refuses a body of 20 MB of %s", async (_, json, limit) => {
  const { status, body } = await instance.anonymous.post("/cubes/check", json);
  expect([status, body.message]).toEqual([400, expect.stringContaining(limit)]);
});

it("checks a cube whose printings inherit a long text, but neither sends it nor deals it at a table", async () => {
  const cube = inheriting({ oracle_text: "x".repeat(200_000) });
  expect((await instance.anonymous.post("/cubes/read", cube)).data).toMatchObject({
    report: { valid: true },
    cube: null,
  });
  expect((await instance.anonymous.post("/drafts", cube)).body.message).toContain("at most 8 MB");
});

it("does not copy a long set code for each printing that inherits it", async () => {
  const { data } = await instance.anonymous.post("/cubes/check", inheriting({ set: "x".repeat(MB) }));
  expect(data.diagnostics[0].message).toContain("at most 100 characters");
});

it("keeps a refusal short, however many or long the faults are", async () => {
  const longKeys = Object.fromEntries(times(100, (at) => [`${at}`.padEnd(10_000, "k"), 1]));
  const badCards = { cards: times(9000, () => ({ name: 1 })) };
  for (const [path, json] of [
    ["/cubes/check", longKeys],
    ["/cards/collection", badCards],
  ]) {
    const { status, text } = await instance.anonymous.post(path, json);
    expect([status, text.length < 10_000]).toEqual([400, true]);
  }
});

it("exports a page of large decks whole, a piece at a time", async () => {
  const player = await instance.player();
  const cards = [{ name: "Opt", zone: "main", count: 1, tags: ["x".repeat(400_000)] }];
  const { id } = (await player.post("/decks", { name: "Tagged" })).data;
  await instance.db
    .updateTable("decks")
    .set({ cards: JSON.stringify(cards) })
    .where("id", "=", id)
    .execute();
  await instance.multiply("decks", "id", id, 8, (id) => ({ id }));
  const { headers, data } = await player.get("/decks/export");
  expect(headers["transfer-encoding"]).toBe("chunked");
  expect(data.map(({ content }) => content.length > 400_000)).toEqual(times(8, () => true));
});
