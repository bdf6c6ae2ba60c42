// A whole night on a laptop and three phones. They reach the server by a made-up name, which Chromium maps to loopback,
// so that the pages run over plain HTTP without what browsers keep for secure origins.
import { chromium } from "playwright-core";
import { describe, expect, it, onTestFinished } from "vitest";
import { CHROMIUM, expectNoPageFaults, openPage, textOf } from "../support/browser.ts";
import { startServer } from "../support/cli.ts";
import { newFolder } from "../support/files.ts";

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const NAMES = ["Ann", "Bo", "Cy", "Di"];

const button = (page, name) => page.getByRole("button", { name, exact: true });
const myMatch = (page) => page.getByRole("region", { name: "Your match" });

describe.skipIf(!CHROMIUM)("a game night", () => {
  it("goes from the invitation to the winner, through a crash of the server", async () => {
    const home = newFolder();
    let server = await startServer({ home }, ["--lan"]);
    const args = ["--disable-gpu", "--no-proxy-server", "--host-resolver-rules=MAP laptop.test 127.0.0.1"];
    const browser = await chromium.launch({ executablePath: CHROMIUM, args });
    onTestFinished(() => Promise.all([browser.close(), server.stop()]));
    const { port, hostname } = new URL(server.url);
    expect(hostname).toBe("127.0.0.1");

    const opening = { list: "8 Shock\n8 Negate", seats: 4, packs: 1, packSize: 2, player: "Ann", shuffleSeats: false };
    const { table, token } = (await (await server.post("/api/v1/drafts", opening)).json()).data;
    const visits = [await openPage(browser, `http://laptop.test:${port}/drafts/${table.id}#seat=${token}`)];
    const host = visits[0].page;
    expect(await host.evaluate(() => [isSecureContext, "clipboard" in navigator])).toEqual([false, false]);
    const link = await host.getByLabel("Invite link").inputValue();
    await host.getByRole("img", { name: `QR code of ${link}` }).waitFor();
    await button(host, "Copy").click();
    await button(host, "Copied").waitFor();
    for (const name of NAMES.slice(1)) {
      const visit = await openPage(browser, link, PHONE);
      visits.push(visit);
      await visit.page.getByLabel("Your name").fill(name);
      await button(visit.page, "Take a seat").tap();
      await textOf(host.getByRole("list", { name: "Seats" })).toContain(name);
    }
    const pages = visits.map(({ page }) => page);
    const everyone = (act) => Promise.all(pages.map(act));

    await button(host, "Start").click();
    await everyone(async (page) => {
      for (const pick of [1, 2]) {
        await page.getByRole("heading", { name: `Pack 1, pick ${pick}` }).waitFor();
        await page.locator(".pack .card-button").first().click();
        await button(page, "Confirm pick").click();
      }
      await page.getByRole("region", { name: "Main deck" }).locator(".card-button").last().click();
      await textOf(page.getByRole("region", { name: "Sideboard" })).toContain("1 card");
    });

    await button(host, "Start the tournament").click();
    await button(host, "Settings").click();
    await host.getByLabel("Rounds").fill("3");
    await button(host, "Save").click();
    await button(host, "Start the clock").click();
    await Promise.all(pages.slice(1).map((page) => page.getByRole("link", { name: "Pairings and standings" }).tap()));
    await textOf(myMatch(pages[1])).toMatch(/Round 1 of 3\s+(50|49):\d\d\s+You play Di\s+Table 2/);
    await expectNoPageFaults(pages[1]);

    async function report(page, score) {
      await button(page, score).click();
      await page.getByRole("button", { name: /^Send/ }).click();
    }
    /** Whoever is earlier in the alphabet wins, and reports it. */
    const playRound = (round) =>
      everyone(async (page, seat) => {
        await textOf(myMatch(page)).toContain(`Round ${round} of 3`);
        const [, opponent] = /You play (\w+)/.exec(await myMatch(page).innerText());
        if (seat < NAMES.indexOf(opponent)) await report(page, "I won 2–1");
        await textOf(myMatch(page)).toContain("Reported by");
      });

    await playRound(1);
    await button(pages[3], "Report a different result").tap();
    await report(pages[3], "I won 2–0");
    await textOf(host.getByRole("region", { name: "Organiser" })).toContain("Di says “Di won 2–0”");
    await button(host, "Settle").first().click();
    await report(host, "Bo won 2–1");
    await button(host, "Pair round 2").click();
    await playRound(2);
    expect(
      visits.flatMap(({ faults }) => faults.filter((fault) => !/Cross-Origin-Opener|Origin-Agent/.test(fault))),
    ).toEqual([]);

    await server.kill();
    await pages[2].getByText("Trying again").waitFor();
    server = await startServer({ home }, ["--lan", "--port", port]);
    await button(host, "Pair round 3").click();
    await playRound(3);
    await everyone((page) => textOf(page.getByRole("region", { name: "Winner" })).toContain("Ann wins"));

    const phone = pages[2];
    const standings = phone.getByRole("table", { name: "Standings" });
    await textOf(standings).toMatch(/Ann\s+3–0\s+9.*Bo\s+2–1\s+6.*Cy\s+1–2\s+3.*Di\s+0–3\s+0/s);
    await button(standings, "44.4%").first().tap();
    await textOf(phone.getByRole("dialog")).toContain("Bo has 6 of 9 match points: 66.7%");
    await phone.goto(new URL("/", link).href);
    await textOf(phone.getByRole("list", { name: "Latest results" })).toContain("Ann wins. You: 1–2, in place 3.");
    await host.getByRole("link", { name: "TV view" }).click();
    await textOf(host.locator(".tv")).toContain("Ann wins");
  });
});
