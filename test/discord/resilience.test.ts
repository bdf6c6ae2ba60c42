// The bot where Discord refuses a reply, cuts a list short or goes away.
import { afterAll, beforeAll, beforeEach, expect, it, vi } from "vitest";
import { startBot } from "../../src/apps/discord/bot.ts";
import { PAPER_DREADFUL } from "../../src/core/budget/rules.ts";
import { fakeDiscord } from "../fakes/discord.ts";
import { BURN, budgetCatalogue, COSTLY_BURN } from "../support/budget.ts";
import { newPlace } from "../support/databases.ts";
import { NO_LIMITS, startInstance } from "../support/instance.ts";

const catalogue = budgetCatalogue();
let [discord, instance, bot, faults, connection] = [];

beforeAll(async () => {
  discord = await fakeDiscord();
  const env = { ...NO_LIMITS, ...discord.env, DECKWRIGHT_PUBLIC_URL: "http://nas:4060" };
  instance = await startInstance(await newPlace("SQLite", env), () => catalogue);
  bot = await startBot({
    ...instance,
    keeper: { current: () => catalogue },
    rules: PAPER_DREADFUL,
    token: env.DISCORD_TOKEN,
    onFault: (error) => faults.push(error),
    onConnection: (state) => connection.push(state),
  });
});
beforeEach(() => {
  [faults, connection] = [[], []];
  discord.refusesEmbeds = false;
});
afterAll(async () => {
  await bot.stop();
  await instance.stop();
  discord.close();
  expect(connection).not.toContain("lost");
});

it("puts a link to a host with no dot in the text, since Discord refuses it in a title", async () => {
  const { refusal, embed } = await discord.slash("league list");
  expect([refusal, embed.url]).toEqual([false, undefined]);
  expect(embed.description).toContain("http://nas:4060/leagues");
});

it.each([
  ["a message", () => discord.say(`$$verify\n${BURN}`), "$12.00"],
  ["a slow command", () => discord.slash("verify", { deck: BURN }), "$12.00"],
  ["a quick command", () => discord.slash("rules show"), "$20.00"],
])("answers %s in plain text once Discord has refused the reply", async (_, ask, figure) => {
  discord.refusesEmbeds = true;
  const asked = ask();
  expect((await asked).refusal).toBe(403);
  await expect.poll(() => faults).toHaveLength(1);
  expect(discord.accepted.get(asked.id).content).toContain(figure);
});

it("asks for a file where the paste box may have cut a list short", async () => {
  const paste = async (length) =>
    (await discord.submit(await discord.slash("hash"), { deck: `${BURN}\n//`.padEnd(length, "x") })).content;
  expect(await paste(4500)).toMatch(/4,000 characters.*file/);
  expect(await paste(3999)).toMatch(/Deck hash/);
});

it("reads no list on the thread that answers Discord", async () => {
  const find = vi.spyOn(catalogue, "find");
  const { embed } = await discord.slash("verify", { deck: BURN });
  const [stamp] = /(?<=stamps\/)\w+/.exec(embed.description);
  await discord.slash("stamp check", { stamp, deck: BURN });
  await discord.slash("info", { deck: COSTLY_BURN });
  await discord.slash("hash", { deck: BURN });
  expect([find.mock.calls.length, faults]).toEqual([0, []]);
});

it("reports an outage and its end, once each", async () => {
  discord.isDown = true;
  discord.drop(4000);
  await vi.waitUntil(() => discord.turnedAway >= 2, { timeout: 10_000 });
  discord.isDown = false;
  await vi.waitUntil(() => connection.length > 1, { timeout: 10_000 });
  expect(connection.splice(0)).toEqual(["lost", "back"]);
  expect((await discord.slash("help")).content).toContain("/verify");
});
