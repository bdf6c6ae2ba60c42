import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { zoneCounts } from "../../src/core/decks/deck.ts";
import { diffDecks, readDeck } from "../../src/core/decks/index.ts";
import { linkIn } from "../../src/core/text/link.ts";
import { runJobHere } from "../../src/services/context.ts";
import { followLink } from "../../src/services/links/links.ts";
import { APPROVED_AGENT, FAULT_MESSAGES, fakeDeckSites, HANG } from "../fakes/deck-sites.ts";
import { BURN, budgetCatalogue } from "../support/budget.ts";
import { openRealCatalogue } from "../support/cards.ts";
import { runCli, runJson } from "../support/cli.ts";
import { newPlace } from "../support/databases.ts";
import { NO_LIMITS, settingsOf, startInstance } from "../support/instance.ts";
import { hasShared } from "../support/shared.ts";

const LINKS = {
  MTGGoldfish: "https://www.mtggoldfish.com/deck/",
  Archidekt: "https://archidekt.com/decks/",
  MTGTop8: "https://mtgtop8.com/event?e=7&d=",
  Moxfield: "https://moxfield.com/decks/",
  "Cube Cobra": "https://cubecobra.com/cube/list/",
};
const catalogue = budgetCatalogue();

let [sites, instance] = [];
beforeAll(async () => {
  sites = await fakeDeckSites();
  instance = await startInstance(await newPlace("SQLite", { ...NO_LIMITS, ...sites.env }), catalogue);
});
afterAll(async () => {
  sites.close();
  await instance.stop();
});

function follow(link, env = {}) {
  const settings = settingsOf({
    home: "",
    env: { ...sites.env, DECKWRIGHT_MOXFIELD_USER_AGENT: APPROVED_AGENT, ...env },
  });
  return followLink({ settings, catalogue, runJob: runJobHere }, linkIn(link));
}

async function requestsOf(runJob) {
  const before = sites.requests.length;
  await runJob();
  return sites.requests.slice(before).map(({ url }) => url);
}

describe("a link", () => {
  it.each([
    ["https://www.mtggoldfish.com/deck/1#paper", "/mtggoldfish/deck/download/1"],
    ["<http://MTGGoldfish.com/deck/download/1>", "/mtggoldfish/deck/download/1"],
    [" archidekt.com/decks/1/my_deck?sort=../../x \n", "/archidekt/api/decks/1/"],
    ["https://www.mtgtop8.com/event?e=77&d=1&f=MO", "/mtgtop8/mtgo?d=1"],
    ["https://cubecobra.com/cube/list/my.cube", "/cubecobra/cube/api/cubelist/my.cube"],
    ["https://cubecobra.com/cube/overview/1?view=table", "/cubecobra/cube/api/cubelist/1"],
  ])("such as %j is one request, made from its id alone", async (link, path) => {
    expect(await requestsOf(() => follow(link))).toEqual([path]);
  });

  it.each([
    [
      "https://tappedout.net/mtg-decks/burn/",
      {},
      /only to MTGGoldfish, .* not to tappedout.net. Export the deck as text/,
    ],
    ["https://archidekt.com.example/decks/1", {}, /not to archidekt.com.example/],
    ["https://www.mtggoldfish.com/archetype/burn", {}, /names no deck, as mtggoldfish.com\/deck\/12345 would/],
    ["https://moxfield.com/decks/a%2F..", {}, /names no deck/],
    [`${LINKS.Moxfield}1`, { DECKWRIGHT_MOXFIELD_USER_AGENT: "" }, /only the programs that it has approved/],
    [`${LINKS.Archidekt}1`, { DECKWRIGHT_ARCHIDEKT_URL: "off" }, /links to Archidekt are switched off/],
    [`${LINKS.Archidekt}1`, { DECKWRIGHT_OFFLINE: "1" }, /DECKWRIGHT_OFFLINE is set/],
  ])("such as %j with %j is refused with no request", async (link, env, message) => {
    expect(await requestsOf(() => expect(follow(link, env)).rejects.toThrow(message))).toEqual([]);
  });

  it.each(Object.entries(LINKS))(
    "to %s never passes an error off as a list, and is not tried again",
    async (_, start) => {
      for (const [id, message] of FAULT_MESSAGES) {
        const asked = await requestsOf(async () => {
          const refusal = await follow(start + id).catch((error) => error);
          expect([id, refusal.message]).toEqual([id, expect.stringMatching(message)]);
          expect(refusal.message).toMatch(/paste the list/);
        });
        expect([id, asked.length]).toEqual([id, { 907: 4, 909: 2 }[id] ?? 1]);
      }
    },
  );

  it("is given up on when its site hangs", async () => {
    await expect(follow(LINKS.Archidekt + HANG, { DECKWRIGHT_LINK_TIMEOUT_MS: "50" })).rejects.toThrow(/took too long/);
  });

  it("is read in Latin-1, and with Archidekt's categories as boards", async () => {
    expect((await follow(`${LINKS.MTGTop8}2`)).list).toContain("Lim-Dûl's Vault");
    const deck = readDeck((await follow(`${LINKS.Archidekt}1`)).list, catalogue).value;
    expect(zoneCounts(deck)).toMatchObject({ main: 60, sideboard: 3, maybeboard: 1 });
  });

  it.skipIf(!hasShared)("gives one deck from Archidekt's and Moxfield's recorded replies", async () => {
    const real = await openRealCatalogue();
    const read = async (link) => readDeck((await follow(link)).list, real, { printings: false });
    const [first, second] = [await read(`${LINKS.Archidekt}1365846`), await read(`${LINKS.Moxfield}recorded`)];
    expect(zoneCounts(first.value)).toEqual({ main: 98, commander: 2, companion: 1, sideboard: 0, maybeboard: 0 });
    expect(first.value.name).toBe("[mtg-parser] 3 Amigos");
    expect([...first.diagnostics, ...second.diagnostics]).toEqual([]);
    // The copy on Moxfield has its companion in the maybeboard too.
    expect(diffDecks(first.value, second.value)).toMatchObject([
      { zone: "maybeboard", name: "Obosh, the Preypiercer" },
    ]);
  });
});

describe("the API", () => {
  it("takes a link wherever it takes a list", async () => {
    const player = await instance.player();
    const [list, cube] = [`${LINKS.MTGGoldfish}1`, `${LINKS["Cube Cobra"]}1`];
    expect((await instance.anonymous.post("/links", { url: list })).data).toMatchObject({
      kind: "deck",
      site: "MTGGoldfish",
    });
    expect((await instance.anonymous.post("/verify", { list })).data).toMatchObject({
      approved: true,
      sideboardCents: 75,
    });
    expect((await player.post("/stamps", { list })).data.stamp.list).toBe(BURN);
    expect((await player.post("/decks", { name: "Linked", list })).data.cardCount).toBe(60);
    expect((await player.post("/cubes/check", { list: cube, allowUnknown: true })).data.sheets).toEqual({ default: 3 });
    expect((await player.post("/verify", { list: cube })).body.message).toMatch(/to a cube, and a deck is needed/);
    expect((await player.post("/links", { url: "4 Shock" })).status).toBe(400);
  });

  it("reads this site's own decks with no request, and a private one only for its owner", async () => {
    const owner = await instance.player();
    const { id } = (await owner.post("/decks", { name: "Mine", list: BURN })).data;
    const body = { list: `${instance.url}/decks/${id}` };
    expect((await owner.post("/verify", body)).data).toMatchObject({ name: "Mine", approved: true });
    expect((await instance.anonymous.post("/verify", body)).body.message).toMatch(/private, or is not on this site/);
    await owner.patch(`/decks/${id}`, { visibility: "unlisted" });
    const shown = await runJson(["deck", "show", body.list], { home: instance.place.home });
    expect(shown.json.counts).toMatchObject({ main: 60, sideboard: 3 });
  });

  it("keeps within a site's rate, whoever asks", async () => {
    const ask = () => instance.anonymous.post("/links", { url: `${LINKS.MTGTop8}1` });
    expect(await requestsOf(() => Promise.all(Array.from({ length: 14 }, ask)))).toHaveLength(12);
    expect((await ask()).body.message).toMatch(/try again in a minute/);
  });
});

describe("the command line", () => {
  const options = () => ({ home: instance.place.home, env: sites.env });

  it("takes deck and cube links", async () => {
    const [hashes, cube] = await Promise.all([
      runJson(["hash", `${LINKS.MTGGoldfish}2`], options()),
      runJson(["cube", "check", `${LINKS["Cube Cobra"]}1`, "--allow-unknown"], options()),
    ]);
    expect([hashes.json.legacyHash, cube.json.sheets]).toEqual(["D0DFF733D658", { default: 3 }]);
  });

  it("gives no verdict on a challenge page", async () => {
    const result = await runCli(["verify", `${LINKS.MTGGoldfish}901`], options());
    expect(result).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("MTGGoldfish blocks") });
  });
});
