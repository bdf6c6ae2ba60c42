import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { saveCatalogue } from "../../src/adapters/store/catalogue-file.ts";
import { withDatabase } from "../../src/services/instance.ts";
import { readSettings } from "../../src/services/settings.ts";
import { checkStamp } from "../../src/services/stamps/check.ts";
import { instancePublicKey } from "../../src/services/stamps/signing.ts";
import { BURN, BURN_SWAPPED, budgetRecords, COSTLY_BURN } from "../support/budget.ts";
import { snapshotOf, starter } from "../support/cards.ts";
import { runCli, runJson } from "../support/cli.ts";
import { newFile, newFolder } from "../support/files.ts";
import { isWindows } from "../support/platform.ts";

const home = newFolder();
const [deck, stamp] = [newFile("burn.txt", BURN), join(newFolder(), "burn.stamp.json")];
const setPrices = (times) => saveCatalogue(home, snapshotOf(budgetRecords(times), new Date().toISOString()));

let stamping = {};
beforeAll(async () => {
  await setPrices(1);
  stamping = await runCli(["verify", deck, "--stamp", stamp], {
    home,
    env: { DECKWRIGHT_PUBLIC_URL: "https://playgroup.example/" },
  });
});

describe("a stamp from the command line", () => {
  it("is saved and given a page", () => {
    const { id } = JSON.parse(readFileSync(stamp, "utf8"));
    expect(stamping).toMatchObject({
      code: 0,
      stderr: "",
      stdout: expect.stringContaining(`https://playgroup.example/stamps/${id}`),
    });
  });

  it.skipIf(isWindows)("is signed with a key that only the owner can read", () => {
    expect(statSync(join(home, "deckwright.sqlite")).mode & 0o077).toBe(0);
  });

  it("holds when prices rise, and names a swapped sideboard card", async () => {
    await setPrices(10);
    const { id } = JSON.parse(readFileSync(stamp, "utf8"));
    const [today, same, swapped] = await Promise.all([
      runJson(["verify", deck], { home }),
      runJson(["stamp", "check", stamp, deck], { home }),
      runCli(["stamp", "check", id, "-"], { home, input: BURN_SWAPPED }),
    ]);
    expect(today.json.approved).toBe(false);
    expect(same).toMatchObject({ code: 0, json: { valid: true, stamp: { mainCents: 1200 } } });
    expect(swapped).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("Sideboard\n  -1 Rubble (3 → 2)\n  +1 Scrap\n"),
    });
  });

  it("is checked elsewhere only against the key that is given, with no need of the cards", async () => {
    const key = newFile("site.key", (await runCli(["stamp", "key"], { home })).stdout);
    const [without, withKey] = await Promise.all([
      runJson(["stamp", "check", stamp], { home: newFolder() }),
      runJson(["stamp", "check", stamp, deck, "--key", key], { home: newFolder() }),
    ]);
    expect([without.code, without.json.valid, withKey.code, withKey.json.valid]).toEqual([1, false, 0, true]);
  });

  it("is spoilt by a change to any byte of its content, or an added field, but not by its layout", async () => {
    const key = await withDatabase(readSettings({ DECKWRIGHT_HOME: home }), instancePublicKey);
    const isValid = (file) => checkStamp(file, key, undefined, starter).valid;
    const text = JSON.stringify(JSON.parse(readFileSync(stamp, "utf8")));
    const changed = (at, bit) => Buffer.from(text).map((byte, place) => (place === at ? byte ^ bit : byte));
    expect([...text].flatMap((_, at) => (isValid(changed(at, 1)) || isValid(changed(at, 32)) ? [at] : []))).toEqual([]);
    for (const added of ['"note":1', '"__proto__":{}', '"approved":false'])
      expect(isValid(text.replace("{", `{${added},`))).toBe(false);
    expect(isValid(text)).toBe(true);
    expect(isValid(Buffer.from(`\uFEFF${readFileSync(stamp, "utf8").replaceAll("\n", "\r\n")}`, "utf16le"))).toBe(true);
  });

  it("is not written over a deck, or for a list that cannot be read", async () => {
    const out = join(newFolder(), "none.json");
    const [slip, unread] = await Promise.all([
      runCli(["verify", "-", "--stamp", deck], { home, input: BURN }),
      runCli(["verify", "-", "--stamp", out], { home, input: "99999 Spark" }),
    ]);
    expect([slip.code, readFileSync(deck, "utf8"), unread.code, existsSync(out)]).toEqual([1, BURN, 1, false]);
  });
});

it("info offers cheaper cards for a deck that is over", async () => {
  await setPrices(1);
  const { stdout } = await runCli(["info", "-"], { home, input: COSTLY_BURN });
  expect(stdout).toMatch(
    /Cheaper cards for the main deck save \$35.60.\n +4 +Blaze of Gold +→ +Cinder +\$0.10 each +saves \$35.60/,
  );
});
