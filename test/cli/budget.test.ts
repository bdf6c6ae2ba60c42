import { beforeAll, describe, expect, it } from "vitest";
import { runCli, runJson } from "../support/cli.ts";
import { exampleDeck, newFile, newFolder } from "../support/files.ts";

const BURN = "examples/decks/mono-red-burn.txt";
const SIMIC = "examples/decks/simic-tempo.txt";
let home: string;
beforeAll(() => {
  home = newFolder();
});

describe("verify", () => {
  it("approves a deck within budget, and says that the prices are samples", async () => {
    const { code, stdout, stderr } = await runCli(["verify", BURN], { home });
    expect([code, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/Approved for Paper Dreadful.*60 cards +\$15\.75.*15 cards +\$2\.50.*sample prices/s);
  });

  it("exits with 1 and gives each problem its line", async () => {
    const { code, stdout } = await runCli(["verify", "-"], { home, input: exampleDeck("game-night-zombies") });
    expect(code).toBe(1);
    expect(stdout).toMatch(/Line 10: .*Did you mean "Gray Merchant of Asphodel"\?\n.*Line 16: 5 copies of Duress/);
  });

  it("takes rules from a file, and flags over the file", async () => {
    const rules = newFile("rules.json", '\uFEFF{"name": "Pub League", "mainCents": 3000, "banned": ["opt"]}');
    const { json } = await runJson(
      ["verify", SIMIC, "--rules", rules, "--ban", "Negate", "--sideboard-budget", "$1.50"],
      { home },
    );
    expect(json.rules).toMatchObject({ name: "Pub League with house rules", mainCents: 3000, sideboardCents: 150 });
    expect(json.problems.map(({ code }) => code)).toEqual(["banned", "banned", "over-budget"]);
  });

  it("takes the rules file from DECKWRIGHT_RULES", async () => {
    const env = { DECKWRIGHT_RULES: newFile("rules.json", '{"mainCents": 2460}') };
    expect((await runCli(["verify", SIMIC], { home, env })).code).toBe(0);
  });

  it("forgives comments and a last comma in a rules file, and gives the line of broken JSON", async () => {
    const verifyBy = (text) => runCli(["verify", SIMIC, "--rules", newFile("r.json", text)], { home });
    expect((await verifyBy('// Our league\n{"mainCents": 3000,}')).code).toBe(0);
    expect(await verifyBy('{\n"mainCents": $30\n}')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("r.json:2: this is not valid JSON"),
    });
  });

  it("names a misspelt rule", async () => {
    const { code, stderr } = await runCli(["verify", BURN, "--rules", newFile("r.json", '{"maincents": 1}')], { home });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/r\.json: .*"maincents".*mainCents/)]);
  });

  it("prints one JSON document even when the file is missing", async () => {
    const { code, json, stderr } = await runJson(["verify", "nowhere.txt"], { home });
    expect([code, stderr]).toEqual([1, "error: Cannot read nowhere.txt: there is no such file.\n"]);
    expect(json.diagnostics).toHaveLength(1);
  });

  it("lets no escape sequence through to the terminal", async () => {
    const rules = newFile("rules.json", JSON.stringify({ name: "\x1b[2J" }));
    const { stdout } = await runCli(["verify", "-", "--rules", rules], { home, input: "Name \x1b[32mFine\n4 Opt" });
    expect(stdout).toContain("Fine");
    expect(stdout).not.toContain("\x1b");
  });

  it.each([[["verify"]], [["verify", BURN, "--main-budget", "lots"]], [["verfiy", BURN]], [[]]])(
    "exits with 2 for %j",
    async (args) => {
      expect((await runCli(args, { home })).code).toBe(2);
    },
  );
});

describe("info", () => {
  it("itemises, most expensive first, and says what to cut", async () => {
    const { stdout } = await runCli(["info", SIMIC], { home });
    expect(stdout).toMatch(/^Main deck\n +4 +Brazen Borrower \/\/ Petty Theft +\$\d\.\d\d each/);
    expect(stdout).toContain("Fewest cuts for the main deck: 2 Brazen Borrower // Petty Theft");
    expect(stdout).toContain("$4.60 over");
  });
});

describe("hash", () => {
  it("gives Dreadbot's known answer, and the same hashes as verify", async () => {
    const input = "10 Island\r\n4 Treasure Hunt\r\n4 Zombie Infestation\r\n\r\n2 Negate\r\n";
    const [hashed, verified] = await Promise.all(
      ["hash", "verify"].map((command) => runJson([command, "-"], { home, input })),
    );
    expect(hashed.code).toBe(0);
    expect(hashed.json).toMatchObject({ hash: verified.json.hash, legacyHash: "D0DFF733D658" });
  });

  it("gives no hash for a list that it could not read whole", async () => {
    const { code, json } = await runJson(["hash", "-"], { home, input: "4 Opt\n10000 Island" });
    expect([code, json.hash]).toEqual([1, null]);
  });
});
