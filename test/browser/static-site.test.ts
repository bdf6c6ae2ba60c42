import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { DECK_ID, DOK_KEY, FAB_DECK, fakeGames, GWENT_DECK } from "../fakes/games.ts";
import { axeViolations, CHROMIUM, launchBrowser, openPage } from "../support/browser.ts";
import { exampleDeck } from "../support/files.ts";
import { buildSite, folderOf, hostUnderSubPath, mwDeck } from "../support/static-site.ts";

const MARKUP = `"><img src=x onerror=alert(1)></title><script>alert(1)</script>`;
const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true };
const BURN = "mtg/Modern/burn/index.html";

describe.skipIf(!CHROMIUM)("a static site in Chromium", () => {
  let browser = null;
  let host = null;
  let site = null;
  beforeAll(async () => {
    const fake = await fakeGames();
    const folder = folderOf({
      "site.json": { title: "Friday", welcome: MARKUP },
      "burn.txt": mwDeck("Burn", "Modern", exampleDeck("mono-red-burn")),
      "tempo.txt": mwDeck("Tempo", "Modern", exampleDeck("simic-tempo")),
      "markup.mwDeck": mwDeck(
        MARKUP,
        "Casual",
        `1 [] ${MARKUP}\n1 [] Opt\n---\n${MARKUP} [x](javascript:alert(1)) ![x](y.png)`,
      ),
      "cubes/tiny.txt": "Lightning Bolt\nOpt",
      "a.gwent": GWENT_DECK,
      "a.fab": FAB_DECK,
      "keyforge.json": [{ deck_id: DECK_ID, defeated_keyraken: true }],
    });
    [site, browser] = await Promise.all([
      buildSite(folder, { env: { ...fake.env, DOK_API_KEY: DOK_KEY } }),
      launchBrowser(),
    ]);
    fake.close();
    host = await hostUnderSubPath(site.out);
  });
  afterAll(() => Promise.all([browser?.close(), host?.close()]));

  async function open(path, options) {
    const { page, faults } = await openPage(browser, new URL(path, host.url).href, options);
    onTestFinished(async () => {
      await page.context().close();
      expect(faults).toEqual([]);
    });
    return page;
  }
  const popUp = (page) => page.locator(".pop-up:visible .text-card-title").allInnerTexts();

  it("has pages that fit a phone, name their publisher and pass axe", async () => {
    const page = await open("index.html", { ...PHONE, colorScheme: "dark" });
    for (const path of site.pages.filter((each) => !/Modern|(gwent|fab)\.html/.test(each))) {
      await page.goto(host.url + path);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(390);
      expect(await page.innerText("footer")).toMatch(/unofficial|in no way affiliated/);
      expect(await axeViolations(page), path).toEqual([]);
    }
  });

  it("shows markup as text", async () => {
    const page = await open(site.pages.find((path) => path.includes("Casual")));
    expect([await page.innerText("h1"), await page.title()]).toEqual([MARKUP, `${MARKUP} · Friday`]);
    expect(await page.innerText(".prose")).toBe(`${MARKUP} [x](javascript:alert(1)) x`);
    for (const path of site.pages) expect(site.html(path)).not.toMatch(/<img src=x|<script>/);
  });

  it("shows a card on hover, focus and tap with scripts off", async () => {
    const page = await open(BURN, { javaScriptEnabled: false });
    expect(await popUp(page)).toEqual([]);
    await page.locator(".peek", { hasText: "Goblin Guide" }).hover();
    expect(await popUp(page)).toEqual(["Goblin Guide"]);
    await page.mouse.move(0, 0);
    await page.locator(".peek", { hasText: "Abrade" }).focus();
    expect(await popUp(page)).toEqual(["Abrade"]);
    expect([await page.locator(".sample-hand li").count(), await page.isVisible("text=New hand")]).toEqual([7, false]);

    const phone = await open(BURN, { ...PHONE, javaScriptEnabled: false });
    await phone.locator(".peek", { hasText: "Goblin Guide" }).tap();
    expect(await popUp(phone)).toEqual(["Goblin Guide"]);
    await phone.tap(".pop-up:visible");
    expect(await popUp(phone)).toEqual([]);
  });

  it("filters by words, card and colour, and sorts", async () => {
    const page = await open("mtg.html");
    const shown = () => page.locator("tr[data-cards]:visible a").allInnerTexts();
    await page.fill("[name=card]", "lightning BOLT");
    expect(await shown()).toEqual(["Burn", "tiny"]);
    await page.getByLabel("Blue", { exact: true }).check();
    expect(await shown()).toEqual(["tiny"]);
    await page.fill("[name=card]", "");
    await page.fill("[name=q]", "modern");
    expect([await shown(), await page.locator(".group:visible").allInnerTexts()]).toEqual([["Tempo"], ["Modern"]]);
    await page.getByLabel("Blue", { exact: true }).uncheck();
    await page.dblclick("th button:text-is('Deck')");
    expect(await shown()).toEqual(["Tempo", "Burn"]);
  });

  it("works from a disk: links, fonts, hands, themes and print", async () => {
    const page = await open(pathToFileURL(join(site.out, "index.html")).href);
    const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await paper();
    await page.click(".theme-switch");
    await page.click(".games a");
    await page.click("a:text-is('Burn')");
    await page.waitForURL(/burn/);
    expect(await paper()).not.toBe(light);
    expect(await page.evaluate(async () => (await document.fonts.load("1em Mana")).length)).toBe(1);

    await page.click("text=New hand");
    await page.evaluate(() => Array.from({ length: 70 }, () => document.querySelector("[name=draw]").click()));
    const drawn = await page.locator(".sample-hand .text-card-title > :first-child").allTextContents();
    expect([drawn.length, drawn.filter((name) => name === "Mountain").length]).toEqual([60, 17]);

    await page.emulateMedia({ media: "print" });
    expect([await paper(), await page.isVisible(".sample-hand")]).toEqual(["rgb(255, 255, 255)", false]);
  });
});
