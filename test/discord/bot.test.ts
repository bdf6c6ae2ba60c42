// The real discord.js client, against fakes of Discord and the deck sites.
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { startBot } from "../../src/apps/discord/bot.ts";
import { PAPER_DREADFUL } from "../../src/core/budget/rules.ts";
import { APPROVED_AGENT, fakeDeckSites, HANG } from "../fakes/deck-sites.ts";
import { BOT, fakeDiscord, GUILDS } from "../fakes/discord.ts";
import { BURN, BURN_SWAPPED, budgetCatalogue, COSTLY_BURN } from "../support/budget.ts";
import { openRealCatalogue } from "../support/cards.ts";
import { runCli, startCli } from "../support/cli.ts";
import { newPlace } from "../support/databases.ts";
import { newFolder } from "../support/files.ts";
import { NO_LIMITS, settingsOf, startInstance } from "../support/instance.ts";
import { CODE_AFTER_SIGNAL } from "../support/platform.ts";
import { hasShared } from "../support/shared.ts";

const PUBLIC_URL = "https://playgroup.example";
const GOLDFISH = "https://www.mtggoldfish.com/deck/";
const EPHEMERAL = 64;

const usual = budgetCatalogue();
const faults = [];
let catalogue = usual;
let [sites, discord, instance, bot] = [];

beforeAll(async () => {
  [sites, discord] = await Promise.all([fakeDeckSites(), fakeDiscord()]);
  const env = {
    ...NO_LIMITS,
    ...sites.env,
    ...discord.env,
    DECKWRIGHT_PUBLIC_URL: PUBLIC_URL,
    DECKWRIGHT_MOXFIELD_USER_AGENT: APPROVED_AGENT,
  };
  instance = await startInstance(await newPlace("SQLite", env), () => catalogue);
  const keeper = { current: () => catalogue };
  bot = await startBot({
    ...instance,
    keeper,
    rules: PAPER_DREADFUL,
    token: env.DISCORD_TOKEN,
    onFault: (error) => faults.push(error),
  });
});
afterEach(() => {
  catalogue = usual;
  expect(faults.splice(0)).toEqual([]);
});
afterAll(async () => {
  await bot.stop();
  await instance.stop();
  sites.close();
  discord.close();
});

const stampIdOf = ({ embed }) => /\/stamps\/(\w+)\)/.exec(embed.description)[1];

describe("verify", () => {
  it("answers Dreadbot's command with the totals, the hash and a link to a stamp that the site serves", async () => {
    const user = discord.newUser();
    const answer = await discord.say(`$$verify ${GOLDFISH}1#paper please`, { user });
    expect(answer.content).toBe(":white_check_mark: Deck accepted!");
    const { stamp } = (await instance.anonymous.get(`/stamps/${stampIdOf(answer)}`)).data;
    expect(stamp).toMatchObject({ player: `${user.username} (Discord)`, list: BURN });
    expect(answer.embed.description).toContain(`${PUBLIC_URL}/stamps/${stamp.id}`);
    expect(answer.embed.fields).toMatchObject([
      { name: "Main deck", value: "**$12.00** of $20.00\n60 cards, $8.00 to spare" },
      { name: "Sideboard", value: expect.stringContaining("**$0.75** of $5.00") },
      { name: "Hash", value: expect.stringContaining(stamp.hash) },
    ]);
  });

  it("takes a deck in every way that Discord can carry one", async () => {
    const file = { name: "deck.txt", content: Buffer.from(`\uFEFF${BURN}`, "utf16le") };
    const box = await discord.slash("verify");
    const answers = await Promise.all([
      discord.say(`$$verify\n${BURN}`),
      discord.say(`$$Verify \`\`\`\n${BURN}\`\`\``),
      discord.say("$$verify", { file }),
      discord.say(`$$verify <${GOLDFISH}1>`, { guild: null }),
      discord.slash("verify", { deck: "https://mtgtop8.com/event?e=1&d=1" }),
      discord.slash("verify", { file }),
      discord.slash("verify", { deck: BURN.replaceAll("\n", " ") }),
      discord.slash("verify", { deck: "4 Spark 56 Mountain  3 Rubble" }),
      discord.slash("verify", { deck: "4 Spark; 56 Mountain; SB: 3 Rubble" }),
      discord.slash("verify", { deck: "Deck 4 Spark (TST) 2 56 Mountain (TST) 1 Sideboard 3 Rubble (TST) 5" }),
      discord.submit(box, { deck: BURN }),
    ]);
    const { hash } = (await instance.anonymous.post("/verify", { list: BURN })).data;
    for (const { embed } of answers) expect(embed.fields[2].value).toContain(hash);
    expect(answers.slice(4).every(({ deferred }) => deferred)).toBe(true);
  });

  it("rejects a deck with its problems, and no stamp", async () => {
    const { content, embed } = await discord.say(`$$verify\n${COSTLY_BURN}1 Sparc`);
    expect(content).toBe(":x: Deck error! Maindeck overpriced.");
    expect(embed.description).toMatch(
      /^- Line 4: No card named "Sparc". Did you mean "Spark"\?\n.*\$28.00 over the \$20.00 budget.$/,
    );
  });

  it("lets a deck's name ping no one and hide no link", async () => {
    for (const answer of [
      await discord.say("$$verify archidekt.com/decks/1"),
      await discord.slash("verify", { deck: "archidekt.com/decks/1" }),
    ]) {
      expect(answer.embed.title).toBe("Approved for Paper Dreadful: \\@everyone \\[Burn\\](x)");
      expect(answer.allowed_mentions).toEqual({ parse: [], replied_user: false });
    }
  });

  it.each([
    [403, /blocks requests/],
    [404, /private/],
    [429, /too many requests/],
    [901, /blocks requests/],
    [903, /sent no list/],
  ])("gives no verdict when a site fails (%i), and says how to paste", async (id, message) => {
    const { content, embed } = await discord.slash("verify", { deck: GOLDFISH + id });
    expect([content, embed]).toEqual([expect.stringMatching(message), undefined]);
    expect(content).toContain("paste the list");
  });

  it("serves others while a site hangs, and then says that it did", async () => {
    instance.settings.linkTimeoutMs = 300;
    onTestFinished(() => Object.assign(instance.settings, settingsOf(instance.place)));
    const hung = discord.slash("verify", { deck: GOLDFISH + HANG });
    expect((await discord.say("$$help")).content).toContain("$$verify");
    expect(await hung).toMatchObject({ deferred: {}, content: expect.stringContaining("took too long") });
  });

  it("says what is wrong with a missing, large or binary deck", async () => {
    expect((await discord.say("$$verify")).content).toMatch(/Give a deck/);
    const file = { name: "deck.png", content: Buffer.alloc(200, 1) };
    expect((await discord.say("$$verify", { file: { ...file, size: 2 ** 21 } })).content).toMatch(/at most 1 MB/);
    expect((await discord.say("$$verify", { file })).embed).toMatchObject({
      description: expect.stringContaining("not text"),
      fields: [],
    });
  });

  it.skipIf(!hasShared)("reads Archidekt's and Moxfield's recorded replies", async () => {
    catalogue = await openRealCatalogue();
    const first = await discord.say("$$verify https://archidekt.com/decks/1365846/mtg_parser");
    const second = await discord.slash("info", { deck: "https://www.moxfield.com/decks/recorded" });
    expect(first.embed.fields[0].value).toContain("100 cards");
    expect(second.embed.fields.slice(0, 2)).toEqual(first.embed.fields.slice(0, 2));
    expect([second.refusal, second.files["prices.txt"]]).toEqual([false, expect.stringContaining("1 Timetwister")]);
  });
});

describe("the other budget commands", () => {
  it("info gives Dreadbot's table, the cuts and cheaper cards", async () => {
    for (const { content, embed } of [
      await discord.say(`$$info\n${COSTLY_BURN}`),
      await discord.slash("info", { deck: COSTLY_BURN }),
    ]) {
      expect(content).toContain("Mainboard:\n4 Blaze of Gold (9.00 each, 36.00 total)\n");
      expect(embed.description).toContain("Fewest cuts");
      expect(embed.fields.at(-1).value).toContain("4 Blaze of Gold → Cinder (saves $35.60)");
    }
  });

  it("attach what is past Discord's limits, whole", async () => {
    const content = Array.from({ length: 400 }, (_, at) => `1 Goblin *Number* ${at}x`).join("\n");
    const file = { name: "long.txt", content: `// NAME : ${"Long_".repeat(90)}\n${content}` };
    const { refusal, files } = await discord.say("$$info", { file });
    expect(refusal).toBe(false);
    expect(files["prices.txt"].match(/unpriced/g)).toHaveLength(400);
    expect(files["details.txt"].match(/No card named/g)).toHaveLength(400);
  });

  it("hash gives Dreadbot's known answer", async () => {
    for (const { content } of [
      await discord.say(`$$hash ${GOLDFISH}2`),
      await discord.slash("hash", { deck: `${GOLDFISH}2` }),
    ]) {
      expect(content).toMatch(/^Deck hash: [\da-f]{32}\nDreadbot hash: D0DFF733D658$/);
    }
  });

  it("help answers anything else after the prefix", async () => {
    const { content } = await discord.slash("help");
    expect(content).toContain("`$$verify <deck>` or `/verify <deck>`");
    for (const text of ["$$help", "$$", "$$verifyx", "$$ what"])
      expect((await discord.say(text)).content).toBe(content);
  });

  it("card completes a name, and shows the card with its price", async () => {
    expect(await discord.suggest("card", { name: "blaze" })).toMatchObject([{ value: "Blaze of Gold" }]);
    const { embed } = await discord.slash("card", { name: "blaze" });
    expect(embed).toMatchObject({
      title: "Blaze of Gold",
      fields: [{ value: expect.stringContaining("$9.00") }, { value: "Allowed" }],
    });
    expect(await discord.slash("card", { name: "Xyzzy" })).toMatchObject({
      content: expect.stringContaining("No card"),
      flags: EPHEMERAL,
    });
  });

  it("stamp checks a list after prices rise, and lists and deletes only one's own", async () => {
    const user = discord.newUser();
    const stamp = stampIdOf(await discord.say(`$$verify\n${BURN}`, { user }));
    catalogue = budgetCatalogue({ times: 10 });
    expect((await discord.slash("stamp check", { stamp, deck: BURN })).content).toMatch(/is the one on the stamp/);
    const swapped = await discord.slash("stamp check", { stamp: `${PUBLIC_URL}/stamps/${stamp}`, deck: BURN_SWAPPED });
    expect(swapped.embed.description).toContain("Sideboard: Scrap, 1 in place of 0");
    expect((await discord.slash("stamp list", {}, { user })).embed.description).toContain(stamp);
    expect((await discord.slash("stamp delete", { stamp })).content).toMatch(/not found/);
    await discord.slash("stamp delete", { stamp }, { user });
    expect((await discord.slash("stamp list", {}, { user })).embed.title).toBe("You have 0 stamps");
  });
});

it("lets a server's managers, and no one else, set that server's rules", async () => {
  const [guild] = GUILDS.slice(1);
  const set = (values, manager = true) => discord.slash("rules set", values, { guild, manager });
  const verdict = async (where) => (await discord.say(`$$verify\n${COSTLY_BURN}`, { guild: where })).embed;
  expect((await set({ "main-budget": 48 }, false)).content).toMatch(/Manage Server/);
  expect((await discord.slash("rules reset", {}, { guild })).content).toMatch(/Manage Server/);

  await set({ "main-budget": 48.1, name: "Pub League" });
  expect((await verdict(guild)).title).toBe("Approved for Pub League");
  expect((await verdict(GUILDS[0])).title).toBe("Not approved for Paper Dreadful");
  await set({ ban: "spark", pool: "r:common" });
  expect((await verdict(guild)).description).toMatch(/Blaze of Gold is not in the card pool.*Spark is banned/s);
  expect((await set({ ban: "Sparc" })).content).toMatch(/Did you mean "Spark"/);
  expect((await set({ "max-copies": 0 })).content).toMatch(/maxCopies/);
  await set({ unban: "Spark", pool: "any" });
  expect((await discord.slash("rules show", {}, { guild })).embed.description).toMatch(/\$48.10.*of a card.$/s);
  expect((await discord.slash("rules reset", {}, { guild, manager: true })).embed.title).toBe("Paper Dreadful");
});

it("enters a league in private, and shows the channel nothing hidden", async () => {
  const organiser = await instance.player();
  const { id: league } = (await organiser.post("/leagues", { name: "Winter", visibility: "public" })).data;
  const user = discord.newUser();
  expect((await discord.slash("league list")).embed.description).toContain("Winter");
  expect(await discord.suggest("league enter", { league: "win" })).toMatchObject([{ name: "Winter", value: league }]);
  expect((await discord.slash("league enter", { league, deck: COSTLY_BURN }, { user })).content).toMatch(/over the/);
  await discord.slash("league enter", { league, deck: BURN_SWAPPED }, { user });
  expect((await discord.slash("league withdraw", { league }, { user })).content).toMatch(/withdrawn/);

  const entered = await discord.submit(
    await discord.slash("league enter", { league: "winter" }),
    { deck: BURN },
    { user },
  );
  expect(entered).toMatchObject({
    content: expect.stringContaining("entered in Winter"),
    deferred: { flags: EPHEMERAL },
  });
  expect(await discord.suggest("league check", { league, player: "" })).toMatchObject([
    { name: `${user.username} (Discord)` },
  ]);
  expect(await discord.suggest("league check", { league: "none", player: "" })).toEqual([]);
  const show = async () =>
    (await discord.slash("league show", { league: `${PUBLIC_URL}/leagues/${league}` }, { user })).embed.description;
  const check = (deck) => discord.slash("league check", { league, player: user.username, deck }, { user });
  expect(await show()).toMatch(/hidden until the start/);
  expect((await check(BURN_SWAPPED)).embed.description).toMatch(/hidden/);

  await organiser.patch(`/leagues/${league}`, { startsAt: new Date().toISOString() });
  expect(await show()).toContain(stampIdOf(entered));
  expect((await check(BURN)).content).toMatch(/The list is the one/);
  expect((await check(BURN_SWAPPED)).embed.description).toContain("Rubble, 2 in place of 3");
});

describe("the bot", () => {
  it("ignores other bots, and chat", async () => {
    const ignored = [
      discord.say("$$help", { user: { ...discord.newUser(), bot: true } }),
      discord.say("it cost $$verify"),
    ];
    await discord.say(`$$verify\n${BURN}`);
    expect(discord.answered.filter((id) => ignored.some((each) => each.id === id))).toEqual([]);
  });

  it("outlives a command that throws and a reply that Discord refuses", async () => {
    catalogue = { ...usual };
    expect((await discord.say(`$$verify\n${BURN}`)).content).toMatch(/Something went wrong/);
    catalogue = usual;
    discord.refusesNext = true;
    await discord.say("$$help");
    await expect.poll(() => faults).toHaveLength(2);
    faults.length = 0;
    expect((await discord.say(`$$verify\n${BURN}`)).content).toMatch(/accepted/);
  });

  it("holds a user to 20 commands a minute", async () => {
    const user = discord.newUser();
    const answers = await Promise.all(Array.from({ length: 21 }, () => discord.slash("help", {}, { user })));
    expect(answers.filter(({ content }) => content.includes("20 commands a minute"))).toHaveLength(1);
  });
});

describe("deckwright bot", () => {
  async function started(options) {
    const own = await fakeDiscord(options);
    const cli = startCli(["bot"], { home: newFolder(), env: { ...sites.env, ...own.env } });
    onTestFinished(() => {
      cli.child.kill("SIGKILL");
      own.close();
    });
    await expect.poll(() => cli.output.stdout).toContain("Invite");
    return { own, ...cli };
  }

  it("prints its invite link, works without the message-content intent, and stops on a signal", async () => {
    const { own, output, child, ended } = await started({ grantsContent: false });
    expect(output.stdout).toMatch(/oauth2\/authorize\?client_id=1&scope=bot\+applications.commands&permissions=\d+/);
    expect(own.intents).toEqual([37377, 4609]);
    const { files } = await own.slash("verify", { deck: "60 Mountain" });
    expect(JSON.parse(Object.values(files)[0])).toMatchObject({ approved: true, prices: { sample: true } });
    expect((await own.say(`<@${BOT.id}> $$hash 60 Mountain`)).content).toMatch(/Deck hash/);
    child.kill("SIGTERM");
    expect(await ended).toMatchObject({
      code: CODE_AFTER_SIGNAL,
      stderr: expect.stringContaining("Message Content intent is off"),
    });
  });

  it("exits when Discord drops it for good", async () => {
    const { own, ended } = await started();
    own.drop(4004);
    expect(await ended).toMatchObject({ code: 1, stderr: expect.stringContaining("AuthenticationFailed") });
  });

  it.each([
    [{ DISCORD_TOKEN: "" }, /Set DISCORD_TOKEN/],
    [{ DISCORD_TOKEN: "wrong" }, /invalid token/],
    [{ DECKWRIGHT_OFFLINE: "1" }, /DECKWRIGHT_OFFLINE is set/],
  ])("says why it cannot start with %j", async (env, message) => {
    const result = await runCli(["bot"], { home: newFolder(), env: { ...sites.env, ...discord.env, ...env } });
    expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  });
});

it("checks a deck in a play format, and lets a server's rules name one", async () => {
  const guild = GUILDS[1];
  const { embed } = await discord.slash("check", { deck: "100 Mountain", format: "edh" });
  expect([embed.title, embed.fields[0].name]).toEqual([
    "Not legal in Commander: Mono-red Commander",
    "Bracket 2 (Core) or higher",
  ]);
  const set = await discord.slash("rules set", { format: "commander", "max-bracket": 3 }, { guild, manager: true });
  expect(set.embed.description).toMatch(/Format: Commander.*at most 3.*exactly 100 cards/s);
  await discord.slash("rules reset", {}, { guild, manager: true });
});
