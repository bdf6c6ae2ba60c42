import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { CHROMIUM, expectNoPageFaults, PASSWORD, signUp, textOf, useApp } from "../support/browser.ts";
import { exampleDeck } from "../support/files.ts";
import { bearer, callerAt } from "../support/instance.ts";

describe.skipIf(!CHROMIUM)("the account page", () => {
  const app = useApp();

  it("signs up and comes back, makes and revokes a key, exports everything, and signs out", async () => {
    const { page, faults } = await app.visit("/cards?q=opt");
    await page.getByRole("link", { name: "Sign in" }).click();
    await page.getByLabel("Password").waitFor();
    await expectNoPageFaults(page);
    await signUp(page, "player");
    await page.waitForURL("/cards?q=opt");

    await page.getByRole("link", { name: "player" }).click();
    await page.getByRole("button", { name: "New key" }).click();
    await page.getByLabel("What is it for?").fill("Sheet");
    for (const kind of ["decks", "cubes", "stamps", "leagues", "drafts"])
      await page.getByLabel(`${kind}:write`).check();
    await page.getByRole("button", { name: "Make the key" }).click();
    const program = callerAt(app.url, bearer(await page.locator(".new-key").innerText()));
    await page.keyboard.press("Escape");
    await textOf(page.getByRole("list", { name: "API keys" })).toMatch(
      /Sheet.*decks:read\s+decks:write\s+cubes:write/s,
    );
    await expectNoPageFaults(page);

    await program.post("/decks", { name: "Burn", list: "4 Shock" });
    await program.post("/cubes", { name: "../Pile", list: "Opt" });
    await program.post("/stamps", { list: exampleDeck("mono-red-burn") });
    await program.post("/leagues", { name: "Spring" });
    await program.post("/drafts", {
      name: "Night",
      player: "Host",
      example: "starter-cube",
      mode: "sealed",
      seats: 1,
      start: true,
    });
    const [zip] = await Promise.all([page.waitForEvent("download"), page.getByText("Export everything").click()]);
    const files = Object.entries(unzipSync(readFileSync(await zip.path())));
    expect(
      Object.fromEntries(files.map(([name, bytes]) => [name.replace(/-\w+/, ""), strFromU8(bytes)])),
    ).toMatchObject({
      "decks/burn.txt": expect.stringContaining("4 Shock"),
      "decks/burn.json": expect.stringContaining('"Shock"'),
      "cubes/pile.txt": "Opt",
      "stamps/stamp.json": expect.stringContaining('"signature"'),
      "drafts/night.txt": expect.stringMatching(/^\d+ \w/m),
      "leagues/spring.json": expect.stringContaining('"entries"'),
    });

    await page.getByRole("button", { name: "Revoke Sheet" }).click();
    await page.getByRole("button", { name: "Revoke", exact: true }).click();
    await page.getByRole("heading", { name: "No keys yet" }).waitFor();
    expect((await program.get("/decks")).status).toBe(401);

    await page.getByLabel("Current password").fill(PASSWORD);
    await page.getByLabel("New password").fill("another long one");
    await page.keyboard.press("Enter");
    await page.getByText("It is changed").waitFor();
    await page.getByRole("button", { name: "Sign out" }).click();
    await page.getByLabel("Name").fill("player");
    expect(faults).toEqual([]);

    await page.getByLabel("Password").fill(PASSWORD);
    await page.keyboard.press("Enter");
    await textOf(page.getByRole("alert")).toBe("The name or the password is wrong.");
    await page.getByLabel("Password").fill("another long one");
    await page.keyboard.press("Enter");
    await page.getByText("Signed in as player.").waitFor();

    await page.getByRole("button", { name: "Delete account" }).click();
    await page.getByLabel("Your password").fill("another long one");
    await page.keyboard.press("Enter");
    await page.getByRole("button", { name: "Sign out" }).waitFor({ state: "detached" });
    await page.getByLabel("Name").fill("player");
    await page.getByLabel("Password").fill("another long one");
    await page.keyboard.press("Enter");
    await textOf(page.getByRole("alert")).toBe("The name or the password is wrong.");
  });
});
