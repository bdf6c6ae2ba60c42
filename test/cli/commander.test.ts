import { beforeAll, expect, it } from "vitest";
import { jsonLines } from "../support/cards.ts";
import { runCli } from "../support/cli.ts";
import { commanderList, commanderRecords } from "../support/commander.ts";
import { newFile, newFolder } from "../support/files.ts";

const home = newFolder();
const run = (command, list) => runCli([...command.split(" "), newFile("deck.txt", list)], { home });

beforeAll(() => runCli(["cards", "import", newFile("cards.jsonl", jsonLines(commanderRecords()))], { home }));

it("gives a Commander deck's bracket and tokens", async () => {
  const { stdout } = await run("deck check --format commander", commanderList("Gamble"));
  expect(stdout).toMatch(/Legal in Commander.*Bracket 3.*Game Changer: Gamble.*not checked.*1\/1 red Goblin/s);
});

it("verifies a deck in a play format, under a cap on the bracket", async () => {
  const { stdout } = await run("verify --json --format edh --max-bracket 2", commanderList("Gamble", "Blue Blast"));
  expect(JSON.parse(stdout)).toMatchObject({
    rules: { format: "commander", minCards: 100, maxCopies: 1, mainCents: 2000 },
    problems: [{ code: "not-legal" }, { code: "over-bracket" }],
  });
});
