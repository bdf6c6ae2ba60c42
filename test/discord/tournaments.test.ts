import { expect, it, onTestFinished } from "vitest";
import { startBot } from "../../src/apps/discord/bot.ts";
import { PAPER_DREADFUL } from "../../src/core/budget/rules.ts";
import { linkDiscordUser, linkedHolders, newLinkCode } from "../../src/services/accounts/discord-links.ts";
import { fakeDiscord } from "../fakes/discord.ts";
import { starter } from "../support/cards.ts";
import { describeOnBoth, newPlace } from "../support/databases.ts";
import { freezeClock, NO_LIMITS, newUser, startInstance, useInstance } from "../support/instance.ts";

it("takes a linked player and a Discord guest from the pairings to the winner", async () => {
  const discord = await fakeDiscord();
  const instance = await startInstance(await newPlace("SQLite", { ...NO_LIMITS, ...discord.env }));
  const faults = [];
  const bot = await startBot({
    ...instance,
    keeper: { current: () => starter },
    rules: PAPER_DREADFUL,
    token: discord.env.DISCORD_TOKEN,
    onFault: (error) => faults.push(error),
  });
  onTestFinished(async () => {
    await bot.stop();
    await instance.stop();
    discord.close();
  });
  const [ann, bo] = [{ user: discord.newUser() }, { user: discord.newUser() }];
  const account = await instance.player();
  const { id } = (await account.post("/tournaments", { players: ["Ann", "@everyone"], start: true })).data;
  await account.post(`/tournaments/${id}/join`, { name: "Ann" });

  expect((await discord.slash("event pairings", {}, ann)).content).toContain("/link your account");
  expect((await discord.slash("link", { code: await newLinkCode(instance.db, account.user) }, ann)).content).toContain(
    "Linked",
  );
  expect((await discord.slash("event pairings", {}, ann)).embed.description).toMatch(/Table 1: .*\\@everyone/);
  const tournament = `https://example.org/tournaments/${id}`;
  expect((await discord.slash("event report", { won: 2, lost: 0, tournament }, bo)).content).toContain("not a player");
  await discord.slash("event join", { tournament, name: "@everyone" }, bo);
  expect((await discord.slash("event report", { won: 2, lost: 0, drawn: 99 }, ann)).content).toContain("at most 9");
  expect((await discord.slash("event report", { won: 2, lost: 1 }, ann)).content).toContain("Ann won 2–1");
  expect((await discord.slash("event report", { won: 2, lost: 1 }, bo)).content).toContain("reports differ");
  await discord.slash("event report", { won: 1, lost: 2 }, bo);
  expect((await discord.slash("event standings", {}, bo)).embed.description).toMatch(
    /Ann wins\n1\. \*\*Ann\*\* 3 points/,
  );
  expect(faults).toEqual([]);
});

describeOnBoth("a code that links a Discord user", (engine) => {
  const instance = useInstance(engine);

  it("works once, for ten minutes, and moves the user from an earlier account", async () => {
    const wait = freezeClock();
    const { db } = instance;
    const [first, second, holder] = [await newUser(db), await newUser(db), { id: "discord:1", name: "ann" }];
    const code = await newLinkCode(db, first);
    await linkDiscordUser(db, holder, ` ${code.toUpperCase()}`);
    await expect(linkDiscordUser(db, holder, code)).rejects.toThrow("wrong, used or too old");
    const stale = await newLinkCode(db, second);
    wait(600);
    await expect(linkDiscordUser(db, holder, stale)).rejects.toThrow("wrong, used or too old");
    await linkDiscordUser(db, holder, await newLinkCode(db, second));
    expect(await linkedHolders(db, holder.id)).toEqual([second.id, holder.id]);
    expect(await linkedHolders(db, first.id)).toEqual([first.id]);
  });
});
