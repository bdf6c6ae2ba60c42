import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readDeck, zoneCounts } from "../../src/core/decks/index.ts";
import { CHROMIUM, expectNoPageFaults, signUp, textOf, useApp } from "../support/browser.ts";
import { starter } from "../support/cards.ts";
import { openTable } from "../support/tables.ts";

const MARKUP = "<img src=x onerror=alert(1)>";
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };

const button = (page, name) => page.getByRole("button", { name, exact: true });
const cardsIn = (page) => page.locator(".pack .card-button");
const packOf = (page) => page.locator(".pack .card-button .text-card-title > :first-child").allTextContents();
const heading = (page) => page.locator("h1");

/** Takes a card by pressing it twice, and waits until the table has moved on. */
async function take(page, card = cardsIn(page).last()) {
  const before = await page.locator(".drafting .columns-title").textContent();
  await card.dblclick();
  await page.waitForFunction(
    (text) => document.querySelector(".drafting .columns-title")?.textContent !== text,
    before,
  );
}

describe.skipIf(!CHROMIUM)("the draft table", () => {
  const app = useApp();

  async function seatedAt(options, browser) {
    const { path, tokens } = await openTable(app.url, ["Host"], { start: true, ...options });
    return app.visit(`${path}#seat=${tokens[0]}`, browser);
  }

  it("takes two browsers and six bots to an exported deck, through a reload and a Cogwork Librarian", async () => {
    const { page: host, faults } = await app.visit("/drafts");
    await host.getByRole("link", { name: "Open a table" }).click();
    await host.getByLabel("Cube").selectOption("A pasted list");
    await host
      .getByRole("textbox", { name: "List" })
      .fill("[Special(1)]\n16 Cogwork Librarian\n[Main(3)]\n24 Shock\n24 Negate");
    await host.getByLabel("Your name").fill("Organiser");
    await expectNoPageFaults(host);
    await button(host, "Open the table").click();
    await textOf(host.getByRole("list", { name: "Seats" })).toContain("Organiser");
    for (const [label, value] of [
      ["Packs each", "2"],
      ["Seats", "8"],
    ]) {
      await host.getByRole("textbox", { name: label }).fill(value);
      await host.keyboard.press("Enter");
    }

    const { page: friend, faults: friendsFaults } = await app.visit(
      await host.getByLabel("Invite link").inputValue(),
      PHONE,
    );
    await friend.getByLabel("Your name").fill(MARKUP);
    await button(friend, "Take a seat").tap();
    await textOf(host.getByRole("list", { name: "Seats" })).toContain(MARKUP);
    await expectNoPageFaults(host);
    await button(host, "Start with 6 bots").click();

    await textOf(heading(host)).toBe("Pack 1, pick 1");
    await expect.poll(() => host.title()).toContain("Your pick");
    await take(host, cardsIn(host).filter({ hasText: "Cogwork Librarian" }));
    await textOf(friend.locator(".happenings")).toContain("Organiser drafted Cogwork Librarian");
    await take(friend);

    await textOf(heading(host)).toBe("Pack 1, pick 2");
    const pack = await packOf(host);
    await host.reload();
    await expect.poll(() => packOf(host)).toEqual(pack);
    await host.getByLabel("Cogwork Librarian: Take one more card").check();
    await cardsIn(host).nth(-1).click();
    expect(await button(host, "Confirm pick").isDisabled()).toBe(true);
    await cardsIn(host).nth(-2).click();
    await expectNoPageFaults(host);
    await button(host, "Confirm pick").click();
    await textOf(friend.locator(".happenings")).toContain("Organiser used Cogwork Librarian");

    await Promise.all(
      [host, friend].map(async (page) => {
        const isOver = async () => {
          await cardsIn(page).last().or(page.getByText("Main deck")).waitFor();
          return page.getByText("Main deck").isVisible();
        };
        while (!(await isOver())) await take(page);
      }),
    );

    await host.getByRole("region", { name: "Main deck" }).locator(".card-button").last().click();
    await textOf(host.getByRole("region", { name: "Sideboard" })).toContain("1 card");
    await expectNoPageFaults(host);
    await button(host, "Export").click();
    const [file] = await Promise.all([host.waitForEvent("download"), button(host, "Download").click()]);
    expect(zoneCounts(readDeck(readFileSync(await file.path()), starter).value)).toMatchObject({
      main: 40,
      sideboard: 1,
    });

    await friend.getByRole("tab", { name: "Picks" }).tap();
    await button(friend, "Next").tap();
    await friend.reload();
    await textOf(friend.locator(".replay-bar")).toContain("Pack 1, pick 2");
    await expectNoPageFaults(friend);
    expect([...faults, ...friendsFaults]).toEqual([]);
  });

  it("has a newcomer drafting by keyboard one click from the front page", async () => {
    const { page, faults } = await app.visit("/");
    await page
      .getByRole("link", { name: /^Draft .*(bots|cube)/ })
      .first()
      .click();
    await textOf(heading(page)).toBe("Pack 1, pick 1");
    for (const key of ["Tab", "Enter", "Enter"]) await page.keyboard.press(key);
    await textOf(heading(page)).toBe("Pack 1, pick 2");
    await button(page, "Pause").click();
    await textOf(page.locator(".waiting")).toContain("paused");
    await page.goBack();
    expect([new URL(page.url()).pathname, faults]).toEqual(["/", []]);
  });

  it("asks for burns and colours, and shows a custom card as text in the reader's language", async () => {
    const cards = [
      {
        name: "Kiosk",
        printed_names: { fr: MARKUP },
        type: "Land",
        mana_cost: "",
        draft_effects: ["Reveal", "ChooseColors"],
        related_cards: ["Shock"],
      },
    ];
    const settings = { showSlots: true, boosterSettings: [{ picks: 1, burns: 1 }] };
    const list = `[Settings]\n${JSON.stringify(settings)}\n[CustomCards]\n${JSON.stringify(cards)}\n[Stalls(2)]\n4 Kiosk`;
    const { page, faults } = await seatedAt({ list, seats: 2, packs: 1, timerSeconds: 600 }, { locale: "fr-FR" });
    await textOf(page.locator(".pack")).toContain("Stalls");
    expect([await packOf(page), new URL(page.url()).hash]).toEqual([[MARKUP, MARKUP], ""]);
    await textOf(page.locator(".pick-bar").getByRole("timer")).toMatch(/^(10|9):\d\d$/);
    await cardsIn(page).first().click({ button: "right" });
    await textOf(page.getByRole("dialog")).toContain("Shock");
    await page.keyboard.press("Escape");

    await cardsIn(page).first().click();
    await textOf(page.locator(".pick-bar")).toContain("Now choose 1 card to burn.");
    await cardsIn(page).last().click();
    await button(page, "Confirm pick").click();
    await textOf(page.locator(".waiting")).toContain("Waiting");
    await expectNoPageFaults(page);
    for (let questions = 0; questions < 3; questions++) {
      const answer = await page.locator(".question fieldset:enabled button").first().elementHandle();
      await answer.click();
      await answer.waitForElementState("hidden");
    }
    await textOf(page.getByRole("region", { name: "Sideboard" })).toContain(MARKUP);
    expect(faults).toEqual([]);
  });

  it("sends a pick that was made while the connection was down", async () => {
    const { page } = await seatedAt({});
    let [isDown, sockets] = [false, []];
    await page.routeWebSocket(/socket/, (socket) =>
      isDown ? socket.close() : sockets.push(socket, socket.connectToServer()),
    );
    await textOf(heading(page)).toBe("Pack 1, pick 1");
    await page.reload();
    await textOf(heading(page)).toBe("Pack 1, pick 1");
    isDown = true;
    await Promise.all(sockets.map((socket) => socket.close()));
    await cardsIn(page).first().dblclick();
    await textOf(page.locator(".cut-off")).toContain("Reconnecting");
    isDown = false;
    await textOf(heading(page)).toBe("Pack 1, pick 2");
    await textOf(page.locator(".cut-off")).toBe("");
  });

  it("opens a sealed pool, and saves its deck for a guest who signs up", async () => {
    const { page, faults } = await seatedAt({ mode: "sealed" });
    await textOf(page.getByRole("region", { name: "Main deck" })).toContain("40 cards");
    await button(page, "Save to my decks").click();
    await signUp(page, "sealer");
    await button(page, "Save").click();
    await page.waitForURL(/\/decks\/dk_/);
    expect(faults).toEqual([]);
  });
});
