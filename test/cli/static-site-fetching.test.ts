import { afterAll, beforeEach, describe, expect, it } from "vitest";
import { DECK_ID, DOK_KEY, FAB_DECK, fakeGames, GWENT_DECK, PNG, UNRATED_ID, vaultReply } from "../fakes/games.ts";
import { catalogueOf, record } from "../support/cards.ts";
import { newFolder } from "../support/files.ts";
import { buildSite, crawl, filesIn, folderOf, mwDeck } from "../support/static-site.ts";

const [fake, stranger] = [await fakeGames(), await fakeGames()];
const { env } = fake;
afterAll(() => [fake, stranger].map(({ close }) => close()));
beforeEach(() => {
  fake.asked();
  fake.fault = () => undefined;
});

const bolt = record("Lightning Bolt", { image_uris: { normal: "https://cards.scryfall.io/x.jpg?7" } });
const catalogue = catalogueOf(bolt);
const BOLT_PICTURE = `/normal/front/0/0/${bolt.id}.jpg?7`;
const [BURN, WOLVES, LANTERN, BARON] = [
  "mtg/Modern/burn/index.html",
  "gwent/9.1.0/wolves_910/index.html",
  "fab/lantern-blitz/index.html",
  `keyforge/${DECK_ID}.html`,
];
const burn = { "burn.mwDeck": mwDeck("Burn", "Modern") };

describe("a folder with no caches", async () => {
  const folder = folderOf({
    ...burn,
    "a.gwent": GWENT_DECK,
    "a.fab": FAB_DECK,
    "keyforge.json": [{ deck_id: DECK_ID }],
  });
  const options = { catalogue, home: newFolder(), env: { ...env, DOK_API_KEY: DOK_KEY } };
  const site = await buildSite(folder, options);
  const requests = [...fake.requests];

  it("asks for each thing once, and sends the key to its own service alone", async () => {
    expect(site.findings).toEqual([]);
    expect(requests.map(({ url }) => url).sort()).toEqual([
      "/dok/public-api/v1/stats",
      `/dok/public-api/v3/decks/${DECK_ID}`,
      "/fab/json/english/card.json",
      ...[1, 2, 3, 4].map((art) => `/gwent-art/image/gwent/assets/card/art/medium/${art}.jpg`),
      "/gwent/?key=data&version=9.1.0",
      ...["b", "cut-blue", "cut-red", "logos"].map((name) => `/pictures/${name}.png`),
      `/scryfall${BOLT_PICTURE}`,
      `/vault/api/decks/${DECK_ID}/?links=cards,notes`,
    ]);
    for (const { url, headers } of requests) expect("api-key" in headers).toBe(url.startsWith("/dok/"));
    expect(filesIn(folder)).toHaveLength(4);
  });

  it("shows what was fetched", () => {
    expect(site.text(WOLVES)).toContain("Monsters Version 9.1.0 Scraps 1,060 Cards 3 Units 3 Provisions 17");
    expect(site.text(WOLVES)).toMatch(
      /Leader 1 1 Pack Tactics.*Stratagem 1 1 Lucky Coin.*Cards 3 1 Éowyn.*Power 6 · Armor 2/,
    );
    expect(site.text(LANTERN)).toContain("Cards 5 Red 2 Yellow 0 Blue 3 No pitch 0");
    expect(site.text(LANTERN)).toMatch(/Weapons 1 1 Ember, the Long Blade.*Action - 2 resources: It gets \+1 power/);
    expect(site.text(BARON)).toMatch(/SAS 79 AERC 62 Percentile 96.6 .*Logos 3 Abacus.*Enhanced Rare Zap Drone/);
    expect(site.html(BARON)).toContain("Expected Æmber 76, Æmber control 0");
  });

  it("holds its own pictures, with no broken link and no stray file under a sub-path", async () => {
    const { broken, reached } = await crawl(site.out);
    expect(broken).toEqual([]);
    expect(reached).toEqual(filesIn(site.out).slice(1));
    expect(reached.filter((path) => path.startsWith("pictures/"))).toHaveLength(9);
    expect(site.pages.flatMap(site.images).filter((src) => /^https?:/.test(src))).toEqual([]);
  });

  it("builds the same again with no request, online or offline", async () => {
    for (const again of [await buildSite(folder, options), await buildSite(folder, { ...options, env: undefined })]) {
      expect(again.findings).toEqual([]);
      expect(again.pages.map(again.html)).toEqual(site.pages.map(site.html));
    }
    expect(fake.asked()).toEqual([]);
  });

  it("leaves no picture in a release, even over a private build", async () => {
    const { out } = await buildSite(folder, options);
    const release = await buildSite(folder, { ...options, out, release: true });
    expect(filesIn(out).filter((path) => /\.(png|jpg)$/.test(path))).toEqual([]);
    expect(release.images(BURN)).toContain(`https://cards.scryfall.io${BOLT_PICTURE}`);
    expect((await crawl(out)).broken).toEqual([]);
  });

  it("asks for data again on --refresh, and keeps the old if that fails", async () => {
    fake.fault = () => 503;
    const again = await buildSite(folder, { ...options, refresh: true });
    expect(again.findings[0]).toMatch(/^warning: keyforge.*was not refreshed: .* answered 503/);
    expect(again.html(BARON)).toBe(site.html(BARON));
  });

  it("makes no request offline, and still has a page for each deck", async () => {
    const offline = await buildSite(folder, { catalogue, env: { ...options.env, DECKWRIGHT_OFFLINE: "1" } });
    expect(fake.asked()).toEqual([]);
    expect(offline.pages).toEqual(site.pages);
    expect(offline.findings.map((finding) => /warning: .*DECKWRIGHT_OFFLINE is set/.test(finding))).toEqual(
      Array(5).fill(true),
    );
    expect(offline.text(WOLVES)).toContain("the totals are incomplete");
  });
});

it("fetches no picture for a release, and no rating without a key", async () => {
  await buildSite(folderOf({ ...burn, "keyforge.json": [DECK_ID] }), { catalogue, env, release: true });
  expect(fake.asked()).toEqual([`/vault/api/decks/${DECK_ID}/?links=cards,notes`]);
});

it("uses each Gwent version's own cards, and suggests a name for a slip", async () => {
  const older = GWENT_DECK.replace("9.1.0", "10.2").replace("Lucky Coin", "Lucky Con");
  const site = await buildSite(folderOf({ "a.gwent": GWENT_DECK, "b.gwent": older }), { env, release: true });
  expect(site.text("gwent/10.2/wolves_102/index.html")).toContain("Provisions 19");
  expect(site.text("gwent.html")).toMatch(/Wolves Pack Tactics .* 10\.2 Wolves .* 9\.1\.0/);
  expect(site.findings).toEqual(['b.gwent:4: warning: No card named "Lucky Con". Did you mean "Lucky Coin"?']);
});

it("reports an unknown KeyForge deck at its line, and remembers it and an unrated one", async () => {
  const folder = folderOf({ "keyforge.json": [UNRATED_ID, DECK_ID.replace("1", "0")] });
  const options = { home: newFolder(), env: { ...env, DOK_API_KEY: DOK_KEY }, release: true };
  for (const requests of [3, 0]) {
    const site = await buildSite(folder, options);
    expect(site.findings).toEqual([expect.stringMatching(/^keyforge.json:3: error: Check the id/)]);
    expect(site.text(`keyforge/${UNRATED_ID}.html`)).not.toContain("SAS");
    expect(fake.asked()).toHaveLength(requests);
  }
});

it("keeps no reply that is not what was asked for", async () => {
  const [folder, options] = [folderOf({ "a.gwent": GWENT_DECK }), { env, home: newFolder(), release: true }];
  fake.fault = () => "<html>Just a moment…</html>";
  expect((await buildSite(folder, options)).findings).toEqual([expect.stringContaining("sent something else")]);
  fake.fault = () => undefined;
  expect((await buildSite(folder, options)).findings).toEqual([]);
});

it.each([
  [404, "not found at", 0],
  [500, "answered 500", 1],
  ["<svg onload=alert(1)>", "no picture", 1],
])("draws a card whose picture comes as %j", async (fault, cause, retries) => {
  const [folder, options] = [folderOf(burn), { catalogue, env, home: newFolder() }];
  fake.fault = () => fault;
  const site = await buildSite(folder, options);
  expect(site.findings).toEqual([expect.stringMatching(new RegExp(`^warning: 1 picture is drawn as text.*${cause}`))]);
  expect([site.images(BURN), site.html(BURN).includes("text-card")]).toEqual([[], true]);
  await buildSite(folder, options);
  expect(fake.asked()).toHaveLength(1 + retries);
});

describe("DeckLock's caches", () => {
  it("give cards that the catalogue lacks, and pictures, with no request", async () => {
    const wolf = record("Moon Wolf", { mana_cost: "{G}", image_uris: { normal: "x" } });
    const folder = folderOf({
      "data/mtg_decks/a.mwDeck": mwDeck("Burn", "Modern", "4 [TST] Moon Wolf"),
      "cache/mtg.cached_cards.json": { TST: { "Moon Wolf": wolf } },
      [`assets/mtg/cards/${wolf.id}.jpg`]: PNG,
    });
    const site = await buildSite(folder, { env });
    expect(site.text(BURN)).toContain("Creatures 4 4 Moon Wolf");
    expect([site.pictures, fake.asked()]).toEqual([1, []]);
  });

  it("are passed over where they are damaged", async () => {
    const folder = folderOf({
      "a.fab": FAB_DECK,
      "fab.cached_cards.json": '{"Tam": ',
      "b/fab.cached_cards.json": { Tam: 7 },
    });
    const site = await buildSite(folder, { env, release: true });
    expect(site.findings).toEqual([expect.stringMatching(/^fab.cached_cards.json:0: warning: This cache is damaged/)]);
    expect(site.text(LANTERN)).toContain("20 life · 4 intellect");
  });

  it("cannot aim a download at a plain service, or a page at a script", async () => {
    const vault_data = vaultReply(stranger.url);
    vault_data._linked.houses[0].image = "javascript:alert(1)";
    const folder = folderOf({ "keyforge.json": [DECK_ID], "keyforge.cache.json": { [DECK_ID]: { vault_data } } });
    expect((await buildSite(folder, { env })).findings).toEqual([expect.stringContaining("is not https")]);
    expect(stranger.asked()).toEqual([]);
    expect((await buildSite(folder, { env, release: true })).html(BARON)).not.toContain("javascript:");
  });
});
