// Every board is played to its end, by a laptop with a mouse against a phone with a finger.
import { describe, expect, it } from "vitest";
import { axeViolations, CHROMIUM, textOf, useApp } from "../support/browser.ts";
import { openTable, SHORT_BOARDS } from "../support/tables.ts";

const LAPTOP = { viewport: { width: 1366, height: 768 } };
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

const button = (page, name) => page.getByRole("button", { name, exact: true });
const cardsIn = (page, list) => (list ? page.getByRole("list", { name: list }) : page).locator(".card-button");

/** A player's hands. On a phone, a card is used through the button in its zoom. */
function handsOf(page, isPhone) {
  const press = (locator) => (isPhone ? locator.tap() : locator.click());
  return {
    page,
    press,
    push: (name) => press(button(page, name)),
    async use(card, verb) {
      await press(card);
      if (isPhone) await press(button(page, verb));
      else if (verb === "Pick") await press(card);
    },
  };
}

const pickCard = ({ page, use }) => use(cardsIn(page).first(), "Pick");

async function takeGroup({ page, press }) {
  await press(page.locator(".option:enabled").last());
  await press(page.getByRole("button", { name: /^Take (row|column|pile)/ }));
}

const TURNS = {
  winston: ({ push }, { options }, move) => push(options.length > 1 && move % 2 === 0 ? "Pass" : "Take"),
  winchester: takeGroup,
  grid: takeGroup,
  rochester: pickCard,
  rotisserie: pickCard,
  minesweeper: pickCard,
  async housman({ page, use, push }) {
    await use(cardsIn(page, "Your hand").first(), "Give");
    await use(cardsIn(page, "Face up").first(), "Take");
    await push("Swap");
  },
  async solomon(hands, { input }) {
    if (!input) return takeGroup(hands);
    await hands.press(cardsIn(hands.page, "Pile 2").last());
    await hands.push("Offer these piles");
  },
  async auction({ page, push }) {
    await page
      .getByLabel(/^Bid for/)
      .first()
      .fill("30");
    await push("Send bids");
  },
  async "team-sealed"({ page, use, press, push }, { id }) {
    if (id === "claim-0") return use(cardsIn(page, "Unclaimed").first(), "Claim");
    await push("Finish claiming");
    await press(button(page, "Finish"));
  },
};

const isOnScreen = (locator) =>
  locator.evaluateAll((all) =>
    all
      .map((each) => each.getBoundingClientRect())
      .every(({ top, bottom, right }) => top >= 0 && bottom <= innerHeight && right <= innerWidth),
  );

describe.skipIf(!CHROMIUM)("a laptop against a phone", () => {
  const app = useApp();

  async function seated(options) {
    const table = await openTable(app.url, ["Laptop", "Phone"], { seats: 2, ...options });
    const visits = await Promise.all(
      [LAPTOP, PHONE].map((device, seat) => app.visit(`${table.path}#seat=${table.tokens[seat]}`, device)),
    );
    return { ...table, pages: visits.map(({ page }) => page), faults: () => visits.flatMap(({ faults }) => faults) };
  }

  it.each(Object.keys(SHORT_BOARDS))("plays %s to the end", async (mode) => {
    const { path, players, pages, faults } = await seated({ mode, ...SHORT_BOARDS[mode] });
    const see = async (seat) => (await players[seat].get(path)).data;
    let table = (await players[0].post(`${path}/start`)).data;
    for (let move = 0; table.status === "running"; move++) {
      const seat = table.seats.findIndex(({ isAsked }) => isAsked);
      const [prompt] = (await see(seat)).prompts;
      await pages[seat].locator(`[data-prompt="${prompt.id}"][aria-busy="false"]`).waitFor();
      if (move === 0) expect(await pages[1].evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      await TURNS[mode](handsOf(pages[seat], seat === 1), prompt, move);
      await pages[seat].locator(`[data-prompt="${prompt.id}"]`).waitFor({ state: "detached" });
      table = await see(seat);
    }
    for (const page of pages) await page.getByRole("region", { name: "Main deck" }).waitFor();
    expect(faults()).toEqual([]);
  });

  it("gets ready, chats, and drafts a pack that fits each screen", async () => {
    const { pages, faults } = await seated({});
    const [laptop, phone] = pages;
    await button(laptop, "Ready check").click();
    await button(phone, "I am ready").tap();
    await textOf(laptop.getByRole("listitem").filter({ hasText: "Phone" })).toContain("Ready");
    await button(phone, "Chat").tap();
    await phone.getByLabel("Message").fill("<b>Good luck</b>");
    await button(phone, "Send").tap();
    await button(phone, "Close").tap();
    await button(laptop, "Chat 1").click();
    await textOf(laptop.getByRole("log")).toBe("Phone: <b>Good luck</b>");
    await laptop.keyboard.press("Escape");
    await button(laptop, "Start").click();

    for (const page of pages) {
      await expect.poll(() => cardsIn(page).count()).toBe(15);
      await expect.poll(() => isOnScreen(page.locator(".pack .card-button, .pick-bar"))).toBe(true);
    }
    const second = await cardsIn(phone).nth(1).locator(".text-card-title > :first-child").textContent();
    await cardsIn(phone).first().tap();
    expect(await axeViolations(phone)).toEqual([]);
    const touch = await phone.context().newCDPSession(phone);
    let timestamp = Date.now() / 1000;
    for (const [type, x] of [["touchStart", 300], ["touchMove", 200], ["touchMove", 100], ["touchEnd"]]) {
      timestamp += 0.01;
      await touch.send("Input.dispatchTouchEvent", { type, timestamp, touchPoints: x ? [{ x, y: 400 }] : [] });
    }
    await textOf(phone.getByRole("dialog").getByRole("heading")).toBe(second);
    // A tap straight after a swipe must not be taken for stopping a scroll.
    await button(phone, "Pick").tap();
    await textOf(phone.getByRole("region", { name: "Your pool" })).toContain(second);

    await laptop.getByRole("region", { name: "Your pack" }).focus();
    for (const key of ["ArrowRight", "ArrowDown", "Enter", "Enter"]) await laptop.keyboard.press(key);
    await laptop.getByRole("button", { name: /to the sideboard$/ }).click();
    await laptop.getByRole("list", { name: "Sideboard" }).waitFor();
    expect([await isOnScreen(laptop.locator(".pack .card-button, .pool-panel")), faults()]).toEqual([true, []]);
  });
});
